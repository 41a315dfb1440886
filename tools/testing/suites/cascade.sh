# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Several TM1680s as one panel, and blinking. The simulator judges the order between chips.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

CHIPS="e6 e4 e7 e5"

# each COMMAND...: runs it for each of $CHIPS.
each() {
	for name in $CHIPS; do
		C=$SIM/$name
		"$@"
	done
}

t "a missing chip is named"
logged "TM1680 (chip 2 of 2) does not answer"
use four e4
use two left

t "an unstrapped chip is reached at E7"
use unstrapped
put frame 1
sent "[E7 00 10]"

t "two chips on an ordinary adapter: master and slave"
use two left
unbind
CHIPS="right left" each sim fault reset
CHIPS="right left" each forget
bind
put refresh_ms 0
zeros 48
sent "[E4 80 A4] [E4 9E] [E4 81] [E4 00$Z] [E4 BF 88 83]"
C=$SIM/right
sent "[E6 80] [E6 A4] [E6 90] [E6 81] [E6 00$Z] [E6 BF 88 83]"

t "both addresses are reserved"
holds -e "$(readlink -f "$P/device" | sed 's/0072$/0073/')"

t "the second chip's grids start at 16 in either mode"
put mode 8x32
zeros 15
put frame "1$Z 80000000"
shows 80000000
refuses frame "0 0 0 0 0 0 0 0 1"
C=$SIM/left
shows 01

t "four chips tile from left to right in the order of their straps, the first as master"
use four e6
has clock rc-cascade
x=0
for name in $CHIPS; do
	C=$SIM/$name
	[ $x = 0 ] || has clock slave
	pixel 96 16 $((x + 1)) 1
	shows "00 02"
	x=$((x + 24))
done

t "only the chip that changed is addressed"
each forget
pixel 96 16 73 2
counted bytes 3
for name in e6 e4 e7; do
	reads "$SIM/$name/log" ""
done

t "text runs across the chips"
reads "$P/num_chars" 16
text "               _" "00 00 00 00 00 00 00 00 00 00 7c0000"

t "each frame reaches each chip whole, in one transfer of 50 bytes"
fbscript "$FB" fill:aa write
pause 1
each forget
fbscript "$FB" mmap flip:10:400000
each counted frames 10
each counted bytes 500
each shows "aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa aaaaaa \
aaaaaa aaaaaa aaaaaa aaaaaa"

t "all stop and start together"
put brightness 0
each has osc 0
put brightness 5
each has on 1
each has level 5

t "the timer trigger runs in the chips at 2, 1 and 0.5 Hz"
put trigger timer
each has blink 1
for rate in 250:2 1000:0.5 500:1; do
	put delay_on ${rate%:*}
	put delay_off ${rate%:*}
	pause 0.5
	each has blink ${rate#*:}
	each has on 1
	each has level 5
	each forget
	pause 3
	each sent ""
done

t "a new brightness keeps the blink"
put brightness 9
has blink 1
has level 9

t "other rates blink in software"
put delay_on 300
pause 0.4
forget
pause 2.4
has blink off
field "$C/stats" blanks
holds "$got" -ge 2 -a "$got" -le 4

t "removing the trigger ends the blink"
put delay_on 500
put trigger none
put brightness 1
pause 0.3
each has blink off
each has on 1

t "a slave that has gone does not keep the others lit"
echo unplug > "$SIM/e5/fault"
put brightness 0
pause 0.3
CHIPS="e6 e4 e7" each has on 0
echo plug > "$SIM/e5/fault"
put brightness 1
pause 1.5
each has on 1

t "unbind stops them all"
unbind
each has osc 0

finish
