<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8159">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band below="20" frame-rate="67" vsh-lv="3.4" vsl-lv="-11.8" vcom-dc="-0.75" vgh="20.0">
    <lut name="vcom">
      <group repeat="3">
        <phase level="vsh" frames="7"/>
        <phase level="vsh" frames="8"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="2">
        <phase level="gnd" frames="15"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="gnd" frames="3"/>
        <phase level="vsh" frames="10"/>
      </group>
    </lut>
    <lut name="gray1"/>
    <lut name="gray2"/>
    <lut name="red0"/>
    <lut name="red1"/>
    <lut name="red2"/>
    <lut name="red3"/>
    <lut name="xon">
      <group repeat="2">
        <phase level="scan" frames="12"/>
        <phase level="all-on" frames="15"/>
      </group>
    </lut>
  </band>
  <band frame-rate="8" vcom-dc="-0.75" vgh="19.0">
    <lut name="vcom">
      <group repeat="3">
        <phase level="vsl" frames="10"/>
        <phase level="dc" frames="15"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="2">
        <phase level="vsh" frames="8"/>
        <phase level="vsl" frames="14"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vsl" frames="1"/>
        <phase level="gnd" frames="15"/>
      </group>
    </lut>
    <lut name="gray1"/>
    <lut name="gray2"/>
    <lut name="red0"/>
    <lut name="red1"/>
    <lut name="red2"/>
    <lut name="red3"/>
    <lut name="xon">
      <group repeat="3">
        <phase level="scan" frames="12"/>
        <phase level="scan" frames="12"/>
      </group>
    </lut>
  </band>
  <image size="32768" variant="spd1656"/>
</waveform-set>
