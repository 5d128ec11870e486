"""Weather and draws in files as people really have them. All the files are made here."""

import datetime as dt
import functools
import os
import re
import zipfile

import numpy as np
import pytest

from validation.cases import data
from validation.files import load
from validation.product import DAY, HOUR, YEAR, Block, export
from validation.weather import FILES, record

EPW_HEADER = """LOCATION,Zürich,-,POL,test,123456,52.17,20.97,1.0,100
DESIGN CONDITIONS,0
TYPICAL/EXTREME PERIODS,0
GROUND TEMPERATURES,0
HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
COMMENTS 1,"one, two"
COMMENTS 2,
DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31
"""
NEW_YEAR = dt.datetime(2021, 1, 1)


@functools.cache
def hours():
    """Start, GHI, DNI, DHI, °C and wind of each hour of a year."""
    year = record({})
    year["T_air"] -= 273.15
    values = year[["sun.GHI", "sun.DNI", "sun.DHI", "T_air", "wind"]].round(1).to_numpy()
    return [(NEW_YEAR + dt.timedelta(hours=hour), *map(float, row)) for hour, row in enumerate(values)]


def epw(rows=None, year=lambda start: 2021, minutes=(60,)):
    def line(minute, start, ghi, dni, dhi, air, wind):
        stamp = f"{year(start)},{start.month},{start.day},{start.hour + 1},{minute}"
        return f"{stamp},?,{air},99.9,999,999999,9999,9999,9999,{ghi},{dni},{dhi},0,0,0,0,999,{wind},99,99\n"

    return EPW_HEADER + "".join(line(minute, *row) for row in rows or hours() for minute in minutes)


def plain(stamp="%Y-%m-%d %H:%M", header="time,GHI,DNI,DHI,T_air,wind", later=0):
    lines = (f"{start + dt.timedelta(hours=later):{stamp}},{','.join(map(str, rest))}\n" for start, *rest in hours())
    return header + "\n" + "".join(lines)


def with_leap_day():
    extra = [(dt.datetime(2020, 2, 29, hour), 900, 0, 900, 30, 1) for hour in range(24)]
    return hours()[: 59 * 24] + extra + hours()[59 * 24 :]


def european(text):
    return re.sub(r"(?<=\d)\.(?=\d)", ",", text.replace(",", ";"))


def samples(weather, columns=("sun.GHI", "sun.DNI", "sun.DHI", "sun.zenith", "T_air", "wind")):
    weather.api.exitInitializationMode()
    values = []
    for _ in range(70):
        weather.step(HOUR, count=124)
        values.append([weather[column] for column in columns])
    return np.array(values)


def assert_is_the_year(weather, air=True):
    read = samples(weather)
    expected = np.array([row[1:] for row in hours()[123::124]])
    assert read[:, :3] == pytest.approx(expected[:, :3], abs=1e-6)
    assert read[:, 3] == pytest.approx(record({})["sun.zenith"][123::124].to_numpy(), abs=1e-6)
    # EPW samples the air at the end of the hour, so its mean over the hour is not the row's value.
    assert read[:, 4] - 273.15 == pytest.approx(expected[:, 3], abs=0.06 if air else 2)
    assert not any("does not fit" in line or "missing" in line for line in weather.log)


