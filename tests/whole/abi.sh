#!/usr/bin/env bash
# Fails if a program or binding made for an earlier release would break.
# With `record RELEASE`, writes the records of a new one instead.
. "$(dirname "$0")/library.bash"
export WAVEFORM_GIR=$prefix/share/gir-1.0
include=$prefix/include/waveform-0

# The exported symbols, and the types that the installed headers define.
dump() {
    abidw --headers-dir "$include" --drop-private-types --exported-interfaces-only \
        --no-corpus-path --no-comp-dir-path --no-show-locs --no-elf-needed --no-architecture \
        --type-id-style hash "$prefix/lib/lib$1.so"
}

for name in waveform waveform-plot waveform-bridge; do
    headers=("$include/$name.h")
    [ $name != waveform ] || headers=("$include"/waveform/*.h)
    sed -En 's/^WF_API [^(]*\b(wf_\w+) \(.*/\1/p' "${headers[@]}" | sort >declared
    nm -D --defined-only "$prefix/lib/lib$name.so" | sed -En 's/.* (\w+)@@WAVEFORM_[0-9].*/\1/p' |
        sort >versioned
    diff declared versioned >&2 || fail "abi/lib$name.map must list what the public headers declare"

    dump $name >$name.abi
    if [ "${1:-}" = record ]; then
        cp $name.abi "$root/tests/release/$2/lib$name.abi"
    elif [ "$(getconf LONG_BIT)" = 64 ]; then
        for recorded in "$root"/tests/release/*/lib$name.abi; do
            quietly abidiff --no-added-syms --suppressions "$root/abi/private.abignore" \
                "$recorded" $name.abi
        done
    else
        echo "The ABI of lib$name was recorded on 64 bits, and is not compared here." >&2
    fi
done

if [ "${1:-}" = record ]; then
    "$root/tests/release/facts.py" record "$2" bindings
else
    quietly "$root/tests/release/facts.py" check bindings
fi
