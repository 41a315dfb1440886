# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A description that the chip cannot realise gets one line with node, value and limit.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

# With GPIO_SHARED, these nodes are probed again in the background once their proxies exist.
pause 2
dmesg > /tmp/log

t "every node is refused"
for panel in "$LEDS"/*/frame; do
	holds ! -e "$panel"
done

t "nothing was sent to the chip"
reads "$SIM/chip/log" ""

while read -r node message; do
	t "$node $message"
	is "$(grep -cF -e " $node $message" /tmp/log)" 1
	is "$(grep -cF -e " $node" /tmp/log)" 1
done << 'END'
/grid/digits/digit@0: segments: no grid 8, 1 x TM1638 has 0-7
/segment/leds/led: reg: no segment 10, the TM1638 has 0-9
/huge/leds/led: reg: no segment 4294967295, the TM1638 has 0-9
/hole/leds/led: reg: no segment 10, the TM1668 has 0-9,11-13
/modes/leds/led-b: reg: no mode holds <0 11> with the other lamps, the TM1668 has 4x13 5x12 6x11 7x10
/twice/digits/digit@1: segments: lamp <0 0> is used twice
/six/digits/digit@0: segments has 12 cells, not 14
/dot/digits/digit@0: titanmec,dot has 1 cells, not 2
/gap/digits/digit@2: reg is 2, not within 0-1
/same/digits/digit@1: reg 0 is used twice
/unnumbered/digits/digit: reg is missing
/colour/leds/led: color is 99, not within 0-
/row: linux,keymap: no row 2, 1 x TM1668 has 0-1
/column: linux,keymap: no column 8 in row 0, the TM1638 has [0-7]
/code: linux,keymap: key code 65535 is above 767
/keyless: linux,keymap must have a cell per key
/poll: poll-interval is 0, not within 1-10000
/fast: clock-frequency is 1000001, not within 1000-1000000
/worded: clock-frequency must be one cell
/bright: max-brightness is 9, not within 1-8
/brighter: default-brightness is 5, not within 0-4
/tilted: rotation is 90, not 0 or 180
/crooked: titanmec,align must be left, right or center
/deep/matrix: bits-per-pixel is 16, not 1 or 32
/slash: label "a/b" is not a file name of 1-32 characters
/strobeless: stb-gpios is missing
/shared: dio-gpios names a pin that is in use
/clocks: clk-gpios has 2 pins, at most 1
/lines: dio-gpios has 2 pins, at most 1
/strobed: stb-gpios: the TM1637 has no strobe
/quick: clock-frequency is 500001, not within 1000-500000
/first/leds/led: reg: no segment 0, the TM1630 has 1-7,13
/old: titanmec,grid is from an older binding
/older: tm16xx,digits is from an older binding
/i2c/register@34: reg is 0x34, not 0x24
/ninth: stb-gpios has 9 pins, at most 8
/mixed/digits/digit@1: segments has 14 cells, not 28
/both/matrix: a panel has digits or a matrix, not both
/sizeless/matrix: titanmec,width is missing
/broad/matrix: titanmec,width is 11, not within 1-10
/swapped/matrix: titanmec,width is 10, not within 1-8
/area/matrix: titanmec,width and titanmec,height: no mode holds <4 0> with the other lamps
/short/matrix: titanmec,pixel-map has 2 cells, not 4
/flagged/matrix: titanmec,pixel-map excludes swap-xy, mirror-x and mirror-y
/second/matrix: titanmec,pixel-map: no grid 8, one chip has 0-7
/i2c-c/repeated@72: titanmec,straps has 0 twice
/i2c-c/four@73: titanmec,straps has 4, not within 0-3
/i2c-d/five@72: titanmec,straps has 5 cells, not 1-4
/i2c-d/elsewhere@73: reg is 0x73, but titanmec,straps puts every chip at 0x72
/plain/high@73: this I2C adapter cannot address strap 3: strap A0 low, or use i2c-gpio
/i2c/address@70: reg is 0x70, not 0x72 or 0x73
/i2c/keys@72: linux,keymap: the TM1680 has no keys
/i2c/com@73/leds/led: reg: no mode holds <8 24> with the other lamps, the TM1680 has 8x32 16x24
END

no_leaks
finish
