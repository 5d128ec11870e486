"""PcmStore's Modelica class with the states of its fluid, in a real OpenModelica."""

import shutil

import pytest
from test_openmodelica import CP, rig

from validation.openmodelica import simulate
from validation.pcm_beds import GEOMETRIES
from validation.product import HOUR, Block
from validation.scenarios import BUSY


@pytest.mark.skipif(not shutil.which("omc"), reason="omc is not on the path")
@pytest.mark.parametrize("geometry", ["Tubes", "Spheres"])
def test_it_agrees_with_co_simulation_and_closes_over_its_connectors(geometry):
    settings = {**BUSY["PcmStore"], **GEOMETRIES[geometry], "nShells": 3}
    text, connectors = rig("PcmStore", settings)
    ours = simulate("M", text, f"stopTime = {2 * HOUR}")
    theirs = Block("PcmStore", {**settings, "charge.cp": CP, "discharge.cp": CP}).step(60, count=120)
    names = ["charge.E", "discharge.E", "E_stored"]
    found = [ours[f"block1.{name.replace('.', '_')}"] for name in names]
    assert found == pytest.approx([theirs[name] for name in names], rel=5e-3)
    assert sum(ours[each] for each in connectors) == pytest.approx(found[-1], rel=1e-5)
