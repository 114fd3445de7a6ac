<?xml version="1.0" encoding="UTF-8"?>
<waveform-set version="1" controller="ssd1681" panel="GDEM0122T61" name="Fast partial refresh">
  <note>A fast partial refresh that does not flash. A change to white and a change to black
    cancel over a round trip. Ghosts build up, so run a full refresh now and then.
    It is untested on hardware: its timings and voltages are a starting point to tune on
    your own panel.</note>
  <!-- The last band has no boundary: it serves every hotter reading. -->
  <band frame-rate="50" vsh1="15.0" vsl="-12.0" vsh2="5.0" vcom-dc="-0.9" vgh="20.0" display-mode="2" source-end="discharge">
    <lut name="lut0">
      <group repeat="1">
        <phase level="gnd" frames="15"/>
        <phase level="vsl" frames="1"/>
        <phase level="vsh1" frames="1"/>
      </group>
    </lut>
    <lut name="lut1">
      <group repeat="1">
        <phase level="vsl" frames="15"/>
        <phase level="vsl" frames="1"/>
        <phase level="vsl" frames="1"/>
      </group>
    </lut>
    <lut name="lut2">
      <group repeat="1">
        <phase level="vsh1" frames="15"/>
        <phase level="vsh1" frames="1"/>
        <phase level="vsh1" frames="1"/>
      </group>
    </lut>
    <lut name="lut3">
      <group repeat="1">
        <phase level="gnd" frames="15"/>
        <phase level="vsh1" frames="1"/>
        <phase level="vsl" frames="1"/>
      </group>
    </lut>
    <lut name="vcom">
      <group repeat="1">
        <phase level="dc" frames="15"/>
        <phase level="dc" frames="1"/>
        <phase level="dc" frames="1"/>
      </group>
    </lut>
  </band>
</waveform-set>
