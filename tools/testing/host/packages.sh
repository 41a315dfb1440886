# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034
# For the suites that install us, with the real dkms, in a throwaway root.

# shellcheck source=tools/testing/host/root.sh
. "$TESTING/host/root.sh"

ARCH=$(dpkg --print-architecture)
APT="apt-get -y --no-install-recommends"
MODULES=$(grep -c '^obj-' "$TOP/drivers/Makefile")

# has_modules KERNEL COUNT: that many of ours are installed, and known to modprobe.
has_modules() {
	is "$(find "$ROOT"/lib/modules/"$1"*/ -name 'tm16*.ko*' | wc -l)" "$2" "modules of $1"
	is "$(cat "$ROOT"/lib/modules/"$1"*/modules.dep | grep -c '^[^:]*tm16')" "$2" "modules.dep"
}

said() {
	passes grep -q -e "$1" "$WORK/said"
}

# does COMMAND: it succeeds in the root, and "said" can look at its output.
does() {
	passes inside "$1"
	tr -d '\r' < "$WORK/output" > "$WORK/said"
}

# fails COMMAND: as "does", for one that must fail.
fails() {
	does "if ($1); then exit 1; fi"
}

nothing_is_left() {
	is "$(cd "$ROOT" && find . -path ./clone -prune -o -iname '*tm16*' -printf '%p ')" ""
	is "$(grep -c tm16 "$ROOT/etc/group")" 0
}

# make_packages: today's, into $WORK/debs.
make_packages() {
	mkdir "$WORK/debs"
	(
		lock "$BUILD/deb.lock"
		rm -f "$BUILD"/tm16xx-*.deb
		quietly make -C "$TOP" deb && cp "$BUILD"/tm16xx-*.deb "$WORK/debs"
	)
	is $? 0 "the status of make deb"
}

# make_dkms_root: with a clone and the packages in /clone. Nothing boots here, so the
# initramfs and all but one of the kernels' modules are left out.
make_dkms_root() {
	make_root --variant=apt --include=dkms,tiny-initramfs,device-tree-compiler \
		--dpkgopt='path-exclude=/lib/modules/*/kernel/*' \
		--dpkgopt='path-exclude=/usr/share/doc/*' \
		--dpkgopt='path-include=/lib/modules/*/kernel/drivers/input/evdev.*'
	rm "$ROOT"/etc/kernel/postinst.d/*initramfs*
	does "apt-get update"
	mkdir "$ROOT/clone"
	(cd "$TOP" && cp -R Makefile Kbuild dkms.conf drivers dt-bindings tools "$ROOT/clone")
	cp "$WORK"/debs/* "$ROOT/clone"
}
