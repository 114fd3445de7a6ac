<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8253" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="150" vdh="3.4" vdl="-8.4" vdhr="14.7" vcom-dc="-6.2" vgh="17.0" source-end="raw:0x03">
    <lut name="vcom">
      <group repeat="3" repeat-ab="2" repeat-cd="2" gate-on="ab">
        <phase level="vdh" frames="15"/>
        <phase level="vdh" frames="8"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="3" repeat-ab="2" repeat-cd="3">
        <phase level="gnd" frames="13"/>
        <phase level="vdh" frames="10"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2" repeat-ab="3" repeat-cd="2">
        <phase level="vdl" frames="2"/>
        <phase level="vdl" frames="2"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3" repeat-ab="2" repeat-cd="3">
        <phase level="vdh" frames="6"/>
        <phase level="vdl" frames="6"/>
      </group>
    </lut>
  </band>
  <band frame-rate="50" vdh="2.4" vdl="-15.0" vdhr="5.0" vcom-dc="-3.4" vgh="11.0" source-end="raw:0x01">
    <lut name="vcom">
      <group repeat="1" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="vdl" frames="15"/>
        <phase level="dc" frames="4"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1" repeat-ab="3" repeat-cd="3">
        <phase level="vdl" frames="6"/>
        <phase level="vdh" frames="15"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3" repeat-ab="2" repeat-cd="3">
        <phase level="gnd" frames="12"/>
        <phase level="vdh" frames="9"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="2" repeat-ab="2" repeat-cd="3">
        <phase level="gnd" frames="8"/>
        <phase level="vdh" frames="10"/>
      </group>
    </lut>
  </band>
  <image bank="0" product="A5 A5 A5" revision="A5 1F D9">
    <defaults psr="29" pfs="FF" btst="FF 6E FF" tse="FF" cdi="FF" tcon="FF" tres="FF A6 F9" gsst="A5 A5 A5" ccset="A5" pws="4A" lvsel="17" tsset="A5"/>
    <raw address="0x001C">A5 24 A5 1F 14 A5 B7 56 1D A5 3C A5 D1 A5</raw>
    <raw address="0x09D1">80</raw>
    <raw address="0x1D4F">06</raw>
  </image>
</waveform-set>
