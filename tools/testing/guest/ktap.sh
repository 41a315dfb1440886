# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Cases and assertions that print KTAP, for the guest and for the host.
#
#	t "name of the behaviour"	opens a case, and closes the one before
#	is, like, holds			assertions; a case without any fails
#	plan				closes the last case and prints the plan

cases=0 case_name='' case_failed='' case_asserts=0
echo "KTAP version 1"

fail() {
	printf '# %s\n' "$*"
	case_failed=1
}

# For a suite to redefine: checks that end every case.
after_case() {
	:
}

t() {
	if [ -n "$case_name" ]; then
		[ "$case_asserts" -gt 0 ] || fail "the case asserts nothing"
		after_case
		cases=$((cases + 1))
		printf '%sok %d %s\n' "${case_failed:+not }" "$cases" "$case_name"
	fi
	case_name=$1 case_failed='' case_asserts=0
}

plan() {
	t ""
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
