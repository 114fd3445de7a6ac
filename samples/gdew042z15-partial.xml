<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8176" panel="GDEW042Z15" mode="kw" name="Fast partial refresh">
  <note>A fast partial refresh that does not flash. A change to white and a change to black
    cancel over a round trip. Ghosts build up, so run a full refresh now and then.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band up-to="14" frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="41"/>
        <phase level="dc" frames="1"/>
        <phase level="dc" frames="1"/>
      </group>
    </lut>
    <lut name="ww"> <!-- white stays white -->
      <!-- A pixel that stays gets one frame each way: that nets zero, and tops it up. -->
      <group repeat="1">
        <phase level="gnd" frames="41"/>
        <phase level="vdh" frames="1"/>
        <phase level="vdl" frames="1"/>
      </group>
    </lut>
    <lut name="kw"> <!-- black to white -->
      <group repeat="1">
        <phase level="vdl" frames="41"/>
        <phase level="vdl" frames="1"/>
        <phase level="vdl" frames="1"/>
      </group>
    </lut>
    <lut name="wk"> <!-- white to black -->
      <group repeat="1">
        <phase level="vdh" frames="41"/>
        <phase level="vdh" frames="1"/>
        <phase level="vdh" frames="1"/>
      </group>
    </lut>
    <lut name="kk"> <!-- black stays black -->
      <group repeat="1">
        <phase level="gnd" frames="41"/>
        <phase level="vdl" frames="1"/>
        <phase level="vdh" frames="1"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vdh="11.0" vdl="-11.0" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="25"/>
        <phase level="dc" frames="1"/>
        <phase level="dc" frames="1"/>
      </group>
    </lut>
    <lut name="ww">
      <group repeat="1">
        <phase level="gnd" frames="25"/>
        <phase level="vdh" frames="1"/>
        <phase level="vdl" frames="1"/>
      </group>
    </lut>
    <lut name="kw">
      <group repeat="1">
        <phase level="vdl" frames="25"/>
        <phase level="vdl" frames="1"/>
        <phase level="vdl" frames="1"/>
      </group>
    </lut>
    <lut name="wk">
      <group repeat="1">
        <phase level="vdh" frames="25"/>
        <phase level="vdh" frames="1"/>
        <phase level="vdh" frames="1"/>
      </group>
    </lut>
    <lut name="kk">
      <group repeat="1">
        <phase level="gnd" frames="25"/>
        <phase level="vdl" frames="1"/>
        <phase level="vdh" frames="1"/>
      </group>
    </lut>
  </band>
  <!-- What the chip loads at reset. Bit 4 of psr selects the mode, and tres is the size of the panel. -->
  <image>
    <defaults psr="1F" pfs="00" btst="17 17 17" tse="00" cdi="97" tcon="22" tres="01 90 01 2C" gsst="00 00 00 00" ccset="00" pws="00" tsset="00"/>
  </image>
</waveform-set>
