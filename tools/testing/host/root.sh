# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Throwaway Debian roots. Making one needs root.

# shellcheck source=tools/testing/apt.sh
. "$TESTING/apt.sh"

ROOT=$WORK/root

# make_root OPTION...: for mmdebstrap, which mounts things, in a namespace of its own.
make_root() {
	need mmdebstrap
	[ "$(id -u)" = 0 ] || die "needs root"
	sources bookworm > "$WORK/sources.list"
	passes unshare --mount mmdebstrap --quiet --dpkgopt=force-unsafe-io "$@" \
		bookworm "$ROOT" "$WORK/sources.list"
}

# inside COMMAND: a shell command in the root. Its mounts vanish with it.
inside() {
	# shellcheck disable=SC2016
	unshare --mount sh -ec 'mount --rbind /dev "$1/dev"; mount -t proc proc "$1/proc"
		exec chroot "$1" env -u TMPDIR DEBIAN_FRONTEND=noninteractive sh -ec "$2"' - "$ROOT" "$1"
}

# runs_kernel RELEASE: from now on, uname says so in the root.
runs_kernel() {
	echo "$1" > "$ROOT/etc/release"
	passes gcc -shared -fPIC -o "$ROOT/usr/lib/uname.so" "$TESTING/host/uname.c"
	echo /usr/lib/uname.so > "$ROOT/etc/ld.so.preload"
}

# with_root: the guests from now on have the root as /debian.
with_root() {
	mv "$ROOT" "$WORK/debian"
	export INITRAMFS="$WORK/initramfs"
	{
		cat "$BUILD/6.12/initramfs"
		(cd "$WORK" && find debian | cpio --quiet -o -H newc)
	} > "$INITRAMFS"
}
