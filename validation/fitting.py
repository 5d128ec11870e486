"""Fitting."""

import json
import math
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from scipy.signal import lfilter

from validation.cases import Figure, case, data, effort, error
from validation.product import CELSIUS, HOUR, fit, heatblocks, scratch

# A mixed tank with a heater that never switches off. Its top and bottom lose nothing.
WARMING_TANK = """step = "1 min"
[tank]
type = "Tank"
nLayers = 1
U_top = 0
U_bottom = 0
T_start = "30 degC"
heater1 = { P_max = "200 W", T_set = "140 degC" }
"""
SIDE = 2 * math.sqrt(math.pi * 0.2) * 1.5
TRUTH = {"tank.U_side": 1.3, "tank.volume": 0.3, "tank.T_start": CELSIUS + 25}


def warming(times: np.ndarray) -> np.ndarray:
    """The closed form of that tank with the true values, in K."""
    conductance = TRUTH["tank.U_side"] * SIDE
    steady = CELSIUS + 20 + 200 / conductance
    return steady + (TRUTH["tank.T_start"] - steady) * np.exp(-conductance * times / (300 * 4186))


def drifting(dice: np.random.Generator, rows: int, kept: float) -> np.ndarray:
    """Noise of variance 1, of which a share is kept from row to row."""
    return lfilter([math.sqrt(1 - kept**2)], [1, -kept], dice.normal(size=rows), zi=[kept * dice.normal()])[0]


@case("Known values from noisy logs")
def coverage() -> Iterator[Figure]:
    """A heater warms a mixed tank for four days. The log is the closed form, in 289 rows, plus 0.2 K of seeded noise.
    `fit` looks for the loss, the volume and the start temperature, from values that are 46 %, a third and 5 K off. The
    figures count the trials of 100 whose 95 % interval holds the true value."""
    noises: dict[str, Callable[[np.random.Generator, int], np.ndarray]] = {
        "Noise that keeps 0.9 from row to row": lambda dice, rows: drifting(dice, rows, 0.9),
        "White noise": lambda dice, rows: dice.normal(size=rows),
        "Half white, half keeping 0.95": lambda dice, rows: (
            (dice.normal(size=rows) + drifting(dice, rows, 0.95)) / 2**0.5
        ),
    }
    folder, times = scratch(), np.arange(0, 96 * HOUR + 1, 1200)
    (folder / "tank.toml").write_text(WARMING_TANK + 'volume = "400 L"\n')
    for label, noise in list(noises.items())[: effort(3, 1)]:
        fits = []
        for seed in range(100):
            log = pd.DataFrame(
                {"time": times, "T": warming(times) + 0.2 * noise(np.random.default_rng(seed), len(times))}
            )
            fits.append(fit(folder / "tank.toml", log, {"tank.T_mean": "T"}, TRUTH, "--jobs=1"))
        for name, truth in TRUTH.items():
            held = sum(low <= truth <= high for low, high in (each["intervals"][name] for each in fits))
            yield Figure(f"{label}: `{name}`", held, "of 100", "95", 90, 99)
        mean = np.mean([each["values"]["tank.U_side"] for each in fits])
        yield error("… error of the mean of the fitted losses", 100 * abs(mean / TRUTH["tank.U_side"] - 1), "%", 1)


# The heights, and three units of heat for one of power, are assumed.
WATER_HEATER = """step = "10 s"

[values]
P = { file = "draw.csv", column = "P" }

[tank]
type = "Tank"
volume = "170 L"
height = "1.2 m"
nLayers = 48
T_start = "52.2 degC"
T_amb = "10 degC"
sensor = [{ height = 0.083 }, { height = 0.25 }, { height = 0.417 }]
discharge.m_flow = { file = "draw.csv", column = "flow" }
discharge.T_in = { file = "draw.csv", column = "T_in" }
discharge.mixing = 0.15
heater1 = { P_max = "2 kW", height = 0.1, T_set = "90 degC", P_set = "= 3*P" }
"""


def fit_water_heater(folder: Path) -> dict[str, Any]:
    log = pd.read_csv(data("tank/RE2H50_UEF50_10s.csv")).query("time_s <= 1910")
    sensors = {f"T{number}_C": f"T{number} [degC]" for number in range(1, 4)}
    names = {"time_s": "time [s]", "flow_L_min": "flow [kg/min]", "T_in_C": "T_in [degC]", "P_el_W": "P [W]", **sensors}
    log[list(names)].rename(columns=names).to_csv(folder / "draw.csv", index=False)
    (folder / "heater.toml").write_text(WATER_HEATER)
    matches = [f"--match=tank.T_sensor[{number}]=T{number}" for number in range(1, 4)]
    varied = ["--vary=tank.discharge.mixing", "--vary=tank.volume"]
    heatblocks("fit", "heater.toml", "--data=draw.csv", *matches, *varied, "--hold-back=20 min", cwd=folder)
    return json.loads((folder / "results/fit.json").read_text())


@case("A tank fitted to a measured draw")
def measured_draw() -> Iterator[Figure]:
    """Half an hour of the lab test of a heat-pump water heater of 170 L, from HPWHsim: a draw of 55 L, a pause and a
    short draw. The values are **fitted** to the first draw, and the rest is **predicted**. The errors are the RMS of
    the lower three sensors. Their heights are assumed, which the volume makes up for, and a heater stands in for the
    condenser."""
    found = fit_water_heater(scratch())
    for name, value in found["values"].items():
        low, high = found["intervals"][name]
        yield Figure(f"`{name}`, in SI", value, "", f"95 %: {low:.3g} to {high:.3g}")
    for label, part in [("The fitted rows", "fitted"), ("The rows held back", "held_back")]:
        yield error(label, math.sqrt(np.mean([match[part]["rms"] ** 2 for match in found["matches"]])), "K")
