"""`heatblocks export` and `describe`, and what is inside an FMU."""

import os
import re
import subprocess
import sys
import zipfile

import fmpy
import numpy as np
import pytest
from fmpy.validation import validate_fmu

from validation import ROOT
from validation.product import Block, Fmu, catalogue, default_fmu, export, heatblocks, program


def is_current(path, text):
    """UPDATE_GENERATED=1 rewrites the file."""
    if os.environ.get("UPDATE_GENERATED"):
        path.write_text(text, encoding="utf-8")
    return path.read_text(encoding="utf-8") == text


def test_the_committed_xml_is_current(name):
    xml = (default_fmu(name).folder / "modelDescription.xml").read_text(encoding="utf-8")
    assert is_current(ROOT / f"modelDescription/{name}.xml", xml)


def test_the_page_of_variables_is_current():
    assert is_current(ROOT / "docs/variables.md", heatblocks("describe", "--markdown").stdout)


def test_fmpy_validates_and_simulates_the_defaults(name):
    fmu = default_fmu(name)
    assert validate_fmu(str(fmu.file)) == []
    for kind in ["CoSimulation", *["ModelExchange"] * bool(fmu.description.modelExchange)]:
        result = fmpy.simulate_fmu(fmu.folder, fmi_type=kind, validate=False, output_interval=3600)
        assert result["time"][-1] == 86400
        assert all(np.isfinite(result[output]).all() for output in fmu.named("output"))


def test_an_fmu_documents_itself_and_is_small(name):
    fmu = default_fmu(name)
    page = (fmu.folder / "documentation/index.html").read_text(encoding="utf-8")
    assert all(f"<h2>{heading}</h2>" in page for heading in ["Equations", "Limits", "Outputs"])
    assert all(f"<td>{variable}</td>" in page for variable in fmu.named("parameter", "input", "output"))
    assert (fmu.folder / "model.png").read_bytes().startswith(b"\x89PNG")
    assert all(each.description and (each.unit or each.type != "Real") for each in fmu.variables.values())
    assert fmu.file.stat().st_size < 1e6


def test_an_fmu_holds_the_licence_of_every_crate_in_its_library():
    tree = ["cargo", "tree", "--locked", "--no-default-features", "--edges=normal,no-proc-macro", "--prefix=none"]
    linked = subprocess.run(tree, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    text = (default_fmu("Tank").folder / "documentation/licenses/license.txt").read_text(encoding="utf-8")
    with_text = {each for line in re.findall(r"^======== (.*)", text, re.M) for each in line.split(", ")}
    assert with_text == {" ".join(pair) for pair in re.findall(r"^(\S+) v(\S+)", linked, re.M)}
    assert (ROOT / "LICENSE-MIT").read_text() in text


def assert_starts_as_declared(fmu):
    block = Block(fmu, initialize=False)
    for variable in map(fmu.variables.get, fmu.named("parameter", "input")):
        if variable.type == "String":
            assert block[variable.name].decode() == variable.start
        else:
            assert float(variable.min) <= block[variable.name] == float(variable.start) <= float(variable.max)


def test_the_binary_starts_with_the_values_of_the_xml(name):
    assert_starts_as_declared(default_fmu(name))


def test_set_takes_units_and_changes_xml_and_behaviour():
    fmu = export("Tank", {"volume": "200 L", "T_start": "60 degC", "nLayers": 3, "charge.m_flow": "36 kg/h"})
    starts = [float(fmu.variables[each].start) for each in ["volume", "T_start", "nLayers", "charge.m_flow"]]
    assert starts == [0.2, 333.15, 3, 0.01]
    assert_starts_as_declared(fmu)
    tank = Block(fmu).step(86400, {"charge.m_flow": 10, "charge.T_in": 343.15})
    assert tank["E_stored"] == pytest.approx(200 * 4186 * 10, rel=1e-3)
    tank.api.reset()
    assert tank["volume"] == 0.2


def test_set_takes_the_units_of_data_sheets():
    settings = {"volume": "50 gal", "charge.m_flow": "720 L/h", "rho": 1050, "heater1.P_max": "2.4 kWh/24 h"}
    fmu = export("Tank", {**settings, "heater2.P_max": "3412.14 BTU/h"})
    starts = [float(fmu.variables[each].start) for each in [*settings, "heater2.P_max"]]
    assert starts == pytest.approx([50 * 231 * 0.0254**3, 0.21, 1050, 100, 1000], rel=1e-6)


@pytest.mark.parametrize("litre", ["L", "l"])
def test_a_host_may_give_a_volume_in_litres(litre):
    values = {"volume": (200, litre)}
    result = fmpy.simulate_fmu(
        default_fmu("Tank").folder, start_values=values, output=["volume"], stop_time=1, validate=False
    )
    assert result["volume"][-1] == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("command", "change", "note"),
    [
        (["export", "Tank"], "--set=volume=500 L", "it had volume=0.5, and now has the defaults"),
        (["export", "Tank", "--set=volume=500 L"], "--set=U_side=1", "it no longer has U_side=1"),
        (["size", "pcm", "--demand=99 MJ", "--export=."], "--margin=2", "PcmStore.fmu replaces one with other values"),
        (["pack", "cooling-test"], "--set=tank_a.nLayers=7", "it had 01_tank_a: nLayers=7"),
    ],
)
def test_replacing_a_file_of_other_values_is_noted(tmp_path, command, change, note):
    said = [heatblocks(*command, *more, cwd=tmp_path).stderr for more in [[change], [], []]]
    assert note in said[1] and "replaces" not in said[0] + said[2]


