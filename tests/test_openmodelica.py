"""The Modelica package and the import route in a real OpenModelica. Skipped where `omc` is not on the path."""

import math
import re
import shutil

import fmpy
import pytest

from validation import ROOT
from validation.ground import Buried
from validation.openmodelica import loading, omc, package, simulate
from validation.product import DAY, HOUR, Block, catalogue, default_fmu, heatblocks, run
from validation.scenarios import BUSY

approx = pytest.approx
WATER = "redeclare package Medium = Modelica.Media.Water.ConstantPropertyLiquidWater"
# Of that medium.
CP, DENSITY = 4184, 995.586
HEAT = "Modelica.Thermal.HeatTransfer"


def passing(port, flow, temperature, medium=WATER, block="block1"):
    """Declarations and equations for a flow through a port, which also sum the enthalpy that the connectors carry."""
    ends = "ab" if flow >= 0 else "ba"
    carried = " + ".join(f"{block}.{port}_{end}.m_flow*actualStream({block}.{port}_{end}.h_outflow)" for end in "ab")
    return (
        f"Modelica.Fluid.Sources.MassFlowSource_T {port}In({medium}, m_flow={abs(flow)}, T={temperature}, nPorts=1);"
        f"Modelica.Fluid.Sources.Boundary_pT {port}Out({medium}, nPorts=1); Real {port}(fixed=true, nominal=1e6);",
        f"connect({port}In.ports[1], {block}.{port}_{ends[0]}); connect({port}Out.ports[1], {block}.{port}_{ends[1]});"
        f"der({port}) = noEvent({carried});",
    )


def model(*parts):
    """From declarations, and pairs of declarations and equations."""
    pairs = [(part, "") if isinstance(part, str) else part for part in parts]
    return "model M\n{}\nequation\n{}\nend M;".format(*map("\n".join, zip(*pairs, strict=True)))


def rig(name, settings):
    """The block with the FMU's settings, between sources. Returns the model, and the sums of its connectors."""
    variables = default_fmu(name).variables
    value = {each: settings.get(each, variables[each].start) for each in default_fmu(name).named("parameter", "input")}
    ports = [each.removesuffix(".m_flow") for each in settings if each.endswith(".m_flow")]
    parts = [passing(port, value[f"{port}.m_flow"], value[f"{port}.T_in"]) for port in ports]
    sources = {"wall": f"FixedHeatFlow wallIn(Q_flow=-{value.get('wall.Q_flow')})"} if "wall.T" in variables else {}
    sources |= {"store": f"FixedTemperature storeIn(T={value['store.T']})"} if "store.T" in variables else {}
    sources |= {"ambient": f"FixedTemperature ambientIn(T={value['T_amb']})"} if "T_amb" in variables else {}
    for port, source in sources.items():
        equations = f"connect({port}In.port, block1.{port}); der({port}) = block1.{port}.Q_flow;"
        parts.append((f"{HEAT}.Sources.{source}; Real {port}(fixed=true, nominal=1e6);", equations))
    modifiers = {}
    for each in (each for each in settings if not re.search(r"\.(m_flow|T_in|Q_flow|T)$", each)):
        layers = [value.get(re.sub(r"\d", str(number), each)) for number in range(1, int(value.get("nLayers", 0)) + 1)]
        flat = re.sub(r"\[\d\]", "", each).replace(".", "_")
        modifiers[flat] = "{" + ", ".join(map(str, layers)) + "}" if "[" in each else value[each]
    block = f"HeatBlocks.{name} block1({', '.join(f'{key}={text}' for key, text in modifiers.items())});"
    return model(block, *parts), [*ports, *sources]


