<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8159" panel="GDEW075T8" name="Four greys" policy="absolute">
  <note>Four greys, each reached from a saturated black or white. Each LUT nets zero.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band below="18" frame-rate="50" vsh-lv="4.0" vsl-lv="-4.0" vcom-dc="-1.4">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="47"/>
        <phase level="dc" frames="15"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="17"/>
        <phase level="dc" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="62"/>
        <phase level="dc" frames="15"/>
      </group>
    </lut>
    <lut name="black">
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vsl" frames="47"/>
        <phase level="vsl" frames="15"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="4">
        <phase level="vsh" frames="17"/>
        <phase level="vsl" frames="17"/>
      </group>
      <!-- Saturate. A grey then comes back by the short second phase: tune it there, and in the first group. -->
      <group repeat="1">
        <phase level="vsh" frames="62"/>
        <phase level="gnd" frames="15"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vsh" frames="47"/>
        <phase level="vsh" frames="15"/>
      </group>
      <group repeat="4">
        <phase level="vsh" frames="17"/>
        <phase level="vsl" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="62"/>
        <phase level="gnd" frames="15"/>
      </group>
    </lut>
    <lut name="gray1"> <!-- dark grey -->
      <group repeat="1">
        <phase level="vsh" frames="47"/>
        <phase level="gnd" frames="15"/>
      </group>
      <group repeat="4">
        <phase level="vsh" frames="17"/>
        <phase level="vsl" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="62"/>
        <phase level="vsh" frames="15"/>
      </group>
    </lut>
    <lut name="gray2"> <!-- light grey -->
      <group repeat="1">
        <phase level="vsl" frames="47"/>
        <phase level="gnd" frames="15"/>
      </group>
      <group repeat="4">
        <phase level="vsh" frames="17"/>
        <phase level="vsl" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="vsh" frames="62"/>
        <phase level="vsl" frames="15"/>
      </group>
    </lut>
    <lut name="xon"> <!-- the gates scan throughout -->
      <group repeat="1">
        <phase level="scan" frames="47"/>
        <phase level="scan" frames="15"/>
      </group>
      <group repeat="4">
        <phase level="scan" frames="17"/>
        <phase level="scan" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="scan" frames="62"/>
        <phase level="scan" frames="15"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vsh-lv="4.0" vsl-lv="-4.0" vcom-dc="-1.4">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="33"/>
        <phase level="dc" frames="11"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="44"/>
        <phase level="dc" frames="11"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vsl" frames="33"/>
        <phase level="vsl" frames="11"/>
      </group>
      <group repeat="3">
        <phase level="vsh" frames="13"/>
        <phase level="vsl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vsh" frames="44"/>
        <phase level="gnd" frames="11"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vsh" frames="33"/>
        <phase level="vsh" frames="11"/>
      </group>
      <group repeat="3">
        <phase level="vsh" frames="13"/>
        <phase level="vsl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="44"/>
        <phase level="gnd" frames="11"/>
      </group>
    </lut>
    <lut name="gray1">
      <group repeat="1">
        <phase level="vsh" frames="33"/>
        <phase level="gnd" frames="11"/>
      </group>
      <group repeat="3">
        <phase level="vsh" frames="13"/>
        <phase level="vsl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="44"/>
        <phase level="vsh" frames="11"/>
      </group>
    </lut>
    <lut name="gray2">
      <group repeat="1">
        <phase level="vsl" frames="33"/>
        <phase level="gnd" frames="11"/>
      </group>
      <group repeat="3">
        <phase level="vsh" frames="13"/>
        <phase level="vsl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vsh" frames="44"/>
        <phase level="vsl" frames="11"/>
      </group>
    </lut>
    <lut name="xon">
      <group repeat="1">
        <phase level="scan" frames="33"/>
        <phase level="scan" frames="11"/>
      </group>
      <group repeat="3">
        <phase level="scan" frames="13"/>
        <phase level="scan" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="scan" frames="44"/>
        <phase level="scan" frames="11"/>
      </group>
    </lut>
  </band>
  <!-- The documented map holds no frame rate or VCOM. This variant is inferred: compare it with a dump. -->
  <image variant="tag"/>
</waveform-set>
