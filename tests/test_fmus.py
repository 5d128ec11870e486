"""Other people's FMUs in a system. validation/fmus.py compares their results."""

import json
import math
import struct
import zipfile

import numpy as np
import pandas as pd
import pytest
from fmpy.ssp.ssd import read_ssd

from validation.masters import by_fmpy, by_libcosim
from validation.mock import HEATED_HOUSE, LIBRARY, house
from validation.product import CELSIUS, HOUR, default_fmu, fit, heatblocks, run

approx = pytest.approx
ALONE = 'stop = "1 h"\n[house]\ntype = "Fmu"\nfile = "House.fmu"\n'
PORTS = 'ports.heating = { m_flow = "mSup", T_in = "TSup", T_out = "TRet" }\n'
OUR_NAMES = {'"mSup"': '"heating.m_flow"', '"TSup"': '"heating.T_in"', '"TRet"': '"heating.T_out"'}
TERMINALS = """<fmiTerminalsAndIcons fmiVersion="3.0"><Terminals><Terminal name="heating" matchingRule="bus">
<TerminalMemberVariable variableName="mSup" memberName="m_flow" variableKind="signal"/>
<TerminalMemberVariable variableName="TSup" memberName="T_in" variableKind="signal"/>
<TerminalMemberVariable variableName="TRet" memberName="T_out" variableKind="signal"/>
</Terminal></Terminals></fmiTerminalsAndIcons>"""


def system(folder, text, *capabilities, **changes):
    house(folder, *capabilities, **changes)
    (folder / "system.toml").write_text(text)
    return folder / "system.toml"


def cooled(seconds, conductance=100, start=20, outside=0):
    """The room with no flow."""
    return CELSIUS + outside + (start - outside) * np.exp(-conductance * seconds / 2e6)


def refusal(file, *flags, command="run"):
    failed = heatblocks(command, file, *flags, cwd=file.parent, check=False)
    assert failed.returncode == 1
    return failed.stderr


def test_values_of_every_type_are_set_and_read_in_si(tmp_path):
    settings = 'UA = "250 W/K"\nTOut = "41 degF"\nTRoom = "30 degC"\np = "1500 mbar"\nopen = false\nmSup = "1 kg/s"\n'
    figures = "[figures]\nhPa = '= house.gauge / 100'\n"
    summary = run(system(tmp_path, ALONE + settings + "greeting = 'Hello 100%'\n" + figures))
    assert summary["final"]["house.TRoom"] == approx(cooled(HOUR, 250, 30, 5)) and summary["figures"]["hPa"] == approx(
        1500
    )
    assert (summary["final"]["house.isOpen"], summary["final"]["house.calls"]) == (0, 60)
    assert summary["warnings"] == ["house at 0 s: Hello 100%, UA is 0.25 in room #7 of ours"]


def test_signals_are_converted_both_ways(tmp_path):
    text = (
        'connections = ["tank.T_mean -> house.TOut", "house.TRoom -> probe.T_hot"]\n'
        + ALONE
        + "open = '= time < 600'\n"
    )
    text += "[tank]\ntype = 'Tank'\nT_amb = '50 degC'\n[probe]\ntype = 'Controller'\nT_cold = '15 degC'\ndT_on = 8\n"
    final = run(system(tmp_path, text))["final"]
    assert final["house.TRoom"] == approx(cooled(HOUR, outside=50)) and (final["probe.y"], final["house.isOpen"]) == (
        1,
        0,
    )


def test_a_unit_that_is_missing_or_not_si_is_pointed_out(tmp_path):
    bare = {'<Real unit="degC"/>': "<Real/>"}
    text = (
        'connections = ["tank.T_mean -> house.TOut"]\n' + ALONE + "UA = 100\n[tank]\ntype = 'Tank'\nT_amb = '50 degC'\n"
    )
    file = system(tmp_path, text, changes=bare)
    in_watts, in_kelvin = run(file)["warnings"]
    assert (
        "UA = 100 is taken to be in W/K, though the FMU has it in kW/K" in in_watts and "TOut has no unit" in in_kelvin
    )
    stated = run(file, {"house.units.TOut": "degC", "house.units.TRoom": "degC", "house.UA": "0.1 kW/K"})
    assert stated["final"]["house.TRoom"] == approx(cooled(HOUR, outside=50)) and stated["warnings"] == []


