"""`heatblocks fit`. The logs are closed forms; its intervals are counted in validation/fitting.py."""

import json
import math
import re
import shlex

import numpy as np
import pandas as pd
import pytest
from scipy import optimize, stats

from validation import ROOT
from validation.fitting import SIDE, TRUTH, WARMING_TANK, drifting, warming
from validation.product import CELSIUS, DAY, HOUR, Block, Fmu, fit, heatblocks, run

approx = pytest.approx
TIMES = np.arange(0, 96 * HOUR + 1, 1800)
MATCH = {"tank.T_mean": "T"}


@pytest.fixture
def system(tmp_path):
    (tmp_path / "tank.toml").write_text(WARMING_TANK)
    return tmp_path / "tank.toml"


def log(noise=0.1, times=TIMES):
    return pd.DataFrame({"time": times, "T": warming(times) + noise * np.random.default_rng(1).normal(size=len(times))})


def test_with_white_noise_it_gives_the_values_and_intervals_of_scipy(system):
    def closed_form(times, loss, start):
        steady = CELSIUS + 20 + 200 / (loss * SIDE)
        return steady + (start - steady) * np.exp(-loss * SIDE * times / (300 * 4186))

    # These times fall between the steps.
    measured = log(times=TIMES[:-1] + 250)
    values, covariance = optimize.curve_fit(closed_form, measured.time, measured["T"], [1, 300])
    halves = stats.t.ppf(0.975, len(measured) - 2) * np.sqrt(np.diag(covariance))
    found = fit(system, measured, MATCH, ["tank.U_side", "tank.T_start"])
    for (name, (low, high)), value, half in zip(found["intervals"].items(), values, halves, strict=True):
        assert found["values"][name] == approx(value, abs=0.1 * half) and (high - low) / 2 == approx(half, rel=0.02)
    assert (
        found["converged"] and found["warnings"] == [] and found["matches"][0]["fitted"]["rms"] == approx(0.1, rel=0.2)
    )


def test_columns_of_other_units_count_by_their_own_errors(system):
    """The temperature is far off at a loss that the heat meter fixes."""
    stored = 300 * 4186 * (warming(TIMES) - TRUTH["tank.T_start"])
    measured = log(3.0).assign(**{"lost [kWh]": (200 * TIMES - stored) / 3.6e6})
    found = fit(system, measured, {**MATCH, "tank.E_loss": "lost"}, ["tank.U_side"], "--set=tank.T_start=25 degC")
    assert found["values"]["tank.U_side"] == approx(1.3, rel=1e-3)


def test_a_second_sensor_with_the_same_errors_adds_no_precision(system):
    measured = log(0).eval(
        "T = T + 0.2 * @noise", local_dict={"noise": drifting(np.random.default_rng(2), len(TIMES), 0.5)}
    )
    matches = [MATCH, {**MATCH, "tank.T_sensor[5]": "T"}]
    alone, twice = (np.ptp(fit(system, measured, each, TRUTH)["intervals"]["tank.U_side"]) for each in matches)
    assert twice == approx(alone, rel=0.15)


@pytest.mark.parametrize("noise", [0, 0.1])
def test_it_names_what_the_log_cannot_tell(system, noise):
    found = fit(system, log(noise), MATCH, ["tank.U_side", "tank.U_top=0.5", "tank.k_eff", "tank.T_start"])
    assert found["inseparable"] == [["tank.U_side", "tank.U_top"]] and found["no_effect"] == ["tank.k_eff"]
    assert "cannot tell tank.U_side and tank.U_top apart" in " ".join(found["warnings"])
    assert found["intervals"]["tank.U_top"] == [0, 1e4] and np.ptp(found["intervals"]["tank.T_start"]) < 0.2
    assert SIDE * found["values"]["tank.U_side"] + 0.2 * found["values"]["tank.U_top"] == approx(1.3 * SIDE, rel=3e-3)


def test_what_is_held_back_is_scored_and_not_fitted(system):
    measured = log(0)
    measured.loc[measured.time > 72 * HOUR, "T"] += 2
    found = fit(system, measured, MATCH, TRUTH, "--hold-back=25 %")
    assert found["values"] == approx(TRUTH, rel=2e-3) and "rows held back" in found["warnings"][-1]
    assert found["matches"][0]["held_back"] == approx({"rows": 48, "rms": 2, "mean": -2, "largest": 2}, abs=0.01)