def in_fmpy(name, settings, stop):
    variables = default_fmu(name).variables
    medium = {each: CP for each in variables if re.fullmatch(r"(\w+\.)?cp", each) and each != "tube.cp"}
    medium = {} if name == "Ground" else medium
    medium |= {"rho": DENSITY} if name in ("Tank", "Pipe") else {}
    folder, values = default_fmu(name).folder, medium | dict(settings)
    return fmpy.simulate_fmu(folder, fmi_type="ModelExchange", start_values=values, stop_time=stop, validate=False)[-1]


def test_each_block_agrees_with_fmpy_and_closes_over_its_connectors(continuous):
    if continuous == "Valve":
        pytest.skip("its loops set their own flows, and have a test of their own")
    text, connectors = rig(continuous, BUSY[continuous])
    ours, theirs = simulate("M", text, f"stopTime = {6 * HOUR}"), in_fmpy(continuous, BUSY[continuous], 6 * HOUR)
    energies = [each for each, variable in default_fmu(continuous).variables.items() if variable.unit == "J"]
    energies = {each: ours[f"block1.{each.replace('.', '_')}"] for each in energies if theirs[each] != 0}
    assert len(energies) >= 2 and energies == approx({each: theirs[each] for each in energies}, rel=5e-3)
    terms = [*(ours[each] for each in connectors), energies.get("E_el", 0), energies.get("E_solar", 0)]
    terms += [energies["E_fuel"], -energies["E_loss"]] if "E_fuel" in energies else []
    assert sum(terms) == approx(energies.get("E_stored", 0), abs=1e-6 * max(map(abs, terms)))


def test_each_class_is_balanced_and_runs_alone(continuous, tmp_path):
    checked = omc(loading("", tmp_path) + f"checkModel(HeatBlocks.{continuous}); getErrorString();", tmp_path)
    assert re.search(r"has (\d+) equation\(s\) and \1 variable", checked) and "Warning" not in checked
    alone = simulate("M", model(f"HeatBlocks.{continuous} block1;"), f"stopTime = {HOUR}")
    assert alone.succeeded and "Warning" not in alone.log


def test_the_examples_that_are_systems_too_give_what_run_gives():
    cooling, final = simulate("HeatBlocks.Examples.CoolingTest"), run("cooling-test")["final"]
    for tank in ("tank_a", "tank_b"):
        assert cooling[f"{tank}.T_mean"] == approx(final[f"{tank}.T_mean"], abs=0.05)
        assert cooling[f"{tank}.wall_E"] == approx(cooling[f"wall{tank[-2:]}.store_E"], rel=1e-6)
    seasonal, final = simulate("HeatBlocks.Examples.SeasonalStore"), run("seasonal-store")["final"]
    assert seasonal["store.T_mean"] == approx(final["active.T_mean"], abs=0.05)
    assert seasonal["heatPump.E_el"] == approx(final["heatpump.E_el"], rel=5e-3)


@pytest.mark.parametrize(
    ("example", "given", "taken"),
    [
        ("HeatPumpTank", "heatPump.sink_E", "tank.charge_E"),
        ("SolarLoop", "collector.fluid_E", "tank.charge_E"),
        ("PcmDay", "heatPump.sink_E", "store.charge_E"),
    ],
)
def test_an_examples_loop_closes_and_its_pump_stops(example, given, taken):
    ran = simulate(f"HeatBlocks.Examples.{example}")
    assert 1e7 < ran[taken] == approx(-ran[given], rel=1e-6)
    assert ran.results["pump.m_flow"].min() == 0 < ran.results["pump.m_flow"].max()


