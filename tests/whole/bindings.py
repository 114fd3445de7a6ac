"""What a garbage-collected language must not be able to break. Takes the folder of the samples."""
import gc
import sys
import unittest
import weakref
from pathlib import Path

import gi

gi.require_versions({"Waveform": "0", "WaveformBridge": "0", "WaveformPlot": "0"})
from gi.repository import GLib, Waveform, WaveformBridge, WaveformPlot

SAMPLE = str(Path(sys.argv.pop()) / "gdew042z15-partial.xml")


def load():
    return Waveform.Set.load(SAMPLE, None, None)


class Bindings(unittest.TestCase):
    def test_band_outlives_its_set(self):
        band = load().get_band(0)
        self.assertEqual(band.get_setting("vdh"), (True, 11000))
        self.assertEqual(band.get_lut_frames(band.find_lut("kw")), 43)

    def test_band_edits_its_set(self):
        waveforms = load()
        waveforms.get_band(0).set_frames(2, 0, 0, 7)
        self.assertEqual(waveforms.get_band(0).get_group(2, 0).get_frames(0), 7)

    def test_removed_band_stands_alone(self):
        waveforms = load()
        first, again = waveforms.get_band(0), waveforms.get_band(0)
        waveforms.remove_band(0)
        rest = waveforms.copy()
        first.set_frames(2, 0, 0, 7)
        self.assertEqual(waveforms.diff(rest)[0], Waveform.Likeness.SAME)
        del waveforms, first
        self.assertEqual((again.get_slot(), again.get_lut_frames(2)), (0, 9))

    def test_views_outlive_their_set(self):
        timeline = Waveform.Timeline.new(load().get_band(0))
        registers = Waveform.ByteMap.new_for_registers(load().get_band(0))
        image = Waveform.ByteMap.new_for_image(load())
        group = load().get_band(0).get_group(2, 0)
        plot = WaveformPlot.Plot.new()
        plot.set_band(load(), 0)
        self.assertEqual(timeline.get_time(43), 860)
        self.assertIn("vdh", registers.describe(2, False))
        self.assertIn("vcom", image.describe(0x110, False))
        self.assertEqual(group.get_frames(0), 41)
        self.assertIn(b"<svg", plot.encode(WaveformPlot.PlotFormat.SVG, 800, 600).get_data())

    def test_parts_of_a_scan_outlive_it(self):
        source = load().encode(Waveform.Format.C, "lut", None)
        table = Waveform.Scan.new(source, None).get_table(0)
        candidate = Waveform.Scan.new(source, None).get_candidate(0)
        self.assertTrue(table.get_name().startswith("lut_band0"))
        self.assertEqual(candidate.assemble(None, None).get_controller().get_id(), "uc8176")

    def test_finding_outlives_its_list(self):
        waveforms, findings = load(), Waveform.Findings.new()
        waveforms.get_band(0).set_frames(2, 0, 0, 200)
        waveforms.check(findings)
        found = [findings.get(index) for index in range(findings.get_length())]
        del findings
        self.assertIn("dc-loop", [finding.get_rule() for finding in found])

    def test_error_has_its_code(self):
        with self.assertRaises(GLib.Error) as raised:
            load().get_band(0).set_setting_text("vdh", "10.9")
        self.assertTrue(raised.exception.matches(Waveform.error_quark(), Waveform.Error.INVALID))

    def test_kit_keeps_its_bridge_and_callback(self):
        fractions = []

        def on_progress(_stage, fraction):
            fractions.append(fraction)

        callback = weakref.ref(on_progress)
        bridge = WaveformBridge.Bridge.open(WaveformBridge.VIRTUAL_PORT, 0, None)
        bridge.set_progress_func(on_progress)
        del on_progress
        bridge.run_trial(WaveformBridge.Trial.new(load()), None)
        kit = bridge.get_virtual_kit()
        del bridge
        self.assertEqual(kit.get_screen()[1:], (400, 300))
        self.assertGreater(max(fractions), 0.9)
        del kit
        gc.collect()
        self.assertIsNone(callback())


unittest.main()
