"""One clear day in each maker's format. pvlib gives the day, and what it puts on a tilted plane."""

import datetime as dt
import functools
import json

import numpy as np
import pandas as pd
import pvlib
import pytest
from pytest import approx

from validation.files import load, run_text, saved, workbook
from validation.product import HOUR, KWH, heatblocks

LATITUDE, LONGITUDE, ZONE, DAY_OF_YEAR = 40, -100, -6, 99
SITE = f"Latitude: {LATITUDE}\nLongitude: {LONGITUDE}\nTime zone: {ZONE}\n"
# A wall that faces east shows any error of time.
SYSTEM = f"""start = "{DAY_OF_YEAR} d"
stop = "{DAY_OF_YEAR + 1} d"
step = "1 h"
connections = ["weather.sun -> wall.sun", "weather.T_air -> wall.T_amb"]
weather = {{ type = "Weather", file = "given.csv" }}
wall = {{ type = "Collector", tilt = 90, azimuth = -90 }}
"""


@functools.cache
def day():
    """The hours by their start, and kWh/m² on the wall."""
    middles = pd.date_range("2022-04-10 00:30-06:00", periods=24, freq="h")
    sun = pvlib.solarposition.get_solarposition(middles, LATITUDE, LONGITUDE)
    up = np.cos(np.radians(sun.zenith)).clip(lower=0)
    hours = pd.DataFrame({"dni": 900 * up**0.3 * (up > 0.06), "dhi": 100 * up**0.5, "air": 12.5}).round(1)
    hours = hours.assign(bhi=(hours.dni * up).round(1), ghi=(hours.dni * up + hours.dhi).round(1))
    wall = pvlib.irradiance.get_total_irradiance(
        90, 90, sun.zenith, sun.azimuth, hours.dni, hours.ghi, hours.dhi, albedo=0.2
    )
    return hours.set_axis(middles.tz_localize(None) - dt.timedelta(minutes=30)), wall.poa_global.sum() / 1000


def rows(row, later=0.0):
    """`row` has the fields of `day`, `time` and the `seconds` since New Year."""
    times = day()[0].index + dt.timedelta(hours=later)
    seconds = (times - dt.datetime(2022, 1, 1)).total_seconds()
    return "".join(
        row.format(**hour) + "\n" for hour in day()[0].assign(time=times, seconds=seconds).to_dict("records")
    )


def sam(names, zone=ZONE):
    site = "Source,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\n"
    site += f"NSRDB,{LATITUDE},{LONGITUDE},{zone},12,{ZONE}\n"
    hours = rows("{time:%Y,%m,%d,%H,%M},{ghi},{dni},{dhi},{air}", 0.5 + zone - ZONE)
    return f"{site}Year,Month,Day,Hour,Minute,{names}\n{hours}"


def open_meteo(zone):
    site = f"latitude,longitude,elevation,utc_offset_seconds,timezone\n{LATITUDE},{LONGITUDE},12,{zone * 3600},GMT\n\n"
    names = "time,temperature_2m (°C),direct_radiation (W/m²),diffuse_radiation (W/m²)\n"
    return site + names + rows("{time:%Y-%m-%dT%H:%M},{air},{bhi},{dhi}", 1 + zone - ZONE)


def open_meteo_json():
    names = {
        "time": "iso8601",
        "temperature_2m": "°F",
        "shortwave_radiation": "W/m²",
        "direct_normal_irradiance": "W/m²",
    }
    columns = [rows("{time:%Y-%m-%dT%H:%M}", 1).split(), [54.5] * 24, list(day()[0].ghi), list(day()[0].dni)]
    site = {"latitude": LATITUDE, "longitude": LONGITUDE, "utc_offset_seconds": ZONE * 3600}
    return json.dumps({**site, "hourly_units": names, "hourly": dict(zip(names, columns, strict=True))})


def pvgis_series(slope):
    site = f"{SITE}Slope: {slope} deg.\ntime,Gb(i),Gd(i),Gr(i),T2m\n"
    legend = "\nT2m: 2-m air temperature (degree Celsius)\n\nPVGIS (c) European Union, 2001-2025"
    return site + rows("{time:%Y%m%d:%H%M},{bhi},{dhi},0,{air}", 0.5 - ZONE) + legend


def pvgis_json():
    record = '{{"time(UTC)": "{time:%Y%m%d:%H%M}", "T2m": {air}, "G(h)": {ghi}, "Gb(n)": {dni}, "Gd(h)": {dhi}}}'
    site = {"latitude": LATITUDE, "longitude": LONGITUDE, "timezone": ZONE, "irradiance_time_offset": 0.5}
    hourly = [json.loads(line) for line in rows(record, -ZONE).splitlines()]
    return json.dumps({"inputs": {"location": site}, "outputs": {"months": [{"month": 4}], "hourly": hourly}})


