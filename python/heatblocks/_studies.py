"""The commands as functions."""

import hashlib
import json
import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from heatblocks._command import Error, File, Value, assignments, call, flags, folder, text


def _read(table: Path) -> pd.DataFrame:
    return pd.read_csv(table, encoding="utf-8-sig")


def _each(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def export(
    block: str,
    /,
    *,
    out: File | None = None,
    options: str | Iterable[str] = (),
    set: Mapping[str, Value] | None = None,
    **values: Value,
) -> Path:
    """Writes a block's FMU with these start values, and returns its path.

    `set` takes names with dots or brackets, and `options` is the command's `--with`. The file is `BLOCK.fmu` in the
    folder `out`. Without that it is in `fmus`, with a checksum in its name, so that no call replaces the FMU of
    another.
    """
    arguments = [*assignments("set", {**(set or {}), **values}), *(f"--with={option}" for option in _each(options))]
    with folder(out) as written:
        outcome = call("export", block, [*arguments, *flags(out=written)]).checked()
        for warning in outcome.warnings:
            warnings.warn(warning, stacklevel=2)
        file = Path(outcome.output.splitlines()[-1])
        if out is None:
            contents = file.read_bytes()
            file = Path("fmus", f"{file.stem}-{hashlib.sha256(contents).hexdigest()[:12]}.fmu")
            # Another process may be reading the same FMU.
            if not file.is_file() or file.read_bytes() != contents:
                file.parent.mkdir(exist_ok=True)
                file.write_bytes(contents)
    return file.resolve()


@dataclass(frozen=True)
class Run:
    figures: dict[str, float]
    final: dict[str, float] = field(repr=False)
    """The last value of every output, by `block.variable`."""
    warnings: list[str]
    results: pd.DataFrame = field(repr=False)
    """results.csv."""
    summary: dict[str, Any] = field(repr=False)
    """All of summary.json."""


def run(
    system: File,
    *,
    set: Mapping[str, Value] | None = None,
    weather: File | None = None,
    start: Value | None = None,
    stop: Value | None = None,
    step: Value | None = None,
    record: Value | None = None,
    columns: str | Iterable[str] = (),
    out: File | None = None,
) -> Run:
    """Runs a system file or a built-in example. The files and the report are kept only in `out`."""
    with folder(out) as written:
        arguments = flags(weather=weather, start=start, stop=stop, step=step, record=record, out=written)
        call(
            "run", system, [*arguments, *assignments("set", set), *(f"--columns={each}" for each in _each(columns))]
        ).checked()
        summary = json.loads((written / "summary.json").read_bytes())
        return Run(summary["figures"], summary["final"], summary["warnings"], _read(written / "results.csv"), summary)


@dataclass(frozen=True)
class Sweep:
    figures: pd.DataFrame
    """A row for each run, indexed by the varied values."""
    final: pd.DataFrame = field(repr=False)
    """The same for the last value of every output."""
    warnings: list[str]
    results: pd.DataFrame = field(repr=False)
    """sweep.csv."""


class SweepError(Error):
    """Some runs failed. `sweep` has the others, and the messages in the column `error` of its results."""

    sweep: Sweep


def sweep(
    system: File,
    vary: Mapping[str, str | Iterable[Value]],
    *,
    set: Mapping[str, Value] | None = None,
    weather: File | None = None,
    start: Value | None = None,
    stop: Value | None = None,
    step: Value | None = None,
    jobs: int | None = None,
    out: File | None = None,
) -> Sweep:
    """Runs every combination of the values in `vary`. Each axis is a list, or a text such as "200..400:50 L"."""
    axes = {name: axis if isinstance(axis, str) else ",".join(map(text, axis)) for name, axis in vary.items()}
    with folder(out) as written:
        arguments = flags(weather=weather, start=start, stop=stop, step=step, jobs=jobs, out=written)
        outcome = call("sweep", system, [*arguments, *assignments("set", set), *assignments("vary", axes)])
        # It prints a table only if it has written one, and `out` may hold an earlier one.
        if "sweep.html" not in outcome.output:
            raise Error(outcome.error)
        results = _read(written / "sweep.csv")
    table = results.set_index(list(results.columns[: len(axes)])).iloc[:, :-1]
    is_output = table.columns.str.contains(".", regex=False)
    done = Sweep(table.loc[:, ~is_output], table.loc[:, is_output], outcome.warnings, results)
    if outcome.error:
        error = SweepError(outcome.error)
        error.sweep = done
        raise error
    return done


@dataclass(frozen=True)
class Fit:
    values: dict[str, float]
    intervals: dict[str, tuple[float, float]]
    """The 95 % bounds."""
    warnings: list[str]
    summary: dict[str, Any] = field(repr=False)
    """All of fit.json."""


def fit(
    system: File,
    data: File,
    match: Mapping[str, str],
    vary: str | Iterable[str],
    *,
    set: Mapping[str, Value] | None = None,
    weather: File | None = None,
    start: Value | None = None,
    stop: Value | None = None,
    step: Value | None = None,
    hold_back: str | None = None,
    jobs: int | None = None,
    out: File | None = None,
) -> Fit:
    """Fits the values named in `vary` to the table `data`. `match` has its column for each output."""
    with folder(out) as written:
        arguments = flags(weather=weather, start=start, stop=stop, step=step, hold_back=hold_back, jobs=jobs)
        arguments += [
            *assignments("set", set),
            *assignments("match", match),
            *(f"--vary={each}" for each in _each(vary)),
        ]
        call("fit", system, [*arguments, *flags(data=data, out=written)]).checked()
        summary = json.loads((written / "fit.json").read_bytes())
    intervals = {name: (low, high) for name, (low, high) in summary["intervals"].items()}
    return Fit(summary["values"], intervals, summary["warnings"], summary)
