//! modelDescription.xml.

use super::units;
use super::xml::{Element, element};
use crate::model::{Causality, Continuous, DERIVATIVE_OFFSET, Instance, Kind, STATE_OFFSET, Signal, Value, Variable};

/// Beyond this many fully coupled states, listing each dependency would only bloat the file. No list means all.
const MAX_DENSE_STATES: usize = 256;

/// The instance must be built. Its variables come first in the file, then its states, then all derivatives.
pub fn model_description(instance: &Instance, guid: &str) -> String {
    let (kind, continuous) = (instance.kind, Continuous::of(instance));
    let interface = |name| {
        element(name)
            .with("modelIdentifier", kind.name)
            .with("canNotUseMemoryManagementFunctions", true)
            .with("canGetAndSetFMUstate", true)
            .with("canSerializeFMUstate", true)
            .with("providesDirectionalDerivative", true)
    };
    let variables =
        instance.schema.variables.iter().map(|variable| declared(variable, &instance.values.value(variable)));
    let locals = locals(instance, &continuous);
    let all_units = instance
        .schema
        .variables
        .iter()
        .map(|variable| variable.unit)
        .chain(locals.iter().map(|(unit, _)| unit.as_str()));
    let category = |name, description| element("Category").with("name", name).with("description", description);
    element("fmiModelDescription")
        .with("fmiVersion", "2.0")
        .with("modelName", kind.name)
        .with("guid", guid)
        .with("description", kind.summary)
        .with("version", env!("CARGO_PKG_VERSION"))
        .with("license", env!("CARGO_PKG_LICENSE"))
        .with("generationTool", concat!("heatblocks ", env!("CARGO_PKG_VERSION")))
        .with("variableNamingConvention", "structured")
        .with("numberOfEventIndicators", instance.block().indicator_count())
        .children(kind.model_exchange.then(|| interface("ModelExchange")))
        .child(interface("CoSimulation").with("canHandleVariableCommunicationStepSize", true))
        .list("UnitDefinitions", units::definitions(all_units, ""))
        .list(
            "LogCategories",
            [category("logStatusWarning", "Warnings, always on"), category("logStatusError", "Errors, always on")],
        )
        .child(
            element("DefaultExperiment")
                .with("startTime", 0)
                .with("stopTime", 86_400)
                .with("tolerance", "1e-6")
                .with("stepSize", 60),
        )
        .list("ModelVariables", variables.chain(locals.into_iter().map(|(_, local)| local)))
        .child(structure(instance, &continuous))
        .document()
}

fn scalar(name: &str, reference: u32, description: &str) -> Element {
    element("ScalarVariable").with("name", name).with("valueReference", reference).with("description", description)
}

fn declared(variable: &Variable, start: &Value) -> Element {
    let (causality, variability) = match (variable.causality, variable.kind) {
        (Causality::Parameter, _) => ("parameter", "fixed"),
        (Causality::Input, _) => ("input", "continuous"),
        (Causality::Output, Kind::Integer) => ("output", "discrete"),
        (Causality::Output, _) => ("output", "continuous"),
    };
    let settable = variable.causality != Causality::Output;
    let bound = |bound| (settable && variable.kind != Kind::Text).then_some(Value::Number(bound));
    let typed = element(variable.kind.type_name())
        .with_some("unit", Some(variable.unit).filter(|unit| !unit.is_empty()))
        .with_some("displayUnit", units::display_unit(variable))
        .with_some("relativeQuantity", units::is_difference(variable).then_some(true))
        .with_some("min", bound(variable.min))
        .with_some("max", bound(variable.max))
        .with_some("nominal", variable.integral_of.map(|_| Continuous::ENERGY_NOMINAL))
        .with_some("start", settable.then_some(start));
    scalar(&variable.name, variable.reference, &variable.description)
        .with("causality", causality)
        .with("variability", variability)
        .child(typed)
}

/// The states and derivatives, each with its unit.
fn locals(instance: &Instance, continuous: &Continuous) -> Vec<(String, Element)> {
    let mut locals = Vec::new();
    let mut integrated = Vec::new();
    for (state, index) in continuous.states.iter().zip(instance.schema.variables.len() + 1..) {
        let display = (state.unit == "K").then_some("degC");
        let real =
            element("Real").with("unit", state.unit).with_some("displayUnit", display).with("nominal", state.nominal);
        locals.push((
            state.unit.to_owned(),
            scalar(&state.name, STATE_OFFSET + state.id, &state.description).child(real),
        ));
        integrated.push((&state.name, STATE_OFFSET + state.id, state.unit, index));
    }
    let energies = continuous.integrals.iter();
    integrated.extend(
        energies.map(|energy| (&energy.name, energy.reference, energy.unit, index_of(instance, energy.signal()))),
    );
    for (name, reference, unit, index) in integrated {
        let unit = match unit.strip_prefix('J') {
            Some(rest) => format!("W{rest}"),
            None if unit == "s" => "1".to_owned(),
            None => format!("{unit}/s"),
        };
        let real = element("Real").with("unit", &unit).with("derivative", index);
        locals.push((
            unit,
            scalar(&format!("der({name})"), DERIVATIVE_OFFSET + reference, &format!("Rate of {name}")).child(real),
        ));
    }
    locals
}

