# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# A tree with the real scripts that run and judge tests, but with nothing to build or boot.
# A guest's suite is a script that prints its console. $WORK/ran lists what was built and run.

MOCK=$WORK/tree/tools/testing
mkdir -p "$MOCK/host" "$MOCK/guest" "$MOCK/suites"
cd "$WORK/tree" || exit
mkdir Documentation drivers dt-bindings
touch Kbuild dkms.conf README.md
cp "$TOP/Makefile" .
(cd "$TESTING" && cp --parents run-tests run-suite common.sh plan.sh verdict.sh guest/ktap.sh \
	host/lib.sh host/mutants "$MOCK")
export RAN="$WORK/ran" MOCK_STATE="$WORK"
# Those of the run that this suite is a part of
unset ONLY AFRESH SEED GUEST_ENV TIMEOUT

# mock FILE < SCRIPT
mock() {
	{ echo '#!/bin/sh' && cat; } > "$MOCK/$1"
	chmod +x "$MOCK/$1"
}

mock build-guest << 'END'
echo "build:$1" >> "$RAN"
mkdir -p ".build/$1"
! grep -rqs 'does not compile' drivers
END

mock boot << 'END'
echo "$1/${3%.sh}" >> "$RAN"
exec "tools/testing/suites/$3"
END
