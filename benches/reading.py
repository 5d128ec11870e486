"""Reading ten times the rows, against reading them once: processor time and peak memory."""

import datetime as dt
from collections.abc import Callable
from pathlib import Path
from statistics import median

from validation.product import program, scratch
from validation.usage import usage

ROWS = 50_000
START = dt.datetime(2021, 1, 1)
TABLES: dict[str, tuple[str, Callable[[int], str]]] = {
    "A column by seconds": ("time,P", lambda row: f"{60 * row},{row % 977}"),
    "Draws by dates": (
        "time;flow [L/min]",
        lambda row: f"{START + dt.timedelta(minutes=row):%d.%m.%Y %H:%M};{row % 3},0",
    ),
    "Weather": ("time,GHI,T_air", lambda row: f"{START + dt.timedelta(minutes=row)},{row % 7},10.5"),
}


def cost(file: Path) -> tuple[float, float]:
    """Seconds and MB."""
    used = usage(program(), "describe", file)
    return used.cpu_seconds, used.peak_megabytes


if __name__ == "__main__":
    for label, (header, row) in TABLES.items():
        small, large = scratch() / "small.csv", scratch() / "large.csv"
        for file, count in [(small, ROWS), (large, 10 * ROWS)]:
            with file.open("w") as text:
                text.write(f"{header}\n")
                text.writelines(f"{row(index)}\n" for index in range(count))
        rounds = [(cost(large), cost(small)) for _ in range(5)]
        time, memory = (median(more[kind] / less[kind] for more, less in rounds) for kind in (0, 1))
        seconds, megabytes = rounds[0][0]
        print(f"{label}: {time:.1f} times the time, {memory:.1f} times the memory; {seconds:.2f} s, {megabytes:.0f} MB")
