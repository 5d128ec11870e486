"""Tank's shapes, jets, ports and buoyancy, and Ground around it."""

import math

import pytest
from pytest import approx

from validation.ground import NO_FLOW, ZONES, Buried, sides, with_zones
from validation.model_exchange import by_cvode
from validation.product import CELSIUS, DAY, HOUR, YEAR, Block, export, heatblocks, run
from validation.tank import ADIABATIC

PIT = {"shape": 4, "volume": 60_030, "height": 16, "slope": 2}
CONE = {"shape": 3, "volume": 7 * math.pi, "height": 3, "slope": 1 / 3}
LYING = {"shape": 2, "volume": 3 * math.pi, "height": 2}


@pytest.mark.parametrize(
    ("vessel", "surface", "under_half"),
    [
        (PIT, 26.4**2 + 90.4**2 + 2 * (26.4 + 90.4) * 16 * 5**0.5, 8 * (26.4**2 + 26.4 * 58.4 + 58.4**2) / 3 / 60_030),
        (CONE, 5 * math.pi + 3 * math.pi * 10**0.5, 0.5 * (1 + 1.5 + 2.25) / 7),
        (LYING, 8 * math.pi, 0.5),
    ],
)
def test_a_shape_has_its_surface_and_keeps_its_heights(vessel, surface, under_half):
    assert Block("Tank", vessel)["Q_loss"] == approx(0.7 * 30 * surface, rel=1e-4)
    split = {
        "nProfile": 2,
        "profile[1].height": 0.5,
        "profile[1].T": 300,
        "profile[2].height": 0.5001,
        "profile[2].T": 340,
    }
    tank = Block("Tank", {**vessel, **split, "nLayers": 100})
    assert tank["T_mean"] == approx(340 - 40 * under_half, abs=0.25)
    assert [tank["T_sensor[5]"], tank["T_sensor[6]"]] == [300, 340]


def test_a_lying_cylinder_holds_a_fifth_of_its_water_in_the_lowest_quarter():
    port = {"discharge.height_out": 0.25, "discharge.m_flow": 1, "discharge.T_in": 283.15}
    tank = Block("Tank", {**ADIABATIC, **LYING, **port, "k_eff": 0, "nLayers": 100}).step(HOUR)
    assert (323.15 - tank["T_mean"]) / 40 == approx(1 / 3 - 3**0.5 / (4 * math.pi), abs=0.006)


def test_a_cone_that_cannot_hold_its_volume_is_refused():
    flags = ["--set=shape=3", "--set=slope=2"]
    assert "is too small for height" in heatblocks("export", "Tank", *flags, check=False).stderr


def test_a_data_sheet_gives_the_standing_loss_and_the_diameter():
    tank = Block("Tank", {"standingLoss": 90, "diameter": 0.6, "T_start": 338.15})
    assert tank["Q_loss"] == approx(90)
    height = 0.3 / (math.pi * 0.09)
    assert Block("Tank", {"diameter": 0.6})["Q_loss"] == approx(0.7 * 30 * math.pi * (0.18 + 0.6 * height))


@pytest.mark.parametrize(("buoyancy", "colder"), [(1, "T_sensor[10]"), (2, "T_sensor[1]")])
def test_water_under_4_degrees_floats_and_antifreeze_does_not(buoyancy, colder):
    port = {"discharge.kind": 2, "discharge.height_out": 0.5, "discharge.m_flow": 0.05, "discharge.T_in": CELSIUS + 1}
    port = {**port, "discharge.height_in": buoyancy == 1}
    tank = Block("Tank", {**ADIABATIC, **port, "T_start": CELSIUS + 4, "buoyancy": buoyancy}).step(60, count=20)
    assert tank[colder] == approx(CELSIUS + 1, abs=0.5)
    assert tank["T_sensor[1]"] + tank["T_sensor[10]"] == approx(2 * CELSIUS + 5, abs=0.5)


