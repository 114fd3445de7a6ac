<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8176" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="33" vdh="10.8" vdl="-4.4" vdhr="10.8" vcom-dc="-1.9" vgh="14.0" vcom-hv="true">
    <lut name="vcom">
      <group repeat="3" vcom-hv="true">
        <phase level="vdh" frames="1"/>
        <phase level="vdh" frames="8"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdl" frames="12"/>
        <phase level="vdl" frames="4"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="2">
        <phase level="vdl" frames="11"/>
        <phase level="vdh" frames="3"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdh" frames="3"/>
        <phase level="gnd" frames="15"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="3">
        <phase level="gnd" frames="10"/>
        <phase level="vdl" frames="2"/>
      </group>
    </lut>
  </band>
  <band frame-rate="50" vdh="10.0" vdl="-10.0" vdhr="3.0" vcom-dc="-0.1" vgh="16.0" vcom-hv="true">
    <lut name="vcom">
      <group repeat="1" vcom-hv="true">
        <phase level="dc" frames="8"/>
        <phase level="vdh" frames="11"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="3">
        <phase level="vdl" frames="15"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3">
        <phase level="gnd" frames="15"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="2">
        <phase level="gnd" frames="14"/>
        <phase level="vdl" frames="7"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="3">
        <phase level="vdl" frames="11"/>
        <phase level="vdh" frames="8"/>
      </group>
    </lut>
  </band>
  <image revision="A5">
    <defaults psr="FA" pfs="86" btst="A5 A5 E3" tse="91" cdi="0E" tcon="A5" tres="A5 A5 1E A5" gsst="A5 A5 A5 A5" ccset="D4" pws="A5" tsset="A5"/>
    <raw address="0x0009">A5 FF FF FF A5 10 71</raw>
    <raw address="0x0010" region="panel-id">A5 34 A5 A5 A5 A5 A5 F3 A5 A5 70 A5 A5 7E B8 A5</raw>
    <raw address="0x0034">
      FB 6C A5 A5 A5 A5 A5 A5 A5 1D A5 A5 A5 67 A5 A5
      C7 A5 A5 E1 36 B3 A5 A5 A5 A5 A5 D1 C7 A5 10 A5
      A5 A5 A5 A5 1B A5 6C A5 A5 64 A5 0B
    </raw>
    <raw address="0x0BAB">34</raw>
  </image>
</waveform-set>
