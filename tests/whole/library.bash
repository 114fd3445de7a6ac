# Builds the public libraries with their introspection data and reference, and installs them
# under $prefix. The script that sources this works in $work.
. "$(dirname "$0")/common.bash"
. "$root/scripts/common.sh"
cd "$work"

prefix=$root/build-library/installed
build "$root/build-library" --werror --buildtype=debug --prefix="$prefix" --libdir=lib \
    -Dtests=false -Dink=false -Dintrospection=enabled -Dreference=enabled
rm -rf "$prefix"
quietly meson install -C "$root/build-library" --no-rebuild