def test_a_value_that_starts_at_zero_is_found_however_large(system):
    """The tank is a thousand times as large, and its heat comes through the wall."""
    flags = ["volume=300 m3", f"UA_zone[1]={1300 * SIDE}", "U_side=0", "heater1.P_max=0"]
    found = fit(system, log(0), MATCH, ["tank.wall.Q_flow", "tank.T_start"], *(f"--set=tank.{each}" for each in flags))
    assert found["values"]["tank.wall.Q_flow"] == approx(-200e3, rel=1e-3)


def test_a_model_that_jumps_is_pointed_out(system):
    """The heater cycles, and its timing shifts with any change."""
    flags = ["heater1.P_max=3 kW", "heater1.T_set=40 degC", "heater1.deadband=1", "UA_zone[1]=50"]
    steady = pd.DataFrame({"time": TIMES[2:], "T": CELSIUS + 39.5})
    found = fit(system, steady, MATCH, ["tank.volume"], *(f"--set=tank.{each}" for each in flags))
    assert "the model jumps with tank.volume" in " ".join(found["warnings"])


def test_bounds_hold_and_lead_out_of_a_flat_place(system):
    found = fit(system, log(), MATCH, ["tank.U_side=0.5..1", "tank.T_start"])
    assert (
        found["values"]["tank.U_side"] == 1 == found["intervals"]["tank.U_side"][1] and "bound" in found["warnings"][0]
    )
    # The heater trips at 50 °C, and the model's never does at its start value.
    capped = log(0).assign(T=lambda table: table["T"].clip(upper=CELSIUS + 50))
    flags = ["--set=tank.U_side=1.3", "--set=tank.T_start=25 degC", "--set=tank.heater1.deadband=0.1"]
    found = fit(system, capped, MATCH, ["tank.heater1.T_set=30..140 degC"], *flags)
    assert found["values"]["tank.heater1.T_set"] == approx(CELSIUS + 50, abs=0.1)


def test_a_dated_log_gives_the_run_its_times_and_the_fitted_files_work_from_anywhere(tmp_path):
    folder = tmp_path / "lab"
    folder.mkdir()
    dates = pd.Timestamp("2025-03-14 09:00") + pd.to_timedelta(TIMES, "s")
    pd.DataFrame({"time": dates, "T": warming(TIMES) - CELSIUS, "room [degC]": 20}).to_csv(
        folder / "log.csv", index=False
    )
    additions = 'U_side = "= loss"\nT_amb = { file = "log.csv", column = "room" }\n[values]\nloss = 0.5\n'
    (folder / "tank.toml").write_text(WARMING_TANK + additions)
    flags = ["--match=tank.T_mean=T in degC", "--vary=loss", "--set=tank.T_start=25 degC", "--export=tank"]
    printed = heatblocks("fit", "lab/tank.toml", "--data=lab/log.csv", *flags, cwd=tmp_path).stdout
    assert json.loads((tmp_path / "results/fit.json").read_text())["values"] == approx({"loss": 1.3}, rel=1e-3)
    summary = run(tmp_path / "results/fitted.toml")
    assert summary["start"] == 72 * DAY + 9 * HOUR and summary["final"]["tank.T_mean"] == approx(
        warming(TIMES)[-1], abs=0.02
    )
    assert Block(Fmu(tmp_path / "results/tank.fmu")).step(60, count=5760)["T_mean"] == approx(
        warming(TIMES)[-1], abs=0.02
    )
    page = (tmp_path / "results/fit.html").read_text()
    assert "Measured: T" in page and "<polyline" in page and "://" not in page and "95 % interval" in printed


def test_a_power_is_its_mean_since_the_row_before(system):
    times = np.arange(0, 5) * DAY
    means = 200 - 300 * 4186 * np.diff(warming(times)) / DAY
    measured = pd.DataFrame({"time": times, "Q": [1.3 * SIDE * 5, *means]})
    found = fit(system, measured, {"tank.Q_loss": "Q"}, ["tank.U_side"], "--set=tank.T_start=25 degC")
    assert found["values"]["tank.U_side"] == approx(1.3, rel=2e-3)


