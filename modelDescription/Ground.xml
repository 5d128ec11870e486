<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="Ground" guid="{a053865e-6862-4c6b-a000-000000000000}" description="Soil around a sunken store, with its memory over years" version="0.1.0" license="MIT OR Apache-2.0" generationTool="heatblocks 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <ModelExchange modelIdentifier="Ground" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="Ground" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true" canHandleVariableCommunicationStepSize="true"/>
  <UnitDefinitions>
    <Unit name="1">
      <BaseUnit/>
    </Unit>
    <Unit name="1/s">
      <BaseUnit s="-1"/>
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
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m2.K/W">
      <BaseUnit kg="-1" s="3" K="1"/>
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
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="283.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_amb" valueReference="1" description="Temperature of the surroundings" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="283.15"/>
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
    <ScalarVariable name="store.T" valueReference="10" description="Store connection: temperature of the store" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="store.Q_flow" valueReference="11" description="Store connection: heat flow out of the store (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="store.E" valueReference="12" description="Store connection: heat out of the store since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="store.beyond.T" valueReference="13" description="Store connection: beyond the wall: temperature at which the store would lose nothing in steady state" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="store.beyond.UA" valueReference="14" description="Store connection: beyond the wall: steady conductance to it" causality="output" variability="continuous">
      <Real unit="W/K"/>
    </ScalarVariable>
    <ScalarVariable name="UA" valueReference="15" description="Steady conductance from the store to the air and the deep soil" causality="output" variability="continuous">
      <Real unit="W/K"/>
    </ScalarVariable>
    <ScalarVariable name="shape" valueReference="20" description="Shape: 1 upright cylinder, 2 lying cylinder, 3 truncated cone, 4 truncated square pyramid" causality="parameter" variability="fixed">
      <Integer min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="volume" valueReference="21" description="Volume of the store" causality="parameter" variability="fixed">
      <Real unit="m3" displayUnit="l" min="0.0001" max="1e7" start="100"/>
    </ScalarVariable>
    <ScalarVariable name="height" valueReference="22" description="Height of the store; of a lying cylinder, its diameter" causality="parameter" variability="fixed">
      <Real unit="m" min="0.01" max="200" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="slope" valueReference="23" description="Widening of each side for each metre upward" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="cover" valueReference="24" description="Soil over the lid; a negative value is how far the store stands above the ground" causality="parameter" variability="fixed">
      <Real unit="m" min="-200" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="h_out" valueReference="26" description="Film coefficient of the ground&apos;s surface and of what stands above it, radiation included" causality="parameter" variability="fixed">
      <Real unit="W/(m2.K)" min="0" max="1e12" start="20"/>
    </ScalarVariable>
    <ScalarVariable name="initialState" valueReference="28" description="Start: 1 uniform at T_start, 2 in steady state with the inputs" causality="parameter" variability="fixed">
      <Integer min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="k" valueReference="30" description="Conductivity of the soil" causality="parameter" variability="fixed">
      <Real unit="W/(m.K)" min="0.01" max="100" start="1.5"/>
    </ScalarVariable>
    <ScalarVariable name="rho" valueReference="31" description="Density of the soil" causality="parameter" variability="fixed">
      <Real unit="kg/m3" min="1" max="30000" start="1800"/>
    </ScalarVariable>
    <ScalarVariable name="cp" valueReference="32" description="Specific heat of the soil" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="1" max="20000" start="1100"/>
    </ScalarVariable>
    <ScalarVariable name="groundwater" valueReference="33" description="Depth of flowing groundwater, which stays at T_start; 0 is none" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="10000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="apron.width" valueReference="35" description="Insulation on the ground around the store: width" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="1000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="apron.R" valueReference="36" description="Insulation on the ground around the store: resistance" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="2.5"/>
    </ScalarVariable>
    <ScalarVariable name="side[1].R" valueReference="40" description="Side 1 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[2].R" valueReference="41" description="Side 2 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[3].R" valueReference="42" description="Side 3 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[4].R" valueReference="43" description="Side 4 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[5].R" valueReference="44" description="Side 5 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[6].R" valueReference="45" description="Side 6 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[7].R" valueReference="46" description="Side 7 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[8].R" valueReference="47" description="Side 8 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[9].R" valueReference="48" description="Side 9 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="side[10].R" valueReference="49" description="Side 10 from the bottom: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="floor.R" valueReference="50" description="Floor: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="lid.R" valueReference="51" description="Lid: resistance of its insulation" causality="parameter" variability="fixed">
      <Real unit="m2.K/W" min="0" max="1e30" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="mode[1]" valueReference="10001" description="Amplitude of mode 1 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[2]" valueReference="10002" description="Amplitude of mode 2 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[3]" valueReference="10003" description="Amplitude of mode 3 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[4]" valueReference="10004" description="Amplitude of mode 4 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[5]" valueReference="10005" description="Amplitude of mode 5 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[6]" valueReference="10006" description="Amplitude of mode 6 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[7]" valueReference="10007" description="Amplitude of mode 7 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[8]" valueReference="10008" description="Amplitude of mode 8 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[9]" valueReference="10009" description="Amplitude of mode 9 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[10]" valueReference="10010" description="Amplitude of mode 10 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[11]" valueReference="10011" description="Amplitude of mode 11 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[12]" valueReference="10012" description="Amplitude of mode 12 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[13]" valueReference="10013" description="Amplitude of mode 13 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[14]" valueReference="10014" description="Amplitude of mode 14 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[15]" valueReference="10015" description="Amplitude of mode 15 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[16]" valueReference="10016" description="Amplitude of mode 16 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[17]" valueReference="10017" description="Amplitude of mode 17 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[18]" valueReference="10018" description="Amplitude of mode 18 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[19]" valueReference="10019" description="Amplitude of mode 19 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[20]" valueReference="10020" description="Amplitude of mode 20 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[21]" valueReference="10021" description="Amplitude of mode 21 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[22]" valueReference="10022" description="Amplitude of mode 22 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[23]" valueReference="10023" description="Amplitude of mode 23 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[24]" valueReference="10024" description="Amplitude of mode 24 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[25]" valueReference="10025" description="Amplitude of mode 25 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[26]" valueReference="10026" description="Amplitude of mode 26 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[27]" valueReference="10027" description="Amplitude of mode 27 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[28]" valueReference="10028" description="Amplitude of mode 28 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[29]" valueReference="10029" description="Amplitude of mode 29 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[30]" valueReference="10030" description="Amplitude of mode 30 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="mode[31]" valueReference="10031" description="Amplitude of mode 31 of the soil&apos;s temperature">
      <Real unit="1" nominal="10"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[1])" valueReference="30001" description="Rate of mode[1]">
      <Real unit="1/s" derivative="37"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[2])" valueReference="30002" description="Rate of mode[2]">
      <Real unit="1/s" derivative="38"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[3])" valueReference="30003" description="Rate of mode[3]">
      <Real unit="1/s" derivative="39"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[4])" valueReference="30004" description="Rate of mode[4]">
      <Real unit="1/s" derivative="40"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[5])" valueReference="30005" description="Rate of mode[5]">
      <Real unit="1/s" derivative="41"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[6])" valueReference="30006" description="Rate of mode[6]">
      <Real unit="1/s" derivative="42"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[7])" valueReference="30007" description="Rate of mode[7]">
      <Real unit="1/s" derivative="43"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[8])" valueReference="30008" description="Rate of mode[8]">
      <Real unit="1/s" derivative="44"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[9])" valueReference="30009" description="Rate of mode[9]">
      <Real unit="1/s" derivative="45"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[10])" valueReference="30010" description="Rate of mode[10]">
      <Real unit="1/s" derivative="46"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[11])" valueReference="30011" description="Rate of mode[11]">
      <Real unit="1/s" derivative="47"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[12])" valueReference="30012" description="Rate of mode[12]">
      <Real unit="1/s" derivative="48"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[13])" valueReference="30013" description="Rate of mode[13]">
      <Real unit="1/s" derivative="49"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[14])" valueReference="30014" description="Rate of mode[14]">
      <Real unit="1/s" derivative="50"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[15])" valueReference="30015" description="Rate of mode[15]">
      <Real unit="1/s" derivative="51"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[16])" valueReference="30016" description="Rate of mode[16]">
      <Real unit="1/s" derivative="52"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[17])" valueReference="30017" description="Rate of mode[17]">
      <Real unit="1/s" derivative="53"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[18])" valueReference="30018" description="Rate of mode[18]">
      <Real unit="1/s" derivative="54"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[19])" valueReference="30019" description="Rate of mode[19]">
      <Real unit="1/s" derivative="55"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[20])" valueReference="30020" description="Rate of mode[20]">
      <Real unit="1/s" derivative="56"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[21])" valueReference="30021" description="Rate of mode[21]">
      <Real unit="1/s" derivative="57"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[22])" valueReference="30022" description="Rate of mode[22]">
      <Real unit="1/s" derivative="58"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[23])" valueReference="30023" description="Rate of mode[23]">
      <Real unit="1/s" derivative="59"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[24])" valueReference="30024" description="Rate of mode[24]">
      <Real unit="1/s" derivative="60"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[25])" valueReference="30025" description="Rate of mode[25]">
      <Real unit="1/s" derivative="61"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[26])" valueReference="30026" description="Rate of mode[26]">
      <Real unit="1/s" derivative="62"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[27])" valueReference="30027" description="Rate of mode[27]">
      <Real unit="1/s" derivative="63"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[28])" valueReference="30028" description="Rate of mode[28]">
      <Real unit="1/s" derivative="64"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[29])" valueReference="30029" description="Rate of mode[29]">
      <Real unit="1/s" derivative="65"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[30])" valueReference="30030" description="Rate of mode[30]">
      <Real unit="1/s" derivative="66"/>
    </ScalarVariable>
    <ScalarVariable name="der(mode[31])" valueReference="30031" description="Rate of mode[31]">
      <Real unit="1/s" derivative="67"/>
    </ScalarVariable>
    <ScalarVariable name="der(E_loss)" valueReference="20004" description="Rate of E_loss">
      <Real unit="W" derivative="5"/>
    </ScalarVariable>
    <ScalarVariable name="der(store.E)" valueReference="20012" description="Rate of store.E">
      <Real unit="W" derivative="8"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="3" dependencies="37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67"/>
      <Unknown index="4" dependencies="2 6 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67"/>
      <Unknown index="5" dependencies="5"/>
      <Unknown index="7" dependencies="2 6 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67"/>
      <Unknown index="8" dependencies="8"/>
      <Unknown index="9" dependencies="2 6 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67"/>
      <Unknown index="10" dependencies="2 6 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67"/>
      <Unknown index="11" dependencies=""/>
    </Outputs>
    <Derivatives>
      <Unknown index="68" dependencies="2 6 37"/>
      <Unknown index="69" dependencies="2 6 38"/>
      <Unknown index="70" dependencies="2 6 39"/>
      <Unknown index="71" dependencies="2 6 40"/>
      <Unknown index="72" dependencies="2 6 41"/>
      <Unknown index="73" dependencies="2 6 42"/>
      <Unknown index="74" dependencies="2 6 43"/>
      <Unknown index="75" dependencies="2 6 44"/>
      <Unknown index="76" dependencies="2 6 45"/>
      <Unknown index="77" dependencies="2 6 46"/>
      <Unknown index="78" dependencies="2 6 47"/>
      <Unknown index="79" dependencies="2 6 48"/>
      <Unknown index="80" dependencies="2 6 49"/>
      <Unknown index="81" dependencies="2 6 50"/>
      <Unknown index="82" dependencies="2 6 51"/>
      <Unknown index="83" dependencies="2 6 52"/>
      <Unknown index="84" dependencies="2 6 53"/>
      <Unknown index="85" dependencies="2 6 54"/>
      <Unknown index="86" dependencies="2 6 55"/>
      <Unknown index="87" dependencies="2 6 56"/>
      <Unknown index="88" dependencies="2 6 57"/>
      <Unknown index="89" dependencies="2 6 58"/>
      <Unknown index="90" dependencies="2 6 59"/>
      <Unknown index="91" dependencies="2 6 60"/>
      <Unknown index="92" dependencies="2 6 61"/>
      <Unknown index="93" dependencies="2 6 62"/>
      <Unknown index="94" dependencies="2 6 63"/>
      <Unknown index="95" dependencies="2 6 64"/>
      <Unknown index="96" dependencies="2 6 65"/>
      <Unknown index="97" dependencies="2 6 66"/>
      <Unknown index="98" dependencies="2 6 67"/>
      <Unknown index="99" dependencies="2 6 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67"/>
      <Unknown index="100" dependencies="2 6 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67"/>
    </Derivatives>
    <InitialUnknowns>
      <Unknown index="3" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="4" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="5" dependencies=""/>
      <Unknown index="7" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="10" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="11" dependencies="1 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="37" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="38" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="39" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="40" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="41" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="42" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="43" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="44" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="45" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="46" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="47" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="48" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="49" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="50" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="51" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="52" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="53" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="54" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="55" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="56" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="57" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="58" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="59" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="60" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="61" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="62" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="63" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="64" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="65" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="66" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="67" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="68" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="69" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="70" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="71" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="72" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="73" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="74" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="75" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="76" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="77" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="78" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="79" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="80" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="81" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="82" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="83" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="84" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="85" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="86" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="87" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="88" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="89" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="90" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="91" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="92" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="93" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="94" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="95" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="96" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="97" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="98" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="99" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
      <Unknown index="100" dependencies="1 2 6 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
