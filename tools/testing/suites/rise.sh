# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The GPIO driver finds its clock by timing how long DIO takes to rise.

SETTLE=0.5 KEY_MS=600
# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

n=0

# works WHAT: a new picture and two keys, whose bits need DIO to rise.
works() {
	n=$((n % 9 + 1))
	put frame "5$n aa ff"
	shows "5$n aa ff" "$1"
	events "@1 +256 @1 -256 @10 +257 @10 -257" =0,1 = =1,2 =
}

for label in bare three keys output sleepy pi two; do
	use $label
done

# With the checkers, the GPIO calls alone take the clock below what any failure would.
case $KERNEL in latest*) FLOOR=4000 ;; *) FLOOR=5000 ;; esac

clock_is() {
	get "$P/clock_hz"
	case $KERNEL in
	latest*) holds "$got" -le "$1" ;;
	# There a trial's calls take 2.5 us, in which a line with 1 nF would rise unseen too.
	*-armhf) holds "$got" -le "$1" -a "$got" -ge $(($1 * 2 / 3)) ;;
	*) is "$got" "$1" clock_hz ;;
	esac
}

t "a good TM1637 module gets 100 kHz"
clock_is 100000
works good

for label in two pi; do
	t "$label: bound anew for any rise up to 300 us, with a margin of 2"
	use $label
	for ns in 300 2000 8000 15000 70000 150000 300000; do
		unbind
		sim fault "rise $ns"
		bind
		put refresh_ms 0
		works "$ns ns"
		get "$P/clock_hz"
		[ $label = pi ] || holds "$got" -le $((250000000 / ns)) -o "$got" = 1000
	done
done

for label in two pi three; do
	t "$label: the rise time changes while it is bound"
	use $label
	for ns in 1200 8000 1200 300000 40000; do
		sim fault "rise $ns"
		works "$ns ns"
	done
done

t "a refresh finds that the line has become fast again"
use two
sim fault "rise 1200"
put refresh_ms 200
put refresh_ms 0
clock_is 100000

for label in two three; do
	t "$label: measurements that are preempted"
	use $label
	sim fault "rise 40000"
	for every in 2 3 7 20; do
		echo "stall $every 150" > "$SIM/$label-pins/fault"
		put refresh_ms 100
		put refresh_ms 0
		echo "stall 0 0" > "$SIM/$label-pins/fault"
		works "one call in $every"
	done
	sim fault "rise 1200"
done

t "a GPIO controller that sleeps"
use sleepy
works sleeping

t "a TM1640 without any pull-up"
use bare
reads "$P/dio_rise_ns" never
reads "$P/clock_hz" 100000
put frame "1 2"
shows "01 02"

t "a missing ACK slows the clock down until there is one"
use two
restart
sim fault "slow-clock 45000"
works "a slow CLK"
get "$P/clock_hz"
holds "$got" -le 16000 -a "$got" -ge "$FLOOR"
sim fault "slow-clock 0"

t "but not for good, if the chip was only absent"
sim fault unplug
put frame 1
get "$P/clock_hz"
holds "$got" -le 5000 -a "$got" -ge "$FLOOR"
sim fault plug
pause 1.1
shows 01
clock_is 100000
excused

t "so do key readings that stay bad, on three wires"
use keys
sim fault "slow-clock 20000"
put frame "1 2"
events "@1 +256 @1 -256" 1500 =0,1 =
shows "01 02"
get "$P/clock_hz"
# A sleep of 16 us may last 20.
holds "$got" -le 31250 -a "$got" -ge 5000
sim fault "slow-clock 0"

t "but not a few bad readings, nor readings that no clock mends"
restart
get "$P/clock_hz"
usual=$got
for ms in 15 70 130 1000; do
	events "" "$C/fault=noise 1" $ms "$C/fault=noise 0" 1000
	get "$P/clock_hz"
	holds "$got" -ge $((usual * 19 / 20))
done

t "a CLK that cannot be released is taken to be as slow as DIO"
use output
works "an output"
holds "$(cat "$P/clock_hz")" -le 3500

t "a clock that is written is obeyed, until auto is"
use two
put clock_hz 7000
sim fault "nack 1"
works given
reads "$P/clock_hz" 7000
put clock_hz auto
clock_is 100000
reads "$LEDS/three/clock_hz" 500000

finish
