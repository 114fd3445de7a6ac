<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1675a">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band above="-128" up-to="20" vsh1="10.2" vsl="-5.0" vsh2="8.3" vgh="18.0" dummy-lines="48" gate-width="22">
    <lut name="lut0">
      <group repeat="3">
        <phase level="vsl" frames="11"/>
        <phase level="gnd" frames="10"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="3">
        <phase level="vsh1" frames="11"/>
        <phase level="gnd" frames="10"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="3">
        <phase level="vsl" frames="11"/>
        <phase level="gnd" frames="10"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="3">
        <phase level="vsh1" frames="11"/>
        <phase level="vsl" frames="10"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="3">
        <phase level="dc" frames="11"/>
        <phase level="dc" frames="10"/>
      </group>
    </lut>
  </band>
  <band above="20" vsh1="2.8" vsl="-13.5" vsh2="5.0" vgh="19.0" dummy-lines="48" gate-width="58">
    <lut name="lut0">
      <group repeat="2">
        <phase level="gnd" frames="7"/>
        <phase level="gnd" frames="14"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="2">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="14"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="2">
        <phase level="vsh1" frames="7"/>
        <phase level="gnd" frames="14"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="2">
        <phase level="gnd" frames="7"/>
        <phase level="vsl" frames="14"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="2">
        <phase level="dc" frames="7"/>
        <phase level="vsh1" frames="14"/>
      </group>
    </lut>
  </band>
  <image>
    <raw address="0x06C7">08</raw>
  </image>
</waveform-set>
