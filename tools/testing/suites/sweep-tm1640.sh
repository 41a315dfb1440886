# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# The TM1640 on all wires and pins.

# shellcheck source=tools/testing/guest/sweep.sh
. ./sweep.sh

sweep tm1640
finish
