# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Reading plans. A plan's line is "KERNEL SUITE...", where the kernel may be "host";
# "#needs PACKAGE..."; or "#group NAME SUITE...". A job is "KERNEL SUITE[:PART]".

# mutants: the rows of the list.
mutants() {
	grep -v -e '^#' -e '^$' "$TESTING/host/mutants.list"
}

# mutant_parts: the folders of drivers/ and tools/ that have mutants.
mutant_parts() {
	mutants | cut -d'~' -f2 | cut -d/ -f2 | awk '!seen[$0]++'
}

# list_jobs PLAN...: each job once. "boards" and "mutants" stand for a job for each part.
list_jobs() {
	grep -hv '^#' "$@" | while read -r where words; do
		for word in $words; do
			case $word in
			boards) boards | sed "s/^/$where boards:/" ;;
			mutants) mutant_parts | sed "s/^/$where mutants:/" ;;
			*) echo "$where $word" ;;
			esac
		done
	done | awk '!seen[$0]++'
}

# plan_lines WORD PLAN...: the rest of each line that starts with #WORD.
plan_lines() {
	plan_word=$1
	shift
	sed -n "s/^#$plan_word //p" "$@"
}

# jobs_named NAME PLAN...: those of a kernel, a group or a suite, or KERNEL/SUITE.
jobs_named() {
	job_name=$1
	shift
	members=$(plan_lines group "$@" |
		awk -v name="$job_name" '$1 == name "" { $1 = ""; printf "%s", $0 }')
	list_jobs "$@" | awk -v name="$job_name" -v members="$members " '{
		suite = $2
		sub(/:.*/, "", suite)
		names = " " $1 " " $2 " " suite " " $1 "/" $2 " " $1 "/" suite " "
		if (index(names, " " name " ") || index(members, " " suite " "))
			print
	}'
}

# list_names PLAN...: what jobs_named takes, for a person.
list_names() {
	{
		echo "Kernels: $(list_jobs "$@" | cut -d' ' -f1 | sort -u | xargs)"
		echo "Groups: $(plan_lines group "$@" | cut -d' ' -f1 | xargs)"
		echo "Suites: $(list_jobs "$@" | sed 's/.* //; s/:.*//' | sort -u | xargs)"
		echo "KERNEL/SUITE is one suite on one kernel."
	} | fold -s | sed 's/ $//'
}
