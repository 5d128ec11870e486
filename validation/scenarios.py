"""Start values that keep each block busy with no further input."""

from validation.product import Settings

SUNNY: Settings = {"sun.DNI": 700, "sun.DHI": 120, "sun.GHI": 600, "sun.zenith": 40, "skyModel": 3}
GAP: Settings = {"nLayers": 3, "layer[2].kind": 2, "store.T": 350}
BUSY: dict[str, Settings] = {
    "Tank": {
        "charge.kind": 2,
        "charge.m_flow": 0.004,
        "discharge.m_flow": 0.012,
        "discharge.diameter": 0.01,
        "charge2.kind": 3,
        "charge2.m_flow": 0.002,
        "heater1.P_max": 3000,
        "wall.Q_flow": 20,
    },
    "Wall": GAP,
    "ActiveWall": {**GAP, "coolant.m_flow": 0.01},
    "HeatPump": {"source.m_flow": 0.4, "sink.m_flow": 0.3, "source.kind": 2, "u": 0.7},
    "PcmStore": {"charge.m_flow": 0.05, "discharge.m_flow": 0.005, "dT_hysteresis": 1},
    "Collector": {**SUNNY, "fluid.m_flow": 0.04},
    "SolarHeater": {**SUNNY, "discharge.m_flow": 0.001},
    "Weather": {"seed": 2},
    "HotWaterLoad": {"profile": 3},
    "SpaceHeatingLoad": {"T_air": 270},
    "Controller": {"T_hot": 330},
    "Valve": {"main.m_flow": 0.2, "main.T_in": 310, "u": 0.3, "a.T_in": 330},
    "Pipe": {"fluid.m_flow": 0.002},
    "HeatExchanger": {"primary.m_flow": 0.2, "secondary.m_flow": 0.1, "UA_exponent": 0.7},
    "Boiler": {"fluid.m_flow": 0.2, "u": 0.1},
    "Ground": {"lid.R": 3, "T_amb": 275},
    "Building": {"sun.DNI": 700, "sun.DHI": 120, "sun.GHI": 600, "fluid.m_flow": 0.1, "T_comfort": 295},
}
