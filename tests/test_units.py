"""Units in formulas, and flows by volume. The right flows are volume times density."""

import numpy as np
import pandas as pd
import pytest

from validation.files import run_text
from validation.masters import by_fmpy
from validation.product import HOUR, fit, heatblocks, run

approx = pytest.approx
SYSTEM = """stop = "10 min"
[values]
flow = "720 L/h"
logged = { file = "flow.csv", column = "flow" }
share = { file = "flow.csv", column = "share" }
heavy = 1100
half = 0.5
[stat]
type = "Controller"
mode = 2
T_store = 300
[tank]
type = "Tank"
nLayers = 1
U_top = 0
U_side = 0
U_bottom = 0
T_start = "20 degC"
charge.T_in = "60 degC"
"""
FLOW = "tank.charge.m_flow_out"


@pytest.fixture
def system(tmp_path):
    (tmp_path / "flow.csv").write_text("time,flow [L/min],share\n0,12,0.5\n")

    def write(text=""):
        (tmp_path / "system.toml").write_text(SYSTEM + text)
        return tmp_path / "system.toml"

    return write


FLOWS = {
    "if(hour < 6, 720 L/h, 0)": 0.22,
    "flow": 0.22,
    "logged": 0.22,
    "half*flow + logged/2": 0.22,
    "share*logged": 0.11,
    "stat.y*interpolate(hour, 1, flow, 2, 0)": 0.22,
    "tank.volume/25 min": 0.22,
    "1000*flow": 0.2,
    "logged*1000*0.25": 0.05,
    "flow/0.001": 0.2,
    "flow*10^3": 0.2,
    "heavy*logged": 0.22,
    "flow*tank.rho": 0.22,
    "flow*900 kg/m3": 0.18,
    "if(hour < 6, 0.2, 0)": 0.2,
}


@pytest.mark.parametrize("formula", FLOWS)
def test_a_flow_by_volume_meets_the_density_once(system, formula):
    summary = run(system(f'charge.m_flow = "= {formula}"\nrho = "= heavy"'))
    assert summary["final"][FLOW] == approx(FLOWS[formula]) and summary["warnings"] == []


@pytest.mark.parametrize("flow", ['"720 L/h"', '{ file = "flow.csv", column = "flow" }', '"= logged"'])
@pytest.mark.parametrize(("kind", "expected"), [(1, 0.22), (3, 0.2)])
def test_the_density_and_the_coil_may_come_later_and_from_formulas(system, flow, kind, expected):
    file = system(f'charge.m_flow = {flow}\nrho = "= heavy"\ncharge.kind = "= {kind}"')
    assert run(file)["final"][FLOW] == approx(expected)


def test_a_packed_formula_keeps_the_density(system, tmp_path):
    heatblocks("pack", system('charge.m_flow = "= logged"\nrho = 1100'), "--step=10", "--out", tmp_path / "system.ssp")
    heat = 330 * 4186 * 40 * (1 - np.exp(-0.22 * 600 / 330))
    assert by_fmpy(tmp_path / "system.ssp", ["tank.charge.E"]) == approx([heat], rel=0.04)


def test_a_bare_density_of_air_is_kept_at_a_source(system):
    summary = run(system('[pump]\ntype = "HeatPump"\nsink.m_flow = 0.3\nsource.m_flow = "= 1.2*3600 m3/h"'))
    assert summary["final"]["pump.source.m_flow_out"] == approx(1.2) and "density of air" in summary["warnings"][0]


@pytest.mark.parametrize(
    ("path", "formula", "warning"),
    [
        ("half", "hour >= 6 h", '"hour" is a plain number, and "6 h" is in s'),
        ("half", "tank.T_sensor[1] < 30", '"30" is a bare number, which counts in kelvin'),
        ("half", "hysteresis(tank.T_mean, 45, 50)", "counts in kelvin"),
        ("half", "interpolate(tank.T_mean, -10, 1, 15, 0)", "counts in kelvin"),
        ("half", "20 degC + 5 degC", "is a sum of temperatures"),
        ("half", "tank.T_mean - stat.T_store > 5 degC", "is a difference of temperatures"),
        ("half", "tank.P_el + tank.E_el", "is in W, and"),
        ("half", "stat.m_flow > flow", "multiply the flow by volume by a density"),
        ("tank.T_amb", "stat.T_set + 20 degC", 'is a sum of temperatures, and "T_amb" is a temperature'),
        ("tank.T_amb", "if(hour < 6, 20 degC, 15)", "counts in kelvin"),
        ("tank.charge.m_flow", "1 W", 'is in W, and "charge.m_flow" is in kg/s'),
        ("tank.charge.m_flow", "min(flow, 0.1)", "a part with no unit is in m3/s"),
    ],
)
def test_units_that_clash_get_one_warning(system, path, formula, warning):
    (said,) = run(system(), {path: f"= {formula}"})["warnings"]
    assert warning in said


