"""Other people's FMUs."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import fmpy
import numpy as np
import pandas as pd
import tomllib
from scipy.linalg import expm

from validation import ROOT
from validation.cases import Figure, case, effort, error, largest
from validation.mock import HEATED_HOUSE, house
from validation.product import CELSIUS, DAY, HOUR, default_fmu, examples, export, heatblocks, run, scratch


def gemseo_fmus() -> Path:
    """Installs the package without what it depends on, which has another FMPy. Only its FMUs are used."""
    folder = scratch()
    install = ["install", "--quiet", "--no-deps", "--no-compile", f"--target={folder}", "gemseo-fmu==3.1.1"]
    subprocess.run([sys.executable, "-m", "pip", *install], check=True)
    return folder / "gemseo_fmu/problems/fmu_files/linux"


def swapped(example: str, block: str, kind: str, flags: list[object]) -> dict[str, float]:
    """The figures with one block as its FMU, which takes the file's settings."""
    fmu, options = default_fmu(kind), list[str]()
    while True:
        try:
            return run(example, {f"{block}.type": "Fmu", f"{block}.file": str(fmu.file)}, *flags)["figures"]
        except RuntimeError as refusal:
            if "export it again --with" not in str(refusal):
                raise
            options += str(refusal).split()[-2:]
            fmu = export(kind, {}, *options)


@case("The examples with a block swapped for its FMU")
def swaps() -> Iterator[Figure]:
    """Each block of each example in turn is replaced by its exported FMU, with the options that the example uses. The
    figure is the largest difference in any figure of the run but the balance error, with any block swapped."""
    for example in examples():
        tables = tomllib.loads((ROOT / f"systems/{example}.toml").read_text(encoding="utf-8"))
        is_long = "year" in tables["stop"]
        flags: list[object] = ["--start", 100 * DAY, "--stop", 103 * DAY] if is_long and effort(0, 1) else []
        ours, worst = run(example, {}, *flags)["figures"], 0.0
        del ours["energy_balance_error"]
        for block, table in tables.items():
            if isinstance(table, dict) and "type" in table:
                theirs = swapped(example, block, table["type"], flags)
                worst = max(worst, *(abs(theirs[key] - value) / max(abs(value), 1e-3) for key, value in ours.items()))
        yield error(f"`{example}`, each block", 100 * worst, "%", 0.5)


@case("FMUs built by OpenModelica")
def openmodelica_fmus() -> Iterator[Figure]:
    """The six FMI 2.0 FMUs of the PyPI package `gemseo-fmu` 3.1.1, for 1 s in steps of 1 ms with some values changed,
    against FMPy. The figure is the largest difference in any output at any step, over the largest output."""
    changes: dict[str, dict[str, float]] = {
        "add": {"u1": 2, "u2": 3, "add.k2": -4},
        "ramp": {"ramp.height": 3, "ramp.startTime": 0.25},
        "Mass_Damper": {"mass.m": 2, "damper.v_rel": 0.5},
        "MassSpringSystem": {"k2": 3},
        "MassSpringSubSystem1": {"x2": 0.5},
        "MassSpringSubSystem2": {"x1": -1, "m2": 2},
    }
    fmus = gemseo_fmus()
    for name, values in changes.items():
        file, folder = fmus / f"{name}.fmu", scratch()
        settings = "".join(f'"{variable}" = {value}\n' for variable, value in values.items())
        (folder / "system.toml").write_text(f"stop = 1\nstep = 1e-3\n[it]\ntype = 'Fmu'\nfile = '{file}'\n{settings}")
        heatblocks("run", "system.toml", cwd=folder)
        ours = pd.read_csv(folder / "results/results.csv")
        theirs = fmpy.simulate_fmu(
            file, fmi_type="CoSimulation", stop_time=1, output_interval=1e-3, start_values=values
        )
        outputs = theirs.dtype.names[1:]
        size = largest([theirs[output] for output in outputs])
        yield error(
            f"`{name}`", largest([ours[f"it.{output}"] - theirs[output] for output in outputs]) / size, "", 1e-9
        )


@case("An FMU that cannot roll back, in a loop")
def delay() -> Iterator[Figure]:
    """A mock house, in °C and kg/h, draws on a mixed tank for six hours. Two mixed volumes have a closed form, which
    gives the error of the room's end temperature. The heat lost to the delay is what `run` reports, as a share of the
    house's heat. It is checked against the tank's loss of heat less the mock's own meter. Last, the mock heats the
    house of `heat-pump-house` for a week in January, with a thermostat that stops and starts its flow."""
    folder = scratch()
    house(folder)
    (folder / "system.toml").write_text(HEATED_HOUSE)
    rate, tank, room = 0.05 * 4186, 300 * 4186, 2e6
    exact = expm(np.array([[-rate / tank, rate / tank], [rate / room, -(rate + 100) / room]]) * 6 * HOUR) @ [60, 20]
    for step, bound in [("1 min", 0.02), ("15 min", np.inf)]:
        summary = run(folder / "system.toml", {}, "--step", step, "--columns=house.meter.heat")
        final, lost = summary["final"], summary["figures"]["delay_loss"]
        yield error(f"Steps of {step}: the room", abs(final["house.TRoom"] - CELSIUS - exact[1]), "K", bound)
        yield Figure("… heat lost to the delay", 100 * lost / final["house.meter.heat"], "%", form=".2g")
        missing = -final["tank.E_stored"] - final["house.meter.heat"]
        yield error("… that heat, against the meters", abs(lost - missing), "J", 1e-3)

    text = (ROOT / "systems/heat-pump-house.toml").read_text(encoding="utf-8").split("[house]")[0]
    for old, new in [
        ("house.T_amb", "house.TOut"),
        ("house.T_room", "house.TRoom"),
        ('"weather.sun -> house.sun",', ""),
    ]:
        text = text.replace(old, new)
    ports = "ports.fluid = { m_flow = 'mSup', T_in = 'TSup', T_out = 'TRet' }"
    (folder / "system.toml").write_text(
        f"{text}[house]\ntype = 'Fmu'\nfile = 'House.fmu'\nrole = 'load'\nC = 2e7\n{ports}\n"
    )
    summary = run(folder / "system.toml", {}, "--stop", 7 * DAY)
    share = 100 * summary["figures"]["delay_loss"] / summary["final"]["house.fluid.E"]
    yield Figure("With a mixing valve and a thermostat: heat lost to the delay", share, "%", low=-1, high=1, form=".2g")