def test_any_number_of_outputs_is_recorded_and_locals_when_named(tmp_path):
    file = system(tmp_path, ALONE + "[figures]\nlast = '= house.y[2999,1]'\n", outputs=3000)
    summary = run(file)
    assert summary["final"]["house.y[1500,1]"] == 1600 + HOUR and summary["figures"]["last"] == 3099 + HOUR
    assert "house.gauge" not in summary["final"]
    heatblocks("run", file, "--columns=house.y[7,1],house.gauge", cwd=tmp_path)
    table = pd.read_csv(tmp_path / "results/results.csv")
    assert list(table["house.y[7,1]"]) == list(107 + table.time) and set(table["house.gauge"]) == {1e5}
    many = "".join(f"v{index} = '= house.y[{index},1]'\n" for index in range(300))
    assert "more than 255 of its variables" in refusal(system(tmp_path, f"{ALONE}[values]\n{many}", outputs=300))


@pytest.mark.parametrize(
    ("ports", "changes"),
    [
        (PORTS, {}),
        ("", {"changes": OUR_NAMES}),
        ("", {"entries": {"terminalsAndIcons/terminalsAndIcons.xml": TERMINALS}}),
        (PORTS, {"changes": {'"kg/h"': '"L/h"'}}),
    ],
    ids=["stated", "named", "terminal", "volume flow"],
)
def test_a_port_connects_and_its_heat_is_in_the_balance(tmp_path, ports, changes):
    summary = run(system(tmp_path, HEATED_HOUSE.replace(PORTS, ports), **changes), {}, "--columns=house.meter")
    heat = summary["final"]["house.meter.heat"]
    assert summary["energy_balance"] == approx({"tank: heat stored": heat, "house: heat taken": -heat}, rel=1e-3)
    assert 3e7 < heat == approx(summary["figures"]["house_heat"]) and summary["final"]["house.calls"] == 360


def test_an_fmu_that_can_roll_back_closes_its_loop_and_one_that_cannot_says_what_that_costs(tmp_path):
    file = system(tmp_path, HEATED_HOUSE, "canGetAndSetFMUstate")
    closed, delayed = (run(file, {"house.rollback": flag}, "--step=30 min") for flag in ("true", "false"))
    assert closed["final"]["house.calls"] > 12 == delayed["final"]["house.calls"]
    assert closed["energy_balance_error"] < 3e-4 and "delay_loss" not in closed["figures"] and closed["warnings"] == []
    assert delayed["figures"]["delay_loss"] == approx(sum(delayed["energy_balance"].values()))
    assert delayed["energy_balance_error"] > 0.005 and "house: it cannot roll back" in delayed["warnings"][0]


def test_a_load_counts_in_the_ratios_and_an_unknown_role_leaves_them_out(tmp_path):
    file = system(tmp_path, HEATED_HOUSE.replace("nLayers = 1", "nLayers = 1\nheater1.P_max = 1000"))
    assert "system_performance_factor" not in run(file)["figures"]
    summary = run(file, {"house.role": "load"})
    heat, figures = summary["final"]["house.heating.E"], summary["figures"]
    assert figures["demand"] == approx(heat) and figures["system_performance_factor"] == approx(
        heat / figures["heater_electricity"]
    )


@pytest.mark.parametrize(("block", "other"), [("wall_a", "Wall"), ("tank_a", "Tank")])
def test_a_heat_connection_of_an_unknown_fmu_is_in_the_balance(block, other):
    """With a role, even our own FMU is taken for a stranger."""
    ours = run("cooling-test")
    theirs = run(
        "cooling-test", {f"{block}.type": "Fmu", f"{block}.file": default_fmu(other).file, f"{block}.role": "load"}
    )
    sign = 1 if other == "Wall" else -1
    assert (
        theirs["figures"]["demand"] == approx(sign * ours["final"]["tank_a.wall.E"])
        and theirs["energy_balance_error"] < 1e-9
    )


