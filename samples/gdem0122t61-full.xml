<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1681" panel="GDEM0122T61" name="Full refresh">
  <note>A full refresh in black and white. Every pixel flashes and lands on its new colour, and
    each LUT nets zero.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <!-- The chip stores one timing for all five LUTs, so change frames and repeats in all of them alike. -->
  <band up-to="7" frame-rate="50" vsh1="15.0" vsl="-15.0" vsh2="5.0" vcom-dc="-0.9" vgh="20.0" source-end="discharge">
    <lut name="lut0"> <!-- to black -->
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vsl" frames="43"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="4">
        <phase level="vsh1" frames="11"/>
        <phase level="vsl" frames="11"/>
      </group>
      <!-- Land on the new colour. -->
      <group repeat="1">
        <phase level="vsh1" frames="43"/>
      </group>
    </lut>
    <lut name="lut1"> <!-- to white -->
      <group repeat="1">
        <phase level="vsh1" frames="43"/>
      </group>
      <group repeat="4">
        <phase level="vsh1" frames="11"/>
        <phase level="vsl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="43"/>
      </group>
    </lut>
    <lut name="lut2"> <!-- to black -->
      <group repeat="1">
        <phase level="vsl" frames="43"/>
      </group>
      <group repeat="4">
        <phase level="vsh1" frames="11"/>
        <phase level="vsl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="43"/>
      </group>
    </lut>
    <lut name="lut3"> <!-- to white -->
      <group repeat="1">
        <phase level="vsh1" frames="43"/>
      </group>
      <group repeat="4">
        <phase level="vsh1" frames="11"/>
        <phase level="vsl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="43"/>
      </group>
    </lut>
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="43"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="11"/>
        <phase level="dc" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="43"/>
      </group>
    </lut>
  </band>
  <band up-to="16" frame-rate="50" vsh1="15.0" vsl="-15.0" vsh2="5.0" vcom-dc="-0.9" vgh="20.0" source-end="discharge">
    <lut name="lut0">
      <group repeat="1">
        <phase level="vsl" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="33"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1">
        <phase level="vsh1" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="33"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1">
        <phase level="vsl" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="33"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1">
        <phase level="vsh1" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="33"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="9"/>
        <phase level="dc" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="33"/>
      </group>
    </lut>
  </band>
  <band up-to="29" frame-rate="50" vsh1="15.0" vsl="-15.0" vsh2="5.0" vcom-dc="-0.9" vgh="20.0" source-end="discharge">
    <lut name="lut0">
      <group repeat="1">
        <phase level="vsl" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="26"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1">
        <phase level="vsh1" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="26"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1">
        <phase level="vsl" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="26"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1">
        <phase level="vsh1" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="26"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="7"/>
        <phase level="dc" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="26"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vsh1="15.0" vsl="-15.0" vsh2="5.0" vcom-dc="-0.9" vgh="20.0" source-end="discharge">
    <lut name="lut0">
      <group repeat="1">
        <phase level="vsl" frames="21"/>
      </group>
      <group repeat="2">
        <phase level="vsh1" frames="6"/>
        <phase level="vsl" frames="6"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="21"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1">
        <phase level="vsh1" frames="21"/>
      </group>
      <group repeat="2">
        <phase level="vsh1" frames="6"/>
        <phase level="vsl" frames="6"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="21"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1">
        <phase level="vsl" frames="21"/>
      </group>
      <group repeat="2">
        <phase level="vsh1" frames="6"/>
        <phase level="vsl" frames="6"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="21"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1">
        <phase level="vsh1" frames="21"/>
      </group>
      <group repeat="2">
        <phase level="vsh1" frames="6"/>
        <phase level="vsl" frames="6"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="21"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="21"/>
      </group>
      <group repeat="2">
        <phase level="dc" frames="6"/>
        <phase level="dc" frames="6"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="21"/>
      </group>
    </lut>
  </band>
</waveform-set>
