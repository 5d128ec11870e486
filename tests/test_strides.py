"""A long run takes quiet steps together. With a row for every other step it takes each alone, as a reference."""

import pandas as pd
import pytest

from validation.product import DAY, HOUR, heatblocks, run

approx = pytest.approx


def step_by_step(system, *flags):
    return run(system, {}, *flags, "--columns=*.E_loss", record=120)


def written(folder, text):
    (folder / "system.toml").write_text(f'stop = "20 d"\n{text}')
    return folder / "system.toml"


@pytest.mark.parametrize("example", ["solar-dhw", "solar-combi", "pv-surplus", "seasonal-store", "pcm-day"])
def test_the_figures_are_those_of_single_steps(example):
    flags = ("--start=100 d", "--stop=130 d", "--step=60 s")
    strided, single = run(example, {}, *flags)["figures"], step_by_step(example, *flags)["figures"]
    assert strided != single
    largest = max(map(abs, single.values()))
    for key in single.keys() - {"energy_balance_error"}:
        is_energy = abs(single[key]) > 1e5
        assert strided[key] == approx(single[key], rel=5e-3, abs=5e-4 * largest * is_energy), key


@pytest.mark.parametrize(
    "flow",
    ['{ file = "pulse.csv", column = "flow", repeat = "1 d" }', '"= if(hour >= 3.5 and hour < 3.51, 0.1, 0)"'],
    ids=["table", "formula"],
)
def test_a_pulse_of_one_step_in_a_quiet_night_is_met_as_it_is(tmp_path, flow):
    """The heater can lift 0.1 kg/s by 2.4 K. Spread over a stride, the pulse would take far more heat."""
    (tmp_path / "pulse.csv").write_text("time [s],flow [kg/s]\n0,0\n12600,0.1\n12660,0\n")
    boiler = 'type = "Boiler"\nkind = 2\nQ_nominal = 1000\nQ_standby = 0\nu_min = 0\ncontrol = 2\nT_set = "60 degC"'
    system = written(tmp_path, f'[heater]\n{boiler}\nfluid.T_in = "10 degC"\nfluid.m_flow = {flow}')
    assert run(system)["final"]["heater.fluid.E"] == approx(-20 * 60 * 1000, rel=1e-6)


def test_a_thermostat_switches_in_the_very_step_in_which_it_would(tmp_path):
    """A mixed tank cools from 60 to 40 °C over a room at 20 °C in ln 2 of its time constant."""
    tank = 'type = "Tank"\nnLayers = 1\nT_start = "60 degC"\nU_top = 0\nU_side = 0\nU_bottom = 0\nUA_zone = [2]'
    system = written(
        tmp_path, f'[values]\nwarm = "= tank.T_mean > 40 degC"\n[figures]\nspell = "= integral(warm)"\n[tank]\n{tank}'
    )
    assert run(system)["figures"]["spell"] == approx(0.693147 * 300 * 4186 / 2, abs=60)


def test_a_warning_has_the_time_of_its_step(tmp_path):
    system = written(tmp_path, '[tank]\ntype = "Tank"\nT_amb = "-20 degC"')
    warnings, single = run(system)["warnings"], step_by_step(system)["warnings"]
    frozen = [float(each[0].split()[2]) for each in (warnings, single)]
    assert "has left 0 to 100" in warnings[0]
    assert frozen[0] == approx(frozen[1], abs=300) and frozen[0] % HOUR != 0


def test_a_sweep_takes_the_strides_of_a_run(tmp_path):
    flags = ("--start=150 d", f"--stop={170 * DAY}")
    heatblocks("sweep", "solar-dhw", "--vary=collector.area=4,5", *flags, cwd=tmp_path)
    final = run("solar-dhw", {}, *flags, record=1728)["final"]
    row = pd.read_csv(tmp_path / "results/sweep.csv").iloc[0]
    assert row[list(final)].to_dict() == approx(final, rel=1e-12)
