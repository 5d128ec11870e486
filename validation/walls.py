"""Wall and ActiveWall."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.integrate import solve_bvp, solve_ivp
from scipy.special import erfcx

from validation.cases import Figure, case, data, error, largest, near, percent_off, within
from validation.product import CELSIUS, DAY, HOUR, KWH, Block, Settings, fit, run

NO_FILMS: Settings = {"h_in": 1e9, "h_out": 1e9}


def layers(*solids: tuple[float, float, float, float]) -> Settings:
    """From thickness, conductivity, density and specific heat."""
    names = ("thickness", "k", "rho", "cp")
    values = {f"layer[{i}].{n}": v for i, solid in enumerate(solids, 1) for n, v in zip(names, solid, strict=True)}
    return {"nLayers": len(solids), **values}


@case("Closed forms")
def closed_forms() -> Iterator[Figure]:
    """Steel, wool and brick between films, both started in steady state and stepped there from cold. Then a step in
    the store's temperature on 2 m of concrete, against the half-infinite solid from 10 minutes to 2 days."""
    build = {**layers((0.004, 50, 7800, 480), (0.1, 0.04, 30, 1000), (0.12, 0.8, 1800, 900)), "h_in": 200, "h_out": 9}
    radii, k = 0.3 + np.cumsum([0, 0.004, 0.1, 0.12]), np.array([50, 0.04, 0.8])
    films = np.array([1 / 200, 0, 0, 1 / 9])
    resistances = {
        "Plane": (sum(np.diff(radii) / k) + sum(films)) / 3,
        "Cylinder": (sum(np.diff(np.log(radii)) / k) + sum(films / radii)) / (2 * np.pi * 2),
        "Sphere": (sum(-np.diff(1 / radii) / k) + sum(films / radii**2)) / (4 * np.pi),
    }
    for shape, (label, resistance) in enumerate(resistances.items(), 1):
        settings = {**build, "shape": shape, "area": 3, "radius": 0.3, "height": 2, "store.T": 343.15}
        walls = [Block("Wall", {**settings, "initialState": 2}), Block("Wall", settings).step(DAY, count=20)]
        flows = [flow for wall in walls for flow in (wall["store.Q_flow"], wall["Q_loss"], 50 * wall["UA"])]
        yield error(f"{label}: steady heat flow", percent_off(flows, [50 / resistance] * 6), "%", 0.1)

    effusivity = math.sqrt(1.4 * 2240 * 840)
    for label, film in [("no film", 1e9), ("a film of 20 W/(m² K)", 20)]:
        slab = {**layers((2, 1.4, 2240, 840)), "shape": 1, "h_in": film, "store.T": 333.15}
        heats, exact = [], []
        for step in (60, HOUR):
            wall = Block("Wall", slab)
            for time in [600, HOUR, 6 * HOUR, 2 * DAY][step > 60 :]:
                heats.append(wall.step(step, count=int((time - wall.time) / step))["store.E"])
                depth = film * math.sqrt(time) / effusivity
                exact.append(40 * effusivity**2 / film * (erfcx(depth) - 1 + 2 * depth / math.sqrt(math.pi)))
        yield error(f"Thick slab with {label}: heat taken up", percent_off(heats, exact), "%", 2)


@case("An air gap, and Dymola's wall")
def gap_and_dymola() -> Iterator[Figure]:
    """The resistance of a vertical 50 mm gap at 10 °C with 5 K across it, against the design values of ISO 6946
    (1.25 W/(m² K) of convection). Then the inner surface of the Modelica Buildings two-layer wall after a step of 10 K;
    that model has five states only, so its first hours are coarse."""
    gap = {**NO_FILMS, "shape": 1, "nLayers": 1, "layer[1].kind": 2, "store.T": 285.65, "T_amb": 280.65}
    for label, emissivity in [("Plain faces", 0.9), ("One face of foil", 0.05)]:
        wall = Block("Wall", {**gap, "layer[1].emissivity_in": emissivity})
        standard = 1 / (1.25 + 4 * 5.67e-8 * 283.15**3 / (1 / emissivity + 1 / 0.9 - 1))
        yield within(label, 1 / wall["UA"], standard, "m² K/W", 10, ".3f")
    table = pd.read_csv(data("modelica/HeatTransfer_Examples_ConductorMultiLayer.csv"))
    settings = {**layers((0.1, 0.03, 40, 1200), (0.2, 1.4, 2240, 840)), "shape": 1, "h_in": 3, "h_out": 1e9}
    wall = Block("Wall", {**settings, "store.T": 303.15}, time=43200)
    later = table[table.time > 43200 + 2 * HOUR][["time", "con.port_a.T"]].to_numpy()
    misses = [wall.step(time - wall.time)["T_face[1]"] - surface for time, surface in later]
    yield error("Against Dymola, from 2 h after the step", largest(misses), "K", 0.1)


