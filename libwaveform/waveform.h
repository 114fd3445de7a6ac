/* libwaveform: parse, validate and encode the drive waveforms of e-paper panels.
 *
 * A set is for one controller, and holds temperature bands. A band holds its frame rate, rails
 * and VCOM, and one LUT for each role. A LUT is groups that repeat, of phases: a level and a
 * frame count.
 *
 *     g_autoptr (GError) error = NULL;
 *     g_autoptr (WfSet) set = wf_set_load ("full.xml", NULL, NULL, &error);
 *
 *     if (set == NULL || !wf_set_save (set, "full.bin", WF_FORMAT_OTP, NULL, NULL, &error))
 *         g_printerr ("%s\n", error->message);
 *
 * Voltages are millivolts, rates millihertz, and temperatures sixteenths of a degree Celsius.
 * Bands, LUTs, groups and phases count from 0. Threads may share a set that none of them changes.
 * The library neither prints nor exits.
 */
#pragma once

#include "waveform/analysis.h"
#include "waveform/bytes.h"
#include "waveform/check.h"
#include "waveform/controller.h"
#include "waveform/edit.h"
#include "waveform/findings.h"
#include "waveform/formats.h"
#include "waveform/set.h"
#include "waveform/sources.h"
#include "waveform/timeline.h"
