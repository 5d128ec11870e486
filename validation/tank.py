"""Tank."""

import math
from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import erfc, gammainc

from validation.cases import Figure, case, data, error, largest, near, rms, within
from validation.product import CELSIUS, DAY, HOUR, KWH, Block, Settings

CP = 4186.0
ADIABATIC: Settings = {"U_top": 0, "U_side": 0, "U_bottom": 0}
IDEAL: Settings = {**ADIABATIC, "k_eff": 0}
# A 200 L water heater with two 3 kW elements, as it is also modelled in EnergyPlus.
WATER_HEATER: Settings = {
    "volume": 0.2,
    "height": 1.2,
    "k_eff": 0.6,
    **dict.fromkeys(ADIABATIC, 0.8),
    "T_start": CELSIUS + 55,
    "heater1.P_max": 3000,
    "heater1.height": 0.95 / 1.2,
    "heater2.P_max": 3000,
    "heater2.height": 0.25 / 1.2,
}
# Minutes, and the draw in kg/s.
WATER_HEATER_DAY = [(420, 0.0), (10, 0.1), (290, 0.0), (5, 0.1), (475, 0.0), (15, 0.1), (225, 0.0)]


def sensors_in_layers(count: int) -> Settings:
    return {f"sensor[{layer + 1}].height": (layer + 0.5) / count for layer in range(count)}


def sensors(tank: Block, count: int) -> np.ndarray:
    return np.array([tank[f"T_sensor[{layer + 1}]"] for layer in range(count)])


def start_profile(from_bottom: ArrayLike) -> Settings:
    temperatures = np.asarray(from_bottom)
    settings = {"nProfile": float(len(temperatures))}
    for point, temperature in enumerate(temperatures, 1):
        settings |= {f"profile[{point}].height": (point - 0.5) / len(temperatures), f"profile[{point}].T": temperature}
    return settings


@case("Closed forms")
def closed_forms() -> Iterator[Figure]:
    """A 300 L tank with a temperature difference of 50 K. Each figure is the largest error over the run, at steps of
    10 s, 600 s and 3600 s. Two bounds are wider: a mixing zone overturns, which sub-steps follow only to first order,
    and layers of 15 mm resolve a young front only so well."""
    steps = (10, 600, 3600)
    capacity, hot, cold = 300 * CP, CELSIUS + 60, CELSIUS + 10

    def worst(settings: Settings, hours: float, miss: Callable[..., ArrayLike]) -> float:
        tanks = [(Block("Tank", settings), step) for step in steps]
        return max(largest(miss(tank.step(step))) for tank, step in tanks for _ in range(int(hours * HOUR / step)))

    surface = 2 * 0.2 + 2 * math.sqrt(math.pi * 0.2) * 1.5
    cooling = {"nLayers": 1, "T_start": hot, "T_amb": cold, **dict.fromkeys(ADIABATIC, 4)}
    decay = 4 * surface / capacity
    miss = worst(cooling, 48, lambda tank: tank["T_mean"] - cold - 50 * math.exp(-decay * tank.time))
    yield error("Mixed cool-down", miss, "K", 0.05)

    for count in (1, 3, 10):
        series = {**IDEAL, **sensors_in_layers(count), "scheme": 2, "nLayers": count}
        series |= {"T_start": hot, "discharge.T_in": cold, "discharge.m_flow": 0.05}
        order = np.arange(1, count + 1)
        miss = worst(series, 4, lambda t, n=count, i=order: sensors(t, n) - hot + 50 * gammainc(i, n * t.time / 6000))
        yield error(f"Mixed layers in series, N = {count}: every layer", miss, "K", 0.05)

    series["nLayers"] = 100
    tenths = np.arange(5, 100, 10)

    def beside_sensors(time: float) -> np.ndarray:
        return (gammainc(tenths, time / 60) + gammainc(tenths + 1, time / 60)) / 2

    miss = worst(series, 3, lambda tank: sensors(tank, 10) - hot + 50 * beside_sensors(tank.time))
    yield error("Mixed layers in series, N = 100: ten sensors", miss, "K", 0.05)

    mixing = {**IDEAL, "T_start": hot, "discharge.T_in": cold, "discharge.m_flow": 0.05, "discharge.mixing": 0.25}
    miss = worst(mixing, 1, lambda tank: tank["T_sensor[2]"] - cold - 50 * math.exp(-tank.time / 1500))
    yield error("A mixing zone of a quarter, as one mixed volume", miss, "K", 0.1)

    coil = {**IDEAL, "T_start": cold, "charge.kind": 3, "charge.T_in": hot, "charge.m_flow": 0.1, "charge.cp": 3700}
    effectiveness = 1 - math.exp(-500 / 370)
    growth = effectiveness * 370 / capacity
    miss = worst({**coil, "nLayers": 1}, 4, lambda tank: tank["T_mean"] - hot + 50 * math.exp(-growth * tank.time))
    yield error("Coil warming a mixed tank", miss, "K", 0.05)
    large = {**coil, "volume": 1e6, "height": 100}
    yield error("Coil outlet", worst(large, 1, lambda t: t["charge.T_out"] - hot + 50 * effectiveness), "K", 0.05)
    by_flow = {**large, "charge.m_flow_nominal": 0.4, "charge.UA_exponent": 0.5, "charge.UA": 1000}
    miss = worst(by_flow, 1, lambda tank: tank["charge.T_out"] - hot + 50 * effectiveness)
    yield error("Coil outlet, with UA following the flow", miss, "K", 0.05)

    centres = np.cos(np.pi * (np.arange(10) + 0.5) / 10)
    conducting = {**ADIABATIC, "nLayers": 10, "k_eff": 5, **start_profile(CELSIUS + 35 - 10 * centres)}
    rate = 5 / (1000 * CP) * (np.pi / 1.5) ** 2
    miss = worst(conducting, 24, lambda t: sensors(t, 10) - CELSIUS - 35 + 10 * centres * math.exp(-rate * t.time))
    yield error("Conduction fading a cosine of 10 K", miss, "K", 0.05)

    # In an hour this front spreads over a few of the layers, so it is read from the fourth hour on.
    heights = np.linspace(0.405, 0.585, 10)
    front = {**ADIABATIC, "nLayers": 100, "nProfile": 2, "profile[1].height": 0.499, "profile[2].height": 0.501}
    front |= {"profile[1].T": cold, "profile[2].T": hot, **{f"sensor[{i}].height": h for i, h in enumerate(heights, 1)}}

    def beside_front(tank: Block) -> np.ndarray:
        spread = 2 * math.sqrt(0.9 / (1000 * CP) * tank.time)
        return (sensors(tank, 10) - cold - 25 * erfc(1.5 * (0.5 - heights) / spread)) * (tank.time >= 4 * HOUR)

    yield error("Conduction spreading a front, N = 100", worst(front, 12, beside_front), "K", 0.1)


