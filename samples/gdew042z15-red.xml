<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="uc8176" panel="GDEW042Z15" mode="kwr" name="Black, white and red">
  <note>A full refresh in black, white and red. Each LUT nets zero.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- Bands run from cold to hot. Cold ink is slow, so it gets more frames. -->
  <band up-to="9" frame-rate="50" vdh="11.0" vdl="-11.0" vdhr="4.4" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom"> <!-- rests at vcom-dc, for as long as the others run -->
      <group repeat="1">
        <phase level="dc" frames="71"/>
      </group>
      <group repeat="9">
        <phase level="dc" frames="17"/>
        <phase level="dc" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="71"/>
      </group>
      <group repeat="7">
        <phase level="dc" frames="26"/>
        <phase level="dc" frames="65"/>
      </group>
    </lut>
    <lut name="red">
      <!-- Drive the wrong way first, by as much as the last group drives the right way. -->
      <group repeat="1">
        <phase level="vdh" frames="71"/>
      </group>
      <!-- Shake the ink, so that it forgets the old picture. -->
      <group repeat="9">
        <phase level="vdh" frames="17"/>
        <phase level="vdl" frames="17"/>
      </group>
      <!-- Start red from white. -->
      <group repeat="1">
        <phase level="vdl" frames="71"/>
      </group>
      <!-- Pull the black down briefly, then lift the slow red on the weak rail. In volt-frames the two are equal. -->
      <group repeat="7">
        <phase level="vdl" frames="26"/>
        <phase level="vdhr" frames="65"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vdh" frames="71"/>
      </group>
      <group repeat="9">
        <phase level="vdh" frames="17"/>
        <phase level="vdl" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="71"/>
      </group>
      <group repeat="7">
        <phase level="gnd" frames="26"/>
        <phase level="gnd" frames="65"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdl" frames="71"/>
      </group>
      <group repeat="9">
        <phase level="vdh" frames="17"/>
        <phase level="vdl" frames="17"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="71"/>
      </group>
      <group repeat="7">
        <phase level="gnd" frames="26"/>
        <phase level="gnd" frames="65"/>
      </group>
    </lut>
  </band>
  <band up-to="21" frame-rate="50" vdh="11.0" vdl="-11.0" vdhr="4.4" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="59"/>
      </group>
      <group repeat="8">
        <phase level="dc" frames="13"/>
        <phase level="dc" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="59"/>
      </group>
      <group repeat="6">
        <phase level="dc" frames="22"/>
        <phase level="dc" frames="55"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdh" frames="59"/>
      </group>
      <group repeat="8">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="59"/>
      </group>
      <group repeat="6">
        <phase level="vdl" frames="22"/>
        <phase level="vdhr" frames="55"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vdh" frames="59"/>
      </group>
      <group repeat="8">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="59"/>
      </group>
      <group repeat="6">
        <phase level="gnd" frames="22"/>
        <phase level="gnd" frames="55"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdl" frames="59"/>
      </group>
      <group repeat="8">
        <phase level="vdh" frames="13"/>
        <phase level="vdl" frames="13"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="59"/>
      </group>
      <group repeat="6">
        <phase level="gnd" frames="22"/>
        <phase level="gnd" frames="55"/>
      </group>
    </lut>
  </band>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vdh="11.0" vdl="-11.0" vdhr="4.4" vcom-dc="-1.1" vgh="16.0">
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="47"/>
      </group>
      <group repeat="7">
        <phase level="dc" frames="11"/>
        <phase level="dc" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="dc" frames="47"/>
      </group>
      <group repeat="5">
        <phase level="dc" frames="18"/>
        <phase level="dc" frames="45"/>
      </group>
    </lut>
    <lut name="red">
      <group repeat="1">
        <phase level="vdh" frames="47"/>
      </group>
      <group repeat="7">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="47"/>
      </group>
      <group repeat="5">
        <phase level="vdl" frames="18"/>
        <phase level="vdhr" frames="45"/>
      </group>
    </lut>
    <lut name="white">
      <group repeat="1">
        <phase level="vdh" frames="47"/>
      </group>
      <group repeat="7">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdl" frames="47"/>
      </group>
      <group repeat="5">
        <phase level="gnd" frames="18"/>
        <phase level="gnd" frames="45"/>
      </group>
    </lut>
    <lut name="black">
      <group repeat="1">
        <phase level="vdl" frames="47"/>
      </group>
      <group repeat="7">
        <phase level="vdh" frames="11"/>
        <phase level="vdl" frames="11"/>
      </group>
      <group repeat="1">
        <phase level="vdh" frames="47"/>
      </group>
      <group repeat="5">
        <phase level="gnd" frames="18"/>
        <phase level="gnd" frames="45"/>
      </group>
    </lut>
  </band>
  <!-- What the chip loads at reset. Bit 4 of psr selects the mode, and tres is the size of the panel. -->
  <image>
    <defaults psr="0F" pfs="00" btst="17 17 17" tse="00" cdi="77" tcon="22" tres="01 90 01 2C" gsst="00 00 00 00" ccset="00" pws="00" tsset="00"/>
  </image>
</waveform-set>
