//! An FMU's variables as those of a block, before they have their meaning and their slots.

use super::model_description::{Model, Scalar, Type, Use};
use super::units::Conversion;
use crate::input::quoted;
use crate::input::setting::suggestion;
use crate::model::{Causality, Connector, Kind, Value, Variable};
use crate::physics::COLDEST;

/// After the name of a state, for its start value.
pub const START: &str = ".start";

/// What a system asks of an FMU. The tests take a variable's name.
pub struct Wishes<'a> {
    /// Whether a connection or a formula may name it.
    pub is_wired: &'a dyn Fn(&str) -> bool,
    pub is_set: &'a dyn Fn(&str) -> bool,
    /// Whether it is asked for though it is no output.
    pub is_watched: &'a dyn Fn(&str) -> bool,
    /// Whether a setting of that name means something else.
    pub is_reserved: &'a dyn Fn(&str) -> bool,
    /// Names of variables, each with the unit that it is in.
    pub units: &'a [(String, String)],
    /// Whether the heat that it takes is a demand.
    pub is_load: bool,
}

/// How a variable is reached in the FMU.
#[derive(Clone, Copy)]
pub struct Access {
    /// Index into the model's.
    pub scalar: usize,
    pub conversion: Conversion,
    pub is_wired: bool,
}

impl Access {
    /// Converting must not take a value at a bound beyond it.
    pub fn to_fmu(self, value: f64, scalar: &Scalar) -> f64 {
        if self.conversion.changes_values() { self.conversion.undo(value).clamp(scalar.min, scalar.max) } else { value }
    }
}

pub struct Entry {
    pub variable: Variable,
    /// There is none for what the system works out itself.
    pub access: Option<Access>,
    /// Whether the block has it. The others are only listed, for messages and studies.
    pub is_present: bool,
    /// By name: the inputs that act on it at once, and the power that it sums.
    pub needs: Vec<String>,
    pub integral_of: Option<String>,
}

impl Entry {
    /// One that is not in the FMU.
    pub fn derived(name: &str, causality: Causality, unit: &'static str) -> Self {
        let mut variable = Variable::loose(name, Kind::Real, unit, [f64::MIN, f64::MAX]);
        (variable.causality, variable.start) = (causality, 0.0);
        Self { variable, access: None, is_present: true, needs: Vec::new(), integral_of: None }
    }

    fn new(name: &str, causality: Causality, scalar: &Scalar, access: Access) -> Self {
        let Conversion { unit, offset, .. } = access.conversion;
        let convert = |value| access.conversion.apply(value).clamp(f64::MIN, f64::MAX);
        let mut entry = Self { access: Some(access), ..Self::derived(name, causality, unit) };
        let variable = &mut entry.variable;
        variable.description.clone_from(&scalar.description);
        [variable.min, variable.max] = [scalar.min, scalar.max].map(convert);
        variable.start = convert(if let Some(Value::Number(start)) = scalar.start { start } else { 0.0 });
        variable.reads_state = causality == Causality::Output && !scalar.follows_inputs;
        variable.kind = match scalar.kind {
            Type::Real if unit == "K" && !scalar.is_difference => Kind::Temperature,
            Type::Real => Kind::Real,
            Type::Integer | Type::Boolean => Kind::Integer,
            Type::String => Kind::Text,
        };
        // Many FMUs do not mark their differences, so only what is plainly a temperature is guarded against Celsius.
        if variable.kind == Kind::Temperature && (offset != 0.0 || variable.start >= COLDEST) {
            variable.min = variable.min.max(COLDEST).min(variable.max);
        }
        entry
    }

    /// Makes it pass through a signal in every step.
    pub fn wire(&mut self, model: &Model) {
        self.is_present = true;
        if let Some(access) = &mut self.access {
            access.is_wired = true;
            if model.scalars[access.scalar].usage == Use::Input {
                self.variable.causality = Causality::Input;
            }
        }
    }
}

pub struct Entries {
    pub all: Vec<Entry>,
    pub connectors: Vec<Connector>,
    pub warnings: Vec<String>,
}

impl Entries {
    /// The first entries are those of the model's scalars, in their order.
    pub fn new(model: &Model, wishes: &Wishes) -> Result<Self, String> {
        for (name, unit) in wishes.units {
            if !model.scalars.iter().any(|scalar| scalar.name == *name && scalar.kind == Type::Real) {
                return Err(format!("units: {}", unknown(model, name)));
            }
            model.units.find(unit).ok_or_else(|| format!("units: the unit {} of {name} is unknown", quoted(unit)))?;
        }
        let (mut all, mut starts) = (Vec::new(), Vec::new());
        let mut conversions = std::collections::HashMap::new();
        for (index, scalar) in model.scalars.iter().enumerate() {
            let unit =
                wishes.units.iter().find(|(name, _)| *name == scalar.name).map_or(&scalar.unit, |(_, unit)| unit);
            let mut conversion = *conversions.entry(unit).or_insert_with(|| model.units.conversion(unit));
            conversion.offset = if scalar.is_difference { 0.0 } else { conversion.offset };
            let access = Access { scalar: index, conversion, is_wired: false };
            // An input that nothing drives is set once, as a parameter is.
            let settable = |name: &str| {
                let name = if (wishes.is_reserved)(name) { format!("variables.{name}") } else { name.to_owned() };
                let is_present = (wishes.is_set)(&name) || (wishes.is_wired)(&name);
                Entry { is_present, ..Entry::new(&name, Causality::Parameter, scalar, access) }
            };
            let is_number = scalar.kind != Type::String;
            let mut entry = match scalar.usage {
                Use::Parameter | Use::Input => settable(&scalar.name),
                Use::Output | Use::Local => {
                    starts.extend(scalar.has_free_start.then(|| settable(&format!("{}{START}", scalar.name))));
                    let is_present = is_number && (scalar.usage == Use::Output || (wishes.is_watched)(&scalar.name));
                    Entry { is_present, ..Entry::new(&scalar.name, Causality::Output, scalar, access) }
                }
            };
            if entry.is_present
                && is_number
                && scalar.usage != Use::Parameter
                && (wishes.is_wired)(&entry.variable.name)
            {
                entry.wire(model);
            }
            all.push(entry);
        }
        all.extend(starts);
        Ok(Self { all, connectors: Vec::new(), warnings: Vec::new() })
    }

    pub fn position(&self, name: &str) -> Option<usize> {
        self.all.iter().position(|entry| entry.variable.name == name)
    }
}

pub fn unknown(model: &Model, name: &str) -> String {
    let reals = model.scalars.iter().filter(|scalar| scalar.kind == Type::Real).map(|scalar| scalar.name.as_str());
    format!("the FMU has no Real variable {}{}", quoted(name), suggestion(name, reals))
}
