//! What the system works out for an FMU's connectors: the heat that each carries, and what a port needs and the FMU lacks.

use super::entries::{Access, Entries, Entry};
use crate::model::{Carries, Causality, Energy, Instance, Membership, Role, Signal, Signals, Variable};
use crate::physics::WATER_CP;

/// Adds a variable to a connector, or to the block. It gives way to the FMU's own names.
fn add<'a>(
    entries: &'a mut Entries,
    connector: Option<usize>,
    own: &str,
    unit: &'static str,
    role: Option<Role>,
) -> &'a mut Entry {
    let mut name = connector.map_or(own.to_owned(), |at| format!("{}.{own}", entries.connectors[at].name));
    while entries.position(&name).is_some() {
        name += "_carried";
    }
    let mut entry = Entry::derived(&name, Causality::Output, unit);
    entry.variable.role = role;
    entry.variable.membership = connector.map(|connector| Membership { connector, name: own.to_owned() });
    entries.all.push(entry);
    entries.all.last_mut().expect("it was just pushed")
}

fn add_heat(
    entries: &mut Entries,
    connector: Option<usize>,
    [power, energy]: [&str; 2],
    role: Option<Role>,
    counts_as: Energy,
) {
    let power = add(entries, connector, power, "W", role).variable.name.clone();
    add(entries, connector, energy, "J", Some(Role::Energy(counts_as))).integral_of = Some(power);
}

/// Completes a connector whose own members are in place. `cp` is what the FMU says of its fluid, where that cannot be set.
pub fn complete(entries: &mut Entries, connector: usize, cp: Option<f64>) {
    let member = |entries: &Entries, role| {
        let mut variables = entries.all.iter().map(|entry| &entry.variable);
        variables.find(|variable| variable.connector() == Some(connector) && variable.is(role)).cloned()
    };
    match entries.connectors[connector].carries {
        Carries::Fluid => add_heat(entries, Some(connector), ["Q_flow", "E"], Some(Role::HeatFlow), Energy::Exchanged),
        Carries::Heat => return add_heat(entries, Some(connector), ["Q_in", "E_in"], None, Energy::Exchanged),
        Carries::Sun => return,
    }
    if member(entries, Role::SpecificHeat).is_none() {
        let variable = &mut add(entries, Some(connector), "cp", "J/(kg.K)", Some(Role::SpecificHeat)).variable;
        (variable.causality, variable.start, variable.min, variable.max) =
            (Causality::Parameter, cp.unwrap_or(WATER_CP), 100.0, 2e4);
    }
    let taken = member(entries, Role::MassFlow).filter(|flow| flow.causality == Causality::Input);
    if let Some(flow) = taken.filter(|_| member(entries, Role::FlowOut).is_none()) {
        add(entries, Some(connector), "m_flow_out", "kg/s", Some(Role::FlowOut)).needs.push(flow.name);
    }
}

/// The sum over all connectors, which stands for the FMU in the balance.
pub fn add_net(entries: &mut Entries, is_load: bool) {
    if entries.connectors.iter().any(|connector| connector.carries != Carries::Sun) {
        add_heat(entries, None, ["Q_net", "E_net"], None, if is_load { Energy::Demand } else { Energy::Taken });
    }
}

/// How one of those outputs follows from the signals.
enum Law {
    FlowOut(Signal),
    Fluid {
        flow: Signal,
        inlet: Signal,
        outlet: Signal,
        cp: f64,
    },
    /// A heat flow counts from the side that gives the temperature.
    Heat {
        flow: Signal,
        sign: f64,
    },
    Net,
}

pub struct Carried(Vec<(Signal, Law)>);

impl Carried {
    pub fn new(instance: &Instance, accesses: &[Option<Access>]) -> Self {
        let law = |variable: &Variable| {
            let member = |role| instance.schema.sibling(variable, role).expect("the connector is whole");
            if variable.is(Role::FlowOut) {
                return Some((variable.signal(), Law::FlowOut(member(Role::MassFlow).signal())));
            }
            let power = variable.integral_of?;
            let law = match variable.connector().map(|at| instance.schema.connectors[at].carries) {
                Some(Carries::Fluid) => {
                    let [flow, inlet, outlet] =
                        [Role::MassFlow, Role::Inlet, Role::Outlet].map(|role| member(role).signal());
                    Law::Fluid { flow, inlet, outlet, cp: instance.number(member(Role::SpecificHeat)) }
                }
                Some(_) => {
                    let flow = member(Role::HeatFlow);
                    Law::Heat {
                        flow: flow.signal(),
                        sign: if flow.causality == Causality::Output { 1.0 } else { -1.0 },
                    }
                }
                None => Law::Net,
            };
            Some((power, law))
        };
        let derived = instance.schema.variables.iter().zip(accesses).filter(|(_, access)| access.is_none());
        Self(derived.filter_map(|(variable, _)| law(variable)).collect())
    }

    pub fn outputs(&self) -> impl Iterator<Item = Signal> {
        self.0.iter().map(|(output, _)| *output)
    }

    pub fn compute(&self, io: &mut Signals) {
        let mut net = 0.0;
        for (output, law) in &self.0 {
            io[*output] = match *law {
                Law::FlowOut(flow) => io[flow],
                Law::Fluid { flow, inlet, outlet, cp } => io[flow].max(0.0) * cp * (io[inlet] - io[outlet]),
                Law::Heat { flow, sign } => sign * io[flow],
                Law::Net => net,
            };
            net += if matches!(law, Law::FlowOut(_)) { 0.0 } else { io[*output] };
        }
    }
}