@case("Dymola's multi-node tank")
def dymola() -> Iterator[Figure]:
    """Runs of the Modelica Buildings library with seven nodes, against `scheme` 2: the largest difference in any node.
    The coil case is not held to a bound. Its rating gives `UA`, but there the film coefficients vary with
    temperature and the tank mixes more slowly."""
    tank: Settings = {**ADIABATIC, **sensors_in_layers(7), "scheme": 2, "nLayers": 7, "k_eff": 0.6}
    tank = {**tank, "volume": 0.1, "height": 3, "rho": 995.586, "cp": 4184, "T_start": CELSIUS + 20}
    tank = {**tank, "charge.T_in": CELSIUS + 40, "discharge.T_in": CELSIUS + 20}
    flow = 250 / HOUR

    def compare(table: pd.DataFrame, name: str, block: Block, alternating: bool = False) -> float:
        misses = []
        for time, *nodes in table[["time", *(f"{name}.vol[{node}].T" for node in range(7, 0, -1))]].to_numpy()[1:]:
            if alternating:
                charging = block.time // HOUR % 2
                block.set({"charge.m_flow": flow * charging, "discharge.m_flow": flow * (1 - charging)})
            misses.append(sensors(block.step(round(time - block.time)), 7) - nodes)
        return largest(misses)

    table = pd.read_csv(data("modelica/Fluid_Storage_Validation_StratifiedLoadingUnloading.csv"))
    yield error("Loading and unloading", compare(table, "tan", Block("Tank", tank), alternating=True), "K", 0.3)
    table = pd.read_csv(data("modelica/Fluid_Storage_Validation_StratifiedNonUniformInitial.csv"))
    for label, name, port in [("Heating", "heaTan", "charge"), ("Cooling", "cooTan", "discharge")]:
        block = Block("Tank", {**tank, **start_profile(CELSIUS + np.arange(34, 41)), f"{port}.m_flow": flow})
        yield error(f"{label} from a profile", compare(table, name, block), "K", 0.3)

    table = pd.read_csv(data("modelica/Fluid_Storage_Validation_HeatExchangerDynamics.csv"))
    coil = {"charge.kind": 3, "charge.height_in": 0.5, "charge.height_out": 0.1, "charge.T_in": CELSIUS + 60}
    rating = {"charge.UA": -500 * math.log(1 - 4 / 20), "charge.m_flow_nominal": 0.119, "charge.UA_exponent": 0.3}
    block = Block("Tank", {**tank, "volume": 0.3, "height": 2, **coil, **rating})
    misses = []
    for top in table["tanSte.vol[1].T"][1:]:
        for _ in range(12):
            share = np.interp((block.time + 6) % 7200, [900, 2700, 4500, 6300], [0, 1, 1, 0])
            block.step(12, {"charge.m_flow": 0.119048 * share})
        misses.append(block["T_sensor[7]"] - top)
    yield error("Coil, top node over a rise of 19 K", largest(misses), "K")


