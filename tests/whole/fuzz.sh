#!/usr/bin/env bash
# A short run of each fuzz target from its seeds, with a fixed random seed and count of runs.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/tests/fuzz/common.sh"

# Each takes about as long as the others.
declare -A runs=([xml]=20000 [image]=2000 [records]=15000 [listing]=10000 [dump]=10000
    [source]=6000 [readings]=10000 [firmware]=100000 [host]=2000)

build_fuzzers
rm -rf "$folder/short"
for target in "${targets[@]}"; do
    work=$folder/short/$target
    prepare_target "$target" "$work"
    if ! "${fuzzer[@]}" -seed=1 -runs="${runs[$target]}" -reload=0 >"$work/log" 2>&1; then
        report_fault "$target" "$work/log"
        exit 1
    fi
done
rm -rf "$folder/short"