@pytest.mark.parametrize(
    ("block", "port", "settings", "mirrored"),
    [
        ("Tank", "charge", {}, {"charge.height_in": 0, "charge.height_out": 1}),
        ("Tank", "discharge", {"discharge.kind": 3}, {"discharge.height_in": 1, "discharge.height_out": 0}),
        ("PcmStore", "charge", {}, {}),
        ("Collector", "fluid", {"sun.DNI": 700}, {}),
        ("HeatPump", "sink", {"source.m_flow": 0.4}, {}),
    ],
)
def test_a_reverse_flow_is_the_mirror_image(block, port, settings, mirrored):
    ours = simulate("M", rig(block, settings | {f"{port}.m_flow": -0.05})[0], f"stopTime = {HOUR}")
    theirs = in_fmpy(block, settings | mirrored | {f"{port}.m_flow": 0.05}, HOUR)
    assert [ours[port], ours[f"block1.{port}_E"]] == approx([theirs[f"{port}.E"]] * 2, rel=5e-3)
    if block == "PcmStore":
        assert ours["block1.T_sensor[1]"] == approx(theirs["T_sensor[10]"], abs=0.01)


def test_other_media_a_pressure_drop_and_many_layers():
    glycol = "Modelica.Media.Incompressible.Examples.Glycol47"
    steam_tables, air = "Modelica.Media.Water.StandardWater", "Modelica.Media.Air.MoistAir"
    tank = f"Medium={steam_tables}, redeclare package Medium_charge={glycol}, nLayers=50, charge_kind=3"
    ran = simulate(
        "M",
        model(
            f"HeatBlocks.Tank tank(redeclare package {tank}, charge_dp_nominal=8000, charge_m_flow_nominal=0.2);",
            f"HeatBlocks.HeatPump pump(redeclare package Medium_source={air}, sink_m_flow_fixed=0.3, source_kind=2);",
            passing("charge", 0.1, 343.15, f"redeclare package Medium = {glycol}", "tank"),
            passing("discharge", 0.01, 283.15, f"redeclare package Medium = {steam_tables}", "tank"),
            [
                each.replace("T=280", "T=280, X={0.003, 0.997}")
                for each in passing("source", 1, 280, f"redeclare package Medium = {air}", "pump")
            ],
        ),
        f"stopTime = {HOUR}",
    )
    assert ran["tank.charge_a.p"] - 101325 == approx(2000, rel=5e-3)
    assert [ran["tank.discharge_T_in"], ran["pump.source_T_in"]] == approx([283.15, 280], abs=0.2)
    assert ran["tank.E_stored"] == approx(ran["charge"] + ran["discharge"] - ran["tank.E_loss"], rel=1e-6)
    assert 1e7 < ran["source"] == approx(-ran["pump.sink_E"] - ran["pump.E_el"], rel=1e-6)


def test_a_thermostat_follows_a_connected_set_point_and_a_heat_capacity_sits_on_the_wall():
    """With no loss, all ends at the set point."""
    tank = "U_top=0, U_side=0, U_bottom=0, nLayers=1, heater1_P_max=3000, heater1_deadband=0.1"
    ran = simulate(
        "M",
        model(
            f"HeatBlocks.Tank tank({tank});",
            (
                f"{HEAT}.Components.HeatCapacitor steel(C=2e4, T(start=323.15, fixed=true));",
                "connect(steel.port, tank.wall);",
            ),
            (
                "Modelica.Blocks.Sources.Step hot(offset=300, height=33.15, startTime=600);",
                "connect(hot.y, tank.heater1_T_set_in);",
            ),
        ),
        f"stopTime = {3 * HOUR}",
    )
    assert ran["tank.E_el"] == approx(10 * (0.3 * DENSITY * CP + 2e4), rel=1e-3)
    assert ran.results["tank.P_el"].loc[:599].max() == 0 == ran["tank.P_el"]