@pytest.mark.parametrize(
    ("failure", "message"),
    [
        ("discard", "fmi2Discard: the pipes froze at 1800 s; the FMU gave the step up"),
        ("end", "fmi2Discard: the pipes froze at 1800 s; the FMU has ended its simulation"),
        ("error", "fmi2Error: the pipes froze at 1800 s"),
        ("fatal", "fmi2Fatal: the pipes froze at 1800 s"),
    ],
)
def test_a_failed_step_ends_the_run_and_earlier_results_stay(tmp_path, failure, message):
    file = system(tmp_path, ALONE + "variables.stop = 1800\n")
    heatblocks("run", file, cwd=tmp_path)
    earlier = (tmp_path / "results/results.csv").read_bytes()
    assert f"house at 1800 s: fmi2DoStep returned {message}" in refusal(file, f"--set=house.failure={failure}")
    assert (tmp_path / "results/results.csv").read_bytes() == earlier


def test_a_flood_of_warnings_is_cut_short(tmp_path):
    warnings = run(system(tmp_path, ALONE + "variables.stop = 60\nfailure = 'warning'\n"))["warnings"]
    assert (
        len(warnings) == 21 and warnings[0] == "house at 60 s: the pipes froze at 60 s" and "left out" in warnings[-1]
    )


def test_a_sweep_gives_each_run_a_process_and_outlives_a_crash(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path / "unpacked here"))
    (tmp_path / "unpacked here").mkdir()
    file = system(tmp_path, ALONE + "variables.stop = 0\n", "canBeInstantiatedOnlyOncePerProcess")
    said = refusal(file, "--vary=house.UA=50,100,200", "--vary=house.failure=0,5", command="sweep")
    table = pd.read_csv(tmp_path / "results/sweep.csv")
    assert list(table["house.TRoom"][:3]) == approx(cooled(HOUR, np.array([50, 100, 200])))
    assert "3 of 6 runs failed" in said and "ended the run's process" in table.error[5] and "warning" not in said
    assert list((tmp_path / "unpacked here").iterdir()) == []


def test_its_parameters_and_start_values_are_fitted(tmp_path):
    file = system(tmp_path, ALONE, "canBeInstantiatedOnlyOncePerProcess")
    times = np.arange(0, 3601, 300)
    log = pd.DataFrame({"time": times, "T [degC]": cooled(times, 170, 23) - CELSIUS})
    found = fit(file, log, {"house.TRoom": "T"}, ["house.UA", "house.TRoom.start"], "--set=house.p=2 bar")
    assert found["values"] == approx({"house.UA": 170, "house.TRoom.start": CELSIUS + 23}, rel=1e-5)


@pytest.mark.parametrize("master", [by_fmpy, by_libcosim])
def test_it_is_packed_with_its_units_converted(tmp_path, master):
    text = HEATED_HOUSE.replace('heating.m_flow = "0.05 kg/s"', "mSup = '= 0.05 + 0*time'")
    file = system(
        tmp_path, 'step = "10 s"\n' + text + ("UA = '300 W/K'\nTOut = '5 degC'\n" if master == by_libcosim else "")
    )
    said = heatblocks("pack", file, "--stop=2 h", cwd=tmp_path).stderr
    assert ("only in the parameter bindings" in said) == (master == by_libcosim)
    ssp, final = tmp_path / "system.ssp", run(file, {}, "--stop=2 h")["final"]
    assert (
        zipfile.ZipFile(ssp).read(read_ssd(ssp, validate=True).system.elements[1].source)
        == (tmp_path / "House.fmu").read_bytes()
    )
    assert master(ssp, ["tank.T_mean", "house.TRoom"]) == approx(
        [final["tank.T_mean"], final["house.TRoom"] - CELSIUS], abs=0.2
    )


