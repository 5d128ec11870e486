<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="Tank" guid="{0d201807-6862-4c6b-a000-000000000000}" description="Stratified water tank with up to ten ports and two electric heaters" version="0.1.0" license="MIT OR Apache-2.0" generationTool="heatblocks 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="2">
  <ModelExchange modelIdentifier="Tank" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="Tank" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true" canHandleVariableCommunicationStepSize="true"/>
  <UnitDefinitions>
    <Unit name="1">
      <BaseUnit/>
    </Unit>
    <Unit name="J">
      <BaseUnit kg="1" m="2" s="-2"/>
      <DisplayUnit name="kWh" factor="2.7777777777777776e-7" offset="0"/>
    </Unit>
    <Unit name="J/(kg.K)">
      <BaseUnit m="2" s="-2" K="-1"/>
    </Unit>
    <Unit name="K">
      <BaseUnit K="1"/>
      <DisplayUnit name="degC" factor="1" offset="-273.15"/>
    </Unit>
    <Unit name="K/s">
      <BaseUnit s="-1" K="1"/>
    </Unit>
    <Unit name="W">
      <BaseUnit kg="1" m="2" s="-3"/>
    </Unit>
    <Unit name="W/(m.K)">
      <BaseUnit kg="1" m="1" s="-3" K="-1"/>
    </Unit>
    <Unit name="W/(m2.K)">
      <BaseUnit kg="1" s="-3" K="-1"/>
    </Unit>
    <Unit name="W/K">
      <BaseUnit kg="1" m="2" s="-3" K="-1"/>
    </Unit>
    <Unit name="kg/m3">
      <BaseUnit kg="1" m="-3"/>
    </Unit>
    <Unit name="kg/s">
      <BaseUnit kg="1" s="-1"/>
    </Unit>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m3">
      <BaseUnit m="3"/>
      <DisplayUnit name="l" factor="1000" offset="0"/>
      <DisplayUnit name="L" factor="1000" offset="0"/>
    </Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusWarning" description="Warnings, always on"/>
    <Category name="logStatusError" description="Errors, always on"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="86400" tolerance="1e-6" stepSize="60"/>
  <ModelVariables>
    <ScalarVariable name="T_start" valueReference="0" description="Temperature at the start" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_amb" valueReference="1" description="Temperature of the surroundings" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="293.15"/>
    </ScalarVariable>
    <ScalarVariable name="E_stored" valueReference="2" description="Heat gained since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh"/>
    </ScalarVariable>
    <ScalarVariable name="Q_loss" valueReference="3" description="Heat loss (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="E_loss" valueReference="4" description="Heat lost since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="P_el" valueReference="10" description="Electric power (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="E_el" valueReference="11" description="Electricity used since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="wall.T" valueReference="15" description="Wall connection: mean temperature of the store&apos;s surface" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="wall.Q_flow" valueReference="16" description="Wall connection: heat flow out of the store" causality="input" variability="continuous">
      <Real unit="W" min="-1e10" max="1e10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="wall.E" valueReference="17" description="Wall connection: heat out of the store since the start, which is part of E_loss" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="T_mean" valueReference="20" description="Mean temperature" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="volume" valueReference="21" description="Water volume" causality="parameter" variability="fixed">
      <Real unit="m3" displayUnit="l" min="0.0001" max="1e7" start="0.3"/>
    </ScalarVariable>
    <ScalarVariable name="height" valueReference="22" description="Inner height; of a lying cylinder, its diameter" causality="parameter" variability="fixed">
      <Real unit="m" min="0.01" max="200" start="1.5"/>
    </ScalarVariable>
    <ScalarVariable name="nLayers" valueReference="23" description="Number of layers; 1 is fully mixed" causality="parameter" variability="fixed">
      <Integer min="1" max="100" start="12"/>
    </ScalarVariable>
    <ScalarVariable name="rho" valueReference="24" description="Density of the water" causality="parameter" variability="fixed">
      <Real unit="kg/m3" min="100" max="20000" start="1000"/>
    </ScalarVariable>
    <ScalarVariable name="cp" valueReference="25" description="Specific heat of the water" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="k_eff" valueReference="26" description="Vertical conductivity of water and shell together" causality="parameter" variability="fixed">
      <Real unit="W/(m.K)" min="0" max="1000" start="0.9"/>
    </ScalarVariable>
    <ScalarVariable name="scheme" valueReference="27" description="Transport scheme: 1 sharp thermocline, 2 classic multi-node" causality="parameter" variability="fixed">
      <Integer min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="U_top" valueReference="28" description="Loss coefficient of the top" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="10000" start="0.7"/>
    </ScalarVariable>
    <ScalarVariable name="U_side" valueReference="29" description="Loss coefficient of the side" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="10000" start="0.7"/>
    </ScalarVariable>
    <ScalarVariable name="U_bottom" valueReference="30" description="Loss coefficient of the bottom" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="10000" start="0.7"/>
    </ScalarVariable>
    <ScalarVariable name="priority" valueReference="31" description="Heater that locks the other out: 1 heater1, 2 heater2, 3 neither" causality="parameter" variability="fixed">
      <Integer min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="nProfile" valueReference="32" description="Number of points in the start profile; 0 starts uniform at T_start" causality="parameter" variability="fixed">
      <Integer min="0" max="12" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="shape" valueReference="33" description="Shape: 1 upright cylinder, 2 lying cylinder, 3 truncated cone, 4 truncated square pyramid" causality="parameter" variability="fixed">
      <Integer min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="slope" valueReference="34" description="Widening of each side for each metre upward" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="diameter" valueReference="35" description="Inner diameter of an upright cylinder, which then sets its height; 0 uses height" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="standingLoss" valueReference="36" description="Standing loss by the data sheet, at 45 K over the room, to which the U values are scaled; 0 uses them as they are" causality="parameter" variability="fixed">
      <Real unit="W" min="0" max="1e10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="buoyancy" valueReference="37" description="Buoyancy: 1 of water with its density maximum, 2 of antifreeze" causality="parameter" variability="fixed">
      <Integer min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[1]" valueReference="40" description="Temperature at sensor 1" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[2]" valueReference="41" description="Temperature at sensor 2" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[3]" valueReference="42" description="Temperature at sensor 3" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[4]" valueReference="43" description="Temperature at sensor 4" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[5]" valueReference="44" description="Temperature at sensor 5" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[6]" valueReference="45" description="Temperature at sensor 6" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[7]" valueReference="46" description="Temperature at sensor 7" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[8]" valueReference="47" description="Temperature at sensor 8" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[9]" valueReference="48" description="Temperature at sensor 9" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sensor[10]" valueReference="49" description="Temperature at sensor 10" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[1].height" valueReference="50" description="Sensor 1: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.05"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[2].height" valueReference="51" description="Sensor 2: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.15"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[3].height" valueReference="52" description="Sensor 3: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.25"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[4].height" valueReference="53" description="Sensor 4: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.35"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[5].height" valueReference="54" description="Sensor 5: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.45"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[6].height" valueReference="55" description="Sensor 6: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.55"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[7].height" valueReference="56" description="Sensor 7: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.65"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[8].height" valueReference="57" description="Sensor 8: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.75"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[9].height" valueReference="58" description="Sensor 9: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.85"/>
    </ScalarVariable>
    <ScalarVariable name="sensor[10].height" valueReference="59" description="Sensor 10: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.95"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[1]" valueReference="60" description="Extra loss of zone 1 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[2]" valueReference="61" description="Extra loss of zone 2 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[3]" valueReference="62" description="Extra loss of zone 3 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[4]" valueReference="63" description="Extra loss of zone 4 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[5]" valueReference="64" description="Extra loss of zone 5 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[6]" valueReference="65" description="Extra loss of zone 6 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[7]" valueReference="66" description="Extra loss of zone 7 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[8]" valueReference="67" description="Extra loss of zone 8 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[9]" valueReference="68" description="Extra loss of zone 9 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="UA_zone[10]" valueReference="69" description="Extra loss of zone 10 of ten, counted from the bottom" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge.m_flow" valueReference="100" description="Charging port: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T_in" valueReference="101" description="Charging port: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="333.15"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T_out" valueReference="102" description="Charging port: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="charge.Q_flow" valueReference="103" description="Charging port: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="charge.E" valueReference="104" description="Charging port: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="charge.cp" valueReference="105" description="Charging port: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="charge.m_flow_out" valueReference="106" description="Charging port: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T_out_held" valueReference="107" description="Charging port: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="charge.height_in" valueReference="110" description="Charging port: relative height of the inlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="charge.height_out" valueReference="111" description="Charging port: relative height of the outlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge.kind" valueReference="112" description="Charging port: kind: 1 direct, 2 stratifier, 3 immersed coil" causality="parameter" variability="fixed">
      <Integer min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="charge.mixing" valueReference="113" description="Charging port: mixing zone of a direct inlet, as a share of the height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge.UA" valueReference="114" description="Charging port: conductance of the coil at m_flow_nominal" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e10" start="500"/>
    </ScalarVariable>
    <ScalarVariable name="charge.m_flow_nominal" valueReference="115" description="Charging port: mass flow at which UA holds" causality="parameter" variability="fixed">
      <Real unit="kg/s" min="1e-6" max="1000000" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="charge.UA_exponent" valueReference="116" description="Charging port: power of the flow that the coil&apos;s conductance grows with; 0 is constant" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge.diameter" valueReference="117" description="Charging port: inner diameter of a direct inlet, whose jet then mixes; 0 is a perfect diffuser" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="100" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.m_flow" valueReference="120" description="Discharging port: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.T_in" valueReference="121" description="Discharging port: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="283.15"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.T_out" valueReference="122" description="Discharging port: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.Q_flow" valueReference="123" description="Discharging port: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.E" valueReference="124" description="Discharging port: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.cp" valueReference="125" description="Discharging port: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.m_flow_out" valueReference="126" description="Discharging port: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.T_out_held" valueReference="127" description="Discharging port: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.height_in" valueReference="130" description="Discharging port: relative height of the inlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.height_out" valueReference="131" description="Discharging port: relative height of the outlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.kind" valueReference="132" description="Discharging port: kind: 1 direct, 2 stratifier, 3 immersed coil" causality="parameter" variability="fixed">
      <Integer min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.mixing" valueReference="133" description="Discharging port: mixing zone of a direct inlet, as a share of the height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.UA" valueReference="134" description="Discharging port: conductance of the coil at m_flow_nominal" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e10" start="500"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.m_flow_nominal" valueReference="135" description="Discharging port: mass flow at which UA holds" causality="parameter" variability="fixed">
      <Real unit="kg/s" min="1e-6" max="1000000" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.UA_exponent" valueReference="136" description="Discharging port: power of the flow that the coil&apos;s conductance grows with; 0 is constant" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.diameter" valueReference="137" description="Discharging port: inner diameter of a direct inlet, whose jet then mixes; 0 is a perfect diffuser" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="100" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.m_flow" valueReference="140" description="Second charging port: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.T_in" valueReference="141" description="Second charging port: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="333.15"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.T_out" valueReference="142" description="Second charging port: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.Q_flow" valueReference="143" description="Second charging port: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.E" valueReference="144" description="Second charging port: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.cp" valueReference="145" description="Second charging port: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.m_flow_out" valueReference="146" description="Second charging port: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.T_out_held" valueReference="147" description="Second charging port: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.height_in" valueReference="150" description="Second charging port: relative height of the inlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.height_out" valueReference="151" description="Second charging port: relative height of the outlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.kind" valueReference="152" description="Second charging port: kind: 1 direct, 2 stratifier, 3 immersed coil" causality="parameter" variability="fixed">
      <Integer min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.mixing" valueReference="153" description="Second charging port: mixing zone of a direct inlet, as a share of the height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.UA" valueReference="154" description="Second charging port: conductance of the coil at m_flow_nominal" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e10" start="500"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.m_flow_nominal" valueReference="155" description="Second charging port: mass flow at which UA holds" causality="parameter" variability="fixed">
      <Real unit="kg/s" min="1e-6" max="1000000" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.UA_exponent" valueReference="156" description="Second charging port: power of the flow that the coil&apos;s conductance grows with; 0 is constant" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.diameter" valueReference="157" description="Second charging port: inner diameter of a direct inlet, whose jet then mixes; 0 is a perfect diffuser" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="100" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.m_flow" valueReference="160" description="Second discharging port: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.T_in" valueReference="161" description="Second discharging port: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="283.15"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.T_out" valueReference="162" description="Second discharging port: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.Q_flow" valueReference="163" description="Second discharging port: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.E" valueReference="164" description="Second discharging port: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.cp" valueReference="165" description="Second discharging port: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.m_flow_out" valueReference="166" description="Second discharging port: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.T_out_held" valueReference="167" description="Second discharging port: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.height_in" valueReference="170" description="Second discharging port: relative height of the inlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.height_out" valueReference="171" description="Second discharging port: relative height of the outlet" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.kind" valueReference="172" description="Second discharging port: kind: 1 direct, 2 stratifier, 3 immersed coil" causality="parameter" variability="fixed">
      <Integer min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.mixing" valueReference="173" description="Second discharging port: mixing zone of a direct inlet, as a share of the height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.UA" valueReference="174" description="Second discharging port: conductance of the coil at m_flow_nominal" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e10" start="500"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.m_flow_nominal" valueReference="175" description="Second discharging port: mass flow at which UA holds" causality="parameter" variability="fixed">
      <Real unit="kg/s" min="1e-6" max="1000000" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.UA_exponent" valueReference="176" description="Second discharging port: power of the flow that the coil&apos;s conductance grows with; 0 is constant" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.diameter" valueReference="177" description="Second discharging port: inner diameter of a direct inlet, whose jet then mixes; 0 is a perfect diffuser" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="100" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.P_el" valueReference="200" description="First heater: electric power (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.E_el" valueReference="201" description="First heater: electricity used since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.P_max" valueReference="202" description="First heater: power while on; 0 is no heater" causality="parameter" variability="fixed">
      <Real unit="W" min="0" max="1e10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.height" valueReference="203" description="First heater: relative height of the element and its thermostat" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.7"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.deadband" valueReference="204" description="First heater: fall below T_set at which it switches on" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0.01" max="100" start="5"/>
    </ScalarVariable>
    <ScalarVariable name="heater1.T_set" valueReference="205" description="First heater: temperature at which it switches off" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="328.15"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.P_el" valueReference="220" description="Second heater: electric power (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.E_el" valueReference="221" description="Second heater: electricity used since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.P_max" valueReference="222" description="Second heater: power while on; 0 is no heater" causality="parameter" variability="fixed">
      <Real unit="W" min="0" max="1e10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.height" valueReference="223" description="Second heater: relative height of the element and its thermostat" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.deadband" valueReference="224" description="Second heater: fall below T_set at which it switches on" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0.01" max="100" start="5"/>
    </ScalarVariable>
    <ScalarVariable name="heater2.T_set" valueReference="225" description="Second heater: temperature at which it switches off" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="328.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[1].height" valueReference="300" description="Point 1 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.041666666666666664"/>
    </ScalarVariable>
    <ScalarVariable name="profile[1].T" valueReference="301" description="Point 1 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[2].height" valueReference="302" description="Point 2 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.125"/>
    </ScalarVariable>
    <ScalarVariable name="profile[2].T" valueReference="303" description="Point 2 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[3].height" valueReference="304" description="Point 3 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.20833333333333334"/>
    </ScalarVariable>
    <ScalarVariable name="profile[3].T" valueReference="305" description="Point 3 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[4].height" valueReference="306" description="Point 4 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.2916666666666667"/>
    </ScalarVariable>
    <ScalarVariable name="profile[4].T" valueReference="307" description="Point 4 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[5].height" valueReference="308" description="Point 5 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.375"/>
    </ScalarVariable>
    <ScalarVariable name="profile[5].T" valueReference="309" description="Point 5 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[6].height" valueReference="310" description="Point 6 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.4583333333333333"/>
    </ScalarVariable>
    <ScalarVariable name="profile[6].T" valueReference="311" description="Point 6 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[7].height" valueReference="312" description="Point 7 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.5416666666666666"/>
    </ScalarVariable>
    <ScalarVariable name="profile[7].T" valueReference="313" description="Point 7 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[8].height" valueReference="314" description="Point 8 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.625"/>
    </ScalarVariable>
    <ScalarVariable name="profile[8].T" valueReference="315" description="Point 8 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[9].height" valueReference="316" description="Point 9 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.7083333333333334"/>
    </ScalarVariable>
    <ScalarVariable name="profile[9].T" valueReference="317" description="Point 9 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[10].height" valueReference="318" description="Point 10 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.7916666666666666"/>
    </ScalarVariable>
    <ScalarVariable name="profile[10].T" valueReference="319" description="Point 10 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[11].height" valueReference="320" description="Point 11 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.875"/>
    </ScalarVariable>
    <ScalarVariable name="profile[11].T" valueReference="321" description="Point 11 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="profile[12].height" valueReference="322" description="Point 12 of the start profile: relative height" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0.9583333333333334"/>
    </ScalarVariable>
    <ScalarVariable name="profile[12].T" valueReference="323" description="Point 12 of the start profile: temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="T[1]" valueReference="10001" description="Temperature of layer 1, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[2]" valueReference="10002" description="Temperature of layer 2, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[3]" valueReference="10003" description="Temperature of layer 3, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[4]" valueReference="10004" description="Temperature of layer 4, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[5]" valueReference="10005" description="Temperature of layer 5, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[6]" valueReference="10006" description="Temperature of layer 6, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[7]" valueReference="10007" description="Temperature of layer 7, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[8]" valueReference="10008" description="Temperature of layer 8, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[9]" valueReference="10009" description="Temperature of layer 9, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[10]" valueReference="10010" description="Temperature of layer 10, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[11]" valueReference="10011" description="Temperature of layer 11, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="T[12]" valueReference="10012" description="Temperature of layer 12, counted from the bottom">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T_coil" valueReference="10200" description="Outlet temperature of charge as a coil, in Model Exchange">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.T_coil" valueReference="10201" description="Outlet temperature of discharge as a coil, in Model Exchange">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="charge2.T_coil" valueReference="10202" description="Outlet temperature of charge2 as a coil, in Model Exchange">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="discharge2.T_coil" valueReference="10203" description="Outlet temperature of discharge2 as a coil, in Model Exchange">
      <Real unit="K" displayUnit="degC" nominal="300"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[1])" valueReference="30001" description="Rate of T[1]">
      <Real unit="K/s" derivative="159"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[2])" valueReference="30002" description="Rate of T[2]">
      <Real unit="K/s" derivative="160"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[3])" valueReference="30003" description="Rate of T[3]">
      <Real unit="K/s" derivative="161"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[4])" valueReference="30004" description="Rate of T[4]">
      <Real unit="K/s" derivative="162"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[5])" valueReference="30005" description="Rate of T[5]">
      <Real unit="K/s" derivative="163"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[6])" valueReference="30006" description="Rate of T[6]">
      <Real unit="K/s" derivative="164"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[7])" valueReference="30007" description="Rate of T[7]">
      <Real unit="K/s" derivative="165"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[8])" valueReference="30008" description="Rate of T[8]">
      <Real unit="K/s" derivative="166"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[9])" valueReference="30009" description="Rate of T[9]">
      <Real unit="K/s" derivative="167"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[10])" valueReference="30010" description="Rate of T[10]">
      <Real unit="K/s" derivative="168"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[11])" valueReference="30011" description="Rate of T[11]">
      <Real unit="K/s" derivative="169"/>
    </ScalarVariable>
    <ScalarVariable name="der(T[12])" valueReference="30012" description="Rate of T[12]">
      <Real unit="K/s" derivative="170"/>
    </ScalarVariable>
    <ScalarVariable name="der(charge.T_coil)" valueReference="30200" description="Rate of charge.T_coil">
      <Real unit="K/s" derivative="171"/>
    </ScalarVariable>
    <ScalarVariable name="der(discharge.T_coil)" valueReference="30201" description="Rate of discharge.T_coil">
      <Real unit="K/s" derivative="172"/>
    </ScalarVariable>
    <ScalarVariable name="der(charge2.T_coil)" valueReference="30202" description="Rate of charge2.T_coil">
      <Real unit="K/s" derivative="173"/>
    </ScalarVariable>
    <ScalarVariable name="der(discharge2.T_coil)" valueReference="30203" description="Rate of discharge2.T_coil">
      <Real unit="K/s" derivative="174"/>
    </ScalarVariable>
    <ScalarVariable name="der(E_loss)" valueReference="20004" description="Rate of E_loss">
      <Real unit="W" derivative="5"/>
    </ScalarVariable>
    <ScalarVariable name="der(E_el)" valueReference="20011" description="Rate of E_el">
      <Real unit="W" derivative="7"/>
    </ScalarVariable>
    <ScalarVariable name="der(wall.E)" valueReference="20017" description="Rate of wall.E">
      <Real unit="W" derivative="10"/>
    </ScalarVariable>
    <ScalarVariable name="der(charge.E)" valueReference="20104" description="Rate of charge.E">
      <Real unit="W" derivative="63"/>
    </ScalarVariable>
    <ScalarVariable name="der(discharge.E)" valueReference="20124" description="Rate of discharge.E">
      <Real unit="W" derivative="79"/>
    </ScalarVariable>
    <ScalarVariable name="der(charge2.E)" valueReference="20144" description="Rate of charge2.E">
      <Real unit="W" derivative="95"/>
    </ScalarVariable>
    <ScalarVariable name="der(discharge2.E)" valueReference="20164" description="Rate of discharge2.E">
      <Real unit="W" derivative="111"/>
    </ScalarVariable>
    <ScalarVariable name="der(heater1.E_el)" valueReference="20201" description="Rate of heater1.E_el">
      <Real unit="W" derivative="124"/>
    </ScalarVariable>
    <ScalarVariable name="der(heater2.E_el)" valueReference="20221" description="Rate of heater2.E_el">
      <Real unit="W" derivative="130"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="3" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="4" dependencies="2 9 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="5" dependencies="5"/>
      <Unknown index="6" dependencies="128 134"/>
      <Unknown index="7" dependencies="7"/>
      <Unknown index="8" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="10" dependencies="10"/>
      <Unknown index="11" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="29" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="30" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="31" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="32" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="33" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="34" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="35" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="36" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="37" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="38" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="61" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="62" dependencies="59 60 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="63" dependencies="63"/>
      <Unknown index="65" dependencies="59"/>
      <Unknown index="66" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="77" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="78" dependencies="75 76 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="79" dependencies="79"/>
      <Unknown index="81" dependencies="75"/>
      <Unknown index="82" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="93" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="94" dependencies="91 92 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="95" dependencies="95"/>
      <Unknown index="97" dependencies="91"/>
      <Unknown index="98" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="109" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="110" dependencies="107 108 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="111" dependencies="111"/>
      <Unknown index="113" dependencies="107"/>
      <Unknown index="114" dependencies="159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="123" dependencies="128 134"/>
      <Unknown index="124" dependencies="124"/>
      <Unknown index="129" dependencies="128 134"/>
      <Unknown index="130" dependencies="130"/>
    </Outputs>
    <Derivatives>
      <Unknown index="175" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="176" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="177" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="178" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="179" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="180" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="181" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="182" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="183" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="184" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="185" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="186" dependencies="2 9 59 60 75 76 91 92 107 108 128 134 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="187" dependencies="59 60 159 160 161 162 163 164 165 166 167 168 169 170 171"/>
      <Unknown index="188" dependencies="75 76 159 160 161 162 163 164 165 166 167 168 169 170 172"/>
      <Unknown index="189" dependencies="91 92 159 160 161 162 163 164 165 166 167 168 169 170 173"/>
      <Unknown index="190" dependencies="107 108 159 160 161 162 163 164 165 166 167 168 169 170 174"/>
      <Unknown index="191" dependencies="2 9 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="192" dependencies="128 134"/>
      <Unknown index="193" dependencies="9"/>
      <Unknown index="194" dependencies="59 60 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="195" dependencies="75 76 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="196" dependencies="91 92 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="197" dependencies="107 108 159 160 161 162 163 164 165 166 167 168 169 170 171 172 173 174"/>
      <Unknown index="198" dependencies="128 134"/>
      <Unknown index="199" dependencies="128 134"/>
    </Derivatives>
    <InitialUnknowns>
      <Unknown index="3" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="4" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="5" dependencies=""/>
      <Unknown index="6" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="7" dependencies=""/>
      <Unknown index="8" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="10" dependencies=""/>
      <Unknown index="11" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="29" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="30" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="31" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="32" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="33" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="34" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="35" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="36" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="37" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="38" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="61" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="62" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="63" dependencies=""/>
      <Unknown index="65" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="66" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="77" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="78" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="79" dependencies=""/>
      <Unknown index="81" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 75 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="82" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="93" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="94" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="95" dependencies=""/>
      <Unknown index="97" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 91 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="98" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="109" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="110" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="111" dependencies=""/>
      <Unknown index="113" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 107 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="114" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="123" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="124" dependencies=""/>
      <Unknown index="129" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="130" dependencies=""/>
      <Unknown index="159" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="160" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="161" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="162" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="163" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="164" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="165" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="166" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="167" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="168" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="169" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="170" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="171" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="172" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="173" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="174" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="175" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="176" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="177" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="178" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="179" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="180" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="181" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="182" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="183" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="184" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="185" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="186" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="187" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="188" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="189" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="190" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="191" dependencies="1 2 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="192" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="193" dependencies="1 9 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="194" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="195" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 75 76 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="196" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 91 92 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="197" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 107 108 112 115 116 117 118 119 120 121 122 125 126 127 131 132 133 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="198" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
      <Unknown index="199" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 64 67 68 69 70 71 72 73 74 80 83 84 85 86 87 88 89 90 96 99 100 101 102 103 104 105 106 112 115 116 117 118 119 120 121 122 125 126 127 128 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145 146 147 148 149 150 151 152 153 154 155 156 157 158"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
