<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="jd7966x">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="100" vdh="3.5" vdl="-11.7" vdhr="9.5" vdhr1="9.2" vcom-dc="-1.45" vgh="17.0">
    <lut name="vcom">
      <group repeat="3" repeat-abc="2" repeat-def="3">
        <phase level="raw:0x01" frames="8"/>
        <phase level="dc" frames="10"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3" repeat-abc="2" repeat-def="3">
        <phase level="gnd" frames="3"/>
        <phase level="vdh" frames="10"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2" repeat-abc="3" repeat-def="2">
        <phase level="vdl" frames="2"/>
        <phase level="vdl" frames="2"/>
      </group>
    </lut>
    <lut name="yellow">
      <group repeat="3" repeat-abc="2" repeat-def="3">
        <phase level="vdh" frames="6"/>
        <phase level="vdl" frames="6"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="3" repeat-abc="2" repeat-def="2">
        <phase level="vdl" frames="8"/>
        <phase level="gnd" frames="5"/>
      </group>
    </lut>
    <lut name="supply">
      <group repeat="3" repeat-abc="2" repeat-def="3">
        <phase level="set" frames="12"/>
        <phase level="fixed:0x02" frames="12"/>
      </group>
    </lut>
  </band>
  <band vdh="12.3" vdl="-3.9" vdhr="14.7" vcom-dc="-3.1">
    <lut name="vcom">
      <group repeat="3" repeat-abc="3" repeat-def="2">
        <phase level="dc" frames="8"/>
        <phase level="raw:0x01" frames="2"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3" repeat-abc="3" repeat-def="2">
        <phase level="vdh" frames="9"/>
        <phase level="gnd" frames="12"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2" repeat-abc="3" repeat-def="2">
        <phase level="vdl" frames="13"/>
        <phase level="vdl" frames="9"/>
      </group>
    </lut>
    <lut name="yellow">
      <group repeat="1" repeat-abc="3" repeat-def="2">
        <phase level="vdh" frames="10"/>
        <phase level="vdl" frames="6"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="3" repeat-abc="3" repeat-def="3">
        <phase level="gnd" frames="4"/>
        <phase level="vdl" frames="1"/>
      </group>
    </lut>
    <lut name="supply">
      <group repeat="1" repeat-abc="2" repeat-def="2">
        <phase level="fixed" frames="2"/>
        <phase level="fixed" frames="11"/>
      </group>
    </lut>
  </band>
</waveform-set>
