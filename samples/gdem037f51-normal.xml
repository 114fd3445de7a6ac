<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ist7163" panel="GDEM037F51" name="Normal refresh">
  <note>Rails and frame rate for the four-colour refresh in the OTP, which the chip picks by its
    own sensor.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- The chip's LUT layout is not public, so the set holds settings alone. Without vcom-dc, the OTP's VCOM stays in force. -->
  <band frame-rate="dynamic" vdh="15.0" vdl="-4.2" vdhr="6.2" vdhr1="6.2" vgh="20.0"/>
</waveform-set>
