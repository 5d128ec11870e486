"""The mix of what people run: systems beside `solar-dhw`, steps beside the tank's, and Model Exchange."""

import subprocess
import time
from collections.abc import Callable
from functools import partial
from statistics import median

import numpy as np

from benches.costs import cpu_of, instructions
from benches.ratios import compare
from validation import ROOT
from validation.c_hosts import compile_host
from validation.model_exchange import GAPPED, PCM_DAY, Schedule, by_cvode
from validation.product import DAY, HOUR, Block, Settings, catalogue, default_fmu, export, program, scratch
from validation.scenarios import BUSY
from validation.tank import WATER_HEATER, WATER_HEATER_DAY

SYSTEMS = {
    "solar-dhw with 13 layers": ("solar-dhw", "--set=tank.nLayers=13"),
    "cooling-test": ("cooling-test",),
    "seasonal-store": ("seasonal-store",),
    "solar-dhw with a PcmStore": ("solar-dhw", "--set=tank.type=PcmStore"),
    "heat-pump-house": ("heat-pump-house",),
}
DRAWS: Schedule = [(60.0 * minutes, {"discharge.m_flow": flow}) for minutes, flow in WATER_HEATER_DAY]
SWING: Schedule = [(60, {"store.T": 330 + 10 * np.sin(2 * np.pi * minute / 1440)}) for minute in range(1440)]
# A block, its settings, a day of its inputs, and the output that is read.
STEPS: dict[str, tuple[str, Settings, Schedule, str]] = {
    "Wall": ("Wall", {}, SWING, "store.Q_flow"),
    "Wall with an air gap": ("Wall", GAPPED, SWING, "store.Q_flow"),
    "ActiveWall": ("ActiveWall", {"coolant.m_flow": 0.01}, SWING, "store.Q_flow"),
    "PcmStore": ("PcmStore", {}, PCM_DAY, "discharge.T_out"),
    "PcmStore with spheres": ("PcmStore", {"geometry": 2}, PCM_DAY, "discharge.T_out"),
}


def systems() -> None:
    def run(system: tuple[str, ...], days: int) -> tuple[str, ...]:
        return ("run", *system, "--step=60 s", "--start=0", f"--stop={days} d")

    def counted(system: tuple[str, ...]) -> int:
        return instructions(program(), *run(system, 120), "--out", scratch())

    ours = counted(("solar-dhw",))
    for label, system in SYSTEMS.items():
        compare(f"{label}, over solar-dhw", cpu_of(*run(system, 120)), cpu_of(*run(("solar-dhw",), 120)), 15)
        print(f"  {counted(system) / ours:.2f} times its {ours / (120 * 1440):.0f} instructions a minute")
    compare("Ten years of pit-store, over a year of solar-dhw", cpu_of("run", "pit-store"), cpu_of("run", "solar-dhw"))


def host_command(block: str, settings: Settings, day: Schedule, output: str) -> Callable[[int], list[str]]:
    """For a number of days."""
    fmu, file, inputs = export(block, settings), scratch() / "day.txt", list(day[0][1])
    first, *others = (fmu.variables[name].valueReference for name in [output, *inputs])
    values = [spell[name] for length, spell in day for _ in range(round(length / 60)) for name in inputs]
    file.write_text(" ".join(map(str, [first, len(inputs), *others, *values])))
    arguments = [compile_host(ROOT / "benches/day.c"), fmu.library, fmu.description.guid]
    return lambda days: list(map(str, [*arguments, (fmu.folder / "resources").as_uri(), file, days]))


def steps() -> None:
    def seconds(command: Callable[[int], list[str]]) -> float:
        return float(subprocess.check_output(command(120)))

    def counted(command: Callable[[int], list[str]]) -> float:
        return (instructions(*command(6)) - instructions(*command(1))) / (5 * 1440)

    tank = host_command("Tank", WATER_HEATER, DRAWS, "discharge.T_out")
    print(f"A step of the water heater: {counted(tank):.0f} instructions")
    for label, case in STEPS.items():
        block = host_command(*case)
        compare(f"A step of {label}, over that", partial(seconds, block), partial(seconds, tank), 15)
        print(f"  {counted(block):.0f} instructions")


def fine_stores() -> None:
    def hour(segments: int, shells: int) -> float:
        store = Block("PcmStore", {"nSegments": segments, "nShells": shells})
        start = time.process_time()
        store.step(HOUR, {"charge.m_flow": 0.2, "discharge.m_flow": 0.02})
        return time.process_time() - start

    for grid in ((10, 30), (40, 100)):
        compare(f"An hour of a PcmStore of {grid} cells, over (4, 8)", partial(hour, *grid), partial(hour, 4, 8), 5)


def model_exchange() -> None:
    def day(name: str) -> tuple[int, float]:
        start = time.process_time()
        return by_cvode(name, BUSY[name], [(DAY, {})])[1], time.process_time() - start

    for name in (each for each in catalogue() if default_fmu(each).description.modelExchange):
        counts, times = zip(*(day(name) for _ in range(5)), strict=True)
        print(f"A day of {name} under CVode: {counts[0]} solver steps, {1000 * median(times):.0f} ms")


if __name__ == "__main__":
    systems()
    steps()
    fine_stores()
    model_exchange()
