"""Model Exchange, as solvers and OpenModelica use it."""

import math
import random
import re
from ctypes import POINTER, c_double

import numpy as np
import pytest
import rumoca
from scipy.integrate import solve_ivp

from validation import ROOT, sampling
from validation.model_exchange import by_cvode
from validation.product import Block, default_fmu, export


class Continuous(Block):
    def __init__(self, fmu, settings=None, **options):
        super().__init__(fmu, settings, model_exchange=True, **options)
        self.count = self.fmu.description.numberOfContinuousStates

    def read(self, function, count=None):
        values = np.zeros(self.count if count is None else count)
        function(values.ctypes.data_as(POINTER(c_double)), len(values))
        return values

    def states(self):
        return self.read(self.api.getContinuousStates)

    def rates(self, states):
        states = np.array(states)
        self.api.setContinuousStates(states.ctypes.data_as(POINTER(c_double)), len(states))
        return self.read(self.api.getDerivatives)

    def indicators(self):
        return self.read(self.api.getEventIndicators, self.fmu.description.numberOfEventIndicators)

    def event(self):
        """Says whether the states changed."""
        self.api.enterEventMode()
        changed = self.api.newDiscreteStates()[3]
        self.api.enterContinuousTimeMode()
        return changed


def test_no_derivative_or_output_depends_on_what_it_does_not_declare(continuous):
    description = default_fmu(continuous).description
    unknowns = [*description.derivatives, *description.outputs]
    states = [each.variable.derivative.name for each in description.derivatives]
    declared = {(unknown.variable.name, each.name) for unknown in unknowns for each in unknown.dependencies}
    seen = set()
    for seed in range(12):
        dice = random.Random(seed)
        block = Continuous(continuous, sampling.listed_parameters(continuous, dice))
        block.event()
        block.set(inputs := sampling.inputs(block, dice))
        base = block.states() + [dice.uniform(-20, 20) for _ in states]

        def values(at, block=block):
            outputs = (each.variable.name for each in description.outputs)
            return np.array([*block.rates(at), *(block[each] for each in outputs)])

        before, after = values(base), {}
        for index, state in enumerate(states):
            after[state] = values(base + np.eye(len(states))[index])
        for name, value in inputs.items():
            block.set({name: 0.99 * value + 1e-3})
            after[name] = values(base)
            block.set({name: value})
        for known, changed in after.items():
            moved = ~np.isclose(changed, before, rtol=1e-8, atol=1e-9)
            seen |= {(unknown.variable.name, known) for unknown, has in zip(unknowns, moved, strict=True) if has}
    assert seen and seen - declared == set()
    nominals = block.read(block.api.getNominalsOfContinuousStates)
    assert list(nominals) == [float(block.fmu.variables[state].nominal) for state in states]


def test_the_derivatives_conserve_energy(continuous):
    """The rate of E_stored, by a difference along the derivatives, is the sum of the flows."""
    for seed in range(10):
        dice = random.Random(seed)
        block = Continuous(continuous, sampling.listed_parameters(continuous, dice))
        block.event()
        block.set(sampling.inputs(block, dice))
        states = block.states() + [dice.uniform(-9, 9) for _ in range(block.count)]
        rates, outputs = block.rates(states), block.outputs()
        gains = [value for name, value in outputs.items() if re.fullmatch(r"P_el|Q_fuel|Q_gains|\w+\.Q_flow", name)]
        gains += [outputs.get("Q_solar", 0)] * ("Q_gains" not in outputs)
        span = 0.01 / max(abs(rates / block.read(block.api.getNominalsOfContinuousStates)).max(), 1e-9)
        block.rates(states + span * rates)
        stored = (block.outputs().get("E_stored", 0) - outputs.get("E_stored", 0)) / span
        assert stored == pytest.approx(sum(gains) - outputs.get("Q_loss", 0), abs=1e-5 * (1 + sum(map(abs, gains))))


def test_trial_values_far_outside_physics_do_not_end_the_run(continuous):
    block = Continuous(continuous)
    block.event()
    block.api.setTime(10)
    start = block.states()
    inputs = {name: block[name] for name in block.fmu.named("input")}
    for trial in (-500.0, 0.0, 1e4, 1e200):
        block.set(dict.fromkeys(inputs, trial))
        assert np.isfinite([*block.rates(np.full(block.count, trial)), *block.outputs().values()]).all()
    block.set(inputs)
    block.rates(start)
    assert block.api.completedIntegratorStep()[1] == 0


def test_a_bad_input_that_a_solver_accepts_is_an_error(refusal):
    tank = Continuous("Tank")
    tank.event()
    tank.api.setTime(1)
    tank.set({"T_amb": 20})
    assert "T_amb = 20 K is outside" in refusal(tank, tank.api.completedIntegratorStep)


