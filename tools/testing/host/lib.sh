# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What the suites that run on the host share. They end with "plan".

TESTING=$(dirname "$0")/..
# shellcheck source=tools/testing/common.sh
. "$TESTING/common.sh"
# shellcheck source=tools/testing/guest/ktap.sh
. "$TESTING/guest/ktap.sh"
# shellcheck source=tools/testing/verdict.sh
. "$TESTING/verdict.sh"
set +e

WORK=$(mktemp -d "$BUILD/host.XXXXXX")
trap 'rm -rf --one-file-system "$WORK"' EXIT
trap 'exit 1' INT TERM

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

GUEST_STOPPED="the guest did not run to its end"

# guest_passes TREE SCRIPT: the script is a suite, and all its cases pass.
guest_passes() {
	in_guest "$@"
	ran_to_its_end "$WORK/console" || fail "$GUEST_STOPPED"
	is "$(missing_command "$WORK/console")" "" "a missing command"
	grep -E '^(# |not ok )' "$WORK/console" | sed 's/^not/# not/'
	is "1..$(grep -c '^ok ' "$WORK/console")" "$(grep '^1\.\.' "$WORK/console")" "the guest's cases"
}

# install_ctl: builds tm16xxctl for the host, with the sanitizers, and puts it on the PATH.
# It takes ./sysroot for the running system, and so cannot reach this machine's /sys and /run.
# Suites share that copy, so a file that is up to date must not be replaced under them.
install_ctl() {
	need make gcc libfdt-dev device-tree-compiler
	flock "$BUILD/ctl.lock" make -s -C "$TOP/tools/tm16xxctl" O="$BUILD/ctl" \
		PREFIX="$BUILD/ctl/prefix" CPPFLAGS='-DSYSTEM_ROOT=\"sysroot\"' \
		CFLAGS="-g -O1 -Werror -fsanitize=address,undefined -fno-sanitize-recover=all" \
		INSTALL="install --compare" install || exit
	PATH=$BUILD/ctl/prefix/bin:$PATH
	# It is short-lived, and leaves freeing to exit(). 99 is none of its own statuses.
	export ASAN_OPTIONS=detect_leaks=0:exitcode=99 UBSAN_OPTIONS=exitcode=99
}

# compile SOURCE BLOB: a tree or overlay, with the test trees' includes.
compile() {
	cpp -nostdinc -undef -x assembler-with-cpp -I "$CACHE/source/include" \
		-I "$TESTING/boards" "$1" | dtc -q -@ -o "$2"
}
