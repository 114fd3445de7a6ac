<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ist7163">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band frame-rate="100" vdh="3.5" vdl="-11.7" vdhr="9.5" vdhr1="9.2" vcom-dc="-1.45" vgh="17.0" forced-temperature="116"/>
</waveform-set>
