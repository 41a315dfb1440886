# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The hardest of the common wires and pins. The suites sweep-* have all that lies between.

# shellcheck source=tools/testing/guest/settings.sh
. ./settings.sh

for chip in tm1637 tm1638 tm1640 tm1651; do
	t "$chip: 10 nF on a weak pin"
	works "$chip" alone 10000 ma=4 low=30 high=30

	t "$chip: 10 nF behind a level shifter"
	works "$chip" alone 10000 ma=8 shifter=1

	t "$chip: 10 nF on an expander"
	works "$chip" alone 10000 call=70000 turn=140000

	t "$chip: 1 nF on a Pi 5"
	works "$chip" alone 1000 call=1000 turn=3000

	t "$chip: a good module beside one with 10 nF, on a weak pin"
	works "$chip" shared 100 ma=4
done

finish
