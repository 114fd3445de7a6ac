<waveform-set version="1" controller="ssd1681">
  <band above="-10" up-to="10.5" slot="2" raw-idle-rates="22">
    <lut name="lut0">
      <group repeat="3" repeat-ab="2" repeat-cd="2" frame-rate="50" gate-on="ab"><phase level="vsh1" frames="4"/></group>
    </lut>
  </band>
  <band up-to="40"/>
  <image size="5832"/>
</waveform-set>
