<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="PcmStore" guid="{c684e63d-6862-4c6b-a000-000000000000}" description="Phase-change store with a charging and a discharging tube bundle" version="0.1.0" license="MIT OR Apache-2.0" generationTool="heatblocks 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="PcmStore" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="PcmStore" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true" canHandleVariableCommunicationStepSize="true"/>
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
    <Unit name="J/K">
      <BaseUnit kg="1" m="2" s="-2" K="-1"/>
    </Unit>
    <Unit name="J/kg">
      <BaseUnit m="2" s="-2"/>
    </Unit>
    <Unit name="K">
      <BaseUnit K="1"/>
      <DisplayUnit name="degC" factor="1" offset="-273.15"/>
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
    <Unit name="W/kg">
      <BaseUnit m="2" s="-3"/>
    </Unit>
    <Unit name="kg">
      <BaseUnit kg="1"/>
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
    <Unit name="m2">
      <BaseUnit m="2"/>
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
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="298.15"/>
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
    <ScalarVariable name="liquidFraction" valueReference="21" description="Molten share of the mass" causality="output" variability="continuous">
      <Real unit="1"/>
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
    <ScalarVariable name="charge.m_flow" valueReference="100" description="Charging bundle: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T_in" valueReference="101" description="Charging bundle: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="333.15"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T_out" valueReference="102" description="Charging bundle: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="charge.Q_flow" valueReference="103" description="Charging bundle: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="charge.E" valueReference="104" description="Charging bundle: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="charge.cp" valueReference="105" description="Charging bundle: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="charge.m_flow_out" valueReference="106" description="Charging bundle: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="charge.T_out_held" valueReference="107" description="Charging bundle: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="charge.area" valueReference="110" description="Charging bundle: outer area of the tubes; 0 is no bundle" causality="parameter" variability="fixed">
      <Real unit="m2" min="0" max="1e7" start="1.28"/>
    </ScalarVariable>
    <ScalarVariable name="charge.K_solid" valueReference="111" description="Charging bundle: coefficient from fluid to core while all is solid, for model 1" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1000000" start="14.79"/>
    </ScalarVariable>
    <ScalarVariable name="charge.K_melt" valueReference="112" description="Charging bundle: coefficient from fluid to core once there is melt, for model 1" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1000000" start="130.6"/>
    </ScalarVariable>
    <ScalarVariable name="charge.K_tube" valueReference="113" description="Charging bundle: coefficient from the fluid through the tube&apos;s wall, for model 2" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1e9" start="1000"/>
    </ScalarVariable>
    <ScalarVariable name="charge.volume" valueReference="114" description="Charging bundle: volume of the fluid in the tubes" causality="parameter" variability="fixed">
      <Real unit="m3" displayUnit="l" min="0" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="charge.rho" valueReference="115" description="Charging bundle: density of the fluid" causality="parameter" variability="fixed">
      <Real unit="kg/m3" min="0.1" max="20000" start="1000"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.m_flow" valueReference="120" description="Discharging bundle: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.T_in" valueReference="121" description="Discharging bundle: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="283.15"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.T_out" valueReference="122" description="Discharging bundle: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.Q_flow" valueReference="123" description="Discharging bundle: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.E" valueReference="124" description="Discharging bundle: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.cp" valueReference="125" description="Discharging bundle: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.m_flow_out" valueReference="126" description="Discharging bundle: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.T_out_held" valueReference="127" description="Discharging bundle: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.area" valueReference="130" description="Discharging bundle: outer area of the tubes; 0 is no bundle" causality="parameter" variability="fixed">
      <Real unit="m2" min="0" max="1e7" start="3.84"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.K_solid" valueReference="131" description="Discharging bundle: coefficient from fluid to core while all is solid, for model 1" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1000000" start="14.79"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.K_melt" valueReference="132" description="Discharging bundle: coefficient from fluid to core once there is melt, for model 1" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1000000" start="130.6"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.K_tube" valueReference="133" description="Discharging bundle: coefficient from the fluid through the tube&apos;s wall, for model 2" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1e9" start="1000"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.volume" valueReference="134" description="Discharging bundle: volume of the fluid in the tubes" causality="parameter" variability="fixed">
      <Real unit="m3" displayUnit="l" min="0" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="discharge.rho" valueReference="135" description="Discharging bundle: density of the fluid" causality="parameter" variability="fixed">
      <Real unit="kg/m3" min="0.1" max="20000" start="1000"/>
    </ScalarVariable>
    <ScalarVariable name="model" valueReference="200" description="Model: 1 single core, 2 resolved around and along the tubes" causality="parameter" variability="fixed">
      <Integer min="1" max="2" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="mass" valueReference="201" description="Mass of the material" causality="parameter" variability="fixed">
      <Real unit="kg" min="0.01" max="1e9" start="549.236"/>
    </ScalarVariable>
    <ScalarVariable name="T_melt" valueReference="202" description="Melting point, the middle of the melting range" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="308.15"/>
    </ScalarVariable>
    <ScalarVariable name="dT_melt" valueReference="203" description="Width of the melting range" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="100" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="dT_hysteresis" valueReference="204" description="How far the freezing range lies below the melting range" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="50" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="latent" valueReference="205" description="Latent heat" causality="parameter" variability="fixed">
      <Real unit="J/kg" min="1" max="5000000" start="275000"/>
    </ScalarVariable>
    <ScalarVariable name="cp_solid" valueReference="206" description="Specific heat below T_melt" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="1220"/>
    </ScalarVariable>
    <ScalarVariable name="cp_liquid" valueReference="207" description="Specific heat above T_melt" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="1220"/>
    </ScalarVariable>
    <ScalarVariable name="C_shell" valueReference="208" description="Heat capacity of casing and tubes" causality="parameter" variability="fixed">
      <Real unit="J/K" min="0" max="1e12" start="24541"/>
    </ScalarVariable>
    <ScalarVariable name="UA_loss" valueReference="209" description="Conductance to the surroundings" causality="parameter" variability="fixed">
      <Real unit="W/K" min="0" max="1e7" start="1.866"/>
    </ScalarVariable>
    <ScalarVariable name="liquid_start" valueReference="210" description="Liquid fraction at the start, where T_start leaves it open" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="rho" valueReference="220" description="Density of the material, for model 2" causality="parameter" variability="fixed">
      <Real unit="kg/m3" min="100" max="20000" start="1520"/>
    </ScalarVariable>
    <ScalarVariable name="k_solid" valueReference="221" description="Conductivity of the solid, for model 2" causality="parameter" variability="fixed">
      <Real unit="W/(m.K)" min="0.01" max="500" start="0.51"/>
    </ScalarVariable>
    <ScalarVariable name="k_liquid" valueReference="222" description="Conductivity of the melt at rest, for model 2" causality="parameter" variability="fixed">
      <Real unit="W/(m.K)" min="0.01" max="500" start="0.48"/>
    </ScalarVariable>
    <ScalarVariable name="convection" valueReference="223" description="Factor by which convection raises k_liquid, for model 2" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="100" start="6"/>
    </ScalarVariable>
    <ScalarVariable name="tubeDiameter" valueReference="224" description="Outer diameter of the tubes, for model 2" causality="parameter" variability="fixed">
      <Real unit="m" min="0.001" max="1" start="0.034"/>
    </ScalarVariable>
    <ScalarVariable name="nSegments" valueReference="225" description="Number of segments along the flow, for model 2" causality="parameter" variability="fixed">
      <Integer min="1" max="40" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="nShells" valueReference="226" description="Number of shells around each tube or within each capsule, for model 2" causality="parameter" variability="fixed">
      <Integer min="1" max="100" start="8"/>
    </ScalarVariable>
    <ScalarVariable name="geometry" valueReference="230" description="Geometry: 1 tubes in the material, 2 spheres of it in a bed, 3 plates of it in a bed" causality="parameter" variability="fixed">
      <Integer min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="sphereDiameter" valueReference="231" description="Inner diameter of the spheres" causality="parameter" variability="fixed">
      <Real unit="m" min="0.001" max="1" start="0.055"/>
    </ScalarVariable>
    <ScalarVariable name="plateThickness" valueReference="232" description="Inner thickness of the plates" causality="parameter" variability="fixed">
      <Real unit="m" min="0.001" max="1" start="0.03"/>
    </ScalarVariable>
    <ScalarVariable name="porosity" valueReference="233" description="Share of the bed&apos;s volume that is fluid" causality="parameter" variability="fixed">
      <Real unit="1" min="0.01" max="0.99" start="0.4"/>
    </ScalarVariable>
    <ScalarVariable name="K_capsule" valueReference="234" description="Coefficient from the fluid through a sphere&apos;s or a plate&apos;s wall" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1e9" start="100"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[1]" valueReference="10001" description="Enthalpy of cell 1 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[2]" valueReference="10002" description="Enthalpy of cell 2 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[3]" valueReference="10003" description="Enthalpy of cell 3 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[4]" valueReference="10004" description="Enthalpy of cell 4 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[5]" valueReference="10005" description="Enthalpy of cell 5 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[6]" valueReference="10006" description="Enthalpy of cell 6 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[7]" valueReference="10007" description="Enthalpy of cell 7 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[8]" valueReference="10008" description="Enthalpy of cell 8 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[9]" valueReference="10009" description="Enthalpy of cell 9 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[10]" valueReference="10010" description="Enthalpy of cell 10 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[11]" valueReference="10011" description="Enthalpy of cell 11 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[12]" valueReference="10012" description="Enthalpy of cell 12 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[13]" valueReference="10013" description="Enthalpy of cell 13 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[14]" valueReference="10014" description="Enthalpy of cell 14 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[15]" valueReference="10015" description="Enthalpy of cell 15 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[1].h[16]" valueReference="10016" description="Enthalpy of cell 16 from the charging tubes in segment 1 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[1]" valueReference="10201" description="Enthalpy of cell 1 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[2]" valueReference="10202" description="Enthalpy of cell 2 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[3]" valueReference="10203" description="Enthalpy of cell 3 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[4]" valueReference="10204" description="Enthalpy of cell 4 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[5]" valueReference="10205" description="Enthalpy of cell 5 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[6]" valueReference="10206" description="Enthalpy of cell 6 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[7]" valueReference="10207" description="Enthalpy of cell 7 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[8]" valueReference="10208" description="Enthalpy of cell 8 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[9]" valueReference="10209" description="Enthalpy of cell 9 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[10]" valueReference="10210" description="Enthalpy of cell 10 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[11]" valueReference="10211" description="Enthalpy of cell 11 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[12]" valueReference="10212" description="Enthalpy of cell 12 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[13]" valueReference="10213" description="Enthalpy of cell 13 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[14]" valueReference="10214" description="Enthalpy of cell 14 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[15]" valueReference="10215" description="Enthalpy of cell 15 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[2].h[16]" valueReference="10216" description="Enthalpy of cell 16 from the charging tubes in segment 2 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[1]" valueReference="10401" description="Enthalpy of cell 1 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[2]" valueReference="10402" description="Enthalpy of cell 2 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[3]" valueReference="10403" description="Enthalpy of cell 3 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[4]" valueReference="10404" description="Enthalpy of cell 4 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[5]" valueReference="10405" description="Enthalpy of cell 5 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[6]" valueReference="10406" description="Enthalpy of cell 6 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[7]" valueReference="10407" description="Enthalpy of cell 7 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[8]" valueReference="10408" description="Enthalpy of cell 8 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[9]" valueReference="10409" description="Enthalpy of cell 9 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[10]" valueReference="10410" description="Enthalpy of cell 10 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[11]" valueReference="10411" description="Enthalpy of cell 11 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[12]" valueReference="10412" description="Enthalpy of cell 12 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[13]" valueReference="10413" description="Enthalpy of cell 13 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[14]" valueReference="10414" description="Enthalpy of cell 14 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[15]" valueReference="10415" description="Enthalpy of cell 15 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[3].h[16]" valueReference="10416" description="Enthalpy of cell 16 from the charging tubes in segment 3 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[1]" valueReference="10601" description="Enthalpy of cell 1 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[2]" valueReference="10602" description="Enthalpy of cell 2 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[3]" valueReference="10603" description="Enthalpy of cell 3 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[4]" valueReference="10604" description="Enthalpy of cell 4 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[5]" valueReference="10605" description="Enthalpy of cell 5 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[6]" valueReference="10606" description="Enthalpy of cell 6 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[7]" valueReference="10607" description="Enthalpy of cell 7 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[8]" valueReference="10608" description="Enthalpy of cell 8 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[9]" valueReference="10609" description="Enthalpy of cell 9 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[10]" valueReference="10610" description="Enthalpy of cell 10 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[11]" valueReference="10611" description="Enthalpy of cell 11 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[12]" valueReference="10612" description="Enthalpy of cell 12 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[13]" valueReference="10613" description="Enthalpy of cell 13 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[14]" valueReference="10614" description="Enthalpy of cell 14 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[15]" valueReference="10615" description="Enthalpy of cell 15 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="segment[4].h[16]" valueReference="10616" description="Enthalpy of cell 16 from the charging tubes in segment 4 from the bottom">
      <Real unit="J/kg" nominal="100000"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[1])" valueReference="30001" description="Rate of segment[1].h[1]">
      <Real unit="W/kg" derivative="82"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[2])" valueReference="30002" description="Rate of segment[1].h[2]">
      <Real unit="W/kg" derivative="83"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[3])" valueReference="30003" description="Rate of segment[1].h[3]">
      <Real unit="W/kg" derivative="84"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[4])" valueReference="30004" description="Rate of segment[1].h[4]">
      <Real unit="W/kg" derivative="85"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[5])" valueReference="30005" description="Rate of segment[1].h[5]">
      <Real unit="W/kg" derivative="86"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[6])" valueReference="30006" description="Rate of segment[1].h[6]">
      <Real unit="W/kg" derivative="87"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[7])" valueReference="30007" description="Rate of segment[1].h[7]">
      <Real unit="W/kg" derivative="88"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[8])" valueReference="30008" description="Rate of segment[1].h[8]">
      <Real unit="W/kg" derivative="89"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[9])" valueReference="30009" description="Rate of segment[1].h[9]">
      <Real unit="W/kg" derivative="90"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[10])" valueReference="30010" description="Rate of segment[1].h[10]">
      <Real unit="W/kg" derivative="91"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[11])" valueReference="30011" description="Rate of segment[1].h[11]">
      <Real unit="W/kg" derivative="92"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[12])" valueReference="30012" description="Rate of segment[1].h[12]">
      <Real unit="W/kg" derivative="93"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[13])" valueReference="30013" description="Rate of segment[1].h[13]">
      <Real unit="W/kg" derivative="94"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[14])" valueReference="30014" description="Rate of segment[1].h[14]">
      <Real unit="W/kg" derivative="95"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[15])" valueReference="30015" description="Rate of segment[1].h[15]">
      <Real unit="W/kg" derivative="96"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[1].h[16])" valueReference="30016" description="Rate of segment[1].h[16]">
      <Real unit="W/kg" derivative="97"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[1])" valueReference="30201" description="Rate of segment[2].h[1]">
      <Real unit="W/kg" derivative="98"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[2])" valueReference="30202" description="Rate of segment[2].h[2]">
      <Real unit="W/kg" derivative="99"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[3])" valueReference="30203" description="Rate of segment[2].h[3]">
      <Real unit="W/kg" derivative="100"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[4])" valueReference="30204" description="Rate of segment[2].h[4]">
      <Real unit="W/kg" derivative="101"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[5])" valueReference="30205" description="Rate of segment[2].h[5]">
      <Real unit="W/kg" derivative="102"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[6])" valueReference="30206" description="Rate of segment[2].h[6]">
      <Real unit="W/kg" derivative="103"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[7])" valueReference="30207" description="Rate of segment[2].h[7]">
      <Real unit="W/kg" derivative="104"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[8])" valueReference="30208" description="Rate of segment[2].h[8]">
      <Real unit="W/kg" derivative="105"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[9])" valueReference="30209" description="Rate of segment[2].h[9]">
      <Real unit="W/kg" derivative="106"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[10])" valueReference="30210" description="Rate of segment[2].h[10]">
      <Real unit="W/kg" derivative="107"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[11])" valueReference="30211" description="Rate of segment[2].h[11]">
      <Real unit="W/kg" derivative="108"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[12])" valueReference="30212" description="Rate of segment[2].h[12]">
      <Real unit="W/kg" derivative="109"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[13])" valueReference="30213" description="Rate of segment[2].h[13]">
      <Real unit="W/kg" derivative="110"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[14])" valueReference="30214" description="Rate of segment[2].h[14]">
      <Real unit="W/kg" derivative="111"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[15])" valueReference="30215" description="Rate of segment[2].h[15]">
      <Real unit="W/kg" derivative="112"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[2].h[16])" valueReference="30216" description="Rate of segment[2].h[16]">
      <Real unit="W/kg" derivative="113"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[1])" valueReference="30401" description="Rate of segment[3].h[1]">
      <Real unit="W/kg" derivative="114"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[2])" valueReference="30402" description="Rate of segment[3].h[2]">
      <Real unit="W/kg" derivative="115"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[3])" valueReference="30403" description="Rate of segment[3].h[3]">
      <Real unit="W/kg" derivative="116"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[4])" valueReference="30404" description="Rate of segment[3].h[4]">
      <Real unit="W/kg" derivative="117"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[5])" valueReference="30405" description="Rate of segment[3].h[5]">
      <Real unit="W/kg" derivative="118"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[6])" valueReference="30406" description="Rate of segment[3].h[6]">
      <Real unit="W/kg" derivative="119"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[7])" valueReference="30407" description="Rate of segment[3].h[7]">
      <Real unit="W/kg" derivative="120"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[8])" valueReference="30408" description="Rate of segment[3].h[8]">
      <Real unit="W/kg" derivative="121"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[9])" valueReference="30409" description="Rate of segment[3].h[9]">
      <Real unit="W/kg" derivative="122"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[10])" valueReference="30410" description="Rate of segment[3].h[10]">
      <Real unit="W/kg" derivative="123"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[11])" valueReference="30411" description="Rate of segment[3].h[11]">
      <Real unit="W/kg" derivative="124"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[12])" valueReference="30412" description="Rate of segment[3].h[12]">
      <Real unit="W/kg" derivative="125"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[13])" valueReference="30413" description="Rate of segment[3].h[13]">
      <Real unit="W/kg" derivative="126"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[14])" valueReference="30414" description="Rate of segment[3].h[14]">
      <Real unit="W/kg" derivative="127"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[15])" valueReference="30415" description="Rate of segment[3].h[15]">
      <Real unit="W/kg" derivative="128"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[3].h[16])" valueReference="30416" description="Rate of segment[3].h[16]">
      <Real unit="W/kg" derivative="129"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[1])" valueReference="30601" description="Rate of segment[4].h[1]">
      <Real unit="W/kg" derivative="130"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[2])" valueReference="30602" description="Rate of segment[4].h[2]">
      <Real unit="W/kg" derivative="131"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[3])" valueReference="30603" description="Rate of segment[4].h[3]">
      <Real unit="W/kg" derivative="132"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[4])" valueReference="30604" description="Rate of segment[4].h[4]">
      <Real unit="W/kg" derivative="133"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[5])" valueReference="30605" description="Rate of segment[4].h[5]">
      <Real unit="W/kg" derivative="134"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[6])" valueReference="30606" description="Rate of segment[4].h[6]">
      <Real unit="W/kg" derivative="135"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[7])" valueReference="30607" description="Rate of segment[4].h[7]">
      <Real unit="W/kg" derivative="136"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[8])" valueReference="30608" description="Rate of segment[4].h[8]">
      <Real unit="W/kg" derivative="137"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[9])" valueReference="30609" description="Rate of segment[4].h[9]">
      <Real unit="W/kg" derivative="138"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[10])" valueReference="30610" description="Rate of segment[4].h[10]">
      <Real unit="W/kg" derivative="139"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[11])" valueReference="30611" description="Rate of segment[4].h[11]">
      <Real unit="W/kg" derivative="140"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[12])" valueReference="30612" description="Rate of segment[4].h[12]">
      <Real unit="W/kg" derivative="141"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[13])" valueReference="30613" description="Rate of segment[4].h[13]">
      <Real unit="W/kg" derivative="142"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[14])" valueReference="30614" description="Rate of segment[4].h[14]">
      <Real unit="W/kg" derivative="143"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[15])" valueReference="30615" description="Rate of segment[4].h[15]">
      <Real unit="W/kg" derivative="144"/>
    </ScalarVariable>
    <ScalarVariable name="der(segment[4].h[16])" valueReference="30616" description="Rate of segment[4].h[16]">
      <Real unit="W/kg" derivative="145"/>
    </ScalarVariable>
    <ScalarVariable name="der(E_loss)" valueReference="20004" description="Rate of E_loss">
      <Real unit="W" derivative="5"/>
    </ScalarVariable>
    <ScalarVariable name="der(wall.E)" valueReference="20017" description="Rate of wall.E">
      <Real unit="W" derivative="8"/>
    </ScalarVariable>
    <ScalarVariable name="der(charge.E)" valueReference="20104" description="Rate of charge.E">
      <Real unit="W" derivative="35"/>
    </ScalarVariable>
    <ScalarVariable name="der(discharge.E)" valueReference="20124" description="Rate of discharge.E">
      <Real unit="W" derivative="49"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="3" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="4" dependencies="2 7 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="5" dependencies="5"/>
      <Unknown index="6" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="8" dependencies="8"/>
      <Unknown index="9" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="10" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="11" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="12" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="13" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="14" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="15" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="16" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="17" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="18" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="19" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="20" dependencies="82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="33" dependencies="31 32 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="34" dependencies="31 32 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="35" dependencies="35"/>
      <Unknown index="37" dependencies="31"/>
      <Unknown index="38" dependencies="31 32 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="47" dependencies="45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="48" dependencies="45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="49" dependencies="49"/>
      <Unknown index="51" dependencies="45"/>
      <Unknown index="52" dependencies="45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
    </Outputs>
    <Derivatives>
      <Unknown index="146" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="147" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="148" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="149" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="150" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="151" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="152" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="153" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="154" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="155" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="156" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="157" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="158" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="159" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="160" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="161" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="162" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="163" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="164" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="165" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="166" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="167" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="168" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="169" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="170" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="171" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="172" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="173" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="174" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="175" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="176" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="177" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="178" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="179" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="180" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="181" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="182" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="183" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="184" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="185" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="186" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="187" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="188" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="189" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="190" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="191" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="192" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="193" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="194" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="195" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="196" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="197" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="198" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="199" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="200" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="201" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="202" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="203" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="204" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="205" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="206" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="207" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="208" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="209" dependencies="2 7 31 32 45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="210" dependencies="2 7 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="211" dependencies="7"/>
      <Unknown index="212" dependencies="31 32 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
      <Unknown index="213" dependencies="45 46 82 83 84 85 86 87 88 89 90 91 92 93 94 95 96 97 98 99 100 101 102 103 104 105 106 107 108 109 110 111 112 113 114 115 116 117 118 119 120 121 122 123 124 125 126 127 128 129 130 131 132 133 134 135 136 137 138 139 140 141 142 143 144 145"/>
    </Derivatives>
    <InitialUnknowns>
      <Unknown index="3" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="4" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="5" dependencies=""/>
      <Unknown index="6" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="10" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="11" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="12" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="13" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="14" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="15" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="16" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="17" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="18" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="19" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="20" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="33" dependencies="1 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="34" dependencies="1 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="35" dependencies=""/>
      <Unknown index="37" dependencies="1 21 22 23 24 25 26 27 28 29 30 31 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="38" dependencies="1 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="47" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="48" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="49" dependencies=""/>
      <Unknown index="51" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 45 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="52" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="82" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="83" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="84" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="85" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="86" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="87" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="88" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="89" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="90" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="91" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="92" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="93" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="94" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="95" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="96" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="97" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="98" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="99" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="100" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="101" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="102" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="103" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="104" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="105" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="106" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="107" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="108" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="109" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="110" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="111" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="112" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="113" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="114" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="115" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="116" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="117" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="118" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="119" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="120" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="121" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="122" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="123" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="124" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="125" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="126" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="127" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="128" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="129" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="130" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="131" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="132" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="133" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="134" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="135" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="136" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="137" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="138" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="139" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="140" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="141" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="142" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="143" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="144" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="145" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="146" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="147" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="148" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="149" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="150" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="151" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="152" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="153" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="154" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="155" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="156" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="157" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="158" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="159" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="160" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="161" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="162" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="163" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="164" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="165" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="166" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="167" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="168" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="169" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="170" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="171" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="172" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="173" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="174" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="175" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="176" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="177" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="178" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="179" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="180" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="181" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="182" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="183" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="184" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="185" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="186" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="187" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="188" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="189" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="190" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="191" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="192" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="193" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="194" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="195" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="196" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="197" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="198" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="199" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="200" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="201" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="202" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="203" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="204" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="205" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="206" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="207" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="208" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="209" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="210" dependencies="1 2 7 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="211" dependencies="1 7 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="212" dependencies="1 21 22 23 24 25 26 27 28 29 30 31 32 36 39 40 41 42 43 44 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
      <Unknown index="213" dependencies="1 21 22 23 24 25 26 27 28 29 30 36 39 40 41 42 43 44 45 46 50 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
