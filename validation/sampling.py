"""Seeded random parameters and inputs for any block, chosen from what its XML declares."""

import random
from typing import Any

from fmpy.fmi1 import FMICallException

from validation.product import Block, default_fmu

# For variables that start at 0, by unit.
TYPICAL = {
    "1": 1.0,
    "kg/s": 0.05,
    "W": 1500.0,
    "W/K": 1.0,
    "W/m2": 300.0,
    "W/(m2.K)": 5.0,
    "K": 2.0,
    "s": 600.0,
    "deg": 30.0,
    "m": 0.02,
    "m2.K/W": 2.0,
    "m3": 0.02,
}


def is_temperature(variable: Any) -> bool:
    return variable.displayUnit == "degC"


def value(variable: Any, dice: random.Random) -> float:
    low, high = float(variable.min), float(variable.max)
    if variable.type == "Integer":
        return min(dice.randint(int(low), int(high)), dice.randint(int(low), int(high)) + 3)
    if is_temperature(variable):
        return dice.uniform(278, 363)
    if variable.unit == "deg" or (low, high) == (0, 1):
        return dice.choice([low, high, *(dice.uniform(low, high) for _ in range(6))])
    if low <= 0 and dice.random() < 0.2:
        return 0.0
    return min(max((float(variable.start) or TYPICAL[variable.unit]) * 10 ** dice.uniform(-1, 1), low), high)


def inputs(block: Block, dice: random.Random) -> dict[str, float]:
    """A given heat flow can take a store to any temperature, so the wall connection's stays small."""
    drawn = {name: value(block.fmu.variables[name], dice) for name in block.fmu.named("input")}
    if "wall.Q_flow" in drawn:
        drawn["wall.Q_flow"] = dice.choice([0.0, 0.0, dice.uniform(-1, 1)])
    return drawn


def parameters(name: str, dice: random.Random, kept: tuple[str, ...] = ()) -> dict[str, float]:
    """Changes about half of the parameters, by up to ten times either way, until the block accepts them."""
    fmu = default_fmu(name)
    numeric = [fmu.variables[each] for each in fmu.named("parameter") if fmu.variables[each].type != "String"]
    numeric = [each for each in numeric if not each.name.endswith(kept)]
    for attempt in range(1000):
        drawn = {each.name: value(each, dice) for each in numeric if dice.random() < 0.5 * 0.9**attempt}
        try:
            Block(fmu, drawn)
            return drawn
        except FMICallException:
            continue
    raise RuntimeError(f"{name} accepts no parameters")


def listed_parameters(name: str, dice: random.Random) -> dict[str, float]:
    """Random parameters that need no more states than the default FMU lists for Model Exchange."""
    most = {"nLayers": 12, "nSegments": 4, "nShells": 8, "geometry": 1, "charge.volume": 0, "discharge.volume": 0}
    return {each: min(drawn, most.get(each, drawn)) for each, drawn in parameters(name, dice).items()}


def ports(block: Block) -> list[str]:
    return [name.removesuffix(".T_in") for name in block.fmu.variables if name.endswith(".T_in")]
