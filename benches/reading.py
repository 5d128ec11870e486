"""Reading ten times the rows, against reading them once: processor time and peak memory."""

import datetime as dt
import os
import subprocess
from collections.abc import Callable
from pathlib import Path
from statistics import median

from validation.product import program, scratch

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
    """Seconds and MiB."""
    process = subprocess.Popen([program(), "describe", file], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


if __name__ == "__main__":
    for label, (header, row) in TABLES.items():
        small, large = scratch() / "small.csv", scratch() / "large.csv"
        for file, count in [(small, ROWS), (large, 10 * ROWS)]:
            with file.open("w") as text:
                text.write(f"{header}\n")
                text.writelines(f"{row(index)}\n" for index in range(count))
        rounds = [(cost(large), cost(small)) for _ in range(5)]
        time, memory = (median(more[kind] / less[kind] for more, less in rounds) for kind in (0, 1))
        seconds, mebibytes = rounds[0][0]
        print(
            f"{label}: {time:.1f} times the time, {memory:.1f} times the memory; {seconds:.2f} s, {mebibytes:.0f} MiB"
        )
