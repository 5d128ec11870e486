"""PcmStore."""

import math
import random
from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

from validation.cases import Figure, case, data, error, percent_off, rms
from validation.product import CELSIUS, DAY, HOUR, Block, Settings, fit, scratch, set_flags

# Port, water in °C, what ends the stage, the published hours and the exact ones.
STAGES: dict[str, tuple[str, float, Callable[[Block], bool], float, float]] = {
    "Warm the solid": ("charge", 80, lambda store: store["liquidFraction"] > 0, 2.32, 2.13),
    "Melt": ("charge", 80, lambda store: store["liquidFraction"] > 1 - 1e-9, 5.6, 5.61),
    "Warm the melt": ("charge", 80, lambda store: store["T_mean"] >= CELSIUS + 60, 0.65, 0.95),
    "Cool the melt": ("discharge", 30, lambda store: store["liquidFraction"] < 1 - 1e-9, 2.2, 0.68),
    "Freeze": ("discharge", 30, lambda store: store["liquidFraction"] <= 0, 16.4, 16.43),
    "Cool the solid": ("discharge", 20, lambda store: store["T_mean"] <= CELSIUS + 25, 6.4, 3.48),
}


def hours_until(store: Block, ended: Callable[[Block], bool], step: float) -> float:
    start = store.time
    while not ended(store):
        store.step(step)
        if store.time > start + 100 * DAY:
            raise RuntimeError("the stage never ends")
    return (store.time - start) / HOUR


@case("The stages of the published store")
def stages() -> Iterator[Figure]:
    """`model` 1 with the store of Gorobets and Antypov, at a large flow. The reference is the exact solution of the
    same single core, and the hours that they publish are in brackets.

    They divide each stage's heat by one constant power. That is exact while the salt melts or freezes, and the times
    agree. In the other stages the power falls as the core nears the water. Also, their third stage divides by
    7461 W where they have computed 5433 W, their fourth uses a power that does not follow from their formula, and
    their last assumes a fixed 5 K."""
    store = Block("PcmStore", {"model": 1, "T_amb": CELSIUS + 10})
    for label, (port, water, ended, published, exact) in STAGES.items():
        store.set({"charge.m_flow": 0, "discharge.m_flow": 0})
        store.set({f"{port}.m_flow": 1000, f"{port}.T_in": CELSIUS + water})
        hours = hours_until(store, ended, 5)
        yield Figure(label, hours, "h", f"{exact} ({published})", 0.99 * exact, 1.01 * exact, ".3f")


def freezing_error(shells: int) -> float:
    """Of the time to freeze a quarter, half, three quarters and 95 %."""
    radius, length, volume, film = 0.017, 3.84 / (math.pi * 0.034), 549.236 / 1520, 500
    settings = {"charge.area": 0, "C_shell": 0, "UA_loss": 0, "cp_solid": 100, "nSegments": 1, "nShells": shells}
    inputs = {"discharge.m_flow": 1000, "discharge.T_in": CELSIUS + 30, "discharge.K_tube": film}
    store = Block("PcmStore", {**settings, **inputs, "T_start": CELSIUS + 35, "liquid_start": 1})
    history = [(1 - store.step(300)["liquidFraction"], store.time) for _ in range(900)]
    frozen = np.array([0.25, 0.5, 0.75, 0.95])
    front = radius**2 + frozen * volume / (math.pi * length)
    conduction = (front * np.log(front / radius**2) - (front - radius**2)) / (4 * 0.51)
    exact = 1520 * 275e3 / 5 * (conduction + (front - radius**2) / (2 * film * radius))
    shares, times = np.transpose(history)
    return percent_off(np.interp(frozen, shares, times), exact)


