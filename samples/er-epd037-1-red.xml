<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ht0001" panel="ER-EPD037-1" mode="kwr" name="Black, white and red">
  <note>A full refresh in black, white and red. Each LUT nets zero.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band up-to="12" frame-rate="50" vdh="15.0" vdl="-15.0" vdhr="5.0" vcom-dc="-1.9" vgh="20.0">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="53"/>
      </group>
      <group repeat="9">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="53"/>
      </group>
      <group repeat="7">
        <phase level="dc" frames="21"/>
        <phase level="dc" frames="63"/>
      </group>
    </lut>
    <lut name="red">
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vdh" frames="53"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="9">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <!-- Start red from white. -->
      <group repeat="1">
        <phase level="vdl" frames="53"/>
      </group>
      <!-- Pull the black down briefly, then lift the slow red on the weak rail. In volt-frames the two are equal. -->
      <group repeat="7">
        <phase level="vdl" frames="21"/>
        <phase level="vdhr" frames="63"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vdh" frames="53"/>
      </group>
      <group repeat="9">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="53"/>
      </group>
      <group repeat="7">
        <phase level="gnd" frames="21"/>
        <phase level="gnd" frames="63"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdl" frames="53"/>
      </group>
      <group repeat="9">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="53"/>
      </group>
      <group repeat="7">
        <phase level="gnd" frames="21"/>
        <phase level="gnd" frames="63"/>
      </group>
    </lut>
  </band>
  <band up-to="26" frame-rate="50" vdh="15.0" vdl="-15.0" vdhr="5.0" vcom-dc="-1.9" vgh="20.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="43"/>
      </group>
      <group repeat="8">
        <phase level="dc" frames="11"/>
        <phase level="dc" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="43"/>
      </group>
      <group repeat="6">
        <phase level="dc" frames="17"/>
        <phase level="dc" frames="51"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdh" frames="43"/>
      </group>
      <group repeat="8">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="43"/>
      </group>
      <group repeat="6">
        <phase level="vdl" frames="17"/>
        <phase level="vdhr" frames="51"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vdh" frames="43"/>
      </group>
      <group repeat="8">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="43"/>
      </group>
      <group repeat="6">
        <phase level="gnd" frames="17"/>
        <phase level="gnd" frames="51"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdl" frames="43"/>
      </group>
      <group repeat="8">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="43"/>
      </group>
      <group repeat="6">
        <phase level="gnd" frames="17"/>
        <phase level="gnd" frames="51"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vdh="15.0" vdl="-15.0" vdhr="5.0" vcom-dc="-1.9" vgh="20.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="34"/>
      </group>
      <group repeat="7">
        <phase level="dc" frames="9"/>
        <phase level="dc" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="34"/>
      </group>
      <group repeat="5">
        <phase level="dc" frames="14"/>
        <phase level="dc" frames="42"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdh" frames="34"/>
      </group>
      <group repeat="7">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="34"/>
      </group>
      <group repeat="5">
        <phase level="vdl" frames="14"/>
        <phase level="vdhr" frames="42"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vdh" frames="34"/>
      </group>
      <group repeat="7">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="34"/>
      </group>
      <group repeat="5">
        <phase level="gnd" frames="14"/>
        <phase level="gnd" frames="42"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdl" frames="34"/>
      </group>
      <group repeat="7">
        <phase level="vdh" frames="9"/>
        <phase level="vdl" frames="9"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="34"/>
      </group>
      <group repeat="5">
        <phase level="gnd" frames="14"/>
        <phase level="gnd" frames="42"/>
      </group>
    </lut>
  </band>
  <!-- What the chip loads at reset. Bit 4 of psr selects the mode, and tres is the size of the panel. -->
  <image bank="0">
    <defaults psr="0F" pfs="00" btst="17 17 17" kwopt="00" cdi="31 07" tcon="22" tres="F0 01 A0" gsst="00 00 00" pws="00" lvsel="03"/>
  </image>
</waveform-set>
