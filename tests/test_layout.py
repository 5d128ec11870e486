"""The source keeps the shape that the page on architecture describes."""

import graphlib
import re

import pytest

from validation import ROOT
from validation.product import catalogue

SOURCE = ROOT / "src"
ROOMS = ["read", "network", "solve", "results", "report", "study"]


def code(file):
    """Without comments and unit tests."""
    return re.sub(r"//.*", "", file.read_text().split("#[cfg(test)]\nmod tests {")[0])


def module(file):
    return tuple(part for part in file.relative_to(SOURCE).with_suffix("").parts if part != "mod")


MODULES = {module(file): file for file in SOURCE.rglob("*.rs") if file.stem != "tests"}


def imported(name):
    """The modules that one names by a path. A parent also counts as importing its children."""
    found = {other for other in MODULES if other[:-1] == name}
    for root, path, braced in re.findall(
        r"(?<![$\w])(crate|super)(?=::)((?:::\w+)*)(?:::\{([^;]*)\})?", code(MODULES[name])
    ):
        base = (name[:-1] if root == "super" else ()) + tuple(path.split("::")[1:])
        for last in re.findall(r"\w+", braced) or [""]:
            whole = (*base, last)
            found |= set([whole[:size] for size in range(len(whole), 0, -1) if whole[:size] in MODULES][:1])
    return found - {name}


@pytest.mark.parametrize("part", ["system", "fmi", "physics/tank", "model", "package", "foreign"])
def test_no_modules_import_each_other(part):
    inside = tuple(part.split("/"))
    graph = {name: imported(name) for name in MODULES if name[: len(inside)] == inside}
    assert sum(map(len, graph.values())) > len(graph) > 5
    graphlib.TopologicalSorter(graph).prepare()


def test_each_room_of_a_system_imports_only_from_earlier_ones():
    for name in (each for each in MODULES if each[0] == "system" and len(each) > 1):
        rooms = {other[1] for other in imported(name) if other[0] == "system" and len(other) > 1}
        assert rooms <= set(ROOMS[: ROOMS.index(name[1]) + 1]), name


def test_only_the_blocks_name_a_block_or_one_of_its_variables():
    names = [*catalogue(), "Column", "m_flow", "T_in", "T_out", "Q_flow", "E_loss", "E_stored", "T_mean", "T_amb"]
    literal = re.compile(rf'"[\w.]*\b({"|".join(names)})"')
    naming = {name for name, file in MODULES.items() if literal.search(code(file))}
    # These name the variables of their own that a connector has in Modelica.
    naming -= {("package", "modelica", "connectors"), ("package", "modelica", "zones")}
    # These find and complete the ports of other people's FMUs, by our names.
    naming -= {("foreign", "ports"), ("foreign", "carried")}
    assert {name[0] for name in naming} == {"blocks"}, naming