def test_layers_beyond_the_exported_number_are_an_error_and_fewer_are_honoured(refusal):
    assert export("Tank", {"nLayers": 20}).description.numberOfContinuousStates == Continuous("Tank").count + 8
    mixed = Continuous("Tank", {"nLayers": 1, "U_top": 0, "U_side": 0, "U_bottom": 0, "UA_zone[1]": 5})
    assert list(mixed.rates(mixed.states())[:12]) == pytest.approx([-5 * 30 / (300 * 4186), *[0] * 11])
    for name, count in [("Tank", "nLayers"), ("PcmStore", "nShells")]:
        block = Continuous(name)
        block.set({count: 13})
        assert f"--set {count}=13" in refusal(block, block.states)


def test_a_set_point_that_jumps_past_a_thermostat_asks_for_an_event():
    tank = Continuous("Tank", {"heater1.P_max": 2000, "heater1.T_set": 320})
    tank.event()
    tank.api.setTime(5)
    assert tank.api.completedIntegratorStep()[0] == 0 and tank.indicators()[0] > 0
    tank.set({"heater1.T_set": 340})
    assert tank.api.completedIntegratorStep()[0] == 1 and tank.indicators()[0] < 0 and tank["P_el"] == 0
    tank.event()
    assert tank["P_el"] == 2000 and tank.indicators()[0] < 0


def test_states_are_taken_one_at_a_time_and_kept_through_an_early_input_event(continuous):
    block = Continuous(continuous)
    names = [each.variable.derivative.name for each in block.fmu.description.derivatives]
    wanted = block.states() + 1
    block.set(dict(zip(names, wanted, strict=True)))
    block.set(sampling.inputs(block, random.Random(1)))
    assert not block.event() and list(block.states()) == list(wanted) == [block[each] for each in names]


def test_an_event_says_that_the_states_changed_only_if_they_did():
    for start, changes in [(1, False), (2, True)]:
        wall = Continuous("Wall", {"initialState": start})
        before = wall.states()
        wall.set({"store.T": 350})
        assert wall.event() == changes == (wall.states() != before).any()


def test_an_idle_layer_reads_as_the_top_one():
    assert Continuous("Tank", {"nLayers": 3, "T_start": 340})["T[12]"] == 340


def test_boiling_is_logged_once_when_a_solver_accepts_it():
    tank = Continuous("Tank")
    tank.event()
    for time in (1, 2):
        tank.api.setTime(time)
        tank.set({"T[5]": 380})
        assert len(tank.log) == time - 1
        tank.api.completedIntegratorStep()
    assert len(tank.log) == 1 and "nor boiling" in tank.log[0]


def test_each_change_of_a_heat_pumps_status_changes_the_sign_of_an_indicator():
    pump, signs = Continuous("HeatPump", {"source.m_flow": 0.4, "sink.m_flow": 0.3}), {}
    changes = [{}, {"sink.T_in": 347}, {"sink.T_in": 350}, {"source.T_in": 240}, {"sink.m_flow": 0}, {"u": 0}]
    for change in changes:
        pump.set(change)
        before = tuple(pump.indicators() > 0)
        pump.event()
        signs[pump["status"]] = before
        assert tuple(pump.indicators() > 0) == before
    assert len(signs) == len(set(signs.values())) == len(changes)


def test_a_solver_finds_the_starts_of_a_cycling_heat_pump():
    """Half of the least modulation with 500 s of running is a start every 1000 s."""
    settings = {"source.m_flow": 0.4, "sink.m_flow": 0.3, "u_min": 0.4, "u": 0.2, "t_run_min": 500}
    assert by_cvode("HeatPump", settings, [(10_200, {})])[0]["starts"] == 11


@pytest.mark.parametrize("model_exchange", [False, True])
def test_nothing_at_the_start_depends_on_what_it_does_not_declare(name, model_exchange):
    fmu = default_fmu(name)
    unknowns = fmu.description.initialUnknowns
    declared = {(unknown.variable.name, each.name) for unknown in unknowns for each in unknown.dependencies}
    for seed in range(8):
        dice = random.Random(seed)
        options = {"model_exchange": model_exchange and bool(fmu.description.modelExchange), "initialize": False}
        block = Block(name, sampling.listed_parameters(name, dice), **options)
        block.api.enterInitializationMode()
        block.set(sampling.inputs(block, dice))
        for known, value in sampling.inputs(block, dice).items():
            before = [block[each.variable.name] for each in unknowns]
            block.set({known: value})
            moved = ~np.isclose([block[each.variable.name] for each in unknowns], before, rtol=1e-8, atol=1e-9)
            assert {(each.variable.name, known) for each, has in zip(unknowns, moved, strict=True) if has} <= declared


def test_initialization_may_be_repeated_until_time_advances(refusal):
    tank = Continuous("Tank")
    tank.api.setupExperiment(startTime=5)
    tank.api.enterInitializationMode()
    tank.api.exitInitializationMode()
    tank.api.setTime(6)
    assert "not allowed in event mode" in refusal(tank, tank.api.enterInitializationMode)


