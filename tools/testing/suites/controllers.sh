# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The drivers on SPI, I2C and GPIO controllers that have the faults of real ones.

SETTLE=0.2 KEY_MS=300
# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

# lit_with_keys LABEL SCAN-CODE-OF-ROW-1
lit_with_keys() {
	use "$1"
	put frame "55 2a"
	shows "55 2a"
	events "@1 +256 @1 -256 @$2 +257 @$2 -257" =0,1 = =1,0 =
}

for refresh in "$LEDS"/*/refresh_ms; do
	echo 0 > "$refresh"
done

t "SPI without a 3-wire mode, through a resistor"
lit_with_keys resistor 8

t "and through a diode"
lit_with_keys diode 16

t "an SPI controller that forgets the clock's polarity when it is idle"
put frame 1
pause 2.5
forget
put frame 6
sent "[C0 06]"
shows 06

for case in pi5:8 rockchip:16; do
	t "${case%:*}: an SPI controller that shifts only while a device is selected"
	lit_with_keys "${case%:*}" "${case#*:}"
	reads "$P/connected" yes
	pause 2.5
	put frame 1
	pause 2.5
	forget
	put frame 6
	sent "[C0 06]"
	sim fault "dio-low 1"
	reads "$P/connected" unknown
	sim fault "dio-low 0"
	sim fault unplug
	reads "$P/connected" no
	excused
	is "$(dmesg | grep -c 'timed out')" 0 "time-outs"
done

t "one that cannot go below 325 kHz, with an FD628"
lit_with_keys meson 16

t "a node that needs it slower is told so"
logged "spi-max-frequency is 100000, but this controller's slowest is 325000"
holds ! -e "$LEDS/crawling"

t "an I2C adapter that claims protocol mangling is not trusted with A0 high"
logged "pair@72: this I2C adapter cannot address strap 1: strap A0 low, or use i2c-gpio"
holds ! -e "$LEDS/pair"
reads "$SIM/low/log" ""

t "an FD655 that never acknowledges"
lit_with_keys mute 4

# stays_right: neither a question nor a key poll spoils the frames that follow.
stays_right() {
	for _ in 1 2 3 4; do
		text 1111 "06 06 06 06"
		get "$P/connected"
		text 2222 "5b 5b 5b 5b"
		keypad
		evscript "$EVDEV" 100 > /dev/null
	done
}

t "an FD650 on a bus that cannot read SDA"
use blind
stays_right
# Before Linux 6.3, i2c-gpio reads SDA all the same.
case $KERNEL in
6.1) reads "$P/connected" yes ;;
*)
	reads "$P/connected" unknown
	logged "no valid keys.*cannot read SDA"
	;;
esac

t "and on such a bus that is made at run time"
modprobe tm16xx-attach
mount -t configfs configfs /sys/kernel/config
mkdir /sys/kernel/config/tm16xx/own
cat > /sys/kernel/config/tm16xx/own/description << END
driver tm1650 0x24
i2c-gpio 5 sda-output-only
pin scl 0 0 pins-n
pin sda 0 1 pins-n
/compatible titanmec,tm1650
/label own
/linux,keymap 256
$(for n in 0 1 2 3; do
	echo "/digits/digit@$n/reg $n"
	echo "/digits/digit@$n/segments $n 0 $n 1 $n 2 $n 3 $n 4 $n 5 $n 6"
done)
end
END
echo 1 > /sys/kernel/config/tm16xx/own/live
use own
stays_right

t "modules without pull-ups, on pins that are pulled down"
lit_with_keys naked 8
lit_with_keys bare 8

t "a missing TM1637 on such pins is not taken for one that answers"
logged "missing: .*TM1637 .*does not answer"
holds ! -e "$LEDS/missing"

t "nor is a DIO that cannot be pulled up, or that the node wants pulled down"
for label in stuck wished; do
	logged "$label: .*DIO is stuck low.*pull-up"
	holds ! -e "$LEDS/$label"
done

t "a short on DIO is an outage, and the picture is back after it"
sim fault "dio-low 1"
put frame "1 2"
logged "bare: .*DIO is stuck low"
sim fault "dio-low 0"
pause 1.2
shows "01 02"
excused

finish
