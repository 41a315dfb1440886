# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Each allocation in a probe fails in turn. Needs a kernel with fault injection.

# shellcheck source=tools/testing/guest/zoo.sh
. ./zoo.sh

# vmalloc() reports an injected failure with a backtrace, whatever "verbose" says.
kernel_log() {
	dmesg | sed '/failnth: vmalloc error/,/Call trace/d'
}

for kind in failslab fail_page_alloc; do
	echo 0 > /sys/kernel/debug/$kind/verbose
	echo N > /sys/kernel/debug/$kind/ignore-gfp-wait
done
echo 0 > /sys/kernel/debug/fail_page_alloc/min-order

# A refresh allocates nothing, and keeps the other CPU busy.
for refresh in "$LEDS"/*/refresh_ms; do
	echo 0 > "$refresh"
done

# Two panels cover all of the core. Of the others, the drivers' own part is enough.
for panel in gpio:9999 dots:9999 spi:40 tm1680:90 tm1650:330; do
	label=${panel%:*}
	t "$label: no failure does harm, and the last bind works"
	use "$label"
	cd -P "$P/device" && device=${PWD##*/} && cd -P driver && driver=$PWD
	cd /test || exit
	failnth "$driver/bind" "$device" "$driver/unbind" "$device" "${panel#*:}" > /tmp/counts
	is $? 0
	read -r binds failed < /tmp/counts
	echo "# $binds binds, of which $failed failed"
	holds "$failed" -gt 5
	use "$label"
	works
done

t "attaching: no failure does harm, or leaves anything behind"
attach_two
for panel in spare:150 bus:130; do
	live=$ITEMS/${panel%:*}/live
	failnth "$live" 1 "$live" 0 "${panel#*:}" > /tmp/counts
	is $? 0
	read -r binds failed < /tmp/counts
	echo "# $binds tries, of which $failed failed"
	holds "$failed" -gt 30
done
two_work_and_go

t "a message that gets no memory leaves the old one scrolling"
use gpio
put scroll_step_ms 100
for nth in 1 2 3 4 5 6; do
	put message 0123456789
	exec 3> "$P/message"
	echo $nth > /proc/self/fail-nth
	echo 9876543210 >&3 2>&-
	echo 0 > /proc/self/fail-nth
	exec 3>&-
	get "$P/message"
	like "$got" "??????????"
	forget
	pause 0.5
	field "$C/stats" frames
	holds "$got" -ge 3
done

no_leaks
finish
