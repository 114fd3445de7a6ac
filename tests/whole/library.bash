# Builds the public libraries with their introspection data and reference, and installs them
# under $prefix. The script that sources this works in $work.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/scripts/common.sh"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C.UTF-8
cd "$work"

fail() {
    echo "${0##*/}: $*" >&2
    exit 1
}

quietly() {
    "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "this failed: $*"; }
}

prefix=$root/build-library/installed
build "$root/build-library" --werror --buildtype=debug --prefix="$prefix" --libdir=lib \
    -Dtests=false -Dink=false -Dintrospection=enabled -Dreference=enabled
rm -rf "$prefix"
quietly meson install -C "$root/build-library" --no-rebuild
