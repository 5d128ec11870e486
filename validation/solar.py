"""Collector and SolarHeater."""

import itertools
import math
from collections.abc import Iterator

import numpy as np
import pandas as pd
import pvlib
from scipy.integrate import solve_ivp
from scipy.optimize import fsolve

from validation.cases import Figure, case, data, error, largest, percent_off, rms, within
from validation.product import CELSIUS, DAY, HOUR, KWH, Block, Settings
from validation.weather import SUN, from_file

SIGMA = 5.670374e-8
LVIV: Settings = {"generator": 2, "latitude": 49.8, "longitude": 24, "timeZone": 2, "windSpeed": 2}
# 140 days after 20 March.
EXAMPLE_DAY = 218 * DAY


def facing_the_sun(irradiance: float) -> Settings:
    return {"sun.DNI": irradiance, "sun.zenith": 45, "albedo": 0}


@case("The ISO 9806 curve")
def steady_curve() -> Iterator[Figure]:
    """The steady output against the standard's equation at the mean of inlet and outlet, for inlets from 5 to 95 °C,
    400 and 1000 W/m², and 0.003 to 0.1 kg/(s m²), with and without heat capacity."""
    outputs, expected, scaled = [], [], []
    for inlet, irradiance, flow, capacity in itertools.product((5, 40, 95), (400, 1000), (0.003, 0.02, 0.1), (0, 7000)):
        settings = {**facing_the_sun(irradiance), "a5": capacity, "fluid.T_in": CELSIUS + inlet}
        small, large = (Block("Collector", {**settings, "area": a, "fluid.m_flow": flow * a}) for a in (2, 200))
        scaled.append(small.step(90)["fluid.T_out"] - large.step(90)["fluid.T_out"])
        excess = (small.step(HOUR, count=6)["fluid.T_out"] - CELSIUS + inlet) / 2 - 20
        outputs.append(-small["fluid.Q_flow"] / 2)
        expected.append(0.8 * irradiance - 3.7 * excess - 0.009 * excess**2)
    yield error("Largest error of the output", percent_off(outputs, expected), "%", 0.1)
    yield error("Change of the outlet at a hundred times the area and flow", largest(scaled), "K", 1e-9)
    stagnant = Block("Collector", facing_the_sun(1000)).step(HOUR, count=12)
    root = 20 + max(np.roots([0.009, 3.7, -800]))
    yield within("Stagnation at 1000 W/m²", stagnant["T_sensor"] - CELSIUS, root, "°C", 0.1, ".1f")


@case("A year in TRNSYS")
def trnsys() -> Iterator[Figure]:
    """The 5 m² flat plate of the Modelica Buildings validation, in San Francisco, with TRNSYS's inlet temperature and
    flow every 15 minutes and our own Weather. Its inlet-based rating is converted to the mean temperature at the test
    flow. `Kd` is the modifier at the effective angle of the sky (Brandemuehl and Beckman). TRNSYS's sky model is not
    recorded, but its in-plane sum lies 4 % above the isotropic one, so the Hay–Davies sky is used."""
    rows = np.loadtxt(data("collector/TRNSYSAnnualData.txt"), skiprows=2)[1:]
    to_mean = 1 / (1 - 3.6111 / (2 * 0.0111 * 4186))
    sky_angle = math.radians(59.7 - 0.1388 * 45 + 0.001497 * 45**2)
    rating = {"area": 5, "eta0": 0.8 * to_mean, "a1": 3.6111 * to_mean, "a2": 0, "a5": 0, "b0": 0.2, "skyModel": 2}
    collector = Block("Collector", {**rating, "Kd": 1 - 0.2 * (1 / math.cos(sky_angle) - 1)})
    weather = Block("Weather", from_file("San Francisco"))
    for _, inlet, _, _, flow in rows:
        weather.step(900)
        inputs = {"T_amb": weather["T_air"], "fluid.T_in": CELSIUS + inlet, "fluid.m_flow": flow}
        collector.step(900, {**inputs, **{name: weather[name] for name in SUN}})
    yield within("Heat", -collector["fluid.E"] / KWH, 6602, "kWh", 2, ".0f")
    yield Figure(
        "In-plane irradiation", collector["H_plane"] / KWH, "kWh/m²", f"{rows[:, 3].sum() / 4000:.0f}", form=".0f"
    )


