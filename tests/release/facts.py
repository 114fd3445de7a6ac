#!/usr/bin/env python3
"""Holds this build to what earlier releases promised.

    facts.py check TOPIC...       every line of */TOPIC.txt must still be true; prints TAP
    facts.py record RELEASE TOPIC...

$WAVEFORM is the command. The topic "bindings" reads the .gir files in $WAVEFORM_GIR.
"""
import os
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True
from topics import TOPICS

HERE = Path(__file__).resolve().parent


def facts(topic, release):
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        return set(TOPICS[topic](release / "stored"))


def record(release, topics):
    for topic in topics:
        lines = sorted(facts(topic, release))
        (release / f"{topic}.txt").write_text("".join(line + "\n" for line in lines))


def check(topics):
    records = [path for topic in topics for path in sorted(HERE.glob(f"*/{topic}.txt"))]
    failed = not records
    print(f"1..{len(records)}")
    for number, path in enumerate(records, 1):
        promised = set(path.read_text().splitlines())
        broken = sorted(promised - facts(path.stem, path.parent))
        is_kept = bool(promised) and not broken
        for line in broken:
            print("# no longer true:", line)
        print("ok" if is_kept else "not ok", number, f"/release/{path.parent.name}/{path.stem}")
        failed |= not is_kept
    return failed


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["check", *topics]:
            sys.exit(check(topics))
        case ["record", release, *topics]:
            record(HERE / release, topics)
        case _:
            sys.exit(__doc__)
