"""Directional derivatives, and the hosts that linearise and optimise."""

import random
import subprocess
import sys

import casadi
import numpy as np
import pytest

from validation import ROOT
from validation.product import Block, default_fmu, heatblocks
from validation.scenarios import BUSY

approx = pytest.approx


def derivative(block, unknowns, seeds):
    references = ([block.fmu.variables[each].valueReference for each in names] for names in (unknowns, seeds))
    return np.array(block.api.getDirectionalDerivative(*references, list(seeds.values())))


def reals(fmu, names):
    return [each for each in names if fmu.variables[each].type == "Real"]


def test_they_agree_with_differences_and_change_nothing(name):
    fmu, dice = default_fmu(name), random.Random(5)
    continuous = bool(fmu.description.modelExchange)
    assert all(
        kind.providesDirectionalDerivative
        for kind in (fmu.description.coSimulation, fmu.description.modelExchange)
        if kind
    )
    block = Block(name, BUSY[name], model_exchange=continuous)
    states = [each.variable.derivative.name for each in fmu.description.derivatives]
    # Away from the corners of an even profile and of no flow.
    block.set({each: block[each] * (1 + 1e-3 * place + dice.uniform(0, 5e-4)) for place, each in enumerate(states)})
    block.set({each: block[each] or 0.003 for each in fmu.named("input")})
    unknowns = reals(fmu, [*fmu.named("output"), *(f"der({each})" for each in states)])
    here = np.array([block[each] for each in unknowns])
    for known in [*fmu.named("input"), *states[:: max(1, len(states) // 12)]]:
        found, value = derivative(block, unknowns, {known: 2.0}) / 2, block[known]
        assert [block[each] for each in unknowns] == list(here)
        # A mode's amplitude starts at 0, and is then no measure of its size.
        step, sides = 2e-5 * max(abs(value), 1 if known.startswith("mode") else 1e-2), []
        for nudged in (min(value + step, float(fmu.variables[known].max or np.inf)), value - step, value):
            block.set({known: nudged})
            sides.append((nudged, np.array([block[each] for each in unknowns])))
        expected = (sides[0][1] - sides[1][1]) / (sides[0][0] - sides[1][0])
        assert (abs(found - expected) <= 1e-3 * abs(expected) + 1e-13 * (1e3 + abs(here)) / step).all(), known


@pytest.mark.parametrize("model_exchange", [False, True])
def test_a_mixed_tank_has_the_closed_form_in_both_kinds(model_exchange):
    settings = {"nLayers": 1, "U_top": 0, "U_side": 0, "U_bottom": 0, "UA_zone[1]": 5}
    tank, capacity = Block("Tank", settings, model_exchange=model_exchange), 300 * 4186
    seeds = {"T[1]": 2.0, "T_amb": -1.0, "charge.m_flow": 0.01}
    assert derivative(tank, ["der(T[1])"], seeds) == approx([(-2 * 5 - 5 + 0.01 * 4186 * 10) / capacity], rel=1e-6)
    assert derivative(tank, ["T_mean", "E_stored"], {"T[1]": 1.0}) == approx([1, capacity], rel=1e-6)


def test_a_whole_number_has_no_slope():
    pump = Block("HeatPump", BUSY["HeatPump"], model_exchange=True)
    assert list(derivative(pump, ["status", "sink.m_flow_out"], {"sink.m_flow": 1.0})) == approx([0, 1])


def test_after_a_step_its_means_follow_no_input_and_an_output_is_no_known(refusal):
    tank = Block("Tank", BUSY["Tank"]).step(60)
    assert list(derivative(tank, ["charge.Q_flow"], {"charge.T_in": 1.0})) == [0]
    assert "is no input" in refusal(tank, derivative, tank, ["E_stored"], {"T_mean": 1.0})


def test_casadi_evaluates_every_block_as_fmpy_does(continuous):
    fmu = default_fmu(continuous)
    block, dae = Block(fmu, model_exchange=True), casadi.DaeBuilder("block", str(fmu.folder))
    block.set({each: value for each, value in BUSY[continuous].items() if each in fmu.named("input")})
    block.set({each: 1.01 * block[each] + 1 for each in dae.x()})
    x, u = ([block[each] for each in names] for names in (dae.x(), dae.u()))
    rates = dae.create("rates", ["x", "u"], ["ode"])(x, u).full().ravel()
    assert rates.any() and list(rates) == approx([block[f"der({each})"] for each in dae.x()], rel=1e-12)


def test_the_optimised_day_charges_at_night(tmp_path):
    script = ROOT / "examples/python/optimise.py"
    heatblocks(
        "export",
        "Tank",
        "--set=nLayers=3",
        "--set=scheme=2",
        "--set=charge.T_in=60 degC",
        "--set=T_start=45 degC",
        cwd=tmp_path,
    )
    printed = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True, check=True).stdout
    constants, charging, (cost,) = (np.array(line.split(":")[1].split(), float) for line in printed.splitlines())
    # A layer of 100 kg is flushed by 0.01 kg/s; conduction and loss add a little to that.
    assert 1 < (100 / 0.01 / 3600) * np.mean(1 / constants) < 1.05
    assert charging[6:22].max() < 0.5
    assert 160 * 35 < cost / 0.10 * 3.6e6 / 4186 < 160 * 50 + 2 * 40 * 86400 / 4186
