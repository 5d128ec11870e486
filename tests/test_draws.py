"""Hot-water draws as loggers, generators and people write them. The right volumes are sums of the rows, by hand."""

import datetime as dt
import zipfile

import pytest
from pytest import approx

from validation.files import load, run_text, saved, workbook
from validation.product import DAY, HOUR, KWH, YEAR, Block, export, heatblocks

PER_LITRE = 4186 * 35
GALLON = 3.785411784


def taps(tmp_path, table, **settings):
    block = load(tmp_path, table, "HotWaterLoad", **settings)
    block.api.exitInitializationMode()
    return block


def minutes(flows, stamp="2023-01-01 06:{:02}"):
    return "".join(f"{stamp.format(minute)},{flow}\n" for minute, flow in enumerate(flows))


# Each draws 30 L from 06:00 to 06:05, and 20 L from 18:30 to 18:40.
ONE_DAY = {
    "duration": "minute,duration [min],flow [L/min]\n360,5,6\n1110,10,2\n",
    "duration with colons": "Start;Duration;Flow (l/h)\n06:00;00:05:00;360\n18:30;00:10:00;120\n",
    "duration in mm:ss": "start,duration [mm:ss],volume [L]\n6:00 AM,05:00,30\n6:30 PM,10:00,20\n",
    "out of order": "start_min,duration_s,flow_lpm\n1110,600,2\n360,300,6\n",
    "end": "start,end,flow [L/min]\n06:00,06:05,6\n18:30,18:40,2\n",
    "end as a date": "start,end,litres\n2023-01-01 06:00,2023-01-01 06:05,30\n2023-01-01 18:30,2023-01-01 18:40,20\n",
    "end as a number": "start [min],end,flow [kg/s]\n360,365,0.1\n1110,1120,0.03333333333333\n",
    "volume": "start [h],volume [L],flow [L/min]\n6,30,6\n18.5,20,2\n",
    "volume and a row of zeros": "time [h],volume [L],flow [L/min]\n0,0,0\n6,30,6\n18.5,20,2\n",
    "two taps at once": "minute,duration [min],flow [L/min]\n360,5,4\n360,5,2\n1110,10,2\n",
    "gallons": f"time,flow [gal/min]\n21600,{6 / GALLON}\n21900,0\n66600,{2 / GALLON}\n67200,0\n",
    "spreadsheet dates": "time,flow [L/min]\n"
    + "".join(f"{44927 + minute / 1440:.7f},{flow}\n" for minute, flow in [(360, 6), (365, 0), (1110, 2), (1120, 0)]),
    "Unix time": "time,flow [L/min]\n1672552800,6\n1672553100,0\n1672597800,2\n1672598400,0\n",
    "litres a row": "Step;Time;Sum [L]\n"
    + "".join(
        f"{n};01.01.2023 {n // 12:02}:{n % 12 * 5:02};{ {72: 30, 222: 10, 223: 10}.get(n, 0) },0\n" for n in range(288)
    ),
    "a meter": "time,meter [m3]\n06:00,812.400\n06:05,812.430\n18:30,812.430\n18:40,812.450\n",
    "any name with a unit": "Uhrzeit;Warmwasser [l/h];T [°C]\n06:00;360;45\n06:05;0;45\n18:30;120;45\n18:40;0;45\n",
    "a row of units": "time,flow\nmin,L/min\n360,6\n365,0\n1110,2\n1120,0\n",
}


@pytest.mark.parametrize("form", ONE_DAY)
def test_forms_of_one_day(tmp_path, form):
    block = taps(tmp_path, ONE_DAY[form])
    litres = [block.step(300)["m_flow_tap"] * 300 for _ in range(576)]
    assert litres == approx([{72: 30, 222: 10, 223: 10}.get(step % 288, 0) for step in range(576)], abs=1e-6)
    assert block.log == []


