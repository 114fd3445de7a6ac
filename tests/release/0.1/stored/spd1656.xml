<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="spd1656">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band below="20" frame-rate="175" vsh-lv="3.4" vsl-lv="-11.8" vsl-lv2="off" vcom-dc="-1.45" vgh="19.0">
    <lut name="vcom">
      <group repeat="3">
        <phase level="vsh" frames="8"/>
        <phase level="dc" frames="10"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3">
        <phase level="vsh" frames="3"/>
        <phase level="gnd" frames="3"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="vsh" frames="13"/>
        <phase level="vsl" frames="15"/>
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
        <phase level="scan" frames="13"/>
        <phase level="all-on" frames="15"/>
      </group>
    </lut>
  </band>
  <band frame-rate="37.5" vsl-lv2="off" vcom-dc="-1.45">
    <lut name="vcom">
      <group repeat="2">
        <phase level="dc" frames="15"/>
        <phase level="vsh" frames="9"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3">
        <phase level="vsl" frames="14"/>
        <phase level="gnd" frames="5"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2">
        <phase level="gnd" frames="15"/>
        <phase level="vsl" frames="2"/>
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
        <phase level="all-on" frames="11"/>
      </group>
    </lut>
  </band>
</waveform-set>
