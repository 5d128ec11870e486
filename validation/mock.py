"""An FMU that is not ours: tests/c/house.c, with its description."""

import functools
import subprocess
import zipfile
from collections.abc import Mapping
from pathlib import Path

from validation import ROOT
from validation.product import scratch

LIBRARY = "binaries/linux64/House.so"
FAILURES = ["none", "warning", "discard", "error", "fatal", "crash", "end"]
# Name, value reference, causality and type.
VARIABLES = [
    ("mSup", 0, "input", 'Real unit="kg/h" start="0"'),
    ("TSup", 1, "input", 'Real declaredType="Celsius" start="20"'),
    ("TRet", 2, "output", 'Real declaredType="Celsius"'),
    ("TRoom", 3, 'output" initial="exact', 'Real declaredType="Celsius" start="20"'),
    ("TOut", 4, "input", 'Real declaredType="Celsius" start="0"'),
    ("UA", 5, "parameter", 'Real unit="kW/K" min="0.001" start="0.1"'),
    ("C", 6, "parameter", 'Real unit="J/K" min="1" start="2e6"'),
    ("meter.heat", 7, "local", 'Real unit="kWh"'),
    ("stop", 8, "parameter", 'Real unit="s" start="1e30"'),
    ("p", 9, "parameter", 'Real unit="bar" start="1"'),
    ("gauge", 9, "local", 'Real unit="bar"'),
    ("failure", 0, "parameter", 'Enumeration declaredType="Failure" start="0"'),
    ("calls", 1, "output", "Integer"),
    ("open", 0, "input", 'Boolean start="true"'),
    ("isOpen", 0, "output", "Boolean"),
    ("greeting", 0, "parameter", 'String start=""'),
]
DESCRIPTION = """<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="House" guid="{guid}" generationTool="a C compiler">
<CoSimulation modelIdentifier="House" {flags}/>
<UnitDefinitions>
  <Unit name="degC"><BaseUnit K="1" offset="273.15"/></Unit>
  <Unit name="bar"><BaseUnit kg="1" m="-1" s="-2" factor="1e5"/><DisplayUnit name="mbar" factor="1000"/></Unit>
</UnitDefinitions>
<TypeDefinitions>
  <SimpleType name="Celsius"><Real unit="degC"/></SimpleType>
  <SimpleType name="Failure"><Enumeration>{failures}</Enumeration></SimpleType>
</TypeDefinitions>
<LogCategories><Category name="logStatusError"/></LogCategories>
<ModelVariables>
{variables}
</ModelVariables>
<ModelStructure><Outputs><Unknown index="3"/><Unknown index="4" dependencies=""/></Outputs></ModelStructure>
</fmiModelDescription>
"""
# The mock on a mixed tank without loss.
HEATED_HOUSE = """stop = "6 h"
connections = ["house.heating -> tank.discharge -> house.heating"]

[tank]
type = "Tank"
nLayers = 1
T_start = "60 degC"
U_top = 0
U_side = 0
U_bottom = 0

[house]
type = "Fmu"
file = "House.fmu"
ports.heating = { m_flow = "mSup", T_in = "TSup", T_out = "TRet" }
heating.m_flow = "0.05 kg/s"
"""


@functools.cache
def library() -> bytes:
    file = scratch() / "House.so"
    subprocess.run(
        ["gcc", "-shared", "-fPIC", "-Wall", "-Werror", ROOT / "tests/c/house.c", "-o", file, "-lm"], check=True
    )
    return file.read_bytes()


def house(
    folder: Path,
    *capabilities: str,
    outputs: int = 0,
    changes: Mapping[str, str] | None = None,
    entries: Mapping[str, str | bytes | None] | None = None,
) -> Path:
    """Writes House.fmu. It has further `outputs`, `changes` in its XML, and other `entries`; None removes one."""
    variables = VARIABLES + [(f"y[{index},1]", 100 + index, "output", "Real") for index in range(outputs)]
    variability = {"parameter": "fixed", "input": "discrete", "output": "discrete"}
    xml = DESCRIPTION.format(
        guid="once" if "canBeInstantiatedOnlyOncePerProcess" in capabilities else "house",
        flags=" ".join(f'{name}="true"' for name in capabilities),
        failures="".join(f'<Item name="{name}" value="{value}"/>' for value, name in enumerate(FAILURES)),
        variables="\n".join(
            f'<ScalarVariable name="{name}" valueReference="{reference}" causality="{causality}" '
            f'variability="{variability.get(causality, "continuous")}"><{typed}/></ScalarVariable>'
            for name, reference, causality, typed in variables
        ),
    )
    for old, new in (changes or {}).items():
        assert old in xml
        xml = xml.replace(old, new)
    with zipfile.ZipFile(folder / "House.fmu", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, contents in {"modelDescription.xml": xml, LIBRARY: library(), **(entries or {})}.items():
            if contents is not None:
                archive.writestr(name, contents)
    return folder / "House.fmu"
