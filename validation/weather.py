"""Weather."""

import functools
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import pvlib
from PySAM import Wfreader

from validation.cases import Figure, case, data, effort, error, largest, near, percent_off, within
from validation.product import CELSIUS, DAY, HOUR, KWH, YEAR, Block, Settings, scratch

SUN = ["sun.DNI", "sun.DHI", "sun.GHI", "sun.zenith", "sun.azimuth"]
FILES = {
    "San Francisco": "USA_CA_San.Francisco.Intl.AP.724940_TMY3.epw",
    "Greensboro": "723170TYA.CSV",
    "PVGIS EPW": "tmy_45.000_8.000_2005_2023.epw",
    "PVGIS CSV": "tmy_45.000_8.000_2005_2023.csv",
    "Potsdam": "Potsdam_TRY2015_normal.epw",
}
PLANES: dict[str, Settings] = {
    "45° south": {"tilt": 45, "azimuth": 0},
    "east wall": {"tilt": 90, "azimuth": -90},
    "west wall": {"tilt": 90, "azimuth": 90},
}
MONTHS = pd.date_range("2022-01-01", periods=8760, freq="h").month


def from_file(name: str) -> Settings:
    return {"file": str(data(f"weather/{FILES[name]}"))}


@functools.cache
def read_by_pvlib(name: str) -> pd.DataFrame:
    file = str(from_file(name)["file"])
    if name == "PVGIS CSV":
        return pvlib.iotools.read_pvgis_tmy(file)[0]
    return (pvlib.iotools.read_tmy3 if name == "Greensboro" else pvlib.iotools.read_epw)(file)[0]


def record(settings: Settings, step: float = HOUR, length: float = YEAR) -> pd.DataFrame:
    weather, names = Block("Weather", settings), [*SUN, "T_air", "T_sky", "wind"]
    references = [weather.fmu.variables[name].valueReference for name in names]
    return pd.DataFrame([weather.step(step).api.getReal(references) for _ in range(int(length / step))], columns=names)


def in_plane(year: pd.DataFrame, plane: Settings) -> float:
    """kWh/m², by a Collector."""
    collector = Block("Collector", plane)
    references = [collector.fmu.variables[name].valueReference for name in SUN]
    for sun in year[SUN].to_numpy():
        collector.api.setReal(references, sun)
        collector.step(YEAR / len(year))
    return collector["H_plane"] / KWH


@case("The year's irradiation")
def irradiation() -> Iterator[Figure]:
    """The sum of the global irradiance at steps of 60 s, 1000 s and 3600 s, against the file as pvlib reads it."""
    for name in FILES:
        sums = [
            Block("Weather", from_file(name)).step(step, count=int(YEAR / step))["H_global"]
            for step in (effort(60, 900), 1000, 3600)
        ]
        yield error(name, percent_off(sums, [read_by_pvlib(name).ghi.sum() * HOUR] * 3), "%", 0.01)


def against_sam(label: str, file: Path) -> Iterator[Figure]:
    sam = Wfreader.new()
    sam.WeatherReader.file_name, sam.WeatherReader.header_only = str(file), 0
    sam.execute()
    ours, theirs = record({"file": str(file)}), sam.Outputs
    light = ours[["sun.GHI", "sun.DNI", "sun.DHI"]].to_numpy() - np.transpose([theirs.glob, theirs.beam, theirs.diff])
    yield error(f"{label}: largest difference of an irradiance", largest(light), "W/m²", 1e-3)
    yield near(f"{label}: mean air", ours.T_air.mean() - CELSIUS, float(np.mean(theirs.tdry)), "°C", 1e-3, ".3f")
    yield near(f"{label}: mean wind", ours.wind.mean(), float(np.mean(theirs.wspd)), "m/s", 1e-3, ".3f")


@case("TMY2 and SAM CSV")
def formats_of_nrel() -> Iterator[Figure]:
    """Each hour against SAM's own reader: the TMY2 year for Miami that comes with pvlib, and pvlib's TMY3 year for Sand
    Point written as SAM CSV."""
    samples = Path(pvlib.__file__).parent / "data"
    yield from against_sam("TMY2", samples / "12839.tm2")
    year, site = pvlib.iotools.read_tmy3(samples / "703165TY.csv")
    starts = pd.date_range("2022-01-01", periods=8760, freq="h")
    table = pd.DataFrame({"Year": starts.year, "Month": starts.month, "Day": starts.day, "Hour": starts.hour})
    table[["GHI", "DNI", "DHI", "Tdry", "Wspd"]] = year[["ghi", "dni", "dhi", "temp_air", "wind_speed"]].to_numpy()
    top = "Latitude,Longitude,Time Zone,Elevation\n{latitude},{longitude},{TZ},{altitude}\n".format(**site)
    file = scratch() / "sam.csv"
    file.write_text(top + table.to_csv(index=False))
    yield from against_sam("SAM CSV", file)


@case("The position of the sun")
def sun_position() -> Iterator[Figure]:
    """The largest angle to pvlib's sun (NREL's SPA, no refraction) through the year."""
    sites = [("Warsaw", 52.17, 20.97, 1, 2022), ("Quito", -0.2, -78.5, -5, 2022), ("Adelaide", -34.9, 138.6, 9.5, 2005)]
    sites += [("Svalbard", 78.2, 15.6, 1, 2039), ("McMurdo", -77.8, 166.7, 12, 2022)]
    for name, latitude, longitude, zone, year in sites:
        ours = record({"latitude": latitude, "longitude": longitude, "timeZone": zone, "year": year}, step=10_000)
        seconds = (np.arange(len(ours)) + 0.5) * 10_000 - zone * HOUR
        times = pd.Timestamp(f"{year}-01-01", tz="UTC") + pd.to_timedelta(seconds, "s")
        theirs = pvlib.solarposition.get_solarposition(times, latitude, longitude)
        angles = ours["sun.zenith"].to_numpy(), ours["sun.azimuth"].to_numpy() + 180
        yield error(f"{name}, {year}", largest(pvlib.irradiance.aoi(*angles, theirs.zenith, theirs.azimuth)), "°", 0.1)


