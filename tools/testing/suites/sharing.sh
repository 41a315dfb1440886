# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Two panels on one CLK: TM1637s with a DIO each, and TM1638s with a strobe each.

SETTLE=0.4 KEY_MS=500
# shellcheck source=tools/testing/guest/commands.sh
. ./commands.sh

works() {
	use "$1"
	text 1234 "06 5b 4f 66"
	events "@1 +256 @1 -256" =0,1 =
	text "" ""
}

t "pins that cannot be shared are refused"
for refusal in same-dio:dio same-stb:stb crossed:clk other-clk:dio inverted:clk; do
	logged "/${refusal%:*}: ${refusal#*:}-gpios names a pin that is in use"
done

for pair in left:right right:left upper:lower lower:upper; do
	one=${pair%:*} other=${pair#*:}

	t "$one works while $other scrolls, refreshes and has a key down"
	use "$other"
	put scroll_step_ms 5
	put refresh_ms 30
	put message 0123456789
	sim keys 1,2
	keypad
	evscript "$EVDEV" 4500 "$C/keys=" 500 > /tmp/events &
	works "$one"
	wait
	reads /tmp/events "@10 @10"
	use "$other"
	text 88 "7f 7f"

	t "what $one is sent never reaches $other"
	forget
	works "$one"
	reads "$SIM/$other-chip/log" ""

	t "$one is unbound and bound again alone"
	unbind
	works "$other"
	bind
	works "$one"
done

for pair in left:right upper:lower; do
	t "a frame of ${pair%:*} that an error cuts short is ended before the other's"
	for calls in 3 8 15 22 30 40; do
		echo "error $calls 2" > "$SIM/${pair%:*}-pins/fault"
		echo "$calls" > "$LEDS/${pair%:*}/frame"
		echo "7f $calls" > "$LEDS/${pair#*:}/frame"
		pause "$SETTLE"
		C=$SIM/${pair%:*}-chip
		shows "$(printf %02d "$calls")"
		C=$SIM/${pair#*:}-chip
		shows "7f $(printf %02d "$calls")"
		excused
	done
	echo "error 0 0" > "$SIM/${pair%:*}-pins/fault"
done

t "a short on one TM1637's DIO leaves the other alone"
use left
sim fault "dio-low 1"
put frame 1
works right
echo "dio-low 0" > "$SIM/left-chip/fault"
pause 1.2
works left
excused

attach_two_more() {
	ctl attach tm1637-decimal clk=a:0 dio=a:3 label=third
	ctl attach led-key clk=b:0 dio=b:1 stb=b:4 label=fourth keys=none
	for label in third fourth; do
		use $label
		text 1234 "06 5b 4f 66"
	done
}

t "panels are attached to pins that two nodes share"
case $KERNEL in latest*)
	# There gpiolib keeps such a pin, and gives each node a proxy.
	like "$(cat /sys/kernel/debug/gpio)" "*gpiolib_shared.proxy*"
	;;
esac
attach_two_more
works left
works upper

t "also if those have no driver, and they can then come back"
ctl detach
for label in left right upper lower; do
	echo $label > /sys/bus/platform/drivers/tm16xx/unbind
done
attach_two_more
for label in right lower; do
	echo $label > /sys/bus/platform/drivers/tm16xx/bind
	works $label
done
ctl detach
works right

no_leaks
finish