def test_nested_valves_mix_for_a_house_and_split_between_two_tanks():
    """The outer valve holds 35 °C with a bypass. The inner one draws a quarter of the rest from the first tank."""
    blocks = (
        "HeatBlocks.Valve mixer(control=2, T_set=308.15), splitter(u=0.25); HeatBlocks.Pipe pipe(T_start=333.15);"
        "HeatBlocks.Tank one(T_start=333.15, volume=1), other(T_start=333.15, volume=1);"
    )
    loops = [("mixer.a", "splitter.main"), ("splitter.a", "one.discharge")]
    equations = "".join(f"connect({out}_b, {port}_a); connect({port}_b, {out}_a);" for out, port in loops)
    equations += "connect(splitter.b_b, other.discharge_a); connect(other.discharge_b, pipe.fluid_a);"
    equations += "connect(pipe.fluid_b, splitter.b_a);"
    ran = simulate("M", model((blocks, equations), passing("main", 0.2, 303.15, block="mixer")), f"stopTime = {HOUR}")
    assert ran["mixer.main_T_out"] == approx(308.15, abs=1e-3) and ran["main"] == approx(-0.2 * CP * 5 * HOUR, rel=1e-4)
    assert ran["one.discharge_m_flow"] == approx(0.2 / 6 / 4, rel=0.03)
    assert ran["one.discharge_E"] + ran["other.discharge_E"] + ran["pipe.fluid_E"] == approx(ran["main"], rel=1e-4)


@pytest.mark.parametrize("start", [1, 2])
def test_a_tank_in_a_wall_initialises_beside_an_ibpsa_pump(start):
    water = "redeclare package Medium = IBPSA.Media.Water"
    parts = (
        f"HeatBlocks.Tank tank({water}, T_start=333.15, U_top=0, U_side=0, U_bottom=0, discharge_dp_nominal=1000);"
        f"HeatBlocks.Wall wall(initialState={start}); IBPSA.Fluid.Sources.Boundary_pT vessel({water}, nPorts=1);"
        f"IBPSA.Fluid.Movers.FlowControlled_m_flow pump({water}, m_flow_nominal=0.1,"
        "nominalValuesDefineDefaultPressureCurve=true);",
        "pump.m_flow_in = 0.1; connect(tank.discharge_b, pump.port_a); connect(pump.port_b, tank.discharge_a);"
        "connect(vessel.ports[1], tank.discharge_a); connect(tank.wall, wall.store);",
    )
    ran = simulate("M", model(parts), f"stopTime = {HOUR}")
    assert 0 < ran["wall.store_E"] == approx(ran["tank.wall_E"], rel=1e-4)


def test_the_manuals_model_runs():
    text = re.search(r"```modelica\n(.*?)```", (ROOT / "docs/openmodelica.md").read_text(), re.DOTALL)[1]
    assert simulate("Tapped", text, f"stopTime = {DAY}")["tank.discharge_T_out"] == approx(325.65, abs=2.6)


def test_the_manuals_script_runs(tmp_path):
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", (ROOT / "docs/openmodelica.md").read_text(), re.DOTALL))
    heatblocks("modelica", "--out", "models", cwd=tmp_path)
    (tmp_path / "Tapped.mo").write_text(blocks["modelica"])
    # The heater holds the top within its thermostat's band.
    assert float(omc(blocks["mos"], tmp_path).split()[-1]) == approx(325.65, abs=2.6)


def test_redeclare_swaps_stores_and_walls():
    text = """package P
      model Plain
        replaceable HeatBlocks.Tank store constrainedby HeatBlocks.Interfaces.PartialStore(T_start = 330);
        replaceable HeatBlocks.Wall wall constrainedby HeatBlocks.Interfaces.PartialWall(initialState = 2);
      equation
        connect(store.wall, wall.store);
      end Plain;
      model Swapped = Plain(redeclare HeatBlocks.PcmStore store, redeclare HeatBlocks.ActiveWall wall);
    end P;"""
    ran = simulate("P.Swapped", text)
    assert ran["store.liquidFraction"] == approx(1) and ran["wall.Q_passive"] == approx(
        ran["store.wall_Q_flow"], rel=1e-3
    )
    assert ran["wall.Q_passive"] == approx(Block("Wall")["UA"] * (330 - 293.15), rel=1e-3)


