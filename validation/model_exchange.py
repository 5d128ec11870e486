"""Model Exchange."""

import ctypes
from collections.abc import Iterator, Sequence

import fmpy
import numpy as np
from fmpy import sundials
from scipy.optimize import brentq

from validation.cases import Figure, case, error
from validation.product import CELSIUS, DAY, HOUR, Block, Fmu, Settings, default_fmu
from validation.tank import IDEAL, WATER_HEATER, WATER_HEATER_DAY
from validation.walls import layers

# Spells of constant inputs: their length, and the inputs.
Schedule = Sequence[tuple[float, dict[str, float]]]


def spells(names: Sequence[str], *rows: Sequence[float]) -> Schedule:
    return [(hours * HOUR, dict(zip(names, values, strict=True))) for hours, *values in rows]


TANK_DAY = spells(
    ["charge.m_flow", "charge.T_in", "discharge.m_flow"],
    *[(7, 0, 300, 0), (0.25, 0, 300, 0.1), (1.75, 0, 300, 0), (3, 0.015, 323, 0), (0.25, 0.015, 338, 0.05)],
    *[(2.75, 0.015, 338, 0), (1, 0.015, 325, 0), (4, 0, 300, 0), (0.4, 0, 300, 0.1), (3.6, 0, 300, 0)],
)
SUNNY_DAY = ["sun.DNI", "sun.DHI", "sun.GHI", "sun.zenith"]
GAPPED: Settings = {**layers((0.1, 1.4, 2200, 900), (0.04, 1, 0, 1), (0.1, 0.04, 30, 1000)), "layer[2].kind": 2}
PCM_DAY = spells(
    ["charge.m_flow", "discharge.m_flow"], (8, 0.2, 0), (2, 0.1, 0.02), (2, 0, 0), (8, 0, 0.02), (4, 0.2, 0)
)
SCENARIOS: dict[str, tuple[str, Settings, Schedule]] = {
    "Tank, a week of charging and draws": ("Tank", {}, [*TANK_DAY] * 7),
    "Tank, the same with `scheme` 2": ("Tank", {"scheme": 2}, [*TANK_DAY] * 7),
    "Tank, the same through a stratifier": ("Tank", {"charge.kind": 2}, [*TANK_DAY] * 7),
    "Tank, the same through a coil": ("Tank", {"charge.kind": 3, "charge.height_in": 0.5}, [*TANK_DAY] * 7),
    "Tank, a week with two thermostats": (
        "Tank",
        WATER_HEATER,
        [(60.0 * minutes, {"discharge.m_flow": flow}) for minutes, flow in WATER_HEATER_DAY] * 7,
    ),
    "Tank, two days through real inlets": (
        "Tank",
        {"charge.diameter": 0.02, "discharge.diameter": 0.02},
        [*TANK_DAY] * 2,
    ),
    "Ground": ("Ground", {"lid.R": 3}, spells(["store.T", "T_amb"], (12, 350, 280), (12, 320, 300))),
    "Wall": ("Wall", GAPPED, spells(["store.T", "T_amb"], (12, 350, 280), (12, 320, 300))),
    "ActiveWall": (
        "ActiveWall",
        GAPPED,
        spells(["store.T", "coolant.m_flow"], (8, 350, 0), (8, 350, 0.02), (8, 340, 0.001)),
    ),
    "HeatPump": (
        "HeatPump",
        {"source.m_flow": 0.4},
        spells(["sink.m_flow", "u"], (1, 0.3, 1), (1, 0, 1), (1, 0.2, 0.4)),
    ),
    "HeatPump, cycling with a lag": (
        "HeatPump",
        {"source.m_flow": 0.4, "u_min": 0.4, "t_run_min": 500, "t_rest_min": 200, "tau": 40, "P_standby": 20},
        spells(["sink.m_flow", "u"], (1, 0.3, 0.2), (0.5, 0, 1), (0.1, 0.2, 0.8), (0.4, 0.2, 0), (2, 0.2, 0.3)),
    ),
    "PcmStore": ("PcmStore", {"charge.T_in": CELSIUS + 70}, PCM_DAY),
    "PcmStore, `model` 1 with hysteresis": ("PcmStore", {"model": 1, "dT_melt": 2, "dT_hysteresis": 2}, PCM_DAY),
    "Collector": (
        "Collector",
        {"fluid.T_in": 315},
        spells(
            [*SUNNY_DAY, "fluid.m_flow"],
            (1, 600, 100, 400, 60, 0),
            (4, 800, 120, 700, 40, 0.04),
            (1, 0, 0, 0, 95, 0.04),
        ),
    ),
    "SolarHeater": (
        "SolarHeater",
        {},
        spells(
            [*SUNNY_DAY, "discharge.m_flow"], (8, 800, 120, 700, 40, 0), (1, 0, 0, 0, 95, 0.01), (6, 0, 0, 0, 95, 0)
        ),
    ),
}


