# Checks of an installed tree. The script that sources this sets $prefix and $libdir, and
# may add to $environment. It works in $work, which is outside the checkout.
. "$(dirname "$0")/common.bash"
trap 'echo "${0##*/}: line $LINENO of ${BASH_SOURCE[0]##*/} failed: $BASH_COMMAND" >&2' ERR
set -E
environment=()
mkdir "$work/home" "$work/job"
cd "$work/job"

# As one who has only the installed tree.
as_user() {
    env -i HOME="$work/home" PATH="$prefix/bin:/usr/bin:/bin" LC_ALL=C.UTF-8 "${environment[@]}" "$@"
}

expect_files() {
    local file
    for file; do [ -s "$file" ] || fail "there is no $file"; done
}

expect_same() {
    [ "$2" = "$3" ] || fail "$1 is \"$2\", and should be \"$3\""
}

binaries() {
    find "$prefix/bin" "$prefix/libexec" "$libdir" -type f \
        \( -name 'waveform*' -perm -u+x -o -name '*.so*' \) 2>/dev/null || true
}

dynamic_entries() {
    readelf -d "$2" | sed -n "s/.*($1).*\[\(.*\)\]/\1/p"
}

commands() {
    as_user waveform --help | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p'
}

# The long options in the help of the program $1, or of its command $2.
options() {
    as_user "$@" --help | sed -En 's/^  (-., )?(--[a-z-]+).*/\2/p'
}

# $1 is the source tree that was installed.
check_files() {
    local name share=$prefix/share doc=$prefix/share/doc/waveform
    expect_same bin/ "$(ls "$prefix/bin" | xargs)" "waveform waveform-editor"
    expect_same libexec/waveform/ "$(ls "$prefix/libexec/waveform" | xargs)" \
        "waveform-bridge waveform-ink waveform-plot"
    for name in waveform waveform-plot waveform-bridge; do
        expect_files "$libdir/lib$name".so{,.0,".$(version)"} "$prefix/include/waveform-0/$name.h"
        expect_same "the soname" "$(dynamic_entries SONAME "$libdir/lib$name.so")" "lib$name.so.0"
    done
    expect_same "what is installed of the private library" \
        "$(find "$prefix" -ipath '*/include/*ink*' -o -name '*ink.pc' -o -name 'lib*ink*')" \
        "$libdir/waveform/libwaveform-ink.so"
    for name in Waveform WaveformPlot WaveformBridge; do
        expect_files "$libdir/girepository-1.0/$name-0.typelib" "$share/gir-1.0/$name-0.gir"
    done
    expect_files "$doc/README.md" "$share/icons/hicolor/scalable/apps/org.waveform.Editor.svg" \
        "$share/waveform/firmware/waveform-bridge/waveform-bridge.ino"
    quietly diff -r "$1/firmware/waveform-bridge" "$share/waveform/firmware/waveform-bridge"
    quietly diff -r "$1/samples" "$share/waveform/samples"
    quietly diff -r "$1/docs" "$doc/docs"
    quietly diff -r "$1/examples" "$doc/examples"
    for name in $(sed 's/#.*//' "$1/po/LINGUAS"); do
        expect_files "$share/locale/$name/LC_MESSAGES/waveform.mo"
    done
}

version() {
    as_user waveform --version | cut -d ' ' -f 2
}

check_self_contained() {
    local binary strays
    for binary in $(binaries); do
        strays=$(as_user ldd "$binary" | grep 'libwaveform\|not found' | grep -vF "=> $prefix/" || true)
        expect_same "what $binary loads from outside the tree" "$strays" ""
        strays=$(dynamic_entries 'R.*PATH' "$binary" | tr : '\n' | grep -v '^\$ORIGIN' || true)
        expect_same "the absolute run path of $binary" "$strays" ""
    done
}

check_desktop_data() {
    local desktop=$prefix/share/applications/org.waveform.Editor.desktop
    local metainfo=$prefix/share/metainfo/org.waveform.Editor.metainfo.xml
    expect_same "desktop-file-validate's output" "$(desktop-file-validate "$desktop" 2>&1)" ""
    quietly as_user appstreamcli validate --no-net "$metainfo"
    expect_same "AppStream's version" "$(xmllint --xpath 'string(//release/@version)' "$metainfo")" "$(version)"
    check_mime_types "$desktop"
}

expect_type() {
    local type
    type=$(as_user XDG_DATA_DIRS="$work/data:/usr/share" gio info -a standard::content-type "$1" |
        sed -n 's/.*standard::content-type: //p')
    expect_same "the type of $1" "$type" "$2"
}

