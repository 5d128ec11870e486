"""Progress, interruptions, and files that must survive a command."""

import re
import signal
import subprocess
import time

import pandas as pd
import pytest

from validation.product import heatblocks, program, run

SYSTEM = '[tank]\ntype = "Tank"\nwall.Q_flow = { file = "FILE", column = "P" }\n'
FIT = ["--match=tank.Q_loss=P", "--vary=tank.U_side"]


@pytest.mark.parametrize(
    ("table", "system", "command"),
    [
        ("sweep.csv", "s.toml", ["sweep", "s.toml", "--vary=tank.nLayers=1..2", "--out=."]),
        ("p.csv", "sweep.html", ["sweep", "sweep.html", "--vary=tank.nLayers=1..2", "--out=."]),
        ("summary.json", "s.toml", ["run", "s.toml", "--out=new/.."]),
        ("p.csv", "fitted.toml", ["fit", "fitted.toml", "--data=p.csv", *FIT, "--out=."]),
        ("fit.json", "s.toml", ["fit", "s.toml", "--data=fit.json", *FIT, "--out=."]),
        ("s.ssp", "s.toml", ["pack", "s.toml"]),
    ],
)
def test_no_command_replaces_what_it_reads(tmp_path, table, system, command):
    files = {table: "time,P\n0,5\n60,6\n", system: SYSTEM.replace("FILE", table)}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    assert "which the run would replace" in heatblocks(*command, cwd=tmp_path, check=False).stderr
    assert {file.name: file.read_text() for file in tmp_path.iterdir() if file.is_file()} == files


def test_export_keeps_the_fmu_that_it_takes_libraries_from(tmp_path):
    heatblocks("export", "Tank", cwd=tmp_path)
    before = (tmp_path / "fmus/Tank.fmu").read_bytes()
    failed = heatblocks("export", "Tank", "--set=volume=1", "--binary=fmus/Tank.fmu", cwd=tmp_path, check=False)
    assert "--binary reads" in failed.stderr and (tmp_path / "fmus/Tank.fmu").read_bytes() == before


def test_an_example_that_cannot_be_written_whole_leaves_no_file(tmp_path):
    command = f"trap '' XFSZ; ulimit -f 1; '{program()}' new solar-dhw"
    failed = subprocess.run(["bash", "-c", command], cwd=tmp_path, capture_output=True, text=True)
    assert "solar-dhw.toml cannot be written" in failed.stderr and list(tmp_path.iterdir()) == []


def test_an_endless_run_counts_its_steps_at_once_and_then_logs_an_estimate(tmp_path):
    command = [program(), "run", "solar-dhw", "--step=1 ms", "--record=3 ms", "--columns=tank.T_mean"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as running:
        first, second = running.stderr.readline(), running.stderr.readline()
        running.kill()
    assert first == "31536000000 steps of 0.001 s to take\n"
    assert re.fullmatch(r"0 % done, [1-9]\d* of 31536000000 steps, about \d+ \w+ left\n", second)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_sweep_keeps_its_finished_runs_and_the_earlier_table(tmp_path, number):
    """The third run would take hours."""
    heatblocks("sweep", "cooling-test", "--vary=step=1 h", cwd=tmp_path)
    table = tmp_path / "results/sweep.csv"
    earlier = table.read_text()
    command = [program(), "sweep", "cooling-test", "--stop=1000 d", "--vary=step=2 h,3 h,1 ms", "--jobs=1"]
    with subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, text=True) as running:
        while len(pd.read_csv(table)) < 2:
            assert running.poll() is None
            time.sleep(0.05)
        running.send_signal(number)
        said = running.stderr.read()
    assert running.returncode == -number and (number == signal.SIGKILL or "interrupted after 2 of 3 runs" in said)
    kept, alone = pd.read_csv(table), run("cooling-test", {}, "--stop=1000 d", "--step=3 h")["figures"]
    assert list(kept.step) == [7200, 10800] and kept.iloc[1][list(alone)].to_dict() == pytest.approx(alone)
    assert (tmp_path / "results/sweep-earlier.csv").read_text() == earlier
    assert "2 of 3 runs" in (tmp_path / "results/sweep.html").read_text()
    heatblocks("sweep", "cooling-test", "--vary=step=1 h", cwd=tmp_path)
    assert not (tmp_path / "results/sweep-earlier.csv").exists()
