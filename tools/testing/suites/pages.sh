# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A panel that looks after itself: settings, pages, notices, night and icons.

# shellcheck source=tools/testing/guest/commands.sh
. ./commands.sh

CONF=/etc/tm16xx/display.conf
mkdir -p /etc
use display

# at TIME: sets the clock, on a day that an RTC would be believed.
at() {
	date -s "2027-03-01 $1" > /dev/null
	hwclock -w
}

# after SECONDS TEXT
after() {
	pause "$1"
	reads "$P/message" "$2"
}

# icon NAME: its brightness in $got.
icon() {
	pause 0.5
	get "$LEDS/display::$1/brightness"
}

t "without settings, run does nothing, and a script's text stays"
put message 42
ctl run
like "$said" "*no settings*sudo tm16xxctl set show=time,date,temperature icons=auto night=*"
reads "$P/message" 42

t "set works on a panel that we did not enable, at once, and names the boot script's line"
ctl set brightness=3 align=right scroll-step-ms=200
like "$said" "*tm16xxctl run -p display &*"
pause "$SETTLE"
shows "00 00 66 5b"
has level 3

t "run applies them to a panel that has just appeared, and leaves the text alone"
restart
put message 7
tm16xxctl run 2> /tmp/complaints &
runner=$!
after 0.5 7
has level 3
reads "$P/scroll_step_ms" 200
ctl_fails "running already" run

t "pages take turns, and a change is taken at once"
at 12:34:00
echo 23.456 > /tmp/value
ctl set "show=time,date,text:HI,file:/tmp/value,file:/tmp/none" dwell=2
after 0.5 12:34
for page in 0103 HI 23.5 ---- 12:34; do
	after 2 $page
done

t "a page that scrolls gets its whole round"
ctl set "show=text:ABCDEFGHIJKLMNOPQR,text:2"
after 3.7 ABCDEFGHIJKLMNOPQR
after 0.6 2

t "a file that has grown stale shows dashes, and a pipe holds nothing up"
echo 5 > /tmp/value
ctl set show=file:/tmp/value stale=3 dwell=60
after 2 5
after 2.5 ----
rm /tmp/value
mkfifo /tmp/value
ctl set stale=
after 0.5 ----

t "what another writes stays for five seconds, and then the clock goes on at once"
at 09:05:00
ctl set show=time blink=yes format=%-H:%M
pause 1
put message HI
after 4.7 HI
pause 0.5
like "$(cat "$P/message")" "9?05"
for _ in 1 2 3 4 5 6; do
	pause 0.25
	lamps
	echo "$got"
done > /tmp/pictures
is "$(sort -u /tmp/pictures | xargs)" "00 6f 3f 6d 00 6f 3f 6d 01"

t "or for one whole round; a picture is a notice too"
ctl set blink=no
put message ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEF
after 6.5 ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEF
after 0.5 9:05
put frame "1 2"
pause 4.7
shows "01 02"
pause 0.5
shows "00 6f 3f 6d 01"

t "an empty line ends a notice"
put message HI
put message ""
after 0.3 9:05

t "a notice that comes while the next page is being made is not wiped out"
# The C library waits for the time zone, and so holds "run" up between looking and writing.
kill -STOP $runner
mkfifo /etc/localtime
put message ""
kill -CONT $runner
after 0.5 ""
put message HI
rm /etc/localtime 3<> /etc/localtime
after 4.7 HI
after 0.5 9:05

t "show --for says how long"
for seconds in 1 8; do
	tm16xxctl show --for $seconds HI &
	after $((seconds - 1)).8 HI
	after 0.5 9:05
done

t "test has the panel to itself"
at 09:05:59
tm16xxctl test > /dev/null &
pause 1.7
lamps
like "$got" "*ff *ff *ff *ff *ff"
wait $!
after 1.2 9:06

t "clock goes before the pages, and has notices too"
tm16xxctl clock -f %M%H &
clock=$!
after 7 0609
put message HI
after 4.7 HI
after 0.5 0609
kill $clock
after 0.3 9:06

t "the night dims the panel, and a clock that is set takes effect at once"
ctl set night=22:00-07:00 night-brightness=0
at 21:59:59
pause 0.5
has level 3
pause 1
has on 0
ctl set brightness=5
pause 0.5
has on 0
at 12:00:00
pause 0.3
has on 1
has level 5
ctl set night=

t "a file that is edited by hand is taken at once, and a bad line is named"
printf '\357\273\277Show = "text:A#1"  # hall\r\ndwell=soon\r\n' > $CONF
after 0.5 "A#1"
is "$(cat /tmp/complaints)" "$CONF:2: dwell: must be seconds, from 1 to 86400"
reads "$P/align" left
like "$(tm16xxctl doctor)" "*PROBLEM: $CONF:2: dwell*"
echo show=text:A > $CONF
: > /tmp/complaints

t "any icon takes a trigger with its settings; one that the kernel lacks is named once"
ctl set "icon.play=timer delay_on=111 delay_off=222" icons=auto
pause 0.5
reads $LEDS/display::play/delay_off 222
icon power
is "$got" 1
ctl set dwell=9
pause 0.5
is "$(grep -ac "no LED trigger bluetooth-power" /tmp/complaints)" 1
ctl_fails "no such icon; it has*lan*play" set icon.nothing=on
ctl set icon.play=
icon play
is "$got" 0
holds ! -e $LEDS/display::play/delay_off

