//! A block's fluid and heat connectors.

use super::part::{HEAT_FLOW, HEAT_PORT, Part, Place, TEMPERATURE};
use super::settings::medium;
use super::syntax::{either, identifier, start, string, unconnected};
use super::zones;
use crate::model::{Carries, Causality, Connector, Energy, Role, Schema, Variable};

const MASS_FLOW: &str = "Modelica.Units.SI.MassFlowRate";

fn replaceable(name: &str, default: &str, description: &str) -> Part {
    let rest = format!(" = {default} constrainedby Modelica.Media.Interfaces.PartialMedium");
    Part::new("replaceable package", name, &rest, description).annotated("choicesAllMatching = true")
}

struct Port<'a> {
    schema: &'a Schema,
    index: usize,
    name: String,
    connector: &'a Connector,
}

impl Port<'_> {
    fn member(&self, role: Role) -> &Variable {
        let found = self.schema.members(self.index).find(|(_, variable)| variable.is(role));
        found.unwrap_or_else(|| panic!("{} declares no {role:?}", self.name)).1
    }

    fn medium(&self) -> String {
        medium(self.schema, Some(self.index))
    }

    fn cp(&self) -> String {
        identifier(&self.member(Role::SpecificHeat).name)
    }

    /// The condition that neither end of a fluid port is connected.
    fn is_unused(&self) -> String {
        format!("cardinality({0}_a) + cardinality({0}_b) == 0", self.name)
    }

    /// A variable named after the connector.
    fn part(&self, kind: &str, suffix: &str, description: &str) -> Part {
        let description = format!("{}: {description}", self.connector.description);
        Part::new(kind, &format!("{}_{suffix}", self.name), "", &description)
    }

    fn parameter(&self, kind: &str, suffix: &str, value: &str, description: &str) -> Part {
        let dialog = format!("Dialog(tab = \"Ports\", group = {})", string(&self.connector.description));
        self.part(&format!("parameter {kind}"), suffix, description).valued(value).annotated(dialog)
    }

    fn energy(&self, description: &str) -> Part {
        let mut part = self.part("Modelica.Units.SI.Energy", "E", description);
        part.declaration += "(nominal = 1e6, displayUnit = \"kWh\")";
        part
    }

    fn end(&self, end: &str, description: &str, place: Place) -> Part {
        let mut part = self.part(&format!("Modelica.Fluid.Interfaces.FluidPort_{end}"), end, description);
        part.declaration += &format!("(redeclare package Medium = {})", self.medium());
        part.placed(place)
    }

    /// The two ends, and the hydraulics between them.
    fn ends(&self, places: [Place; 2]) -> Vec<Part> {
        let (p, medium) = (&self.name, self.medium());
        // Nothing else would set the pressure of an unused port.
        let (idle, passing) = (format!("{p}_a.p = {medium}.p_default"), format!("{p}_a.m_flow + {p}_b.m_flow = 0"));
        let square = format!("Modelica.Fluid.Utilities.regSquare({p}_a.m_flow/{p}_m_flow_nominal, 0.03)");
        let (falling, level) = (format!("{p}_a.p - {p}_b.p = {p}_dp_nominal*{square}"), format!("{p}_a.p = {p}_b.p"));
        let resists = self.part("final parameter Boolean", "resists", "whether the pressure falls");
        vec![
            self.end("a", "inlet", places[0]),
            self.end("b", "outlet", places[1]).with(either(&self.is_unused(), &idle, &passing)),
            self.parameter(
                "Modelica.Units.SI.PressureDifference",
                "dp_nominal",
                "0",
                "pressure drop at the nominal flow",
            )
            .with(either(&resists.name, &falling, &level)),
            self.parameter(MASS_FLOW, "m_flow_nominal", "0.1", "nominal mass flow"),
            resists.valued(format!("{p}_dp_nominal > 0")).annotated("Evaluate = true").protected(),
        ]
    }

    /// What would enter at one end, and leave by the other.
    ///
    /// Enthalpy and temperature lie on one straight line, in and out, so that energy closes with any medium.
    fn passage(&self, from: &str, to: &str, way: &str) -> [Part; 3] {
        let (p, medium, cp) = (&self.name, self.medium(), self.cp());
        let [entry, exit, origin, entering, leaving] =
            [from, to, &format!("h_{way}"), &format!("T_{from}"), &format!("T_{way}")].map(|end| format!("{p}_{end}"));
        let nothing = format!(
            "{entering} = {p}_T_fixed; {exit}.Xi_outflow = {medium}.X_default[1:{medium}.nXi]; {exit}.C_outflow = zeros({medium}.nC)"
        );
        let fluid = format!(
            "{entering} = {medium}.T_default + (inStream({entry}.h_outflow) - {origin})/{cp}; \
            {exit}.Xi_outflow = inStream({entry}.Xi_outflow); {exit}.C_outflow = inStream({entry}.C_outflow)"
        );
        let fractions = format!("if {medium}.nXi > 0 then {exit}.Xi_outflow else {medium}.X_default");
        [
            self.part("Real", &format!("h_{way}"), "enthalpy at the medium's default temperature").with(format!(
                "{origin} = {medium}.specificEnthalpy_pTX({medium}.p_default, {medium}.T_default, {fractions})"
            )),
            self.part("Real", &format!("T_{from}"), "temperature of what would enter").with(either(
                &unconnected(&entry),
                &nothing,
                &fluid,
            )),
            self.part("Real", &format!("T_{way}"), "temperature of what would leave")
                .with(format!("{exit}.h_outflow = {origin} + {cp}*({leaving} - {medium}.T_default)")),
        ]
        .map(Part::protected)
    }

    fn fluid(&self, places: [Place; 2]) -> Vec<Part> {
        let (p, is_unused, cp) = (&self.name, self.is_unused(), self.cp());
        let by_direction =
            |forward, backward| format!("noEvent(if {p}_m_flow >= 0 then {p}_T_{forward} else {p}_T_{backward})");
        let flow = either(&is_unused, &format!("{p}_m_flow = {p}_m_flow_fixed"), &format!("{p}_m_flow = {p}_a.m_flow"));
        let mut parts = self.ends(places);
        parts.extend([
            self.parameter(MASS_FLOW, "m_flow_fixed", "0", "mass flow while neither end is connected")
                .annotated("Evaluate = true"),
            self.parameter(TEMPERATURE, "T_fixed", &start(self.member(Role::Inlet)), "inlet temperature of that flow"),
            self.part(MASS_FLOW, "m_flow", "mass flow from a to b").with(flow),
            self.part(TEMPERATURE, "T_in", "temperature where the fluid enters")
                .with(format!("{p}_T_in = {}", by_direction("a", "b"))),
            self.part(TEMPERATURE, "T_out", "temperature where it leaves")
                .with(format!("{p}_T_out = {}", by_direction("forward", "backward"))),
            self.part(HEAT_FLOW, "Q_flow", "heat flow into the block")
                .with(format!("{p}_Q_flow = noEvent(abs({p}_m_flow))*{cp}*({p}_T_in - {p}_T_out)")),
            self.energy("heat into the block since the start")
                .integrating(&format!("{p}_Q_flow"), Some(&format!("{is_unused} and abs({p}_m_flow_fixed) <= 0"))),
        ]);
        parts.extend(self.passage("a", "b", "forward").into_iter().chain(self.passage("b", "a", "backward")));
        parts
    }

    fn sets_flow(&self) -> bool {
        self.member(Role::MassFlow).causality == Causality::Output
    }

    /// A port that sets its own flow, out of b and back into a. It gives the loop its pressure, and unconnected is a bypass.
    fn branch(&self, places: [Place; 2]) -> Vec<Part> {
        let (p, medium, cp, is_unused) = (&self.name, self.medium(), self.cp(), self.is_unused());
        let origin =
            format!("{medium}.specificEnthalpy_pTX({medium}.p_default, {medium}.T_default, {medium}.X_default)");
        let outflow = |end: &str| {
            format!(
                "{p}_{end}.h_outflow = {origin} + {cp}*({p}_T_out - {medium}.T_default); \
                {p}_{end}.Xi_outflow = {medium}.X_default[1:{medium}.nXi]; {p}_{end}.C_outflow = zeros({medium}.nC)"
            )
        };
        let returning = format!("{p}_T_in = {medium}.T_default + (inStream({p}_a.h_outflow) - {origin})/{cp}");
        let pumping = either(&is_unused, &format!("{p}_b.p = {p}_a.p"), &format!("{p}_b.m_flow = -{p}_m_flow"));
        vec![
            self.end("a", "return", places[0]).with(outflow("a")).with(format!("{p}_a.p = {medium}.p_default")),
            self.end("b", "supply", places[1]).with(outflow("b")).with(pumping),
            self.part(MASS_FLOW, "m_flow", "mass flow out of b"),
            self.part(TEMPERATURE, "T_in", "temperature of what returns").with(either(
                &is_unused,
                &format!("{p}_T_in = {p}_T_out"),
                &returning,
            )),
            self.part(TEMPERATURE, "T_out", "temperature of what leaves"),
            self.part(HEAT_FLOW, "Q_flow", "heat flow into the block")
                .with(format!("{p}_Q_flow = {p}_m_flow*{cp}*({p}_T_in - {p}_T_out)")),
            self.energy("heat into the block since the start").integrating(&format!("{p}_Q_flow"), Some(&is_unused)),
        ]
    }

    fn heat(&self) -> Vec<Part> {
        let (c, surface) = (&self.name, self.member(Role::SurfaceTemperature));
        let port = Part::new(HEAT_PORT, c, "", &self.connector.description);
        let temperature = self.part(TEMPERATURE, "T", "temperature of the store's surface");
        let (flow, energy) =
            (self.part(HEAT_FLOW, "Q_flow", "heat flow out of the store"), self.energy("its sum since the start"));
        let (is_unconnected, power) = (unconnected(c), format!("{c}_Q_flow"));
        if surface.causality == Causality::Output {
            // With no resistance, a heat capacity on the port would make the tool differentiate the library's function.
            let equation =
                either(&is_unconnected, &format!("{c}.T = {c}_T"), &format!("{c}.Q_flow = {c}_G*({c}.T - {c}_T)"));
            return vec![
                port.placed(Place::At(100, 0)).with(equation),
                self.parameter(
                    "Modelica.Units.SI.ThermalConductance",
                    "G",
                    "1e5",
                    "from the surface to the port; nearly ideal",
                ),
                temperature,
                flow.with(format!("{power} = -{c}.Q_flow")),
                energy.integrating(&power, Some(&is_unconnected)),
            ];
        }
        let equation = either(&is_unconnected, &format!("{c}.T = {c}_T_fixed"), &format!("{c}.Q_flow = {power}"));
        vec![
            port.placed(Place::At(-100, 0)).with(equation),
            self.parameter(TEMPERATURE, "T_fixed", &start(surface), "temperature while it is not connected"),
            temperature.with(format!("{c}_T = {c}.T")),
            flow,
            energy.integrating(&power, None),
        ]
    }
}

