# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Random bytes and random values in every writable file, from several processes at once.

# shellcheck source=tools/testing/guest/zoo.sh
. ./zoo.sh

t "the kernel survives"
reads /sys/devices/system/cpu/online 0-1
race "$SEED" 200 > /tmp/done
is $? 0
read -r files _ < /tmp/done
holds "$files" -gt 150

t "and with sane settings each panel works again, without being bound anew"
for file in "$SIM"/*/keys; do
	echo > "$file"
done
for led in "$LEDS"/*; do
	echo none > "$led/trigger"
	echo 0 > "$led/brightness"
	[ ! -e "$led/clock_hz" ] || echo 200000 > "$led/clock_hz"
	[ ! -e "$led/frame" ] || echo 0 > "$led/refresh_ms"
done
pause 2
for label in $DIGIT_PANELS dots; do
	use "$label"
	put brightness 2
	[ ! -d "$P/device/input" ] || events "" map:1:256
	works
done

no_leaks
finish
