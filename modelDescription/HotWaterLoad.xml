<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="HotWaterLoad" guid="{1c3a81a6-6862-4c6b-a000-000000000000}" description="Hot-water taps with a tempering valve and a backup heater" version="0.1.0" license="MIT OR Apache-2.0" generationTool="heatblocks 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="HotWaterLoad" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true" canHandleVariableCommunicationStepSize="true"/>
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
    <Unit name="W">
      <BaseUnit kg="1" m="2" s="-3"/>
    </Unit>
    <Unit name="kg/s">
      <BaseUnit kg="1" s="-1"/>
    </Unit>
    <Unit name="m3">
      <BaseUnit m="3"/>
      <DisplayUnit name="l" factor="1000" offset="0"/>
      <DisplayUnit name="L" factor="1000" offset="0"/>
    </Unit>
    <Unit name="s">
      <BaseUnit s="1"/>
      <DisplayUnit name="h" factor="0.0002777777777777778" offset="0"/>
    </Unit>
  </UnitDefinitions>
  <LogCategories>
    <Category name="logStatusWarning" description="Warnings, always on"/>
    <Category name="logStatusError" description="Errors, always on"/>
  </LogCategories>
  <DefaultExperiment startTime="0" stopTime="86400" tolerance="1e-6" stepSize="60"/>
  <ModelVariables>
    <ScalarVariable name="Q_demand" valueReference="0" description="Heat demand (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="E_demand" valueReference="1" description="Heat demand since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="Q_backup" valueReference="2" description="Backup heat (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="E_backup" valueReference="3" description="Backup heat since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="T_tempered" valueReference="4" description="Temperature after the tempering valve, before the backup heater" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="fluid.m_flow" valueReference="100" description="Store&apos;s water: mass flow that the load draws through the store (step mean)" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="fluid.T_in" valueReference="101" description="Store&apos;s water: temperature from the store" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="fluid.T_out" valueReference="102" description="Store&apos;s water: temperature back to the store" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="fluid.Q_flow" valueReference="103" description="Store&apos;s water: heat flow from the store (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="fluid.E" valueReference="104" description="Store&apos;s water: heat from the store since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="fluid.cp" valueReference="105" description="Store&apos;s water: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="T_set" valueReference="10" description="Temperature at the tap" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="318.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_mains" valueReference="11" description="Temperature of the cold water" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="283.15"/>
    </ScalarVariable>
    <ScalarVariable name="m_flow_tap" valueReference="12" description="Mass flow at the tap (step mean)" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="profile" valueReference="20" description="Draws with no file: 1 dailyVolume spread by shape, 2 EU profile S, 3 EU profile M, 4 EU profile L" causality="parameter" variability="fixed">
      <Integer min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="dailyVolume" valueReference="21" description="Volume at the tap each day, for profile 1" causality="parameter" variability="fixed">
      <Real unit="m3" displayUnit="l" min="0" max="10000" start="0.2"/>
    </ScalarVariable>
    <ScalarVariable name="file" valueReference="22" description="File of draws; empty uses profile" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="column" valueReference="23" description="Column of the file that holds the draws; empty finds it" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="unit" valueReference="24" description="Unit of that column, if its heading has none" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="rowLength" valueReference="25" description="Longest time that a row of the file lasts; 0 decides from the rows" causality="parameter" variability="fixed">
      <Real unit="s" displayUnit="h" min="0" max="3.1536e7" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="format" valueReference="26" description="What the file leaves unclear, such as dd/mm, h or decimal comma" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="timeZone" valueReference="27" description="Hours east of UTC to bring times with a stated zone into; empty keeps their standard time" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="shape[1]" valueReference="30" description="Weight of hour 1 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="shape[2]" valueReference="31" description="Weight of hour 2 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="shape[3]" valueReference="32" description="Weight of hour 3 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="shape[4]" valueReference="33" description="Weight of hour 4 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="shape[5]" valueReference="34" description="Weight of hour 5 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="shape[6]" valueReference="35" description="Weight of hour 6 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="shape[7]" valueReference="36" description="Weight of hour 7 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="5"/>
    </ScalarVariable>
    <ScalarVariable name="shape[8]" valueReference="37" description="Weight of hour 8 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="10"/>
    </ScalarVariable>
    <ScalarVariable name="shape[9]" valueReference="38" description="Weight of hour 9 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="9"/>
    </ScalarVariable>
    <ScalarVariable name="shape[10]" valueReference="39" description="Weight of hour 10 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="6"/>
    </ScalarVariable>
    <ScalarVariable name="shape[11]" valueReference="40" description="Weight of hour 11 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="shape[12]" valueReference="41" description="Weight of hour 12 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="shape[13]" valueReference="42" description="Weight of hour 13 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="5"/>
    </ScalarVariable>
    <ScalarVariable name="shape[14]" valueReference="43" description="Weight of hour 14 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="5"/>
    </ScalarVariable>
    <ScalarVariable name="shape[15]" valueReference="44" description="Weight of hour 15 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="shape[16]" valueReference="45" description="Weight of hour 16 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="shape[17]" valueReference="46" description="Weight of hour 17 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="shape[18]" valueReference="47" description="Weight of hour 18 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="5"/>
    </ScalarVariable>
    <ScalarVariable name="shape[19]" valueReference="48" description="Weight of hour 19 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="7"/>
    </ScalarVariable>
    <ScalarVariable name="shape[20]" valueReference="49" description="Weight of hour 20 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="9"/>
    </ScalarVariable>
    <ScalarVariable name="shape[21]" valueReference="50" description="Weight of hour 21 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="8"/>
    </ScalarVariable>
    <ScalarVariable name="shape[22]" valueReference="51" description="Weight of hour 22 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="6"/>
    </ScalarVariable>
    <ScalarVariable name="shape[23]" valueReference="52" description="Weight of hour 23 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="shape[24]" valueReference="53" description="Weight of hour 24 of the day" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1000000" start="2"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="1" dependencies=""/>
      <Unknown index="2" dependencies=""/>
      <Unknown index="3" dependencies=""/>
      <Unknown index="4" dependencies=""/>
      <Unknown index="5" dependencies=""/>
      <Unknown index="6" dependencies=""/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies=""/>
      <Unknown index="10" dependencies=""/>
      <Unknown index="14" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="1" dependencies="11 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="2" dependencies=""/>
      <Unknown index="3" dependencies="11 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="4" dependencies=""/>
      <Unknown index="5" dependencies="7 11 12 13 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="6" dependencies="11 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="8" dependencies="7 11 12 13 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="9" dependencies="11 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
      <Unknown index="10" dependencies=""/>
      <Unknown index="14" dependencies="11 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