/// Where the ends of fluid port number `index` of `count` lie. Ports that usually charge come first, and run down the left
/// side; the others run up the right. Any beyond four lie further in.
fn fluid_places(index: i32, count: i32, has_heat_port: bool) -> [Place; 2] {
    let (x, y) = if index < 4 { (100, 80 - 30 * (index / 2)) } else { (75, 75 - 25 * (index / 2 - 2)) };
    match (count, index % 2) {
        (1, _) => [-100, 100].map(|x| Place::At(x, if has_heat_port { -60 } else { 0 })),
        (_, 0) => [Place::At(-x, y), Place::At(-x, -y)],
        _ => [Place::At(x, -y), Place::At(x, y)],
    }
}

/// The heat port that takes the block's loss, and gives its ambient temperature.
fn ambient(schema: &Schema, temperature: &Variable) -> [Part; 2] {
    let terms = |role, sign: &str| {
        let powers = schema.with_role(Role::Energy(role)).filter_map(|energy| schema.position_of(energy.integral_of?));
        powers.map(|index| format!(" {sign} {}", identifier(&schema.variables[index].name))).collect::<String>()
    };
    let constant = format!("ambient.T = {}", identifier(&temperature.name));
    let loss = format!("ambient_Q_flow ={}{}", terms(Energy::Loss, "-"), terms(Energy::LossPassedOn, "+"));
    let port = Part::new(HEAT_PORT, "ambient", "", "The surroundings, which take the loss");
    let taking = either(&unconnected("ambient"), &constant, "ambient.Q_flow = ambient_Q_flow");
    // Blocks that swap share the port, and each sums its own losses.
    let sum = Part::new(HEAT_FLOW, "ambient_Q_flow", "", "Heat flow into the ambient port").with(loss).with(taking);
    [port.placed(Place::At(80, 100)), sum.protected()]
}