@pytest.mark.parametrize(
    ("table", "days", "litres", "warning"),
    [
        ("minute,flow [L/min]\n0,0\n400,5\n401,7\n1200,3\n", 1, 15, "line 4: a gap follows this row"),
        ("minute,flow [L/min]\n400,5\n1200,3\n1201,0\n", 1, 4003, "line 2: this flow holds for over an hour"),
        ("time,flow [L/min]\n" + minutes([0, 0, 5, 5]) + minutes([0] * 3, "2023-01-01 15:{:02}"), 1, 10, "a gap"),
        ("time,flow [L/min]\n" + minutes([-0.003, 4, 0]), 1, 4, "a meter's noise"),
        ("time,flow [L/min]\n" + minutes([4, -9999, 4, "", 0]), 1, 8, "line 3: " + '"flow [L/min]" is missing'),
        ("time,flow [L/min],tank [L]\n06:00,5,300\n06:01,0,300\n", 1, 5, 'the column "tank [L]" is not used'),
        ("time,flow [L/min],volume meter [L]\n06:00,5,70\n06:01,0,76\n", 1, 5, "only the second is used"),
        (
            "time,flow [L/min]\n1/1/2019 23:58,5\n1/1/2019 23:59,0\n1/2/2019 0:00,0\n1/2/2019 0:01,0\n",
            1,
            5,
            "span 4 min",
        ),
        ("minute,duration [min],flow [L/min],volume [L]\n60,5,6,40\n", 1, 40, "the volume counts"),
        ("time,volume [L]\n06:00,10\n06:01,25\n06:02,25\n", 1, 60, "if a meter counts them up"),
        ("    0\n" * 20 + "   70\n  110\n    0\n    0\n", 1, 180, "24 rows are taken for 1 d in steps of 1 h"),
        ("time,flow [L/min],timezone\n2023-01-01 06:00,5,Europe/Oslo\n2023-01-01 06:01,0,\n", 1, 5, "is not used"),
    ],
)
def test_a_doubtful_table_is_read_with_a_warning(tmp_path, table, days, litres, warning):
    block = taps(tmp_path, table)
    assert block.step(days * DAY)["E_demand"] / PER_LITRE == approx(litres)
    assert warning in "".join(block.log)


def test_a_log_from_noon_to_noon_is_one_day(tmp_path):
    rows = [("01 12:00", 0), ("01 20:00", 6), ("01 20:05", 0), ("02 06:00", 4), ("02 06:05", 0), ("02 12:00", 0)]
    block = taps(tmp_path, "time,flow [L/min]\n" + "".join(f"2023-03-{time},{flow}\n" for time, flow in rows))
    assert [block.step(DAY / 2)["m_flow_tap"] * DAY / 2 for _ in range(6)] == approx([20, 30] * 3)


