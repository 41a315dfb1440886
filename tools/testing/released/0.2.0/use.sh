# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Each file, property, parameter, command and flag that 0.2.0 added, as a user's script has
# them. /card is the Armbian card, and /running what 0.2.0 wrote while it ran on this tree.

SETTLE=0.1 KEY_MS=150
# shellcheck source=tools/testing/guest/commands.sh
. ./commands.sh

t "overlays for one panel each, and the parameters order, keys and stb=A,B"
use left
text 12 "06 5b"
use right
text 12 "00 00 5b 06"
has level 2
use long longer-chip
reads "$P/num_chars" 16
reads "$P/connected" "yes yes"
text 000000001 06
use long
events "@16 +103 @16 -103" =2,0 =
# The console keeps its keys polled, which takes long to emulate.
unbind
use buttons
events "@0 +704 @0 -704" =0,0 =

t "the battery bar"
use battery
put ../battery::bar-2/brightness 1
shows 02

t "rotation=90 and depth=32, and 270 in sysfs"
use square
screen
reads "/sys/class/graphics/${FB##*/}/bits_per_pixel" 32
reads "$P/rotation" 90
printf '\377\377\377\0' > "$FB"
pause "$SETTLE"
shows "00 00 00 00 00 00 00 80"
put rotation 270
shows 01
reads "$P/cells" "#"

t "the properties and files for alignment and scrolling"
use ticker
reads "$P/align" right
reads "$P/scroll_step_ms" 200
reads "$P/scroll_pause_ms" 700
reads "$P/scroll_count" 2
text 1 "00 06"
put align left
shows 06
put align center
reads "$P/align" center
put scroll_pause_ms 1000
put scroll_count 1
text 123 "06 5b"
reads "$P/scrolling" 1
pause 0.6
shows "06 5b"
pause 3
reads "$P/scrolling" 0

t "cells, chip, connected, dio_rise_ns and clock_hz"
use left
reads "$P/cells" 88:88
reads "$P/chip" TM1637
reads "$P/connected" yes
reads "$LEDS/square/connected" unknown
get "$P/dio_rise_ns"
holds "$got" -ge 0
put clock_hz 1234
reads "$P/clock_hz" 1234
put clock_hz auto
get "$P/clock_hz"
holds "$got" -ne 1234

t "attach --saved makes the panels in /etc/tm16xx/panels"
cp -R /card/etc /running/etc /
ctl attach --saved
use four
text 1.2 "86 5b"
has level 5
use qyf
text 1 "00 80 80"
reads "$P/clock_hz" 250000
holds ! -e "$P/device/input"
use wide
pixel 32 8 31 0
shows 80000000
use decimal
text 1.234 "86 5b 4f 66"
for label in vfd front; do
	use $label
	put "../$label::usb/brightness" 1
	text 1234 "02 06 5b 4f 66"
done

# The rest does not depend on the card.
if [ -n "${CARD_ONLY:-}" ]; then
	finish
	exit
fi

t "disable takes a label, and stops the panel"
ctl disable decimal
holds ! -e /etc/tm16xx/panels/decimal.dtbo -a ! -e "$LEDS/decimal"

t "the descriptions that it wrote to configfs"
modprobe tm16xx-attach
for label in spare own tall; do
	mkdir $ITEMS/$label
	cat /running/descriptions/$label > $ITEMS/$label/description
	reads $ITEMS/$label/live 0
	echo 1 > $ITEMS/$label/live
	reads $ITEMS/$label/live 1
	reads $ITEMS/$label/error ""
done
use own
text 1 06
use tall
pixel 24 16 2 1
shows "00 04"
use spare
text 1 06
has level 4

t "attach and detach know those panels by their pins and labels"
ctl_fails "has that pin" attach tm1637-clock clk=g14:2 dio=g14:5 label=clash
ctl attach jy-lkm1638 clk=g14:0 dio=g14:1 stb=g14:2 label=instead
holds -e "$LEDS/instead" -a ! -e "$LEDS/spare"
ctl detach instead
ctl detach own
holds ! -e "$LEDS/instead" -a ! -e "$LEDS/own"

t "a description written by hand, and live and error"
mkdir $ITEMS/mine
! echo 1 2> /dev/null > $ITEMS/mine/live || fail "it took an empty description"
get $ITEMS/mine/error
holds -n "$got"
cat > $ITEMS/mine/description << 'END'
# The panel is named after its directory.

driver tm16xx
pin clk 64 0 pins-14
pin dio 16 1 pins-14
pin stb 1 2 pins-14
/compatible titanmec,tm1638
/retain-state-shutdown
/digits/digit@0/reg 0
/digits/digit@0/segments 1 0 1 1 1 2 1 3 1 4 1 5 1 0x6
end
END
echo 1 > $ITEMS/mine/live
use tm16xx-mine spare-chip
text 7 "00 07"
echo 0 > $ITEMS/mine/live
holds ! -e "$P"
rmdir $ITEMS/mine
is $? 0

t "attach takes a bare chip, and --force"
ctl attach --force tm1638 clk=g14:0 dio=g14:1 stb=g14:2 label=spare
use spare
put frame 3ff
shows 3ff

t "tm16xxctl show --align and --once, and a negative number"
use ticker
ctl show -p ticker --align right 1
ctl show -p ticker -a left -1
reads "$P/align" left
reads "$P/message" -1
put scroll_count 0
ctl show -p ticker --once -o 123
reads "$P/scrolling" 0

t "tm16xxctl clock --12h, --blink and --trusted"
use left
for options in "--12h --blink -b" "--trusted -t"; do
	date -s "2021-01-01 21:05:00" > /dev/null
	# shellcheck disable=SC2086
	tm16xxctl clock -p left $options &
	pause 1.3
	case $options in
	--12h*) shows "00 ef 3f 6d" && pause 0.5 && shows "00 6f 3f 6d" ;;
	*) reads "$P/message" --:-- ;;
	esac
	kill $!
	wait
done

t "tm16xxctl keys and test"
use buttons
tm16xxctl keys -p buttons > /tmp/keys &
pause 0.5
for keys in 0,1 ""; do
	sim keys "$keys"
	pause 0.3
done
kill $!
wait
is "$(cat /tmp/keys)" "$(printf 'BTN_TRIGGER_HAPPY2 down\nBTN_TRIGGER_HAPPY2 up')"
use ticker
put message 5
ctl test -p ticker < /dev/null
reads "$P/message" 5

t "tm16xxctl convert, doctor --wires, and the lists of boards"
ctl convert /etc/vfd.conf clk=g14:0 dio=g14:1 stb=g14:2
like "$said" "*/plugin/;*fdhisi,fd628*"
ctl attach
like "$said" "*tm1651-battery*"
ctl detach
holds ! -e "$LEDS/spare" -a ! -e "$LEDS/four"
rm -r /etc/tm16xx
ctl enable led-key clk=g14:1 dio=g14:0 stb=g14:2 label=crossed
like "$(tm16xxctl doctor --wires -w)" "*clk=g14:0 dio=g14:1*"
ctl detach
echo > "$SIM/spare-chip/violations"

finish
