<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1683" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band above="-128" up-to="20" frame-rate="100" vsh1="9.0" vsl="-13.0" vsh2="9.2" vcom-dc="-1.5" vgh="16.0" source-end="keep">
    <lut name="vcom">
      <group repeat="3" repeat-ab="2" repeat-cd="3" gate-on="ab">
        <phase level="vsh1" frames="8"/>
        <phase level="dc" frames="10"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="3" repeat-ab="2" repeat-cd="3">
        <phase level="vsl" frames="2"/>
        <phase level="vsh1" frames="13"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2" repeat-ab="3" repeat-cd="2">
        <phase level="vsl" frames="2"/>
        <phase level="vsl" frames="2"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3" repeat-ab="2" repeat-cd="3">
        <phase level="vsh1" frames="6"/>
        <phase level="vsl" frames="6"/>
      </group>
    </lut>
  </band>
  <band above="20" frame-rate="125" vsh1="15.6" vsl="-15.0" vsh2="7.5" vcom-dc="0.0:0x00" vgh="20.0:0x00" source-end="reset">
    <lut name="vcom">
      <group repeat="1" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="vsh1" frames="10"/>
        <phase level="vsh1" frames="14"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="3" repeat-ab="3" repeat-cd="2">
        <phase level="gnd" frames="10"/>
        <phase level="gnd" frames="4"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2" repeat-ab="2" repeat-cd="3">
        <phase level="vsh1" frames="2"/>
        <phase level="vsl" frames="15"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="3" repeat-ab="3" repeat-cd="2">
        <phase level="vsh1" frames="9"/>
        <phase level="gnd" frames="12"/>
      </group>
    </lut>
  </band>
  <image>
    <raw address="0x02EE">E3</raw>
    <raw address="0x0A25">C5</raw>
  </image>
</waveform-set>
