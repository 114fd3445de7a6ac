<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8176" panel="GDEW042Z15" mode="kw" name="Four greys" policy="absolute">
  <note>Four greys. The two bits of a pixel name its target grey, not a transition, so each LUT
    nets zero by itself.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band up-to="16" frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="43"/>
        <phase level="dc" frames="14"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="57"/>
        <phase level="dc" frames="14"/>
      </group>
    </lut>
    <lut name="ww"> <!-- white -->
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vdh" frames="43"/>
        <phase level="vdh" frames="14"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <!-- Saturate. A grey then comes back by the short second phase: tune it there, and in the first group. -->
      <group repeat="1">
        <phase level="vdl" frames="57"/>
        <phase level="gnd" frames="14"/>
      </group>
    </lut>
    <lut name="kw"> <!-- light grey -->
      <group repeat="1">
        <phase level="vdh" frames="43"/>
        <phase level="gnd" frames="14"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="57"/>
        <phase level="vdh" frames="14"/>
      </group>
    </lut>
    <lut name="wk"> <!-- dark grey -->
      <group repeat="1">
        <phase level="vdl" frames="43"/>
        <phase level="gnd" frames="14"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="57"/>
        <phase level="vdl" frames="14"/>
      </group>
    </lut>
    <lut name="kk"> <!-- black -->
      <group repeat="1">
        <phase level="vdl" frames="43"/>
        <phase level="vdl" frames="14"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="57"/>
        <phase level="gnd" frames="14"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="30"/>
        <phase level="dc" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="11"/>
        <phase level="dc" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="39"/>
        <phase level="dc" frames="9"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="1">
        <phase level="vdh" frames="30"/>
        <phase level="vdh" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="39"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="1">
        <phase level="vdh" frames="30"/>
        <phase level="gnd" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="39"/>
        <phase level="vdh" frames="9"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="1">
        <phase level="vdl" frames="30"/>
        <phase level="gnd" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="39"/>
        <phase level="vdl" frames="9"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="1">
        <phase level="vdl" frames="30"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="39"/>
        <phase level="gnd" frames="9"/>
      </group>
    </lut>
  </band>
  <!-- What the chip loads at reset. Bit 4 of psr selects the mode, and tres is the size of the panel. -->
  <image>
    <defaults psr="1F" pfs="00" btst="17 17 17" tse="00" cdi="97" tcon="22" tres="01 90 01 2C" gsst="00 00 00 00" ccset="00" pws="00" tsset="00"/>
  </image>
</waveform-set>
