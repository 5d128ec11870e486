"""Systems."""

from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np
import pandas as pd
from PySAM import Swh

from validation.cases import Figure, case, effort, error, within
from validation.masters import by_fmpy, by_libcosim, experiment
from validation.product import DAY, KWH, Block, Settings, examples, heatblocks, run, scratch, set_flags
from validation.weather import from_file


@case("The examples' energy balance")
def balances() -> Iterator[Figure]:
    """The whole-system error of each example at its own step, as a share of the throughput."""
    for name in examples():
        yield error(f"`{name}`", 100 * run(name)["energy_balance_error"], "%", 0.1)
    fine, coarse = (run("solar-dhw", {}, "--step", step) for step in ("1 min", "15 min"))
    yield error("`solar-dhw` at steps of 15 minutes", 100 * coarse["energy_balance_error"], "%", 0.1)
    heats = [summary["final"]["load.fluid.E"] / KWH for summary in (coarse, fine)]
    yield within("… its yearly heat, against steps of 1 minute", heats[0], heats[1], "kWh", 2, ".0f")


def over_layers(system: str, settings: Settings) -> pd.DataFrame:
    folder = scratch()
    layers = ",".join(map(str, sorted({3, *range(1, 11, effort(1, 9))})))
    heatblocks("sweep", system, "--vary", f"tank.nLayers={layers}", "--out", folder, *set_flags(settings))
    return pd.read_csv(folder / "sweep.csv", index_col="tank.nLayers")


@case("What stratification is worth")
def stratification() -> Iterator[Figure]:
    """`solar-dhw` and `solar-combi` over 1 to 10 layers in the generated Warsaw year, beside the figures of Chwieduk,
    Bigorajski and Chwieduk. Their tank is `scheme` 2 with stratifier inlets and no conduction. Ours is the example's
    own. Their combi yields are lower than ours, and they give too little of that system to say why."""
    published: Settings = {"tank.scheme": 2, "tank.k_eff": 0}
    published = {**published, **{f"tank.{port}.kind": 2 for port in ("charge", "discharge", "discharge2")}}
    for tank, settings in [("Their tank", published), ("Our tank", {})]:
        water, combi = over_layers("solar-dhw", settings), over_layers("solar-combi", settings)
        more = 100 * (water.heat_from_store / water.heat_from_store[1] - 1)
        points = 100 * (combi.solar_fraction - combi.solar_fraction[1])
        low, high = ((8, 1), (15, 3)) if settings else ((-np.inf,) * 2, (np.inf,) * 2)
        yield Figure(f"{tank}, hot water: cover with one layer", 100 * water.solar_fraction[1], "%", form=".1f")
        yield Figure("… more heat with three layers", more[3], "%", "8 to 15", low[0], high[0], ".1f")
        yield Figure("… more heat with ten layers", more[10], "%", form=".1f")
        yield Figure(
            f"{tank}, combi: more cover with three layers", points[3], "points", "1 to 3", low[1], high[1], ".1f"
        )
        yield Figure("… more cover with ten layers", points[10], "points", form=".1f")
        gain = (combi.heat_from_store[3] - combi.heat_from_store[1]) / KWH
        yield Figure("… more heat with three layers", gain, "kWh", "160", form=".0f")
        yield Figure(
            "… heat used with three layers", combi.heat_from_store[3] / KWH / 10, "kWh/m²", "220 to 280", form=".0f"
        )


def sam_model(weather: str) -> Swh.Swh:
    """`solar-dhw` as nearly as SAM allows: its rating is linear and based on the inlet."""
    model = Swh.default("SolarWaterHeatingNone")
    model.SolarResource.solar_resource_file = weather
    loss = 3.7 + 0.009 * 30
    to_inlet = 1 / (1 + loss / (2 * 0.01 * 4186))
    load = Block("HotWaterLoad")
    collector = {"area_coll": 4, "ncoll": 1, "FRta": 0.83 * to_inlet, "FRUL": loss * to_inlet, "iam": 0, "tilt": 45}
    loop = {"mdot": 0.04, "test_flow": 0.04, "fluid": 0, "test_fluid": 0, "hx_eff": 1, "pipe_length": 0.001}
    tank = {"V_tank": 0.3, "tank_h2d_ratio": 2.97, "U_tank": 0.72, "T_tank_max": 92, "T_set": 45, "pump_power": 1e-3}
    draws = [load.step(3600)["m_flow_tap"] * 3600 for _ in range(24)] * 365
    model.SWH.assign(
        {**collector, **loop, **tank, "scaled_draw": draws, "use_custom_mains": 1, "custom_mains": [10] * 8760}
    )
    return model


