<?xml version="1.0" encoding="UTF-8"?>
<!-- before --><?editor keep?>
<waveform-set xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="a.xsd"
    version="1" controller="uc8176" panel="GDEW042Z15" mode="kw" gates="300" name="&quot;*/\&#10;°" policy="absolute" tolerance="1.5">
  <note>One &amp; <![CDATA[<two>]]><!-- inside -->
    three</note>
  <waive rule="dc-hold" reason="Meant."/>
  <band name="cold" up-to="10" frame-rate="50" vdh="11.0"> <!-- beside -->
    <note>Slow.</note>
    <lut name="kw"><group repeat="2"><phase level="vdh" frames="23"/><!-- a --></group><!-- b --></lut>
  </band>
  <band mode="kwr"/>
</waveform-set>
<!-- after -->
