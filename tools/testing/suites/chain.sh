# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Several 3-wire chips on one CLK and DIO as one panel.

# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

# row WANT: the lamps of all eight chips.
row() {
	all=
	for n in 0 1 2 3 4 5 6 7; do
		C=$SIM/link$n
		lamps
		all="$all|$got"
		forget
	done
	is "$all" "$1"
}

t "text runs across the chips"
use eight link0
put message 1234.56789
row "|06|5b|4f|e6|6d|7d|07|7f 00 00 00 00 00 00 6f"

t "only the chip that changed is addressed"
put message 1234.06789
for n in 0 1 2 3 5 6 7; do
	reads "$SIM/link$n/log" ""
done
reads "$SIM/link4/log" "[C0 3F]"

t "and it scrolls across them"
put message "         1"
# Kernel timers may be 6% late, so each look is in the middle of a step.
pause 0.75
row "||||||||00 00 00 00 00 00 00 06"
pause 0.5
row "||||||||06"
pause 0.5
row "|||||||06|"
put message ""
row "||||||||"

t "brightness is common"
put brightness 2
for n in 0 1 2 3 4 5 6 7; do
	reads "$SIM/link$n/log" "[89]"
done

# With the checkers, a poll of eight chips and its rest take 150 ms.
case $KERNEL in latest*) POLLS_MS=600 ;; *) POLLS_MS=150 ;; esac

t "all keys are on one device, with rows that count on"
events "@16 +256 @25 +257 @191 +258" "$SIM/link0/keys=2,0" "$POLLS_MS" \
	"$SIM/link1/keys=0,1" "$POLLS_MS" "$SIM/link7/keys=2,7" "$POLLS_MS"

t "an unplugged board releases only its own keys"
events "@25 -257 held:256 held:258" "$SIM/link1/fault=unplug" "$POLLS_MS" held

t "grids and key rows count on by the chip's most, whatever the mode"
use pair second
reads "$P/mode" "[4x13] 5x12 6x11 7x10"
put ../pair::usb/brightness 1
shows "00 2000"
reads "$P/frame" "0000 0000 0000 0000 0000 0000 0000 0000 2000 0000 0000"
events "@57 +256 @57 -256" =1,9 =

finish
