"""HeatPump."""

import itertools
import json
import math
from collections.abc import Iterator

import numpy as np
import pandas as pd

from validation import ROOT
from validation.cases import Figure, case, data, effort, error, near, percent_off, within
from validation.product import CELSIUS, DAY, Block, Settings, heatblocks, scratch, set_flags


def full_load(pump: Block, source: float, sink: float) -> tuple[float, float]:
    """Heat and COP at a source inlet and a sink outlet. The flows are so large that outlet and inlet are alike."""
    pump.set({"source.T_in": source, "sink.T_in": sink, "source.m_flow": 1e5, "sink.m_flow": 1e5})
    return -pump["sink.Q_flow"], pump["COP"]


@case("The rating")
def rating() -> Iterator[Figure]:
    """Heat output and COP at the rated temperatures, with the sink warming by 5 K."""
    for label, kind in [("Brine", 1), ("Air, rated in the frost at 2 °C", 2)]:
        rated = {"Q_nominal": 8000, "COP_nominal": 3.9, "T_source_nominal": 275.15, "T_sink_nominal": 318.15}
        inputs = {"source.T_in": 275.15, "source.m_flow": 1, "sink.T_in": 313.15, "sink.m_flow": 8000 / (5 * 4186)}
        pump = Block("HeatPump", {**rated, **inputs, "source.kind": kind}).step(60)
        yield error(label, percent_off([-pump["sink.Q_flow"], pump["COP"]], [8000, 3.9]), "%", 1e-9)


def point_settings(points: np.ndarray) -> Settings:
    """From rows of source, sink, heat and COP."""
    settings = {"nPoints": float(len(points))}
    for number, point in enumerate(points, 1):
        names = (f"point[{number}].{name}" for name in ("T_source", "T_sink", "Q", "COP"))
        settings |= dict(zip(names, point, strict=True))
    return settings


def mean_error(models: np.ndarray, given: tuple[int, ...], kind: int) -> float:
    pump, misses = Block("HeatPump", {"source.kind": kind, "pointKind": 3}, initialize=False), []
    for points in models:
        pump.set(point_settings(points[list(given)]))
        others = np.delete(points, given, axis=0)
        misses += [abs(full_load(pump, source, sink)[1] / cop - 1) for source, sink, _, cop in others]
    return 100 * float(np.mean(misses))


