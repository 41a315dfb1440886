# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Random wirings and writes against a naive model, and random faults in nodes. $SEED varies them.

# With the checkers, a TM1680's transfer is long enough for the full rest of 100 ms.
case $KERNEL in latest*) SETTLE=0.2 ;; esac
# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

for refresh in "$LEDS"/*/refresh_ms; do
	echo 0 > "$refresh"
done

for n in 0 1 2 3 4 5 6 7 8 9 10 11; do
	t "wiring $n of seed $SEED: the lamps are the model's, in the fewest clocks"
	is "$(model valid$n $((100 * SEED + n)) 80 "$SETTLE_US" 2>&1 || echo failed)" ""
done

t "each malformed node is refused with a line, or gives a panel that can be used"
dmesg > /tmp/log
bound=0 refused=0
for device in /sys/bus/platform/devices/malformed*; do
	if [ -e "$device/driver" ]; then
		bound=$((bound + 1))
		for file in "$device"/leds/*/message; do
			[ ! -e "$file" ] || echo 8.8:8888 > "$file" || fail "$file"
		done
	else
		refused=$((refused + 1))
	fi
done
echo "# $bound bound, $refused refused"
holds $bound -gt 5 -a $refused -gt 5
is "$(grep -c 'tm16xx malformed[0-9]*: error -E' /tmp/log)" $refused
for frame in /dev/fb*; do
	fbscript "$frame" fill:ff write || fail "$frame"
done
rmmod tm16xx_gpio

no_leaks
finish