LOCATION = f"LOCATION,Here,-,-,-,0,{LATITUDE},{LONGITUDE},{ZONE},12\n"
EPW_FIELDS = "{air},5,50,101300,0,0,300,{ghi},{dni},{dhi},0,0,0,0,180,3"
PLAIN = "{time},{ghi},{dni},{dhi},{air}"


def epw():
    lines = rows("{time:%Y,%m,%d},HOUR,0,?," + EPW_FIELDS).splitlines(keepends=True)
    hours = (line.replace("HOUR", str(hour)) for hour, line in enumerate(lines, 1))
    return LOCATION + "DATA PERIODS,1,1,Data,Sunday,4/10,4/10\n" + "".join(hours)


FORMS = {
    "plain": lambda: SITE + "time,GHI,DNI,DHI,T_air\n" + rows(PLAIN),
    "T2m": lambda: SITE + "time,GHI,DNI,DHI,T2m\n" + rows(PLAIN),
    "names in words": lambda: SITE + "When,Global Horiz,Direct Normal Irr,Diffuse Horiz,Outside Temp\n" + rows(PLAIN),
    "degrees and minutes": lambda: (
        "Lat 40°00'N Long 100°00'W\nTime zone: UTC-6\ntime,GHI,DNI,DHI,T_air\n" + rows(PLAIN)
    ),
    "beam on the horizontal": lambda: SITE + "time,Gb(h),Gd(h),T_air\n" + rows("{time},{bhi},{dhi},{air}"),
    "a beam that adds up": lambda: SITE + "time,global,beam,diffuse,T_air\n" + rows(PLAIN.replace("dni", "bhi")),
    "a beam that does not": lambda: SITE + "time,global,beam,diffuse,T_air\n" + rows(PLAIN),
    "period_end": lambda: SITE + "period_end,ghi,dni,dhi,air_temp\n" + rows(PLAIN.replace("e}", "e}Z"), 1 - ZONE),
    "blanks at night": lambda: SITE + "time,GHI,DNI,DHI,T_air\n" + rows(PLAIN).replace(",0.0,0.0,0.0", ",,,"),
    "NSRDB": lambda: sam("GHI,DNI,DHI,Temperature"),
    "NSRDB in UTC": lambda: sam("GHI,DNI,DHI,Temperature", zone=0),
    "SAM": lambda: sam("gh,dn,df,Tdry"),
    "Modelica": lambda: f"#1\ndouble tab1(24,17)\n#{LOCATION}" + rows("{seconds}," + EPW_FIELDS, 1).replace(",", "\t"),
    "Open-Meteo": lambda: open_meteo(ZONE),
    "Open-Meteo JSON": open_meteo_json,
    "PVGIS JSON": pvgis_json,
    "EPW": epw,
    "a workbook": lambda: workbook(
        {
            "Site": [["Notes"]],
            "Hours": [*[line.split(": ") for line in SITE.splitlines()], ["time", *day()[0]], *day()[0].itertuples()],
        }
    ),
}


def wall(tmp_path, contents, *flags):
    """kWh/m², and the warnings but for that of a part of a year."""
    saved(tmp_path, contents)
    outcome = run_text(tmp_path, SYSTEM, *flags)
    assert outcome.final, outcome.said
    assert outcome.final["weather.T_air"] == approx(285.65)
    return outcome.final["wall.H_plane"] / KWH, "".join(
        line for line in outcome.warnings if "part of a year" not in line
    )


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_one_day(tmp_path, form):
    assert wall(tmp_path, FORMS[form]()) == (approx(day()[1], rel=0.003), "")


def test_rows_in_utc_are_moved_to_the_zone_of_the_longitude(tmp_path):
    assert wall(tmp_path, open_meteo(0)) == (approx(day()[1], rel=0.003), "")
    assert "time zone -7" in heatblocks("describe", tmp_path / "given.csv").stdout


def test_a_stray_byte_spoils_no_unit(tmp_path):
    irradiation, warnings = wall(tmp_path, b"Z\xfcrich\n" + open_meteo(ZONE).encode())
    assert irradiation == approx(day()[1], rel=0.003) and "line 1: the file is not UTF-8" in warnings


