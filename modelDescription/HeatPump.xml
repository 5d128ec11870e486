<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="HeatPump" guid="{904f3e4c-6862-4c6b-a000-000000000000}" description="Heat pump or chiller from a rating, data-sheet points or a maker&apos;s table" version="0.1.0" license="MIT OR Apache-2.0" generationTool="heatblocks 0.1.0" variableNamingConvention="structured" numberOfEventIndicators="4">
  <ModelExchange modelIdentifier="HeatPump" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true"/>
  <CoSimulation modelIdentifier="HeatPump" canNotUseMemoryManagementFunctions="true" canGetAndSetFMUstate="true" canSerializeFMUstate="true" providesDirectionalDerivative="true" canHandleVariableCommunicationStepSize="true"/>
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
    <ScalarVariable name="P_el" valueReference="0" description="Electric power (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="E_el" valueReference="1" description="Electricity used since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="COP" valueReference="2" description="Heat given over electric power; 0 when stopped" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="status" valueReference="3" description="0 running; stopped: 1 no demand, 2 no source flow, 3 no sink flow, 4 source too cold, 5 source too hot, 6 sink too cold, 7 sink too hot; turned down: 8 by the sink&apos;s limit, 9 by the source&apos;s; cycling: 10 running, 11 resting; 12 running on for t_run_min, 13 waiting for t_rest_min" causality="output" variability="discrete">
      <Integer/>
    </ScalarVariable>
    <ScalarVariable name="EER" valueReference="4" description="Heat taken over electric power; 0 when stopped" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="starts" valueReference="5" description="Number of starts" causality="output" variability="continuous">
      <Real unit="1"/>
    </ScalarVariable>
    <ScalarVariable name="Q_loss" valueReference="6" description="Electricity that reaches neither port: stand-by, fans and pumps, and the loss after a start (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="E_loss" valueReference="7" description="Heat lost since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="u" valueReference="10" description="Share of the capacity, for control 1" causality="input" variability="continuous">
      <Real unit="1" min="0" max="1" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="T_set" valueReference="11" description="Outlet temperature to hold: the sink&apos;s for control 2, and the source&apos;s for control 4" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="308.15"/>
    </ScalarVariable>
    <ScalarVariable name="P_set" valueReference="12" description="Electric power to draw, for control 3; 0 or less stops it" causality="input" variability="continuous">
      <Real unit="W" min="-1e10" max="1e10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="control" valueReference="20" description="Control: 1 by u, 2 by T_set, 3 by P_set, 4 as a chiller by T_set" causality="parameter" variability="fixed">
      <Integer min="1" max="4" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="Q_nominal" valueReference="21" description="Rated heat output" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="6000"/>
    </ScalarVariable>
    <ScalarVariable name="COP_nominal" valueReference="22" description="Rated COP" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="4.5"/>
    </ScalarVariable>
    <ScalarVariable name="T_source_nominal" valueReference="23" description="Rated source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_sink_nominal" valueReference="24" description="Rated sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="308.15"/>
    </ScalarVariable>
    <ScalarVariable name="nPoints" valueReference="25" description="Number of data-sheet points; 0 uses the rating instead" causality="parameter" variability="fixed">
      <Integer min="0" max="8" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="partLoadLoss" valueReference="26" description="Share of the COP that is lost as the load falls from full to none" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="0.9" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="defrostLoss" valueReference="27" description="Share of capacity and COP that an air source loses to defrosting at 0 degC; data-sheet points include it" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="0.5" start="0.1"/>
    </ScalarVariable>
    <ScalarVariable name="file" valueReference="28" description="A maker&apos;s table, which takes the place of the rating and the points" causality="parameter" variability="fixed">
      <String start=""/>
    </ScalarVariable>
    <ScalarVariable name="pointKind" valueReference="29" description="The points or the file&apos;s rows are: 1 not stated, 2 at full load, 3 the part loads of a certificate" causality="parameter" variability="fixed">
      <Integer min="1" max="3" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="T_source_min" valueReference="30" description="Lowest source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="248.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_source_max" valueReference="31" description="Highest source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_sink_min" valueReference="32" description="Lowest sink inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="274.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_sink_max" valueReference="33" description="Highest sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="348.15"/>
    </ScalarVariable>
    <ScalarVariable name="T_freeze" valueReference="34" description="Lowest outlet temperature of brine or water; raise it above 0 degC for plain water" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="258.15"/>
    </ScalarVariable>
    <ScalarVariable name="u_min" valueReference="40" description="Least modulation, and 1 for an on/off unit; asked for less, it cycles" causality="parameter" variability="fixed">
      <Real unit="1" min="0" max="1" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="t_run_min" valueReference="41" description="Least running time" causality="parameter" variability="fixed">
      <Real unit="s" displayUnit="h" min="0" max="86400" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="t_rest_min" valueReference="42" description="Least resting time" causality="parameter" variability="fixed">
      <Real unit="s" displayUnit="h" min="0" max="86400" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="tau" valueReference="43" description="Time constant of the heat after a start" causality="parameter" variability="fixed">
      <Real unit="s" displayUnit="h" min="0" max="86400" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="P_standby" valueReference="44" description="Electric power while stopped" causality="parameter" variability="fixed">
      <Real unit="W" min="0" max="1e10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="P_aux" valueReference="45" description="Electric power of fans and pumps while running, beyond what the COP includes" causality="parameter" variability="fixed">
      <Real unit="W" min="0" max="1e10" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="reversed.Q_nominal" valueReference="60" description="While reversed: rated cooling" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5000"/>
    </ScalarVariable>
    <ScalarVariable name="reversed.EER_nominal" valueReference="61" description="While reversed: rated cooling over electric power" causality="parameter" variability="fixed">
      <Real unit="1" min="0.1" max="30" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="reversed.T_source_nominal" valueReference="62" description="While reversed: rated source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="308.15"/>
    </ScalarVariable>
    <ScalarVariable name="reversed.T_sink_nominal" valueReference="63" description="While reversed: rated sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="280.15"/>
    </ScalarVariable>
    <ScalarVariable name="reversed.T_sink_min" valueReference="64" description="While reversed: lowest sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="278.15"/>
    </ScalarVariable>
    <ScalarVariable name="source.m_flow" valueReference="100" description="Source: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="source.T_in" valueReference="101" description="Source: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="source.T_out" valueReference="102" description="Source: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="source.Q_flow" valueReference="103" description="Source: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="source.E" valueReference="104" description="Source: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="source.cp" valueReference="105" description="Source: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="source.m_flow_out" valueReference="106" description="Source: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="source.T_out_held" valueReference="107" description="Source: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="source.kind" valueReference="110" description="Source: kind: 1 brine or water, 2 outdoor air (set source.cp to 1006)" causality="parameter" variability="fixed">
      <Integer min="1" max="2" start="1"/>
    </ScalarVariable>
    <ScalarVariable name="sink.m_flow" valueReference="120" description="Sink: mass flow" causality="input" variability="continuous">
      <Real unit="kg/s" min="-1e-6" max="1000000" start="0"/>
    </ScalarVariable>
    <ScalarVariable name="sink.T_in" valueReference="121" description="Sink: inlet temperature" causality="input" variability="continuous">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="303.15"/>
    </ScalarVariable>
    <ScalarVariable name="sink.T_out" valueReference="122" description="Sink: outlet temperature (step mean)" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="sink.Q_flow" valueReference="123" description="Sink: heat flow into the block (step mean)" causality="output" variability="continuous">
      <Real unit="W"/>
    </ScalarVariable>
    <ScalarVariable name="sink.E" valueReference="124" description="Sink: heat into the block since the start" causality="output" variability="continuous">
      <Real unit="J" displayUnit="kWh" nominal="1000000"/>
    </ScalarVariable>
    <ScalarVariable name="sink.cp" valueReference="125" description="Sink: specific heat of the fluid" causality="parameter" variability="fixed">
      <Real unit="J/(kg.K)" min="100" max="20000" start="4186"/>
    </ScalarVariable>
    <ScalarVariable name="sink.m_flow_out" valueReference="126" description="Sink: mass flow that left with T_out, for the next block of the loop" causality="output" variability="continuous">
      <Real unit="kg/s"/>
    </ScalarVariable>
    <ScalarVariable name="sink.T_out_held" valueReference="127" description="Sink: outlet temperature of the last step with flow, to close a pumped loop in a master that delays signals" causality="output" variability="continuous">
      <Real unit="K" displayUnit="degC"/>
    </ScalarVariable>
    <ScalarVariable name="point[1].T_source" valueReference="200" description="Data-sheet point 1: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[1].T_sink" valueReference="201" description="Data-sheet point 1: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="308.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[1].Q" valueReference="202" description="Data-sheet point 1: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="6000"/>
    </ScalarVariable>
    <ScalarVariable name="point[1].COP" valueReference="203" description="Data-sheet point 1: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="4.5"/>
    </ScalarVariable>
    <ScalarVariable name="point[2].T_source" valueReference="210" description="Data-sheet point 2: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[2].T_sink" valueReference="211" description="Data-sheet point 2: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="313.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[2].Q" valueReference="212" description="Data-sheet point 2: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5900"/>
    </ScalarVariable>
    <ScalarVariable name="point[2].COP" valueReference="213" description="Data-sheet point 2: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="4"/>
    </ScalarVariable>
    <ScalarVariable name="point[3].T_source" valueReference="220" description="Data-sheet point 3: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[3].T_sink" valueReference="221" description="Data-sheet point 3: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="318.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[3].Q" valueReference="222" description="Data-sheet point 3: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5800"/>
    </ScalarVariable>
    <ScalarVariable name="point[3].COP" valueReference="223" description="Data-sheet point 3: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="3.6"/>
    </ScalarVariable>
    <ScalarVariable name="point[4].T_source" valueReference="230" description="Data-sheet point 4: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[4].T_sink" valueReference="231" description="Data-sheet point 4: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="323.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[4].Q" valueReference="232" description="Data-sheet point 4: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5700"/>
    </ScalarVariable>
    <ScalarVariable name="point[4].COP" valueReference="233" description="Data-sheet point 4: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="3.3"/>
    </ScalarVariable>
    <ScalarVariable name="point[5].T_source" valueReference="240" description="Data-sheet point 5: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[5].T_sink" valueReference="241" description="Data-sheet point 5: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="328.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[5].Q" valueReference="242" description="Data-sheet point 5: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5600"/>
    </ScalarVariable>
    <ScalarVariable name="point[5].COP" valueReference="243" description="Data-sheet point 5: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="3"/>
    </ScalarVariable>
    <ScalarVariable name="point[6].T_source" valueReference="250" description="Data-sheet point 6: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[6].T_sink" valueReference="251" description="Data-sheet point 6: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="333.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[6].Q" valueReference="252" description="Data-sheet point 6: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5500"/>
    </ScalarVariable>
    <ScalarVariable name="point[6].COP" valueReference="253" description="Data-sheet point 6: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="2.8"/>
    </ScalarVariable>
    <ScalarVariable name="point[7].T_source" valueReference="260" description="Data-sheet point 7: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[7].T_sink" valueReference="261" description="Data-sheet point 7: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="338.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[7].Q" valueReference="262" description="Data-sheet point 7: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5400"/>
    </ScalarVariable>
    <ScalarVariable name="point[7].COP" valueReference="263" description="Data-sheet point 7: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="2.6"/>
    </ScalarVariable>
    <ScalarVariable name="point[8].T_source" valueReference="270" description="Data-sheet point 8: source inlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="273.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[8].T_sink" valueReference="271" description="Data-sheet point 8: sink outlet temperature" causality="parameter" variability="fixed">
      <Real unit="K" displayUnit="degC" min="150" max="2000" start="343.15"/>
    </ScalarVariable>
    <ScalarVariable name="point[8].Q" valueReference="272" description="Data-sheet point 8: heat output at full load" causality="parameter" variability="fixed">
      <Real unit="W" min="1" max="1e10" start="5300"/>
    </ScalarVariable>
    <ScalarVariable name="point[8].COP" valueReference="273" description="Data-sheet point 8: coefficient of performance" causality="parameter" variability="fixed">
      <Real unit="1" min="1" max="30" start="2.5"/>
    </ScalarVariable>
    <ScalarVariable name="clock" valueReference="10001" description="Time since the start, for the timers">
      <Real unit="s" nominal="10000"/>
    </ScalarVariable>
    <ScalarVariable name="debt" valueReference="10002" description="Running time that cycling was asked for and has not yet given">
      <Real unit="s" nominal="10000"/>
    </ScalarVariable>
    <ScalarVariable name="der(clock)" valueReference="30001" description="Rate of clock">
      <Real unit="1" derivative="87"/>
    </ScalarVariable>
    <ScalarVariable name="der(debt)" valueReference="30002" description="Rate of debt">
      <Real unit="1" derivative="88"/>
    </ScalarVariable>
    <ScalarVariable name="der(E_el)" valueReference="20001" description="Rate of E_el">
      <Real unit="W" derivative="2"/>
    </ScalarVariable>
    <ScalarVariable name="der(E_loss)" valueReference="20007" description="Rate of E_loss">
      <Real unit="W" derivative="8"/>
    </ScalarVariable>
    <ScalarVariable name="der(source.E)" valueReference="20104" description="Rate of source.E">
      <Real unit="W" derivative="42"/>
    </ScalarVariable>
    <ScalarVariable name="der(sink.E)" valueReference="20124" description="Rate of sink.E">
      <Real unit="W" derivative="51"/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs>
      <Unknown index="1" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="2" dependencies="2"/>
      <Unknown index="3" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="4" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="5" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="6" dependencies="87 88"/>
      <Unknown index="7" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="8" dependencies="8"/>
      <Unknown index="40" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="41" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="42" dependencies="42"/>
      <Unknown index="44" dependencies="38"/>
      <Unknown index="45" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="49" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="50" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="51" dependencies="51"/>
      <Unknown index="53" dependencies="47"/>
      <Unknown index="54" dependencies="9 10 11 38 39 47 48 87 88"/>
    </Outputs>
    <Derivatives>
      <Unknown index="89" dependencies=""/>
      <Unknown index="90" dependencies="9 10 11 38 39 47 48 87"/>
      <Unknown index="91" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="92" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="93" dependencies="9 10 11 38 39 47 48 87 88"/>
      <Unknown index="94" dependencies="9 10 11 38 39 47 48 87 88"/>
    </Derivatives>
    <InitialUnknowns>
      <Unknown index="1" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="2" dependencies=""/>
      <Unknown index="3" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="4" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="5" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="6" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="7" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="8" dependencies=""/>
      <Unknown index="40" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="41" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="42" dependencies=""/>
      <Unknown index="44" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 43 46 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="45" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="49" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="50" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="51" dependencies=""/>
      <Unknown index="53" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 43 46 47 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="54" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="87" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="88" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="89" dependencies="12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 43 46 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="90" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="91" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="92" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="93" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
      <Unknown index="94" dependencies="9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32 33 34 35 36 37 38 39 43 46 47 48 52 55 56 57 58 59 60 61 62 63 64 65 66 67 68 69 70 71 72 73 74 75 76 77 78 79 80 81 82 83 84 85 86"/>
    </InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