check_mime_types() {
    local sample set=application/x-waveform-set+xml listing=text/x-waveform-listing
    mkdir -p "$work/data/mime"
    cp -r "$prefix/share/mime/packages" "$work/data/mime"
    expect_same "update-mime-database's output" \
        "$(as_user XDG_DATA_DIRS="$work/data" update-mime-database "$work/data/mime" 2>&1)" ""
    for sample in "$prefix"/share/waveform/samples/*.xml; do expect_type "$sample" $set; done
    tail -n +2 "$sample" >bare.xml
    (printf '\xef\xbb\xbf<!-- Mine -->\r\n' && cat bare.xml) >windows.xml
    printf '<?xml version="1.0"?>\n<other/>\n' >other.xml
    echo 'controller = uc8176' >band.regs
    expect_type bare.xml $set
    expect_type windows.xml $set
    expect_type other.xml application/xml
    expect_type band.regs $listing
    quietly grep -Fx "MimeType=$set;$listing;" "$1"
}

# Prints the page $2 of section $1.
read_man_page() {
    as_user MANPATH="$prefix/share/man" MANWIDTH=80 man --warnings=w "$1" "$2" 2>"$work/log"
    expect_same "man's output on $2" "$(cat "$work/log")" ""
}

check_man_page() {
    local page command section shared option
    page=$(read_man_page 1 waveform)
    shared=$(sed -n '/^INPUT OPTIONS/,/^COMMANDS/p' <<<"$page")
    for command in $(commands); do
        section=$(awk -v name="$command" '/^(   )?[^ ]/ { inside = $0 == "   " name } inside' <<<"$page")
        [[ $section == *"waveform $command"* ]] || fail "waveform(1) lacks $command"
        [[ $(tr -s ' \n' ' ' <<<"$section") != *"input options too"* ]] || section+=$'\n'$shared
        for option in $(options waveform "$command" | grep -vx -e --help); do
            grep -Eq -e "^ {7}(-., )?$option([= ]|$)" <<<"$section" ||
                fail "waveform(1) lacks $command $option"
        done
    done
    read_man_page 5 waveform-set | sed -n '/^EXAMPLES/,/<\/waveform-set>/{ /^ *</p; }' >example.xml
    quietly as_user waveform info example.xml
}

check_editor_man_page() {
    local page option
    page=$(read_man_page 1 waveform-editor)
    for option in $(options waveform-editor | grep -v -e --help-); do
        [[ $page == *"$option"* ]] || fail "waveform-editor(1) lacks $option"
    done
}

check_completion() {
    quietly as_user python3 "$root/tests/whole/completion.py" "$prefix" "$1"
}

# Makes OTP images and C tables of the samples, and reads them back.
check_conversion() {
    local samples=$prefix/share/waveform/samples sample name
    quietly xmllint --noout --schema "$prefix/share/waveform/waveform-set.xsd" "$samples"/*.xml
    mapfile -t with_images < <(grep -L 'controller="ist7163"' "$samples"/*.xml)
    quietly as_user waveform convert "${with_images[@]}" -d otp --to otp
    quietly as_user waveform convert "$samples" -d c --to c
    for sample in "${with_images[@]}"; do
        name=$(basename "$sample" .xml)
        quietly as_user waveform diff "$sample" "otp/$name.bin" \
            --panel "$(xmllint --xpath 'string(/*/@panel)' "$sample")" \
            $(xmllint --xpath 'concat(substring("--mode=", 1, 7 * count(/*/@mode)), /*/@mode)' "$sample")
        quietly cc -fsyntax-only -x c "c/$name.h"
    done
}

expect_png() {
    expect_same "the start of $1" "$(head -c 4 "$1" | tail -c 3)" PNG
}

check_main_job() {
    local sample samples=$prefix/share/waveform/samples
    check_conversion
    quietly as_user waveform plot "${with_images[@]}" -d plots --to png
    for sample in "${with_images[@]}"; do expect_png "plots/$(basename "$sample" .xml).png"; done
    quietly as_user waveform trial "$samples/gdem0122t61-partial.xml" --port virtual \
        --snapshot screen.png --write-table readings.csv
    expect_png screen.png
    as_user waveform ghost readings.csv --json >ghost.json
    quietly grep '"ghosting"' ghost.json
}

# The window takes the file's name only once the file has been read.
check_editor() {
    quietly as_user GDK_BACKEND=x11 GSK_RENDERER=cairo GTK_A11Y=none GSETTINGS_BACKEND=memory \
        DBUS_SESSION_BUS_ADDRESS=disabled: G_DEBUG=fatal-criticals xvfb-run -a bash -c '
            waveform-editor "$1" &
            trap "kill $!; wait" EXIT
            timeout 120 xdotool search --sync --onlyvisible --name gdew042z15-full && kill -0 $!' \
        - "$prefix/share/waveform/samples/gdew042z15-full.xml"
}

# Builds and runs a program that includes $1.h, and succeeds if the expression $2 is true.
check_pkg_config() {
    local flags
    # The files name the prefix that they were made for, and this tree has been moved.
    mkdir -p pc
    cp "$libdir"/pkgconfig/*.pc pc
    sed -i "s|^prefix=.*|prefix=$prefix|" pc/*.pc
    flags=$(as_user PKG_CONFIG_PATH=pc pkg-config --cflags --libs "$1 = $(version)")
    printf '#include <%s.h>\nint main (void) { return !(%s); }\n' "$1" "$2" >"$1.c"
    quietly as_user cc -Wall -Werror "$1.c" -o "$1" $flags -Wl,-rpath,"$libdir"
    quietly as_user "./$1"
}

check_core_library() {
    check_pkg_config waveform 'wf_controller_find ("uc8176", NULL) != NULL'
}

check_libraries() {
    check_core_library
    check_pkg_config waveform-plot 'wf_plot_new () != NULL'
    check_pkg_config waveform-bridge 'wf_pattern_new ("ghosting", NULL) != NULL'
    quietly as_user GI_TYPELIB_PATH="$libdir/girepository-1.0" LD_LIBRARY_PATH="$libdir" /usr/bin/python3 -c '
import gi
for namespace in "Waveform", "WaveformPlot", "WaveformBridge":
    gi.require_version(namespace, "0")
from gi.repository import Waveform, WaveformBridge, WaveformPlot
assert Waveform.Controller.find("UC8176").get_id() == "uc8176"'
}

# $1 is the source tree that was installed.
check_everything() {
    check_files "$1"
    check_self_contained
    check_desktop_data
    check_man_page
    check_editor_man_page
    check_completion "$1"
    check_main_job
    check_editor
    check_libraries
}
