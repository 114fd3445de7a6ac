#!/usr/bin/env bash
# Builds and runs everything in examples/, as its README says.
. "$(dirname "$0")/library.bash"
cp -r "$root/examples/." .
sample=$root/samples/gdew042z15-full.xml
"$prefix/bin/waveform" convert "$sample" -o expected.bin --quiet

check_set_to_otp() {
    rm -f image.bin
    quietly "$1" "$sample" image.bin
    quietly cmp image.bin expected.bin
    sed '0,/frames="[0-9]*"/s//frames="256"/' "$sample" >bad.xml
    ! "$1" bad.xml bad.bin 2>message || fail "$1 took a phase of 256 frames"
    quietly grep -E '^bad.xml:[0-9]+: error: .*255' message
    [ ! -e bad.bin ] || fail "$1 wrote an image of a bad set"
}

# As a subproject, before the installed library can be found.
mkdir c/subprojects
ln -s "$root" c/subprojects/waveform
quietly meson setup c/inside c --force-fallback-for=waveform --buildtype=plain
quietly ninja -C c/inside set-to-otp
check_set_to_otp c/inside/set-to-otp

export PATH=$prefix/bin:$PATH PKG_CONFIG_PATH=$prefix/lib/pkgconfig LD_LIBRARY_PATH=$prefix/lib
export GI_TYPELIB_PATH=$prefix/lib/girepository-1.0

quietly cc -Wall -Wextra -Werror c/set-to-otp.c $(pkg-config --cflags --libs waveform) -o set-to-otp
check_set_to_otp ./set-to-otp
quietly meson setup c/outside c --wrap-mode=nofallback
quietly ninja -C c/outside
check_set_to_otp c/outside/set-to-otp

for header in waveform waveform-plot waveform-bridge; do
    for compiler in 'cc -x c -std=c99' 'c++ -x c++ -std=c++11'; do
        quietly $compiler -Wall -Wextra -Werror -fsyntax-only $(pkg-config --cflags $header) - \
            <<<"#include <$header.h>"
    done
done

python/add_passes.py "$root/samples/gdem0122t61-partial.xml" longer.xml >changes 2>/dev/null
quietly grep -F 'band 0, all LUTs, group 0: repeat 1 -> 2' changes
quietly grep -F 'repeat="2"' longer.xml
python/try_set.py "$sample" virtual plot.svg >times
quietly grep -E '^band 2, refresh 1: [0-9]+ ms$' times
quietly xmllint --noout plot.svg
quietly env MALLOC_PERTURB_=165 G_SLICE=always-malloc G_DEBUG=fatal-criticals \
    /usr/bin/python3 "$root/tests/whole/bindings.py" "$root/samples"

# Each build must send the set's bytes, and follow a change of the set.
check_firmware() {
    local program=$1 frames
    shift
    for frames in 11 12; do
        sed -i "/<lut name=\"kw\">/,/<\/group>/s/frames=\"[0-9]*\"/frames=\"$frames\"/" firmware/refresh.xml
        quietly "$@"
        "$program" >sent.regs
        quietly grep -F "22: 60 $(printf '%02X %02X' $frames $frames)" sent.regs
        quietly waveform diff sent.regs firmware/refresh.xml --controller uc8176 --mode kw
    done
}
quietly meson setup firmware/by-meson firmware
check_firmware firmware/by-meson/firmware ninja -C firmware/by-meson
quietly cmake -S firmware -B firmware/by-cmake
check_firmware firmware/by-cmake/firmware cmake --build firmware/by-cmake
check_firmware firmware/firmware make -C firmware

reference=$prefix/share/doc/waveform/reference
quietly grep -F wf_set_check "$reference"/Waveform/method.Set.check.html
quietly ls "$reference"/WaveformPlot/struct.Plot.html "$reference"/WaveformBridge/struct.Trial.html
! grep -rl --include='*.html' 'No description available' "$reference" >&2 ||
    fail "those pages lack a description"
