"""Ground, and stores in it."""

import functools
import math
from collections.abc import Iterable, Iterator

import numpy as np
import pandas as pd
from scipy.optimize import least_squares

from validation.cases import Figure, case, data, error, near, percent_off, rms, within
from validation.product import CELSIUS, DAY, HOUR, Block, Fmu, Settings, export
from validation.tank import ADIABATIC

ZONES = [*(f"zones.side[{side}]" for side in range(1, 11)), "zones.floor", "zones.lid"]
MEGAWATT_HOUR = 3.6e9
NO_FLOW = 1e9
TYPE_342_HEIGHT = 1.13 * (50_000 / (1.13 * math.pi)) ** (1 / 3)


@functools.cache
def with_zones(block: str) -> Fmu:
    return export(block, {}, "--with", "zones,port5,port6" if block == "Tank" else "zones")


def sides(resistance: float) -> Settings:
    return {f"side[{side}].R": resistance for side in range(1, 11)}


def steady_flow(settings: Settings) -> float:
    """For a store 1 K over the soil and the air."""
    return Block("Ground", {**settings, "store.T": 284.15, "initialState": 2})["store.Q_flow"]


@case("Shape factors")
def shape_factors() -> Iterator[Figure]:
    """A cylinder with its top at the surface, insulated on its lid and the upper tenth of its side, against a separate
    finite-volume program: the steady heat flow, and the worst of seven times after a step, from a·t/R² = 0.001 to 1.
    Then two closed forms: a disc on an insulated surface gives 4·k·R, and each metre of a long cylinder at the depth z
    under an isothermal one 2π·k/acosh(z/R). The last is the difference between two lengths."""
    radius, k, diffusivity = 5.0, 2.0, 1e-6
    soil = {"k": k, "rho": 2000, "cp": 1000, "h_out": 1e12}
    for _, row in pd.read_csv(data("ground/buried_cylinder_shape_factors.csv")).iterrows():
        height = radius * row["H_over_R"]
        store = {
            **soil,
            "volume": math.pi * radius**2 * height,
            "height": height,
            "lid.R": NO_FLOW,
            "side[10].R": NO_FLOW,
        }
        yield within(f"H/R = {row['H_over_R']}: steady", steady_flow(store) / (k * radius), row["steady"], "", 3)
        ground, factors = Block("Ground", {**store, "store.T": 284.15}), row.filter(like="Fo_")
        times = [float(str(name).removeprefix("Fo_")) * radius**2 / diffusivity for name in factors.index]
        ours = [ground.step(time - ground.time).step(1)["store.Q_flow"] / (k * radius) for time in times]
        yield error("… in time", percent_off(ours, factors), "%", 5)
    disc = {
        **soil,
        **sides(NO_FLOW),
        "lid.R": NO_FLOW,
        "volume": math.pi * radius**2,
        "height": 1,
        "cover": -1,
        "h_out": 0,
    }
    yield within("A disc", steady_flow(disc) / (k * radius), 4, "", 3)
    long, short = (
        steady_flow({**soil, "shape": 2, "height": 2, "cover": 1, "volume": math.pi * each}) for each in (200, 100)
    )
    yield within("A lying cylinder", (long - short) / (100 * k), 2 * math.pi / math.acosh(2), "", 3)


@case("A slab on the ground")
def slab() -> Iterator[Figure]:
    """The steady cases of IEA BESTEST (Neymark and Judkoff 2008, as quoted in Kiva), against their TRNSYS results: a
    floor of 12 by 12 m, 20 K over the air and the deep ground. It is a pyramid with no slope that stands on the ground,
    and the 0.24 m of its wall are an apron. The cases' far boundaries are left out. A section cannot round the heat
    flow under a square's corners, so it loses 4 to 5 % too much. In GC30a the three reference programs differ by 4 %
    themselves."""
    house = {**sides(NO_FLOW), "lid.R": NO_FLOW, "shape": 4, "volume": 432, "height": 3, "cover": -3, "k": 1.9}
    for _, row in pd.read_csv(data("ground/bestest_slab_steady.csv")).iloc[1:].iterrows():
        films = {"floor.R": 1 / row["h_inside_W_m2K"], "h_out": min(row["h_outside_W_m2K"], 1e12)}
        settings = {**house, **films, "apron.width": 0.24, "apron.R": NO_FLOW, "groundwater": row["deep_boundary_m"]}
        ours, theirs = 20 * steady_flow(settings), row["TRNSYS_W"]
        is_bounded = row["case"] != "GC30a"
        yield within(row["case"], ours, theirs, "W", 5 if is_bounded else math.inf, ".0f")


