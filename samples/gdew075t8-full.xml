<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8159" panel="GDEW075T8" name="Full refresh">
  <note>A full refresh in black and white. Every pixel flashes and lands on its new colour, and
    each LUT nets zero.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band below="9.5" frame-rate="50" vsh-lv="4.0" vsl-lv="-4.0" vcom-dc="-1.4">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="73"/>
      </group>
      <group repeat="5">
        <phase level="dc" frames="21"/>
        <phase level="dc" frames="21"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="73"/>
      </group>
    </lut>
    <lut name="black">
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vsl" frames="73"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="5">
        <phase level="vsh" frames="21"/>
        <phase level="vsl" frames="21"/>
      </group>
      <!-- Land on the new colour. -->
      <group repeat="1">
        <phase level="vsh" frames="73"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vsh" frames="73"/>
      </group>
      <group repeat="5">
        <phase level="vsh" frames="21"/>
        <phase level="vsl" frames="21"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="73"/>
      </group>
    </lut>
    <lut name="xon"> <!-- the gates scan throughout -->
      <group repeat="1">
        <phase level="scan" frames="73"/>
      </group>
      <group repeat="5">
        <phase level="scan" frames="21"/>
        <phase level="scan" frames="21"/>
      </group>
      <group repeat="1">
        <phase level="scan" frames="73"/>
      </group>
    </lut>
  </band>
  <band below="19" frame-rate="50" vsh-lv="4.0" vsl-lv="-4.0" vcom-dc="-1.4">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="58"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="17"/>
        <phase level="dc" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="58"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vsl" frames="58"/>
      </group>
      <group repeat="4">
        <phase level="vsh" frames="17"/>
        <phase level="vsl" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="vsh" frames="58"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vsh" frames="58"/>
      </group>
      <group repeat="4">
        <phase level="vsh" frames="17"/>
        <phase level="vsl" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="58"/>
      </group>
    </lut>
    <lut name="xon">
      <group repeat="1">
        <phase level="scan" frames="58"/>
      </group>
      <group repeat="4">
        <phase level="scan" frames="17"/>
        <phase level="scan" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="scan" frames="58"/>
      </group>
    </lut>
  </band>
  <band below="32" frame-rate="50" vsh-lv="4.0" vsl-lv="-4.0" vcom-dc="-1.4">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="46"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="46"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vsl" frames="46"/>
      </group>
      <group repeat="4">
        <phase level="vsh" frames="13"/>
        <phase level="vsl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vsh" frames="46"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vsh" frames="46"/>
      </group>
      <group repeat="4">
        <phase level="vsh" frames="13"/>
        <phase level="vsl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="46"/>
      </group>
    </lut>
    <lut name="xon">
      <group repeat="1">
        <phase level="scan" frames="46"/>
      </group>
      <group repeat="4">
        <phase level="scan" frames="13"/>
        <phase level="scan" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="scan" frames="46"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vsh-lv="4.0" vsl-lv="-4.0" vcom-dc="-1.4">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="37"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="11"/>
        <phase level="dc" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="37"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vsl" frames="37"/>
      </group>
      <group repeat="3">
        <phase level="vsh" frames="11"/>
        <phase level="vsl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vsh" frames="37"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vsh" frames="37"/>
      </group>
      <group repeat="3">
        <phase level="vsh" frames="11"/>
        <phase level="vsl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="37"/>
      </group>
    </lut>
    <lut name="xon">
      <group repeat="1">
        <phase level="scan" frames="37"/>
      </group>
      <group repeat="3">
        <phase level="scan" frames="11"/>
        <phase level="scan" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="scan" frames="37"/>
      </group>
    </lut>
  </band>
  <!-- The documented map holds no frame rate or VCOM. This variant is inferred: compare it with a dump. -->
  <image variant="tag"/>
</waveform-set>
