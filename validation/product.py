"""The program and its FMUs, as a user meets them."""

import atexit
import ctypes
import functools
import json
import os
import shutil
import subprocess
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import fmpy
import pandas as pd
from fmpy import fmi2
from fmpy.fmi1 import FMICallException

from validation import ROOT

CELSIUS = 273.15
HOUR = 3600.0
DAY = 24 * HOUR
YEAR = 365 * DAY
KWH = 3.6e6

Settings = Mapping[str, float | str]


def program() -> Path:
    """The program that the variable HEATBLOCKS names, or else the debug build."""
    return Path(os.environ.get("HEATBLOCKS", ROOT / "target/debug/heatblocks")).resolve()


def heatblocks(*arguments: object, check: bool = True, cwd: Path | None = None) -> subprocess.CompletedProcess[str]:
    result = subprocess.run([program(), *map(str, arguments)], capture_output=True, text=True, cwd=cwd)
    if check and result.returncode != 0:
        raise RuntimeError(result.stderr)
    return result


def scratch() -> Path:
    """A new folder that lasts as long as this process."""
    folder = Path(tempfile.mkdtemp(prefix="heatblocks-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def set_flags(settings: Settings) -> list[str]:
    return [f"--set={name}={value}" for name, value in settings.items()]


@functools.cache
def catalogue() -> list[str]:
    return [line.split()[0] for line in heatblocks("describe").stdout.split("\n\n")[0].splitlines()]


class Fmu:
    """An FMU file, unpacked."""

    def __init__(self, file: Path) -> None:
        self.file = file
        self.folder = Path(fmpy.extract(file, scratch()))
        self.description = fmpy.read_model_description(self.folder, validate=False)
        self.name: str = self.description.modelName
        self.variables: dict[str, Any] = {variable.name: variable for variable in self.description.modelVariables}
        self.library = self.folder / f"binaries/{fmpy.platform}/{self.name}{fmpy.sharedLibraryExtension}"

    def named(self, *causalities: str) -> list[str]:
        return [name for name, variable in self.variables.items() if variable.causality in causalities]


def export(block: str, settings: Settings | None = None, *flags: str) -> Fmu:
    folder = scratch()
    heatblocks("export", block, "--out", folder, *set_flags(settings or {}), *flags)
    return Fmu(folder / f"{block}.fmu")


@functools.cache
def default_fmu(block: str) -> Fmu:
    return export(block)


class Block:
    """An FMU instance in FMPy, with variables by name. `log` collects its messages."""

    def __init__(
        self,
        fmu: Fmu | str,
        settings: Settings | None = None,
        *,
        time: float = 0.0,
        stop: float | None = None,
        model_exchange: bool = False,
        initialize: bool = True,
    ) -> None:
        self.fmu = default_fmu(fmu) if isinstance(fmu, str) else fmu
        self.time = time
        self.log: list[str] = []
        log = self.log
        self.callbacks = fmi2.fmi2CallbackFunctions()
        self.callbacks.logger = fmi2.fmi2CallbackLoggerTYPE(lambda *call: log.append(call[4].decode()))
        interface = fmi2.FMU2Model if model_exchange else fmi2.FMU2Slave
        self.api = interface(
            guid=self.fmu.description.guid, unzipDirectory=self.fmu.folder, modelIdentifier=self.fmu.name
        )
        self.api.instantiate(callbacks=self.callbacks)
        self.set(settings or {})
        if initialize:
            self.api.setupExperiment(startTime=time, stopTime=stop)
            self.api.enterInitializationMode()
            self.api.exitInitializationMode()

    def __del__(self) -> None:
        if getattr(getattr(self, "api", None), "component", None):
            self.api.fmi2FreeInstance(self.api.component)

    def set(self, settings: Settings) -> None:
        for name, value in settings.items():
            variable = self.fmu.variables[name]
            converted = {"Real": float, "Integer": int, "String": str}[variable.type](value)
            getattr(self.api, f"set{variable.type}")([variable.valueReference], [converted])

    def __getitem__(self, name: str) -> float:
        variable = self.fmu.variables[name]
        return getattr(self.api, f"get{variable.type}")([variable.valueReference])[0]

    def outputs(self) -> dict[str, float]:
        return {name: self[name] for name in self.fmu.named("output")}

    def step(self, length: float, settings: Settings | None = None, count: int = 1) -> "Block":
        self.set(settings or {})
        # FMPy's own wrapper costs more than the step.
        do_step, component = self.api.dll.fmi2DoStep, self.api.component
        for _ in range(count):
            if status := do_step(component, self.time, length, fmi2.fmi2True):
                raise FMICallException("fmi2DoStep", status)
            self.time += length
        return self

    def serialised(self) -> bytes:
        state = self.api.getFMUstate()
        blob = self.api.serializeFMUstate(state)
        self.api.freeFMUstate(state)
        return blob

    def restore(self, blob: bytes) -> None:
        state = self.api.deSerializeFMUstate(blob, ctypes.c_void_p())
        self.api.setFMUstate(state)
        self.api.freeFMUstate(state)


def run(system: object, settings: Settings | None = None, *flags: object, record: object = "1 year") -> dict[str, Any]:
    """The summary of `heatblocks run`."""
    folder = scratch()
    heatblocks("run", system, "--out", folder, "--record", record, *set_flags(settings or {}), *flags)
    return json.loads((folder / "summary.json").read_text())


def fit(
    system: object, log: pd.DataFrame, matches: Mapping[str, str], varied: Iterable[str], *flags: object
) -> dict[str, Any]:
    """The summary of `heatblocks fit`. `matches` has the log's column for each output."""
    folder = scratch()
    log.to_csv(folder / "log.csv", index=False)
    flags += (
        *(f"--match={output}={column}" for output, column in matches.items()),
        *(f"--vary={each}" for each in varied),
    )
    heatblocks("fit", system, "--data", folder / "log.csv", "--out", folder, *flags)
    return json.loads((folder / "fit.json").read_text())


@functools.cache
def examples() -> list[str]:
    return [line.split()[0] for line in heatblocks("new").stdout.split("\n\n")[0].splitlines()]
