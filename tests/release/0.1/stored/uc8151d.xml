<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8151d" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="67" vdh="6.8" vdl="-11.8" vdhr="8.8" vcom-dc="-1.45" vgh="20.0" vcom-hv="true">
    <lut name="vcom">
      <group repeat="3" gate-on="true">
        <phase level="vdh" frames="8"/>
        <phase level="dc" frames="10"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="3">
        <phase level="gnd" frames="3"/>
        <phase level="vdh" frames="10"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2">
        <phase level="vdl" frames="12"/>
        <phase level="gnd" frames="15"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="2">
        <phase level="vdl" frames="2"/>
        <phase level="vdl" frames="2"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="2">
        <phase level="vdl" frames="8"/>
        <phase level="vdh" frames="2"/>
      </group>
    </lut>
  </band>
  <band frame-rate="21" vdl="-8.4" vdhr="9.4" vgh="20.0">
    <lut name="vcom">
      <group repeat="3" gate-on="true">
        <phase level="vdl" frames="13"/>
        <phase level="dc" frames="11"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="2">
        <phase level="vdh" frames="14"/>
        <phase level="vdl" frames="4"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="gnd" frames="12"/>
        <phase level="vdl" frames="4"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="2">
        <phase level="gnd" frames="4"/>
        <phase level="vdl" frames="13"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="2">
        <phase level="gnd" frames="2"/>
        <phase level="vdl" frames="6"/>
      </group>
    </lut>
  </band>
</waveform-set>
