"""Every block.

The checks read the catalogue and the XML, so a new block gets them without a change here.
"""

import random
from collections.abc import Iterator

from validation import sampling
from validation.cases import Figure, case, effort, error
from validation.product import DAY, HOUR, Block, catalogue, default_fmu

# Outputs that are heat flows into a block.
GAINS = {
    "P_el": 1,
    "Q_fuel": 1,
    "Q_gain": 1,
    "Q_solar": 1,
    "store.Q_flow": 1,
    "Q_backup": 1,
    "Q_loss": -1,
    "Q_demand": -1,
}


def with_heat() -> list[str]:
    return [name for name in catalogue() if any(each.endswith(".Q_flow") for each in default_fmu(name).variables)]


def specific_heat(block: Block, port: str) -> float:
    """The water of a store that has a `cp` of its own flows through every port but a coil. A valve has one fluid."""
    if "main.cp" in block.fmu.variables:
        return block["main.cp"]
    is_coil = f"{port}.UA" in block.fmu.variables and block[f"{port}.kind"] == 3
    return block["cp" if "cp" in block.fmu.variables and not is_coil else f"{port}.cp"]


def heat_flows(block: Block) -> list[float]:
    """Each flow into the block, with those of the ports worked out from their temperatures."""
    flows = [sign * block[name] for name, sign in GAINS.items() if name in block.fmu.variables]
    for port in sampling.ports(block):
        is_bypass = f"{port}.path" in block.fmu.variables and block[f"{port}.path"] == 2
        cooling = 0.0 if is_bypass else block[f"{port}.T_in"] - block[f"{port}.T_out"]
        flows.append(block[f"{port}.m_flow"] * specific_heat(block, port) * cooling)
    return flows


def overshoot(block: Block, sources: list[float]) -> float:
    """How far any temperature lies outside its sources, which are added to. Work and sunlight are no such sources."""
    names = [name for name, variable in block.fmu.variables.items() if sampling.is_temperature(variable)]
    idle = [f"{port}.T_in" for port in sampling.ports(block) if block[f"{port}.m_flow"] == 0]
    idle = [name for name in idle if name.replace("T_in", "m_flow") in block.fmu.named("input")]
    sources += [block[name] for name in block.fmu.named("input") if name in names and name not in idle]
    given = {name: block[name] for name in ["wall.Q_flow", "Q_solar", "Q_gain"] if name in block.fmu.variables}
    if "COP" in block.fmu.variables or given.get("wall.Q_flow", 0) > 0 or given.get("Q_gain", 0) < 0:
        sources.append(0.0)
    heats = block.fmu.name in ("HeatPump", "Boiler") or max(given.get("Q_solar", 0), given.get("Q_gain", 0)) > 0
    if heats or given.get("wall.Q_flow", 0) < 0:
        sources.append(1e300)
    results = [block[name] for name in block.fmu.named("output") if name in names]
    # With no flow, a block that holds no heat shows its inlets.
    sources += [block[name] for name in idle if "E_stored" not in block.fmu.variables]
    return max([0.0, *(max(min(sources) - each, each - max(sources)) for each in results)])


def random_run(name: str, seed: int) -> tuple[float, float]:
    """The energy error as a share of the throughput, and the largest overshoot."""
    dice = random.Random(f"{name} {seed}")
    block = Block(name, sampling.parameters(name, dice))
    starts = [each for each in block.fmu.named("parameter") if each in ("T_start", "T_return") or each.endswith("].T")]
    sources = [block[each] for each in starts]
    block.set(first := sampling.inputs(block, dice))
    sources += [first[each] for each in ["store.T", "T_amb", "coolant.T_in"] if each in first]
    start_mean = block["T_mean"] if name == "Tank" else 0.0
    net = throughput = worst = 0.0
    for index in range(12):
        length = DAY if index == 5 else 10 ** dice.uniform(-3, 4.9)
        block.set(sampling.inputs(block, dice) if index else first)
        if name == "Tank" and index == 8:
            flush = 100 * block["volume"] * block["rho"] / max(length, 1.0)
            block.set({f"{port}.m_flow": min(flush * dice.uniform(1, 2), 1e6) for port in sampling.ports(block)})
        flows = heat_flows(block.step(length))
        net += sum(flows) * length
        throughput += sum(map(abs, flows)) * length
        worst = max(worst, overshoot(block, sources))
    stored = [block["E_stored"] if "E_stored" in block.fmu.variables else 0.0]
    if name == "Tank":
        stored.append(block["volume"] * block["rho"] * block["cp"] * (block["T_mean"] - start_mean))
    return max(abs(net - each) for each in stored) / max(throughput, 1e3), worst


@case("Energy and the range of temperatures")
def energy_and_range() -> Iterator[Figure]:
    """For each block, 100 seeded runs with random parameters and inputs, of twelve steps from 1 ms to a day. Heat
    is counted from outside, as mass flow times specific heat times the fall in temperature, and compared with the heat
    stored. One step of the tank moves over 100 volumes through each of its four ports at once. The overshoot is how
    far any output leaves the range of the start and input temperatures."""
    for name in with_heat():
        closures, overshoots = zip(*(random_run(name, seed) for seed in range(effort(100, 25))), strict=True)
        yield error(f"{name}: worst energy error, of the throughput", max(closures), "", 1e-9)
        if name not in ("HeatPump", "Boiler"):
            yield error(f"{name}: worst overshoot", max(overshoots), "K", 1e-6)


def step_dependence(name: str, seed: int, kept: tuple[str, ...] = ()) -> float:
    """Parameters whose names end in one of `kept` keep their defaults."""
    dice = random.Random(f"{name} {seed}")
    parameters = sampling.parameters(name, dice, kept)
    blocks = {step: Block(name, parameters) for step in (1, 60, 3600)}
    energies = [each for each in blocks[1].fmu.named("output") if each.endswith(".E") and each != "wall.E"]
    exchanged = dict.fromkeys(energies, 0.0)
    for _ in range(4):
        inputs = sampling.inputs(blocks[1], dice)
        before = {each: blocks[1][each] for each in energies}
        for step, block in blocks.items():
            block.step(step, inputs, count=int(HOUR / step))
        for each in energies:
            exchanged[each] += abs(blocks[1][each] - before[each])
    difference = max(abs(block[each] - blocks[1][each]) for block in blocks.values() for each in energies)
    return 100 * difference / max(*exchanged.values(), 1.0)


@case("The size of the step")
def step_size() -> Iterator[Figure]:
    """Four hours of random hourly inputs with random parameters, at steps of 1 s, 60 s and 3600 s. The figure is the
    largest difference in any port's energy, as a share of the heat that the busiest port exchanged, in the worst of
    200 seeded runs of the tank and 12 of each other block.

    The first row has upright cylinders with no jets. It is one sample: where a heater warms the water under a
    stratifier, up to 2 % has been seen. In the worst run over all parameters, a slow plume either keeps stirring a pool
    that forms under it or is shut out, and the step tips that."""
    runs, plain = range(effort(200, 20)), ("shape", "slope", "diameter", "standingLoss", "buoyancy")
    yield error("Tank", max(step_dependence("Tank", seed, plain) for seed in runs), "%", 0.5)
    differences = sorted(step_dependence("Tank", seed) for seed in runs)
    yield error("Tank of any shape, with jets: 19 runs in 20", differences[-1 - len(runs) // 20], "%", 0.5)
    yield Figure("… the worst", differences[-1], "%", form=".2g")
    for name in with_heat():
        if name != "Tank":
            yield error(name, max(step_dependence(name, seed) for seed in range(effort(12, 4))), "%", 0.5)
