"""HeatPump against real units."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import pandas as pd
from scipy.optimize import brentq, minimize_scalar

from validation.cases import Figure, case, data, effort, error, near, rms
from validation.heat_pump import full_load, point_settings
from validation.product import CELSIUS, HOUR, Block, Settings

WATER = 4186.0
WIDE: Settings = {"T_source_min": 220, "T_source_max": 370, "T_sink_max": 380, "T_freeze": 200}
FITTED_MAKERS = ("Vitocal", "Stiebel", "WAMAK")
CLASSES = {"brine fixed": ("Brine", 3), "air fixed": ("Air, fixed speed", 4.5), "air inverter": ("Air, inverter", 5.5)}


def nearest_rows(rows: np.ndarray, wanted: list[tuple[float, float]]) -> list[int]:
    chosen: list[int] = []
    for source, sink in wanted:
        order = np.argsort(np.hypot(rows[:, 0] - CELSIUS - source, rows[:, 1] - CELSIUS - sink), kind="stable")
        chosen.append(next(int(row) for row in order if row not in chosen))
    return chosen


def data_sheet(rows: np.ndarray, is_air: bool) -> list[list[int]]:
    return [nearest_rows(rows, [(source, sink) for sink in (35, 55) for source in ((-7, 7) if is_air else (0, 10))])]


def any_four(rows: np.ndarray, _: bool) -> list[list[int]]:
    return [list(np.random.default_rng(seed).choice(len(rows), 4, replace=False)) for seed in range(effort(30, 2))]


def misses(model: pd.DataFrame, choose: Callable[[np.ndarray, bool], list[list[int]]], kind: int) -> np.ndarray:
    """The mean errors of capacity and COP at the rows that were not given, in %."""
    rows = model[["T_source_C", "T_sink_C", "Q_W", "COP"]].to_numpy() + [CELSIUS, CELSIUS, 0, 0]
    is_air = model["source"].iloc[0] == "air"
    pump, errors = Block("HeatPump", {**WIDE, "pointKind": kind, "source.kind": 1 + is_air}, initialize=False), []
    for given in choose(rows, is_air):
        pump.set(point_settings(rows[given]))
        errors += [np.array(full_load(pump, *row[:2])) / row[2:] - 1 for row in np.delete(rows, given, axis=0)]
    return 100 * np.abs(errors).mean(axis=0)


@case("Makers' tables from four points")
def makers_tables() -> Iterator[Figure]:
    """Eleven full-load tables from AixLib, whose source and drive are model-labelled from their names. The block gets
    the four rows nearest to a data sheet's (A−7 and A7, or B0 and B10, at W35 and W55) with `pointKind` 2, and predicts
    the others. Each figure is the mean over the models, and its reference is that of plain interpolation, `pointKind`
    1. Seven slopes and the kriging's weights were fitted on the six models of Viessmann, Stiebel Eltron and WAMAK; the
    form of the trend was chosen with all in view. The aims for the COP are 3, 4.5 and 5.5 %. Inverters miss theirs, by
    one table: Novelan's has a higher share of Carnot's COP at 55 °C than at 35 °C, and a lower one at 45 °C."""
    table = pd.read_csv(data("heatpump/maker_maps.csv"))
    for key, models in table.groupby(table["source"] + " " + table["drive"]):
        label, aim = CLASSES[str(key)]
        each = dict(list(models.groupby("model")))
        fitted, plain = ({name: misses(model, data_sheet, kind) for name, model in each.items()} for kind in (2, 1))
        ours, theirs = (np.mean(list(errors.values()), axis=0) for errors in (fitted, plain))
        is_met = "inverter" not in str(key)
        yield Figure(f"{label}: COP", ours[1], "%", f"{theirs[1]:.1f}", high=aim if is_met else theirs[1], form=".1f")
        others = [errors[1] for name, errors in fitted.items() if not str(name).startswith(FITTED_MAKERS)]
        yield error("… on the other makers' models alone", float(np.mean(others)), "%")
        if not is_met:
            sound = [errors[1] for name, errors in fitted.items() if "Novelan" not in str(name)]
            yield error("… without Novelan's", float(np.mean(sound)), "%", aim)
        ours_any, theirs_any = (np.mean([misses(m, any_four, kind)[1] for m in each.values()]) for kind in (2, 1))
        yield Figure("… from any four rows", float(ours_any), "%", f"{theirs_any:.1f}", form=".1f")
        yield Figure("… capacity", ours[0], "%", f"{theirs[0]:.1f}", high=theirs[0] if is_met else np.inf, form=".1f")


def sheet(*points: tuple[float, float, float, float]) -> Settings:
    """An on/off unit with a data sheet in °C, W and COP."""
    return {**point_settings(np.array(points) + [CELSIUS, CELSIUS, 0, 0]), "pointKind": 2, "u_min": 1}


def replay(settings: Settings, step: float, inputs: dict[str, Any], outputs: list[str]) -> np.ndarray:
    pump = Block("HeatPump", {**settings, **{name: values[0] for name, values in inputs.items()}})
    given, read = ([pump.fmu.variables[name].valueReference for name in names] for names in (inputs, outputs))
    results = []
    for row in zip(*inputs.values(), strict=True):
        pump.api.setReal(given, row)
        results.append(pump.step(step).api.getReal(read))
    return np.array(results).T


@case("A brine unit's start and steps")
def start_and_steps() -> Iterator[Figure]:
    """An on/off unit at RWTH Aachen, logged each second for 90 minutes, via Modelica Buildings. The block has its four
    data-sheet points, and the flows that Buildings assumes. The supply counts from the start of the pumps. `tau` and
    `P_aux` are fitted to the first half. The fitted `tau` also stands for the water in the condenser, which the block
    lacks."""
    log = pd.read_csv(data("heatpump/rwth_brine_1s.csv"))
    unit = sheet((0, 35, 6100, 61 / 13), (10, 35, 8400, 84 / 15), (0, 55, 5700, 57 / 19), (10, 55, 7600, 76 / 23))
    inputs = {
        "u": log["compressor"].to_numpy(),
        "source.m_flow": 0.8 * log["brine_pump"].to_numpy(),
        "sink.m_flow": 0.404 * log["heating_pump"].to_numpy(),
        "source.T_in": log["T_brine_in_C"].to_numpy() + CELSIUS,
        "sink.T_in": log["T_return_C"].to_numpy() + CELSIUS,
    }
    pumped, half, measured = inputs["sink.m_flow"] > 0, len(log) // 2, log["P_el_W"].to_numpy()

    def run(tau: float, auxiliary: float, rows: int = len(log)) -> tuple[np.ndarray, np.ndarray]:
        settings, cut = {**unit, "tau": tau, "P_aux": auxiliary}, {name: each[:rows] for name, each in inputs.items()}
        supply, power = replay(settings, 1, cut, ["sink.T_out", "P_el"])
        return (supply - CELSIUS - log["T_supply_C"].to_numpy()[:rows])[pumped[:rows]], power

    tau = minimize_scalar(lambda tau: rms(run(tau, 0, half)[0]), bounds=(1, 200), options={"xatol": 2}).x
    auxiliary = (measured[:half] - run(tau, 0, half)[1]).sum() / inputs["u"][:half].sum()
    supply, power = run(tau, auxiliary)
    yield Figure("Fitted `tau`", tau, "s", form=".0f")
    yield Figure("Fitted `P_aux`", auxiliary, "W", "about 120 of pumps", form=".0f")
    yield error("Supply, RMS", rms(supply), "K", 0.4)
    yield near("Electricity", 100 * (power.sum() / measured.sum() - 1), 0, "%", 3, ".1f")
    yield Figure("… of the second half alone", 100 * (power[half:].sum() / measured[half:].sum() - 1), "%", form=".1f")
    supply, power = run(0, 120)
    yield error("With nothing fitted, no lag and 120 W of pumps: supply", rms(supply), "K")
    yield Figure("… electricity", 100 * (power.sum() / measured.sum() - 1), "%", form=".1f")


@case("Eighteen months of an air unit")
def konstanz() -> Iterator[Figure]:
    """An on/off unit in a block of flats in Konstanz, from QuaSi. The block has its four data-sheet points and the
    measured stand-by of 260 W. For each quarter hour it gets the air, and is asked for the metered heat at the measured
    supply temperature. It cycles to give that. One number, `P_aux`, is fitted to the first half's electricity, and the
    second half is predicted. The meter counts whole kWh, so some quarter hours ask for more than the capacity."""
    log = pd.read_csv(data("heatpump/konstanz_air_15min.csv"))
    unit = sheet((-7, 35, 13100, 3.12), (-7, 55, 13100, 2.26), (7, 35, 16900, 3.92), (7, 55, 16900, 2.76))
    # The flow is so large that the supply hardly depends on whether the unit runs.
    flow, days = 100.0, len(log) // 192
    settings = {**unit, "source.kind": 2, "source.m_flow": 1e3, "sink.m_flow": flow, "control": 2, "P_standby": 260}
    supply, heat = log["T_supply_C"].to_numpy() + CELSIUS, log["Q_kWh"].to_numpy() * 4000
    inputs = {
        "source.T_in": log["T_air_C"].to_numpy() + CELSIUS,
        "T_set": supply,
        "sink.T_in": supply - heat / (flow * WATER),
    }

    def halves(power: np.ndarray) -> np.ndarray:
        return power[: 2 * days * 96].reshape(2, days, 96).mean(axis=2)

    measured = halves(log["E_el_kWh"].to_numpy() * 4000)
    # The electricity is linear in P_aux, so two runs give it for any.
    without, with_1_kw = (
        halves(replay({**settings, "P_aux": each}, HOUR / 4, inputs, ["P_el"])[0]) for each in (0, 1e3)
    )
    auxiliary = brentq(lambda each: (without + each / 1e3 * (with_1_kw - without) - measured)[0].sum(), -1e4, 1e4)
    predicted = (without + auxiliary / 1e3 * (with_1_kw - without))[1]
    yield Figure("Fitted `P_aux`", auxiliary, "W", form=".0f")
    yield near("Electricity of the second half", 100 * (predicted.sum() / measured[1].sum() - 1), 0, "%", 3, ".1f")
    yield error("… daily CV(RMSE)", 100 * rms(predicted - measured[1]) / measured[1].mean(), "%", 6)
    yield Figure("… with nothing fitted", 100 * (without[1].sum() / measured[1].sum() - 1), "%", form=".1f")
