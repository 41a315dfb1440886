# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The GPIO driver and the panel's files, byte for byte on the 3-wire bus.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

t "the modules load from the devicetree, and the probe is silent"
is "$(grep -cE '^tm16xx_(core|chips|gpio) ' /proc/modules)" 3
holds -e /sys/bus/platform/drivers/tm16xx/wide
is "$(dmesg | grep -c '] tm16xx [a-z]')" 0
reads "$LEDS/eight/refresh_ms" 5000
for label in bare wide sleepy eight; do
	use $label
done

t "TM1638: the RAM is cleared before the display comes on, with no mode command"
restart
zeros 16
sent "[40] [C0$Z] [8F]"
reads "$P/mode" "[8x10]"

t "TM1668: mode, write command, RAM, display control"
use bare
restart
zeros 14
sent "[03] [40] [C0$Z] [8F]"

t "a node without wiring has the most grids, and no text files"
reads "$P/mode" "4x13 5x12 6x11 [7x10]"
holds ! -e "$P/message"

t "wiring starts in the mode with the fewest grids, and icons in their default state"
use wide
modprobe ledtrig-default-on
restart
reads "$P/mode" "[4x13] 5x12 6x11 7x10"
reads "$P/max_brightness" 5
reads "$P/brightness" 3
shows "00 801"

t "the datasheet's example: SEG1 and SEG12 of GRID2"
forget
put refresh_ms 300
pause 0.4
put refresh_ms 0
zeros 10
sent "[00] [40] [C0 00 00 01 08$Z] [8A]"

t "a new mode keeps picture and brightness"
put mode 6x11
sent "[02] [8A]"
shows "00 801"
reads "$P/mode" "4x13 5x12 [6x11] 7x10"
put mode 6x11
sent ""

t "a mode that cannot hold the wiring is refused"
refuses mode 7x10 8x10 4x 4x13x "[4x13]" ""

t "one digit costs 16 clocks"
use eight
text 12345678 "06 5b 4f 66 6d 7d 07 7f"
forget
put message 12045678
counted clocks 16
sent "[C4 3F]"

t "all eight cost 128"
put message 87654321
counted clocks 128
forget

t "the same text costs nothing, nor does idling"
put message 87654321
pause 6
sent ""

t "after a key read, one digit costs 24"
events "" 30
put message 87654320
sent "[40] [CE 3F]"

t "brightness costs 8 clocks, and each level has its command"
for level in 1 2 3 4 5 6 7 8; do
	put brightness $level
	sent "[$(printf %X $((0x87 + level)))]"
done
put brightness 8
sent ""

t "a burst of writes coalesces, and the last one shows"
put clock_hz 5000
n=0
while [ $((n += 1)) -le 200 ]; do
	echo $n > "$P/message"
done
pause 0.5
shows "5b 3f 3f"
field "$C/stats" frames
holds "$got" -lt 40
put clock_hz 500000

t "icons are named after the panel, and add to the text"
put message 12
put ../eight:red:indicator-1/brightness 1
shows "106 5b"
forget
put ../eight:green:power/brightness 1
sent "[C5 01]"
put ../eight:green:power/brightness 0
holds -d "$LEDS/eight:led@3,9"
holds ! -d "$LEDS/eight:led@4,9"

t "a refresh sends everything, without a flicker"
forget
put refresh_ms 300
pause 0.42
counted blanks 0
zeros 13
sent "[40] [C0 06 01 5B$Z] [8F]"
pause 0.3
sent "[40] [C0 06 01 5B$Z] [8F]"
put refresh_ms 0

t "frame reads what is lit, and shows raw lamps under the icons"
reads "$P/frame" "0106 005b 0000 0000 0000 0000 0000 0000"
put frame "1 0x2  03FF\t200"
shows "101 02 3ff 200"
put frame ""
shows 100
put ../eight:red:indicator-1/brightness 0

t "a bad frame is refused"
put frame "1 2"
refuses frame "1 g" 400 "0 0 0 0 0 0 0 0 0" -1 1,2 100000000 '1\00002'

t "an icon takes a trigger"
put ../eight:green:power/trigger timer
forget
pause 2
field "$C/stats" frames
holds "$got" -ge 3 -a "$got" -le 5
put ../eight:green:power/trigger heartbeat
forget
pause 2
field "$C/stats" frames
holds "$got" -ge 4
put ../eight:green:power/trigger none
shows "01 02"

t "with keys, darkness is an empty RAM and the display stays on"
put brightness 0
shows ""
has on 1
text 7 ""
put brightness 2
shows 07

t "without keys, it is the display-off command"
use bare
put frame 1
forget
put brightness 0
put frame 2
sent "[80]"
put brightness 1
sent "[C0 02] [88]"

t "there is no SEG11"
put mode 4x13
put frame 3bff
shows 3bff
refuses frame 400 "0 0 0 0 1"

t "lamps that a mode lacks come back with a mode that has them"
put mode 7x10
shows 3ff
reads "$P/frame" "03ff 0000 0000 0000 0000 0000 0000"
put mode 4x13
shows 3bff

t "bad values are refused"
refuses refresh_ms -1 soon "" 4294967296
refuses clock_hz 0 999 1000001 1e5 ""
refuses brightness dim

t "the clock is as set, and every minimum holds from the slowest to the fastest"
use eight
reads "$P/clock_hz" 500000
reads "$LEDS/wide/clock_hz" 1000000
for hz in 1000 49999 50000 500000 999999 1000000; do
	put clock_hz $hz
	reads "$P/clock_hz" $hz
	put message 8
	pause 0.3
	put message 1
	pause 0.3
	shows 06
	# This key's bit follows a 0, so DIO has to rise for it.
	events "@17 @17" =2,1 400 = 400
done
put clock_hz 1000
pause 0.3
put message 8.8.8.8.8.8.8.8.
lamps
holds "$got" != "ff ff ff ff ff ff ff ff"
pause 0.3
shows "ff ff ff ff ff ff ff ff"

t "a GPIO controller may sleep, and any lamp can be any segment"
use sleepy
pause 0.3
put message 17
pause 0.3
shows "04 204 204"
events "@0 +256 @0 -256" =0,0 300 = 300

t "suspend blanks, and resume restores"
use bare
sleep_system
zeros 12
sent "[80] [00] [40] [C0 FF 3B$Z] [88]"
use eight
pause 0.3
shows "ff ff ff ff ff ff ff ff"

t "unbind blanks, removes the files and lets go of the supply"
use bare
for regulator in /sys/class/regulator/*; do
	get "$regulator/name"
	[ "$got" = panel ] && break
done
reads "$regulator/state" enabled
unbind
has on 0
holds ! -e "$P"
reads "$regulator/state" disabled

t "so does unloading the driver"
use eight
rmmod tm16xx_gpio tm16xx_chips tm16xx_core
is $? 0
has on 0

finish
