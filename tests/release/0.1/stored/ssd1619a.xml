<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1619a">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band above="-128" up-to="20" vsh1="7.1" vsl="-11.0" vsh2="4.0" vgh="10.5" dummy-lines="21" gate-width="22">
    <lut name="lut0">
      <group repeat="2">
        <phase level="vsl" frames="5"/>
        <phase level="vsh1" frames="7"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="2">
        <phase level="vsh1" frames="5"/>
        <phase level="vsh1" frames="7"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="2">
        <phase level="vsl" frames="5"/>
        <phase level="vsh1" frames="7"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="2">
        <phase level="gnd" frames="5"/>
        <phase level="gnd" frames="7"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="2">
        <phase level="vsl" frames="5"/>
        <phase level="vsh1" frames="7"/>
      </group>
    </lut>
  </band>
  <band above="20" vsh1="15.0" vsl="-15.0" vsh2="16.8" vgh="21.0:0x19" dummy-lines="14" gate-width="118">
    <lut name="lut0">
      <group repeat="3">
        <phase level="gnd" frames="14"/>
        <phase level="gnd" frames="3"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="3">
        <phase level="vsh1" frames="14"/>
        <phase level="gnd" frames="3"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="3">
        <phase level="vsl" frames="14"/>
        <phase level="vsl" frames="3"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="3">
        <phase level="vsh1" frames="14"/>
        <phase level="vsl" frames="3"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="3">
        <phase level="vsh1" frames="14"/>
        <phase level="dc" frames="3"/>
      </group>
    </lut>
  </band>
  <band slot="15" above="11.375" up-to="0" vsh1="raw:0x00" vsl="raw:0x00" vsh2="raw:0x00" vgh="raw:0x00" dummy-lines="0" gate-width="raw:0x00">
    <lut name="lut0"/>
    <lut name="lut1"/>
    <lut name="lut2"/>
    <lut name="lut3"/>
    <lut name="vcom"/>
  </band>
  <image>
    <raw address="0x059D">A0</raw>
  </image>
</waveform-set>