/// From 1, as the file counts.
fn index_of(instance: &Instance, signal: Signal) -> usize {
    instance.schema.position_of(signal).expect("the signal is present") + 1
}

/// What one unknown depends on.
#[derive(Clone, Default)]
struct Unknown {
    index: usize,
    inputs: Vec<usize>,
    /// `None` is too many to list.
    states: Option<Vec<usize>>,
}

fn structure(instance: &Instance, continuous: &Continuous) -> Element {
    let variables = &instance.schema.variables;
    let (first_state, count) = (variables.len() + 1, continuous.states.len());
    let all_states = (count <= MAX_DENSE_STATES).then(|| (first_state..first_state + count).collect::<Vec<_>>());
    let indices = |signals: &[Signal]| {
        signals.iter().filter_map(|&signal| Some(instance.schema.position_of(signal)? + 1)).collect::<Vec<_>>()
    };
    // The derivative of an energy depends on what its power does, which may itself be an input.
    let like = |output: &Variable, index| Unknown {
        index,
        inputs: match output.causality {
            Causality::Input => vec![index_of(instance, output.signal())],
            _ => indices(&output.feed_through),
        },
        states: if output.reads_state { all_states.clone() } else { Some(Vec::new()) },
    };
    let with_causality =
        |causality| variables.iter().zip(1..).filter(move |(variable, _)| variable.causality == causality);
    let outputs: Vec<_> = with_causality(Causality::Output).map(|(output, index)| like(output, index)).collect();

    let mut derivatives: Vec<_> = (continuous.states.iter().zip(first_state + count..))
        .map(|(state, index)| {
            let listed =
                |ids: &Vec<u32>| ids.iter().filter_map(|&id| Some(first_state + continuous.position(id)?)).collect();
            Unknown {
                index,
                inputs: indices(&state.inputs),
                states: state.coupled.as_ref().map(listed).or_else(|| all_states.clone()),
            }
        })
        .collect();
    let powers = continuous.integrals.iter().filter_map(|energy| energy.integral_of);
    derivatives.extend(
        powers
            .zip(first_state + 2 * count..)
            .map(|(power, index)| like(&variables[index_of(instance, power) - 1], index)),
    );

    let entry = |index: usize, dependencies: Option<Vec<usize>>| {
        let listed = dependencies.map(|mut all| {
            all.sort_unstable();
            all.dedup();
            all.iter().map(usize::to_string).collect::<Vec<_>>().join(" ")
        });
        element("Unknown").with("index", index).with_some("dependencies", listed)
    };
    let running = |unknown: &Unknown| match variables.get(unknown.index - 1) {
        // A step's means never follow an input at once.
        _ if !instance.kind.model_exchange => entry(unknown.index, Some(Vec::new())),
        Some(energy) if energy.integral_of.is_some() => entry(unknown.index, Some(vec![unknown.index])),
        _ => entry(unknown.index, unknown.states.as_ref().map(|states| [&unknown.inputs[..], states].concat())),
    };
    // At the start the states are unknowns themselves, which follow from the parameters and a few inputs.
    let (parameters, start_inputs): (Vec<_>, _) = (
        with_causality(Causality::Parameter).map(|(_, index)| index).collect(),
        indices(&instance.block().start_inputs()),
    );
    let initial = |unknown: &Unknown| {
        let through_states = if unknown.states.as_ref().is_some_and(Vec::is_empty) { &[][..] } else { &start_inputs };
        let is_zero = variables.get(unknown.index - 1).is_some_and(|variable| variable.integral_of.is_some());
        entry(
            unknown.index,
            Some(if is_zero { Vec::new() } else { [&parameters, &unknown.inputs, through_states].concat() }),
        )
    };
    let states: Vec<_> =
        (first_state..first_state + count).map(|index| Unknown { index, ..Unknown::default() }).collect();
    element("ModelStructure")
        .list("Outputs", outputs.iter().map(running))
        .list("Derivatives", derivatives.iter().map(running))
        .list("InitialUnknowns", outputs.iter().chain(&states).chain(&derivatives).map(initial))
}
