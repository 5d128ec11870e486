//! An FMU's units, and the way from them to those of a system.

use std::collections::{BTreeSet, HashMap};
use std::sync::Mutex;

use crate::input::quantity::{self, BASE_UNITS, Unit};

const BASES: [&str; 8] = ["kg", "m", "s", "K", "rad", "A", "mol", "cd"];
type Exponents = [i32; BASES.len()];

/// As the blocks spell them, so that equal units have equal names.
const SPELLINGS: &str = "1 K deg kg/s m/s m3/s kg/m3 J W J/K W/K J/kg J/m2 W/m2 J/(kg.K) W/(m.K) W/(m2.K) K.s";
const OTHER_SPELLINGS: [(&str, Exponents); 3] =
    [("N", [1, 1, -2, 0, 0, 0, 0, 0]), ("Pa", [1, -1, -2, 0, 0, 0, 0, 0]), ("V", [1, 2, -3, 0, 0, -1, 0, 0])];

/// Takes a value to `unit`: SI, but degrees for an angle.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Conversion {
    pub unit: &'static str,
    pub factor: f64,
    pub offset: f64,
}

impl Conversion {
    pub fn none(unit: &str) -> Self {
        Self { unit: lasting(unit), factor: 1.0, offset: 0.0 }
    }

    /// `factor` and `offset` lead to SI.
    fn new(exponents: Exponents, (factor, offset): (f64, f64)) -> Self {
        let spelt = SPELLINGS.split(' ').filter_map(|name| Some((name, exponents_of(Unit::parse(name)?))));
        let powers = BASES.iter().zip(exponents).filter(|(_, power)| *power != 0);
        let powers = powers.map(|(base, power)| if power == 1 { base.to_string() } else { format!("{base}{power}") });
        let unit = match spelt.chain(OTHER_SPELLINGS).find(|known| known.1 == exponents) {
            Some((name, _)) => name,
            None => lasting(&Vec::from_iter(powers).join(".")),
        };
        let scale = if unit == "deg" { 1f64.to_degrees() } else { 1.0 };
        let factor = if (factor * scale - 1.0).abs() < 1e-14 { 1.0 } else { factor * scale };
        Self { unit, factor, offset: offset * scale }
    }

    pub fn changes_values(self) -> bool {
        (self.factor, self.offset) != (1.0, 0.0)
    }

    pub fn apply(self, value: f64) -> f64 {
        value * self.factor + self.offset
    }

    pub fn undo(self, value: f64) -> f64 {
        (value - self.offset) / self.factor
    }
}

/// Variables and kinds of block name things by static texts. Each is made once.
pub fn lasting(text: &str) -> &'static str {
    static TEXTS: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    let mut texts = TEXTS.lock().expect("no holder panics");
    let lasting = texts.get(text).copied().unwrap_or_else(|| text.to_owned().leak());
    texts.insert(lasting);
    lasting
}

fn exponents_of(unit: Unit) -> Exponents {
    BASES.map(|base| BASE_UNITS.iter().position(|known| *known == base).map_or(0, |at| unit.exponents[at]))
}

fn known(name: &str) -> Option<Conversion> {
    let unit = Unit::parse(name)?;
    let offset = quantity::conversion(name, "K", true).map_or(0.0, |(_, offset)| offset);
    Some(Conversion::new(exponents_of(unit), (unit.factor, offset)))
}

#[derive(Default)]
pub struct Units(HashMap<String, Conversion>);

impl Units {
    /// Some tools leave out a unit's factor and offset, or all of its exponents. A name that we know then says more.
    pub fn define(&mut self, name: &str, exponent: impl Fn(&str) -> i32, linear: (f64, f64)) {
        let stated = Conversion::new(BASES.map(exponent), linear);
        let says_more = |ours: &Conversion| linear == (1.0, 0.0) && [ours.unit, "1"].contains(&stated.unit);
        let is_empty = stated == Conversion::none("1") || linear.0 <= 0.0;
        let best = known(name).filter(says_more).or((!is_empty).then_some(stated));
        self.0.extend(best.map(|best| (name.to_owned(), best)));
    }

    /// `factor` and `offset` lead from `unit` to the display unit.
    pub fn define_display(&mut self, name: &str, unit: &str, (factor, offset): (f64, f64)) {
        let base = self.conversion(unit);
        let shown = Conversion { factor: base.factor / factor, offset: base.apply(-offset / factor), ..base };
        if factor > 0.0 && known(name).is_none() {
            self.0.entry(name.to_owned()).or_insert(shown);
        }
    }

    /// `None` if neither the FMU nor we know the unit.
    pub fn find(&self, name: &str) -> Option<Conversion> {
        self.0.get(name).copied().or_else(|| known(name)).filter(|_| !name.is_empty())
    }

    /// An unknown unit stays as it is, and fits only itself.
    pub fn conversion(&self, name: &str) -> Conversion {
        self.find(name).unwrap_or_else(|| Conversion::none(name))
    }
}
