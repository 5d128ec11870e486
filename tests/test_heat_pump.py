"""HeatPump's tables, timers and cooling."""

import json
import math

import pytest
from pytest import approx

from validation.heat_pump import full_load
from validation.product import CELSIUS, DAY, Block, export, heatblocks, run

FLOWING = {"source.m_flow": 0.4, "sink.m_flow": 0.3}
# Source, sink, kW and COP. There is no row at -7 and 55.
ROWS = [(-7, 35, 6.3, 2.8), (2, 35, 8, 3.2), (7, 35, 9.4, 4), (2, 55, 7.5, 2.5), (7, 55, 8.8, 2.75)]


def long(header, row):
    return "\n".join([header, *(row(source, sink, heat, cop) for source, sink, heat, cop in ROWS)])


FORMS = {
    "plain": long("T_source,T_sink,Q,COP", lambda a, w, q, c: f"{a},{w},{1e3 * q},{c}"),
    "power, with other columns": long(
        "model,source,T_source_C,T_sink_C,Q_W,P_W", lambda a, w, q, c: f"Acme A08,air,{a},{w},{1e3 * q},{1e3 * q / c}"
    ),
    "kelvin, in another order": long(
        "Q [kW],COP [-],T_sink [K],T_source [K]", lambda a, w, q, c: f"{q},{c},{w + CELSIUS},{a + CELSIUS}"
    ),
    "German": long(
        "Wärmepumpe 250-A;;;\nAußentemperatur;Vorlauftemperatur;Heizleistung;COP\n°C;°C;kW;",
        lambda a, w, q, c: f"{a};{w};{q};{c}".replace(".", ","),
    ),
    "Fahrenheit": long(
        "Outdoor temp (°F)\tLeaving water (°F)\tCapacity (kW)\tPower input (kW)",
        lambda a, w, q, c: f"{32 + 1.8 * a}\t{32 + 1.8 * w}\t{q}\t{q / c}",
    ),
    "codes": long("Point,Heat output,COP", lambda a, w, q, c: f"A{a}/W{w},{q} kW,{c}"),
    "pandas": long(",T_source,T_sink,Q (kW),COP", lambda a, w, q, c: f"{a + w},{a},{w},{q},{c}"),
    "grids": "Q (kW)\n,-7,2,7\n35,6.3,8,9.4\n55,,7.5,8.8\n\nCOP\n,-7,2,7\n35,2.8,3.2,4\n55,,2.5,2.75",
    "grids, turned and named in the corner": (
        "Q [kW] T_source\\T_sink;35;55\n-7;6,3;-\n2;8;7,5\n7;9,4;8,8\nCOP;35;55\n-7;2,8;-\n2;3,2;2,5\n7;4;2,75"
    ),
    "grids with exponents": "Q [W]\n,-7E+00,2E+00,7\n3.5E+01,6.3E+03,8000,9400\n55,,7500,8800\n"
    "COP\n,-7E+00,2E+00,7\n35,2.8,3.2,4\n55,,2.5,2.75",
    "codes last": long("COP,Q [kW],Point", lambda source, sink, heat, cop: f"{cop},{heat},A{source}/W{sink}"),
    "grids with zeros": "Q [W]\n0 -7 2 7\n35 6300 8000 9400\n55 0 7500 8800\n"
    "COP\n0 -7 2 7\n35 2.8 3.2 4\n55 0 2.5 2.75",
    "merged headings": ",W35,,W55,\nT_source,Q (kW),COP,Q (kW),COP\n-7,6.3,2.8,,\n2,8,3.2,7.5,2.5\n7,9.4,4,8.8,2.75",
    "wide": "Air temperature,Q_35 [kW],COP_35,Q_55 [kW],COP_55\n-7,6.3,2.8,n/a,n/a\n2,8,3.2,7.5,2.5\n7,9.4,4,8.8,2.75",
    "quantities down the side": "Flow temperature,,-7,2,7\n35,Q (kW),6.3,8,9.4\n,COP,2.8,3.2,4\n"
    "55,Q (kW),,7.5,8.8\n,COP,,2.5,2.75",
    "a table for each sink": "W35\nT_source,Q (kW),COP\n-7,6.3,2.8\n2,8,3.2\n7,9.4,4\n"
    "W55\nT_source,Q (kW),COP\n2,7.5,2.5\n7,8.8,2.75",
}


def from_table(tmp_path, text, settings=None):
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    return Block("HeatPump", {"file": str(tmp_path / "table.csv"), "source.kind": 2, **(settings or {})})


@pytest.mark.parametrize("form", FORMS)
def test_a_table_is_met_in_each_of_its_forms(tmp_path, form):
    pump = from_table(tmp_path, FORMS[form])
    for source, sink, heat, cop in ROWS:
        assert full_load(pump, source + CELSIUS, sink + CELSIUS) == approx((1e3 * heat, cop), rel=1e-5)
    assert pump.log == []


