<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1681" panel="GDEM0122T61" name="Four greys" policy="absolute">
  <note>Four greys. The two bits of a pixel name its target grey, not a transition, so each LUT
    nets zero by itself.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <!-- The chip stores one timing for all five LUTs, so change frames and repeats in all of them alike. -->
  <band up-to="17" frame-rate="50" vsh1="15.0" vsl="-15.0" vsh2="5.0" vcom-dc="-0.9" vgh="20.0" source-end="discharge">
    <lut name="lut0"> <!-- black -->
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vsl" frames="28"/>
        <phase level="vsl" frames="9"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <!-- Saturate. A grey then comes back by the short second phase: tune it there, and in the first group. -->
      <group repeat="1">
        <phase level="vsh1" frames="37"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
    <lut name="lut1"> <!-- light grey -->
      <group repeat="1">
        <phase level="vsh1" frames="28"/>
        <phase level="gnd" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="37"/>
        <phase level="vsh1" frames="9"/>
      </group>
    </lut>
    <lut name="lut2"> <!-- dark grey -->
      <group repeat="1">
        <phase level="vsl" frames="28"/>
        <phase level="gnd" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="37"/>
        <phase level="vsl" frames="9"/>
      </group>
    </lut>
    <lut name="lut3"> <!-- white -->
      <group repeat="1">
        <phase level="vsh1" frames="28"/>
        <phase level="vsh1" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="9"/>
        <phase level="vsl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="37"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="28"/>
        <phase level="dc" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="9"/>
        <phase level="dc" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="37"/>
        <phase level="dc" frames="9"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vsh1="15.0" vsl="-15.0" vsh2="5.0" vcom-dc="-0.9" vgh="20.0" source-end="discharge">
    <lut name="lut0">
      <group repeat="1">
        <phase level="vsl" frames="18"/>
        <phase level="vsl" frames="5"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="23"/>
        <phase level="gnd" frames="5"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1">
        <phase level="vsh1" frames="18"/>
        <phase level="gnd" frames="5"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="23"/>
        <phase level="vsh1" frames="5"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1">
        <phase level="vsl" frames="18"/>
        <phase level="gnd" frames="5"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsh1" frames="23"/>
        <phase level="vsl" frames="5"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1">
        <phase level="vsh1" frames="18"/>
        <phase level="vsh1" frames="5"/>
      </group>
      <group repeat="3">
        <phase level="vsh1" frames="7"/>
        <phase level="vsl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vsl" frames="23"/>
        <phase level="gnd" frames="5"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="18"/>
        <phase level="dc" frames="5"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="7"/>
        <phase level="dc" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="23"/>
        <phase level="dc" frames="5"/>
      </group>
    </lut>
  </band>
</waveform-set>
