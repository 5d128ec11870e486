"""How each block behaves, beyond the figures of the validation page."""

import math
import random

import numpy as np
import pytest

from validation import sampling
from validation.product import DAY, HOUR, YEAR, Block, default_fmu
from validation.scenarios import BUSY
from validation.tank import ADIABATIC, IDEAL, WATER_HEATER, sensors, start_profile

approx = pytest.approx
FLOWING = {"source.m_flow": 0.5, "sink.m_flow": 0.3}


class TestTank:
    def test_an_inverted_start_mixes_to_its_mean(self):
        tank = Block("Tank", {**IDEAL, "nLayers": 10, **start_profile([340] * 5 + [300] * 5)}).step(1)
        assert sensors(tank, 10) == approx([320] * 10)

    def test_a_stratifier_leaves_warmer_water_alone_and_a_direct_inlet_does_not(self):
        layered = {
            **IDEAL,
            "nLayers": 10,
            **start_profile([290] * 5 + [340] * 5),
            "charge.T_in": 315,
            "charge.m_flow": 0.1,
        }
        assert sensors(Block("Tank", {**layered, "charge.kind": 2}).step(600), 10)[3:] == approx(
            [315] * 2 + [340] * 5, abs=0.5
        )
        assert Block("Tank", layered).step(600)["T_sensor[10]"] == approx(315 + 25 * math.exp(-60 / 180), abs=0.7)

    @pytest.mark.parametrize("layers", [12, 24, 50])
    def test_a_heater_in_a_flow_stops_at_its_set_point_at_any_step(self, layers):
        used = []
        for step in (5, 300, 3600):
            tank = Block("Tank", {"nLayers": layers, "discharge.m_flow": 0.02, "heater1.P_max": 3000})
            assert max(tank.step(step)["T_sensor[10]"] for _ in range(7200 // step)) <= 328.15 + 1e-3
            used.append(tank["E_el"])
        assert used == approx([used[0]] * 3, rel=0.05)

    def test_no_heater_at_any_height_in_any_flow_warms_the_top_past_its_set_point(self):
        dice = random.Random(1)
        for _ in range(60):
            heater = {"heater1.P_max": dice.uniform(1000, 6000), "heater1.height": dice.random()}
            flow = {f"{dice.choice(['charge', 'discharge'])}.m_flow": 10 ** dice.uniform(-2.5, -1), "charge.T_in": 315}
            tank = Block("Tank", {"nLayers": dice.choice([3, 12, 50, 100]), "T_start": 310, **heater, **flow})
            assert max(tank.step(HOUR)["T_sensor[10]"] for _ in range(3)) <= 328.15 + 1e-3

    def test_a_heater_stirs_a_front_that_stands_in_its_layer(self):
        heater = {"heater1.P_max": 3000, "heater1.height": 0.95, "heater1.T_set": 280}
        tank = Block("Tank", {**IDEAL, **heater, "T_start": 328.15}).step(1170, {"discharge.m_flow": 0.25})
        assert tank.step(HOUR, {"discharge.m_flow": 0, "heater1.T_set": 328.15})["discharge.T_out"] == approx(328.15)

    def test_the_wall_cools_neither_side_of_a_front_below_the_room(self):
        tank = Block("Tank", {**IDEAL, "nLayers": 2, "T_start": 353.15, "discharge.T_in": 293.15})
        tank.step(750, {"discharge.m_flow": 0.1})
        for _ in range(100):
            tank.step(HOUR, {"discharge.m_flow": 0, "wall.Q_flow": 5 * (tank["wall.T"] - 293.15)})
            assert tank["charge.T_out"] > 293.15 - 0.1

    def test_a_port_moves_only_the_water_between_its_heights(self):
        upper = {**IDEAL, "nLayers": 10, "charge.height_out": 0.6, "charge.m_flow": 0.1}
        assert sensors(Block("Tank", upper).step(HOUR), 10) == approx([323.15] * 6 + [333.15] * 4)

    @pytest.mark.parametrize("step", [1, 60, DAY])
    def test_a_heater_warms_what_is_above_it_to_its_set_point_and_stops(self, step):
        tank = Block("Tank", {**IDEAL, "nLayers": 10, "T_start": 300, "heater1.P_max": 3000, "heater1.height": 0.65})
        tank.step(step, count=int(DAY / step))
        assert sensors(tank, 10) == approx([300] * 6 + [328.15] * 4, abs=1e-3)
        assert tank["E_el"] == approx(120 * 4186 * 28.15, rel=1e-5)

    @pytest.mark.parametrize(("priority", "powers"), [(1, [3000, 0]), (2, [0, 3000]), (3, [3000, 3000])])
    def test_priority(self, priority, powers):
        tank = Block("Tank", {**WATER_HEATER, "T_start": 290, "priority": priority}).step(60)
        assert [tank["heater1.P_el"], tank["heater2.P_el"]] == approx(powers)

    def test_the_wall_connection_does_not_cool_the_cold_bottom(self):
        tank = Block("Tank", {**IDEAL, "nLayers": 10, **start_profile([293.15] * 5 + [340] * 5), "wall.Q_flow": 100})
        assert tank.step(HOUR)["E_loss"] == approx(100 * HOUR) == -tank["E_stored"]
        assert tank["T_sensor[1]"] == approx(293.15, abs=1e-3)

    def test_zone_losses_add_up_for_any_number_of_layers(self):
        for layers in (1, 7, 100):
            assert Block("Tank", {**ADIABATIC, "nLayers": layers, "UA_zone[3]": 2, "UA_zone[10]": 1})[
                "Q_loss"
            ] == approx(90)

    def test_an_absurd_flow_is_bounded_in_cost_and_right(self):
        tank = Block("Tank", {**WATER_HEATER, "discharge.m_flow": 1e6}).step(YEAR)
        assert tank["T_mean"] == approx(283.15, abs=1e-3)


class TestWalls:
    def test_a_massless_wall_is_a_resistance(self):
        wall = Block("Wall", {"shape": 1, "area": 2, "nLayers": 1, "layer[1].rho": 0, "UA_bridge": 0.5}).step(1)
        conductance = 2 / (1 / 300 + 0.05 / 0.036 + 1 / 8)
        assert [wall["UA"], wall["Q_loss"], wall["E_stored"]] == approx(
            [conductance + 0.5, 30 * (conductance + 0.5), 0]
        )
        assert wall["T_face[2]"] == approx(293.15 + 30 * conductance / 16)

    def test_a_closed_vessel_is_its_side_and_both_ends(self):
        side, vessel = (Block("Wall", {"shape": shape})["UA"] for shape in (2, 4))
        ends = Block("Wall", {"shape": 1, "area": 2 * math.pi * 0.2523**2})["UA"]
        assert vessel == approx(side + ends, rel=2e-3)

    def test_with_no_flow_the_active_wall_is_the_wall(self):
        for seed in range(10):
            dice = random.Random(seed)
            passive = Block("Wall", settings := sampling.parameters("Wall", dice))
            active = Block("ActiveWall", settings)
            for length in (1, 600, DAY, 100 * DAY):
                inputs = sampling.inputs(passive, dice)
                assert passive.step(length, inputs).outputs().items() <= active.step(length, inputs).outputs().items()
        assert Block("ActiveWall", {**BUSY["Wall"], "initialState": 2})["K_protection"] == approx(1)


def test_interchangeable_blocks_have_the_same_connectors():
    def connectors(name, *prefixes):
        variables = [each for each in default_fmu(name).variables.values() if each.causality in ("input", "output")]
        chosen = [each for each in variables if each.name.startswith(prefixes)]
        return {(each.name, each.valueReference, each.causality, each.unit) for each in chosen}

    assert connectors("Wall", "") < connectors("ActiveWall", "")
    shared = ("charge.", "discharge.", "T_", "wall.", "E_stored", "E_loss", "Q_loss")
    assert connectors("Tank", *shared) == connectors("PcmStore", *shared)


def test_a_port_holds_the_outlet_of_its_last_flow():
    collector = Block("Collector", {"sun.DHI": 800, "sun.GHI": 800, "T_start": 300, "fluid.T_in": 300})
    assert collector["fluid.T_out_held"] == 300
    flowing = collector.step(600, {"fluid.m_flow": 0.04})["fluid.T_out"]
    assert collector.step(HOUR, {"fluid.m_flow": 0})["fluid.T_out"] > flowing + 20
    assert collector["fluid.T_out_held"] == flowing


class TestHeatPump:
    def test_away_from_the_rating_it_keeps_its_share_of_carnot(self):
        pump = Block("HeatPump", {**FLOWING, "source.T_in": 268.15, "sink.T_in": 320}).step(1)
        outlet = pump["sink.T_out"]
        assert pump["COP"] == approx(4.5 * 35 / 308.15 * outlet / (outlet - 268.15))

    def test_the_three_controls(self):
        assert Block("HeatPump", {**FLOWING, "control": 2, "T_set": 305}).step(1)["sink.T_out"] == approx(305)
        assert Block("HeatPump", {**FLOWING, "control": 3, "P_set": 700}).step(1)["P_el"] == approx(700)
        half = Block("HeatPump", {**FLOWING, "u": 0.5, "sink.T_in": 308.15 - 3000 / (0.3 * 4186)}).step(1)
        assert [half["sink.Q_flow"], half["COP"]] == approx([-3000, 4.5 * 0.95])

    @pytest.mark.parametrize(
        ("status", "settings"),
        list(
            enumerate(
                [{"u": 0}, {"source.m_flow": 0}, {"sink.m_flow": 0}, {"source.T_in": 240}, {"source.T_in": 330}]
                + [{"sink.T_in": 270}, {"sink.T_in": 350}],
                1,
            )
        ),
    )
    def test_it_stops_and_says_why(self, status, settings):
        pump = Block("HeatPump", {**FLOWING, **settings}).step(60)
        assert [pump["status"], pump["P_el"], pump["COP"], pump["sink.T_out"]] == [status, 0, 0, pump["sink.T_in"]]

    def test_it_turns_down_rather_than_overheat_or_freeze(self):
        hot = Block("HeatPump", {**FLOWING, "sink.m_flow": 0.001}).step(1)
        assert [hot["status"], hot["sink.T_out"]] == approx([8, 348.15])
        cold = Block("HeatPump", {**FLOWING, "source.m_flow": 0.05, "source.T_in": 281, "T_freeze": 276}).step(1)
        assert [cold["status"], cold["source.T_out"]] == approx([9, 276])

    def test_frost_costs_most_around_freezing(self):
        rated = {**FLOWING, "sink.m_flow": 1e4, "T_source_nominal": 293.15, "T_sink_nominal": 323.15}
        air, brine = (Block("HeatPump", {**rated, "source.kind": kind}).step(1)["COP"] for kind in (2, 1))
        assert air / brine == approx(0.9, rel=1e-4)

    def test_data_points_are_met_and_the_fit_stays_physical_far_outside(self):
        points = [(266, 308, 4000, 3.0), (275, 308, 5000, 3.9), (280, 308, 6500, 4.8), (280, 328, 6000, 3.0)]
        settings = {"nPoints": 4, "T_source_min": 200, "T_source_max": 400, "T_sink_max": 420, "T_freeze": 150}
        for number, point in enumerate(points, 1):
            settings |= {
                f"point[{number}].{k}": v for k, v in zip(["T_source", "T_sink", "Q", "COP"], point, strict=True)
            }
        pump = Block("HeatPump", {**settings, "source.m_flow": 1e5, "sink.m_flow": 1e5})
        for source, sink, heat, cop in points:
            pump.set({"source.T_in": source, "sink.T_in": sink})
            assert [-pump["sink.Q_flow"], pump["COP"]] == approx([heat, cop], rel=1e-5)
        for source in range(210, 400, 10):
            for sink in range(280, 420, 10):
                pump.set({"source.T_in": source, "sink.T_in": sink})
                assert 1 <= pump["COP"] < min(20, sink / max(sink - source, 1)) and pump["sink.Q_flow"] < 0


class TestPcmStore:
    @pytest.mark.parametrize("model", [1, 2])
    @pytest.mark.parametrize("width", [0, 5])
    def test_one_step_may_cross_the_whole_range(self, model, width):
        store = Block("PcmStore", {"model": model, "dT_melt": width, "UA_loss": 0, "charge.m_flow": 1}).step(30 * DAY)
        assert store["liquidFraction"] == approx(1)
        assert store["charge.E"] == approx(549.236 * 275e3 + (549.236 * 1220 + 24541) * 35, rel=1e-6)

    def test_it_freezes_lower_than_it_melts(self):
        store = Block("PcmStore", {"model": 1, "dT_hysteresis": 3, "liquid_start": 0.5, "T_start": 308.15})
        assert store.step(HOUR, {"discharge.m_flow": 0.1})["T_mean"] == approx(305.15)
        assert store.step(2 * HOUR, {"discharge.m_flow": 0, "charge.m_flow": 0.1})["T_mean"] == approx(308.15)

    def test_charging_runs_from_the_top_and_heat_passes_between_the_bundles(self):
        store = Block("PcmStore", {"charge.m_flow": 0.02, "discharge.m_flow": 0.02, "UA_loss": 0}).step(DAY, count=60)
        assert store["T_sensor[10]"] > store["T_sensor[1]"]
        assert 100 < store["charge.Q_flow"] == approx(-store["discharge.Q_flow"], rel=1e-3)


class TestCollector:
    @pytest.mark.parametrize("settings", [{"b0": 0}, {"b0": 0.2}, {"angleModel": 2}])
    def test_the_angle_modifier_is_continuous_and_zero_from_90_degrees(self, settings):
        collector = Block("Collector", {**settings, "tilt": 0, "sun.DNI": 800})
        modifiers = np.array([collector.step(1, {"sun.zenith": tenths / 10})["K_beam"] for tenths in range(1200)])
        assert modifiers[0] == approx(1) and abs(np.diff(modifiers)).max() < 0.03 and not modifiers[900:].any()
        assert modifiers[600] == approx(1 - settings.get("b0", 0.1))

    @pytest.mark.parametrize("step", [1, 60, HOUR])
    def test_a_pump_start_on_a_hot_collector_gives_only_what_it_held(self, step):
        collector = Block("Collector", {"T_start": 450, "a1": 0, "a2": 0, "fluid.m_flow": 0.08})
        outlets = [collector.step(step)["fluid.T_out"] for _ in range(int(HOUR / step))]
        assert max(outlets) <= 450 and -collector["fluid.E"] == approx(4 * 7000 * (450 - 293.15), rel=1e-6)

    def test_it_cools_the_fluid_at_night(self):
        night = Block("Collector", {"a5": 0, "a2": 0, "fluid.m_flow": 0.08, "fluid.T_in": 333.15}).step(60)
        assert night["fluid.Q_flow"] == approx(4 * 3.7 * 40 / (1 + 4 * 3.7 / (2 * 0.08 * 4186)))


class TestLoads:
    @pytest.mark.parametrize("store", [278, 283.15, 300, 318.15, 353.15])
    def test_the_tap_is_tempered_and_the_backup_makes_up_the_rest(self, store):
        load = Block("HotWaterLoad", {"fluid.T_in": store}, time=7 * HOUR).step(600)
        assert load["T_tempered"] == approx(min(store, 318.15))
        assert load["fluid.m_flow"] == approx(load["m_flow_tap"] * min(1, 35 / max(store - 283.15, 1)))
        assert load["fluid.E"] + load["E_backup"] == approx(load["E_demand"]) and load["E_backup"] >= 0

    @pytest.mark.parametrize(("store", "share"), [(300, 0), (308.15, 0.5), (350, 1)])
    def test_space_heating_takes_what_the_store_can_give(self, store, share):
        house = Block("SpaceHeatingLoad", {"T_air": 268.15, "fluid.T_in": store}).step(HOUR)
        assert [house["Q_demand"], house["fluid.Q_flow"], house["Q_backup"]] == approx(
            [2600, 2600 * share, 2600 * (1 - share)]
        )
        assert house.step(HOUR, {"T_air": 290})["fluid.m_flow"] == 0


class TestController:
    def trace(self, settings, name, values):
        controller = Block("Controller", settings)
        return "".join(str(int(controller.step(60, {name: value})["y"])) for value in values)

    def test_a_thermostat_runs_to_its_cut_out(self):
        assert self.trace({"mode": 2, "T_set": 330}, "T_store", [326, 324, 326, 329.9, 330, 326, 324]) == "0111001"

    def test_the_differential_has_hysteresis_and_a_store_limit(self):
        assert self.trace({"T_cold": 300}, "T_hot", [305, 307, 303, 301, 305]) == "01100"
        assert self.trace({"T_hot": 400}, "T_store", [362, 364, 360, 357]) == "1001"

    def test_night_cooling_is_optional_and_ends_at_its_temperature(self):
        assert self.trace({"nightCooling": 2}, "T_cold", [345, 355, 345, 343]) == "0110"
        assert self.trace({}, "T_cold", [345, 355]) == "00"

    def test_it_counts_the_pumps_electricity(self):
        controller = Block("Controller", {"T_hot": 330}).step(HOUR)
        assert [controller["m_flow"], controller["E_el"]] == [0.04, 30 * HOUR]