@pytest.mark.parametrize("cell", ["(7)", "7-", "30/35", "n/a", "#DIV/0!", ""])
def test_a_grids_temperature_that_is_not_one_number_is_refused(tmp_path, cell):
    for old, new in [(",-7,2", f",{cell},2"), ("\n55,", f"\n{cell},")][: 1 + any(map(str.isdigit, cell[:2]))]:
        (tmp_path / "table.csv").write_text(FORMS["grids"].replace(old, new, 1))
        refusal = heatblocks("export", "HeatPump", "--set", "file=table.csv", cwd=tmp_path, check=False).stderr
        assert "is not one" in refusal and "line" in refusal


def test_small_numbers_with_no_unit_are_kilowatts_with_a_warning(tmp_path):
    pump = from_table(tmp_path, long("T_source,T_sink,Q,COP", lambda *row: ",".join(map(str, row))))
    assert full_load(pump, 280.15, 308.15)[0] == approx(9400, rel=1e-5) and "taken as kW" in pump.log[0]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("7,45,9000,9.5", "line 7: the COP of 9.50 at source 7.0 degC and sink 45.0 degC is above"),
        ("2,35,8000,3.5", "line 7: this and line 3 disagree"),
        ("7,45,9000,0.3", "line 7: the COP of 0.300"),
        ("7,45,lots,3", 'line 7: "lots" is not a number'),
        ("x,45,9000,3", "line 7: there is no T_source"),
        ("7,45,9000,3,4", "line 7: the row has more fields"),
    ],
)
def test_a_bad_row_is_named(tmp_path, row, cause):
    (tmp_path / "table.csv").write_text(f"{FORMS['plain']}\n{row}\n")
    assert cause in heatblocks("export", "HeatPump", "--set", "file=table.csv", cwd=tmp_path, check=False).stderr


def test_a_table_travels_inside_the_fmu(tmp_path):
    (tmp_path / "table.csv").write_text(FORMS["grids"])
    fmu = export("HeatPump", {"file": str(tmp_path / "table.csv")})
    (tmp_path / "table.csv").unlink()
    assert full_load(Block(fmu), 275.15, 328.15) == approx((7500, 2.5), rel=1e-5)


def test_outside_its_rows_a_table_stays_physical(tmp_path):
    pump = from_table(tmp_path, FORMS["plain"], {"T_source_min": 200, "T_source_max": 400, "T_sink_max": 420})
    for source in range(230, 330, 5):
        heats, cops = zip(
            *(full_load(pump, source, sink) for sink in range(source + 25, 370, 5) if sink > 280), strict=True
        )
        assert min(heats) > 1500 and max(heats) < 25_000
        assert all(1 <= hotter <= cooler * (1 + 1e-9) < 10 for cooler, hotter in zip(cops, cops[1:], strict=False))


def test_a_large_table_with_speeds_is_met_at_each_speed_and_cycles_under_the_lowest(tmp_path):
    def row(source, sink, speed):
        return 100 * speed * math.exp(0.03 * source), (0.55 - speed / 900) * (sink + CELSIUS) / (sink - source + 10)

    places = [(source, sink) for source in range(-20, 16) for sink in range(30, 61, 2)]
    # The envelope forbids the highest speed in mild weather.
    rows = [(*place, speed) for place in places for speed in (30, 60, 90) if place[0] < 10 or speed < 90]
    text = "\n".join(",".join(map(str, (*each, *row(*each)))) for each in rows)
    pump = from_table(tmp_path, "T_source,T_sink,speed [Hz],Q,COP\n" + text)
    for source, sink, speed in rows[::37]:
        pump.set({"u": speed / (90 if source < 10 else 60)})
        assert full_load(pump, source + CELSIUS, sink + CELSIUS) == approx(row(source, sink, speed), rel=1e-4)
    pump.set({"u": 1 / 6})
    full_load(pump, CELSIUS, CELSIUS + 40)
    heat, cop = row(0, 40, 30)
    assert [pump.step(DAY)["sink.Q_flow"], pump["COP"], pump["starts"]] == approx([-heat / 2, cop, 72], rel=1e-4)


def test_a_certificates_mild_points_do_not_limit_the_capacity(tmp_path):
    text = "T_source,T_sink,Q,COP\n-7,34,8000,3\n2,30,5000,4.5\n7,27,3200,6\n12,24,3000,7.5"
    stated, certified = (full_load(from_table(tmp_path, text, {"pointKind": kind}), 280.15, 300.15) for kind in (2, 3))
    assert stated == approx((3200, 6), rel=1e-5)
    assert certified == approx((8000 * math.exp(0.03 * 14 + 0.004 * 7), 6), rel=1e-5)


def test_the_heat_lags_after_a_start_and_the_power_does_not():
    steady = Block("HeatPump", FLOWING).step(1)
    pump = Block("HeatPump", {**FLOWING, "tau": 50, "P_aux": 80, "P_standby": 12}).step(100)
    assert pump["sink.Q_flow"] == approx(steady["sink.Q_flow"] * (1 - 0.5 * (1 - math.exp(-2))))
    assert pump["P_el"] == approx(steady["P_el"] + 80)
    assert [pump.step(100, {"u": 0})["P_el"], pump["Q_loss"], pump["sink.Q_flow"]] == [12, 12, 0]