def test_describe_lists_it_even_with_no_binary_for_this_machine(tmp_path):
    file = house(tmp_path, changes=OUR_NAMES, entries={LIBRARY: None, "binaries/win64/House.dll": "MZ"})
    described = heatblocks("describe", file)
    rows = [line.split() for line in described.stdout.splitlines()]
    assert ["UA", "kW/K", "0.1", "from", "0.001"] in rows and ["meter.heat", "kWh"] in rows
    assert ["heating", "fluid", "heating.m_flow,", "heating.T_in,", "heating.T_out"] in rows
    assert "cannot roll back" in described.stdout and "binaries for win64" in described.stderr


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"changes": {'fmiVersion="2.0"': 'fmiVersion="1.0"'}}, "FMI 1.0; export the model again as FMI 2.0"),
        ({"changes": {'fmiVersion="2.0"': 'fmiVersion="3.0"'}}, "FMI 3.0; export the model again as FMI 2.0"),
        ({"changes": {"<CoSimulation": "<ModelExchange"}}, "Model Exchange alone"),
        ({"changes": {"</ModelVariables>": ""}}, "modelDescription.xml is broken"),
        ({"changes": {'valueReference="7"': ""}}, '"meter.heat" has no valueReference'),
        ({"changes": {'"House" />': '"../House" />'}}, "this machine needs"),
        ({"entries": {"modelDescription.xml": None}}, "no modelDescription.xml"),
        (
            {"entries": {LIBRARY: None, "binaries/win64/House.dll": "MZ"}},
            "binaries for win64, and this machine needs binaries/linux64",
        ),
        ({"entries": {LIBRARY: "no library"}}, "house at 0 s: its library cannot be loaded"),
        ({"entries": {"resources/../../escaped": "x"}}, "outside its folder"),
        ({"entries": {"..\\escaped": "x"}}, "outside its folder"),
    ],
)
def test_an_fmu_that_cannot_be_used_is_told_why(tmp_path, changes, message):
    assert message in refusal(system(tmp_path, ALONE, **changes))


@pytest.mark.parametrize(
    ("size", "message"), [(3 << 30, "limit of 2 GiB"), (10, "cannot be unpacked"), (None, "no whole zip archive")]
)
def test_an_archive_that_is_too_large_or_lies_or_is_cut_off_is_refused(tmp_path, size, message):
    file = system(tmp_path, ALONE, entries={"resources/zeros": bytes(100_000)})
    archive = bytearray((tmp_path / "House.fmu").read_bytes())
    if size:
        # The unpacked size in the last record of the central directory.
        struct.pack_into("<I", archive, archive.rindex(b"PK\1\2") + 24, size)
    (tmp_path / "House.fmu").write_bytes(archive[: None if size else -100])
    assert message in refusal(file)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('file = "House.fmu"', "", "line 12: house: an Fmu needs a file"),
        ("House.fmu", "Hut.fmu", "line 14: house: Hut.fmu: it cannot be read"),
        ("heating.m_flow", "TOt", 'House.fmu has no parameter or input "TOt"; did you mean TOut?'),
        ('heating.m_flow = "0.05 kg/s"', "TOut = 5", 'write "5 degC"'),
        ('heating.m_flow = "0.05 kg/s"', "", "nothing sets the flow; set house.mSup"),
        ('"TRet" }', '"TRte" }', "did you mean TRet?"),
        ('"TRet" }', '"TOut" }', "to be its T_out, TOut must be of the causality output"),
        ('"mSup"', '"TOut"', "to be its m_flow, TOut must be in kg/s, and not in K"),
        (', T_out = "TRet"', "", "a fluid port needs m_flow, T_in and T_out"),
        ('"TRet" }', '"TRet", cp = "3.7 kJ/(kg K)" }', "house.heating has cp = 3700"),
        ('"]', '", "tank.Q_loss -> house.TOut"]', "tank.Q_loss is in W, and house.TOut in K"),
        ("heating.m_flow", "role", "is none of"),
        ('"6 h"', '"90 s"', "a whole number of steps"),
        ("[tank]", "[twin]\ntype = 'Fmu'\nfile = 'House.fmu'\n[tank]", "only once in a process, and twin is the same"),
    ],
)
def test_a_mistake_is_reported_before_the_run(tmp_path, old, new, message):
    assert message in refusal(system(tmp_path, HEATED_HOUSE.replace(old, new), "canBeInstantiatedOnlyOncePerProcess"))


def test_an_exported_fmu_brings_its_own_file_along(tmp_path):
    (tmp_path / "dull.csv").write_text("time [h],GHI,T_air\n" + "".join(f"{hour},10,-5\n" for hour in range(24)))
    heatblocks("export", "Weather", "--set=file=dull.csv", cwd=tmp_path)
    (tmp_path / "dull.csv").unlink()
    heatblocks(
        "run", "solar-dhw", "--stop=1 d", "--set=weather.type=Fmu", "--set=weather.file=fmus/Weather.fmu", cwd=tmp_path
    )
    final = json.loads((tmp_path / "results/summary.json").read_text())["final"]
    assert math.isclose(final["weather.H_global"], 10 * 24 * HOUR)
