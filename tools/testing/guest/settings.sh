# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For the suites on boards/wires.dtsi.

SETTLE=0.5
# shellcheck source=tools/testing/guest/panel.sh
. ./panel.sh

DRIVER=/sys/bus/platform/drivers/tm16xx

# unbind_all LABEL...: those that are bound.
unbind_all() {
	for label; do
		[ ! -e "$DRIVER/$label" ] || echo "$label" > $DRIVER/unbind
	done
}

# The panels were probed before their wires were set, and now wait for their turn.
for device in /sys/bus/platform/devices/tm16*_*; do
	unbind_all "${device##*/}"
done

# comes_up LABEL: binds it to a chip that has just been powered.
comes_up() {
	P=$LEDS/$1 C=$SIM/$1-chip
	sim fault reset
	echo "$1" 2> /dev/null > $DRIVER/bind && echo 0 > "$P/refresh_ms" && return
	fail "$setting: $1 does not bind"
	return 1
}

# shows_text: two texts, so that each digit has to change.
shows_text() {
	put message 8024
	shows "7f 3f 5b 66" "$setting"
	put message 1597
	shows "06 6d 6f 07" "$setting"
}

# reports_keys CHIP
reports_keys() {
	case $1 in
	tm1637) set -- 2 8 ;;
	tm1638) set -- 3 8 ;;
	tm1651) set -- 1 7 ;;
	*) return ;;
	esac
	keypad
	keywalk "$EVDEV" "$C/keys" "$@" > /tmp/walk
	is $? 0 "$setting: keywalk's status"
	get /tmp/walk
	is "$got" "" "$setting"
}

# works CHIP alone|shared PF HOST-SETTING...: with no clock given, the panel binds, shows
# text and reports every key, and no chip sees a rule broken. Calls of 10 us and more are
# an expander's.
works() {
	chip=$1 company=$2 pf=$3
	shift 3
	case " $* " in *" call="[0-9][0-9][0-9][0-9][0-9]*) pins=expander ;; *) pins=soc ;; esac
	panel=${chip}_${company}_$pins setting="$pf pF, $*" panels=$panel
	[ "$company" = alone ] || panels="$panel $panel-other"
	echo "$*" > "$SIM/$panel-pins/host" || fail "the simulator refuses '$*'"
	echo "pf $pf" > "$SIM/$panel-chip/fault"

	# The panel with the smaller capacitors comes first, and cannot ask the other.
	for label in $panels; do
		comes_up "$label" && shows_text
	done
	P=$LEDS/$panel C=$SIM/$panel-chip
	[ ! -e "$P" ] || reports_keys "$chip"

	# shellcheck disable=SC2086
	unbind_all $panels
	for label in $panels; do
		get "$SIM/$label-chip/violations"
		is "$got" "" "$setting: $label's violations"
		echo > "$SIM/$label-chip/violations"
	done
}