@pytest.mark.parametrize(
    ("parts", "message", "succeeds"),
    [
        (["HeatBlocks.Tank hot(charge_m_flow_fixed=0.1, charge_T_fixed=390);"], r"M\.hot: at .*nor boiling", True),
        (["HeatBlocks.HeatPump pump(COP_nominal=20);"], r"M\.pump: COP_nominal = 20 is too near", False),
        (["HeatBlocks.Tank tank(T_amb=20);"], r"M\.tank: T_amb = 20 K is outside", False),
        (
            [
                (
                    "HeatBlocks.HeatPump pump; Modelica.Blocks.Sources.Ramp r(height=2, duration=3600);",
                    "connect(r.y, pump.u_in);",
                )
            ],
            r"M\.pump: u = 1\.\d+ is outside",
            False,
        ),
    ],
    ids=["warning", "parameter", "constant input", "input"],
)
def test_messages_reach_the_log_with_the_components_name(parts, message, succeeds):
    ran = simulate("M", model(*parts), f"stopTime = {HOUR}")
    assert re.search(message, ran.log) and ("finished successfully.\n" in ran.log) == succeeds


def test_a_tank_runs_in_a_loop_with_an_ibpsa_pump_that_stops():
    ran = simulate("IbpsaLoops.Ours", (ROOT / "validation/modelica/IbpsaLoops.mo").read_text(), f"stopTime = {2 * DAY}")
    flow = ran.results["tank.charge_m_flow"].loc[DAY:]
    assert flow.abs().min() < 1e-9 and flow.max() == approx(0.1, rel=0.01)
    assert ran["tank.E_stored"] == approx(ran["tank.charge_E"] + ran["tank.discharge_E"] - ran["tank.E_loss"], abs=50)
    assert 4 * 90 * CP * 33 < -ran["tank.discharge_E"] < 4 * 90 * CP * 50


def test_a_model_that_holds_our_tank_exports_as_an_fmu_that_fmpy_runs(tmp_path):
    text = model("HeatBlocks.Tank tank(nLayers=1, U_top=0, U_side=0, U_bottom=0, UA_zone=fill(1, 10));")
    text = text.replace("equation", "output Real T = tank.T_mean;\nequation")
    omc(loading(text, tmp_path) + 'buildModelFMU(M, version = "2.0", fmuType = "me_cs");', tmp_path)
    away = shutil.move(package().parent / "Resources/Library", tmp_path / "away")
    try:
        results = [
            fmpy.simulate_fmu(tmp_path / "M.fmu", fmi_type=kind, stop_time=DAY)
            for kind in ("ModelExchange", "CoSimulation")
        ]
    finally:
        shutil.move(away, package().parent / "Resources/Library")
    expected = 293.15 + 30 * math.exp(-10 * DAY / (0.3 * DENSITY * CP))
    assert [result["T"][-1] for result in results] == approx([expected] * 2, abs=0.02)


@pytest.fixture
def imported(tmp_path):
    """The folder of the example, with the FMUs, and the start of its script."""
    folder = shutil.copytree(ROOT / "examples/openmodelica", tmp_path / "example")
    heatblocks("export", "--out", "fmus", cwd=folder)
    return folder, (folder / "import.mos").read_text()


