//! One variable, its range and its values.

use std::fmt;

use super::meaning::{Condition, Energy, Membership, Role};
use super::values::{Parameter, Signal};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Causality {
    Parameter,
    Input,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Real,
    /// A Real that is an absolute temperature, as opposed to a difference in kelvin.
    Temperature,
    Integer,
    Text,
}

/// The FMI types. An Enumeration is an Integer, and only another's FMU has a Boolean.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Type {
    Real,
    Integer,
    Boolean,
    String,
}

impl Kind {
    /// The FMI type.
    pub fn type_name(self) -> &'static str {
        match self {
            Self::Real | Self::Temperature => "Real",
            Self::Integer => "Integer",
            Self::Text => "String",
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "cli", derive(serde::Serialize, serde::Deserialize))]
pub enum Value {
    Number(f64),
    Text(String),
}

impl fmt::Display for Value {
    /// Numbers come out in the shortest form that reads back exactly.
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) if *number == 0.0 || (1e-4..1e7).contains(&number.abs()) => write!(out, "{number}"),
            Self::Number(number) => write!(out, "{number:e}"),
            Self::Text(text) => out.write_str(text),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub description: String,
    pub reference: u32,
    pub causality: Causality,
    pub kind: Kind,
    /// In Modelica's spelling; empty for integers and strings.
    pub unit: &'static str,
    pub start: f64,
    pub min: f64,
    pub max: f64,
    pub role: Option<Role>,
    pub membership: Option<Membership>,
    /// What `export --with` must name for the block to have it.
    pub option: Option<String>,
    /// All must hold for it to have an effect.
    pub conditions: Vec<Condition>,
    /// For a temperature that reports plot: what to call it after its block's name.
    pub plotted: Option<&'static str>,
    /// For an output: the inputs that act on it at once, optional ones among them.
    pub feed_through: Vec<Signal>,
    /// For an output: whether it reads the block's continuous state.
    pub reads_state: bool,
    /// For an output: whether the block computes it only when asked, in `Block::reading`.
    pub on_demand: bool,
    /// Whether its time integral may be kept, in another variable.
    pub summed: bool,
    /// For an output: the output whose time integral it is.
    pub integral_of: Option<Signal>,
    /// For an output: the output that it equals, unless a step holds it.
    pub held_from: Option<Signal>,
    pub(super) slot: u16,
}

impl Variable {
    /// The handle of an input or output.
    #[inline]
    pub fn signal(&self) -> Signal {
        debug_assert_ne!(self.causality, Causality::Parameter);
        Signal(self.slot as u8)
    }

    pub fn is(&self, role: Role) -> bool {
        self.role == Some(role)
    }

    pub fn energy(&self) -> Option<Energy> {
        if let Some(Role::Energy(energy)) = self.role { Some(energy) } else { None }
    }

    /// The values of an Integer parameter with their names, if its description lists them: "Kind: 1 solid, 2 gap".
    pub fn choices(&self) -> Option<Vec<(i32, &str)>> {
        let (mut rest, last) = (self.description.split_once(&format!(": {} ", self.min))?.1, self.max as i32);
        let name = |value: i32| {
            let name;
            (name, rest) = if value < last { rest.split_once(&format!(", {} ", value + 1))? } else { (rest, "") };
            Some((value, name))
        };
        (self.min as i32..=last).map(name).collect()
    }

    /// Whether it is an outlet that follows from the state alone, as a store's does.
    pub fn is_lagging_outlet(&self) -> bool {
        self.is(Role::Outlet) && self.feed_through.is_empty()
    }

    pub fn is_file(&self) -> bool {
        self.is(Role::File) || self.is(Role::WeatherFile)
    }

    /// The index of the connector that it belongs to.
    pub fn connector(&self) -> Option<usize> {
        self.membership.as_ref().map(|membership| membership.connector)
    }

    #[inline]
    pub fn allows(&self, number: f64) -> bool {
        // The bit test comes first: an ordered comparison with NaN would trap in some hosts.
        number.is_finite() && number >= self.min && number <= self.max
    }

    /// An input's range, with what counts as rounding beyond it. A flow's lower bound already allows for that.
    pub fn admitted(&self) -> [f64; 2] {
        // A millionth of a nearly endless range would be no rounding at its near end.
        let slack = |bound: f64| (1e-6 * (self.max - self.min)).min(0.01 * bound.abs().max(1.0));
        [self.min - if self.is(Role::MassFlow) { 0.0 } else { slack(self.min) }, self.max + slack(self.max)]
    }

    /// Takes an input within rounding of a bound as the bound.
    pub fn admit(&self, number: f64) -> Option<f64> {
        let [least, most] = self.admitted();
        (number.is_finite() && (least..=most).contains(&number)).then(|| number.clamp(self.min, self.max))
    }

    /// Says why `number` is refused: the variable, the value and what is allowed.
    #[cold]
    pub fn refusal(&self, number: f64) -> String {
        let unit = if matches!(self.unit, "" | "1") { String::new() } else { format!(" {}", self.unit) };
        let [value, min, max] = [number, self.min, self.max].map(Value::Number);
        let hint = match self.kind {
            _ if !number.is_finite() => "; it must be a finite number",
            Kind::Temperature if number < self.min => "; kelvin is expected, not degrees Celsius",
            _ if self.is(Role::MassFlow) && number < 0.0 => "; reverse flow is not supported",
            _ => "",
        };
        format!("{} = {value}{unit} is outside the allowed range {min} to {max}{unit}{hint}", self.name)
    }

    pub fn check(&self, value: &Value) -> Result<(), String> {
        let name = &self.name;
        match (value, self.kind) {
            _ if self.causality == Causality::Output => Err(format!("{name} is an output and cannot be set")),
            (Value::Text(text), Kind::Text) if text.contains(char::is_control) => {
                Err(format!("{name} = {text:?} holds a control character"))
            }
            (Value::Text(_), Kind::Text) => Ok(()),
            (Value::Text(_), _) | (_, Kind::Text) => {
                Err(format!("{name} = {value} is not of type {}", self.kind.type_name()))
            }
            (&Value::Number(number), _) if !self.allows(number) => Err(self.refusal(number)),
            (Value::Number(number), Kind::Integer) if number.fract() != 0.0 => {
                Err(format!("{name} = {value} must be a whole number from {} to {}", self.min, self.max))
            }
            _ => Ok(()),
        }
    }
}

/// What a block holds to reach a numeric variable.
pub trait Handle: Copy {
    fn reaches(self, variable: &Variable) -> bool;
}

impl Handle for Signal {
    fn reaches(self, variable: &Variable) -> bool {
        variable.causality != Causality::Parameter && variable.signal() == self
    }
}

impl Handle for Parameter {
    fn reaches(self, variable: &Variable) -> bool {
        variable.causality == Causality::Parameter && variable.kind != Kind::Text && variable.slot == self.0
    }
}

/// At least three significant digits, down to thousandths.
pub fn three_digits(number: f64) -> String {
    let decimals = [99.95, 9.995, 0.9995].iter().take_while(|&&limit| number.abs() < limit).count();
    format!("{:.decimals$}", if number.abs() < 5e-4 { 0.0 } else { number })
}

#[cold]
pub fn not_finite(name: &str) -> String {
    format!("{name} is not a finite number: the parameters and inputs are beyond what the block can compute")
}