@case("A year in EnergyPlus")
def energyplus() -> Iterator[Figure]:
    """A 200 L water heater, 1.2 m high, with 12 layers, 0.8 W/(m² K) of loss and two 3 kW elements at 50 to 55 °C.
    It delivers 180 L a day in three draws, at steps of 60 s. The reference is EnergyPlus 25.2."""
    for scheme in (2, 1):
        tank = Block("Tank", {**WATER_HEATER, "scheme": scheme})
        for minutes, flow in WATER_HEATER_DAY * 365:
            tank.step(60, {"discharge.m_flow": flow}, count=minutes)
        yield within(f"`scheme` {scheme}: heaters", tank["E_el"] / KWH, 3753, "kWh", 2)
        yield within(f"`scheme` {scheme}: delivered", -tank["discharge.E"] / KWH, 3393, "kWh", 2)


def usable_share(settings: Settings, step: float) -> float:
    tank = Block("Tank", {**IDEAL, "T_start": 330, "discharge.T_in": 280, "discharge.m_flow": 0.1, **settings})
    while tank.step(step)["discharge.T_out"] > 325:
        pass
    return 100 * (tank.time - step) * 0.1 / 300


@case("The sharpness of the thermocline")
def thermocline() -> Iterator[Figure]:
    """The share of the volume that a draw delivers before the outlet has fallen a tenth of the way to the inlet, with
    12 layers. A real tank mixes at its inlet; `mixing` adds that."""
    yield Figure("Default scheme, no conduction", min(usable_share({}, step) for step in (1, 7, 60)), "%", low=95)
    yield Figure("Default scheme, default conduction", usable_share({"k_eff": 0.9}, 1), "%", form=".1f")
    yield near("`scheme` 2, against EnergyPlus", usable_share({"scheme": 2}, 1), 65, "%", 1, ".3g")


def replay(file: str, volume: float, loss: float, settings: Settings) -> list[np.ndarray]:
    """The sensor errors in each minute of each draw that begins with the heat pump off."""
    table = pd.read_csv(data(f"tank/{file}.csv"))
    columns = [f"TankT{number}(C)" for number in (range(6, 0, -1) if file.startswith("RE2") else range(1, 7))]
    measured = table[columns].to_numpy() + CELSIUS
    flows = table["FlowRate(gal/min)"].fillna(0).to_numpy() * 3.785 / 60
    quiet = (table["PowerIn(W)"] < 30).to_numpy()
    tank = {**ADIABATIC, **sensors_in_layers(6), "volume": volume, "height": 1.2, "rho": 993, **settings}
    tank |= {f"UA_zone[{zone}]": loss / 10 for zone in range(1, 11)}
    misses = []
    for first in range(1, len(table)):
        if flows[first] > 0 and flows[first - 1] == 0 and quiet[max(first - 10, 0) : first + 1].all():
            block = Block("Tank", {**tank, **start_profile(measured[first - 1])})
            row = first
            while row < len(table) and quiet[row] and flows[max(row - 3, first) : row + 1].any():
                # A row holds means over its minute, so the model is read in the middle of it.
                inlet = table["InletT(C)"][row] + CELSIUS if flows[row] else 290
                block.step(30, {"discharge.m_flow": flows[row], "discharge.T_in": inlet})
                misses.append(sensors(block, 6) - measured[row])
                block.step(30, {"T_amb": table["AmbientT(C)"][row] + CELSIUS})
                row += 1
    return misses


@case("Measured draws")
def measured_draws() -> Iterator[Figure]:
    """Lab tests of two heat-pump water heaters, from HPWHsim. Each draw that begins with the heat pump off is replayed
    from the measured profile, until three minutes after it ends or until the heat pump starts. The figure is the RMS
    error of the six sensors. Volume and loss are HPWHsim's; the height of 1.2 m and the sensor heights are assumed.

    Six sensors and one row a minute cannot tell the two schemes apart: at the thermocline, an error of a few
    centimetres in a sensor's height is several kelvin."""
    heaters = {
        "RE2H50": (["RE2H50_UEF50", "RE2H50_UEF67"], 0.17034, 1.899),
        "LGC50": (["DOE2014_LGC50_24hr67", "DP_LGC50_HVT"], 0.19987, 2.161),
    }
    for scheme in (1, 2):
        for name, (files, volume, loss) in heaters.items():
            misses = [miss for file in files for miss in replay(file, volume, loss, {"scheme": scheme})]
            yield error(f"`scheme` {scheme}: {name}, {len(misses)} minutes", rms(misses), "K")


@case("A measured cool-down, from its layer losses")
def layer_losses() -> Iterator[Figure]:
    """The 160 L tank of Kavolynas, Šateikis and Navickas after 48 h from 60.5 °C in air at 20 °C, with the five layer
    losses that they measured and no conduction. The density is that of water at 50 °C. This
    checks consistency and predicts nothing."""
    variants = [("In rock wool", [0.527, 0.418, 0.401, 0.394, 0.392], 42.9)]
    variants += [("In a casing too", [0.363, 0.273, 0.249, 0.248, 0.248], 48.1)]
    for label, losses, measured in variants:
        zones = {f"UA_zone[{zone + 1}]": losses[zone // 2] / 2 for zone in range(10)}
        tank = Block("Tank", {**IDEAL, **zones, "nLayers": 5, "volume": 0.16, "rho": 988, "T_start": CELSIUS + 60.5})
        yield near(label, tank.step(2 * DAY)["T_mean"] - CELSIUS, measured, "°C", 0.5, ".1f")