class Buried:
    """A Tank and a Ground, as two FMUs that exchange their zones before each step."""

    def __init__(self, vessel: Settings, tank: Settings, ground: Settings) -> None:
        self.tank = Block(with_zones("Tank"), {**ADIABATIC, **vessel, **tank})
        self.ground = Block(with_zones("Ground"), {**vessel, **ground})
        # Both blocks give a zone the same value references.
        self.temperatures, self.flows = (
            [self.tank.fmu.variables[f"{zone}.{member}"].valueReference for zone in ZONES] for member in ("T", "Q_flow")
        )

    def step(self, length: float, inputs: Settings | None = None) -> Block:
        self.ground.api.setReal(self.temperatures, self.tank.api.getReal(self.temperatures))
        self.tank.api.setReal(self.flows, self.ground.step(length).api.getReal(self.flows))
        return self.tank.step(length, inputs)

    def layers(self, numbers: Iterable[int]) -> np.ndarray:
        return np.array([self.tank[f"T_sensor[{number}]"] for number in numbers]) - CELSIUS


def type_342(start: float, ground: Settings) -> Buried:
    heights = {f"sensor[{number}].height": each for number, each in enumerate([1, 0.75, 0.5, 0.25, 0], 1)}
    tank = {**heights, "nLayers": 25, "scheme": 2, "cp": 4180, "k_eff": 0.6, "T_start": CELSIUS + start}
    soil = {"k": 1.5, "rho": 2000, "cp": 1000, "T_start": CELSIUS + 9, "T_amb": CELSIUS + 20, "h_out": 1e12}
    insulation = {**sides(1 / 0.375), "floor.R": 1 / 0.375, "lid.R": 1 / 0.25}
    return Buried({"volume": 50_000, "height": TYPE_342_HEIGHT}, tank, {**soil, **insulation, **ground})


def cooling(prefix: str, ground: Settings) -> np.ndarray:
    """The errors of the top and the bottom on each day."""
    table, store, ours = pd.read_csv(data("ground/trnsys342_cooldown.csv")), type_342(90, ground), []
    for day in table["day"]:
        store.step(day * DAY - store.tank.time)
        ours.append(store.layers([1, 5]))
    return ours - table[[f"{prefix}_top_C", f"{prefix}_bottom_C"]].to_numpy()


@case("Against TRNSYS Type 342")
def trnsys_342() -> Iterator[Figure]:
    """An insulated cylinder of 50 000 m³ in 25 mixed layers, from the figures in QuaSi's documentation. It cools from
    90 °C for 730 days, and the figure is the RMS of its top and bottom. In the cycled year it stands on the ground, is
    charged with 90 °C and discharged with 10 °C, and five heights count. The soil is not stated. It is assumed to have
    1.5 W/(m K), 2 MJ/(m³ K) and 9 °C, and then its heat capacity is fitted to the buried store.

    In its first weeks TRNSYS's bottom cools faster than the stated insulation would allow with no soil at all. On the
    ground it follows a floor that is held at 9 °C, as groundwater just under it does."""
    buried, standing = {"cover": -TYPE_342_HEIGHT / 25}, {"cover": -TYPE_342_HEIGHT}
    yield error("Cooling, buried, with the assumed soil", rms(cooling("buried", buried)), "K")
    fit = least_squares(
        lambda rho: cooling("buried", {**buried, "rho": rho[0]}).ravel(), [2e3], diff_step=0.02, ftol=0.01
    )
    yield Figure("Fitted heat capacity", fit.x[0] / 1e3, "MJ/(m³ K)", form=".1f")
    yield error("Cooling, buried, with that", rms(fit.fun), "K", 2.5)
    yield error("… its top", rms(fit.fun[0::2]), "K")
    yield error("… its bottom", rms(fit.fun[1::2]), "K")
    yield error("Cooling, on the assumed soil", rms(cooling("above", standing)), "K")
    standing["groundwater"] = 0.1
    yield error("… with groundwater under the floor", rms(cooling("above", standing)), "K", 2.5)
    table, store, ours = pd.read_csv(data("ground/trnsys342_cycle_year.csv")), type_342(10, standing), []
    store.tank.set({"charge.T_in": CELSIUS + 90, "discharge.T_in": CELSIUS + 10})
    for flow in table["m_flow_top_in_kg_s"]:
        store.step(HOUR, {"charge.m_flow": max(flow, 0), "discharge.m_flow": max(-flow, 0)})
        ours.append(store.layers(range(1, 6)))
    yield error("A cycled year, with that groundwater", rms(ours - table.filter(like="_C").to_numpy()), "K")
    discharged = -table["Q_kW"].clip(upper=0).sum() / 1e3
    yield Figure(
        "… heat discharged", -store.tank["discharge.E"] / MEGAWATT_HOUR, "MWh", f"{discharged:.0f}", form=".0f"
    )


