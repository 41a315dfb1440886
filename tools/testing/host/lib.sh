# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the suites that run on the host share. They end with "plan".

TESTING=$(dirname "$0")/..
# shellcheck source=tools/testing/common.sh
. "$TESTING/common.sh"
# shellcheck source=tools/testing/guest/ktap.sh
. "$TESTING/guest/ktap.sh"
set +e

WORK=$(mktemp -d "$BUILD/host.XXXXXX")
trap 'rm -rf "$WORK"' EXIT

# passes COMMAND...: it succeeds. If not, its output becomes the diagnosis.
passes() {
	"$@" > "$WORK/output" 2>&1 < /dev/null
	status=$?
	is $status 0 "the status of ${1##*/}"
	[ $status = 0 ] || tail -n 100 "$WORK/output" | cut -c-400 | sed 's/^/# /'
}

# silent COMMAND...: it succeeds and prints nothing.
silent() {
	passes "$@"
	[ $status != 0 ] || is "$(sed '2,$s/^/# /' "$WORK/output")" "" "the output of ${1##*/}"
}

# sources PATTERN...: the project's files with such names.
sources() {
	for pattern; do
		(cd "$TOP" && find . -name .git -prune -o -name .build -prune -o \
			-type f -name "$pattern" ! -name '*.mod.c' -print | cut -c3-)
	done | sort
}

# in_guest TREE SCRIPT: boots the default kernel; the console is in $WORK/console.
in_guest() {
	timeout 300 "$TESTING/boot" 6.12 "$1" "$2" < /dev/null | tr -d '\r' > "$WORK/console"
}
