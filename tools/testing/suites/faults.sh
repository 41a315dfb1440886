# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Errors on the bus and in the chips, late suppliers, and sleep. Each ends with the lamps right.

# shellcheck source=tools/testing/guest/zoo.sh
. ./zoo.sh

# flip: shows another picture than the last, which must arrive although a transfer fails.
flip() {
	n=$(((n + 1) % 60))
	printf '%x 7f 0 %x\n' $((n + 1)) $((n + 64)) > "$P/frame"
	pause "$SETTLE"
	pause 0.1
	pause "$SETTLE"
	printf '%02x 7f 00 %02x\n' $((n + 1)) $((n + 64)) > /tmp/want
	read -r want < /tmp/want
	shows "$want" "$1"
	excused
}

n=0
t "every panel works"
all_work

for label in gpio two; do
	t "$label: a GPIO error at any point of an update"
	use $label
	for calls in 0 1 2 3 5 8 13 17 18 19 20 21 22 23 25 30 35 40 41 42 43 44 50 60 70; do
		echo "error $calls 2" > "$SIM/$label-pins/fault"
		flip "after $calls calls"
		echo "error 0 0" > "$SIM/$label-pins/fault"
	done

	t "$label: and of a key poll"
	sim keys 0,1
	for calls in 0 9 18 19 20 21 22 30 45 60 100; do
		keypad
		evscript "$EVDEV" "$SIM/$label-pins/fault=error $calls 3" "$KEY_MS" held > /tmp/events
		like "$(cat /tmp/events)" "*held:256"
		flip "after $calls calls"
	done
	events "@1 -256" = held
done

for label in two tm1650 tm1680; do
	t "$label: a NACK at any byte"
	use $label
	for byte in 1 2 3 4 5 6; do
		sim fault "nack $byte"
		flip "byte $byte"
		flip "byte $byte, and after it"
	done
done

t "tm1680: a NACK while the mode changes"
for byte in 2 3 4 5 6 7 8 9 10 11 12 30; do
	sim fault "nack $byte"
	case $(cat "$P/mode") in "["*) put mode 16x24 ;; *) put mode 8x32 ;; esac
	pause "$SETTLE"
	flip "byte $byte"
done

for label in $DIGIT_PANELS; do
	t "$label: lost power and scrambled RAM heal within refresh_ms"
	use "$label"
	put brightness 5
	put frame "1 2 4 8"
	get "$C/state"
	state=$got
	for fault in power-cycle scramble scramble scramble; do
		put refresh_ms 1000
		sim fault $fault
		lamps
		holds "$got" != "01 02 04 08"
		pause 1.05
		pause "$SETTLE"
		shows "01 02 04 08" $fault
		reads "$C/state" "$state"
		put refresh_ms 0
	done
	excused

	[ -d "$P/device/input" ] || continue
	t "$label: unplugged with a key down, and plugged in again"
	put refresh_ms 300
	events "@1 +256 @1 -256" =0,1 "$C/fault=unplug" 500 held = "$C/fault=plug" 1500
	shows "01 02 04 08"
	put refresh_ms 0
	works
	excused

	t "$label: a bouncing contact"
	events "@1 +256 @1 -256" "$C/fault=bounce 30" =0,1 200 = 200 "$C/fault=bounce 0"
done

t "a dead bus gets one line in the log, and costs next to nothing"
use tm1680
pause 6
before=$(dmesg | wc -l)
sim fault unplug
put message "scrolling all the while"
busy 20
holds "$busy" -le 3
is $(($(dmesg | wc -l) - before)) 1 "new lines"

t "and it is back within a second of the chip, even without refresh"
put frame "1 2"
sim fault plug
pause 1.1
pause "$SETTLE"
shows "01 02"
excused

t "key polls and updates do not get into each other's frames on a bus that sleeps"
use gpio
put clock_hz 20000
put scroll_step_ms 7
put message 0123456789
events "@1 +256 @1 -256" =0,1 1000 = 1000
put clock_hz 250000

t "suspend and resume, with text scrolling, an icon blinking and a key down"
put ../gpio::usb/trigger timer
sim keys 0,1
keypad
evscript "$EVDEV" 5000 held > /tmp/events &
pause 0.5
for label in $DIGIT_PANELS dots; do
	echo > "$SIM/$label-chip/log"
done
sleep_system
sim keys ""
for label in $DIGIT_PANELS dots; do
	field "$SIM/$label-chip/stats" blanks
	is "$got" 1 "$label's blanks"
done
wait
is "$(grep -c held /tmp/events)" 0
put ../gpio::usb/trigger none
windows=$(for wait in 0.01 0.02 0.03 0.04 0.05; do pause $wait && cat "$C/lamps"; done | sort -u)
holds "$(echo "$windows" | wc -l)" -ge 3
all_work

t "a GPIO controller and a regulator that come late"
# shellcheck disable=SC2086
rmmod $DRIVERS
# Their drivers are built into some kernels.
suppliers="regulator spi-bus i2c-d i2c-e"
for supplier in $suppliers; do
	echo "$supplier" > "/sys/bus/platform/devices/$supplier/driver/unbind"
done
rmmod tm16xx_sim
modprobe tm16xx-gpio
holds ! -e "$LEDS/two"
modprobe tm16xx-sim
pause 1
holds -e "$LEDS/two" -a ! -e "$LEDS/gpio"
modprobe -a tm1628-spi tm1650 tm1680
for supplier in $suppliers; do
	echo "$supplier" > /sys/bus/platform/drivers_probe
done
pause 2
all_work

no_leaks
finish
