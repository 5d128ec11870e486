"""Spreads runs of a system over a Dask cluster. Each worker needs the heatblocks package.

python dask_sweep.py [SCHEDULER_ADDRESS]
"""

import itertools
import sys

from distributed import Client

import heatblocks

SYSTEM = "solar-dhw"
GRID = {"collector.area": ["2 m2", "6 m2"], "tank.volume": ["150 L", "400 L"]}


def solar_fraction(settings: dict[str, str]) -> float:
    return heatblocks.run(SYSTEM, set=settings, record="1 year").figures["solar_fraction"]


def main() -> None:
    cases = [dict(zip(GRID, values, strict=True)) for values in itertools.product(*GRID.values())]
    # With no address, this starts a cluster on this machine.
    with Client(sys.argv[1]) if sys.argv[1:] else Client(host="127.0.0.1", dashboard_address=None) as client:
        for settings, result in zip(cases, client.gather(client.map(solar_fraction, cases)), strict=True):
            print(*settings.values(), result, sep=",")


if __name__ == "__main__":
    main()
