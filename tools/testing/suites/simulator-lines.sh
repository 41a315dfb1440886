# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154
# The simulator's lines, against times that were worked out by hand: C * V / I for a pin
# that drives, and R * C * ln(from / left) for a pull-up.

# shellcheck source=tools/testing/guest/drive.sh
. ./drive.sh

# takes HOST FROM TO NS: with these pins, DIO gets from one state to the other, as the chip
# sees it, within 3% of that time.
takes() {
	echo "$1" > "$SIM/pins/host" || fail "the simulator refuses '$1'"
	case $3 in 0) want="1 0" ;; *) want="0 1" ;; esac
	answers "clk=0 +2000000 dio=$2 +2000000 dio=$3 +$(($4 * 97 / 100)) ? +$(($4 * 6 / 100)) ?" \
		"$want"
}

fresh big

t "a pin moves 10 nF by 2.31 V with its current, less 165 uA for the pull-up"
takes ma=8 1 0 2948
takes ma=8 0 1 2948
takes ma=4 1 0 6023
takes ma=40 0 1 580

t "the chip switches where it is told to"
takes "low=70 high=70" 1 0 1264
takes "low=30 high=30" 0 1 1264
takes "low=50 high=50" 0 z 69315
takes "" 0 z 120397

t "a level shifter drives up to 2.7 V, and two pull-ups to 5 V do the rest"
takes "shifter=1 low=50 high=50" 0 1 3333
takes "shifter=1 high=62" 0 1 $((3600 + 9553))
takes shifter=1 0 1 $((3600 + 21372))
takes shifter=1 1 0 4667

t "a short pulse leaves the line half way, and the chip sees none of it"
echo > "$SIM/pins/host"
answers "dio=1 +100000 dio=0 +2000 ? dio=1 +100000 ?" "1 1"
answers "dio=0 +3300 ? dio=z +92000 ? +8000 ?" "0 0 1"

t "the capacitors of modules on one line add up, and their pull-ups are in parallel"
fresh small
takes "" 0 z 60800
takes ma=4 1 0 6357

t "a clock pulse that is turned back on its way is a violation"
fresh big
echo > "$SIM/pins/host"
send "dio=1 +100000 clk=1 +100000"
counts "dio=0 +10000 clk=0 +2000 clk=1 +10000 dio=1" clk_low=1
counts "dio=0 +10000 clk=0 +10000 clk=1 +2000 clk=0 +10000 clk=1 +10000 dio=1" clk_high=1

t "the time that a pin is driven against a short is counted"
put fault "dio-low 1"
send "dio=z +5000000"
get "$SIM/pins/shorted_ns"
send "dio=1 +5000000 dio=z +5000000"
reads "$SIM/pins/shorted_ns" 5000000
put fault reset

t "bad settings are refused"
for text in ma ma=101 "low=60 high=50" colour=1; do
	refuses pins/host "$text"
done

finish
