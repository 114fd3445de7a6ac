<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1675b">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band above="-128" up-to="20" vsh1="15.4" vsl="-10.5" vsh2="2.9" vcom-dc="-2.2" vgh="20.0" dummy-lines="124" gate-width="42">
    <lut name="lut0">
      <group repeat="2">
        <phase level="vsh1" frames="2"/>
        <phase level="gnd" frames="2"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="2">
        <phase level="vsh1" frames="2"/>
        <phase level="gnd" frames="2"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="2">
        <phase level="vsh1" frames="2"/>
        <phase level="vsl" frames="2"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="2">
        <phase level="vsl" frames="2"/>
        <phase level="gnd" frames="2"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="2">
        <phase level="vsl" frames="2"/>
        <phase level="vsl" frames="2"/>
      </group>
    </lut>
  </band>
  <band above="20" vsh1="3.6" vsl="-12.0" vsh2="5.0" vcom-dc="0.0:0x00" vgh="20.0:0x00" dummy-lines="66" gate-width="58">
    <lut name="lut0">
      <group repeat="2">
        <phase level="vsl" frames="4"/>
        <phase level="vsh1" frames="13"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="2">
        <phase level="vsl" frames="4"/>
        <phase level="gnd" frames="13"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="2">
        <phase level="vsh1" frames="4"/>
        <phase level="vsl" frames="13"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="2">
        <phase level="gnd" frames="4"/>
        <phase level="vsl" frames="13"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="2">
        <phase level="dc" frames="4"/>
        <phase level="vsl" frames="13"/>
      </group>
    </lut>
  </band>
  <image>
    <raw address="0x01BE">FA</raw>
    <raw address="0x051E">29</raw>
  </image>
</waveform-set>
