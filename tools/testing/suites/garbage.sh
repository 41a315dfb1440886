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

t "descriptions with lines lost, doubled, cut short or changed"
attach_two
refused=0
for label in spare bus; do
	cat $ITEMS/$label/description > /tmp/good
	for round in $(seq 60); do
		awk -v seed="$SEED$round" 'BEGIN { srand(seed) }
			/^(pin|#)/ || rand() > 0.03 { print; next }
			{ kind = int(rand() * 5); at = int(rand() * length()) }
			kind == 1 { print; print }
			kind == 2 { print substr($0, 1, at) }
			kind == 3 { printf "%s%c%s\n", substr($0, 1, at), rand() * 256, substr($0, at + 2) }
			kind == 4 {
				limit = 1
				for (bits = int(rand() * 33); bits > 0; bits--)
					limit *= 2
				print $1, int(rand() * limit)
			}' /tmp/good \
			> $ITEMS/$label/description
		echo 1 2> /dev/null > $ITEMS/$label/live && continue
		refused=$((refused + 1))
		get $ITEMS/$label/error
		holds -n "$got"
	done
	cat /tmp/good > $ITEMS/$label/description
done
holds $refused -gt 20 -a $refused -lt 120
two_work_and_go

no_leaks
finish