def test_it_runs_on_and_waits_for_its_least_times_but_stops_with_no_flow():
    pump = Block("HeatPump", {**FLOWING, "u_min": 1, "t_run_min": 300, "t_rest_min": 200}).step(100)
    full = pump["sink.Q_flow"]
    assert [pump.step(100, {"u": 0})["sink.Q_flow"], pump["status"]] == approx([full, 12])
    assert [pump.step(200)["sink.Q_flow"], pump["status"]] == approx([full / 2, 1])
    assert [pump.step(50, {"u": 1})["sink.Q_flow"], pump["status"], pump["starts"]] == [0, 13, 1]
    assert [pump.step(100)["sink.Q_flow"], pump["status"], pump["starts"]] == approx([full / 2, 0, 2])
    assert [pump.step(10, {"source.m_flow": 0})["P_el"], pump["status"]] == [0, 2]


@pytest.mark.parametrize(
    ("settings", "output", "asked"),
    [
        ({"control": 2, "T_set": 304}, "sink.T_out", 304),
        ({"control": 4, "T_set": 272.65}, "source.T_out", 272.65),
        ({"control": 3, "P_set": 200, "P_aux": 50, "tau": 0}, "P_el", 200),
    ],
)
def test_cycling_gives_what_each_control_asks_in_the_mean(settings, output, asked):
    pump = Block("HeatPump", {**FLOWING, "u_min": 0.5, "t_run_min": 400, "tau": 30, **settings}).step(1000 * DAY)
    assert pump[output] == approx(asked, abs=5e-3) and pump["starts"] > 30_000


def test_a_chiller_holds_its_source_outlet_and_reports_an_eer(tmp_path):
    settings = {"control": 4, "T_set": 280.15, "source.T_in": 282.15, **FLOWING}
    pump = Block("HeatPump", settings).step(1)
    assert [pump["source.T_out"], pump["EER"]] == approx([280.15, 2 * 0.4 * 4186 / pump["P_el"]])
    lines = "\n".join(f"{name} = {value}" for name, value in settings.items())
    (tmp_path / "s.toml").write_text(f'format = 1\nstop = "1 h"\n[chiller]\ntype = "HeatPump"\n{lines}')
    assert run(tmp_path / "s.toml")["figures"]["seasonal_eer"] == approx(pump["EER"])


def test_reversed_it_meets_its_own_rating_and_limit():
    rated = {"source.T_in": 308.15, "source.m_flow": 1, "sink.T_in": 285.15, "sink.m_flow": 1000 / 4186, "cooling": 1}
    pump = Block(export("HeatPump", {}, "--with", "cooling"), rated).step(1)
    assert [pump["sink.T_out"], pump["EER"], pump["source.Q_flow"]] == approx([280.15, 3, -5000 * 4 / 3])
    assert [pump.step(1, {"sink.m_flow": 0.01})["sink.T_out"], pump["status"]] == approx([278.15, 8])
    assert pump.step(1, {"cooling": 0})["sink.Q_flow"] < 0 == pump["Q_cooling"]


def test_a_reversing_unit_has_a_cop_and_an_eer_of_their_own(tmp_path):
    """Each half of the day is at one of the default ratings."""
    (tmp_path / "s.toml").write_text("""
        format = 1
        stop = "1 d"
        [hp]
        type = "HeatPump"
        cooling = "= hour >= 12"
        source = { m_flow = 1, T_in = "= if(hour >= 12, 35 degC, 0 degC)" }
        sink = { cp = 1000, m_flow = 1, T_in = "= if(hour >= 12, 12 degC, 29 degC)" }
    """)
    figures = run(tmp_path / "s.toml")["figures"]
    keys = ["seasonal_cop", "seasonal_eer", "heat_pump_heat", "cooling", "system_performance_factor"]
    assert [figures[key] for key in keys] == approx([4.5, 3, 6000 * DAY / 2, 5000 * DAY / 2, 11 / (6 / 4.5 + 5 / 3)])


def test_the_seasonal_cop_of_a_unit_with_one_cop_is_that_less_its_stand_by(tmp_path):
    rows = "\n".join(f"0,{sink},8000,3" for sink in (24, 27, 30, 34, 35, 36, 42, 52, 55))
    (tmp_path / "t.csv").write_text("T_source,T_sink,Q,COP\n" + rows)
    flags = ["--set=file=t.csv", "--set=partLoadLoss=0", "--set=P_standby=20", "--design=8 kW"]
    label = json.loads(heatblocks("scop", *flags, "--json", cwd=tmp_path).stdout)["HeatPump"]["medium"]
    expected = 8000 * 2066 / (8000 * 2066 / 3 + 20 * 3851)
    assert [label["SCOP_on"], label["SCOP"], label["eta_s"]] == approx([3, expected, expected / 2.5 - 0.08])
    assert "heatpump, by EN 14825" in heatblocks("scop", "heat-pump-house").stdout
    assert "has no HeatPump" in heatblocks("scop", "solar-dhw", check=False).stderr
