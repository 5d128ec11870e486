//! What is known of the dimension of a formula's term, and what the operators make of that.

use crate::input::quantity::{self, Unit};
use crate::input::symbols::{MASS_FLOW, TEMPERATURE, TIME, VOLUME_FLOW};
use crate::model::{Kind, Variable};
use crate::physics::COLDEST;

const NONE: [i32; 5] = [0; 5];
/// A bare factor from here up turns a flow by volume into one by mass, kg/m³.
const LIGHTEST_LIQUID: f64 = 500.0;
const DENSITIES_OF_AIR: std::ops::RangeInclusive<f64> = 1.1..=1.35;

/// The default is unknown, which fits anything.
#[derive(Clone, Debug, Default)]
pub struct Dimension {
    /// Those of the units that are stated.
    exponents: Option<[i32; 5]>,
    /// The sizes of the bare numbers that it is multiplied by. Any of them may have a unit that is not stated, as 4186 has.
    factors: Vec<f64>,
    /// Its value, if it is made of bare numbers alone.
    number: Option<f64>,
    /// How often it holds the zero of the temperature scale: once in a temperature, and never in a difference.
    zeros: Option<f64>,
    /// Whether a part of it states no unit, and is taken to have that of the rest.
    pub has_bare_part: bool,
}

impl Dimension {
    fn exact(exponents: [i32; 5]) -> Self {
        Self { exponents: Some(exponents), ..Self::default() }
    }

    /// A count, a share or a truth.
    pub fn plain() -> Self {
        Self::exact(NONE)
    }

    pub fn time() -> Self {
        Self::exact(TIME)
    }

    /// Bare numbers that change, up to this size.
    pub fn bare(size: f64) -> Self {
        Self { factors: vec![size.abs()], ..Self::plain() }
    }

    /// Of values up to `size` in SI, that were written in `unit`.
    pub fn of_values(size: f64, unit: &str) -> Self {
        match Unit::parse(unit) {
            _ if unit.trim().is_empty() => Self::bare(size),
            // Many kelvins may be a temperature or a difference.
            Some(Unit { exponents: TEMPERATURE, offset, .. }) => {
                let zeros = if offset == 0.0 { (size.abs() < COLDEST).then_some(0.0) } else { Some(1.0) };
                Self { zeros, ..Self::exact(TEMPERATURE) }
            }
            // Blocks have angles in degrees and functions in radians, so formulas convert them by hand.
            unit => unit
                .filter(|unit| unit.exponents[4] == 0)
                .map_or_else(Self::default, |unit| Self::exact(unit.exponents)),
        }
    }

    /// `number` is in SI, and `text` is how it was written.
    pub fn of_number(number: f64, text: &str) -> Self {
        let dimension = Self::of_values(number, quantity::split(text.trim().trim_start_matches('\u{2212}')).1);
        Self { number: dimension.is_bare().then_some(number), ..dimension }
    }

    /// Another's FMU may declare a difference as a temperature, and the reverse.
    pub fn of_variable(variable: &Variable, is_foreign: bool) -> Self {
        let stated = match (variable.unit, variable.kind) {
            ("", Kind::Integer) => Self::plain(),
            ("", _) => Self::default(),
            (unit, _) => Self::of_values(0.0, unit),
        };
        let zeros = stated.zeros.filter(|_| !is_foreign).map(|_| f64::from(variable.kind == Kind::Temperature));
        Self { zeros, ..stated }
    }

    fn is_bare(&self) -> bool {
        self.exponents == Some(NONE) && !self.factors.is_empty()
    }

    fn is_exact(&self) -> bool {
        self.exponents.is_some() && self.factors.is_empty()
    }

    fn is_zero(&self) -> bool {
        self.number == Some(0.0)
    }

    /// Whether it is a bare number that could be no temperature in kelvin.
    fn is_small(&self) -> bool {
        let all_are = || self.factors.iter().all(|factor| *factor < COLDEST);
        self.is_bare() && self.number.map_or_else(all_are, |number| number < COLDEST)
    }

