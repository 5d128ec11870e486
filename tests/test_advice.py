"""Systems that run, but are seldom what was meant, get a warning."""

import pandas as pd
import pytest

from validation.product import examples, heatblocks, run

SOUND = """stop = "1 h"
connections = [
    "weather.sun -> roof.sun",
    "weather.T_air -> roof.T_amb",
    "tank.T_mean -> thermostat.T_store",
    "thermostat.m_flow -> pump.sink -> tank.charge -> pump.sink",
    "taps.fluid -> tank.discharge -> taps.fluid",
    "tank.wall <-> wall.store",
]
weather.type = "Weather"
roof.type = "Collector"
taps = { type = "HotWaterLoad", profile = 3 }
thermostat = { type = "Controller", mode = 2 }
pump = { type = "HeatPump", source.m_flow = 0.4 }
tank = { type = "Tank", U_top = 0, U_side = 0, U_bottom = 0 }
wall = { type = "Wall" }
"""


def of_the_file(summary):
    """A heavy backup is a finding of the run, and no slip."""
    return [each for each in summary["warnings"] if "its backup gives" not in each]


def warnings(tmp_path, text):
    (tmp_path / "system.toml").write_text(text)
    return of_the_file(run(tmp_path / "system.toml"))


def test_sound_systems_get_none(tmp_path):
    assert warnings(tmp_path, SOUND) == []
    for example in examples():
        assert of_the_file(run(example, {}, "--start", "0", "--stop", "2 h")) == []


@pytest.mark.parametrize(
    ("old", "new", "warning"),
    [
        ('"weather.sun -> roof.sun",', "", "roof: sun.DNI is neither connected nor set"),
        ('"weather.T_air -> roof.T_amb",', "", "roof: T_amb is neither"),
        ('"taps.fluid -> tank.discharge -> taps.fluid",', "", "taps: fluid.T_in is neither"),
        ('"tank.T_mean -> thermostat.T_store",', "", "thermostat: T_store is neither"),
        (", mode = 2", ", T_cold = 300", "thermostat: T_hot is neither"),
        (", source.m_flow = 0.4", "", "pump: source.m_flow is neither"),
        ('"tank.wall <-> wall.store",', "", "wall: store.T is neither"),
        (", U_top = 0", "", "tank: loses heat twice"),
        ('"Tank", U_top = 0, U_side = 0, U_bottom = 0', '"PcmStore"', "tank: loses heat twice"),
        ("U_side = 0, U_bottom = 0 }\nwall = {", "U_bottom = 0 }\nwall = { shape = 2,", "tank: loses heat twice"),
        ('"Wall"', '"Wall", area = 3', "wall: area has no effect while shape = 4"),
        ('"Tank"', '"Tank", charge.UA = 900', "tank: charge.UA has no effect while charge.kind = 1"),
        ('"Tank"', '"Tank", volume = 2', "tank: holds 2.00 m3, and the dimensions of wall enclose 0.300 m3"),
        ('"Tank"', '"Tank", volume = 300', "tank: volume = 300 m3 makes a flat pool"),
        ('"Tank"', '"Tank", T_amb = 280', "tank: T_amb does not reach wall"),
        ('"Wall"', '"Wall", layer = [{ thickness = 0.06 }]', "wall: layer[2] keeps its default"),
        ("profile = 3", "profile = 3, dailyVolume = 0.4", "taps: dailyVolume has no effect while profile = 3"),
        ('"HeatPump"', '"HeatPump", T_set = 330', "pump: T_set has no effect while control = 1"),
        ('"1 h"', '"1 h"\nstep = "30 min"', "thermostat: switches only between steps"),
        ("mode = 2", "mode = 2, nightCooling = 2", "thermostat: nightCooling has no effect while mode = 2"),
        ("mode = 2", "mode = 2, T_cooled = 330", "thermostat: T_cooled has no effect while mode = 2"),
        ("weather.type", 'soil = { type = "Ground", T_amb = 280 }\nweather.type', "soil: store.T is neither"),
        ('"1 h"', "7", "the run lasts 7 s"),
    ],
)
def test_a_slip_is_pointed_out(tmp_path, old, new, warning):
    assert warnings(tmp_path, SOUND.replace(old, new))[0].startswith(warning)


def test_a_record_that_ends_before_the_run_is_pointed_out(tmp_path):
    (tmp_path / "room.csv").write_text("minute,air\n" + "".join(f"{minute},290\n" for minute in range(30)))
    system = SOUND.replace('"Wall"', '"Wall", T_amb = { file = "room.csv", column = "air" }')
    assert "at 1860 s: the file does not cover this time" in warnings(tmp_path, system)[0]


def test_a_week_that_does_not_repeat_is_pointed_out(tmp_path):
    (tmp_path / "room.csv").write_text("day,time,air\nMon,07:00,290\nFri,17:00,285\n")
    system = 'stop = "8 d"\ntank = { type = "Tank", T_amb = { file = "room.csv", column = "air" } }'
    assert 'set repeat = "7 d"' in warnings(tmp_path, system)[0]


def test_describe_and_scop_check_a_system_and_say_what_its_files_hold(tmp_path):
    (tmp_path / "taps.csv").write_text("time,volume [L]\n07:00,60\n19:00,40\n")
    (tmp_path / "system.toml").write_text(SOUND.replace("profile = 3", 'file = "taps.csv", profile = 3'))
    described, rated = (heatblocks(command, tmp_path / "system.toml") for command in ("describe", "scop"))
    assert "from 0 s to 1 h in steps of 1 min" in described.stdout and "HotWaterLoad" in described.stdout
    for said in (described.stderr, rated.stderr):
        assert "100 L, repeated every 1 d" in said and "profile has no effect" in said


@pytest.mark.parametrize(
    ("arguments", "warning"),
    [
        (["Tank", "--set=volume=300"], "Tank: volume = 300 m3 makes a flat pool"),
        (["Wall", "--set=layer[3].thickness=50 mm"], "Wall: layer[3].thickness has no effect while nLayers = 2"),
        (["Wall", "--set=layer[1].thickness=60 mm"], "Wall: layer[2] keeps its default"),
        (["Wall", "--set=layer[1].thickness=60 mm", "--set=nLayers=2"], None),
        (["--with=outer,zones", "--set=lid.R=2", "--set=Ground.volume=9", "--set=Controller.mode=2"], None),
    ],
)
def test_export_warns_of_what_no_host_can_mend(tmp_path, arguments, warning):
    said = heatblocks("export", *arguments, cwd=tmp_path).stderr
    assert said.startswith(f"warning: {warning}") if warning else said == ""


def test_a_swapped_block_drops_the_settings_that_it_has_no_use_for():
    summary = run("solar-dhw", {"tank.type": "PcmStore"}, "--stop", "1 h")
    assert of_the_file(summary) == [
        "tank: a PcmStore has no use for volume, height, U_top, U_side, U_bottom, discharge.diameter"
    ]


@pytest.mark.parametrize("axis", ["200,300,400 L", "200..400:100 L", "200 L..0.4 m3:100 L", "0.2..0.4:0.1"])
def test_a_lone_unit_counts_for_every_number_of_an_axis(tmp_path, axis):
    heatblocks("sweep", "solar-dhw", "--stop", "1 h", "--vary", f"tank.volume={axis}", "--out", tmp_path)
    assert list(pd.read_csv(tmp_path / "sweep.csv")["tank.volume"]) == [0.2, 0.3, 0.4]
