<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8276" mode="kwr">
  <note>Arbitrary values, to test the format. Never send them to a panel.</note>
  <band up-to="20" frame-rate="90" vdh="11.6" vdl="-8.8" vdhr="11.2" vcom-dc="-6.7" vgh="15.0" source-end="raw:0x00">
    <lut name="vcom">
      <group repeat="3" repeat-ab="2" repeat-cd="2" gate-on="ab">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="4"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1" repeat-ab="2" repeat-cd="3">
        <phase level="vdh" frames="2"/>
        <phase level="gnd" frames="6"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1" repeat-ab="2" repeat-cd="3">
        <phase level="vdl" frames="10"/>
        <phase level="vdl" frames="7"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1" repeat-ab="2" repeat-cd="3">
        <phase level="vdl" frames="13"/>
        <phase level="vdh" frames="11"/>
      </group>
    </lut>
  </band>
  <band frame-rate="50" vdh="15.0" vdl="-9.8" vdhr="5.0" vcom-dc="-4.0" vgh="20.0" source-end="raw:0x00">
    <lut name="vcom">
      <group repeat="2" repeat-ab="3" repeat-cd="2" gate-on="ab">
        <phase level="vdl" frames="14"/>
        <phase level="vdl" frames="13"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="2" repeat-ab="2" repeat-cd="2">
        <phase level="vdl" frames="14"/>
        <phase level="gnd" frames="5"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="3" repeat-ab="3" repeat-cd="3">
        <phase level="gnd" frames="6"/>
        <phase level="vdl" frames="15"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1" repeat-ab="2" repeat-cd="2">
        <phase level="vdl" frames="13"/>
        <phase level="vdl" frames="14"/>
      </group>
    </lut>
  </band>
  <image bank="0" product="A5 90 A5" revision="4A A5 A5">
    <raw address="0x0001" region="defaults">79</raw>
    <raw address="0x0008" region="defaults">A5 FF A5 FF A5 C2 A5 39 A5 A5 9F A5 7B A5 A5</raw>
    <raw address="0x001F">A5 A5 A5 96 A5 A5 19 A5 8D</raw>
    <raw address="0x11F1">90</raw>
  </image>
</waveform-set>
