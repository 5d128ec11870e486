//! Advice on a block that is in no system yet.

use super::instance::Instance;
use super::situation::Situation;
use super::variable::Causality;

/// The warnings on the variables that were set, which hold whatever inputs a host connects.
pub fn advice_alone<'a>(instance: &Instance, set: impl Iterator<Item = &'a str>) -> Vec<String> {
    let schema = &instance.schema;
    let set = Vec::from_iter(set.filter_map(|name| schema.position(name)));
    let advice = |given| {
        let (parameters, neighbours) = (instance.parameters(), Vec::new());
        let situation = Situation {
            schema,
            parameters,
            given,
            neighbours,
            step: 0.0,
            has_weather: false,
            site: None,
            run: (0.0, 0.0),
        };
        (instance.kind.advice)(&situation)
    };
    let inputs = (0..schema.variables.len()).filter(|&place| schema.variables[place].causality == Causality::Input);
    let connected = advice(inputs.chain(set.iter().copied()).collect());
    let idle = set.iter().find_map(|&place| instance.idleness(&schema.variables[place]));
    idle.into_iter().chain(advice(set).into_iter().filter(|warning| connected.contains(warning))).collect()
}
