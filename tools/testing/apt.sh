# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Fetches Debian packages of any suite and architecture into the cache, from the
# machine's own mirror and without touching the machine's apt state.

KEYRING=/usr/share/keyrings/debian-archive-keyring.gpg

# mirror LABEL: the address of the archive with that label in the machine's set-up.
mirror() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | head -n 1 | grep .
}

# sources SUITE: prints a sources.list.
sources() {
	if ! mirror Debian > /dev/null; then
		sudo=
		[ "$(id -u)" = 0 ] || sudo=sudo
		quietly $sudo apt-get update
	fi
	main=$(mirror Debian) || die "this machine's apt set-up names no Debian mirror"
	echo "deb [signed-by=$KEYRING] $main $1 main"
	case $1 in *-backports) return ;; esac
	security=$(mirror Debian-Security) || security=${main%/}-security
	echo "deb [signed-by=$KEYRING] $security $1-security main"
}

# use_archive SUITE ARCHITECTURE: selects what the functions below work on.
use_archive() {
	APT_DIR=$CACHE/apt/$1-$2
	APT_ARCH=$2
	mkdir -p "$APT_DIR/lists/partial"
	(
		lock "$APT_DIR/update.lock"
		[ -z "$(find "$APT_DIR" -name updated -mmin -600)" ] || exit 0
		sources "$1" > "$APT_DIR/sources.list"
		: > "$APT_DIR/status"
		quietly private apt-get update --error-on=any
		touch "$APT_DIR/updated"
	)
}

private() {
	apt_tool=$1
	shift
	"$apt_tool" -o APT::Architecture="$APT_ARCH" -o APT::Architectures="$APT_ARCH" \
		-o Dir::State::Lists="$APT_DIR/lists" -o Dir::State::status="$APT_DIR/status" \
		-o Dir::Cache="$APT_DIR" -o Dir::Etc::SourceList="$APT_DIR/sources.list" \
		-o Dir::Etc::SourceParts=/dev/null -o Acquire::Languages=none \
		-o Acquire::Retries=3 "$@"
}

# dependency PACKAGE PATTERN: the package's first dependency that matches.
dependency() {
	private apt-cache depends "$1" | sed -n 's/^.*Depends: //p' | grep -m 1 -e "$2" ||
		die "$1 depends on nothing like $2"
}

# unpack PACKAGE DIR [PATTERN...]: extracts the package, or its matching files.
unpack() (
	mkdir -p "$2"
	download=$(mktemp -d "$APT_DIR/download.XXXXXX")
	trap 'rm -rf "$download"' EXIT
	cd "$download" || exit
	quietly private apt-get download "$1"
	into=$2
	shift 2
	dpkg-deb --fsys-tarfile ./*.deb | tar -x -C "$into" --no-same-owner --wildcards "$@"
)
