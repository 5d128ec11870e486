"""PcmStore's beds and fluid."""

import math
from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.optimize import minimize_scalar
from scipy.stats import ncx2

from validation.cases import Figure, case, data, error, largest, percent_off, rms
from validation.product import CELSIUS, HOUR, Block, Settings

BARE: Settings = {"C_shell": 0, "UA_loss": 0}
GEOMETRIES: dict[str, Settings] = {
    "Tubes": {"charge.volume": 0.01, "discharge.volume": 0.03},
    "Spheres": {"geometry": 2},
    "Plates": {"geometry": 3},
}


def freezing_error(geometry: int) -> float:
    """Of the time to freeze a quarter, half, three quarters and 95 %."""
    half, film, frozen = 0.02, 100, np.array([0.25, 0.5, 0.75, 0.95])
    capsules = {"geometry": geometry, "sphereDiameter": 2 * half, "plateThickness": 2 * half, "porosity": 0.01}
    start = {"T_start": CELSIUS + 35, "liquid_start": 1, "discharge.m_flow": 1000, "discharge.T_in": CELSIUS + 30}
    store = Block("PcmStore", {**BARE, **capsules, **start, "cp_solid": 100, "nSegments": 1})
    shares, times = np.transpose([(1 - store.step(60)["liquidFraction"], store.time) for _ in range(900)])
    if geometry == 2:
        core = np.cbrt(1 - frozen)
        resistance = half * (1 - 3 * core**2 + 2 * core**3) / (6 * 0.51) + frozen / (3 * film)
    else:
        resistance = half * frozen**2 / (2 * 0.51) + frozen / film
    return percent_off(np.interp(frozen, shares, times), 1520 * 275e3 / 5 * half * resistance)


def schumann_error(geometry: Settings, area: float, volume: float) -> float:
    """Of the outlet, after a step of 20 K."""
    rate, capacity, film = 0.05 * 4186, 549.236 * 1220, 100
    solid = {**BARE, "k_solid": 500, "T_melt": 400, "T_start": 300, "nSegments": 40, "nShells": 1}
    store = Block("PcmStore", {**solid, **geometry, "charge.m_flow": 0.05, "charge.T_in": 320})
    outlets = [store.step(60)["charge.T_out"] for _ in range(400)]
    since_arrival = np.maximum(60 * (np.arange(400) + 0.5) - volume * 1000 / 0.05, 0)
    units, soaked = film * area / rate, film * area * since_arrival / capacity
    return largest(outlets - (300 + 20 * ncx2.sf(2 * units, 2, 2 * soaked) * (since_arrival > 0)))


@case("Closed forms")
def closed_forms() -> Iterator[Figure]:
    """Spheres and plates of 40 mm freeze inward behind a film, against the quasi-steady solutions at a Stefan number of
    0.002: the largest error in the time to freeze 25, 50, 75 and 95 %, with the default 8 shells. Then the inlet of a
    store that does not melt rises by 20 K, against Schumann's solution for plug flow with the fluid's heat capacity.
    What is left there is the smearing of 40 segments."""
    yield error("Freezing spheres", freezing_error(2), "%", 3)
    yield error("Freezing plates", freezing_error(3), "%", 3)
    material = 549.236 / 1520
    tubes = {"charge.area": 20, "charge.K_tube": 100, "charge.volume": 0.05, "discharge.area": 0}
    yield error("Outlet of tubes that hold 50 L", schumann_error(tubes, 20, 0.05), "K", 1)
    spheres = {"geometry": 2, "sphereDiameter": 0.1, "porosity": 0.2}
    yield error("Outlet of a bed of spheres", schumann_error(spheres, 6 * material / 0.1, material / 4), "K", 1)


def cycled(settings: Settings, step: float) -> tuple[np.ndarray, float]:
    """The two ports' energies after each spell, and the error of the balance."""
    store, energies, net = Block("PcmStore", {**settings, "dT_hysteresis": 1}), [], 0.0
    for hours, charge, discharge in [(3, 0.2, 0), (1, 0.1, 0.03), (1, 0, 0), (1, 0.02, 0.1), (2, 0, 0.1)]:
        store.set({"charge.m_flow": charge, "discharge.m_flow": discharge})
        for _ in range(round(hours * HOUR / step)):
            store.step(step)
            cooling = charge * (333.15 - store["charge.T_out"]) + discharge * (283.15 - store["discharge.T_out"])
            net += 4186 * cooling * step
        energies.append([store["charge.E"], store["discharge.E"]])
    return np.array(energies), abs(net - store["E_loss"] - store["E_stored"]) / store["charge.E"]


