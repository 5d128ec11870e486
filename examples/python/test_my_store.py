"""A check of an exported FMU, for a user's own CI.

pytest test_my_store.py
"""

from fmpy import simulate_fmu
from fmpy.validation import validate_fmu

import heatblocks

FMU = str(heatblocks.export("Tank", volume="300 L", T_start="60 degC", U_side=0.7))


def test_the_fmu_is_valid() -> None:
    assert validate_fmu(FMU) == []


def test_the_standing_loss_is_within_the_specification() -> None:
    day = simulate_fmu(FMU, fmi_type="CoSimulation", stop_time=86400, output_interval=3600)
    assert day["E_loss"][-1] / 3.6e6 < 2.0


def test_a_bath_leaves_the_top_hot() -> None:
    draw = {"discharge.m_flow": 0.2, "discharge.T_in": 283.15}
    bath = simulate_fmu(FMU, fmi_type="CoSimulation", stop_time=900, output_interval=60, start_values=draw)
    assert bath["discharge.T_out"].min() > 273.15 + 59
