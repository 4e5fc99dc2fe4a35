<?xml version="1.0" encoding="UTF-8"?>
<kuniri>
  <externRequirementData name="bank"/>
  <moduleData name="Shop"/>
  <globalVariableData name="rate"/>
  <globalVariableData name="LIMIT"/>
  <globalVariableData name="SIZES" value="[1,2]"/>
  <unless expression="quiet" level="0"/>
  <functionData name="self.open" visibility="public">
    <parameterData name="*doors"/>
    <parameterData name="at:9"/>
    <parameterData name="&amp;bell"/>
    <lamda_block expression="EACH" level="0" parameters="door"/>
  </functionData>
  <classData name="Cart" visibility="public">
    <commentData text="A cart &amp; its 'lines'."/>
    <aggregationData name="Line"/>
    <inheritanceData name="Base"/>
    <attributeData name="owner" visibility="public">
      <commentData text="Its owner."/>
    </attributeData>
    <attributeData name="count" value="0" visibility="public"/>
    <constructorData name="initialize" visibility="public">
      <parameterData name="owner"/>
    </constructorData>
    <methodData name="total" visibility="private">
      <parameterData name="tax=0"/>
      <if expression="empty?" level="0"/>
      <elsif expression="tax &gt; 1" level="0"/>
      <else level="0"/>
      <case expression="owner" level="0"/>
      <when expression="Staff" level="0"/>
      <ternary expression="free" level="1"/>
      <for expression="line in lines" level="0"/>
      <while expression="more" level="1"/>
      <dowhile expression="busy" level="0"/>
      <until expression="ready" level="0"/>
    </methodData>
  </classData>
  <classData name="Line" visibility="public">
  </classData>
</kuniri>