def test_the_import_script_gives_what_run_gives(imported):
    folder, script = imported
    printed = omc(script + "val(heatPump.E_el, 172800); val(tank.discharge_E, 172800);", folder)
    assert "finished successfully" in printed and "Error" not in printed
    draws = "".join(f"{hour},0.1\n{hour + 0.25},0\n" for hour in (7, 19, 31, 43))
    (folder / "draws.csv").write_text(f"time [h],flow\n0,0\n{draws}")
    (folder / "same.toml").write_text("""stop = "2 d"
        step = "5 s"
        connections = [
            "c.m_flow -> hp.sink -> tank.charge -> hp.sink",
            "tank.wall <-> wall.store",
            "tank.T_sensor[6] -> c.T_store",
        ]
        c = { type = "Controller", mode = 2, m_flow_nominal = 0.2, T_set = 323.15 }
        hp = { type = "HeatPump", Q_nominal = 4000, source = { m_flow = 0.3, T_in = 278.15 } }
        wall = { type = "Wall", UA_bridge = 0.5 }
        [tank]
        type = "Tank"
        T_start = 313.15
        U_top = 0
        U_side = 0
        U_bottom = 0
        charge = { kind = 3, height_in = 0.5, height_out = 0.05, UA = 700 }
        discharge.m_flow = { file = "draws.csv", column = "flow" }""")
    final = run(folder / "same.toml")["final"]
    assert list(map(float, printed.split()[-2:])) == approx([final["hp.E_el"], final["tank.discharge.E"]], rel=0.01)


def test_every_imported_block_agrees_with_fmpy_in_a_model_with_homotopy(imported):
    folder, script = imported
    names = [name for name in catalogue() if default_fmu(name).description.modelExchange]
    parts, wanted = [("Real bent(start = 1);", "homotopy(bent^3 + bent, 2*bent) = 10;")], {}
    for name in names:
        fmu, flat = default_fmu(name), lambda each: re.sub(r"[.\[\]]", "_", each)
        settings = {**BUSY[name], **({"initialState": 2} if "Wall" in name else {})}
        modifiers = ", ".join(f"{flat(each)}={settings[each]}" for each in fmu.named("parameter") if each in settings)
        inputs = (
            f"the{name}.{flat(each)} = {settings.get(each, fmu.variables[each].start)};" for each in fmu.named("input")
        )
        parts.append((f"{name}_me_FMU the{name}({modifiers});", "".join(inputs)))
        energy = next(each for each in ("E_loss", "E_el", "primary.E", "main.E") if each in fmu.variables)
        wanted[f"the{name}.{flat(energy)}"] = Block(name, settings).step(60, count=60)[energy]
    (folder / "M.mo").write_text(model(*parts))
    values = "".join(f"val({each}, 3600);" for each in wanted)
    printed = omc(
        script.split('loadFile("HotWater')[0]
        + f'loadFile("M.mo"); simulate(M, stopTime=3600); getErrorString(); {values}',
        folder,
    )
    assert "homotopy steps" in printed, printed
    assert list(map(float, printed.split()[-len(wanted) :])) == approx(list(wanted.values()), rel=5e-3)


def test_a_pit_in_the_ground_loses_what_its_fmus_do():
    vessel = "shape=4, volume=5000, height=8, slope=1.5"
    tank = f"HeatBlocks.Tank tank({vessel}, U_top=0, U_side=0, U_bottom=0, port7_m_flow_fixed=1, port7_diameter=0.2);"
    parts = (f"{tank} HeatBlocks.Ground ground({vessel}, lid_R=4);", "connect(tank.zones, ground.zones);")
    ours = simulate("M", model(parts), f"stopTime = {20 * DAY}")
    jet = {"charge.m_flow": 1, "charge.diameter": 0.2, "rho": DENSITY, "cp": CP}
    store = Buried({"shape": 4, "volume": 5000, "height": 8, "slope": 1.5}, jet, {"lid.R": 4})
    for _ in range(20 * 24):
        store.step(HOUR)
    assert [ours["ground.zones_E"], ours["tank.E_loss"]] == approx([store.tank["E_loss"]] * 2, rel=0.01)
    assert ours["tank.port7_E"] == approx(store.tank["charge.E"], rel=0.01)


def test_a_heat_pump_cycles():
    pump = "source_m_flow_fixed=0.4, sink_m_flow_fixed=0.3, u_min=0.4, u=0.2, t_run_min=500"
    assert simulate("M", model(f"HeatBlocks.HeatPump pump({pump});"), "stopTime = 10200")["pump.starts"] == 11
