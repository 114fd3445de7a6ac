#!/usr/bin/env bash
# Hostile inputs, under a cap of 512 MB: each is handled, or refused with a message that names the
# limit. The sanitizers need far more address space than that, so this has a plain build.
# Arguments name the kinds of input to try, instead of all.
set -euo pipefail
shopt -s lastpipe
root=$(cd "$(dirname "$0")/../.." && pwd)
. "$root/scripts/common.sh"
folder=$root/build-plain
export LC_ALL=C.UTF-8
MB=1000000 MIB=1048576 failed=0

build "$folder" --werror -Dapp=false -Dintrospection=disabled -Dtests=false
work=$(mktemp -d "$folder/limits-XXXXXX")
trap 'rm -rf "$work"' EXIT
cd "$work"

# The text $2, $1 times: each on its own line; all on one; or with its number in place of each &.
lines() { { yes -- "$2" 2>/dev/null || true; } | head -n "$1"; }
run() { lines "$1" "$2" | tr -d '\n'; }
numbered() { seq "$1" | LC_ALL=C sed "s/.*/$2/"; }

# expect STATUS WORDS ARGUMENT...: the command ends so, and says that, in a minute of processor time.
expect() {
    local status=0
    (ulimit -v 524288 -t 60 && exec "$folder/cli/waveform" "${@:3}") >/dev/null 2>messages || status=$?
    if [ "$status" != "$1" ] || { [ -n "$2" ] && ! grep -qF -- "$2" messages; }; then
        echo "waveform ${*:3}: expected status $1 and \"$2\", but got $status:" >&2
        tail -n 3 messages | cut -c 1-300 >&2
        failed=1
    fi
}
handles() { expect 0 '' "$@"; }
refuses() { expect 1 "$@"; }

# These take a file's name, and its content from a pipe.
is_refused() { cat >"$1" && refuses "$2" "${@:3}" "$1" && rm "$1"; }
is_scanned() { cat >"$1" && handles scan "$1" && handles scan --json "$1" && rm "$1"; }
is_usable() {
    cat >"$1"
    handles convert "$1" "${@:2}" -o saved.xml
    handles diff "$1" saved.xml "${@:2}"
    handles explain saved.xml
    handles info saved.xml --json
    for ending in $endings; do handles convert saved.xml -o "saved.$ending"; done
    rm -f "$1" saved.*
}

sample=$root/samples/gdew042z15-full.xml
set='<waveform-set version="1" controller="uc8176" mode="kw"'
band='<band vdh="11.0"/>'
end='</waveform-set>'

any_file() {
    truncate -s 1G huge.xml
    refuses '32 MiB' info huge.xml
    refuses '32 MiB' info /dev/zero
    refuses '32 MiB' scan /dev/zero
    refuses '32 MiB' info <(yes 2>/dev/null)
    handles info <(cat "$sample")
    refuses '4 MiB' ghost /dev/zero
    refuses '4 MiB' calibrate /dev/zero -o model.json
    refuses '64 KiB' simulate "$sample" --model /dev/zero
    refuses '32 MiB' trial "$sample" --port virtual --pattern /dev/zero
    rm huge.xml
}

xml() {
    echo "<!DOCTYPE a [<!ENTITY a \"&b;&b;\">]>$set name=\"&a;\"/>" | is_refused entity.xml DOCTYPE info
    { echo "$set>"; run $MB '<band>'; } | is_refused deep.xml 'cannot hold' info
    { echo "$set"; numbered $MB 'a&=""'; echo '/>'; } | is_refused wide.xml attributes info
    { echo "$set"; numbered $MB 'xmlns:a&="b"'; echo '/>'; } | is_refused names.xml attributes info
    { echo '<?xml version="1.0" encoding="UTF-7"?><a'; numbered $MB 'a&+AD0AIgAi-'; } |
        is_refused disguised.xml attributes info
    { echo '<?xml version="1.0" x?><a'; numbered $MB 'a&=""'; } | is_refused late.xml error info
    { echo "$set name=\""; run $((9 * MB)) a; echo '"/>'; } | is_refused name.xml '16 KiB' info
    { echo "$set>"; run $((4 * MB)) '<!---->'; } | is_refused comments.xml '1 MiB' info
    { echo "$set><note>"; run $((30 * MB)) '>'; echo '</note>'; } | is_refused note.xml '1 MiB' info
    { echo "$set>"; run $((4 * MB)) '<band/>'; } | is_refused bands.xml 'too many bands' info
    { echo "$set><band>"; run $MB '<register opcode="0x61"/>'; } | is_refused raw.xml 65536 info
    { echo "$set>"; run $((10 * MB)) '&a;'; } | is_refused errors.xml well-formed info

    endings='bin regs h py rs'
    { echo "$set>"; run 149000 '<!---->'; echo "$band$end"; } | is_usable comments.xml
    { echo "$set><note>"; run $((MB / 2)) '>'; lines 250000 a; echo "</note>$band$end"; } |
        is_usable note.xml
    { echo "$set>"; lines $((30 * MB)) ''; echo "$band$end"; } | is_usable blank.xml
    {
        echo '<waveform-set version="1" controller="ist7163"><image size="4194304">'
        numbered 700000 '<raw address="&">01<\/raw>'
        echo "</image>$end"
    } | endings='bin hex' is_usable pieces.xml
}