def by_cvode(block: Fmu | str, settings: Settings, schedule: Schedule) -> tuple[np.ndarray, int]:
    """The last row of results, and the number of steps that the solver took."""
    fmu = default_fmu(block) if isinstance(block, str) else block
    constant = {each: settings.get(each, fmu.variables[each].start) for each in fmu.named("input")}

    inputs = list(constant)
    ends = np.cumsum([length for length, _ in schedule])
    rows = [
        (time, *(constant | values).values())
        for end, (length, values) in zip(ends, schedule, strict=True)
        for time in (end - length, end)
    ]
    signals = np.array(rows, dtype=[(each, float) for each in ["time", *inputs]])
    counts = [0]
    step = sundials.CVodeSolver.step

    def counting(solver: sundials.CVodeSolver, *times: float) -> object:
        # Events reset the solver's own count.
        before, after = ctypes.c_long(), ctypes.c_long()
        sundials.libraries.sundials_cvode.CVodeGetNumSteps(ctypes.c_void_p(solver.cvode_mem), ctypes.byref(before))
        result = step(solver, *times)
        sundials.libraries.sundials_cvode.CVodeGetNumSteps(ctypes.c_void_p(solver.cvode_mem), ctypes.byref(after))
        counts.append(after.value - before.value)
        return result

    sundials.CVodeSolver.step = counting
    try:
        result = fmpy.simulate_fmu(
            fmu.folder,
            fmi_type="ModelExchange",
            validate=False,
            start_values=dict(settings),
            input=signals,
            stop_time=ends[-1],
            output_interval=600,
        )
    finally:
        sundials.CVodeSolver.step = step
    return result[-1], sum(counts)


@case("Against Co-Simulation")
def against_co_simulation() -> Iterator[Figure]:
    """Each block under FMPy's CVode at a tolerance of 1e-6, against its own Co-Simulation with the same inputs. The
    figure is the largest difference in any energy output, as a share of the largest one. For scale, a week has 10 080
    minutes. Heaters cost more steps, since each layer that their warm water reaches is a small transient."""
    for label, (name, settings, schedule) in SCENARIOS.items():
        result, steps = by_cvode(name, settings, schedule)
        block = Block(name, settings)
        for length, inputs in schedule:
            block.step(60, inputs, count=round(length / 60))
        energies = [each for each in block.fmu.named("output") if block.fmu.variables[each].unit == "J"]
        difference = max(abs(result[each] - block[each]) for each in energies) / max(
            abs(block[each]) for each in energies
        )
        yield error(label, 100 * difference, "%", 1)
        if block.time > 6 * DAY:
            yield Figure("… solver steps", steps, high=25_000 if "heater1.P_max" in settings else 10_080, form=".0f")


@case("The thermocline under a solver")
def thermocline() -> Iterator[Figure]:
    """The share of the volume that a draw delivers hot, as in [Co-Simulation](#the-sharpness-of-the-thermocline)."""
    settings = {**IDEAL, "T_start": 330, "discharge.T_in": 280, "discharge.m_flow": 0.1}
    time = brentq(lambda end: by_cvode("Tank", settings, [(end, {})])[0]["discharge.T_out"] - 325, 1500, 3000, xtol=1)
    yield Figure("Default scheme, no conduction", 100 * time * 0.1 / 300, "%", low=80, form=".0f")
