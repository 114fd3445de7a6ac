<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1677">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band above="-128" up-to="20" frame-rate="187.5" vsh1="16.0" vsl="-10.0" vsh2="8.1" vcom-dc="-0.8" vgh="15.0">
    <lut name="lut0">
      <group repeat="3">
        <phase level="vsl" frames="12"/>
        <phase level="vsl" frames="11"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="3">
        <phase level="gnd" frames="12"/>
        <phase level="vsh1" frames="11"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="3">
        <phase level="gnd" frames="12"/>
        <phase level="vsl" frames="11"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="3">
        <phase level="vsl" frames="12"/>
        <phase level="vsh1" frames="11"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="3">
        <phase level="vsl" frames="12"/>
        <phase level="dc" frames="11"/>
      </group>
    </lut>
  </band>
  <band above="20" frame-rate="100" vsh1="9.4" vsl="-13.5" vsh2="5.0" vcom-dc="0.0:0x00" vgh="15.0" raw-idle-rates="555555555">
    <lut name="lut0">
      <group repeat="2">
        <phase level="vsh1" frames="13"/>
        <phase level="gnd" frames="7"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="2">
        <phase level="vsl" frames="13"/>
        <phase level="vsh1" frames="7"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="2">
        <phase level="gnd" frames="13"/>
        <phase level="vsh1" frames="7"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="2">
        <phase level="vsl" frames="13"/>
        <phase level="gnd" frames="7"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="2">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="7"/>
      </group>
    </lut>
  </band>
  <image>
    <raw address="0x0D8E">08</raw>
  </image>
</waveform-set>
