<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8176" panel="GDEW042Z15" mode="kw" name="Full refresh">
  <note>A full refresh in black and white. Every pixel flashes and lands on its new colour, and
    each LUT nets zero.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band up-to="8" frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="67"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="19"/>
        <phase level="dc" frames="19"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="67"/>
      </group>
    </lut>
    <lut name="ww"> <!-- white stays white -->
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vdh" frames="67"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="4">
        <phase level="vdh" frames="19"/>
        <phase level="vdl" frames="19"/>
      </group>
      <!-- Land on the new colour. -->
      <group repeat="1">
        <phase level="vdl" frames="67"/>
      </group>
    </lut>
    <lut name="kw"> <!-- black to white -->
      <group repeat="1">
        <phase level="vdh" frames="67"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="19"/>
        <phase level="vdl" frames="19"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="67"/>
      </group>
    </lut>
    <lut name="wk"> <!-- white to black -->
      <group repeat="1">
        <phase level="vdl" frames="67"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="19"/>
        <phase level="vdl" frames="19"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="67"/>
      </group>
    </lut>
    <lut name="kk"> <!-- black stays black -->
      <group repeat="1">
        <phase level="vdl" frames="67"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="19"/>
        <phase level="vdl" frames="19"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="67"/>
      </group>
    </lut>
  </band>
  <band up-to="17" frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="53"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="14"/>
        <phase level="dc" frames="14"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="53"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="1">
        <phase level="vdh" frames="53"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="14"/>
        <phase level="vdl" frames="14"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="53"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="1">
        <phase level="vdh" frames="53"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="14"/>
        <phase level="vdl" frames="14"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="53"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="1">
        <phase level="vdl" frames="53"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="14"/>
        <phase level="vdl" frames="14"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="53"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="1">
        <phase level="vdl" frames="53"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="14"/>
        <phase level="vdl" frames="14"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="53"/>
      </group>
    </lut>
  </band>
  <band up-to="28" frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="41"/>
      </group>
      <group repeat="3">
        <phase level="dc" frames="11"/>
        <phase level="dc" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="41"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="1">
        <phase level="vdh" frames="41"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="41"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="1">
        <phase level="vdh" frames="41"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="41"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="1">
        <phase level="vdl" frames="41"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="41"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="1">
        <phase level="vdl" frames="41"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="41"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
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
    <lut name="ww">
      <group repeat="1">
        <phase level="vdh" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="33"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="1">
        <phase level="vdh" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="33"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="1">
        <phase level="vdl" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="33"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="1">
        <phase level="vdl" frames="33"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="33"/>
      </group>
    </lut>
  </band>
  <!-- What the chip loads at reset. Bit 4 of psr selects the mode, and tres is the size of the panel. -->
  <image>
    <defaults psr="1F" pfs="00" btst="17 17 17" tse="00" cdi="97" tcon="22" tres="01 90 01 2C" gsst="00 00 00 00" ccset="00" pws="00" tsset="00"/>
  </image>
</waveform-set>
