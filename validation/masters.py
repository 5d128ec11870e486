"""Runs an SSP archive in other people's masters. Each is imported only where it runs, since that takes seconds."""

import ctypes
import subprocess
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from validation import ROOT


def experiment(ssp: Path) -> tuple[float, float, float]:
    """Start, stop and step."""
    root = ElementTree.fromstring(zipfile.ZipFile(ssp).read("SystemStructure.ssd"))
    times, master = (next(root.iterfind(f".//{{*}}{name}")).attrib for name in ("DefaultExperiment", "FixedStepMaster"))
    return float(times["startTime"]), float(times["stopTime"]), float(master["stepSize"])


def by_fmpy(ssp: Path, names: list[str]) -> list[float]:
    from fmpy.ssp.simulation import simulate_ssp

    start, stop, step = experiment(ssp)
    last = simulate_ssp(str(ssp), start_time=start, stop_time=stop, step_size=step)[-1]
    return [last[name] for name in names]


def by_libcosim(ssp: Path, names: list[str]) -> list[float]:
    """In a process of its own, because libcosim keeps its libraries and worker threads."""
    code = f"from validation.masters import *; print(*run_libcosim(Path({str(ssp)!r}), {names!r}))"
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, cwd=ROOT, check=True).stdout
    return [float(number) for number in printed.splitlines()[-1].split()]


def run_libcosim(ssp: Path, names: list[str]) -> list[float]:
    from libcosimpy.CosimExecution import CosimExecution
    from libcosimpy.CosimObserver import CosimObserver

    start, stop, step = experiment(ssp)
    execution, observer = CosimExecution.from_ssp_file(str(ssp)), CosimObserver.create_last_value()
    execution.add_observer(observer)
    if not execution.step(round((stop - start) / step)):
        raise RuntimeError("libcosim failed")
    values = []
    for block, name in (each.split(".", 1) for each in names):
        index = execution.slave_index_from_instance_name(block)
        references = {ctypes.string_at(each.name).decode(): each.reference for each in execution.slave_variables(index)}
        values += observer.last_real_values(index, [references[name]])
    return values
