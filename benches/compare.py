"""Runs heatblocks and its peers in turn, and prints ratios of CPU time."""

import subprocess
import time
from functools import cache, partial
from pathlib import Path
from statistics import mean

from benches import energyplus
from benches.costs import cost, cpu_of, instructions
from benches.ratios import compare
from validation import ROOT
from validation.c_hosts import compile_host
from validation.product import KWH, Fmu, export, program, scratch
from validation.systems import sam_model
from validation.tank import WATER_HEATER


@cache
def water_heater(layers: int = 12, scheme: int = 1) -> Fmu:
    return export("Tank", {**WATER_HEATER, "nLayers": layers, "scheme": scheme})


def tank_command(fmu: Fmu, case: str, days: int) -> list[str]:
    host = compile_host(ROOT / "benches/tank.c")
    return [str(host), str(fmu.library), fmu.description.guid, (fmu.folder / "resources").as_uri(), case, str(days)]


def tank_seconds(fmu: Fmu, case: str, days: int = 365) -> float:
    return float(subprocess.check_output(tank_command(fmu, case, days)).split()[0])


def sam_seconds(weather: Path) -> float:
    model = sam_model(str(weather))
    start = time.process_time()
    model.execute()
    return time.process_time() - start


def tank() -> None:
    year, their_heaters = partial(tank_seconds, water_heater(), "draws"), []

    def theirs() -> float:
        seconds, heaters = energyplus.water_heater_year()
        their_heaters.append(heaters)
        return seconds

    # Many of our years, so that both sides are a mean over seconds.
    compare("Tank year, EnergyPlus over ours", theirs, lambda: mean(year() for _ in range(40)))
    our_heaters = float(subprocess.check_output(tank_command(water_heater(), "draws", 365)).split()[1]) / KWH
    print(f"  the heaters use {their_heaters[0]:.0f} and {our_heaters:.0f} kWh")
    for layers in (8, 9, 10, 11, 13, 14, 15, 16):
        compare(f"{layers} layers, over that year", partial(tank_seconds, water_heater(layers), "draws"), year, 15)
    compare("All ports flowing, over that year", partial(tank_seconds, water_heater(), "flowing"), year)
    compare("Save and restore, over that year", partial(tank_seconds, water_heater(), "state"), year)
    for case in ("draws", "flowing", "state"):
        month, day = (instructions(*tank_command(water_heater(), case, days)) for days in (31, 1))
        print(f"Instructions a minute, {case}: {(month - day) / (30 * 1440):.0f}")


def system() -> None:
    weather = energyplus.weather_file()
    run, sam = ("run", "solar-dhw", "--weather", weather), partial(sam_seconds, weather)
    compare("solar-dhw at 60 s, over SAM at 1 h", cpu_of(*run), sam, 15)
    compare("solar-dhw at 1 h, over SAM at 1 h", cpu_of(*run, "--step", "1 h"), sam, 15)
    print(f"Instructions a minute, solar-dhw: {instructions(program(), *run, '--out', scratch()) / 525_600:.0f}")


def scaling() -> None:
    for scheme in (1, 2):
        for case in ("draws", "flowing"):
            many, few = (partial(tank_seconds, water_heater(layers, scheme), case, 30) for layers in (100, 10))
            compare(f"100 layers over 10, scheme {scheme}, {case}", many, few)
    for step in ("60 s", "1 h"):
        many_layers, few_layers = (
            cpu_of("run", "solar-dhw", "--step", step, "--set", f"tank.nLayers={layers}") for layers in (100, 10)
        )
        compare(f"100 layers over 10, solar-dhw at {step}", many_layers, few_layers, 5)
    decade, year = (partial(tank_seconds, water_heater(), "draws", days) for days in (3650, 365))
    compare("10 years over 1, tank", decade, year)
    ten, one = (("run", "solar-dhw", "--stop", f"{years} a") for years in (10, 1))
    compare("10 years over 1, solar-dhw", cpu_of(*ten), cpu_of(*one), 5)
    print(f"  peak memory {cost(*ten).peak_megabytes:.0f} and {cost(*one).peak_megabytes:.0f} MB")
    sweep = ("sweep", "solar-dhw", "--vary", "collector.area=3..6:0.2", "--jobs")
    serial, parallel = (lambda: cost(*sweep, 1).wall_seconds), (lambda: cost(*sweep, 2).wall_seconds)
    compare("Sweep of 16 runs, wall time on one core over two", serial, parallel, 5)


if __name__ == "__main__":
    tank()
    system()
    scaling()