images() {
    local flash=(--controller uc8159)
    endings='bin hex srec dump'
    handles convert "$root/samples/gdew075t8-full.xml" -o flash.bin
    { cat flash.bin; run $((4 * MIB)) a; } | is_refused long.bin '4 MiB' info "${flash[@]}"
    { cat flash.bin; run $((4 * MIB / 5 - 6000)) abbbb | tr b '\377'; } | is_usable holes.bin "${flash[@]}"
    { cat flash.bin; run $((4 * MIB / 33 - 1000)) "a$(run 32 b)"; } | is_usable fills.bin "${flash[@]}"
    printf ':0100000001FE\n:02000004FFFFFC\n:0100000001FE\n:00000001FF\n' |
        is_refused sparse.hex '4 MiB' info --fill-gaps "${flash[@]}"
    printf 'S104000001FA\nS306FFFFFFFF01FC\nS9030000FC\n' |
        is_refused sparse.srec '4 MiB' info --fill-gaps "${flash[@]}"
    { lines $((2 * MB)) :0100000001FE; echo :00000001FF; } | is_refused same.hex 'earlier record' info
    printf '000000 01 02\n*\nfffffff0\n' | is_refused star.dump '4 MiB' info
    printf '000000 01 02\n*\n400000\n' | is_usable star.dump --controller ist7163
    lines $((5 * MB)) 'x: 00' | is_refused blocks.dump 100000 scan
    lines 100000 "lut: $(run 30 '80 ')" | is_scanned blocks.dump
    run $((16 * MB)) 80 | is_scanned line.dump
}

listings() {
    local head=$'controller = uc8176\nmode = kw'
    endings='regs h py rs'
    { echo "$head"; lines $((8 * MB)) 61:; } | is_refused many.regs 65536 info
    { echo -n "$head"$'\n61: '; run $((15 * MB)) 01; } | is_refused long.regs '4 MiB' info
    { run $((30 * MB)) a; echo ' = 1'; } | is_refused key.regs 'at most 32 keys' info
    lines $((10 * MB)) '#a' | is_refused note.regs '1 MiB' info
    { echo -n '#'; run $((30 * MB)) a | tr a '\377'; } | is_refused garbled.regs '1 MiB' info
    { echo "$head"; seq -f '61: %06g' 65536; } | is_usable many.regs
    { echo "$head"; lines 65535 '30: 3A'; echo '30: 3C'; } | is_usable repeated.regs
    { echo -n "$head"$'\n61: '; run $((4 * MIB)) 01; } | is_usable long.regs
}

picture_source() { echo 'char a[] = {' && lines 2990000 '0x01,     ' && echo '};'; }

