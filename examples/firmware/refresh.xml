<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8176" panel="GDEW042Z15" mode="kw">
  <note>A starting point, untested on hardware. Set vcom-dc to your panel's own value.</note>
  <band frame-rate="50" vdh="11.0" vdl="-11.0" vdhr="4.4" vcom-dc="-1.0" vgh="16.0">
    <lut name="vcom">
      <group repeat="3">
        <phase level="dc" frames="10"/>
        <phase level="dc" frames="10"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="20"/>
        <phase level="dc" frames="20"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="3">
        <phase level="vdh" frames="10"/>
        <phase level="vdl" frames="10"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="20"/>
        <phase level="vdl" frames="20"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="3">
        <phase level="vdh" frames="10"/>
        <phase level="vdl" frames="10"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="20"/>
        <phase level="vdl" frames="20"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="3">
        <phase level="vdl" frames="10"/>
        <phase level="vdh" frames="10"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="20"/>
        <phase level="vdh" frames="20"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="3">
        <phase level="vdl" frames="10"/>
        <phase level="vdh" frames="10"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="20"/>
        <phase level="vdh" frames="20"/>
      </group>
    </lut>
  </band>
</waveform-set>
