"""Columns that drive an input, as other programs write them. The right energies are power times time, by hand."""

import datetime as dt
import json
import resource
import subprocess
import zipfile

import pandas as pd
import pytest
from pytest import approx

from validation.files import follow, run_text, saved, workbook
from validation.product import heatblocks, program

CHANGES = [(dt.datetime(2023, 1, 1) + dt.timedelta(hours=hour), power) for hour, power in [(0, 0), (6, 500), (30, 0)]]


def table(header, row):
    return header + "\n" + "".join(f"{row(time, power)}\n" for time, power in CHANGES)


def dated(header, row):
    return table(header, lambda time, power: f"{time:{row}}".format(power))


def hours(header, row):
    return table(header, lambda time, power: row((time - CHANGES[0][0]) / dt.timedelta(hours=1), power))


SERIES = pd.Series(dict(CHANGES), name="P")
PRINTED = "".join(f" {hour:+.16E}\t {500 * (6 <= hour < 30):+.16E}\t\n" for hour in range(49))
# Each is 500 W from 06:00 to 06:00 on the next day.
FORMS = {
    "spreadsheet dates": hours("date,P", lambda hour, power: f"{44927 + hour / 24},{power}"),
    "a spreadsheet date and a time": hours(
        "Date,Time,P", lambda hour, power: f"{44927 + hour // 24},{hour % 24 / 24},{power}"
    ),
    "mm:ss": hours("time [mm:ss],P", lambda hour, power: f"{hour * 60:.0f}:00,{power}"),
    "day and hour": hours("day,hour,P", lambda hour, power: f"{hour // 24},{hour % 24},{power}"),
    "day and hour over their sums": "day,hour,P\n0,0,0\n0,6,500\n0,20,500\n1,6,0\nTotal,32,1000\n",
    "days from 1": hours("Day,Time,P", lambda hour, power: f"{hour // 24 + 1},{hour % 24:02.0f}:00,{power}"),
    "a day beside running hours": hours("day,hour,P", lambda hour, power: f"{hour // 24},{hour},{power}"),
    "weekdays": "day,time,P\nMon,00:00,0\nMon,06:00,500\nTue,06:00,0\n",
    "hhmm": dated("Date,Time,P", "%Y-%m-%d,%H%M,{}"),
    "intervals": dated("Date,Time,P", "%Y-%m-%d,%H:%M-%H:15,{}"),
    "date and hour": dated("date,hour,P", "%Y%m%d,%H,{}"),
    "day of the year": dated("Year,DOY,Hour,Minute,Second,P", "%Y,%j,%H,%M,%S,{}"),
    "the order in the heading": dated("time (MM/DD/YY),P", "%m/%d/%y %H:%M,{}"),
    "the order from the spacing": dated("time,P", "%d/%m/%Y %H:%M,{}"),
    "years of two digits first": dated("time,P", "%y-%m-%d %H:%M,{}"),
    "German": dated("Datum;Uhrzeit;P", "%d.%m.%Y;%H:%M:%S;{},0"),
    "Unix milliseconds": hours("timestamp,P", lambda hour, power: f"{1672531200000 + hour * 3600000:.0f},{power}"),
    "newest first": SERIES[::-1].to_csv(),
    "pandas": SERIES.to_csv(),
    "pandas with a zone": SERIES.tz_localize("Europe/Berlin").to_csv(),
    "pandas with durations": SERIES.set_axis(SERIES.index - SERIES.index[0]).to_csv(),
    "pandas with an index": SERIES.rename_axis("when").reset_index().to_csv(),
    "JSON records": json.dumps([{"time": str(time), "P": power} for time, power in CHANGES]),
    "TRNSYS printer": " TIME \t P \t\n" + PRINTED,
    "TRNSYS with units and spaces": ("TIME P\nHOURS W\n" + PRINTED).replace("\t", " "),
    "TRNSYS printegrator": " \tLabel not available\nPeriod\tTIME\tP\t\n"
    + "".join(f"{hour:+}\t {hour:+.6E}\t {500 * (6 < hour <= 30):+.6E}\t\n" for hour in range(1, 49))
    + " \n\tMaximum Instantaneous Values\nMaximum Value\t +4.8E+01\t +5.0E+02\nTime of Maximum\t +4.8E+01\t +7.0E+00\n",
    "EnergyPlus": "Date/Time,TANK:P [W](Hourly)\n"
    + "".join(f" 01/{1 + n // 24:02}  {n % 24 + 1:02}:00:00,{500 * (6 <= n < 30)}\n" for n in range(48)),
    "EnergyPlus with energies": "Date/Time,P [J](TimeStep)\n"
    + "".join(f" 01/{1 + n // 24:02}  {n % 24 + 1:02}:00:00,{1.8e6 * (6 <= n < 30)}\n" for n in range(48)),
    "a logger's units": dated(
        '"TOA5","CR1000",7\n"TIMESTAMP","RECORD","P"\n"TS","RN","W"\n"","","Smp"', '"%F %T",0,{}'
    ),
    "kilowatts in a row of units": hours("time;P\n[h];[kW]", lambda hour, power: f"{hour};{power / 1000}"),
    "kilowatts in the name": hours("time_h,P_kW", lambda hour, power: f"{hour},{power / 1000}"),
    "a time for each channel": "time,T,time,P\n0,20,0,0\n5,20,21600,500\n9,20,108000,0\n",
    "Modelica": "#1\ndouble tab(5,2) # a comment\n#time P\n0 0\n21600 0\n21600 500\n108000 500\n108000 0\n",
    "Modelica, commas": "#1\n#C1 time\n#C2 P [kW]\ndouble t(5, 2)\n0, 0\n21600, 0\n21600, .5\n108e3, .5\n108e3, 0\n",
    "a jump as two rows": "time,P\n0,0\n21600,0\n21600,500\n108000,500\n108000,0\n",
    "thousands that show": "time\tP\n0\t0.0\n21,600\t500\n108,000\t0\n",
    "a row of totals": dated("time,P", "%F %T,{}") + "Total,500\n",
    "a workbook": workbook({"Read me": [["A log"]], "Log": [["Title"], ["time", "P"], *CHANGES]}),
    "a workbook with times apart": workbook(
        {"Log": [["Date", "Time", "P"], *[(time.replace(hour=0), time.time(), power) for time, power in CHANGES]]}
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_forms_of_one_table(tmp_path, form):
    outcome = follow(tmp_path, FORMS[form], step="1 h", days=(0, 1))
    assert outcome.kwh == approx(9) and outcome.warnings == []
    assert "12 kWh in all" in outcome.said


def through_a_night(date, stamps):
    return "time,P\n" + "".join(f"{date} {stamp},{1000 * (stamp != stamps[-1])}\n" for stamp in stamps)


@pytest.mark.parametrize(
    ("text", "days", "kwh", "warning"),
    [
        (through_a_night("2023-03-26", ["00:00+01:00", "01:00+01:00", "03:00+02:00", "04:00+02:00"]), 84, 3, None),
        (through_a_night("2023-10-29", ["01:00+02:00", "02:00+02:00", "02:00+01:00", "04:00+01:00"]), 301, 4, None),
        (through_a_night("2023-03-26", ["00:00", "01:00", "03:00", "04:00"]), 84, 3, "the clock skips an hour"),
        (through_a_night("2023-10-29", ["01:00", "02:00", "02:00", "03:00", "04:00"]), 301, 4, "repeats an hour"),
        (through_a_night("2023-03-25", ["00:00", "01:00", "03:00", "04:00"]), 83, 4, None),
        ("time,utc_offset,P\n2023-03-26 01:00,+01:00,1000\n2023-03-26 04:00,+02:00,0\n", 84, 3, None),
        ("time,P\n2023-05-02 00:00,250\n2023-05-02 08:00,0\n", 0, 6, "no row of its file lies in the run"),
        ("time,P\n2023-01-02 00:00,0\n2023-01-02 08:00,250\n", 40, 6, "no row of its file lies in the run"),
        ("time,P\n0,0\n6,3600\n12,0\n", 0, 0, "the rows end after 12 s"),
        ("time,P\n0,2000\n1800,-9999\n3600,0\n", 0, 2, "line 3: " + '"P" has a missing-value code'),
        ("time,second,P\n2023-01-01 00:00,0,3600\n2023-01-01 00:00,50,0\n", 0, 0.05, None),
        ("time,P\n0,999\n3600,1001\n7200,0\n", 0, 2, None),
        ("time,P\n0,2000\n600,\n1200,2000\n1800\n3600,0\n", 0, 2, "line 3: " + '"P" is missing'),
        ("time,P,duration\n0,2000,5\n3600,0,5\n", 0, 2, 'the column "duration" is not used'),
        ("time,P\n0,1000\n60,1000\n120,1000\n180,1000\n7200,0\n", 0, 2, "line 6: rows are missing"),
        ("#1\ndouble t(2,2)\n#time P\n0 1000\n7200 0\n", 0, 2, "Modelica would draw a straight line"),
        ("time;P\n0;1.250\n3600;0\n", 0, 0.00125, "is read with a decimal point"),
        ("time\tP\n0\t1,250\n3600\t0\n", 0, 0.00125, "is read with a decimal comma"),
        ("time,P\n2024-02-28 23:00,1000\n2024-02-29 05:00,7\n2024-02-29 09:00,0\n2024-03-02,0\n", 59, 0, "29 February"),
        ("Date/Time,P\n 07/21  24:00:00,7\n 01/01  01:00:00,1000\n 01/01  02:00:00,0\n", 0, 1, "design days"),
    ],
)
def test_what_bears_on_the_meaning_counts_or_is_pointed_out(tmp_path, text, days, kwh, warning):
    outcome = follow(tmp_path, text, days=(days, days + 1))
    assert outcome.kwh == approx(kwh, abs=0.01 * (kwh == 0))
    assert warning in outcome.warnings[0] if warning else outcome.warnings == []


def test_stated_years_count_unless_they_are_those_of_a_typical_year(tmp_path):
    assert follow(tmp_path, "time,P\n2019-01-01,1000\n2020-04-01,0\n", (0, 500), "1 d").kwh == approx((365 + 90) * 24)
    days = pd.date_range("2001-01-01", periods=365)
    typical = "time,P\n" + "".join(f"{1990 + day.month}-{day:%m-%d},{1000 * (day.month == 3)}\n" for day in days)
    assert follow(tmp_path, typical, (0, 365), "1 d").kwh == approx(31 * 24)


STATES = "entity_id,state,last_changed\n" + "".join(
    f"sensor.{name},{state},2025-01-01T0{hour}:00:00.000Z\n"
    for name, state, hour in [("p", 1000, 0), ("p", "unavailable", 1), ("p", 0, 2), ("q", "on", 0), ("q", "off", 3)]
)


def test_home_assistant_has_an_entity_for_a_column(tmp_path):
    power = follow(tmp_path, STATES, column="sensor.p")
    assert power.kwh == approx(2) and "line 3" in power.warnings[0] and "unavailable" in power.warnings[0]
    assert follow(tmp_path, STATES.split("sensor.q")[0], column="state").kwh == approx(2)
    assert follow(tmp_path, STATES, column="sensor.q", unit="kW").kwh == approx(3)
    assert 'no entity "sensor.r"' in follow(tmp_path, STATES, column="sensor.r").said


@pytest.mark.parametrize(
    ("text", "message", "keys", "kwh"),
    [
        (
            "time\tP\n0\t1,500\n3600\t700\n7200\t0\n",
            'set format = "decimal comma" or',
            {"format": "decimal point"},
            2.2,
        ),
        ("time;P\n0;1.500\n3600;700\n7200;0\n", "is ambiguous", {"format": "decimal comma"}, 2.2),
        ("time,P\n01/01/2023,1000\n02/01/2023,0\n", 'set format = "dd/mm" or "mm/dd"', {"format": "dd/mm"}, 24),
        ("date,time,P\n2023-01-01,0,1000\n2023-01-01,7200,0\n", 'set format = "s"', {"format": "s"}, 2),
        ("#1\ndouble t(3,2)\n0 1000\n3600 1000\n3600 0\n", "may be named by its number", {"column": "2"}, 1),
        (STATES, "several entities", {"column": "sensor.p"}, 2),
    ],
)
def test_a_refusal_names_the_setting_that_settles_it(tmp_path, text, message, keys, kwh):
    assert message in follow(tmp_path, text, column="state" if text is STATES else "P").said
    assert follow(tmp_path, text, **keys).kwh == approx(kwh)


def test_a_time_of_day_beyond_the_header_is_refused(tmp_path):
    said = follow(tmp_path, "P,date\n5,2024-01-01,06:00\n7,2024-01-01,07:00\n", column="P").said
    assert "line 2" in said and "more fields" in said


def test_a_zone_other_than_the_weathers_is_pointed_out_and_converted(tmp_path):
    saved(tmp_path, "time,P\n2023-01-01T00:00Z,0\n2023-01-01T02:00Z,7\n")
    system = 'stop = "150 min"\nweather.type = "Weather"\nvalues.p = {{ file = "given.csv", column = "P"{} }}'
    as_written, converted = (run_text(tmp_path, system.format(more)) for more in ["", ", timeZone = 1"])
    assert "in UTC+0 and the weather's in UTC+1; set timeZone = 1" in as_written.warnings[0]
    assert (as_written.final["values.p"], converted.final["values.p"], converted.warnings) == (7, 0, [])


def test_a_flow_by_volume_has_the_density_of_the_blocks_fluid(tmp_path):
    saved(tmp_path, "time,V [m3/h]\n0,0.72\n")
    flows = """charge.m_flow = "720 L/h"\ndischarge.m_flow = { file = "given.csv", column = "V" }
        charge2 = { m_flow = "720 L/h", kind = 3 }"""
    final = run_text(tmp_path, f'stop = 60\n[tank]\ntype = "Tank"\n{flows}\nrho = 1100').final
    assert [final[f"tank.{port}.m_flow_out"] for port in ["charge", "discharge", "charge2"]] == approx(
        [0.22, 0.22, 0.2]
    )


def test_pack_carries_a_workbook_as_text(tmp_path):
    follow(tmp_path, FORMS["a workbook"])
    heatblocks("pack", "system.toml", cwd=tmp_path)
    column = zipfile.ZipFile(
        zipfile.ZipFile(tmp_path / "system.ssp").extract("resources/02_tank_wall_Q_flow.fmu", tmp_path)
    )
    assert b"2023-01-02 06:00:00.000\t0" in column.read("resources/given.csv.txt")


def test_describe_says_what_a_table_holds(tmp_path):
    file = saved(tmp_path, "time [h],P [kW],T [degC]\n0,2,10\n1,4,30\n2,0,0\n")
    held = '"P [kW]" from 0 to 4 kW, 6 kWh in all; "T [degC]" from 0 to 30 degC, mean 20'
    assert heatblocks("describe", file).stdout == f"{file}: table, 3 rows from 0 s to 2 h, every 1 h; {held}\n"
    assert "cannot be read" in heatblocks("describe", tmp_path / "none.csv", check=False).stderr


@pytest.mark.parametrize(
    ("title", "encoding"), [("Бойлер", "cp1251"), ("太阳能", "gbk"), ("온수", "cp949"), ("Ciepło", "cp1250")]
)
def test_a_title_in_another_code_page_is_pointed_out(tmp_path, title, encoding):
    system = 'stop = 60\ntitle = "{}"\ntank.type = "Tank"'
    assert "line 2: the file is not UTF-8" in run_text(tmp_path, system.format(title).encode(encoding)).warnings[0]
    assert run_text(tmp_path, system.format("Größe à 2 m³").encode("cp1252")).warnings == []


@pytest.mark.parametrize(("lines", "message"), [(40_000_001, "the limit is 40 million"), (9_000_000, "takes about")])
def test_a_table_too_large_for_the_memory_is_refused(tmp_path, lines, message):
    def within_a_gigabyte():
        resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))

    command = [program(), "describe", saved(tmp_path, b"\n" * lines)]
    result = subprocess.run(command, capture_output=True, text=True, preexec_fn=within_a_gigabyte)
    assert result.returncode == 1 and "does not fit into memory" in result.stderr and message in result.stderr
