# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2154
# For suites that play the host themselves: to $chip, on the controller $pins.

# shellcheck source=tools/testing/guest/lib.sh
. ./lib.sh

pins=pins
SCAN=+8000000

# put FILE TEXT: writes to one of the current chip's files.
put() {
	echo "$2" > "$SIM/$chip/$1" || fail "$chip/$1 refused '$2'"
}

# has FILE WANT
has() {
	reads "$SIM/$chip/$1" "$2"
}

# refuses FILE TEXT
refuses() {
	outcome=refused
	echo "$2" 2> /dev/null > "$SIM/$1" && outcome=accepted
	is $outcome refused "'$2' for $1"
}

# fresh CHIP...: powers them on anew; the last becomes the current chip.
fresh() {
	for chip; do
		put fault reset
	done
	for chip; do
		put log ""
	done
}

send() {
	echo "$chip $*" > "$SIM/$pins/drive" || fail "bad script: $*"
}

# answers SCRIPT WANT: what the host reads on the wire.
answers() {
	send "$1"
	reads "$SIM/$pins/drive" "$2"
}

# counts SCRIPT WANT: the violations that the script adds.
counts() {
	send "$1"
	get "$SIM/$chip/violations"
	is "$got" "$2" "$1"
	put violations ""
}

# rule CHIP VIOLATIONS BAD GOOD: two scripts, each for a fresh chip.
rule() {
	t "$1: $2 for $3"
	fresh "$1"
	counts "$3" "$2"
	fresh "$1"
	counts "$4" ""
}
