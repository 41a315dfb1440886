# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# What a suite's output says.

# ran_to_its_end FILE: a suite that crashed or hung has no plan line, or one that does not add up.
ran_to_its_end() {
	ktap_cases=$(grep -cE '^(not )?ok ' "$1") && grep -qx "1\.\.$ktap_cases" "$1"
}

has_failed_case() {
	grep -q '^not ok ' "$1"
}

# kernel_report CONSOLE: prints the first line of an oops, a warning or a checker's report.
kernel_report() {
	grep -E '^(\[[ 0-9.]*\] )?(Internal error: |Unable to handle |BUG: |WARNING: |UBSAN: )' "$1" |
		grep -v -m 1 lockup
}

# missing_command CONSOLE: prints the shell's first complaint of one. A case that needs
# a missing command may compare nothing with nothing, and pass.
missing_command() {
	grep -a -m 1 ': line [0-9]*: .*: not found$' "$1"
}
