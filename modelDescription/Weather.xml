<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="Weather" guid="{836deaf2-6862-4c6b-a000-000000000000}" description="Weather and sun position from a file or from monthly values" version="0.1.0" license="MIT OR Apache-2.0" generationTool="heatblocks 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="0">
  <CoSimulation modelIdentifier="Weather" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true" canHandleVariableCommunicationStepSize="true"/>
  <UnitDefinitions>
    <Unit name="1">
      <BaseUnit/>
    </Unit>
    <Unit name="J/m2">
      <BaseUnit kg="1" s="-2"/>
      <DisplayUnit name="kWh/m2" factor="2.7777777777777776e-7" offset="0"/>
    </Unit>
    <Unit name="K">
      <BaseUnit K="1"/>
      <DisplayUnit name="degC" factor="1" offset="-273.15"/>
    </Unit>
    <Unit name="W/m2">
      <BaseUnit kg="1" s="-3"/>
    </Unit>
    <Unit name="deg">
      <BaseUnit rad="1" factor="0.017453292519943295"/>
    </Unit>
    <Unit name="m">
      <BaseUnit m="1"/>
    </Unit>
    <Unit name="m/s">
      <BaseUnit m="1" s="-1"/>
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
    <ScalarVariable name="sun.DNI" valueReference="0" description="Sun: direct normal irradiance (step mean)" causality="output" variability="continuous">
      <Real unit="W/m2"/>
    </ScalarVariable>
    <ScalarVariable name="sun.DHI" valueReference="1" description="Sun: diffuse horizontal irradiance (step mean)" causality="output" variability="continuous">
      <Real unit="W/m2"/>
    </ScalarVariable>
    <ScalarVariable name="sun.GHI" valueReference="2" description="Sun: global horizontal irradiance (step mean)" causality="output" variability="continuous">
      <Real unit="W/m2"/>
    </ScalarVariable>
    <ScalarVariable name="sun.zenith" valueReference="3" description="Sun: zenith angle in the middle of the step" causality="output" variability="continuous">
      <Real unit="deg"/>
    </ScalarVariable>
    <ScalarVariable name="sun.azimuth" valueReference="4" description="Sun: azimuth in the middle of the step, 0 south and +90 west" causality="output" variability="continuous">
      <Real unit="deg"/>
    </ScalarVariable>
    <ScalarVariable name="T_air" valueReference="10" description="Air temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_sky" valueReference="11" description="Radiant temperature of the sky (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="wind" valueReference="12" description="Wind speed (step mean)" causality="output" variability="continuous">
      <Real unit="m/s"/>
    </ScalarVariable>
    <ScalarVariable name="T_mains" valueReference="13" description="Temperature of mains water" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="T_ground" valueReference="14" description="Temperature of undisturbed ground at groundDepth" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="H_global" valueReference="15" description="Global horizontal irradiation since the start" causality="output" variability="continuous">
      <Real unit="J/m2" displayUnit="kWh/m2" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="file" valueReference="20" description="Weather file, such as EPW, TMY3, PVGIS or plain CSV; empty generates the weather" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="timeShift" valueReference="21" description="Added to the times of the file" causality="parameter" variability="fixed">
      <Real unit="s" displayUnit="h" min="-86400" max="86400" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="latitude" valueReference="22" description="Latitude, north positive, unless the file states it" causality="parameter" variability="fixed">
      <Real unit="deg" min="-90" max="90" start="52.17"/>
    </ScalarVariable>
    <ScalarVariable name="longitude" valueReference="23" description="Longitude, east positive, unless the file states it" causality="parameter" variability="fixed">
      <Real unit="deg" min="-180" max="180" start="20.97"/>
    </ScalarVariable>
    <ScalarVariable name="timeZone" valueReference="24" description="Hours east of UTC, unless the file states it" causality="parameter" variability="fixed">
      <Real unit="1" min="-14" max="14" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="year" valueReference="25" description="Calendar year that the sun&apos;s position is computed for" causality="parameter" variability="fixed">
      <Integer min="1900" max="2100" start="2022"/>
    </ScalarVariable>
    <ScalarVariable name="groundDepth" valueReference="26" description="Depth for T_ground" causality="parameter" variability="fixed">
      <Real unit="m" min="0" max="100" start="2"/>
    </ScalarVariable>
    <ScalarVariable name="columns" valueReference="27" description="Columns of the file that go by other names, as in GHI=Sun, T_air=Outside" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="format" valueReference="28" description="What the file leaves unclear, such as dd/mm, h or decimal comma" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="generator" valueReference="30" description="Weather with no file: 1 a year from the monthly values, 2 clear days" causality="parameter" variability="fixed">
      <Integer min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="seed" valueReference="31" description="Picks the order of the days in the generated year" causality="parameter" variability="fixed">
      <Integer min="0" max="1000000" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="windSpeed" valueReference="32" description="Wind speed of generated weather" causality="parameter" variability="fixed">
      <Real unit="m/s" min="0" max="60" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="clear.T_min" valueReference="40" description="Clear days: lowest air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="287.15"/>
    </ScalarVariable>
    <ScalarVariable name="clear.T_max" valueReference="41" description="Clear days: highest air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="298.15"/>
    </ScalarVariable>
    <ScalarVariable name="clear.warmestAt" valueReference="42" description="Clear days: time of day of the highest temperature" causality="parameter" variability="fixed">
      <Real unit="s" displayUnit="h" min="0" max="86400" start="54000"/>
    </ScalarVariable>
    <ScalarVariable name="month[1].H_global" valueReference="100" description="Month 1: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="6.12e7"/>
    </ScalarVariable>
    <ScalarVariable name="month[1].H_diffuse" valueReference="101" description="Month 1: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="4.68e7"/>
    </ScalarVariable>
    <ScalarVariable name="month[1].T_air" valueReference="102" description="Month 1: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="272.05"/>
    </ScalarVariable>
    <ScalarVariable name="month[1].dT_air" valueReference="103" description="Month 1: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="5.4"/>
    </ScalarVariable>
    <ScalarVariable name="month[2].H_global" valueReference="110" description="Month 2: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="1.188e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[2].H_diffuse" valueReference="111" description="Month 2: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="7.92e7"/>
    </ScalarVariable>
    <ScalarVariable name="month[2].T_air" valueReference="112" description="Month 2: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="271.35"/>
    </ScalarVariable>
    <ScalarVariable name="month[2].dT_air" valueReference="113" description="Month 2: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="4.4"/>
    </ScalarVariable>
    <ScalarVariable name="month[3].H_global" valueReference="120" description="Month 3: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="2.484e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[3].H_diffuse" valueReference="121" description="Month 3: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="1.656e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[3].T_air" valueReference="122" description="Month 3: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="276.55"/>
    </ScalarVariable>
    <ScalarVariable name="month[3].dT_air" valueReference="123" description="Month 3: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="8.6"/>
    </ScalarVariable>
    <ScalarVariable name="month[4].H_global" valueReference="130" description="Month 4: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="3.996e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[4].H_diffuse" valueReference="131" description="Month 4: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="2.34e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[4].T_air" valueReference="132" description="Month 4: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="281.45"/>
    </ScalarVariable>
    <ScalarVariable name="month[4].dT_air" valueReference="133" description="Month 4: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="10.2"/>
    </ScalarVariable>
    <ScalarVariable name="month[5].H_global" valueReference="140" description="Month 5: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="5.58e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[5].H_diffuse" valueReference="141" description="Month 5: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="3.24e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[5].T_air" valueReference="142" description="Month 5: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="286.85"/>
    </ScalarVariable>
    <ScalarVariable name="month[5].dT_air" valueReference="143" description="Month 5: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="10.8"/>
    </ScalarVariable>
    <ScalarVariable name="month[6].H_global" valueReference="150" description="Month 6: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="5.076e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[6].H_diffuse" valueReference="151" description="Month 6: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="3.528e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[6].T_air" valueReference="152" description="Month 6: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="290.05"/>
    </ScalarVariable>
    <ScalarVariable name="month[6].dT_air" valueReference="153" description="Month 6: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="8.9"/>
    </ScalarVariable>
    <ScalarVariable name="month[7].H_global" valueReference="160" description="Month 7: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="5.652e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[7].H_diffuse" valueReference="161" description="Month 7: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="3.24e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[7].T_air" valueReference="162" description="Month 7: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="290.95"/>
    </ScalarVariable>
    <ScalarVariable name="month[7].dT_air" valueReference="163" description="Month 7: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="10.9"/>
    </ScalarVariable>
    <ScalarVariable name="month[8].H_global" valueReference="170" description="Month 8: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="4.932e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[8].H_diffuse" valueReference="171" description="Month 8: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="2.772e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[8].T_air" valueReference="172" description="Month 8: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="290.85"/>
    </ScalarVariable>
    <ScalarVariable name="month[8].dT_air" valueReference="173" description="Month 8: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="11.4"/>
    </ScalarVariable>
    <ScalarVariable name="month[9].H_global" valueReference="180" description="Month 9: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="3.276e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[9].H_diffuse" valueReference="181" description="Month 9: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="1.944e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[9].T_air" valueReference="182" description="Month 9: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="285.95"/>
    </ScalarVariable>
    <ScalarVariable name="month[9].dT_air" valueReference="183" description="Month 9: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="9.5"/>
    </ScalarVariable>
    <ScalarVariable name="month[10].H_global" valueReference="190" description="Month 10: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="1.8e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[10].H_diffuse" valueReference="191" description="Month 10: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="1.296e8"/>
    </ScalarVariable>
    <ScalarVariable name="month[10].T_air" valueReference="192" description="Month 10: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="281.95"/>
    </ScalarVariable>
    <ScalarVariable name="month[10].dT_air" valueReference="193" description="Month 10: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="8.1"/>
    </ScalarVariable>
    <ScalarVariable name="month[11].H_global" valueReference="200" description="Month 11: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="9e7"/>
    </ScalarVariable>
    <ScalarVariable name="month[11].H_diffuse" valueReference="201" description="Month 11: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="6.12e7"/>
    </ScalarVariable>
    <ScalarVariable name="month[11].T_air" valueReference="202" description="Month 11: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="276.65"/>
    </ScalarVariable>
    <ScalarVariable name="month[11].dT_air" valueReference="203" description="Month 11: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="5.5"/>
    </ScalarVariable>
    <ScalarVariable name="month[12].H_global" valueReference="210" description="Month 12: global horizontal irradiation" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="4.68e7"/>
    </ScalarVariable>
    <ScalarVariable name="month[12].H_diffuse" valueReference="211" description="Month 12: diffuse horizontal irradiation; 0 estimates it" causality="parameter" variability="fixed">
      <Real unit="J/m2" displayUnit="kWh/m2" min="0" max="2e9" start="3.6e7"/>
    </ScalarVariable>
    <ScalarVariable name="month[12].T_air" valueReference="212" description="Month 12: mean air temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="272.95"/>
    </ScalarVariable>
    <ScalarVariable name="month[12].dT_air" valueReference="213" description="Month 12: mean daily range of the air temperature" causality="parameter" variability="fixed">
      <Real unit="K" relativeQuantity="true" min="0" max="40" start="5.2"/>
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
      <Unknown index="7" dependencies=""/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="9" dependencies=""/>
      <Unknown index="10" dependencies=""/>
      <Unknown index="11" dependencies=""/>
    </Outputs>
    <InitialUnknowns>
      <Unknown index="1" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="2" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="3" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="4" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="5" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="6" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="7" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="8" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="9" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="10" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 40 41 42 43 44 45 46 47 48 49 50 51 52 53 54 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74"/>
      <Unknown index="11" dependencies=""/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
