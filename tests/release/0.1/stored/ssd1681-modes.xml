<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1681" panel="GDEM0122T61">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band above="-128" up-to="20" frame-rate="175" vsh1="3.4" vsl="-17.0" vsh2="11.0" vcom-dc="-2.1" vgh="16.5" source-end="reset">
    <lut name="lut0">
      <group repeat="1" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="gnd" frames="5"/>
        <phase level="gnd" frames="6"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="gnd" frames="5"/>
        <phase level="gnd" frames="6"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="vsl" frames="5"/>
        <phase level="vsh1" frames="6"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="gnd" frames="5"/>
        <phase level="gnd" frames="6"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="1" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="vsl" frames="5"/>
        <phase level="vsl" frames="6"/>
      </group>
    </lut>
  </band>
  <band slot="4" above="20" frame-rate="150" vsh1="12.4" vsl="-14.5" vsh2="5.0" vcom-dc="0.0:0x00" vgh="20.0:0x00" display-mode="2" source-end="keep" raw-idle-rates="22222222222">
    <lut name="lut0">
      <group repeat="1" repeat-ab="2" repeat-cd="3" gate-on="ab">
        <phase level="vsl" frames="13"/>
        <phase level="vsl" frames="11"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1" repeat-ab="2" repeat-cd="3" gate-on="ab">
        <phase level="vsh1" frames="13"/>
        <phase level="vsh1" frames="11"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1" repeat-ab="2" repeat-cd="3" gate-on="ab">
        <phase level="gnd" frames="13"/>
        <phase level="vsh1" frames="11"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1" repeat-ab="2" repeat-cd="3" gate-on="ab">
        <phase level="vsh1" frames="13"/>
        <phase level="vsh1" frames="11"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="1" repeat-ab="2" repeat-cd="3" gate-on="ab">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="11"/>
      </group>
    </lut>
  </band>
  <image display-options="00 00 00 00 00 00 40 12 34 56">
    <raw address="0x0FB2">C1</raw>
  </image>
</waveform-set>
