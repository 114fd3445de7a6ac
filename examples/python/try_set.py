#!/usr/bin/python3
"""Tries a set on a kit, and plots the band that played: try_set.py SET PORT PLOT.svg

The port "virtual" needs no hardware.
"""
import sys
from pathlib import Path

import gi

gi.require_versions({"Waveform": "0", "WaveformBridge": "0", "WaveformPlot": "0"})
from gi.repository import GLib, Waveform, WaveformBridge, WaveformPlot


def main(source: str, port: str, picture: str) -> None:
    waveforms = Waveform.Set.load(source, None, None)
    bridge = WaveformBridge.Bridge.open(port, 0, None)
    result = bridge.run_trial(WaveformBridge.Trial.new(waveforms), None)
    for refresh in range(result.get_n_refreshes()):
        print(f"band {result.get_band()}, refresh {refresh}: {result.get_measured(refresh)} ms")

    plot = WaveformPlot.Plot.new()
    plot.set_band(waveforms, result.get_band())
    Path(picture).write_bytes(plot.encode(WaveformPlot.PlotFormat.SVG, 1200, 700).get_data())


if __name__ == "__main__":
    try:
        sys.exit(main(*sys.argv[1:]) if len(sys.argv) == 4 else __doc__)
    except GLib.Error as error:
        sys.exit(error.message)