def loss_coefficient(end: float) -> float:
    """By ISO 9459-2."""
    return 0.16 * 988 * 4186 / (2 * DAY) * math.log(40.5 / (end - CELSIUS - 20))


@case("Predicting a casing from geometry")
def casing() -> Iterator[Figure]:
    """The example `cooling-test`, after Kavolynas, Šateikis and Navickas. Tank (a) is built from its geometry, and one
    number is **fitted** to its end temperature: the pipe loss, as `UA_bridge`. Tank (b) adds the air gap and the lined
    casing, and is **predicted** with the same pipe loss. Loss coefficients follow ISO 9459-2.

    The prediction loses too much. In the real (b) the pipes run inside the casing before they leave it, so their
    loss falls too; the model leaves it as it was. The last row shows the other extreme, with the pipe loss cut in the
    same ratio as the wall's. The measurement lies between the two."""

    def ends(pipes: float) -> dict[str, float]:
        return run("cooling-test", {"wall_a.UA_bridge": pipes, "wall_b.UA_bridge": pipes})["final"]

    end = pd.DataFrame({"time [h]": [48], "T [degC]": [42.9]})
    pipes = fit("cooling-test", end, {"tank_a.T_mean": "T"}, ["wall_a.UA_bridge=2"])["values"]["wall_a.UA_bridge"]
    final = run("cooling-test")["final"]
    yield Figure("Fitted pipe loss", pipes, "W/K")
    yield near("(a) after 48 h, in the example", final["tank_a.T_mean"] - CELSIUS, 42.9, "°C", 0.05, ".2f")
    yield Figure("(b) after 48 h", final["tank_b.T_mean"] - CELSIUS, "°C", "48.1")
    yield Figure("(b) loss coefficient", loss_coefficient(final["tank_b.T_mean"]), "W/K", "1.38")
    scaled = ends(pipes * (final["wall_b.UA"] - pipes) / (final["wall_a.UA"] - pipes))["tank_b.T_mean"]
    yield Figure("(b) with the pipes sheltered too", loss_coefficient(scaled), "W/K", "1.38")


def cooled_wall(half_pitch: float, outer: float, sheet: float, flow: float) -> Block:
    settings = {**layers((0.8 - outer, 0.12, 400, 1000), (outer, 0.12, 400, 1000)), **NO_FILMS, "shape": 1, "area": 20}
    settings |= {"tube.pitch": 2 * half_pitch, "sheet.thickness": sheet, "initialState": 2, "coolant.m_flow": flow}
    temperatures = {"store.T": CELSIUS + 80, "T_amb": CELSIUS + 8, "coolant.T_in": CELSIUS + 12}
    return Block("ActiveWall", {**settings, **temperatures}).step(DAY)


def sheet_uptake() -> float:
    """The heat into the coolant per m² and per kelvin below the idle sheet, by solving the fin equation."""
    spreading, half_pitch, insulation = 0.002 * 50, 0.25, 2 * 0.12 / 0.4
    reach = 0.01 * math.sqrt(4 * 0.6 / (0.02 * 50 * 0.002))
    tube = 2 * math.pi * 0.6 * math.tanh(reach) / reach
    solution = solve_bvp(
        lambda _, y: [y[1] / spreading, insulation * (y[0] - 1)],
        lambda foot, middle: [foot[1] - tube * foot[0], middle[1]],
        np.linspace(0, half_pitch, 20),
        np.zeros((2, 20)),
        tol=1e-8,
    )
    return solution.y[1, 0] / half_pitch


