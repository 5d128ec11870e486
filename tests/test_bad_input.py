"""Bad calls get fmi2Error and a message that names the cause."""

import ctypes
import math
import struct
import zlib

import pytest
from fmpy import fmi2

from validation import sampling
from validation.product import Block
from validation.scenarios import BUSY


def test_every_variable_refuses_what_is_outside_its_range(name, refusal):
    block = Block(name, initialize=False)
    for variable in map(block.fmu.variables.get, block.fmu.named("parameter", "input")):
        if variable.type == "String":
            continue
        low, high = float(variable.min), float(variable.max)
        for value in [low - 1 - abs(low), high + 1 + high, *[math.nan, math.inf] * (variable.type == "Real")]:
            message = refusal(block, block.set, {variable.name: value})
            assert f"{variable.name} = " in message and "allowed range" in message
            assert block[variable.name] == float(variable.start)
            block.api.reset()
        if sampling.is_temperature(variable):
            assert asks_for_kelvin(refusal(block, block.set, {variable.name: 20}), variable.name)
            block.api.reset()


def asks_for_kelvin(message, variable):
    return f"{variable} = 20 K is outside the allowed range 150 to 2000 K; kelvin is expected" in message


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda b: b.api.enterInitializationMode(), "it is allowed before fmi2EnterInitializationMode"),
        (lambda b: b.api.setupExperiment(), "fmi2SetupExperiment: not allowed after fmi2ExitInitializationMode"),
        (lambda b: b.api.doStep(0, -1), "communicationStepSize = -1 s"),
        (lambda b: b.api.doStep(0, math.nan), "communicationStepSize = NaN s"),
        (lambda b: b.api.doStep(500, 60), "currentCommunicationPoint = 500 s must be 0 s"),
        (lambda b: b.api.getReal([9999]), "no Real variable with value reference 9999"),
        (lambda b: b.api.setReal([2**32 - 1], [1.0]), "no Real variable with value reference 4294967295"),
        (lambda b: b.api.getBoolean([9999]), "no Boolean variable"),
        (lambda b: b.api.getInteger([b.fmu.description.outputs[0].variable.valueReference]), "of type Real and not"),
        (lambda b: b.set({b.fmu.named("output")[0]: 1}), "is an output and cannot be set"),
        (lambda b: b.api.fmi2GetReal(b.api.component, None, 1, None), "vr is NULL"),
        (lambda b: b.api.fmi2SetReal(b.api.component, (ctypes.c_uint * 1)(), 1, None), "value is NULL"),
        (lambda b: b.api.fmi2GetFMUstate(b.api.component, None), "FMUstate is NULL"),
        (lambda b: b.api.fmi2SetFMUstate(b.api.component, None), "FMUstate is NULL"),
        (lambda b: b.api.cancelStep(), "not supported"),
        (lambda b: b.api.setRealInputDerivatives([1], [1], [0.0]), "canInterpolateInputs"),
    ],
)
def test_a_bad_call_stops_the_instance_until_it_is_reset_or_restored(name, call, message, refusal):
    block = Block(name)
    state = block.api.getFMUstate()
    assert message in refusal(block, call, block)
    assert "not allowed after an error" in refusal(block, block.step, 60)
    assert all(map(math.isfinite, block.outputs().values()))
    block.api.setFMUstate(state)
    assert block.step(60).outputs() == Block(name).step(60).outputs()


def test_steps_are_refused_before_initialization_and_after_termination(name, refusal):
    block = Block(name, initialize=False)
    assert "fmi2DoStep: not allowed before fmi2EnterInitializationMode" in refusal(block, block.step, 60)
    block = Block(name)
    block.api.terminate()
    assert "not allowed after fmi2Terminate" in refusal(block, block.step, 60)
    assert block.api.dll.fmi2DoStep(None, 0, 1, 1) == fmi2.fmi2Error


def test_reverse_flow_is_an_error_but_rounding_is_not(refusal):
    tank = Block("Tank").step(60, {"charge.m_flow": -1e-6})
    assert tank["charge.E"] == 0
    assert "reverse flow is not supported" in refusal(tank, tank.set, {"charge.m_flow": -2e-6})


@pytest.mark.parametrize(
    ("block", "settings", "message"),
    [
        ("Tank", {"nProfile": 2, "profile[1].height": 0.5, "profile[2].height": 0.5}, "profile[i].height = 0.5"),
        ("ActiveWall", {"sheet.after": 3}, "sheet.after = 3 must be from 1 to nLayers = 2"),
        ("HeatPump", {"nPoints": 1, "point[1].COP": 9}, "point[1].COP = 9 is too near the Carnot limit"),
        ("HeatPump", {"T_sink_min": 350}, "T_sink_min = 350 K must be below T_sink_max"),
        ("Weather", {"month[2].H_diffuse": 1e9}, "month[2].H_diffuse"),
        ("SpaceHeatingLoad", {"T_return": 320}, "above T_return = 320 K"),
        ("Controller", {"dT_off": 9}, "dT_off = 9 K must not be above dT_on"),
    ],
)
def test_parameters_that_do_not_fit_together(block, settings, message, refusal):
    instance = Block(block, settings, initialize=False)
    instance.api.enterInitializationMode()
    assert message in refusal(instance, instance.api.exitInitializationMode)


@pytest.mark.parametrize("store", ["Tank", "PcmStore"])
def test_a_wall_flow_that_empties_the_store_is_an_error(store, refusal):
    block = Block(store, {"wall.Q_flow": 1e7})
    assert "wall.Q_flow has cooled the store below 150 K" in refusal(block, block.step, 3600)


def sealed(body):
    return body + struct.pack("<I", zlib.crc32(body))


def test_a_damaged_state_is_refused(name, refusal):
    block = Block(name, BUSY[name]).step(600)
    blob = block.serialised()
    flipped = [blob[:at] + bytes([blob[at] ^ 4]) + blob[at + 1 :] for at in range(0, len(blob), 7)]
    for damaged in [b"x", blob[:9], blob[:-1], blob + b"\0", sealed(blob[:40]), *flipped]:
        assert "is damaged" in refusal(block, block.restore, damaged)
    assert "format version 4" in refusal(block, block.restore, sealed(blob[:4] + b"\4" + blob[5:-4]))
    other = Block("Wall" if name == "Tank" else "Tank").serialised()
    assert f"this is a {name}" in refusal(block, block.restore, other)
    block.restore(blob)
    assert block.step(600).outputs() == Block(name, BUSY[name]).step(600, count=2).outputs()


def test_a_state_with_a_right_checksum_is_still_checked(refusal):
    block = Block("Tank", {"volume": 0.777}).step(60)
    body = block.serialised()[:-4]
    negative = body.replace(struct.pack("<d", 0.777), struct.pack("<d", -1))
    assert "volume = -1 m3" in refusal(block, block.restore, sealed(negative))
    assert "no state can be" in refusal(block, block.restore, sealed(body[:-8] + struct.pack("<d", math.nan)))
    more_layers = body.replace(b"\x17" + struct.pack("<d", 12), b"\x17" + struct.pack("<d", 13))
    assert "its parameters need 51" in refusal(block, block.restore, sealed(more_layers))