sources() {
    local long
    long=$(run 127 l)
    { echo 'char a[] = {'; run $((15 * MB)) 1,; } | is_refused tokens.c tokens scan
    picture_source | is_scanned picture.c
    { printf '#define A 1,1\nchar a[] = {'; run 2990000 A,; echo '};'; } | is_scanned macros.c
    lines $((30 * MB)) '' | is_scanned blank.c
    run $MB '{' | is_refused deep.c '200 deep' scan
    numbered $MB '#define a&' | is_refused names.c '64 MiB' scan
    { echo 'enum {'; run 2900000 a,; echo '};'; } | is_refused enum.c '64 MiB' scan
    lines 1900000 '#if a' | is_scanned conditions.c
    lines 500000 'lut=[1,2]' | is_refused tables.py '100000 tables' scan
    lines 1400000 'a=[]' | is_refused tables.overlay '100000 tables' scan
    numbered 100000 "lut&=b\"$(run 30 a)\"" | is_scanned tables.py
    numbered 40000 "lut_ww_a&_$long=[1,2,3,4,5,6]" | is_scanned names.py
    { echo "lut$long={$(run 4 "$long:{")"; lines 200000 "$long:[1,2],"; echo '}}}}}'; } |
        is_refused nested.py '64 MiB' scan
    { run $((30 * MB)) ' '; lines 1000 'a=[1]*4000000'; } | is_refused repeats.py '64 MiB' scan
    { run $((30 * MB)) ' '; echo 'a=[1]*4000000'; numbered 1000 'lut&=a[1:]'; } |
        is_refused copies.py '64 MiB' scan
    { run $((30 * MB)) ' '; numbered 7 'a&=[1]*4000000'; } | is_scanned large.py
    { echo 'char a[] = {1,2}; void f() {'; lines $MB 'cmd(1);'; echo '}'; } | is_scanned calls.c
    { echo 'char a[] = {1,2};'; lines 1100000 'f(){}'; } | is_scanned functions.c
    { echo '// waveform-set: controller=uc8176'; lines 800000 '// waveform-band: name=a registers=61:'; } |
        is_refused marks.c '64 MiB' scan

    for i in 1 2 3 4; do { echo "#include \"$((i + 1)).h\""; run $((2 * MB)) ';'; } >"$i.h"; done
    echo '#include "1.h"' | is_refused includes.c tokens scan
    mkfifo pipe.h
    ln -s /dev/zero zero.h
    printf '#include "%s"\n' pipe.h zero.h self.c | is_scanned self.c
    refuses '32 MiB' scan 4.h --include /dev/zero
    rm ./*.h
}

readings() {
    local format=$'BEGIN_DATA_FORMAT\nSAMPLE_NAME LAB_L\nEND_DATA_FORMAT'
    lines $((4 * MB)) '' | is_refused blank.csv headings ghost
    run $((4 * MB)) , | is_refused commas.csv headings ghost
    lines $((MB / 2)) 'a","' | is_refused quotes.csv headings ghost
    run $MB $'\xCC\x81\xCC\x96' | is_refused accents.csv headings ghost
    { echo from,to,L; lines 600000 w,w,1; } | is_refused rows.csv '32000 rows' ghost
    { echo from,to,L; run $((4 * MB)) w; } | is_refused cell.csv '16 KiB' ghost
    { echo "from,to,L$(run 600 ,x)"; echo w,w,1; } | is_refused columns.csv '500 columns' ghost
    { echo "$(run 497 t,)from,to,L"; lines 7900 "$(run 497 ,)w,w,1"; } | is_refused sparse.csv black ghost
    { echo from,to,L; for cell in w,w w,k k,w k,k; do lines 8000 $cell,50; done; } >full.csv
    handles ghost full.csv
    printf 'NUMBER_OF_FIELDS 2\n%s\nNUMBER_OF_SETS 2000000000\nBEGIN_DATA\n' "$format" |
        is_refused count.cgats '32000 rows' ghost
    printf 'NUMBER_OF_FIELDS 500\n%s\nNUMBER_OF_SETS 32000\nBEGIN_DATA\nWW 1\n' "$format" |
        is_refused empty.cgats error ghost
    { echo train,L; lines 2001 D,50; } | is_refused many.csv 2000 calibrate -o model.json
    { echo train,L; run 1001 D; echo ,50; } | is_refused train.csv 1000 calibrate -o model.json
    run $MB '[' | is_refused deep.json '64 KiB' simulate "$sample" --model
    run 60000 '[' | is_refused deep.json depth simulate "$sample" --model
}

# A small file for a black picture of $1 by $2 pixels, with $3 bits and the colour type $4. Its
# text chunks would unpack to 1.4 GB.
png() {
    python3 - "$@" <<'END'
import struct, sys, zlib
width, height, bits, kind = map(int, sys.argv[1:])
def chunk(name, data):
    return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))
row = bytes(1 + (width * bits * (4 if kind == 6 else 1) + 7) // 8)
packer = zlib.compressobj(1)
pixels = b"".join(packer.compress(row) for _ in range(min(height, 4096))) + packer.flush()
sys.stdout.buffer.write(
    b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, bits, kind, 0, 0, 0))
    + chunk(b"zTXt", b"a\0\0" + zlib.compress(bytes(7000000))) * 200
    + chunk(b"IDAT", pixels) + chunk(b"IEND", b""))
END
}

pictures() {
    local trial=(trial "$sample" --port virtual --yes)
    png 100000 100000 1 0 | is_refused bomb.png 'too many' "${trial[@]}" --pattern
    png 8192 4096 16 6 >largest.png
    handles "${trial[@]}" --pattern largest.png --previous largest.png --snapshot seen.png
    handles simulate "$sample" $(lines 2 '--pattern largest.png') --preview seen.png
    refuses 'in all' simulate "$sample" $(lines 8 '--pattern largest.png') --preview seen.png
    handles simulate "$sample" --size 4096x4096 --preview seen.png
    refuses pixels simulate "$sample" --size 8192x8192 --preview seen.png
    handles plot "$sample" --size 8192x8192 -o plot.png
    expect 2 8192 plot "$sample" --size 8193x100 -o plot.png
    echo "$set><band/>$end" | is_refused bare.xml 'at most' trial --port virtual --size 65535x65535
    handles "${trial[@]}" --repeat 200 --trace trace.regs
}

batches() {
    mkdir small
    for i in $(seq 200); do cp "$sample" "small/$i.xml"; done
    mkfifo small/pipe.xml
    handles convert small -d out --to otp --jobs 64
    picture_source >0.c
    for i in 1 2 3; do ln 0.c "$i.c"; done
    # glibc reserves 64 MB of addresses for each thread, which are not memory.
    MALLOC_ARENA_MAX=1 refuses controller convert ?.c -d out --to otp --jobs 4
}

for kind in ${*:-any_file xml images listings sources readings pictures batches}; do "$kind"; done
exit $failed
