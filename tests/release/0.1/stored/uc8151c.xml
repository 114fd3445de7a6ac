<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8151c" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="19" vdh="5.0" vdl="-9.0" vdhr="4.8" vcom-dc="-2.5" vgh="13.0" vcom-hv="false">
    <lut name="vcom">
      <group repeat="1" gate-on="true" vcom-hv="true">
        <phase level="vdl" frames="13"/>
        <phase level="vdl" frames="5"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdl" frames="14"/>
        <phase level="gnd" frames="11"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2">
        <phase level="gnd" frames="9"/>
        <phase level="vdl" frames="8"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="gnd" frames="8"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="1">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="14"/>
      </group>
    </lut>
  </band>
  <band frame-rate="50" vdh="10.0" vdl="-2.8" vdhr="2.8" vcom-dc="-0.1" vgh="13.0" vcom-hv="false">
    <lut name="vcom">
      <group repeat="2" vcom-hv="true">
        <phase level="vdl" frames="11"/>
        <phase level="dc" frames="13"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdl" frames="5"/>
        <phase level="vdh" frames="12"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="vdl" frames="2"/>
        <phase level="gnd" frames="8"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3">
        <phase level="vdh" frames="3"/>
        <phase level="gnd" frames="8"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="2">
        <phase level="gnd" frames="10"/>
        <phase level="vdl" frames="8"/>
      </group>
    </lut>
  </band>
  <image revision="2B">
    <raw address="0x0004">A5 A5 FF FF A5 FF FF A5 A5 E6 A5 A5</raw>
    <raw address="0x0010" region="panel-id">A5 A5 A5 48 20 86 A5 A5 C3 A3 A5 A5 A5 A5 A5 A5</raw>
    <raw address="0x0020">
      A5 A5 A5 28 A5 EB D2 A5 A5 A5 76 A5 A5 A5 C0 A5
      A5 61 A5 A5 A5 A5 A5 A5 74 A5 A5 A5 A5 A5 9A A5
      A5 6D A5 A5 91 C3 A5 A5 A5 A5 AF 74 A5 A5 C3 EF
      A5 7D A5 25 E7 A5 BD A5 AF A5 A5 A5 A5 4D A5 A5
    </raw>
    <raw address="0x0D32">B7</raw>
  </image>
</waveform-set>
