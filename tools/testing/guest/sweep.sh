# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For the suites sweep-*: the automatic clock on every mix of capacitor, drive, level shifter
# and GPIO call.
# The levels at which chip and pin switch take turns; with LEVELS=all each mix gets all.
# Under the checkers, which make a setting ten times as long, one in STRIDE is tried.

# shellcheck source=tools/testing/guest/settings.sh
. ./settings.sh

case $KERNEL in latest*) : "${STRIDE:=19}" ;; *) : "${STRIDE:=1}" ;; esac
: "${PFS:=100,330,560,1000,3300,10000}"

# Three SoCs, a Pi 5, and an expander
CALLS="call=50,turn=100 call=50,turn=250 call=50,turn=1000
	call=1000,turn=3000 call=100000,turn=200000"
ALL_LEVELS="low=30,high=70 low=30,high=30 low=70,high=70 low=50,high=50 low=30,high=70,pin=2000"

# words LIST: its parts between commas, in $words.
words() {
	IFS=,
	# shellcheck disable=SC2086
	set -- $1
	unset IFS
	words=$*
}

# try CHIP COMPANY PF HOST-SETTINGS
try() {
	mix=$((mix + 1)) turn=0
	[ $((mix % STRIDE)) = 0 ] || return 0
	for levels in $ALL_LEVELS; do
		[ $(((turn += 1) % 5)) = $(((mix + mix / 5 + mix / 25) % 5)) ] || [ "${LEVELS:-}" = all ] || continue
		words "$4,$levels"
		# shellcheck disable=SC2086
		works "$1" "$2" "$3" $words
		tried=$((tried + 1))
	done
}

# sweep CHIP
sweep() {
	mix=${SEED:-0} tried=0
	words "$PFS"
	for capacitor in $words; do
		t "$1 with $capacitor pF, alone and on a shared CLK"
		for neighbour in alone shared; do
			for drive in ma=4,shifter=0 ma=4,shifter=1 ma=40,shifter=0 ma=40,shifter=1; do
				for calls in $CALLS; do
					try "$1" $neighbour "$capacitor" "$drive,$calls"
				done
			done
		done
	done
	echo "# $tried settings"
}