@case("Energy and the step, for each geometry")
def each_geometry() -> Iterator[Figure]:
    """Eight hours of charging, standing, discharging and both at once, with the fluid's heat capacity and hysteresis,
    at steps of 5 s, 60 s and 3600 s. Heat is counted from the outlet temperatures. Both figures are shares of the
    charge."""
    for label, settings in GEOMETRIES.items():
        energies, closures = zip(*(cycled(settings, step) for step in (5, 60, HOUR)), strict=True)
        yield error(f"{label}: energy error", max(closures), "", 1e-9)
        spread = largest(np.ptp(energies, axis=0)) / largest(energies)
        yield error(f"{label}: difference between the steps", 100 * spread, "%", 0.5)


def paraffin_misses(conductivity: float) -> list[np.ndarray]:
    """Of the paraffin halfway and at the outlet's end, and of the outlet."""
    section, table = math.pi * 0.18**2, pd.read_csv(data("pcm/paraffin_bed_charging.csv"))
    bed = {"geometry": 2, "sphereDiameter": 0.055, "porosity": 0.5, "K_capsule": 100, "nSegments": 20}
    paraffin = {"mass": 0.5 * section * 0.46 * 778, "rho": 778, "T_melt": CELSIUS + 60, "latent": 213e3}
    paraffin |= {"cp_solid": 1850, "cp_liquid": 2384, "k_solid": conductivity, "k_liquid": 0.15}
    water = {"T_start": CELSIUS + 32, "charge.T_in": CELSIUS + 70, "charge.m_flow": 1000 * 0.65e-3 * 0.5 * section}
    store = Block("PcmStore", {**BARE, **bed, **paraffin, **water, "sensor[1].height": 0.5, "sensor[2].height": 0})
    outputs = {("paraffin", 0.5): "T_sensor[1]", ("paraffin", 1.0): "T_sensor[2]", ("water", 1.0): "charge.T_out"}
    minutes, *ours = np.transpose(
        [[store.step(20).time / 60, *(store[n] for n in outputs.values())] for _ in range(490)]
    )
    theirs = [table[(table.medium == medium) & (table.x_over_L == place)] for medium, place in outputs]
    return [
        np.interp(rows.time_min, minutes, kelvin) - CELSIUS - rows.T_C.to_numpy()
        for rows, kelvin in zip(theirs, ours, strict=True)
    ]


@case("A measured bed of paraffin")
def paraffin_bed() -> Iterator[Figure]:
    """The bed of 55 mm spheres of Nallusamy, Sampath and Velraj (2007), as digitised in encapsulated-LTES, charged from
    32 °C with water at 70 °C that moves at 0.65 mm/s between the spheres. The figures are RMS errors, and compare the
    mean of a sphere with a thermocouple somewhere in it.

    With nothing fitted, and the default `convection`, the water is right and the solid paraffin warms about twice too
    fast. So one number is **fitted** to the paraffin halfway along: `k_solid`, which thus stands for whatever slows the
    real solid. The paraffin at the outlet's end and the water are then **predicted**."""
    *paraffin, water = paraffin_misses(0.4)
    yield error("Nothing fitted: paraffin", rms(np.concatenate(paraffin)), "K")
    yield error("Nothing fitted: outlet", rms(water), "K", 3)
    fit = minimize_scalar(lambda k: rms(paraffin_misses(k)[0]), bounds=(0.02, 1), options={"xatol": 0.005})
    yield Figure("Fitted `k_solid`", fit.x, "W/(m K)", "0.4", form=".2g")
    labels = ["Paraffin halfway (fitted)", "Paraffin at the end (predicted)", "Outlet (predicted)"]
    for label, misses in zip(labels, paraffin_misses(fit.x), strict=True):
        yield error(label, rms(misses), "K", 3)