def test_the_note_names_an_added_value_as_such(tmp_path):
    heatblocks("export", "Tank", "--set=volume=500 L", cwd=tmp_path)
    said = heatblocks("export", "Tank", "--set=volume=500 L", "--set=U_side=1", cwd=tmp_path).stderr
    assert said.endswith("it now has U_side=1 too\n")


@pytest.mark.parametrize(
    ("command", "file"),
    [
        (["export", "Tank", "--out=.", "--binary"], "Tank.fmu"),
        (["size", "pcm", "--demand=99 MJ", "--export=.", "--binary"], "PcmStore.fmu"),
        (["modelica", "--binary"], "HeatBlocks/package.mo"),
    ],
)
def test_no_input_is_replaced(tmp_path, command, file):
    (tmp_path / "HeatBlocks").mkdir()
    library = default_fmu("Tank").library.read_bytes()
    (tmp_path / file).write_bytes(library)
    assert "would replace" in heatblocks(*command, file, cwd=tmp_path, check=False).stderr
    assert (tmp_path / file).read_bytes() == library


def test_set_reaches_each_block_that_has_the_name(tmp_path):
    heatblocks(
        "export", "Tank", "wall", "HeatPump", "--out", tmp_path, "--set=T_start=30 degC", "--set=Tank.nLayers=20"
    )
    tank, wall = (Fmu(tmp_path / f"{block}.fmu").variables for block in ["Tank", "Wall"])
    assert [tank["T_start"].start, wall["T_start"].start] == ["303.15"] * 2
    assert [tank["nLayers"].start, wall["nLayers"].start] == ["20", "2"]
    assert len(list(tmp_path.iterdir())) == 3


def test_exports_are_repeatable_and_go_to_fmus(tmp_path):
    heatblocks("export", cwd=tmp_path)
    assert sorted(file.stem for file in (tmp_path / "fmus").iterdir()) == sorted(catalogue())
    assert all(file.read_bytes() == default_fmu(file.stem).file.read_bytes() for file in (tmp_path / "fmus").iterdir())
    assert {entry.date_time for entry in zipfile.ZipFile(tmp_path / "fmus/Tank.fmu").infolist()} == {
        (1980, 1, 1, 0, 0, 0)
    }
    assert os.fsencode(ROOT) not in default_fmu("Tank").library.read_bytes()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["Tnak"], "did you mean Tank?"),
        (["Tank", "--set", "volme=1"], "did you mean volume?"),
        (["--set", "volme=1"], "did you mean volume?"),
        (["Tank", "--set", "volume=3 kg"], "cannot be converted to m3"),
        (["Tank", "--set", "volume=-1"], "volume = -1 m3 is outside the allowed range"),
        (["Tank", "--set", "volume=0,3"], "decimal point"),
        (["Tank", "--set", "volume"], "NAME=VALUE"),
        (["Tank", "--set", "T_start=60"], 'kelvin is expected, not degrees Celsius (or write "60 degC")'),
        (["Tank", "--set", "nLayers=2.5"], "whole number"),
        (["Tank", "--set", "T_mean=300"], "is an output"),
        (["--set", "nLayers=20"], "in Wall (name the blocks"),
        (["Tank", "HeatPump", "--set", "COP_nominal=12"], "COP_nominal = 12 is too near the Carnot limit"),
        (["Weather", "--set", "file=nowhere.epw"], "nowhere.epw: cannot be read"),
        (["Tank", "--binary", __file__], "neither an FMU nor a library"),
        (["Tank", "--binary", sys.executable], "this is not the heatblocks library"),
        (["Tank", "--binary", program()], "this is the heatblocks program"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(tmp_path, arguments, message):
    (tmp_path / "Tank.fmu").write_text("earlier")
    result = heatblocks("export", *arguments, "--out", tmp_path, check=False)
    assert result.returncode == 1 and message in result.stderr
    assert [file.read_text() for file in tmp_path.iterdir()] == ["earlier"]


def test_a_value_that_has_no_effect_is_pointed_out(tmp_path):
    result = heatblocks("export", "Wall", "--set", "layer[3].k=1", "--out", tmp_path)
    assert "layer[3].k has no effect while nLayers = 2" in result.stderr


def test_other_platforms_are_carried_over_from_a_library_or_an_fmu(tmp_path):
    mark = re.search(rb"heatblocks library [\d.]+;", default_fmu("Tank").library.read_bytes()).group()
    (tmp_path / "other").write_bytes(b"\xcf\xfa\xed\xfe" + mark)
    first = export("Tank", {}, f"--binary={tmp_path / 'other'}")
    second = export("Wall", {"nLayers": 1}, f"--binary={first.file}")
    assert (second.folder / "binaries/darwin64/Wall.dylib").read_bytes().endswith(mark)
    heatblocks("pack", "cooling-test", "--binary", first.file, "--out", tmp_path / "both.ssp")
    packed = zipfile.ZipFile(zipfile.ZipFile(tmp_path / "both.ssp").extract("resources/01_tank_a.fmu", tmp_path))
    assert {"binaries/darwin64/Tank.dylib", "binaries/linux64/Tank.so"} <= set(packed.namelist())


def test_a_library_for_another_processor_replaces_none(tmp_path):
    library = default_fmu("Tank").library.read_bytes()
    (tmp_path / "other.so").write_bytes(library[:18] + b"\xf3\0" + library[20:])
    refused = heatblocks("export", "--binary", "other.so", cwd=tmp_path, check=False)
    assert "library of another processor" in refused.stderr


def test_describe_lists_variables_with_readable_values():
    assert re.search(r"\nvolume +21 +m3 +300 L +0.0001 to 1e7 +Water volume", heatblocks("describe", "tank").stdout)
    assert "did you mean HeatPump?" in heatblocks("describe", "heatpmp", check=False).stderr
