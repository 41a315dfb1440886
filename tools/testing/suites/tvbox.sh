# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The SPI and TM1650 drivers, on nodes of the kind that TV boxes have.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

KEY_MS=300

t "the modules load by a clone's name"
is "$(grep -cE '^(tm1628_spi|tm1650) ' /proc/modules)" 2
reads "$LEDS/display/device/modalias" spi:aip1628
for alias in spi:fd628 spi:pt6964 spi:aip1618 i2c:fd650 i2c:aip650; do
	holds "$(grep -c "^alias $alias tm16" /lib/modules/*/modules.alias)" = 1
done
for label in silent keyless clone five keyed msb display; do
	use $label
done

t "SPI: the same frames as on GPIO pins"
restart
zeros 14
sent "[01] [40] [C0$Z] [8F]"
holds ! -e "$P/clock_hz"

t "SPI: 12:34 lights the colon icon"
text 12:34 "10 74 79 5b 30"

t "SPI: keys"
events "@25 +256 @25 -256" =1,9 =

t "SPI: a node that does not ask for LSB first"
use msb
put frame "1 280"
sent "[C0 01 00 80 02]"

t "SPI: unbind blanks"
unbind
has on 0

t "FD6551: it works without ever acknowledging, and grid 0 is DIG0"
use silent
text 12:34 "10 74 79 5b 30"
sent "[66 10] [68 74] [6A 79] [6C 5B] [6E 30]"

t "FD6551: its brightness is inverted"
put brightness 1
put brightness 8
put brightness 0
sent "[48 0F] [48 01] [48 00]"

t "FD6551: an adapter that insists on an ACK gets one warning"
holds -e "$LEDS/strict"
logged "gives up without an ACK"

t "TM1650: data, then the control byte; and only what changed"
use clone
restart
sent "[68 00] [6A 00] [6C 00] [6E 00] [48 41]"
put message 1
put brightness 8
sent "[68 06] [48 01]"

t "TM1650: the digits are sent again after the display was off"
use keyless
put frame "6 5b"
put brightness 0
put brightness 8
shows "06 5b"
use clone

t "TM1650: the dots need the mode of eight segments"
reads "$P/mode" "[4x8] 4x7"
refuses mode 4x7

t "TM1650: a key, and the one chord that it can tell"
events "@17 +256" =4,1
reads "$C/last_keys" 65
events "@17 -256 @2 +257 @6 +258 @2 -257 @6 -258" = "=0,2 1,2" =

t "TM1650: an unplugged one releases its key"
events "@17 +256 @17 -256" =4,1 "$C/fault=unplug" 300 held

t "FD655: the display comes on before the data"
use five
restart
sent "[48 01] [66 00] [68 00] [6A 00] [6C 00] [6E 00]"

t "FD655: a key; and the idle bus of an unplugged one, which no ACK betrays, is no key"
use keyed
events "@9 +256 @9 -256" =2,1 "$C/fault=unplug" 300 held

t "every address that the chip occupies is reserved"
bus=$(readlink -f "$P/device")
for address in 25 26 27 33 34 35 36 37; do
	holds -e "${bus%24}$address"
done

t "and one that another device has fails the probe"
logged "cannot reserve address 0x36"
holds ! -e "$LEDS/crowded"

finish
