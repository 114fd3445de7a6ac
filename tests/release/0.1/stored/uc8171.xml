<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8171" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="10" vdh="7.8" vdl="-7.2" vdhr="14.4" vcom-dc="-2.9" vgh="17.0" vcom-hv="false" vcom-end="hi-z" border-end="hi-z" kw-groups="raw:0x03">
    <lut name="vcom">
      <group repeat="3">
        <phase level="vdl" frames="2"/>
        <phase level="dc" frames="14"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="2">
        <phase level="gnd" frames="14"/>
        <phase level="vdl" frames="9"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="gnd" frames="14"/>
        <phase level="vdh" frames="9"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3">
        <phase level="vdl" frames="8"/>
        <phase level="vdl" frames="2"/>
      </group>
    </lut>
  </band>
  <band frame-rate="30" vdh="4.0" vdl="-10.0" vdhr="3.4" vcom-dc="-0.1" vgh="12.0" vcom-hv="false" vcom-end="dc" border-end="dc" kw-groups="raw:0x03">
    <lut name="vcom">
      <group repeat="2" gate-on="true">
        <phase level="dc" frames="8"/>
        <phase level="vdh" frames="14"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdh" frames="7"/>
        <phase level="vdh" frames="11"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="gnd" frames="8"/>
        <phase level="vdl" frames="7"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="gnd" frames="6"/>
        <phase level="gnd" frames="14"/>
      </group>
    </lut>
  </band>
  <lut name="border">
    <group repeat="2">
      <phase level="vcom" frames="13"/>
      <phase level="vcom" frames="4"/>
    </group>
  </lut>
  <image bank="0" revision="A5">
    <defaults psr="A5" pfs="A5" btst="38 A5 A5" kwopt="A5" cdi="D1 A5" tcon="2F" tres="6F A5 A7" gsst="A5 2F A5" pws="A5" lvsel="A5"/>
    <raw address="0x050E">1C</raw>
    <raw address="0x0DF8">8D</raw>
  </image>
</waveform-set>