    pub fn is_mass_flow(&self) -> bool {
        self.exponents == Some(MASS_FLOW) && self.factors.iter().all(|factor| *factor * LIGHTEST_LIQUID > 1.0)
    }

    pub fn is_volume_flow(&self) -> bool {
        self.exponents == Some(VOLUME_FLOW) && self.factors.iter().all(|factor| *factor < LIGHTEST_LIQUID)
    }

    pub fn may_hold_density_of_air(&self) -> bool {
        self.factors.iter().any(|factor| DENSITIES_OF_AIR.contains(factor))
    }

    pub fn is_sum_of_temperatures(&self) -> bool {
        self.zeros.is_some_and(|zeros| zeros > 1.98)
    }

    /// The SI unit, if it has one for certain.
    pub fn unit(&self) -> Option<String> {
        const NAMED: [&str; 9] = ["W", "J", "kg/s", "m3/s", "W/K", "W/m2", "kg/m3", "J/(kg.K)", "W/(m2.K)"];
        let exponents = self.exponents.filter(|own| *own != NONE && (self.is_exact() || self.is_volume_flow()))?;
        let named = NAMED.into_iter().find(|name| Unit::parse(name).is_some_and(|unit| unit.exponents == exponents));
        let bases = quantity::BASE_UNITS.into_iter().zip(exponents).filter(|(_, power)| *power != 0);
        let bases = bases.map(|(base, power)| if power == 1 { base.to_owned() } else { format!("{base}{power}") });
        Some(named.map_or_else(|| Vec::from_iter(bases).join("."), str::to_owned))
    }

    fn in_words(&self) -> String {
        match self.zeros {
            Some(zeros) if zeros.abs() < 0.02 => "a difference of temperatures".to_owned(),
            Some(zeros) if (zeros - 1.0).abs() < 0.02 => "a temperature".to_owned(),
            Some(_) if self.is_sum_of_temperatures() => "a sum of temperatures".to_owned(),
            Some(_) => "a multiple of a temperature".to_owned(),
            None if self.is_bare() => "a bare number".to_owned(),
            None if self.is_mass_flow() => "in kg/s".to_owned(),
            None => self.unit().map_or("a plain number".to_owned(), |unit| format!("in {unit}")),
        }
    }

    /// What each is, and advice, if the two cannot be added.
    pub fn clash_of_units(&self, other: &Self) -> Option<[String; 3]> {
        let are_flows =
            [(self, other), (other, self)].iter().any(|(one, other)| one.is_volume_flow() && other.is_mass_flow());
        let advice = if are_flows { "; multiply the flow by volume by a density, such as 1000 kg/m3" } else { "" };
        let differ = self.is_exact() && other.is_exact() && self.exponents != other.exponents;
        (differ || are_flows).then(|| [self.in_words(), other.in_words(), advice.to_owned()])
    }

    /// The same, if they cannot be compared or stand for each other.
    pub fn clash(&self, other: &Self) -> Option<[String; 3]> {
        let is_celsius = |(temperature, bare): (&Self, &Self)| {
            temperature.zeros.is_some_and(|zeros| (zeros - 1.0).abs() < 0.02) && bare.is_small() && !bare.is_zero()
        };
        let advice = match self.zeros.zip(other.zeros) {
            _ if [(self, other), (other, self)].into_iter().any(is_celsius) => {
                ", which counts in kelvin; give it a unit, as in 30 degC"
            }
            Some((one, other)) if (one - other).abs() > 0.02 => "; write a temperature in degC, and a difference in K",
            _ => return self.clash_of_units(other),
        };
        Some([self.in_words(), other.in_words(), advice.to_owned()])
    }

