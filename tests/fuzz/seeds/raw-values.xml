<waveform-set version="1" controller="uc8179" mode="kw">
  <band frame-rate="raw:0x0F" vcom-dc="-1.0">
    <lut name="vcom"><group gate-on="true" unused-level="floating"><phase level="dc" frames="1"/></group></lut>
    <register opcode="0x61">01 02</register>
    <spare-bits opcode="0x01">07 00 00 00 00</spare-bits>
  </band>
  <lut name="border"><group><phase level="vdh" frames="1"/></group></lut>
  <image bank="1">
    <raw address="0x0001">01 02</raw>
    <fill address="0x0010" length="4" byte="00"/>
  </image>
</waveform-set>