DIFFUSERS = {"bottom": 0.4, "mid": 10.9, "top": 15.3}
ROUTES = [(inlet, outlet) for inlet in DIFFUSERS for outlet in DIFFUSERS if inlet != outlet]
PORTS = ["charge", "discharge", "charge2", "discharge2", "port5", "port6"]
PIT_LAYERS = 32


def pit_year(k: float, lid: float) -> tuple[float, np.ndarray]:
    """The RMS error of the layers, and the losses of July to December in MWh."""
    measured = pd.read_csv(data("pit/dronninglund_2014_daily_digitised.csv"), index_col="date", parse_dates=True)
    flows = pd.read_csv(data("pit/dronninglund_2014_flows_reconstructed.csv"), index_col="date", parse_dates=True)
    profile = measured.filter(regex=r"T_\d")
    tank: dict[str, float] = {"nLayers": PIT_LAYERS, "k_eff": 0.6, "T_start": CELSIUS + profile.iloc[0].mean()}
    for port, (inlet, outlet) in zip(PORTS, ROUTES, strict=True):
        tank |= {f"{port}.height_in": DIFFUSERS[inlet] / 16, f"{port}.height_out": DIFFUSERS[outlet] / 16}
    # The block has ten sensors, so they stand at every third of the measured heights.
    columns = list(profile.columns[2::3])
    tank |= {f"sensor[{number}].height": float(name[2:]) / 16 for number, name in enumerate(columns, 1)}
    soil = {"k": k, "rho": 1400, "cp": 1000, "T_start": CELSIUS + 8.5, "groundwater": 17.25, "lid.R": 1 / lid - 1 / 20}
    store = Buried({"shape": 4, "volume": 60_030, "height": 16, "slope": 2}, tank, soil)
    layers, losses = [], []
    for (_, day), air in zip(flows.iterrows(), measured["T_air_C"].reindex(flows.index).interpolate(), strict=True):
        entering = {name: max(day[f"V_{name}_m3"], 0) * 1000 / DAY for name in DIFFUSERS}
        leaving = {name: max(-day[f"V_{name}_m3"], 0) for name in DIFFUSERS}
        inputs = {}
        for port, (inlet, outlet) in zip(PORTS, ROUTES, strict=True):
            inputs[f"{port}.m_flow"] = entering[inlet] * leaving[outlet] / max(sum(leaving.values()), 1e-9)
            inputs[f"{port}.T_in"] = CELSIUS + day[f"T_in_{inlet}_C"]
        store.ground.set({"T_amb": CELSIUS + air})
        before = store.step(DAY / 2, inputs)["zones.Q_flow"]
        layers.append(store.layers(range(1, 11)))
        losses.append((before + store.step(DAY / 2)["zones.Q_flow"]) * DAY / 2 / MEGAWATT_HOUR)
    misses = (pd.DataFrame(layers, flows.index, columns) - profile[columns]).stack().dropna()
    return rms(misses), pd.Series(losses, flows.index).resample("MS").sum()["2014-07":"2014-12"].to_numpy()


@case("The pit in Dronninglund")
def dronninglund() -> Iterator[Figure]:
    """The first year of a pit of 60 030 m³ with a bare liner on sand, digitised from the plots of Sifnaios and others
    (Solar Energy 251, 2023). It runs freely from January, in 32 layers with three perfect diffusers, and is compared at
    ten heights. The flows are not measured: they were reconstructed to make a simpler model follow the layers, which
    favours a model like it. The soil's conductivity and the lid are fitted to the six monthly losses, each of which is
    uncertain by 45 MWh."""
    metered = pd.read_csv(data("pit/dronninglund_2014_monthly.csv"))["loss_MWh"].to_numpy()
    published = [0.435, 0.167]
    fitted = least_squares(
        lambda each: pit_year(*each)[1] - metered, published, bounds=(0.05, 3), diff_step=1e-2, xtol=1e-2
    ).x
    yield Figure("Fitted soil", fitted[0], "W/(m K)", "0.4 to 0.47", form=".2f")
    yield Figure("Fitted lid", fitted[1], "W/(m² K)", "0.167 at its flux sensor")
    layers, losses = pit_year(*fitted)
    yield error("Layers, RMS", layers, "K", 2)
    yield near("Loss from July to December", 100 * (losses.sum() / metered.sum() - 1), 0, "%", 5, ".1f")
    yield error("… by month, RMS", rms(losses - metered), "MWh")
    layers, losses = pit_year(*published)
    yield error("With the published soil and lid: layers", layers, "K")
    yield Figure("… loss", 100 * (losses.sum() / metered.sum() - 1), "%", form=".0f")
