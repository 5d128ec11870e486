//! The pieces that a class is put together from.

use super::syntax::either;

pub const TEMPERATURE: &str = "Modelica.Units.SI.Temperature";
pub const HEAT_FLOW: &str = "Modelica.Units.SI.HeatFlowRate";
pub const HEAT_PORT: &str = "Modelica.Thermal.HeatTransfer.Interfaces.HeatPort_a";

/// Where a connector lies on the icon, which spans -100 to 100.
#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Hidden,
    At(i32, i32),
    /// In the next free place along the top or the bottom edge.
    Top,
    Bottom,
}

/// A declaration with the equations that belong to it.
#[derive(Clone)]
pub struct Part {
    pub name: String,
    /// Blocks that swap share a part if they agree on this, the name and the equations.
    pub reference: u32,
    /// Up to the value.
    pub declaration: String,
    pub value: Option<String>,
    pub description: String,
    pub annotations: Vec<String>,
    pub place: Place,
    pub is_protected: bool,
    pub initial_equations: Vec<String>,
    pub equations: Vec<String>,
}

impl Part {
    /// `rest` follows the name: a size and modifiers.
    pub fn new(kind: &str, name: &str, rest: &str, description: &str) -> Self {
        Self {
            name: name.to_owned(),
            reference: 0,
            declaration: format!("{kind} {name}{rest}"),
            value: None,
            description: description.to_owned(),
            annotations: Vec::new(),
            place: Place::Hidden,
            is_protected: false,
            initial_equations: Vec::new(),
            equations: Vec::new(),
        }
    }

    pub fn valued(self, value: impl Into<String>) -> Self {
        Self { value: Some(value.into()), ..self }
    }

    pub fn annotated(mut self, annotation: impl Into<String>) -> Self {
        self.annotations.push(annotation.into());
        self
    }

    pub fn placed(self, place: Place) -> Self {
        Self { place, ..self }
    }

    pub fn protected(self) -> Self {
        Self { is_protected: true, ..self }
    }

    pub fn with(mut self, equation: impl Into<String>) -> Self {
        self.equations.push(equation.into());
        self
    }

    pub fn initially(mut self, equation: impl Into<String>) -> Self {
        self.initial_equations.push(equation.into());
        self
    }

    /// Makes it the integral of `power`. While `is_idle` holds it costs the solver no state.
    pub fn integrating(self, power: &str, is_idle: Option<&str>) -> Self {
        let name = self.name.clone();
        match is_idle {
            Some(is_idle) => self.initially(format!("if not ({is_idle}) then {name} = 0; end if")).with(either(
                is_idle,
                &format!("{name} = 0"),
                &format!("der({name}) = {power}"),
            )),
            None => self.initially(format!("{name} = 0")).with(format!("der({name}) = {power}")),
        }
    }

    pub fn is_same(&self, other: &Self) -> bool {
        (&self.name, self.reference, &self.equations) == (&other.name, other.reference, &other.equations)
    }
}
