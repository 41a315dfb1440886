# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Builds as DKMS would, for the current test kernel, without DKMS.

# stage_source DIR: the files that are installed in /usr/src.
stage_source() {
	"$TOP/tools/packaging/stage" dkms "$1.staged" /usr
	mv "$1.staged"/usr/src/tm16xx-* "$1"
	rm -r "$1.staged"
}

# make_like_dkms DIR [ARGUMENT...]: runs the command of dkms.conf in DIR, with one job.
make_like_dkms() (
	cd "$1" || exit
	shift
	# shellcheck disable=SC2016
	command=$(kernel_source_dir=$KERNEL_DIR/build bash -c '. ./dkms.conf; echo "${MAKE[0]}"')
	$command -s ARCH="$KARCH" CROSS_COMPILE="$CROSS" "$@"
)
