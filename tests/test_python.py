"""The Python package, on the program of the tests. scripts/check-install runs it from a wheel."""

import math
import re

import fmpy
import pytest

import heatblocks
from validation import ROOT
from validation.product import CELSIUS, DAY, program

approx = pytest.approx
COOLING = "[tank]\ntype = 'Tank'\nnLayers = 1\nU_top = 0\nU_side = 0\nU_bottom = 0\nUA_zone = [10]\n"


@pytest.fixture(autouse=True)
def in_a_folder_with_a_system(tmp_path, monkeypatch):
    monkeypatch.setenv("HEATBLOCKS", str(program()))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "-tank.toml").write_text(COOLING)


def cooled(litres, seconds=DAY, conductance=10):
    return CELSIUS + 20 + 30 * math.exp(-conductance * seconds / (litres * 4186))


def test_each_export_has_a_file_of_its_own_that_fmpy_runs(tmp_path):
    common = {"nLayers": 1, "U_top": 0, "U_side": 0, "U_bottom": 0, "set": {"UA_zone[1]": 10}}
    files = [heatblocks.export("tank", volume=volume, **common) for volume in ("300 L", 0.5)]
    ends = [fmpy.simulate_fmu(file, fmi_type="CoSimulation")["T_mean"][-1] for file in files]
    assert ends == approx([cooled(300), cooled(500)], abs=0.02)
    with pytest.warns(UserWarning, match="charge.UA has no effect"):
        file = heatblocks.export("Tank", out="mine", options="heater1.P_set", set={"charge.UA": 3})
    names = [variable.name for variable in fmpy.read_model_description(file).modelVariables]
    assert file == tmp_path / "mine/Tank.fmu" and "heater1.P_set" in names


def test_a_run_gives_figures_a_table_and_warnings_and_leaves_no_files(tmp_path):
    done = heatblocks.run("-tank.toml", set={"tank.charge.UA": 3}, stop="2 d", record=3600, columns="tank.T_mean")
    assert done.figures["tank_temperature"] == done.final["tank.T_mean"] == approx(cooled(300, 2 * DAY), abs=0.02)
    assert list(done.results["tank.T_mean"]) == approx([cooled(300, time) for time in done.results.time], abs=0.02)
    assert done.results.shape == (49, 2) and "no effect" in done.warnings[0] and len(list(tmp_path.iterdir())) == 1
    heatblocks.run(tmp_path / "-tank.toml", out=tmp_path / "kept")
    assert (tmp_path / "kept/report.html").exists()


def test_a_sweep_is_indexed_by_its_values_and_keeps_its_runs_when_one_fails():
    done = heatblocks.sweep("-tank.toml", {"tank.volume": "200..300:100 L", "tank.UA_zone[1]": [5, 10]})
    assert (
        done.final["tank.T_mean"][0.2, 5]
        == done.figures.tank_temperature[0.2, 5]
        == approx(cooled(200, DAY, 5), abs=0.02)
    )
    assert len(done.results) == 4 and "tank.T_mean" not in done.figures
    with pytest.raises(heatblocks.SweepError, match="1 of 2 runs failed") as raised:
        heatblocks.sweep("-tank.toml", {"tank.wall.Q_flow": [0, 1e6]})
    assert raised.value.sweep.figures.tank_temperature[0] == approx(cooled(300), abs=0.02)


def test_a_fit_finds_the_volume(tmp_path):
    (tmp_path / "log.csv").write_text(
        "time,T\n" + "".join(f"{time},{cooled(240, time)}\n" for time in range(0, 86400, 7200))
    )
    found = heatblocks.fit("-tank.toml", "log.csv", {"tank.T_mean": "T"}, "tank.volume")
    low, high = found.intervals["tank.volume"]
    assert low <= found.values["tank.volume"] == approx(0.24, rel=1e-3) and high < 0.241


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: heatblocks.export("Tank", volume="3 kg"), 'the unit "kg" cannot be converted to m3'),
        (lambda: heatblocks.run("solar-dwh"), "^solar-dwh is neither .* did you mean solar-dhw"),
        (lambda: heatblocks.sweep("solar-dhw", {"tank.volme": [1]}), "did you mean volume"),
        (lambda: heatblocks.sweep("solar-dhw", {"tank.volume": [1]}, jobs=0), "invalid value '0' for '--jobs"),
    ],
)
def test_an_error_has_the_commands_message(call, message):
    with pytest.raises(heatblocks.Error, match=message):
        call()


def test_the_page_on_python_runs():
    examples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    exec("\n".join(examples), names := {})
    assert names["grid"].figures.solar_fraction.is_monotonic_increasing and names["day"]["E_loss"][-1] > 1e6
