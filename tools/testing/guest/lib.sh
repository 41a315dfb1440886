# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# The suites' vocabulary. It keeps to shell builtins, since a fork is slow under emulation.
#
#	t "name of the behaviour"	opens a case, and closes the one before
#	is, like, reads, ...		assertions
#	finish				closes the last case and prints the plan
#
# A case also fails if it asserts nothing, or leaves a violation on any simulated chip.

SIM=/sys/kernel/debug/tm16xx-sim
LEDS=/sys/class/leds

cases=0 case_name='' case_failed='' case_asserts=0
mkfifo /tmp/never
echo "KTAP version 1"

fail() {
	printf '# %s\n' "$*"
	case_failed=1
}

close_case() {
	[ -n "$case_name" ] || return 0
	[ "$case_asserts" -gt 0 ] || fail "the case asserts nothing"
	for case_file in "$SIM"/*/violations; do
		get "$case_file"
		[ -z "$got" ] && continue
		fail "$case_file: $got"
		echo > "$case_file"
	done
	cases=$((cases + 1))
	printf '%sok %d %s\n' "${case_failed:+not }" "$cases" "$case_name"
}

t() {
	close_case
	case_name=$1 case_failed='' case_asserts=0
}

finish() {
	t "the kernel logged no warning"
	# Bits 5, 7 and 9: bad page, oops, warning.
	get /proc/sys/kernel/tainted
	is $((got & 0x2a0)) 0 "taint"
	dmesg | grep -E -A 60 'WARNING|BUG|UBSAN|INFO: |Call trace' > /tmp/warnings
	is $? 1 "grep's status"
	head -n 200 /tmp/warnings | sed 's/^/# /'
	close_case
	echo "1..$cases"
}

# is GOT WANT [WHAT]
is() {
	case_asserts=$((case_asserts + 1))
	[ "$1" = "$2" ] || fail "${3:+$3: }got '$1', want '$2'"
}

# like GOT PATTERN [WHAT]
like() {
	case_asserts=$((case_asserts + 1))
	# shellcheck disable=SC2254
	case $1 in
	$2) ;;
	*) fail "${3:+$3: }got '$1', want something like '$2'" ;;
	esac
}

# holds EXPRESSION...: as test(1).
holds() {
	case_asserts=$((case_asserts + 1))
	test "$@" || fail "not true: $*"
}

# get FILE: its first line, in $got.
get() {
	got=
	[ -r "$1" ] || fail "cannot read $1"
	IFS= read -r got < "$1" || :
}

# field FILE NAME: the value of NAME=... in the file, in $got.
field() {
	get "$1"
	got=" $got"
	case $got in *" $2="*) ;; *) fail "$1 has no $2" ;; esac
	got=${got#* "$2"=}
	got=${got%% *}
}

# reads FILE WANT
reads() {
	get "$1"
	is "$got" "$2" "$1"
}

# pause SECONDS
pause() {
	# shellcheck disable=SC3045
	read -r -t "$1" _ <> /tmp/never || :
}
