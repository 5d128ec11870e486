"""Walls in the soil, the fluid of PcmStore, and the steps of both."""

import math
import random

import numpy as np
import pytest

from validation import sampling
from validation.buried_walls import HOT, INSULATION, PLANE, SOIL, buried, delayed, exact, in_run
from validation.masters import by_fmpy
from validation.model_exchange import PCM_DAY, by_cvode
from validation.pcm_beds import BARE, GEOMETRIES
from validation.product import DAY, HOUR, YEAR, Block, default_fmu, export, heatblocks, run
from validation.scenarios import BUSY
from validation.walls import layers

approx = pytest.approx
CONCRETE, STEEL, FOIL = (0.3, 2, 2400, 900), (0.01, 50, 7800, 480), (0.2, 0.04, 0, 1000)
GRANITE, DRY_SAND = (20, 3.5, 2700, 850), (20, 0.3, 1500, 800)
STORE = """
connections = ["tank.wall <-> wall.store", "wall.outer <-> soil.store"]
stop = "40 d"
step = "1 h"
tank = { type = "Tank", nLayers = 1, T_start = 350, U_top = 0, U_side = 0, U_bottom = 0 }
wall = { type = "Wall", shape = 1, area = 2, UA_bridge = 0.1, T_amb = 280, initialState = 2, layer = [
    { rho = 0 }, { rho = 0 }] }
soil = { type = "Wall", shape = 1, area = 2, nLayers = 1, layer = [{ thickness = 1, k = 1, rho = 0 }], T_amb = 280 }
"""
STORE_UA = 0.1 + 2 / (2 / 300 + 0.1 / 0.036 + 1 + 1 / 8)


class TestBuriedWall:
    @pytest.mark.parametrize("step", [HOUR, DAY])
    @pytest.mark.parametrize("soil", [GRANITE, DRY_SAND])
    @pytest.mark.parametrize("wall", [[FOIL], [CONCRETE], [INSULATION, STEEL], [STEEL, INSULATION, CONCRETE]])
    def test_any_wall_is_stable_on_any_soil(self, wall, soil, step):
        solids, stop = [*wall, soil], 1000 * step
        (heat, rise), summary = exact(solids, stop), in_run(solids, step, stop)
        late, _ = delayed(solids, [step] * 1000)
        assert [summary["final"]["wall.store.E"], late["store.E"]] == approx([heat] * 2, rel=0.02)
        assert [summary["final"]["wall.outer.T"], late["outer.T"]] == approx([283.15 + rise] * 2, abs=0.3)
        assert summary["energy_balance_error"] < 1e-9

    def test_the_step_may_change_every_time(self):
        dice = random.Random(3)
        wall, soil = (
            Block(buried(), {**PLANE, **layers(INSULATION), "store.T": HOT}),
            Block("Wall", PLANE | layers(SOIL)),
        )
        while wall.time < YEAR:
            step = 10 ** dice.uniform(-3, 4.94)
            wall.step(step, {"outer.Q_flow": soil.step(step, {"store.T": wall["outer.T"]})["store.Q_flow"]})
            assert wall["outer.T"] == approx(283.15 + exact([INSULATION, SOIL], wall.time)[1], abs=3)
        assert wall["store.E"] == approx(exact([INSULATION, SOIL], wall.time)[0], rel=5e-3)
        assert wall["store.E"] == approx(wall["E_stored"] + soil["E_stored"] + soil["E_loss"], rel=1e-9)

    def test_a_steady_start_is_steady_through_wall_and_soil(self):
        summary = in_run([INSULATION, SOIL], HOUR, 3 * HOUR, {"wall.initialState": 2, "soil.initialState": 2})
        flow = 70 / (0.2 / 0.04 + 20 / 1.5)
        names = ["wall.store.Q_flow", "soil.store.Q_flow", "soil.Q_loss"]
        assert [summary["final"][name] for name in names] == approx([flow] * 3, rel=1e-5)

    @pytest.mark.parametrize("block", ["Wall", "ActiveWall"])
    def test_a_store_cools_through_wall_and_soil_and_loses_that_once(self, block, tmp_path):
        (tmp_path / "store.toml").write_text(STORE)
        summary = run(tmp_path / "store.toml", {"wall.type": block, "soil.initialState": 2})
        lost = 300 * 4186 * 70 * (1 - math.exp(-STORE_UA * 40 * DAY / (300 * 4186)))
        assert summary["figures"]["store_loss"] == approx(lost, rel=0.01)
        assert summary["final"]["wall.store.beyond.UA"] == approx(STORE_UA)
        assert summary["energy_balance_error"] < 1e-9 and not summary["warnings"]

    def test_a_packed_store_cools_in_another_master(self, tmp_path):
        (tmp_path / "store.toml").write_text(STORE)
        heatblocks("pack", "store.toml", cwd=tmp_path)
        (mean,) = by_fmpy(next(tmp_path.rglob("*.ssp")), ["tank.T_mean"])
        assert mean == approx(280 + 70 * math.exp(-STORE_UA * 40 * DAY / (300 * 4186)), abs=0.3)

    def test_what_is_too_heavy_for_outer_k_is_an_error_until_that_is_raised(self):
        solids = [INSULATION, (20, 200, 7800, 480)]
        with pytest.raises(RuntimeError, match="outer.k is too low|is outside the allowed range"):
            in_run(solids, HOUR, 20 * DAY)
        final = in_run(solids, HOUR, 20 * DAY, {"wall.outer.k": 400})["final"]
        assert final["wall.store.E"] == approx(exact(solids, 20 * DAY)[0], rel=5e-3)

    @pytest.mark.parametrize("block", ["Wall", "ActiveWall"])
    @pytest.mark.parametrize("solid", [INSULATION, FOIL])
    def test_model_exchange_draws_a_given_flow_from_the_face(self, block, solid):
        settings = {**PLANE, **layers(solid), "store.T": HOT, "outer.Q_flow": 10}
        last, _ = by_cvode(buried(block), settings, [(10 * DAY, {})])
        assert [last["outer.T"], last["store.Q_flow"], last["outer.E"]] == approx([HOT - 50, 10, 100 * DAY], rel=1e-4)
        assert last["store.E"] == approx(last["E_stored"] + last["E_loss"], rel=1e-5)