@case("Irradiation on tilted planes")
def tilted_planes() -> Iterator[Figure]:
    """Weather into Collector at one-hour steps, against pvlib 0.16.1 with an albedo of 0.2. The east and west walls
    show any error of time. The two PVGIS files hold one year, with different and misleading time stamps."""
    references = {"San Francisco": [1814.8, 915.6, 982.4], "Greensboro": [1657.0, 879.5, 890.3]}
    for name, sums in references.items():
        year = record(from_file(name))
        for (label, plane), expected, percent in zip(PLANES.items(), sums, (1, 2, 2), strict=True):
            yield within(f"{name}, {label}", in_plane(year, plane), expected, "kWh/m²", percent, ".1f")
    year, file = record(from_file("San Francisco")), read_by_pvlib("San Francisco")
    yield within("San Francisco, 45° south, Perez", in_plane(year, {"skyModel": 3}), 1926.0, "kWh/m²", 1, ".1f")
    middles = pd.date_range("2022-01-01 00:30-08:00", periods=8760, freq="h")
    sun = pvlib.solarposition.get_solarposition(middles, 37.62, -122.4)
    light = (
        file.dni.to_numpy(),
        file.ghi.to_numpy(),
        file.dhi.to_numpy(),
        pvlib.irradiance.get_extra_radiation(middles),
    )
    hay = pvlib.irradiance.get_total_irradiance(45, 180, sun.zenith, sun.azimuth, *light, albedo=0.2, model="haydavies")
    ours = in_plane(year, {"skyModel": 2})
    yield within("San Francisco, 45° south, Hay–Davies", ours, hay.poa_global.sum() / 1000, "kWh/m²", 1, ".1f")
    epw, csv = record(from_file("PVGIS EPW")), record(from_file("PVGIS CSV"))
    for label, plane in PLANES.items():
        yield within(f"PVGIS EPW against CSV, {label}", in_plane(epw, plane), in_plane(csv, plane), "kWh/m²", 1, ".1f")


def monthly_values(year: pd.DataFrame) -> dict[str, float]:
    months = year.groupby(MONTHS)
    ranges = year.T_air.groupby(np.arange(8760) // 24).transform(np.ptp).groupby(MONTHS).mean()
    columns = {"H_global": months["sun.GHI"].sum() * HOUR, "H_diffuse": months["sun.DHI"].sum() * HOUR}
    columns |= {"T_air": months.T_air.mean(), "dT_air": ranges}
    return {f"month[{month}].{name}": value for name, column in columns.items() for month, value in column.items()}


def spread_of_days(year: pd.DataFrame) -> float:
    """The standard deviation of a day's irradiation over its month's mean, in percent."""
    days = year["sun.GHI"].groupby(np.arange(8760) // 24).transform("sum")
    return 100 * float((days / days.groupby(MONTHS).transform("mean")).std())


@case("The generated year")
def generated_year() -> Iterator[Figure]:
    """The default year against its own monthly values, and against the ASHRAE IWEC year for Warsaw that they come
    from."""
    year, weather = record({}), Block("Weather")
    made = monthly_values(year)
    for label, name in [("global", "H_global"), ("diffuse", "H_diffuse")]:
        names = [each for each in made if each.endswith(name)]
        yield error(
            f"Monthly {label} sums", percent_off(map(made.__getitem__, names), map(weather.__getitem__, names)), "%", 1
        )
    yield error("Monthly air temperatures", largest([made[n] - weather[n] for n in made if ".T_air" in n]), "K", 0.05)
    yield within("45° south, isotropic", in_plane(year, {}), 1054, "kWh/m²", 4, ".0f")
    yield Figure("Spread of the days within a month", spread_of_days(year), "%", low=30, high=60, form=".0f")
    mains = [weather.step(DAY)["T_mains"] - CELSIUS for _ in range(365)]
    yield near("Mean mains water: mean air plus 6 °F", float(np.mean(mains)), 8.37 + 6 / 1.8, "°C", 0.05, ".2f")


@case("Generated years against real ones")
def generated_against_real() -> Iterator[Figure]:
    """A year generated from a file's monthly values, against the file. The spread is the standard deviation of a
    day's irradiation over its month's mean."""
    sites = {"San Francisco": (37.62, -122.4, -8), "Greensboro": (36.1, -79.95, -5), "PVGIS CSV": (45, 8, 1)}
    for name, site in {**sites, "Potsdam": (52.403, 13.066, 0)}.items():
        real = record({**from_file(name), "timeShift": 1800 * (name == "Potsdam")})
        made = record({**monthly_values(real), **dict(zip(["latitude", "longitude", "timeZone"], site, strict=True))})
        yield within(f"{name}, 45° south", in_plane(made, {}), in_plane(real, {}), "kWh/m²", 4, ".0f")
        yield near(f"{name}, spread of the days", spread_of_days(made), spread_of_days(real), "%", 12, ".0f")