def test_one_measurement_fixes_one_value_with_no_interval(system):
    end = CELSIUS + 20 + 10 * math.exp(-2 * SIDE * DAY / (300 * 4186))
    found = fit(system, pd.DataFrame({"time": [DAY], "T": [end]}), MATCH, ["tank.U_side"], "--set=tank.heater1.P_max=0")
    assert found["values"]["tank.U_side"] == approx(2, rel=1e-3) and "no intervals" in found["warnings"][-1]


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--vary=tank.U_sde"], "did you mean U_side?"),
        (["--vary=tank.nLayers"], "heatblocks sweep"),
        (["--vary=tank.U_side"], "names tank.U_side twice"),
        (["--vary=tank.k_eff=2..1"], "the lower bound comes first"),
        (["--vary=tank.volume=100 L..1"], "both bounds a unit"),
        (["--match=tank.T_men=T"], "did you mean tank.T_mean?"),
        (["--match=tank.T_mean=U"], '"U"'),
        (["--match=tank.T_mean=celsius"], 'write "tank.T_mean=celsius in degC"'),
        (["--start=5 d", "--stop=6 d"], 'no row of "T" lies in the run'),
        (["--hold-back=0.3"], '"30 %"'),
        (["--hold-back=5 d"], "must be a part"),
        (["--export=tnk"], "no such block"),
        (["--set=tank.wall.Q_flow=1e6"], "the run with the start values failed: tank at"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(system, flags, message):
    log().eval("celsius = T - 273.15").to_csv(system.parent / "log.csv", index=False)
    command = ["fit", system, "--data=log.csv", "--match=tank.T_mean=T", "--vary=tank.U_side", *flags]
    failed = heatblocks(*command, cwd=system.parent, check=False)
    assert failed.returncode == 1 and message in failed.stderr and not list(system.parent.glob("results/*"))


def test_the_manuals_example_finds_what_it_says(tmp_path):
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/fit.md").read_text(encoding="utf-8"), re.DOTALL))
    (tmp_path / "cooling.csv").write_text(blocks["csv"])
    (tmp_path / "cooling.toml").write_text(blocks["toml"])
    said = heatblocks(*shlex.split(blocks["sh"].replace("\\\n", ""))[1:], cwd=tmp_path).stderr
    values = json.loads((tmp_path / "results/fit.json").read_text())["values"]
    assert (round(values["tank.U_side"], 2), round(values["tank.T_start"] - CELSIUS, 1)) == (1.1, 60)
    assert "warning" not in said and (tmp_path / "results/tank.fmu").exists()


def fit_dated(system, start, spelling, keys, *flags, times=TIMES):
    """The loss and what was said. With `keys`, the room follows the same log."""
    stamps = (pd.Timestamp(start) + pd.to_timedelta(times, "s")).strftime(spelling)
    table = pd.DataFrame({"time": stamps, "T": warming(times), "room": CELSIUS + 20})
    table.to_csv(system.parent / "log.csv", index=False)
    room = "" if keys is None else f'T_amb = {{ file = "log.csv", column = "room"{keys} }}'
    system.write_text(WARMING_TANK + room)
    flags = ("--match=tank.T_mean=T", "--vary=tank.U_side", "--set=tank.T_start=25 degC", *flags)
    said = heatblocks("fit", system, "--data=log.csv", *flags, cwd=system.parent).stderr
    return json.loads((system.parent / "results/fit.json").read_text())["values"]["tank.U_side"], said


@pytest.mark.parametrize(("keys", "flags"), [(", timeZone = 1", []), (None, ["--time-zone=1"])])
def test_the_log_takes_a_zone(system, keys, flags):
    start = f"--start={72 * DAY + 10 * HOUR}"
    loss, said = fit_dated(system, "2025-03-14 09:00", "%Y-%m-%dT%H:%MZ", keys, start, *flags)
    assert loss == approx(1.3, rel=1e-3) and "warning" not in said


def test_an_ambiguous_log_takes_the_format_that_it_asks_for(system):
    dated = (system, "2025-03-04 09:00", "%d/%m/%Y %H:%M", None)
    with pytest.raises(RuntimeError, match='set --format "dd/mm"'):
        fit_dated(*dated, times=TIMES[:20])
    loss, said = fit_dated(*dated, "--format=dd/mm", times=TIMES[:20])
    assert loss == approx(1.3, rel=1e-2) and f"from {62 * DAY + 9 * HOUR:.0f} to" in said


@pytest.mark.parametrize("times", [TIMES, TIMES[(TIMES < 10 * HOUR) | (TIMES > 40 * HOUR)]], ids=["whole", "gap"])
def test_29_february_counts_or_is_pointed_out(system, times):
    dated = (system, "2024-02-28 09:00", "%Y-%m-%d %H:%M")
    for keys in [None, ', format = "leap day"']:
        loss, said = fit_dated(*dated, keys, times=times)
        assert loss == approx(1.3, rel=1e-3) and "February" not in said
    for flags in [[], ["--format=leap day"]]:
        assert "misses a day" in fit_dated(*dated, "", *flags, times=times)[1]