def replay_openmodelica(name, parameters, inputs, stop):
    """The calls of the wrapper that OpenModelica 1.27 generates (CodegenFMU.tpl), in their order."""
    block = Continuous(name, initialize=False)
    variables = block.fmu.variables
    block.api.setupExperiment(startTime=0)
    block.api.enterInitializationMode()
    block.api.exitInitializationMode()
    for kind in ("Real", "Integer"):
        names = [each for each in block.fmu.named("parameter") if variables[each].type == kind]
        block.set({each: parameters.get(each, variables[each].start) for each in names})
    states = block.states()
    inputs = {each: inputs.get(each, variables[each].start) for each in block.fmu.named("input")}

    def evaluate(time, states, guess=None):
        if time > 0:
            block.api.setTime(time)
        block.set(inputs if guess is None else dict.fromkeys(inputs, guess))
        rates = block.rates(states)
        block.indicators()
        for each in block.fmu.named("output", "local")[:40]:
            block[each]
        return rates

    # Its solver for initial equations starts from zeros, and perturbs them.
    for guess in (0.0, 1e-8, None):
        evaluate(0, states, guess)
    time = 1e-10
    while time < stop:
        evaluate(time, states)
        if block.event():
            states = block.states()

        def crossing(time, states):
            evaluate(time, states)
            return np.prod(block.indicators())

        def rates(time, states):
            rates = evaluate(time, states)
            block.api.completedIntegratorStep()
            return rates

        crossing.terminal = True
        tolerances = 1e-7 * block.read(block.api.getNominalsOfContinuousStates)
        solution = solve_ivp(rates, (time, stop), states, "BDF", events=crossing, rtol=1e-7, atol=tolerances)
        time, states = solution.t[-1], solution.y[:, -1]
    evaluate(stop, states)
    block.event()
    block.api.terminate()
    return block


def test_openmodelicas_order_of_calls_gives_the_closed_form():
    """A mixed tank cools from 60 °C to its cut-in at 50 °C, and is heated from then on."""
    losses = {"U_top": 0, "U_side": 0, "U_bottom": 0, "UA_zone[5]": 10}
    parameters = {
        **losses,
        "volume": 0.1,
        "nLayers": 1,
        "T_start": 333.15,
        "heater1.P_max": 600,
        "heater1.deadband": 20,
    }
    tau = 100 * 4186 / 10
    cut_in = tau * math.log(50 / 40)
    tank = replay_openmodelica("Tank", parameters, {"T_amb": 283.15, "heater1.T_set": 343.15}, cut_in + 5000)
    assert tank["T_mean"] == pytest.approx(343.15 - 20 * math.exp(-5000 / tau), abs=0.01)
    assert tank["E_el"] == pytest.approx(600 * 5000, rel=1e-3)


def test_a_steady_start_follows_inputs_that_openmodelica_sets_late():
    plane = {"shape": 1, "nLayers": 1, "layer[1].rho": 2000, "initialState": 2, "h_in": 1e6, "h_out": 1e6}
    wall = replay_openmodelica("Wall", plane, {"store.T": 353.15, "T_amb": 273.15}, 600)
    assert wall["store.E"] == pytest.approx(0.036 / 0.05 * 80 * 600, rel=1e-4)


def stand_in(name):
    """A Modelica class with the names that importFMU gives, and one equation for each output."""
    lines = []
    for variable in default_fmu(name).variables.values():
        flat = re.sub(r"[.\[\](), ]", "_", variable.name)
        if variable.causality == "parameter":
            start = f'"{variable.start}"' if variable.type == "String" else variable.start
            lines.append(f"parameter {variable.type} {flat} = {start};")
        elif variable.causality == "input":
            lines.append(f"Input {flat};")
        elif variable.causality == "output":
            lines.append(f"output Real {flat} = 300;")
    return "\n".join([f"model {name}_me_FMU", *lines, f"end {name}_me_FMU;"])


def test_the_modelica_example_uses_real_names_and_connects_every_input():
    example = (ROOT / "examples/openmodelica/HotWater.mo").read_text()
    classes = "\n".join(["connector Input = input Real;", *map(stand_in, ["Tank", "Wall", "HeatPump"])])
    rumoca.Session().loads(f"{classes}\n{example}", model="HotWater")
    for block, instance in [("Tank", "tank"), ("Wall", "wall"), ("HeatPump", "heatPump")]:
        for name in default_fmu(block).named("input"):
            assert example.count(f"  {instance}.{name.replace('.', '_')} = ") == 1
    with pytest.raises(Exception, match="T_ambient"):
        rumoca.Session().loads(f"{classes}\n{example.replace('tank.T_amb', 'tank.T_ambient')}", model="HotWater")
