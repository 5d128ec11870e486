"""Loads."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from validation.cases import Figure, case, data, error, largest, near, within
from validation.product import DAY, HOUR, KWH, YEAR, Block


@case("Daily demand")
def daily_demand() -> Iterator[Figure]:
    """The profiles of Regulation (EU) 812/2013 over seven days at steps of 7 s, 60 s, 1000 s, one hour and one day:
    the daily energy farthest from the regulation's."""
    for name, profile, expected in [("S", 2, 2.1), ("M", 3, 5.845), ("L", 4, 11.655)]:
        loads = [(Block("HotWaterLoad", {"profile": profile}), step) for step in (7, 60, 1000, HOUR, DAY)]
        daily = np.array([load.step(step, count=round(7 * DAY / step))["E_demand"] / 7 / KWH for load, step in loads])
        yield near(f"Profile {name}", daily[abs(daily - expected).argmax()], expected, "kWh", 1e-6, ".3f")
    yield within("200 L from 10 to 45 °C", Block("HotWaterLoad").step(DAY)["E_demand"] / 1e3, 29302, "kJ", 1e-6, ".0f")


@case("Draws from files")
def draws_from_files() -> Iterator[Figure]:
    """The built-in profiles against the regulation's tables as BESMod has them, minute by minute, and the volume of
    a DHWcalc year against the sum of its rows."""
    for name, profile in [("S", 2), ("M", 3), ("L", 4)]:
        built_in = Block("HotWaterLoad", {"profile": profile})
        tabled = Block("HotWaterLoad", {"file": str(data(f"dhw/eu_812_2013_{name}.csv"))})
        misses = [built_in.step(60)["Q_demand"] - tabled.step(60)["Q_demand"] for _ in range(1440)]
        yield error(f"Profile {name}: largest difference", largest(misses), "W", 1e-6)
    file = data("dhw/dhwcalc_200L_1min_nonzero.csv")
    litres = Block("HotWaterLoad", {"file": str(file)}).step(YEAR)["m_flow_tap"] * DAY
    yield within("DHWcalc year", litres, pd.read_csv(file).flow_L_h.sum() / 60 / 365, "L a day", 1e-6, ".1f")