@case("A measured field in Graz")
def graz() -> Iterator[Figure]:
    """Ten days of the 516 m² FHW field (SunPeek data), with the certificate's coefficients and **nothing fitted**.
    The measured in-plane beam and diffuse irradiance, inlet and flow drive the model every minute. The comparison
    takes the minutes with the pump on and no shading. A field gives less than its certificate: soiling, ageing, pipes
    and the rows' hiding of the sky are not in the model."""
    table = pd.read_csv(data("collector/FHW_Graz_2017-05-01_10days.csv"), index_col=0, parse_dates=True).ffill().bfill()
    sun = pvlib.solarposition.get_solarposition(table.index.tz_localize("UTC"), 47.0472, 15.4364).set_index(table.index)
    density = np.loadtxt(data("collector/FHW_fluid_density.csv"), skiprows=1, delimiter=",")
    flow = table.vf.clip(0) * np.interp(table.te_in - CELSIUS, *density.T)
    cosine = pvlib.irradiance.aoi_projection(30, 180, sun.zenith, sun.azimuth).clip(0.05)
    inputs = pd.DataFrame({"fluid.m_flow": flow, "fluid.T_in": table.te_in, "T_amb": table.te_amb})
    inputs["sun.DNI"] = (table.rd_bti / cosine).clip(0, 1400)
    inputs["sun.DHI"] = table.rd_dti.clip(0) * 2 / (1 + math.cos(math.radians(30)))
    inputs["sun.zenith"], inputs["sun.azimuth"] = sun.zenith, sun.azimuth - 180
    angles = {f"K_angle[{i}]": k for i, k in enumerate([1, 0.99, 0.97, 0.94, 0.9, 0.82, 0.65, 0.32], 1)}
    certificate = {"area": 515.66, "eta0": 0.745, "Kd": 0.93, "a1": 2.067, "a2": 0.009, "a5": 7313, "angleModel": 2}
    field = Block("Collector", {**certificate, **angles, "tilt": 30, "albedo": 0, "fluid.cp": 3890})
    outlet = np.array([field.step(60, row)["fluid.T_out"] for row in inputs.to_dict("records")])
    counted = (flow > 0.5) & (table["is shadowed"] == 0)
    modelled, measured = ((flow * (out - table.te_in))[counted].sum() for out in (outlet, table.te_out))
    yield Figure(
        f"Heat over the measured, {counted.sum() / 60:.0f} hours", 100 * (modelled / measured - 1), "%", form="+.1f"
    )
    yield error("RMS error of the outlet", rms((outlet - table.te_out)[counted]), "K")


def clear_day(step: float) -> pd.DataFrame:
    weather = Block("Weather", LVIV, time=EXAMPLE_DAY)
    day = pd.DataFrame([weather.step(step).outputs() for _ in range(int(DAY / step))])
    return day[[*SUN, "T_air", "T_sky", "wind"]].rename(columns={"T_air": "T_amb"})


def heat_up(day: pd.DataFrame, turn: float) -> pd.DataFrame:
    heater = Block("SolarHeater", {"T_start": CELSIUS + 15, "face[1].azimuth": -turn, "face[3].azimuth": turn})
    return pd.DataFrame([heater.step(DAY / len(day), row).outputs() for row in day.to_dict("records")])