@pytest.mark.parametrize(
    "formula",
    [
        "(tank.T_mean + stat.T_set)/2",
        "0.3*tank.T_mean + (1 - 0.3)*stat.T_set + 5",
        "share*tank.T_mean + (1 - share)*stat.T_set",
        "clamp(35 degC - 0.4*(tank.T_mean - -10 degC), 25 degC, 310)",
        "if(tank.T_mean - 273.15 < 30 and stat.T_set - tank.T_mean > 5, 300 K, 20 degC)",
        "273.15 + 10*sin(2*pi*time/1 d) + hour",
        "20 degC + min(tank.P_el/(4186*0.1 kg/s), 5 K)",
        "20 degC + integral(tank.P_el)/(tank.cp*tank.rho*tank.volume)",
        "sqrt(tank.T_mean^2)",
    ],
)
def test_sound_temperatures_get_none(system, formula):
    assert run(system(), {"tank.T_amb": f"= {formula}"})["warnings"] == []


@pytest.mark.parametrize(
    ("axes", "flows"),
    [
        (["tank.charge.m_flow=360,720 L/h"], [0.11, 0.22]),
        (["tank.charge.m_flow=360..720:360 L/h", "tank.rho=900"], [0.09, 0.18]),
        (["tank.charge.m_flow=0.1 kg/s,720 L/h"], [0.1, 0.22]),
    ],
)
def test_a_sweep_goes_by_the_density(system, tmp_path, axes, flows):
    heatblocks("sweep", system("rho = 1100"), *(f"--vary={axis}" for axis in axes), "--out", tmp_path)
    assert list(pd.read_csv(tmp_path / "sweep.csv")[FLOW]) == approx(flows)


def test_a_swept_value_keeps_its_unit(system, tmp_path):
    heatblocks("sweep", system('charge.m_flow = "= flow"'), "--vary=flow=360,720 L/h", "--out", tmp_path)
    assert list(pd.read_csv(tmp_path / "sweep.csv")[FLOW]) == approx([0.1, 0.2])


@pytest.mark.parametrize("varied", ["flow", "flow=100..1000 L/h"])
def test_a_fitted_value_keeps_its_unit(system, varied):
    times = np.arange(0, 601, 60)
    log = pd.DataFrame({"time": times, "T": 333.15 - 40 * np.exp(-1e-4 * times / 0.3)})
    found = fit(system('charge.m_flow = "= flow"'), log, {"tank.T_mean": "T"}, [varied])
    assert found["values"]["flow"] == approx(1e-4, rel=1e-3)


def test_a_fit_reads_columns_and_bounds_by_the_density(system):
    file, log = system("rho = 1100"), pd.DataFrame({"time": [60, 120, 180], "V [L/h]": 720})
    for bounds, flow in [("100..1000 L/h", 0.22), ("100..360 L/h", 0.11)]:
        found = fit(file, log, {FLOW: "V"}, [f"tank.charge.m_flow={bounds}"])
        assert found["values"]["tank.charge.m_flow"] == approx(flow, rel=1e-4)


def test_a_sweep_points_out_its_slips(system, tmp_path):
    twice = heatblocks("sweep", system(), "--vary=half=1,2", "--vary=values.half=3,4", "--out", tmp_path, check=False)
    assert twice.returncode == 1 and "names values.half twice" in twice.stderr
    for values, is_mixed in [("5 kW,10,15", True), ("0,5 kW,10 kW", False), ("5,10 kW", False)]:
        said = heatblocks("sweep", system(), f"--vary=stat.P_pump={values}", "--out", tmp_path).stderr
        assert ("10 has no unit, and so is in W" in said) == is_mixed == ("warning" in said)


@pytest.mark.parametrize(
    ("setting", "hint"),
    [
        ("stat.P_pump=15 kw", "did you mean kW?"),
        ("stat.P_pump== 15 kw", "did you mean kW?"),
        ("tank.U_side=2 w/(m2 K)", "did you mean W/(m2 K)?"),
        ("tank.charge.m_flow=if(hour < 6, 0.2, 0)", "a formula begins with ="),
        ("tank.charge.m_flow=flow", "a formula begins with ="),
        ("tank.charge.m_flow=2*flow", "a formula begins with ="),
        ("tank.volume=3 kg", "converted to m3\n"),
    ],
)
def test_a_refusal_says_what_was_meant(system, tmp_path, setting, hint):
    assert hint in heatblocks("run", system(), "--set", setting, "--out", tmp_path, check=False).stderr


BURIED = """stop = "1 h"
connections = ["tank.wall <-> ground.store"]
tank = { type = "Tank", volume = 8, height = 2, U_top = 0, U_side = 0, U_bottom = 0 }
ground.type = "Ground"
stat = { type = "Controller", mode = 2, T_store = 300, P_pump = "= 10*ground.height" }
values.volume = "= ground.volume"
"""


def test_formulas_read_the_shape_that_a_block_takes_over(tmp_path):
    ran = run_text(tmp_path, BURIED)
    assert (ran.final["values.volume"], ran.final["stat.E_el"]) == approx((8, 20 * HOUR)) and ran.warnings == []
    circle = run_text(tmp_path, BURIED, "--set=tank.volume== 0.9*ground.volume")
    assert circle.final["values.volume"] == 100 and "formulas read the default of" in circle.warnings[-1]