class TestPcmFluid:
    @pytest.mark.parametrize(("geometry", "litres"), [("Tubes", 40), ("Spheres", 549.236 / 1.52 / 1.5)])
    def test_it_holds_its_heat(self, geometry, litres):
        store = Block("PcmStore", {**BARE, **GEOMETRIES[geometry], "charge.m_flow": 1}).step(30 * DAY)
        assert store["charge.E"] == approx(549.236 * (275e3 + 1220 * 35) + litres * 4186 * 35, rel=1e-6)
        assert store["discharge.T_out"] == approx(333.15)

    def test_a_bed_passes_only_the_difference_of_its_two_flows(self):
        flows = {"charge.m_flow": 0.3, "discharge.m_flow": 0.1}
        store = Block("PcmStore", {**BARE, **GEOMETRIES["Plates"], **flows}).step(DAY, count=10)
        assert [store["discharge.T_out"], store["charge.T_out"]] == approx([333.15, (2 * 333.15 + 283.15) / 3])

    @pytest.mark.parametrize("geometry", GEOMETRIES)
    def test_model_exchange_agrees(self, geometry):
        fmu = export("PcmStore", {**GEOMETRIES[geometry], "dT_melt": 2})
        last, _ = by_cvode(fmu, {}, PCM_DAY)
        store, names = Block(fmu), ["charge.E", "discharge.E", "E_loss"]
        for length, inputs in PCM_DAY:
            store.step(60, inputs, count=round(length / 60))
        assert [last[name] for name in names] == approx([store[name] for name in names], rel=3e-3)


@pytest.mark.parametrize(
    ("block", "settings"),
    [
        *((block, BUSY[block]) for block in ("Wall", "ActiveWall", "PcmStore")),
        ("ActiveWall", {**BUSY["ActiveWall"], "outer.k": 1}),
        *(("PcmStore", settings) for settings in GEOMETRIES.values()),
    ],
)
def test_a_detour_that_is_rolled_back_changes_no_bit(block, settings):
    dice, fmu = random.Random(8), buried(block) if "outer.k" in settings else default_fmu(block)
    straight, wandering = Block(fmu, settings), Block(fmu, settings)

    def inputs():
        drawn = sampling.inputs(straight, dice) if not fmu.variables.get("outer.k") else {}
        return drawn or {"store.T": dice.uniform(300, 350), "outer.Q_flow": dice.uniform(0, 30)}

    for index in range(60):
        state, time = wandering.api.getFMUstate(), wandering.time
        wandering.step(dice.choice([60, 10 ** dice.uniform(-3, 4)]), inputs())
        wandering.api.setFMUstate(state)
        wandering.api.freeFMUstate(state)
        wandering.time, changed = time, inputs() if index % 20 == 0 else {}
        outputs = [np.array([*each.step(60, changed).outputs().values()]).tobytes() for each in (straight, wandering)]
        assert outputs[0] == outputs[1]
