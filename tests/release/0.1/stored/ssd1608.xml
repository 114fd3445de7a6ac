<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1608" gates="296">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band vsh="13.5" vgl="-20.0">
    <lut name="lut0">
      <group repeat="1">
        <phase level="vsh" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1">
        <phase level="gnd" frames="9"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1">
        <phase level="vsl" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1">
        <phase level="vsh" frames="9"/>
        <phase level="vsh" frames="9"/>
      </group>
    </lut>
  </band>
  <band above="20" vsh="15.0">
    <lut name="lut0">
      <group repeat="1">
        <phase level="vsh" frames="4"/>
        <phase level="gnd" frames="12"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1">
        <phase level="gnd" frames="4"/>
        <phase level="vsl" frames="12"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1">
        <phase level="vsl" frames="4"/>
        <phase level="gnd" frames="12"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1">
        <phase level="gnd" frames="4"/>
        <phase level="gnd" frames="12"/>
      </group>
    </lut>
  </band>
  <image>
    <spare-bits address="0x003E">70</spare-bits>
    <raw address="0x0070">5A</raw>
  </image>
</waveform-set>