@case("Certified heat pumps")
def certified() -> Iterator[Figure]:
    """Each Heat Pump Keymark model has eight EN 14825 points. Four are given, with `pointKind` 3, and the COP at the
    other four is predicted. The four are those of a usual data sheet: the low- and the medium-temperature point at −7
    and at +7 °C outdoors. The error depends on that choice, so the mean over all 70 choices stands beside it, on about
    60 of the models. These are part-load points, with scatter that temperatures cannot explain: one brine point is
    certified twice, 10 % apart on average. The bend of the Carnot COP at small lifts and the weight of the source
    temperature were chosen with these data in view. One air model is left out: it lists a COP above Carnot's, which the
    block refuses."""
    for label, file, kind, bound in [("Brine", "brine_water", 1, 7), ("Air", "outdoor_air_water", 2, 8)]:
        table = pd.read_csv(data(f"heatpump/keymark_{file}.csv"))
        points = table[["T_in [°C]", "T_out [°C]", "P_th [W]", "COP"]].to_numpy() + [CELSIUS, CELSIUS, 0, 0]
        source, sink, _, cop = points.reshape(-1, 8, 4).T
        models = points.reshape(-1, 8, 4)[(cop < sink / (sink - source)).all(axis=0)]
        yield error(
            f"{label}, {len(models)} models: mean COP error", mean_error(models, (0, 1, 4, 5), kind), "%", bound
        )
        sample = models[:: len(models) // effort(60, 6)]
        choices = [mean_error(sample, given, kind) for given in itertools.combinations(range(8), 4)]
        yield error(f"{label}, any four points", float(np.mean(choices)), "%")


@case("Cycling")
def cycling() -> Iterator[Figure]:
    """A day at the share d of the least modulation. A cycle then lasts the longer of `t_run_min`/d and `t_rest_min`/(1
    − d), and the first starts at once. The starts are counted at steps of 10 s, an hour and a day, and the worst is
    shown. The heat is that of running all the time at `u_min`, times d."""
    flowing = {"source.m_flow": 0.4, "sink.m_flow": 0.3, "u_min": 0.4}
    steady = Block("HeatPump", {**flowing, "u": 0.4}).step(DAY)["sink.E"]
    for share, run, rest in [(0.5, 600, 0), (0.25, 360, 180), (0.75, 300, 600)]:
        settings = {**flowing, "u": 0.4 * share, "t_run_min": run, "t_rest_min": rest}
        pumps = [Block("HeatPump", settings).step(step, count=int(DAY / step)) for step in (10, 3600, DAY)]
        expected = DAY / max(run / share, rest / (1 - share))
        worst = max((pump["starts"] for pump in pumps), key=lambda starts: abs(starts - expected))
        yield near(f"d = {share}, {run} s running and {rest} s resting: starts", worst, expected, "", 0, ".0f")
        yield error("… heat", percent_off([pump["sink.E"] for pump in pumps], [share * steady] * 3), "%", 1e-6)


@case("The seasonal COP of EN 14825")
def seasonal() -> Iterator[Figure]:
    """`heatblocks scop` on the worked example of the standard's Annex H, as the repository keymark-heat-pumps by
    SharodX quotes it: an on/off air unit with a design load of 11.46 kW and a Cdh of 0.9. The standard rounds as it
    goes, and that repository's own program gives 3.598."""
    declared = [
        (-10, 35, 7800, 2.6),
        (-7, 34, 9550, 3.26),
        (2, 30, 11170, 4),
        (7, 27, 12660, 4.91),
        (12, 24, 14300, 5.5),
    ]
    unit = {
        **point_settings(np.array(declared) + [CELSIUS, CELSIUS, 0, 0]),
        "pointKind": 3,
        "u_min": 1,
        "source.kind": 2,
    }
    printed = heatblocks("scop", *set_flags(unit), "--design", "11.46 kW", "--cdh", 0.9, "--json").stdout
    yield within("Active mode", json.loads(printed)["HeatPump"]["low"]["SCOP_on"], 3.61, "", 0.5, ".3f")


def buffer_plot(table: pd.DataFrame) -> str:
    """The seasonal COP over the starts, with a point for each volume."""
    starts, cops = table["heatpump_starts"], table["seasonal_cop"]
    most, low, high = 1000 * math.ceil(starts.max() / 1000), math.floor(10 * cops.min()), math.ceil(10 * cops.max())
    xs, ys = 60 + 480 * starts / most, 250 - 230 * (10 * cops - low) / (high - low)

    def text(x: float, y: float, words: str, anchor: str = "middle") -> str:
        return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{words}</text>'

    parts = ['<rect width="580" height="300" fill="white"/>', '<path d="M60 20V250H540" fill="none" stroke="gray"/>']
    parts += [text(60 + 480 * part / 4, 268, f"{most * part / 4:.0f}") for part in range(5)]
    parts += [text(52, 254 - 230 * (at - low) / (high - low), f"{at / 10}", "end") for at in range(low, high + 1)]
    parts += [text(300, 290, "Starts in a year"), text(66, 16, "Seasonal COP", "start")]
    points = " ".join(f"{x:.0f},{y:.0f}" for x, y in zip(xs, ys, strict=True))
    parts.append(f'<polyline points="{points}" fill="none" stroke="#0072b2"/>')
    for x, y, volume in zip(xs, ys, table["buffer.volume"], strict=True):
        parts.append(f'<circle cx="{x:.0f}" cy="{y:.0f}" r="3" fill="#0072b2"/>')
        parts.append(text(x + 6, y + 13, f"{1000 * volume:.0f} L", "start"))
    head = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 580 300" width="580"'
    head += ' font-family="sans-serif" font-size="12">'
    return "\n".join([head, *parts, "</svg>\n"])


@case("What a buffer is worth")
def buffer() -> Iterator[Figure]:
    """A year of `heat-pump-house`, whose unit is on or off, over the volume of its buffer. This also draws the plot on
    HeatPump's page."""
    folder, is_whole = scratch(), effort(1, 0)
    volumes = "50,100,200,350,500,750,1000,1500 L" if is_whole else "50,1500 L"
    heatblocks(
        "sweep", "heat-pump-house", f"--vary=buffer.volume={volumes}", "--stop", effort(365, 10) * DAY, "--out", folder
    )
    table = pd.read_csv(folder / "sweep.csv")
    if is_whole:
        (ROOT / "docs/buffer.svg").write_text(buffer_plot(table))
    small, large = table.iloc[0], table.iloc[-1]
    yield Figure("Starts with 50 L", small["heatpump_starts"], form=".0f")
    yield Figure("… with 1500 L", large["heatpump_starts"], high=small["heatpump_starts"] / 2, form=".0f")
    yield Figure("Seasonal COP with 50 L", small["seasonal_cop"])
    yield Figure("… with 1500 L", large["seasonal_cop"])
