# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Unbinding and reloading while every file and device is in use. $ROUNDS says how often.

# shellcheck source=tools/testing/guest/zoo.sh
. ./zoo.sh

# A round takes a second or so with the checkers.
case $KERNEL in latest*) : "${ROUNDS:=50}" ;; *) : "${ROUNDS:=1000}" ;; esac

t "$ROUNDS rounds of unbind and bind, and module reloads, under load"
reads /sys/devices/system/cpu/online 0-1
race "$SEED" > /tmp/done &
racer=$!
round=0
while [ $((round += 1)) -le "$ROUNDS" ]; do
	# The two with most of the core's features get most of the rounds.
	case $((round % 20)) in
	3) P=$LEDS/two ;;
	7) P=$LEDS/spi ;;
	11) P=$LEDS/tm1650 ;;
	15) P=$LEDS/tm1680 ;;
	*[02468]) P=$LEDS/gpio ;;
	*) P=$LEDS/dots ;;
	esac
	echo "this text scrolls" > "$P/message"
	echo 1 > "$P/scroll_step_ms"
	echo timer > "$P/trigger"
	unbind
	SETTLE=0.001 bind

	[ $((round % 50)) = 0 ] || continue
	# shellcheck disable=SC2086
	rmmod $DRIVERS tm16xx_chips || fail "cannot unload"
	# It stays while a framebuffer is open.
	rmmod tm16xx_core 2> /dev/null
	# shellcheck disable=SC2086
	modprobe -a $DRIVERS || fail "cannot load"
done
kill $racer
wait $racer || wait $racer
is $? 0 "the racers' status"
read -r files keys frames < /tmp/done
echo "# $files writes, $keys key events, $frames mappings"
holds "$files" -gt 0 -a "$keys" -gt 0 -a "$frames" -gt 0

t "afterwards every panel works, and no key is stuck"
for keys in "$SIM"/*/keys; do
	echo > "$keys"
done
# shellcheck disable=SC2086
rmmod $DRIVERS tm16xx_chips tm16xx_core && modprobe -a $DRIVERS
is $? 0
all_work

t "attached panels come and go under load, and so do their controllers"
attach_two
race "$SEED" > /tmp/done &
racer=$!
round=0
while [ $((round += 1)) -le $((ROUNDS / 5)) ]; do
	for label in spare bus; do
		echo 1 > $ITEMS/$label/live || fail "cannot attach $label"
		exec 3> $LEDS/$label/message
		echo "this text scrolls" >&3
		if [ $((round % 4)) = 0 ]; then
			echo $label-pins > /sys/bus/platform/drivers/tm16xx-sim/unbind
			reads $ITEMS/$label/live 0
			echo $label-pins > /sys/bus/platform/drivers/tm16xx-sim/bind
		else
			echo 0 > $ITEMS/$label/live
		fi
		echo late >&3 2>&-
		exec 3>&-
	done
done
kill $racer
wait $racer || wait $racer
is $? 0 "the racers' status"
two_work_and_go

no_leaks
finish
