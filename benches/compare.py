"""Runs heatblocks and its peers in turn, and prints ratios of CPU time. Each time is the least of several runs."""

import json
import os
import re
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

from benches import energyplus
from validation.product import KWH, ROOT, Fmu, export, program, scratch
from validation.scenarios import compile_host
from validation.systems import sam_model
from validation.tank import WATER_HEATER

MINUTES = 525_600


def least(measure: Callable[[], float], repeats: int = 7) -> float:
    return min(measure() for _ in range(repeats))


def tank_command(fmu: Fmu, case: str, days: int) -> list[str]:
    host = compile_host(ROOT / "benches/tank.c")
    return [str(host), str(fmu.library), fmu.description.guid, (fmu.folder / "resources").as_uri(), case, str(days)]


def tank_seconds(fmu: Fmu, case: str, days: int = 365) -> float:
    return least(
        lambda: float(subprocess.check_output(tank_command(fmu, case, days)).split()[0]), 7 if days < 400 else 3
    )


def instructions(fmu: Fmu, case: str) -> float:
    """For one minute, without the start-up."""

    def count(days: int) -> int:
        tool = ["valgrind", "--tool=callgrind", f"--callgrind-out-file={scratch()}/out"]
        log = subprocess.run([*tool, *tank_command(fmu, case, days)], capture_output=True, text=True).stderr
        return int(re.findall(r"Collected : (\d+)", log)[0])

    return (count(31) - count(1)) / (30 * 1440)


def usage(*arguments: object) -> dict[str, float]:
    """CPU and wall seconds and peak MB of the program. A small process starts it, since memory counts from the fork."""
    measure = (
        "import json, os, sys, time; start = time.time(); child = os.spawnv(os.P_NOWAIT, sys.argv[1], sys.argv[1:])"
    )
    measure += "; _, status, used = os.wait4(child, 0); assert status == 0; print(json.dumps("
    measure += "dict(cpu=used.ru_utime + used.ru_stime, wall=time.time() - start, memory=used.ru_maxrss / 1000)))"
    command = [sys.executable, "-Sc", measure, program(), *arguments, "--out", scratch()]
    return json.loads(subprocess.run(list(map(str, command)), capture_output=True, check=True).stdout.splitlines()[-1])


def sam_seconds(weather: Path) -> float:
    model = sam_model(str(weather))
    start = time.process_time()
    model.execute()
    return time.process_time() - start


def main() -> None:
    tank = export("Tank", WATER_HEATER)
    theirs, heaters = min(energyplus.water_heater_year() for _ in range(2))
    ours = tank_seconds(tank, "draws")
    our_heaters = float(subprocess.check_output(tank_command(tank, "draws", 365)).split()[1]) / KWH
    print(f"Tank year: EnergyPlus {theirs:.2f} s ({heaters:.0f} kWh), ours {ours:.3f} s ({our_heaters:.0f} kWh)")
    print(f"  ours is {theirs / ours:.0f} times faster")
    for label, case in [
        ("A minute of that year", "draws"),
        ("All ports flowing", "flowing"),
        ("Save and restore", "state"),
    ]:
        seconds = tank_seconds(tank, case)
        print(
            f"{label}: {1e9 * seconds / MINUTES:.0f} ns, {seconds / ours:.2f} steps,",
            f"{instructions(tank, case):.0f} instructions",
        )
    few, many = (export("Tank", {**WATER_HEATER, "nLayers": layers}) for layers in (10, 100))
    for case in ("draws", "flowing"):
        print(f"100 layers over 10, {case}: {tank_seconds(many, case, 30) / tank_seconds(few, case, 30):.1f}")
    print(f"10 years over 1, tank: {tank_seconds(tank, 'draws', 3650) / ours:.1f}")

    weather = energyplus.weather_file()
    sam = least(lambda: sam_seconds(weather))
    year = least(lambda: usage("run", "solar-dhw", "--weather", weather)["cpu"])
    hourly = least(lambda: usage("run", "solar-dhw", "--weather", weather, "--step", "1 h")["cpu"])
    print(f"solar-dhw year with its report: SAM at 1 h {sam:.3f} s")
    print(f"  ours at 60 s {year:.3f} s, {year / sam:.2f} of SAM; at 1 h {hourly:.3f} s, {hourly / sam:.2f} of SAM")
    one, ten = (
        min((usage("run", "solar-dhw", "--stop", f"{n} a") for _ in range(3)), key=lambda u: u["cpu"]) for n in (1, 10)
    )
    print(
        f"10 years over 1, solar-dhw: {ten['cpu'] / one['cpu']:.1f};",
        f"memory {one['memory']:.0f} and {ten['memory']:.0f} MB",
    )
    sweep = ["sweep", "solar-dhw", "--vary", "collector.area=3..6:0.2", "--jobs"]
    serial, parallel = (min(usage(*sweep, jobs)["wall"] for _ in range(3)) for jobs in (1, 2))
    print(f"Sweep of 16 runs on two cores of {os.cpu_count()}: {serial / parallel:.2f} times faster")


if __name__ == "__main__":
    main()