def test_a_spike_counts_as_missing(tmp_path):
    lines = epw().splitlines(keepends=True)
    lines[5] = lines[5].replace("300,0.0,0.0", "300,0.0,1900")
    irradiation, warnings = wall(tmp_path, "".join(lines))
    assert irradiation == approx(day()[1], rel=0.003) and "line 6: DNI = 1900 is outside" in warnings


def test_in_plane_values_are_weather_only_with_no_slope(tmp_path, refusal):
    irradiation, warnings = wall(tmp_path, pvgis_series(0))
    assert irradiation == approx(day()[1], rel=0.003) and "its slope is 0" in warnings
    tilted = load(tmp_path, pvgis_series(35))
    assert '"Gb(i)" holds in-plane values' in refusal(tilted, tilted.api.exitInitializationMode)


def test_columns_of_other_names_can_be_named(tmp_path, refusal):
    text = SITE + "time,SlrW,Pyrh,Shade,AirTC\n" + rows(PLAIN)
    unnamed = load(tmp_path, text)
    assert "the setting columns" in refusal(unnamed, unnamed.api.exitInitializationMode)
    named = "--set=weather.columns=GHI=SlrW, DNI=Pyrh, DHI=Shade, T_air=AirTC"
    assert wall(tmp_path, text, named) == (approx(day()[1], rel=0.003), "")


def test_a_site_that_the_file_overrules_is_pointed_out(tmp_path):
    assert "latitude 40, longitude -100 and time zone -6 hold" in wall(tmp_path, epw(), "--set=weather.latitude=30")[1]


def test_a_time_zone_far_from_the_longitude_is_pointed_out(tmp_path):
    system = 'stop = 60\nweather = { type = "Weather", longitude = -105 }'
    assert "the sun is highest at 20:00; timeZone = -7 fits" in run_text(tmp_path, system).warnings[0]
    assert run_text(tmp_path, system, "--set=weather.timeZone=-6").warnings == []


@pytest.mark.parametrize(
    ("latitude", "azimuth", "is_wrong"), [(-33, 0, True), (-33, 180, False), (50, 170, True), (5, 180, False)]
)
def test_a_collector_that_faces_the_pole_is_pointed_out(tmp_path, latitude, azimuth, is_wrong):
    saved(tmp_path, FORMS["plain"]().replace("Latitude: 40", f"Latitude: {latitude}"))
    warnings = run_text(tmp_path, SYSTEM, f"--set=wall.azimuth={azimuth}").warnings
    assert any("wall: it faces the pole" in warning for warning in warnings) == is_wrong


def year_of(row):
    """Each day has 300 W/m² of diffuse light in the hour that ends at 12."""
    days = pd.date_range("2001-01-01", periods=365)
    return "".join(row(day, hour, 300 * (hour == 12)) + "\n" for day in days for hour in range(1, 25))


def dwd_year(top, first):
    body = year_of(lambda day, hour, light: f"{first} {day.month:2} {day.day:2} {hour:2}  -2.5  4.0    0 {light:4} 300")
    return f"{top} MM DD HH     t   WG    B    D   A\n***\n{body}".encode("cp1252")


def tmy2():
    def row(day, hour, light):
        irradiances = f"{light:04}E40000E4{light:04}E4"
        return f" 88{day:%m%d}{hour:02}00000000{irradiances}{'0' * 32}-025A7{'0' * 22}040A7"

    return " 12345 NEW HAVEN              CT  -5 N 41 18 W  72 54     2\n" + year_of(row)


@pytest.mark.parametrize(
    ("contents", "site", "minutes"),
    [
        (tmy2, "latitude 41.3, longitude -72.9, time zone -5", 0),
        (
            lambda: dwd_year("Rechtswert : 4000000 Meter\nHochwert : 2800000 Meter\nRW HW", "1 1"),
            "latitude 52, longitude 10,",
            0,
        ),
        (lambda: dwd_year("Lage: 52°30'N <- B.  10°00'O <- L.\nRG IS", " 4 1"), "latitude 52.5, longitude 10,", 20),
    ],
    ids=["TMY2", "DWD 2015", "DWD 2010, in solar time"],
)
def test_formats_of_a_whole_year(tmp_path, contents, site, minutes):
    weather = load(tmp_path, contents())
    weather.api.exitInitializationMode()
    assert weather.step(11 * HOUR + 60 * minutes)["H_global"] == 0
    weather.step(HOUR)
    assert [weather[name] for name in ["sun.GHI", "sun.DHI", "T_air", "wind"]] == approx([300, 300, 270.65, 4])
    line = heatblocks("describe", tmp_path / "given.csv").stdout
    assert site in line and "8760 rows" in line and "109.5 kWh/m2" in line