@case("The cooled sheet")
def cooled_sheet() -> Iterator[Figure]:
    """The equations of Sivoraksha, Markov and Petrov for 0.8 m of insulation at 0.12 W/(m K), between 80 and 8 °C with
    coolant at 12 °C (values assumed). Each row is the worst of sheet temperature in °C, inner flow, outer flow and
    protection ratio. For small flows the reference solves the fin equation numerically and integrates the coolant's
    temperature along the tubes."""
    rows = [
        (0.25, 0.4, 0.002, [16.493, 19.052, 2.548, 4.239]),
        (0.50, 0.4, 0.002, [23.207, 17.038, 4.562, 2.367]),
        (0.25, 0.2, 0.002, [14.492, 13.102, 3.895, 2.773]),
        (0.25, 0.4, 0.0005, [22.632, 17.210, 4.390, 2.460]),
    ]
    for half_pitch, outer, sheet, expected in rows:
        wall = cooled_wall(half_pitch, outer, sheet, flow=100)
        results = [wall["T_sheet"] - CELSIUS, wall["store.Q_flow"] / 20, wall["Q_loss"] / 20, wall["K_protection"]]
        label = f"Pitch {2 * half_pitch} m, outer layer {outer} m, sheet {1000 * sheet:g} mm"
        yield error(label, percent_off(results, expected), "%", 0.5)
    uptake = sheet_uptake()
    for flow in (0.01, 0.001):
        outlet = solve_ivp(lambda _, t, m=flow: uptake * (44 - t) / (m * 4186), (0, 20), [12], rtol=1e-9).y[0, -1]
        result = cooled_wall(0.25, 0.4, 0.002, flow)["coolant.T_out"] - CELSIUS
        yield near(f"Coolant outlet at {flow} kg/s", result, outlet, "°C", 0.01, ".2f")


@case("A seasonal store that holds its temperature")
def seasonal_store() -> Iterator[Figure]:
    """Tank, ActiveWall, a vessel and HeatPump as four FMUs in FMPy, for 180 days at one-hour steps, with the sizes of
    the example `seasonal-store`. The compressor draws what the wall loses outward. Drift is measured from day 30.

    The passive store at the same 80 °C would lose `Q_passive`. Reheating it electrically costs that much, and the
    cooled wall saves most of it. Reheating it with this same heat pump, from a source as warm as the vessel, costs
    `Q_passive` over the COP, which is less than the cooled wall costs. So the sheet pays only where a heat pump has no
    other source."""
    still = {"U_top": 0, "U_side": 0, "U_bottom": 0, "nLayers": 1}
    store = Block("Tank", {**still, "volume": 30, "height": 3.4, "T_start": CELSIUS + 80, "charge.m_flow": 0.1})
    vessel = Block("Tank", {**still, "volume": 0.5, "T_start": CELSIUS + 15})
    vessel.set({"charge.m_flow": 0.03, "discharge.m_flow": 0.03})
    envelope = {**layers(*[(0.4, 0.12, 400, 1000)] * 2), "radius": 1.676, "height": 3.4, "initialState": 2}
    around = {"store.T": store["wall.T"], "T_amb": CELSIUS + 8, "coolant.T_in": vessel["T_mean"]}
    wall = Block("ActiveWall", {**envelope, **around, "coolant.m_flow": 0.03})
    limits = {"T_sink_max": CELSIUS + 95, "T_freeze": CELSIUS + 2}
    pump = Block("HeatPump", {**limits, "control": 3, "Q_nominal": 2000, "source.m_flow": 0.03, "sink.m_flow": 0.1})
    temperatures, passive = [], 0.0
    for _ in range(180 * 24):
        wall.step(HOUR, {"store.T": store["wall.T"], "coolant.T_in": vessel["charge.T_out"]})
        inlets = {"source.T_in": vessel["discharge.T_out"], "sink.T_in": store["charge.T_out"]}
        pump.step(HOUR, {**inlets, "P_set": wall["Q_loss"]})
        vessel.step(HOUR, {"charge.T_in": wall["coolant.T_out"], "discharge.T_in": pump["source.T_out"]})
        store.step(HOUR, {"charge.T_in": pump["sink.T_out"], "wall.Q_flow": wall["store.Q_flow"]})
        temperatures.append(store["T_mean"])
        passive += wall["Q_passive"] * HOUR
    yield error("Drift of the store", float(np.ptp(temperatures[30 * 24 :])), "K", 0.5)
    yield Figure("Heat from the store into the wall", wall["store.E"] / KWH, "kWh", form=".0f")
    yield Figure("Heat lost outward", wall["E_loss"] / KWH, "kWh", form=".0f")
    yield Figure("Electricity used", pump["E_el"] / KWH, "kWh", form=".0f")
    yield Figure("Heat saved against the passive wall", (passive - wall["E_loss"]) / KWH, "kWh", form=".0f")
    yield Figure("Reheating the passive store electrically", passive / KWH, "kWh", form=".0f")
    cop = -pump["sink.E"] / pump["E_el"]
    yield Figure(f"Reheating it with this heat pump (COP {cop:.2f})", passive / cop / KWH, "kWh", form=".0f")