def test_a_tank_that_is_cooled_from_above_overturns_until_4_degrees():
    tank = Block("Tank", {**ADIABATIC, "U_top": 20, "k_eff": 0, "T_start": CELSIUS + 10, "T_amb": CELSIUS + 0.5})
    tank.step(600, count=1500)
    assert [tank["T_sensor[1]"], tank["T_sensor[10]"]] == approx([CELSIUS + 4, CELSIUS + 0.7], abs=0.3)


def test_the_tenth_port_does_what_the_first_does():
    inputs = {"m_flow": 0.05, "T_in": 340, "kind": 3, "height_in": 0.6}
    first, tenth = (
        Block(export("Tank", {}, "--with", port), {f"{port}.{name}": value for name, value in inputs.items()}).step(
            HOUR
        )
        for port in ("charge", "port10")
    )
    assert tenth["port10.E"] == approx(first["charge.E"], rel=1e-12) and first["charge.E"] > 1e6


def usable(settings, port="discharge", step=10):
    """The heat that one volume moves, as a share of all that it could."""
    tank = Block("Tank", {**ADIABATIC, **settings, f"{port}.m_flow": 1 / 6}).step(step, count=1800 // step)
    return abs(tank[f"{port}.E"] / (300 * 4186 * (tank[f"{port}.T_in"] - 323.15)))


@pytest.mark.parametrize("port", ["discharge", "charge"])
def test_a_narrower_inlet_mixes_more_from_a_perfect_diffuser_down_to_a_stirred_tank(port):
    shares = [usable({f"{port}.diameter": each}, port) for each in (0, 0.3, 0.05, 0.02, 0.01, 0.002)]
    assert shares == sorted(shares, reverse=True)
    assert [shares[1], shares[-1]] == approx([shares[0], 1 - math.exp(-1)], abs=0.02)


@pytest.mark.parametrize(
    "vessel", [{}, {"shape": 2, "height": 0.6}, {"shape": 3, "slope": 0.1}, {"shape": 4, "slope": 0.1}]
)
def test_a_jet_is_the_same_at_any_step_and_in_model_exchange(vessel):
    settings = {**ADIABATIC, **vessel, "discharge.diameter": 0.019}
    shares = [usable(settings, step=step) for step in (1, 60, 1800)]
    assert shares == approx([shares[0]] * 3, rel=5e-3)
    solved = by_cvode("Tank", settings, [(1800, {"discharge.m_flow": 1 / 6})])[0]
    # Model Exchange has no slabs, and smears the front a little more.
    assert 0.97 * shares[0] < -solved["discharge.E"] / (300 * 4186 * 40) < shares[0]


def test_a_plume_stops_at_the_water_that_is_as_light():
    layered = {
        "nProfile": 2,
        "profile[1].height": 0.66,
        "profile[1].T": 290,
        "profile[2].height": 0.67,
        "profile[2].T": 340,
    }
    port = {
        "charge.height_in": 0,
        "charge.height_out": 0,
        "charge.diameter": 0.05,
        "charge.T_in": 320,
        "charge.m_flow": 0.03,
    }
    tank = Block("Tank", {**ADIABATIC, **layered, **port, "k_eff": 0}).step(60, count=30)
    assert tank["T_sensor[9]"] == approx(340, abs=0.01)
    assert tank["T_sensor[4]"] == approx(320 - 30 * math.exp(-0.03 * 1800 / 200), abs=0.7)


@pytest.mark.parametrize("vessel", [{"volume": 30, "height": 3}, PIT, CONE, LYING])
def test_energy_closes_through_the_zones_and_the_step_hardly_matters(vessel):
    def lost(step):
        store = Buried(
            vessel, {"T_start": 350, "discharge.m_flow": vessel["volume"] * 1e-4}, {"cover": 0.5, "lid.R": 3}
        )
        for _ in range(int(10 * DAY / step)):
            tank, ground = store.step(step), store.ground
        assert tank["discharge.E"] - tank["E_stored"] == approx(tank["E_loss"], rel=1e-9)
        assert [ground["zones.E"], ground["E_stored"] + ground["E_loss"]] == approx([tank["E_loss"]] * 2, rel=1e-9)
        return tank["E_loss"]

    assert lost(HOUR) == approx(lost(600), rel=5e-3)


def test_a_sloped_side_first_loses_what_a_plane_does_and_zones_do_not_short_circuit():
    hot = {f"{zone}.T": 283.15 + (zone == "zones.side[6]") for zone in ZONES}
    ground = Block(with_zones("Ground"), {**PIT, **hot}).step(DAY)
    area = 4 * (26.4 + 4 * 8.8) * 1.6 * 5**0.5
    assert ground["E_stored"] == approx(ground["zones.E"], rel=0.01)
    assert ground["zones.E"] == approx(2 * area * math.sqrt(1.5 * 1.98e6 * DAY / math.pi), rel=0.06)
    assert 0.6 < ground["zones.side[6].Q_flow"] / ground["zones.Q_flow"] < 1.5


def test_zones_at_one_temperature_are_the_store_connection():
    one, zoned = Block("Ground", CONE), Block(with_zones("Ground"), CONE)
    for step in (HOUR, 30 * DAY, 30 * YEAR):
        assert zoned.step(step)["zones.Q_flow"] == approx(one.step(step)["store.Q_flow"], rel=2e-3)


def test_a_shallow_floor_feels_the_air_of_weeks_ago():
    """A wide, insulated slab 2 m down hardly disturbs the wave that the seasons send into the soil."""
    slab = {
        **sides(NO_FLOW),
        "floor.R": NO_FLOW,
        "lid.R": 1000,
        "volume": 2e-4,
        "height": 0.02,
        "cover": 2,
        "h_out": 1e9,
    }
    ground, omega, felt = Block("Ground", {**slab, "store.T": 283.15}), 2 * math.pi / YEAR, []
    for day in range(3 * 365):
        felt.append(-ground.step(DAY, {"T_amb": 283.15 + 10 * math.sin(omega * (day + 0.5) * DAY)})["store.Q_flow"])
    depth, year = 2 / math.sqrt(2 * 1.5 / 1.98e6 / omega), felt[-365:]
    assert (max(year) - min(year)) / 2 == approx(0.01 / 1000 * 10 * math.exp(-depth), rel=0.1)
    assert year.index(max(year)) == approx(365 / 4 + depth / omega / DAY, abs=7)


def test_what_stands_above_the_ground_loses_to_the_air():
    vessel = {"volume": 4 * math.pi, "height": 4, "cover": -1, "floor.R": NO_FLOW, "lid.R": 1.95, **sides(NO_FLOW)}
    ground = Block("Ground", {**vessel, "side[9].R": 0.95, "side[10].R": 0.95, "T_amb": 273.15})
    assert ground.step(YEAR)["store.Q_flow"] == approx(50 * math.pi * (1 / 2 + 2 * 0.8), rel=1e-6)


@pytest.mark.parametrize("connection", ["tank.zones <-> ground.zones", "ground.store <-> tank.wall"])
def test_in_a_system_the_ground_takes_the_stores_shape(tmp_path, connection):
    (tmp_path / "s.toml").write_text(f"""
        stop = "30 d"
        step = "1 h"
        connections = ["{connection}"]
        ground = {{ type = "Ground", lid.R = 4 }}
        tank = {{ type = "Tank", shape = 3, volume = 500, height = 5, slope = 1, U_top = 0, U_side = 0, U_bottom = 0 }}
    """)
    summary, alone = (
        run(tmp_path / "s.toml"),
        Block("Ground", {"shape": 3, "volume": 500, "height": 5, "slope": 1, "lid.R": 4}),
    )
    assert summary["final"]["ground.UA"] == approx(alone["UA"], rel=1e-6)
    assert summary["energy_balance_error"] < 1e-9 and summary["warnings"] == []
    assert "loses heat twice" in run(tmp_path / "s.toml", {"tank.U_side": 1})["warnings"][0]


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ("cover=-5", "lifts the store off the ground"),
        ("groundwater=3", "must lie deeper than the floor"),
        ("shape=2 volume=8.3e6 height=0.01 k=0.01", "the soil cannot be resolved"),
    ],
)
def test_an_impossible_site_is_refused(settings, cause):
    assert cause in heatblocks("export", "Ground", *(f"--set={each}" for each in settings.split()), check=False).stderr