def cover_flux(water: float, air: float, wind: float) -> float:
    """Through gap, glass and outside in series, with the two glass temperatures solved for."""

    def fluxes(inner: float, outer: float) -> tuple[float, float, float]:
        mean, tilt = (water + inner) / 2, math.radians(34.8)
        conductivity = 0.0263 * (mean / 300) ** 0.87
        viscosity, diffusivity = 15.89e-6 * (mean / 300) ** 1.8, 22.5e-6 * (mean / 300) ** 1.85
        upright = max(9.81 * (water - inner) / mean * 0.025**3 / (viscosity * diffusivity) * math.cos(tilt), 1708)
        nusselt = 1 + 1.44 * (1 - 1708 / upright) * (1 - 1708 * math.sin(1.8 * tilt) ** 1.6 / upright)
        nusselt += max((upright / 5830) ** (1 / 3) - 1, 0)
        gap = nusselt * conductivity / 0.025 * (water - inner) + SIGMA * (water**4 - inner**4) / (
            1 / 0.95 + 1 / 0.88 - 1
        )
        outside = (5.7 + 3.8 * wind) * (outer - air) + 0.88 * SIGMA * (outer**4 - (0.0552 * air**1.5) ** 4)
        return gap, (inner - outer) / 0.005, outside

    return fluxes(*fsolve(lambda glass: np.diff(fluxes(*glass)), [air, air]))[0]


@case("The collector-store")
def collector_store() -> Iterator[Figure]:
    """SolarHeater against the closed form for constant sun, a draw and a fixed `U_cover`. Then over Shapoval's example
    day against a separate integration of his equations in SciPy, with pvlib's irradiance on each face and other fits
    for the properties of air. His equation 7 adds the losses; they are subtracted here."""
    flat = {f"face[{face}].{name}": value for face in (1, 2, 3) for name, value in [("tilt", 45), ("azimuth", 0)]}
    heater = Block("SolarHeater", {**flat, **facing_the_sun(800), "U_cover": 6, "discharge.m_flow": 0.001})
    conductance = 6 * 0.405 + 0.324 / 1.25 + 4.186
    rise = (0.85 * 0.95 * 0.405 * 800 - 4.186 * 10) / conductance
    exact = 293.15 + rise * -np.expm1(-conductance * HOUR * np.arange(1, 13) / (40.5 * 4186))
    yield error("Closed form", largest([heater.step(HOUR)["T_mean"] - each for each in exact]), "K", 1e-6)

    day = clear_day(900)
    light = (day["sun.zenith"], day["sun.azimuth"] + 180, day["sun.DNI"], day["sun.GHI"], day["sun.DHI"])
    faces = np.sum(
        [pvlib.irradiance.get_total_irradiance(34.8, 180 + t, *light, albedo=0.2).poa_global for t in (-15, 0, 15)],
        axis=0,
    )

    def warming(_: float, water: np.ndarray, irradiance: float, air: float) -> float:
        loss = 0.405 * cover_flux(water[0], air, 2) + 0.324 / 1.25 * (water[0] - air)
        return (0.85 * 0.95 * 0.135 * irradiance - loss) / (40.5 * 4186)

    water = [CELSIUS + 15]
    for conditions in zip(faces, day.T_amb, strict=True):
        water.append(solve_ivp(warming, (0, 900), water[-1:], args=conditions, rtol=1e-8).y[0, -1])
    yield error("The example day", largest(heat_up(day, 15).T_mean - water[1:]), "K", 0.1)


@case("Three faces against one flat absorber")
def three_faces() -> Iterator[Figure]:
    """Shapoval claims better mornings and evenings from turning the side faces, and prints no number. On his clear
    day, turning them adds sunlight only early and late, when there is little, and loses more around noon. The day's
    gain falls at every turn. Edge hours are those more than five hours from solar noon. The faces do not shade each
    other."""
    day = clear_day(300)
    noon = day["sun.zenith"].idxmin()
    edge = abs(day.index - noon) > 5 * 12
    flat = heat_up(day, 0)
    yield Figure("Flat: highest temperature", flat.T_mean.max() - CELSIUS, "°C", form=".1f")
    for turn in (15, 30, 45, 60, 90):
        turned = heat_up(day, turn)
        for label, hours in [("in the edge hours", edge), ("over the day", slice(None))]:
            gain = 100 * (turned.Q_solar[hours].sum() / flat.Q_solar[hours].sum() - 1)
            yield Figure(f"Turned {turn}°: sunlight {label}", gain, "%", form="+.1f")