@case("Freezing outward from a tube")
def freezing() -> Iterator[Figure]:
    """`model` 2 against the solution of London and Seban for a tube with a film, at a Stefan number of 0.002: the
    largest error in the time to freeze 25, 50, 75 and 95 %. Then the published store is discharged from all molten
    with water at 30 °C, with an assumed 0.51 W/(m K) in the solid. Its frozen shells insulate the tubes, and the salt
    around the idle charging tubes is the farthest from any cooling."""
    errors = {shells: freezing_error(shells) for shells in (2, 4, 8, 16)}
    for shells, miss in errors.items():
        finer = errors.get(shells // 2, math.inf) / 2
        yield error(
            f"{shells} shells" + " (default)" * (shells == 8), miss, "%", min(finer, 3 if shells >= 8 else finer)
        )
    start: Settings = {"T_start": CELSIUS + 35, "liquid_start": 1, "T_amb": CELSIUS + 10}
    start = {**start, "discharge.m_flow": 1000, "discharge.T_in": CELSIUS + 30}
    for share in (0.5, 0.9):
        stores = [Block("PcmStore", {**start, "model": model}) for model in (1, 2)]
        core, resolved = (hours_until(store, lambda s, f=share: s["liquidFraction"] < 1 - f, 120) for store in stores)  # type: ignore[misc]
        yield Figure(f"The published store: {share:.0%} frozen", resolved, "h", f"{core:.1f} with `model` 1")


ICE = 2846.35 / 3105


def ice_log(file: str) -> tuple[pd.DataFrame, Settings]:
    """The means of each minute, at its beginning, and the store at the start."""
    rows = np.loadtxt(data(f"pcm/nist_ice_{file}.txt"), skiprows=2)
    minutes = rows[: len(rows) // 6 * 6].reshape(-1, 6, 5).mean(axis=1)
    log = pd.DataFrame(minutes, columns=["time", "inlet", "outlet", "flow", "charge"]).assign(
        time=60 * np.arange(len(minutes))
    )
    water = {"mass": 3105, "T_melt": CELSIUS, "latent": 333.55e3, "cp_solid": 2100, "cp_liquid": 4190, "rho": 1000}
    water |= {"k_solid": 2.2, "k_liquid": 0.57, "convection": 1, "C_shell": 0, "UA_loss": 0}
    tubes = {"tubeDiameter": 0.016, "discharge.area": 0, "charge.cp": 3850, "charge.K_tube": 150}
    warm = rows[0, 2] > 1
    start = {"T_start": CELSIUS + (rows[0, 2] if warm else 0), "liquid_start": 1 - ICE * rows[0, 4]}
    return log, {**water, **tubes, **start, "nSegments": 8}


def fitted_area() -> float:
    (log, settings), folder = ice_log("charging"), scratch()
    log.to_csv(folder / "log.csv", index=False)
    (folder / "store.toml").write_text(
        """[store]
        type = "PcmStore"
        charge.T_in = { file = "log.csv", column = "inlet", unit = "degC", repeat = "no" }
        charge.m_flow = { file = "log.csv", column = "flow", repeat = "no" }"""
    )
    flags = set_flags({f"store.{name}": value for name, value in settings.items()})
    # A step's mean stands at its end.
    outlets = log.assign(time=log.time + 60)
    found = fit(
        folder / "store.toml", outlets, {"store.charge.T_out": "outlet in degC"}, ["store.charge.area=50"], *flags
    )
    return found["values"]["store.charge.area"]


def ice_run(file: str, area: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The errors of the outlet and of the state of charge in each minute, and the heats of model and measurement."""
    log, settings = ice_log(file)
    store, results = Block("PcmStore", {**settings, "charge.area": area}), []
    for _, inlet, outlet, flow, charge in log.to_numpy():
        store.step(60, {"charge.T_in": CELSIUS + inlet, "charge.m_flow": flow})
        results.append((store["charge.T_out"] - CELSIUS - outlet, (1 - store["liquidFraction"]) / ICE - charge))
    measured = 60 * 3850 * sum(log.flow * (log.inlet - log.outlet))
    return *np.transpose(results), np.array([store["charge.E"], measured])  # type: ignore[return-value]


@case("A measured ice store")
def ice_store() -> Iterator[Figure]:
    """NIST's 3105 L ice store with 30 % propylene glycol, in `model` 2 with one bundle and handbook properties of
    water. The spiral's geometry is not published. A 16 mm plastic tube with 150 W/(m² K) and a melt at rest are
    assumed, and one number is **fitted** to the outlet of the charging run: the tube area. The discharging run is
    **predicted**, from its measured state of charge spread evenly through the store."""
    area = fitted_area()
    yield Figure("Fitted tube area", area, "m²")
    for label, file in [("Charging (fitted)", "charging"), ("Discharging (predicted)", "discharging1")]:
        outlet, charge, (heat, measured) = ice_run(file, area)
        yield error(f"{label}: RMS error of the outlet", rms(outlet), "K")
        yield error(f"{label}: RMS error of the state of charge", 100 * rms(charge), "points")
        yield Figure(f"{label}: heat", abs(heat) / 1e6, "MJ", f"{abs(measured) / 1e6:.0f}", form=".0f")


@case("Cycles with hysteresis")
def cycles() -> Iterator[Figure]:
    """A hundred random partial melts and freezes with 3 K of hysteresis and unequal specific heats, and then back to
    the start temperature. The figure is the net heat through the ports over the heat cycled."""
    for model, width in [(1, 0), (1, 4), (2, 0), (2, 4)]:
        dice = random.Random(5)
        settings = {"model": model, "dT_melt": width, "dT_hysteresis": 3, "cp_liquid": 2000, "UA_loss": 0, "mass": 50}
        store = Block("PcmStore", {**settings, "nSegments": 2, "nShells": 4})
        net = cycled = 0.0
        strokes = [(port, water) for _ in range(100) for port, water in [("charge", 45), ("discharge", 22)]]
        for index, (port, water) in enumerate([*strokes, ("discharge", 25)]):
            direction = 1 if port == "charge" else -1
            target = 0.5 + direction * dice.uniform(0.05, 0.35)
            store.set({"charge.m_flow": 0, "discharge.m_flow": 0})
            store.set({f"{port}.m_flow": 0.2, f"{port}.T_in": CELSIUS + water})
            last = index == len(strokes)
            while (
                abs(store["T_mean"] - CELSIUS - 25) > 1e-10
                if last
                else direction * (target - store["liquidFraction"]) > 0
            ):
                length = DAY if last else 300
                heat = 0.2 * 4186 * (CELSIUS + water - store.step(length)[f"{port}.T_out"]) * length
                net, cycled = net + heat, cycled + abs(heat)
        yield error(f"`model` {model}, `dT_melt` {width} K", abs(net) / cycled, "", 1e-9)
