#!/usr/bin/env bash
# Builds the Debian packages, unpacks them outside the checkout, and uses what they hold.
. "$(dirname "$0")/installed.bash"

check_dependencies() {
    local package name pinned
    for package in "$work"/debs/*.deb; do
        expect_same "the version of ${package##*/}" "$(dpkg-deb -f "$package" Version)" "$(version)"
        pinned=$(dpkg-deb -f "$package" Depends | tr , '\n')
        for name in $(grep -o '[^ ]*waveform[^ ]*' <<<"$pinned" || true); do
            [[ $pinned == *"$name (= $(version))"* ]] ||
                fail "${package##*/} needs the exact version of $name, as they share private symbols"
        done
    done
}

# The system finds the public libraries, so only the private one needs a run path.
check_run_paths() {
    local binary wanted
    for binary in $(binaries); do
        wanted=
        if [[ $(dynamic_entries NEEDED "$binary") == *libwaveform-ink* ]]; then
            wanted=\$ORIGIN/$(realpath --relative-to "${binary%/*}" "$libdir/waveform")
        fi
        expect_same "the run path of $binary" "$(dynamic_entries 'R.*PATH' "$binary")" "$wanted"
    done
}

# With these in place, scripts/package installs nothing.
quietly dpkg-checkbuilddeps "$root/debian/control"
quietly "$root/scripts/package" "$work/debs"
for package in "$work"/debs/*.deb; do dpkg-deb -x "$package" "$work/root"; done

prefix=$work/root/usr
libdir=$prefix/lib/$(dpkg-architecture -q DEB_HOST_MULTIARCH)
environment=(LD_LIBRARY_PATH="$libdir")

check_everything "$root"
expect_files "$prefix"/share/doc/waveform/reference/*/index.html
check_dependencies
check_run_paths
quietly as_user lintian --allow-root --fail-on error,warning "$work"/debs/*.deb