EPW_FORMS = {
    "clean": lambda: epw(),
    "Latin-1": lambda: epw().encode("latin-1"),
    "UTF-16": lambda: epw().encode("utf-16"),
    "UTF-16 with no mark": lambda: epw().encode("utf-16-be"),
    "byte-order mark": lambda: epw().encode("utf-8-sig"),
    "CRLF": lambda: epw().replace("\n", "\r\n"),
    "blank lines": lambda: "\n" + epw().replace("\n", "\n\n"),
    "quoted city": lambda: epw().replace("Zürich", '"Zürich, Kloten"'),
    "unquoted city": lambda: epw().replace("Zürich", "Zürich, Kloten"),
    "extra header fields": lambda: epw().replace(",100\n", ",100,more,7\n", 1),
    "minute 0": lambda: epw(minutes=(0,)),
    "8784 rows": lambda: epw(with_leap_day()),
    "mixed years": lambda: epw(year=lambda start: 1980 + start.month * 7 % 12),
    "four rows an hour": lambda: epw(minutes=(15, 30, 45, 60)),
    "through a spreadsheet": lambda: european(epw()),
}
PLAIN_FORMS = {
    "clean": lambda: plain(),
    "semicolons and decimal commas": lambda: european(plain()),
    "tabs": lambda: plain().replace(",", "\t"),
    "title line": lambda: "Weather, as measured on the roof\n\n" + plain(),
    "other case and units": lambda: plain(header="Time,ghi [W/m²],Dni (W/m2), DHI ,t_AIR [°C],Wind Speed"),
    "stamps at the end": lambda: plain(later=1),
    "stamps in the middle": lambda: plain(later=0.5),
    "with a zone": lambda: plain("%Y-%m-%dT%H:%M:%S+01:00"),
    "day first": lambda: plain("%d/%m/%Y %H:%M"),
    "month first": lambda: plain("%m/%d/%y %I:%M %p"),
    "dots": lambda: plain("%d.%m.%Y %H:%M"),
    "month names": lambda: plain("%d-%b-%Y %H:%M"),
    "date and time apart": lambda: plain("%Y-%m-%d,%H:%M", "Date,Time,GHI,DNI,DHI,T_air,wind"),
    "parts": lambda: plain("%Y,%m,%d,%H", "Year,Month,Day,Hour,GHI,DNI,DHI,T_air,wind"),
    "empty rows and a trailing comma": lambda: plain().replace("\n", ",\n") + ",,,,,,\n",
}


@pytest.mark.parametrize("form", EPW_FORMS)
def test_forms_of_epw(tmp_path, form):
    assert_is_the_year(load(tmp_path, EPW_FORMS[form](), latitude=0), air=False)


@pytest.mark.parametrize("form", PLAIN_FORMS)
def test_forms_of_plain_csv(tmp_path, form):
    assert_is_the_year(load(tmp_path, PLAIN_FORMS[form]()))


def changed(first, count, column, value):
    rows = [list(row) for row in hours()]
    for row in rows[first : first + count]:
        row[column] = value
    return rows


@pytest.mark.parametrize(
    ("column", "code", "output"), [(1, 9999, "sun.GHI"), (2, -9900, "sun.DNI"), (2, "", "sun.DNI")]
)
def test_a_short_gap_is_filled_with_a_warning(tmp_path, column, code, output):
    weather = load(tmp_path, epw(changed(12, 1, column, code)))
    weather.api.exitInitializationMode()
    assert weather.step(HOUR, count=13)[output] == pytest.approx((hours()[11][column] + hours()[13][column]) / 2)
    assert re.search(r"given.csv, line 21: 1 missing values", weather.log[0])


def without_line(text, number, count=1):
    lines = text.splitlines(keepends=True)
    return "".join(lines[: number - 1] + lines[number - 1 + count :])


