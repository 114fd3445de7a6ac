#!/usr/bin/python3
"""Plays the first group of every LUT once more, and says what that does: add_passes.py IN OUT"""
import sys

import gi

gi.require_version("Waveform", "0")
from gi.repository import GLib, Waveform


def add_pass(band: Waveform.Band) -> None:
    # Read first: where a chip has one timing for all LUTs, a change in one is made in all.
    luts = [lut for lut in range(band.get_n_luts()) if band.get_n_groups(lut) > 0]
    passes = [band.get_group(lut, 0).get_repeat() for lut in luts]
    for lut, count in zip(luts, passes):
        band.set_repeat(lut, 0, count + 1)


def main(source: str, target: str) -> int:
    findings = Waveform.Findings.new()
    original = Waveform.Set.load(source, None, findings)
    changed = original.copy()
    for index in range(changed.get_n_bands()):
        add_pass(changed.get_band(index))
    print(original.diff(changed)[1], end="")

    changed.check(findings)
    for index in range(findings.get_length()):
        print(findings.get(index).to_string(source), file=sys.stderr)
    if findings.count(Waveform.Severity.ERROR) > 0:
        return 1
    changed.save(target, Waveform.Format.AUTO, None, None)
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 3 else __doc__)
    except GLib.Error as error:
        sys.exit(error.message)
