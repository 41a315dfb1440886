# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# LED triggers must not hog a CPU. "cpu" fires at each entry to idle on 32-bit arm only.

SETTLE=0.1
# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

for label in four slow quick; do
	use $label
done

for label in four slow quick; do
	use $label
	put frame "1 2 3 4 5 6"
	# A bus that sleeps between its edges is charged a quarter of its time. With the
	# checkers, each sleep costs more than that.
	case $KERNEL:$label in latest*:slow) most=12 ;; *) most=5 ;; esac
	for led in "$label::usb" "$label"; do
		t "$led: the cpu trigger and the fastest timer take at most $most%"
		put "../$led/trigger" cpu
		busy 3
		holds "$busy" -lt $most
		put "../$led/trigger" timer
		for ms in 1 12; do
			put "../$led/delay_on" $ms
			put "../$led/delay_off" $ms
			forget
			busy 3
			holds "$busy" -lt $most
			field "$C/stats" frames
			holds "$got" -gt 0
		done
		put "../$led/trigger" none
	done

	t "$label: afterwards a write shows at once"
	put brightness 8
	put frame ""
	echo 1 > "$P::usb/brightness"
	case $KERNEL:$label in 6*:quick | 6*:four) pause 0.001 ;; *) pause "$SETTLE" ;; esac
	shows 80

	t "$label: an ordinary blink loses no edge"
	put "../$label::usb/trigger" timer
	put "../$label::usb/delay_on" 100
	put "../$label::usb/delay_off" 400
	pause 1
	forget
	pause 5
	field "$C/stats" frames
	holds "$got" -ge 18 -a "$got" -le 21
	put "../$label::usb/trigger" none
done

finish
