# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# Words for a panel's files on one side and its simulated chips on the other.

# shellcheck source=tools/testing/guest/lib.sh
. ./lib.sh

# Guest seconds in which any transfer ends
: "${SETTLE:=0.03}"
SETTLE_US=$(awk "BEGIN { printf \"%d\", $SETTLE * 1e6 }")
# Milliseconds in which a key of a chip that scans quickly is reported
: "${QUICK_KEY_MS:=80}"

# use LABEL [CHIP]: the panel and chip that the words below mean. Refresh goes off,
# so that the chip's log has only what a case causes.
use() {
	P=$LEDS/$1
	C=$SIM/${2:-$1-chip}
	put refresh_ms 0
	forget
}

# put FILE TEXT: writes a line, with the escapes of printf's %b, and lets it reach the chips.
put() {
	printf '%b\n' "$2" > "$P/$1" || fail "$1 refused '$2'"
	pause "$SETTLE"
}

# sim FILE TEXT
sim() {
	echo "$2" > "$C/$1" || fail "the simulator's $1 refused '$2'"
}

forget() {
	sim log ""
}

# lamps: the chip's lamps in $got, without the dark grids at the end.
lamps() {
	get "$C/lamps"
	while [ "$got" != "${got% 00}" ]; do
		got=${got% 00}
	done
	[ "$got" != 00 ] || got=
}

# shows WANT [WHAT]
shows() {
	lamps
	is "$got" "$1" "${2:-lamps}"
}

# text TEXT WANT
text() {
	put message "$1"
	shows "$2" "'$1'"
}

# steps WANT...: the next pictures, each of which must follow the one before.
steps() {
	for want; do
		lamps
		before=$got tries=50
		while [ "$got" = "$before" ] && [ $((tries -= 1)) -gt 0 ]; do
			pause 0.02
			lamps
		done
		pause "$SETTLE"
		shows "$want" "the next step"
	done
}

# sent WANT: the frames since the last time, key reads aside.
sent() {
	reads "$C/log" "$1"
	forget
}

# has NAME WANT: a value of the chip's state.
has() {
	field "$C/state" "$1"
	is "$got" "$2" "$1"
}

# counted NAME WANT: a value of the chip's statistics.
counted() {
	field "$C/stats" "$1"
	is "$got" "$2" "$1"
}

# refuses FILE TEXT...: each gets EINVAL, and neither the file nor the chip changes.
refuses() {
	refused=$P/$1
	shift
	get "$refused"
	before=$got
	forget
	for value; do
		# Unlike printf, echo reports a failed write.
		# shellcheck disable=SC3037
		echo -e "$value" 2> /tmp/error > "$refused"
		get /tmp/error
		like "$got" "*Invalid argument" "'$value'"
	done
	pause "$SETTLE"
	reads "$refused" "$before"
	sent ""
}

# unbind, bind: the current panel's device.
unbind() {
	cd -P "$P/device" && device=${PWD##*/} && cd -P driver && driver=$PWD
	cd /test || exit
	echo "$device" > "$driver/unbind" || fail "cannot unbind $P"
}

bind() {
	echo "$device" > "$driver/bind" || fail "cannot bind $device"
	pause "$SETTLE"
}

# restart: binds the panel anew to a chip that has just been powered.
restart() {
	unbind
	sim fault reset
	forget
	bind
	put refresh_ms 0
}

# keypad: the panel's event device, in $EVDEV.
keypad() {
	for EVDEV in "$P"/device/input/input*/event*; do
		EVDEV=/dev/input/${EVDEV##*/}
	done
}

# events WANT STEP...: runs evscript on the keypad. "=KEYS" holds those keys for a while.
events() {
	want=$1
	shift
	for step; do
		case $step in
		=*) set -- "$@" "$C/keys$step" "${KEY_MS:-$QUICK_KEY_MS}" ;;
		*) set -- "$@" "$step" ;;
		esac
		shift
	done
	keypad
	is "$(evscript "$EVDEV" "$@")" "$want" "events"
}

# screen: the panel's framebuffer, in $FB.
screen() {
	for FB in "$P"/device/graphics/fb*; do
		FB=/dev/${FB##*/}
	done
}

# draw STEP...: runs fbscript on the current panel.
draw() {
	screen
	fbscript "$FB" "$@" || fail "fbscript $*"
	pause "$SETTLE"
}

# pixel WIDTH HEIGHT X Y: writes a frame of that size with this one pixel lit.
pixel() {
	screen
	get "/sys/class/graphics/${FB##*/}/virtual_size"
	is "$got" "$1,$2" "the size"
	fbscript "$FB" "pixel:$3:$4" write || fail "cannot draw"
	pause "$SETTLE"
}

# zeros COUNT: " 00" that many times, in $Z.
zeros() {
	Z=
	while [ ${#Z} -lt $((3 * $1)) ]; do
		Z="$Z 00"
	done
}

# excused: the violations so far are all ones that an injected fault caused.
excused() {
	for file in "$SIM"/*/violations; do
		get "$file"
		case $got in *" "*) ;; after_fault=*) echo > "$file" ;; esac
	done
}

# logged PATTERN: exactly one line of the kernel's log matches.
logged() {
	is "$(dmesg | grep -c -e "$1")" 1 "lines like '$1'"
}

# sleep_system: suspends to idle until the clock's alarm.
sleep_system() {
	echo +2 > /sys/class/rtc/rtc0/wakealarm
	echo freeze > /sys/power/state || fail "cannot suspend"
	pause "$SETTLE"
}

# busy SECONDS: waits; $busy is the per cent of one CPU that was used meanwhile. Idle
# time is exact, whereas the ticks in /proc/stat miss work that follows each tick.
busy() {
	read -r up idle < /proc/uptime
	pause "$1"
	read -r up2 idle2 < /proc/uptime
	busy=$(awk -v cpus="$(nproc)" \
		"BEGIN { print int(100 * (cpus - ($idle2 - $idle) / ($up2 - $up))) }")
	echo "# $busy% of a CPU"
}

# no_leaks: on a kernel with kmemleak, a case that it finds nothing.
no_leaks() {
	case $KERNEL in latest*) ;; *) return ;; esac
	t "nothing has leaked"
	# It reports an object when that is five seconds old and unchanged since the last scan.
	pause 6
	for _ in 1 2; do
		echo scan > /sys/kernel/debug/kmemleak || fail "kmemleak is not running"
	done
	is "$(sed '2,$s/^/# /' /sys/kernel/debug/kmemleak | head -n 100)" ""
}