    /// Of what may be the one or the other.
    pub fn either(&self, other: &Self) -> Self {
        let taking_in = |rest: &Self, part: &Self| Self {
            has_bare_part: rest.has_bare_part || !part.is_zero(),
            number: None,
            ..rest.clone()
        };
        match (self, other) {
            (zero, rest) | (rest, zero) if zero.is_zero() => taking_in(rest, zero),
            _ if self.exponents == other.exponents => Self {
                exponents: self.exponents,
                factors: distinct(self.factors.iter().chain(&other.factors).copied()),
                number: None,
                zeros: self.zeros.filter(|_| self.zeros == other.zeros),
                has_bare_part: self.has_bare_part || other.has_bare_part,
            },
            _ if self.exponents.is_none() || other.exponents.is_none() || self.clash_of_units(other).is_some() => {
                Self::default()
            }
            (bare, rest) | (rest, bare) if bare.is_bare() => taking_in(rest, bare),
            (rest, part) | (part, rest) if rest.is_exact() && rest.exponents != Some(NONE) => taking_in(rest, part),
            _ => Self::default(),
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        if let Some((one, other)) = self.number.zip(other.number) {
            return Self::of_number(one + other, "");
        }
        // A large bare number may be the zero itself, as in T - 273.15.
        let zeros = |term: &Self| term.zeros.or((term.is_small() && term.negated().is_small()).then_some(0.0));
        let sum = self.either(other);
        let is_temperature = sum.exponents == Some(TEMPERATURE);
        Self { zeros: zeros(self).zip(zeros(other)).filter(|_| is_temperature).map(|(one, other)| one + other), ..sum }
    }

    pub fn negated(&self) -> Self {
        Self { number: self.number.map(|number| -number), zeros: self.zeros.map(|zeros| -zeros), ..self.clone() }
    }

    /// Of the same dimension, and another value.
    pub fn changed(&self) -> Self {
        Self { number: None, ..self.clone() }
    }

    pub fn times(&self, other: &Self) -> Self {
        let scaled = |(term, by): (&Self, &Self)| match term.zeros? {
            0.0 if by.exponents == Some(NONE) => Some(0.0),
            zeros => Some(zeros * by.number?),
        };
        let zeros = [(self, other), (other, self)].into_iter().find_map(scaled);
        let exponents =
            self.exponents.zip(other.exponents).map(|(one, other)| std::array::from_fn(|base| one[base] + other[base]));
        Self {
            exponents: exponents.filter(is_modest),
            factors: distinct(self.factors.iter().chain(&other.factors).copied()),
            number: self.number.zip(other.number).map(|(one, other)| one * other),
            // A bare factor may make anything of a difference: a temperature too, if it is large.
            zeros: zeros.filter(|zeros| {
                *zeros != 0.0 || self.factors.iter().chain(&other.factors).all(|factor| *factor < COLDEST)
            }),
            has_bare_part: [self, other].iter().any(|term| term.has_bare_part && term.exponents != Some(NONE)),
        }
    }

    pub fn inverse(&self) -> Self {
        self.to_the(&Self::of_number(-1.0, ""))
    }

    pub fn to_the(&self, power: &Self) -> Self {
        let (Some(exponents), Some(power)) = (self.exponents, power.number) else {
            return if self.exponents == Some(NONE) { Self::bare(1.0) } else { Self::default() };
        };
        let raised = exponents.map(|exponent| f64::from(exponent) * power);
        let are_whole = raised.iter().all(|exponent| exponent.fract() == 0.0);
        Self {
            exponents: Some(raised.map(|exponent| exponent as i32)).filter(|whole| are_whole && is_modest(whole)),
            factors: distinct(self.factors.iter().map(|factor| factor.powf(power))),
            number: self.number.map(|number| number.powf(power)),
            ..Self::default()
        }
    }
}

/// Keeps the sums of exponents from overflowing.
fn is_modest(exponents: &[i32; 5]) -> bool {
    exponents.iter().all(|exponent| (-100..=100).contains(exponent))
}

/// Values that build on each other would double the list at each level. The largest count most.
fn distinct(factors: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut factors = Vec::from_iter(factors);
    factors.sort_by(|one, other| other.total_cmp(one));
    factors.dedup();
    factors.truncate(64);
    factors
}
