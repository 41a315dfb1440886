# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# For the suites that build with this machine's gcc for the kernel of a newer Debian.

# use_newer SUITE: sets $NEWER, which fetch-newer fills, and that kernel's $RELEASE.
use_newer() {
	passes "$TESTING/fetch-newer" "$1"
	NEWER=$CACHE/newer-$1
	RELEASE=$(cat "$NEWER/release")
	holds "$(sed -n 's/^CONFIG_GCC_VERSION=//p' "$NEWER/build/.config")" \
		-ge $((($(aarch64-linux-gnu-gcc -dumpversion) + 1) * 10000))
	like "$("$NEWER/build/scripts/mod/modpost" 2>&1)" "*GLIBC_* not found*"
}

# boot_with MODULE...: the guests from now on run that kernel, with these files as our modules.
boot_with() {
	rm -rf "$WORK/guest" "$WORK/sim"
	cp -R "$TOP/tools/sim" "$WORK"
	passes env -C "$WORK/sim" MAKEFLAGS="-j$JOBS KCFLAGS=-g0" \
		"$TOP/tools/packaging/run-kbuild" "$NEWER/build"

	passes "$TESTING/build-guest" 6.12
	mkdir "$WORK/guest"
	cpio --quiet -i -D "$WORK/guest" < "$BUILD/6.12/initramfs"
	rm -r "$WORK"/guest/lib/modules/*
	passes install -D -t "$WORK/guest/lib/modules/$RELEASE/updates" "$@" \
		"$WORK/sim/tm16xx-sim.ko" "$NEWER"/modules/*.ko
	passes depmod -b "$WORK/guest" "$RELEASE"
	export IMAGE="$NEWER/Image" INITRAMFS="$WORK/initramfs"
	(cd "$WORK/guest" && find . | cpio --quiet -o -H newc -R 0:0) > "$INITRAMFS"
}
