"""What has been released keeps working. The files in tests/released are only ever added to."""

import csv
import difflib
import json

import pytest

from validation import ROOT
from validation.product import Block, default_fmu, run

RELEASED = ROOT / "tests/released"


def test_no_variable_is_removed_renamed_renumbered_or_changed(name):
    with open(RELEASED / "variables.csv") as file:
        released = {tuple(row[1:]) for row in csv.reader(file) if row[0] == name}
    variables = default_fmu(name).variables.values()
    present = {(each.name, str(each.valueReference), each.type, each.unit or "", each.causality) for each in variables}
    assert released - present == set()
    assert present - released == set(), "add new variables to tests/released/variables.csv"


def test_a_plain_export_has_exactly_the_released_inputs(name):
    """One more would leave a Modelica model that imports the FMU an equation short."""
    with open(RELEASED / "inputs.csv") as file:
        released = next(row[1:] for row in csv.reader(file) if row[0] == name)
    assert default_fmu(name).named("input") == released


@pytest.mark.parametrize(
    "sample", sorted(RELEASED.glob("states-*/*.bin")), ids=lambda path: f"{path.stem}-{path.parent.name}"
)
def test_a_stored_state_opens_whole(sample):
    """Beside each state are the values that it was saved with."""
    saved = json.loads(sample.with_suffix(".json").read_text())
    block = Block(sample.stem, time=saved["time"], initialize=False)
    block.restore(sample.read_bytes())
    assert {name: block[name] for name in saved["values"]} == pytest.approx(saved["values"], rel=1e-12)
    again, stored = block.serialised(), sample.read_bytes()
    # What was added since is inserted, and changes the counts of the three lists. The version and checksum differ.
    changes = difflib.SequenceMatcher(None, stored[8:-4], again[8:-4], autojunk=False).get_opcodes()
    assert sum(end - start for kind, start, end, *_ in changes if kind != "equal") <= 3 * (again != stored)
    afresh = Block(sample.stem, saved["settings"]).step(600, count=round(saved["time"] / 600) + 6).outputs()
    # A better method moves the instants at which a thermostat switches.
    steady = {name: value for name, value in afresh.items() if sample.stem != "Tank" or not name.endswith("_el")}
    # An output that was added since counts from the restore.
    steady = {name: value for name, value in steady.items() if name in saved["values"]}
    block.step(600, count=6)
    assert {name: block[name] for name in steady} == pytest.approx(steady, rel=0.01)


@pytest.mark.parametrize("system", sorted(RELEASED.glob("system-*/system.toml")), ids=lambda path: path.parent.name)
def test_a_stored_system_opens_whole(system):
    """It uses every feature of its format, in ways whose results can be worked out by hand."""
    summary = run(system)
    final = summary["final"]
    assert (summary["title"], summary["start"], summary["stop"], summary["step"]) == ("Format 1", 86400, 172800, 300)
    assert final["load.E_demand"] == pytest.approx(100 * 4186 * 35)
    assert final["house.E_demand"] == pytest.approx(10 * 86400 * (20 + 10) / 2)
    assert final["wall.UA"] == pytest.approx(2 / (0.1 / 0.04 + 0.2 / 0.8 + 1 / 300 + 1 / 8))
    assert final["tank.wall.E"] == pytest.approx(final["wall.store.E"])
    assert 0 < final["tank.charge.E"] == pytest.approx(-final["heatpump.sink.E"], rel=1e-3)
    assert final["collector.H_plane"] == pytest.approx(final["weather.H_global"], rel=0.01)