@pytest.mark.parametrize(
    ("contents", "message"),
    [
        (lambda: epw(changed(100, 7, 4, 99.9)), "line 109: air temperature is missing for 7.0 h"),
        (lambda: epw(changed(100, 50, 1, 4000)), "line 109: GHI = 4000 is outside"),
        (lambda: epw(changed(100, 1, 1, "sunny")), 'line 109: field 14 is "sunny"'),
        (lambda: "\n\n" + epw(changed(1, 1, 1, "x")).replace("\n", "\n\n"), "line 21: field 14"),
        (lambda: epw(hours()[:5000]), "line 5008: the data end after 208.33 days"),
        (lambda: epw()[:-60], "line 8768: the row ends after"),
        (lambda: epw(hours()[:50] + hours()[49:]), "line 58: this hour has 2 rows"),
        (lambda: epw().replace("52.17", "north"), "line 1: LOCATION has no valid latitude"),
        (lambda: without_line(plain(), 500, 30), "line 500: 30.0 h of rows are missing"),
        (lambda: plain().replace("2021-03-02 05:00", "2021-03-02 04:00"), "line 1447: the time is not later"),
        (lambda: plain().replace("2021-03-02 05", "2021-02-30 05"), "line 1447: there is no day 30 in month 2"),
        (
            lambda: without_line(plain("%d/%m/%Y %H:%M"), 2, 24).split("\n03/")[0],
            "line 2: 2/1 could be day/month",
        ),
        (lambda: re.sub(r"(?<=\d)\.(?=\d)", ",", plain()), "line 2: the row has more fields than the header"),
        (lambda: plain(header="time,GHI,GHI,DHI,T_air,wind"), 'line 1: there are two columns "ghi"'),
        (lambda: plain(header="time,GHI,DNI,DHI,rain,wind"), "line 1: the header needs a column T_air"),
        (lambda: plain(header="time,GHI [kg],DNI,DHI,T_air,wind"), "line 1: GHI: the unit"),
        (lambda: "", "is neither EPW nor a table"),
        (lambda: b"PK\3\4", "compressed archive or a spreadsheet"),
        (lambda: b"\x89PNG\0\0\0x", "is not a text file"),
    ],
)
def test_a_broken_file_is_named_with_its_line_and_cause(tmp_path, refusal, contents, message):
    weather = load(tmp_path, contents())
    logged = refusal(weather, weather.api.exitInitializationMode)
    assert "given.csv" in logged and message in logged


def test_an_oversized_file_is_refused_unread(tmp_path, refusal):
    weather = load(tmp_path, "")
    os.truncate(tmp_path / "given.csv", 2**32 + 1)
    assert "more than the limit of 4 GiB" in refusal(weather, weather.api.exitInitializationMode)


def test_irradiance_that_does_not_fit_the_sun_is_reported_with_the_shift_that_mends_it(tmp_path):
    text = epw().replace(",1.0,100", ",0.0,100")
    shifted, mended = load(tmp_path, text), load(tmp_path, text, timeShift=-3600)
    samples(shifted), samples(mended)
    assert "it fits with timeShift = -3600 s" in shifted.log[0] and mended.log == []


@pytest.mark.parametrize("site", FILES)
def test_only_the_potsdam_file_is_out_of_time(site):
    log = Block("Weather", {"file": str(data(f"weather/{FILES[site]}"))}).log
    assert ["timeShift = 1800 s" in line for line in log] == [True] * (site == "Potsdam")


def test_missing_irradiances_are_derived(tmp_path):
    whole = samples(load(tmp_path, plain()))
    for header, tolerance in [
        ("time,x,DNI,DHI", 0.005),
        ("time,GHI,x,DHI", 0.005),
        ("time,GHI,DNI,x", 0.005),
        ("time,GHI,x,y", 0.25),
    ]:
        derived = samples(load(tmp_path, plain(header=f"{header},T_air,wind")))
        assert derived[:, :3].sum(axis=0) == pytest.approx(whole[:, :3].sum(axis=0), rel=tolerance)


def test_a_year_repeats_and_a_part_of_one_does_not(tmp_path, refusal):
    year = load(tmp_path, plain())
    first = samples(year)
    year.api.reset()
    year.set({"file": str(tmp_path / "given.csv")})
    year.time = 7 * YEAR
    year.api.setupExperiment(startTime=year.time)
    year.api.enterInitializationMode()
    assert samples(year) == pytest.approx(first, abs=1e-6)
    part = load(tmp_path, without_line(plain(), 242, 9000))
    part.api.exitInitializationMode()
    assert "does not cover this time" in refusal(part, part.step(HOUR, count=240).step, DAY)


def test_the_end_of_a_year_is_read_with_a_warning_about_the_mains(tmp_path):
    weather = load(tmp_path, epw(hours()[304 * 24 :]).replace(" 1/ 1,", "11/ 1,"))
    weather.api.exitInitializationMode()
    assert "T_mains and T_ground" in weather.log[0]


