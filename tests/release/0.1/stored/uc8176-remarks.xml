<?xml version="1.0" encoding="UTF-8"?>
<!-- Before the set -->
<waveform-set version="1" controller="uc8176" panel="GDEW042Z15" mode="kw" name="名 &quot;quoted&quot; &amp; more" policy="absolute" tolerance="0.5">
  <note>Arbitrary values, to test the format.
    Never send them to a panel.</note>
  <waive rule="dc-net" reason="Only a test."/>
  <!-- Before a band -->
  <band name="cold" up-to="5" frame-rate="86:0x32" vdh="11.0" vdl="-11.0" vcom-dc="-1.0">
    <note>A band's note.</note>
    <lut name="kw"> <!-- beside a LUT -->
      <group repeat="2" unused-level="vdh">
        <phase level="vdh" frames="23"/> <!-- beside a phase -->
        <phase level="vdl" frames="20"/>
        <!-- last in a group -->
      </group>
    </lut>
    <spare-bits opcode="0x01">00 00 00 00 00</spare-bits>
    <register opcode="0x50">97</register>
  </band>
  <band frame-rate="raw:0x00" vdh="10.0" vdl="-10.0" vcom-dc="-1.2">
    <lut name="wk">
      <group repeat="1">
        <phase level="vdh" frames="9"/>
      </group>
    </lut>
  </band>
  <image>
    <fill address="0x0060" length="32" byte="00"/>
  </image>
</waveform-set>
