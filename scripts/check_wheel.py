"""Uses the installed package in an empty folder, with nothing on the path. It needs FMPy."""

import math
import os
import shutil
import sysconfig
import tempfile
from pathlib import Path

import fmpy

import heatblocks


def main() -> None:
    assert Path(heatblocks.__file__).is_relative_to(sysconfig.get_path("platlib")), "this is not the installed package"
    assert shutil.which("heatblocks", path=sysconfig.get_path("scripts")), "the command is not installed"
    os.environ.pop("HEATBLOCKS", None)
    os.environ["PATH"] = ""
    os.chdir(tempfile.mkdtemp())

    fmu = heatblocks.export("Tank", volume="200 L", nLayers=1, U_top=0, U_side=0, U_bottom=0, set={"UA_zone[1]": 5})
    exact = 293.15 + 30 * math.exp(-5 * 86400 / (200 * 4186))
    assert abs(fmpy.simulate_fmu(fmu, fmi_type="CoSimulation")["T_mean"][-1] - exact) < 0.02

    Path("tank.toml").write_text(f"[tank]\ntype = 'Fmu'\nfile = '{fmu}'\n")
    assert abs(heatblocks.sweep("tank.toml", {"step": [60]}).figures.tank_temperature.iloc[0] - exact) < 0.02

    year = heatblocks.run("solar-dhw", set={"collector.area": "5 m2"})
    assert 0.5 < year.figures["solar_fraction"] < 0.8 and len(year.results) == 8761
    print(f"The package in {Path(heatblocks.__file__).parent} works.")


if __name__ == "__main__":
    main()
