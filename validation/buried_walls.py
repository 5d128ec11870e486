"""A wall in the soil."""

import functools
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from validation.cases import Figure, case, error
from validation.product import DAY, HOUR, YEAR, Block, Fmu, Settings, export, run, scratch
from validation.walls import layers

Solid = tuple[float, float, float, float]
INSULATION: Solid = (0.2, 0.04, 30, 1400)
SOIL: Solid = (20, 1.5, 1900, 1050)
PLANE: Settings = {"shape": 1, "area": 1, "h_in": 1e9, "h_out": 1e9, "T_start": 283.15, "T_amb": 283.15}
HOT = 353.15


def exact(solids: Sequence[Solid], time: float) -> tuple[float, float]:
    """The heat out of the store, and the rise of the last solid's inner face, by Talbot's inverse Laplace transform."""
    angles = np.pi * (np.arange(24) + 0.5) / 24
    scale = 2 * 24 / (5 * time)
    s = scale * angles * (1 / np.tan(angles) + 1j)
    weights = np.exp(s * time) * (1 + 1j * (angles + (angles / np.tan(angles) - 1) / np.tan(angles))) * scale / 24
    impedance, passed = 0 * s, 1 + 0 * s
    for index, (thickness, k, rho, cp) in enumerate(reversed(solids)):
        wave = np.sqrt(s * max(rho, 1e-12) * cp / k)
        own, decay, tanh = 1 / (k * wave), np.exp(-wave * thickness), np.tanh(wave * thickness)
        if index:
            passed *= 2 * decay / (1 + decay**2) / (1 + own * tanh / impedance)
        impedance = own * (impedance + own * tanh) / (own + impedance * tanh)
    heat, rise = ((HOT - 283.15) * np.sum(weights * each).real for each in (1 / (s**2 * impedance), passed / s))
    return heat, rise


@functools.cache
def buried(block: str = "Wall") -> Fmu:
    return export(block, {}, "--with", "outer")


def in_run(solids: Sequence[Solid], step: float, stop: float, settings: Settings | None = None) -> dict[str, Any]:
    file = scratch() / "buried.toml"
    file.write_text('connections = ["wall.outer <-> soil.store"]\nwall.type = "Wall"\nsoil.type = "Wall"\n')
    blocks = {"wall": {**PLANE, **layers(*solids[:-1]), "store.T": HOT}, "soil": {**PLANE, **layers(solids[-1])}}
    values = {f"{block}.{name}": value for block, each in blocks.items() for name, value in each.items()}
    return run(file, {**values, **(settings or {})}, "--step", step, "--stop", stop)


def delayed(solids: Sequence[Solid], steps: Sequence[float]) -> tuple[Block, Block]:
    """Wall and soil, each of which gets what the other gave before the step."""
    wall = Block(buried(), {**PLANE, **layers(*solids[:-1]), "store.T": HOT})
    soil = Block("Wall", {**PLANE, **layers(solids[-1]), "store.T": wall["outer.T"]})
    for step in steps:
        face, flow = wall["outer.T"], soil["store.Q_flow"]
        wall.step(step, {"outer.Q_flow": flow})
        soil.step(step, {"store.T": face})
    return wall, soil


@case("Insulation on soil")
def insulation_on_soil() -> Iterator[Figure]:
    """`wall.outer <-> soil.store`, with 0.2 m of insulation on 20 m of soil, after the store rises by 70 K. The
    reference is the exact solution of the two layers. Errors are of the heat out of the store and of the outer face's
    temperature at the end. The delaying master is FMPy's FMUs, stepped side by side with each other's outputs of the
    step before."""
    solids = [INSULATION, SOIL]
    spans = [("1 s", 1, 6 * HOUR), ("60 s", 60, 5 * DAY), ("1 h", HOUR, 100 * DAY), ("1 d", DAY, YEAR)]
    for label, step, stop in spans:
        (heat, rise), summary = exact(solids, stop), in_run(solids, step, stop)
        wall, _ = delayed(solids, [step] * round(stop / step))
        results = {"`run`": [summary["final"][f"wall.{name}"] for name in ("store.E", "outer.T")]}
        results["delayed"] = [wall["store.E"], wall["outer.T"]]
        for master, (our_heat, face) in results.items():
            place = f"{stop / DAY:g} d in steps of {label}, {master}"
            yield error(f"{place}: heat", 100 * abs(our_heat / heat - 1), "%", 0.5)
            yield error("… outer face", abs(face - 283.15 - rise), "K", 0.2)
        yield error("… energy error of `run`", summary["energy_balance_error"], "", 1e-9)