@case("Beside NREL's SAM")
def sam() -> Iterator[Figure]:
    """`solar-dhw` in San Francisco, and SAM's solar water heater with the same weather, draws, tank and collector, and
    no heat exchanger, pipes or pump. SAM's rating is linear, so `a2` is folded in at 30 K above ambient.

    SAM has no tempering valve: it draws the whole tap volume through the tank however hot that is, and counts only the
    heat up to the set temperature. The surplus goes down the drain instead of staying for a dull day. Its tank is also
    mixed while the collector runs. The rows below take those two things away from our system in turn."""
    model = sam_model(str(from_file("San Francisco")["file"]))
    model.execute()
    theirs = 100 * (1 - model.Outputs.annual_Q_aux / model.Outputs.annual_Q_auxonly)
    weather = {"weather.file": from_file("San Francisco")["file"]}
    ours = run("solar-dhw", weather)
    yield within("Demand", ours["figures"]["demand"] / KWH, model.Outputs.annual_Q_auxonly, "kWh", 1, ".0f")
    sunlight = sum(model.Outputs.I_incident) / 1000
    yield within("In-plane irradiation", ours["final"]["collector.H_plane"] / KWH, sunlight, "kWh/m²", 1, ".0f")
    yield Figure("Solar fraction", 100 * ours["figures"]["solar_fraction"], "%", f"{theirs:.1f}", form=".1f")
    for label, layers in [("with no tempering valve", 12), ("and with a mixed tank", 1)]:
        folder, settings = scratch(), {**weather, "load.T_set": "150 degC", "tank.nLayers": layers}
        heatblocks("run", "solar-dhw", "--out", folder, "--record", "20 min", *set_flags(settings))
        hours = pd.read_csv(folder / "results.csv", usecols=["load.fluid.Q_flow", "load.Q_demand"])
        wanted = hours["load.Q_demand"] * 35 / 140
        covered = 100 * np.minimum(hours["load.fluid.Q_flow"], wanted).sum() / wanted.sum()
        yield Figure(f"… {label}", covered, "%", f"{theirs:.1f}", form=".1f")


def difference_in(
    master: Callable[[Path, list[str]], list[float]], example: str, most_steps: int, *flags: str
) -> float:
    ssp, worst = scratch() / "system.ssp", 0.0
    heatblocks("pack", example, "--out", ssp, *flags)
    first, stop, step = experiment(ssp)
    for start in [160 * DAY, first][: effort(2, 1)] if stop > 300 * DAY else [first]:
        times = ("--start", start, "--stop", min(stop, start + 7 * DAY, start + most_steps * step), *flags)
        heatblocks("pack", example, "--out", ssp, *times)
        final = run(example, {}, *times)["final"]
        names = [each for each in final if each.endswith((".E", ".E_el", ".E_backup", ".E_loss"))]
        ours = np.array([final[each] for each in names])
        worst = max(worst, (abs(master(ssp, names) - ours) / np.maximum(abs(ours), abs(ours).max() / 10)).max())
    return 100 * worst


@case("The packed examples in other masters")
def other_masters() -> Iterator[Figure]:
    """Each example as SSP in FMPy and in libcosim, against `run`, over a week or its whole length. The years are cut to
    a week both in January and in June, and the worse counts. The figure is the largest difference in any port's energy,
    electricity, backup heat or loss, as a share of that energy or of a tenth of the largest, if that is more. These
    masters delay every connection by a step, which matters most in the long loops of `solar-pipes` and
    `heat-pump-house`, and at the hourly steps of `pit-store`. FMPy passes nothing along the connections before the
    first step, so the walls and the soil of `buried-store` miss their steady start there."""
    for name in examples():
        bound = np.inf if name in ("heat-pump-house", "solar-pipes", "pit-store") else 2
        in_fmpy = difference_in(by_fmpy, name, effort(10**6, 2880 if name == "solar-dhw" else 1440))
        yield error(f"`{name}` in FMPy", in_fmpy, "%", np.inf if name == "buried-store" else bound)
        yield error(f"`{name}` in libcosim", difference_in(by_libcosim, name, 10**6), "%", bound)
    yield error("`pit-store` in libcosim at 60 s", difference_in(by_libcosim, "pit-store", 10**6, "--step=60"), "%", 2)
    ssp, times = scratch() / "house.ssp", ("--stop", effort(365, 20) * DAY)
    heatblocks("pack", "heat-pump-house", "--out", ssp, *times)
    heat, electricity = by_libcosim(ssp, ["heatpump.sink.E", "heatpump.E_el"])
    ours = run("heat-pump-house", {}, *times)["figures"]["seasonal_cop"]
    yield within("A year of `heat-pump-house` in libcosim: seasonal COP", -heat / electricity, ours, "", 2, ".3f")