# Only Debian's kernels have a network and USB.
case $KERNEL in 6*)
	t "lan and wlan follow interfaces of any name, also those that come later"
	modprobe dummy numdummies=0
	for pair in end0:lan wlx00c0ca:wlan; do
		ip link add "${pair%:*}" type dummy
		icon "${pair#*:}"
		is "$got" 0
		ip link set "${pair%:*}" up
		icon "${pair#*:}"
		is "$got" 1
	done
	ip link add docker0 type dummy
	ip link set docker0 up
	ip link set end0 down
	icon lan
	is "$got" 0
	ip link add enx1234 type dummy
	ip link set enx1234 up
	icon lan
	is "$got" 1

	t "the address is that of the default route, and dashes without any"
	ctl set show=address dwell=1
	after 0.5 ----
	ip address add 172.17.0.1/16 dev docker0
	ip address add 192.168.1.5/24 dev enx1234
	ip route add default via 192.168.1.1
	after 1.2 192.168.1.5

	t "usb follows the ports of a controller that comes later"
	modprobe dummy_hcd
	icon usb
	is "$got" 0
	modprobe usb_f_ss_lb
	mount -t configfs configfs /sys/kernel/config
	gadget=/sys/kernel/config/usb_gadget/stick
	mkdir $gadget $gadget/functions/Loopback.0 $gadget/configs/c.1
	ln -s $gadget/functions/Loopback.0 $gadget/configs/c.1
	echo dummy_udc.0 > $gadget/UDC
	pause 2
	icon usb
	is "$got" 1
	echo > $gadget/UDC
	pause 2
	icon usb
	is "$got" 0
	;;
esac

t "run outlives a panel that goes and comes back, and ends with its file"
ctl set show=text:A icons=
pause 1
unbind
pause 15
bind
after 12 A
ctl set icons=auto
icon power
is "$got" 1
rm $CONF
wait $runner
is $? 0
reads "$P/message" ""

t "run waits for an icon that udev hands out later than the panel"
restart
echo user:x:1000:1000::/:/bin/sh > /etc/passwd
echo icon.power=on > $CONF
chmod a+w "$P/refresh_ms" "$P/brightness" "$P/message"
su user -c "tm16xxctl run" 2> /tmp/complaints &
runner=$!
pause 1
icon power
is "$got" 0
chmod a+w $LEDS/display::power/brightness
icon power
is "$got" 1
rm $CONF
wait $runner
is "$(cat /tmp/complaints)" ""

t "pages are shown without the file offer too"
echo show=text:A > $CONF
su user -c "tm16xxctl run" &
runner=$!
after 1 A
put message HI
after 4.7 HI
after 0.5 A
rm $CONF
wait $runner

t "with nothing running, show --for clears, but not what another has written since"
ctl show --for 0.5 12
reads "$P/message" ""
(pause 0.3 && echo 34 > "$P/message") &
ctl show --for 1 12
reads "$P/message" 34
ctl_fails "must be seconds" show --for 0 12

t "it clears through offer, and says so if that fails"
mount --bind /dev/full "$P/offer"
ctl_fails "the text on display could not be cleared: No space" show --for 0.1 12
reads "$P/message" 12

t "without the right to write offer, it clears through message, with the same care"
mount -o remount,bind,nodev "$(realpath "$P/offer")"
like "$( (echo > "$P/offer") 2>&1)" "*Permission denied*"
ctl show --for 0.1 56
reads "$P/message" ""
(pause 0.3 && echo 78 > "$P/message") &
ctl show --for 1 56
reads "$P/message" 78
umount "$P/offer"

t "enable takes the same names, and the settings follow a new label"
ctl enable tm1637-clock clk=b:0 dio=b:1 label=front-door show=text:1 align=right
reads $LEDS/front-door/align right
ctl set -p front-door label=hall
is "$(cd /etc/tm16xx && echo *.conf)" hall.conf
ctl set -p hall
like "$said" "*show=text:1*"

t "a changed panel is not left with the time of a clock that has ended"
at 12:00:00
tm16xxctl clock -p hall 2> /dev/null &
pause 1
reads $LEDS/hall/message 12:00
ctl set -p hall label=porch
pause 15
reads $LEDS/porch/message ""
ctl set -p porch label=hall

t "a panel that is changed in the night gets the day's brightness in the morning"
ctl set -p hall night=22:00-07:00 brightness=5
ctl set -p hall show= align=
sed -i /^brightness/d /etc/tm16xx/hall.conf
tm16xxctl run -p hall &
runner=$!
# No chip answers on the second change's pin, so then the old panel comes back.
# On a kernel without uevents, "run" may take ten seconds to notice the change.
for change in order=reverse clk=b:19; do
	at 23:00:00
	pause 1
	reads $LEDS/hall/brightness 1
	tm16xxctl set -p hall $change > /dev/null 2>&1
	pause 13
	reads $LEDS/hall/brightness 1
	at 12:00:00
	pause 1
	reads $LEDS/hall/brightness 5
done
kill $runner

no_leaks
finish