def test_generated_air_stays_a_temperature_beside_a_month_of_any_heat():
    weather = Block("Weather", {"month[2].T_air": 2000, "month[3].T_air": 150})
    assert min(weather.step(DAY)["T_air"] for _ in range(120)) == pytest.approx(150)


def test_a_time_zone_that_is_guessed_is_named(tmp_path):
    madrid = load(tmp_path, "Latitude: 40.4\nLongitude: -3.7\n" + plain())
    madrid.api.exitInitializationMode()
    assert "states no time zone, so its longitude gives 0" in madrid.log[0]


@pytest.mark.parametrize(("unit", "value"), [("kWh/m2", 0.1), ("J/cm²", 36), ("kJ/(h m2)", 1440)])
def test_a_sum_of_irradiation_is_that_of_its_row(tmp_path, unit, value):
    weather = load(tmp_path, f"time,GHI [{unit}],T_air\n0,{value},5\n900,{value},5\n")
    weather.api.exitInitializationMode()
    assert weather.step(900)["sun.GHI"] == pytest.approx(400)


def test_export_packs_the_file(tmp_path):
    (tmp_path / "mój rok.epw").write_text(epw())
    fmu = export("Weather", {"file": str(tmp_path / "mój rok.epw")})
    (tmp_path / "mój rok.epw").unlink()
    assert "resources/m_j_rok.epw" in zipfile.ZipFile(fmu.file).namelist()
    assert Block(fmu).step(YEAR)["H_global"] == pytest.approx(sum(row[1] for row in hours()) * HOUR)


@pytest.mark.parametrize(
    "table",
    [
        "time,flow [L/min]\n0,0\n25200,6\n25800,0\n",
        "Time [h];Flow (kg/s)\n7;0,1\n7,1666666666667;0\n",
        "time,flow [L/h]\n2022-01-01 07:00,360\n2022-01-01 07:10,0\n",
        "minute,flow_L_h\n" + "".join(f"{minute},360\n" for minute in range(420, 430)),
        "time,flow [L/min]\n7:00,6\n07:10:00,0\n",
        "hour,minute,flow [L/min]\n7,0,6\n7,10,0\n",
        "time,flow [L/min]\n2022-06-01 07:00,6\n2022-06-01 07:10,0\n",
        'time,flow [L/min],remark\n25200,6,"a bath,\nand a long one"\n25800,0,\n',
        "time,flow [L/min]\n" + "".join(f"{600 * row},{6 * (row == 42)}\n" for row in range(145)),
        "start_s,energy_kWh,flow_L_min\n25200,2.44183333333,6\n",
    ],
)
def test_forms_of_one_draw_of_sixty_litres(tmp_path, table):
    taps = load(tmp_path, table, "HotWaterLoad")
    taps.api.exitInitializationMode()
    flows = [taps.step(600)["m_flow_tap"] for _ in range(288)]
    assert flows == pytest.approx(([0] * 42 + [0.1] + [0] * 101) * 2, abs=1e-9)


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("time,flow\n0,1\n", 'line 1: "flow" needs a unit'),
        ("time,flow [L/min]\n10,1\n500,2\n600,1\n", "line 2: it is unclear when a draw ends"),
        ("time,flow [L/min]\n2022-01-01 07:00,6\n2022-01-01 19:00,6\n", "line 2: it is unclear"),
        ("start,end,flow [L/min]\n07:00,06:50,6\n", "line 2: the draw ends before it begins"),
        ("start,duration,flow [L/min]\n07:00,5,6\n", 'line 2: the column "duration" needs a unit'),
        ('time,flow [L/min],remark\n0,0,"door open\n60,6,\n120,0,\n', "line 2: a quote that opens here"),
        ("time,flow [L/min]\n0,0\n5,-1\n", "line 3: flow"),
    ],
)
def test_unclear_draws_are_refused(tmp_path, refusal, table, message):
    taps = load(tmp_path, table, "HotWaterLoad")
    assert message in refusal(taps, taps.api.exitInitializationMode)
