# Sourced by scripts/fuzz and tests/whole/fuzz.sh, with $root set.
folder=$root/build-fuzz
targets=(xml image records listing dump source readings firmware host)

export WAVEFORM_SOURCE=$root G_SLICE=always-malloc LC_ALL=C.UTF-8
export ASAN_OPTIONS=${ASAN_OPTIONS-malloc_context_size=8:quarantine_size_mb=32}
export UBSAN_OPTIONS=${UBSAN_OPTIONS-print_stacktrace=1}

build_fuzzers() {
    local log compiler=clang
    ! command -v ccache >/dev/null || compiler="ccache clang"
    if ! log=$({ [ -f "$folder/build.ninja" ] ||
        CC=$compiler meson setup "$folder" "$root" --werror -Dfuzzers=true -Dapp=false \
            -Dintrospection=disabled -Ddefault_library=static -Db_sanitize=address,undefined \
            -Db_lundef=false -Doptimization=1 \
            -Dc_args='-fsanitize=fuzzer-no-link -fno-sanitize-recover=undefined'; } 2>&1 &&
        ninja -C "$folder" fuzzers 2>&1); then
        echo "$log" >&2
        return 1
    fi
}

# Gives the target $1 its seeds in the folder $2, and sets $fuzzer to the command that runs it.
prepare_target() {
    local dictionary=$root/tests/fuzz/dictionaries/$1.dict
    mkdir -p "$2/seeds" "$2/corpus"
    fuzzer=(env "TMPDIR=$2" "$folder/tests/fuzz/fuzz-$1")
    "${fuzzer[@]}" --sow="$2/seeds"
    fuzzer+=(-artifact_prefix="$2/" -rss_limit_mb=1024 -malloc_limit_mb=256 -timeout=120
        -report_slow_units=60 -print_final_stats=1)
    [ ! -f "$dictionary" ] || fuzzer+=(-dict="$dictionary")
    fuzzer+=("$2/corpus" "$2/seeds")
}

# Shows why the target $1 stopped, from its log $2.
report_fault() {
    grep -v '^#[0-9]*[[:space:]]\(NEW\|REDUCE\|pulse\)\|NEW_FUNC' "$2" | tail -n 60 >&2
    echo "The $1 target found a fault; the whole log is $2" >&2
}
