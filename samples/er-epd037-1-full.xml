<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ht0001" panel="ER-EPD037-1" mode="kw" name="Full refresh">
  <note>A full refresh in black and white. Every pixel flashes and lands on its new colour, and
    each LUT nets zero.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band up-to="11" frame-rate="50" vdh="15.0" vdl="-15.0" vcom-dc="-1.9" vgh="20.0">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="47"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="47"/>
      </group>
    </lut>
    <lut name="ww"> <!-- white stays white -->
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vdh" frames="47"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <!-- Land on the new colour. -->
      <group repeat="1">
        <phase level="vdl" frames="47"/>
      </group>
    </lut>
    <lut name="kw"> <!-- black to white -->
      <group repeat="1">
        <phase level="vdh" frames="47"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="47"/>
      </group>
    </lut>
    <lut name="wk"> <!-- white to black -->
      <group repeat="1">
        <phase level="vdl" frames="47"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="47"/>
      </group>
    </lut>
    <lut name="kk"> <!-- black stays black -->
      <group repeat="1">
        <phase level="vdl" frames="47"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="47"/>
      </group>
    </lut>
  </band>
  <band up-to="24" frame-rate="50" vdh="15.0" vdl="-15.0" vcom-dc="-1.9" vgh="20.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="34"/>
      </group>
      <group repeat="4">
        <phase level="dc" frames="9"/>
        <phase level="dc" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="34"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="1">
        <phase level="vdh" frames="34"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="34"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="1">
        <phase level="vdh" frames="34"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="34"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="1">
        <phase level="vdl" frames="34"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="34"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="1">
        <phase level="vdl" frames="34"/>
      </group>
      <group repeat="4">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="34"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vdh="15.0" vdl="-15.0" vcom-dc="-1.9" vgh="20.0">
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
    <lut name="ww">
      <group repeat="1">
        <phase level="vdh" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="7"/>
        <phase level="vdl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="26"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="1">
        <phase level="vdh" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="7"/>
        <phase level="vdl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="26"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="1">
        <phase level="vdl" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="7"/>
        <phase level="vdl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="26"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="1">
        <phase level="vdl" frames="26"/>
      </group>
      <group repeat="3">
        <phase level="vdh" frames="7"/>
        <phase level="vdl" frames="7"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="26"/>
      </group>
    </lut>
  </band>
  <!-- What the chip loads at reset. Bit 4 of psr selects the mode, and tres is the size of the panel. -->
  <image bank="0">
    <defaults psr="1F" pfs="00" btst="17 17 17" kwopt="00" cdi="31 07" tcon="22" tres="F0 01 A0" gsst="00 00 00" pws="00" lvsel="03"/>
  </image>
</waveform-set>
