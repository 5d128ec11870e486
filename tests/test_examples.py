"""The Python examples run as their headers say."""

import os
import subprocess
import sys

import pandas as pd
import pytest

from validation import ROOT
from validation.product import heatblocks, program


def python(*arguments, cwd):
    environment = {**os.environ, "HEATBLOCKS": str(program()), "PYTHONPATH": str(ROOT / "python")}
    return subprocess.run([sys.executable, *arguments], cwd=cwd, env=environment, capture_output=True, text=True)


def test_the_checks_for_a_users_ci_pass_and_can_fail(tmp_path):
    example = (ROOT / "examples/python/test_my_store.py").read_text()
    for loss, verdict in [(0.7, "3 passed"), (3, "1 failed")]:
        (tmp_path / f"test_{round(loss)}.py").write_text(example.replace("U_side=0.7", f"U_side={loss}"))
        assert verdict in python("-m", "pytest", f"test_{round(loss)}.py", cwd=tmp_path).stdout


def test_rolling_back_closes_the_collector_loop(tmp_path):
    heatblocks("export", "Collector", "Tank", cwd=tmp_path)
    words = python(ROOT / "examples/python/iterate.py", cwd=tmp_path).stdout.split()
    assert 24 < int(words[0]) < 8 * 24
    assert 3e7 < float(words[-1]) == pytest.approx(float(words[-2]), rel=1e-7)


def test_dask_on_a_local_cluster_gives_what_sweep_gives(tmp_path):
    lines = python(ROOT / "examples/python/dask_sweep.py", cwd=tmp_path).stdout.split("\n")[:-1]
    heatblocks("sweep", "solar-dhw", "--vary=tank.volume=150 L,400 L", "--vary=collector.area=2,6", cwd=tmp_path)
    swept = pd.read_csv(tmp_path / "results/sweep.csv").solar_fraction
    assert [float(line.split(",")[-1]) for line in lines] == pytest.approx(list(swept), rel=1e-12)
