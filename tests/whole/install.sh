#!/usr/bin/env bash
# Clones the last commit, and runs `meson install` there: first of the core alone, where the other
# parts' libraries cannot be found, and then of everything.
. "$(dirname "$0")/installed.bash"
clone=$work/clone
build=$clone/build

make_clone() {
    local origin=$root
    # A tree that came as an archive has no repository yet.
    if ! git -C "$root" rev-parse --verify -q HEAD >/dev/null 2>&1 || [ ! -e "$root/.git" ]; then
        origin=$work/origin
        quietly git init "$origin"
        quietly git --git-dir "$origin/.git" -C "$root" --work-tree . add .
        quietly git -C "$origin" -c user.name=test -c user.email=test@waveform.invalid \
            -c commit.gpgsign=false commit -m Snapshot
    fi
    quietly git clone "file://$origin" "$clone"
}

# Installs for the default prefix, and moves the tree to the folder $1.
install_to() {
    quietly ninja -C "$build"
    quietly meson install -C "$build" --destdir "$work/stage"
    prefix=$work/$1
    mv "$work/stage/usr/local" "$prefix"
    libdir=$(dirname "$(find "$prefix" -name libwaveform.so.0)")
}

# Copies the pkg-config files of these modules, and of those that they require, into $work/core-pc.
copy_modules() {
    local module
    for module; do
        [ ! -e "$work/core-pc/$module.pc" ] || continue
        cp "$(pkg-config --variable pcfiledir "$module")/$module.pc" "$work/core-pc"
        copy_modules $(pkg-config --print-requires --print-requires-private "$module" | cut -d ' ' -f 1)
    done
}

set_up_core() {
    local module
    mkdir "$work/core-pc"
    copy_modules gobject-2.0 libxml-2.0 jansson
    local -x PKG_CONFIG_LIBDIR=$work/core-pc PKG_CONFIG_PATH=
    for module in gtk4 plplot libserialport cairo; do
        ! pkg-config --exists $module || fail "$module should be out of reach"
    done
    quietly meson setup "$build" "$clone" -Dtests=false -Dapp=false -Dplot=false -Dbridge=false
}

check_core() {
    local binary needed status=0
    expect_same "what is built" "$(binaries | sed 's|.*/||' | sort | xargs)" "libwaveform.so.$(version) waveform"
    for binary in $(binaries); do
        needed=$(dynamic_entries NEEDED "$binary" |
            grep -Ev '^(lib(waveform|glib-2.0|gobject-2.0|xml2|jansson|m|c)\.so|ld-)' || true)
        expect_same "what else $binary needs" "$needed" ""
    done
    expect_same "the commands" "$(commands | xargs)" "convert info check diff explain retarget scan new controllers"
    [[ $(as_user waveform --help) == *"Left out of this build: plot, ports, trial,"* ]] ||
        fail "the help does not say what is left out"
    as_user waveform plot set.xml -o set.png 2>refusal || status=$?
    expect_same "the status of a command that is left out" $status 2
    quietly grep -F 'this build leaves "plot" out; for that, build with -Dplot=true' refusal
    check_self_contained
    check_man_page
    check_conversion
    check_core_library
}

check_missing_part() {
    local status=0
    rm "$prefix/libexec/waveform/waveform-plot"
    as_user waveform plot --help 2>refusal || status=$?
    expect_same "the status of a command whose program is lost" $status 1
    quietly grep -F "cannot run $prefix/libexec/waveform/waveform-plot: No such file" refusal
}

make_clone
set_up_core
install_to core
check_core

quietly meson setup --reconfigure "$build" "$clone" -Dapp=true -Dplot=true -Dbridge=true -Dintrospection=enabled
install_to everything
rm -rf "$build" "$work/core" "$work"/job/*
check_everything "$clone"
check_missing_part