pub fn parts(schema: &Schema) -> Vec<Part> {
    let carrying = |carries| {
        let connectors = schema.present_connectors().filter(move |(_, connector)| connector.carries == carries);
        Vec::from_iter(connectors.map(|(index, connector)| Port {
            schema,
            index,
            name: identifier(&connector.name),
            connector,
        }))
    };
    let (fluids, heats) = (carrying(Carries::Fluid), carrying(Carries::Heat));
    let water = "Modelica.Media.Water.ConstantPropertyLiquidWater";
    let mut parts = Vec::from_iter((!fluids.is_empty()).then(|| replaceable("Medium", water, "The fluid")));
    for (port, index) in fluids.iter().zip(0..) {
        let own =
            replaceable(&port.medium(), "Medium", &format!("{}: its fluid, if another", port.connector.description));
        parts.extend((fluids.len() > 1).then_some(own));
        let places = fluid_places(index, fluids.len() as i32, !heats.is_empty());
        parts.extend(if port.sets_flow() { port.branch(places) } else { port.fluid(places) });
    }
    for port in &heats {
        let is_zoned = zones::is_zoned(schema, port.index);
        parts.extend(if is_zoned { zones::parts(schema, port.index, &heats[0].name) } else { port.heat() });
    }
    parts.extend(schema.with_role(Role::Ambient).flat_map(|temperature| ambient(schema, temperature)));
    parts
}