@pytest.mark.parametrize("step", [15, 60])
def test_a_dhwcalc_year_has_its_step_from_its_rows(tmp_path, step):
    block = taps(tmp_path, ("     0\n" * 7 + "   120\n" + "     0\n" * (1440 // step - 8)) * 365)
    assert block.step(step * 60, count=8)["m_flow_tap"] == approx(120 / HOUR)
    assert block.step(YEAR - 8 * step * 60)["E_demand"] / PER_LITRE == approx(365 * 2 * step) and block.log == []


def test_hours_from_1_to_24_name_their_ends(tmp_path):
    block = taps(tmp_path, "hour,flow [L/h]\n" + "".join(f"{hour},{hour}\n" for hour in range(1, 25)))
    assert [block.step(HOUR)["m_flow_tap"] * HOUR for _ in range(26)] == approx([*range(1, 25), 1, 2])


def test_a_demand_may_be_heat(tmp_path):
    for table in ["hour,energy [kWh]\n7,2\n19,1\n", "time [h],demand [kW]\n0,0\n7,2\n8.5,0\n"]:
        assert taps(tmp_path, table).step(DAY)["E_demand"] == approx(3 * KWH)


HOME_ASSISTANT = "entity_id,state,last_changed\n" + "".join(
    f"sensor.{name},{flow},2024-01-01T06:0{minute}:00.000Z\n"
    for name, flow, minute in [("cold", 9, 0), ("cold", 0, 9), ("hot", 5, 0), ("hot", 0, 2)]
)


@pytest.mark.parametrize(
    ("table", "message", "settings", "litres"),
    [
        ("time,flow [pints]\n0,5\n60,0\n", 'the unit "pints"', {"unit": "L/min"}, 5),
        ("minutes,draw\n10,2\n11,1\n", "by the setting unit", {"unit": "gal"}, 3 * GALLON),
        ("time,hot [L/min],cold [L/min]\n0,5,9\n60,0,0\n", "set column", {"column": "hot"}, 5),
        ("time,flow [L/min]\n06:00,5\n07:20,3\n19:00,4\n", "set rowLength", {"rowLength": 120}, 24),
        ("   60\n" * 7, "set rowLength", {"rowLength": HOUR}, 420),
        ("time,flow [L/min]\n1/2/2023 6:00,5\n1/2/2023 6:01,0\n", 'set format = "dd/mm"', {"format": "dd/mm"}, 5),
        ("time\tvolume [L]\n6:00\t1,250\n9:00\t950\n", '"decimal point"', {"format": "decimal point"}, 2200),
        (HOME_ASSISTANT, "needs a unit", {"column": "sensor.hot", "unit": "L/min"}, 10),
    ],
)
def test_a_refusal_names_the_setting_that_settles_it(tmp_path, refusal, table, message, settings, litres):
    refused = load(tmp_path, table, "HotWaterLoad")
    assert message in refusal(refused, refused.api.exitInitializationMode)
    assert taps(tmp_path, table, **settings).step(DAY)["E_demand"] / PER_LITRE == approx(litres)


def test_an_fmu_carries_a_workbook_as_text(tmp_path, refusal):
    rows = [["Taps"], [], [None, "Start", "Volume [L]", "Flow [L/min]"], [None, dt.time(6, 30), 42.5, 6]]
    book = workbook({"Notes": [["Measured in May"]], "Draws": rows})
    fmu = export("HotWaterLoad", {"file": str(saved(tmp_path, book, "taps.xlsx"))})
    assert b"42.5" in zipfile.ZipFile(fmu.file).read("resources/taps.xlsx.txt")
    block = Block(fmu)
    assert [block.step(6.5 * HOUR)["E_demand"] / PER_LITRE for _ in range(2)] == approx([0, 42.5])
    unpacked = load(tmp_path, book, "HotWaterLoad")
    assert "the program reads and exports .xlsx" in refusal(unpacked, unpacked.api.exitInitializationMode)


def test_run_and_describe_say_the_same_of_a_file(tmp_path):
    file = saved(tmp_path, "time,flow [L/min]\n" + minutes([0, 4, 4, 0]))
    line = heatblocks("describe", file).stdout
    assert "table, 4 rows from 1 Jan 2023 06:00 to 1 Jan 2023 06:03, every 1 min" in line and "; 8 L," in line
    assert f"load: {line}" in run_text(tmp_path, '[load]\ntype = "HotWaterLoad"\nfile = "given.csv"').said


WORKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri"]


@pytest.mark.parametrize(
    ("table", "weekly"),
    [
        ("day,start,volume [L]\n" + "".join(f"{day},07:00,100\n" for day in WORKDAYS), 500),
        ("day,start,volume [L],flow [L/min]\nTue,07:00,100,5\nMon,07:00,50,5\n", 150),
        ("day,time,flow [L/min]\n" + "".join(f"{day},07:00,10\n{day},07:10,0\n" for day in WORKDAYS), 500),
        ("day,start,volume [L]\nMon,07:00,100\nMon,19:00,50\nTotal,26:00,150\n", 150),
        ("Wochentag;Beginn;Menge [L]\nMo;07:00;100\nDi.;07:00;100\nFreitag;08:00;50\n", 250),
        ("dow,hour,volume [L]\nMonday,7,100\nTuesday,7,100\n", 200),
        ("sky,time,volume [L]\nSun,07:00,100\nRain,19:00,50\n", 7 * 150),
        ("time,volume [L]\n07:00,60\n12:00,20\n19:00,120\n00:30,10\n", 7 * 210),
        ("start,volume [L],flow [L/min]\n07:00,60,6\n19:00,120,6\n00:30,10,6\n", 7 * 190),
        ("time,flow [L/min]\n07:00,6\n07:10,0\n23:55,2\n00:05,0\n", 7 * 80),
        ("time,volume [L]\n07:00,60\n20:00,20\n07:30,100\n20:00,20\n", 3.5 * 200),
        ("time,volume [L]\n10:00,60\n30:00,20\n", 3.5 * 80),
    ],
)
def test_weekdays_make_a_week_and_the_small_hours_no_second_day(tmp_path, table, weekly):
    assert taps(tmp_path, table).step(14 * DAY)["m_flow_tap"] * 7 * DAY == approx(weekly)


def test_days_that_cannot_be_read_are_pointed_out(tmp_path):
    assert '"day" is not used' in " ".join(taps(tmp_path, "day,start,volume [L]\nlundi,07:00,9\nmardi,08:00,5\n").log)


def test_shares_of_a_day_get_the_advice_that_reads_them(tmp_path):
    table = "time,volume (L)\n0.25,60\n0.5,20\n0.8,120\n"
    assert 'set format = "d"' in " ".join(taps(tmp_path, table).log)
    assert taps(tmp_path, table, format="d").step(0.6 * DAY)["m_flow_tap"] * 0.6 * DAY == approx(80)


@pytest.mark.parametrize(
    ("settings", "warning"),
    [
        ('file = "taps.csv"\ndailyVolume = 0.1', "dailyVolume has no effect while file is set"),
        ('file = "taps.csv"\nprofile = 2', "profile has no effect while file is set"),
        ("profile = 2\nshape = [1]", "shape[1] has no effect while profile = 2"),
        ('unit = "L/h"', "unit has no effect while file is not set"),
    ],
)
def test_settings_of_the_other_source_of_draws_are_pointed_out(tmp_path, settings, warning):
    saved(tmp_path, ONE_DAY["duration"], "taps.csv")
    system = f'[taps]\ntype = "HotWaterLoad"\nfluid.T_in = 330\n{settings}'
    assert run_text(tmp_path, system).warnings == [f"taps: {warning}"]
