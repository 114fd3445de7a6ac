<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8179" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="15" vdh="2.8" vdl="-7.2" vdhr="13.2" vcom-dc="-1.65" vgh="18.0" vcom-end="dc" border-end="hi-z" kw-groups="raw:0x01">
    <lut name="vcom">
      <group repeat="3" gate-on="true">
        <phase level="vdh" frames="5"/>
        <phase level="dc" frames="1"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="2">
        <phase level="gnd" frames="1"/>
        <phase level="vdl" frames="2"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="gnd" frames="7"/>
        <phase level="vdl" frames="9"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdh" frames="7"/>
        <phase level="gnd" frames="13"/>
      </group>
    </lut>
  </band>
  <band frame-rate="50" vdh="14.0" vdl="-14.0" vdhr="10.4" vcom-dc="-0.1" vgh="20.0" vcom-end="hi-z" border-end="dc" kw-groups="raw:0x03">
    <lut name="vcom">
      <group repeat="1">
        <phase level="vdl" frames="11"/>
        <phase level="dc" frames="3"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdl" frames="11"/>
        <phase level="vdl" frames="4"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="gnd" frames="2"/>
        <phase level="gnd" frames="7"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="2">
        <phase level="vdl" frames="5"/>
        <phase level="vdl" frames="5"/>
      </group>
    </lut>
  </band>
  <lut name="border">
    <group repeat="2">
      <phase level="vdh" frames="139"/>
      <phase level="vcom" frames="9"/>
    </group>
  </lut>
  <image bank="0">
    <defaults psr="A5" btst="A5 A5 A5 56" kwopt="A5" cdi="A5 AF" tcon="54" tres="23 A5 99" gsst="A5 A5 A5" pws="AC" lvsel="78" tsbdry="E6"/>
    <raw address="0x0003">3D FF A8 A5 A5 A5 A5 71 E3</raw>
    <raw address="0x0C11">AD</raw>
  </image>
</waveform-set>
