"""Tank with real inlets."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from validation.cases import Figure, case, data, error, rms, within
from validation.product import CELSIUS, Block, Settings
from validation.tank import ADIABATIC, sensors, sensors_in_layers, start_profile

# Volume and loss, by HPWHsim.
HEATERS = {"RE2H50": (0.17034, 1.899), "RE2HP50": (0.17034, 1.899), "RE2HP65": (0.24605, 1.869)}


@dataclass
class Draw:
    heater: str
    rows: pd.DataFrame

    def measured(self) -> np.ndarray:
        return self.rows[[f"T{number}_C" for number in range(1, 7)]].to_numpy() + CELSIUS


def large_draws() -> Iterator[Draw]:
    """Each draw of over 40 L, until two minutes after it or until an element comes on."""
    for file in sorted(data("tank").glob("*_10s.csv")):
        log = pd.read_csv(file)
        log["length"] = -log["time_s"].diff(-1)
        flowing = log["flow_L_min"].fillna(0) > 0
        for _, draw in log[flowing].groupby((~flowing).cumsum()):
            if (draw["flow_L_min"] * draw["length"]).sum() / 60 > 40:
                end = draw["time_s"].iloc[-1] + draw["length"].iloc[-1] + 120
                rows = log[log["time_s"].between(draw["time_s"].iloc[0], end)]
                rows = rows[(rows["P_el_W"] > 2000).cumsum() == 0]
                if len(rows) > 1:
                    yield Draw(file.name.split("_")[0], rows.fillna({"flow_L_min": 0}))


def misses(draw: Draw, settings: Settings) -> np.ndarray:
    (volume, loss), measured = HEATERS[draw.heater], draw.measured()
    tank = {**ADIABATIC, **sensors_in_layers(6), **start_profile(measured[0]), "volume": volume, "height": 1.2}
    tank |= {f"UA_zone[{zone}]": loss / 10 for zone in range(1, 11)}
    block = Block("Tank", {**tank, "heater1.P_max": 1100, "heater1.height": 0.15, **settings})
    modelled = []
    for row in draw.rows.iloc[:-1].itertuples():
        inputs = {
            "discharge.m_flow": row.flow_L_min / 60,
            "discharge.T_in": row.T_in_C + CELSIUS if row.flow_L_min else 290,
            "T_amb": row.T_air_C + CELSIUS,
            "heater1.T_set": 400 if row.P_el_W > 150 else 200,
        }
        modelled.append(sensors(block.step(row.length, inputs), 6))
    return np.array(modelled) - measured[1:]


def replay(draws: list[Draw], settings: Settings) -> float:
    return rms(np.concatenate([misses(draw, settings) for draw in draws]))


@case("Measured draws through a real inlet")
def measured_draws() -> Iterator[Figure]:
    """The 13 draws of over 40 L in the 10 s logs of three heat-pump water heaters, from HPWHsim, at 6.4 and 11.4 L/min.
    Each is replayed from the measured profile, with 1100 W at the height 0.15 while the compressor runs. The figure is
    the RMS error of the six sensors. The height of 1.2 m and the inlet of 19 mm are assumed. The fountain's three
    constants were fitted to these very draws, which are all of one maker and of cold water into the bottom."""
    draws, jet = list(large_draws()), {"discharge.diameter": 0.019}
    usual = replay(draws, jet)
    yield error("12 layers", usual, "K", 2)
    yield Figure("48 layers", replay(draws, {**jet, "nLayers": 48}), "K", high=usual, form=".2g")
    yield error("A perfect diffuser, 12 layers", replay(draws, {}), "K")
    yield error("A perfect diffuser and `scheme` 2", replay(draws, {"scheme": 2}), "K")


@case("A plume")
def plume() -> Iterator[Figure]:
    """Water at 40 °C enters the bottom of a tank of 100 m³ and 5 m at 20 °C, and leaves there too. In such a filling
    box the top is soon warmer than the height z by Baines and Turner's profile: with the plume's flow Q(z) =
    0.14·B^⅓·z^(5/3), that is (3/2)·(Q_in/Q(H))·((H/z)^⅔ − 1) of the inlet's excess."""
    flow, port = (
        2.0,
        {"charge.height_in": 0, "charge.height_out": 0, "charge.diameter": 0.3, "charge.T_in": CELSIUS + 40},
    )
    sized = {"volume": 100, "height": 5, "nLayers": 40, "k_eff": 0, "T_start": CELSIUS + 20}
    tank = Block("Tank", {**ADIABATIC, **port, **sized, "charge.m_flow": flow}).step(60, count=120)
    excess = CELSIUS + 40 - tank["charge.T_out"]
    # Water expands by 3e-4 for each kelvin around 30 °C.
    carried = 0.14 * (9.81 * 3e-4 * excess * flow / 1000) ** (1 / 3) * 5 ** (5 / 3)
    expected = 1.5 * flow / 1000 / carried * excess * (0.25 ** (-2 / 3) - 0.95 ** (-2 / 3))
    yield within(
        "From 0.25 to 0.95 of the height", tank["T_sensor[10]"] - tank["T_sensor[3]"], expected, "K", 25, ".2f"
    )
