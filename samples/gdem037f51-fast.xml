<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ist7163" panel="GDEM037F51" name="Fast refresh">
  <note>The fast four-colour refresh. A forced temperature far above the range of the panel
    makes the chip pick the short waveform in its OTP. It no longer follows the real
    temperature, so use it indoors only.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- The chip's LUT layout is not public, so the set holds settings alone. Without vcom-dc, the OTP's VCOM stays in force. -->
  <band frame-rate="dynamic" vdh="15.0" vdl="-4.2" vdhr="6.2" vdhr1="6.2" vgh="20.0" forced-temperature="91"/>
</waveform-set>
