"""What a validation case is, and the list of them."""

import importlib
import math
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

DATA_VARIABLE = "HEATBLOCKS_DATA"
MODULES = [
    "catalogue",
    "tank",
    "tank_inlets",
    "walls",
    "ground",
    "buried_walls",
    "heat_pump",
    "heat_pump_units",
    "pcm",
    "pcm_beds",
    "weather",
    "solar",
    "loads",
    "plant",
    "model_exchange",
    "systems",
    "fitting",
    "fmus",
]


def effort(full: int, quick: int) -> int:
    """The tests take smaller samples than the validation page does, to keep CI short."""
    return quick if "PYTEST_VERSION" in os.environ else full


class NoData(Exception):
    """The folder of outside data is not at hand."""


def data(name: str) -> Path:
    if not os.environ.get(DATA_VARIABLE):
        raise NoData(f"{DATA_VARIABLE} does not name the folder of outside data")
    return Path(os.environ[DATA_VARIABLE], name)


@dataclass
class Figure:
    """A result. It must lie between `low` and `high`; with neither it is only published."""

    label: str
    value: float
    unit: str = ""
    reference: str = ""
    low: float = -math.inf
    high: float = math.inf
    form: str = ".3g"

    def holds(self) -> bool:
        return math.isfinite(self.value) and self.low <= self.value <= self.high


def near(label: str, value: float, expected: float, unit: str, tolerance: float, form: str = ".4g") -> Figure:
    return Figure(label, value, unit, f"{expected:{form}}", expected - tolerance, expected + tolerance, form)


def within(label: str, value: float, expected: float, unit: str, percent: float, form: str = ".4g") -> Figure:
    return near(label, value, expected, unit, abs(expected) * percent / 100, form)


def error(label: str, value: float, unit: str, at_most: float = math.inf) -> Figure:
    return Figure(label, value, unit, high=at_most, form=".2g")


def largest(differences: ArrayLike) -> float:
    return float(np.abs(differences).max())


def rms(differences: ArrayLike) -> float:
    return float(np.sqrt(np.mean(np.square(differences))))


def percent_off(values: Iterable[float], expected: Iterable[float]) -> float:
    """The largest relative difference."""
    return 100 * max(abs(value / other - 1) for value, other in zip(values, expected, strict=True))


@dataclass
class Case:
    """The function's docstring is the method, as the validation page states it."""

    title: str
    figures: Callable[[], Iterator[Figure]]


_CASES: list[Case] = []


def case(title: str) -> Callable[[Callable[[], Iterator[Figure]]], Callable[[], Iterator[Figure]]]:
    def register(figures: Callable[[], Iterator[Figure]]) -> Callable[[], Iterator[Figure]]:
        _CASES.append(Case(title, figures))
        return figures

    return register


def sections() -> list[tuple[str, list[Case]]]:
    """The cases by module, under the first line of the module's docstring."""
    modules = [importlib.import_module(f"validation.{name}") for name in MODULES]
    return [
        (
            str(module.__doc__).splitlines()[0].rstrip("."),
            [c for c in _CASES if c.figures.__module__ == module.__name__],
        )
        for module in modules
    ]
