//! Working out a formula's dimension as the grammar reads it, and finding where its units clash.

use super::dimension::Dimension;
use super::functions::{CLOCKS, COMPARISONS};
use super::grammar::{self, Listener};
use super::words::{self, Meaning, Word};
use crate::input::quoted;

#[derive(Clone)]
pub struct Term {
    pub text: String,
    pub dimension: Dimension,
}

impl Term {
    /// Says why the two cannot be compared or stand for each other, if they cannot.
    pub fn clash(&self, other: &Self) -> Option<String> {
        self.dimension.clash(&other.dimension).map(|clash| self.against(other, clash))
    }

    fn against(&self, other: &Self, [own, others, advice]: [String; 3]) -> String {
        format!("{} is {own}, and {} is {others}{advice}", quoted(&self.text), quoted(&other.text))
    }
}

struct Inspection<'a> {
    names: &'a [Term],
    /// Those that wait for their operation.
    terms: Vec<Term>,
    clashes: Vec<String>,
}

/// The whole of a formula that parses, and its clashes. `names` are those that it reads.
pub fn inspect(text: &str, names: &[Term]) -> (Term, Vec<String>) {
    let known = Vec::from_iter(names.iter().map(|name| name.text.as_str()));
    let mut inspection = Inspection { names, terms: Vec::new(), clashes: Vec::new() };
    let is_read =
        words::split(text, &known).and_then(|words| grammar::formula(&words, &known, &mut inspection)).is_ok();
    let dimension = inspection.terms.pop().filter(|_| is_read).map(|whole| whole.dimension).unwrap_or_default();
    (Term { text: text.to_owned(), dimension }, inspection.clashes)
}

impl Inspection<'_> {
    /// Checks terms that must be alike, and gives what any of them is.
    fn alike<'t>(&mut self, terms: impl IntoIterator<Item = &'t Term>) -> Dimension {
        let terms = Vec::from_iter(terms);
        let with_later = |place: usize| terms[place + 1..].iter().find_map(|later| terms[place].clash(later));
        if let Some(clash) = (0..terms.len()).find_map(with_later) {
            self.clashes.push(clash);
            return Dimension::default();
        }
        terms.iter().map(|term| term.dimension.clone()).reduce(|all, next| all.either(&next)).unwrap_or_default()
    }

    fn check_units(&mut self, one: &Term, other: &Term) {
        self.clashes.extend(one.dimension.clash_of_units(&other.dimension).map(|clash| one.against(other, clash)));
    }

    fn result(&mut self, operation: &str, terms: &[Term]) -> Dimension {
        let first = &terms[0].dimension;
        match (operation, terms) {
            ("(", _) => first.clone(),
            ("-", [_]) => first.negated(),
            ("+" | "-" | "mod", [one, other]) => {
                self.check_units(one, other);
                match operation {
                    "+" => first.plus(&other.dimension),
                    "-" => first.plus(&other.dimension.negated()),
                    _ => first.times(&Dimension::plain()),
                }
            }
            ("*", [_, other]) => first.times(&other.dimension),
            ("/", [_, other]) => first.times(&other.dimension.inverse()),
            ("^" | "pow", [_, power]) => first.to_the(&power.dimension),
            ("sqrt", _) => first.to_the(&Dimension::of_number(0.5, "")),
            ("integral", _) => first.times(&Dimension::time()),
            ("abs" | "floor" | "ceil" | "round" | "highest" | "lowest", _) => first.changed(),
            ("min" | "max" | "clamp", _) => self.alike(terms),
            ("if", [_, branches @ ..]) => self.alike(branches),
            ("interpolate", [x, points @ ..]) => {
                self.alike([x].into_iter().chain(points.iter().step_by(2)));
                self.alike(points.iter().skip(1).step_by(2))
            }
            _ if operation == "hysteresis" || COMPARISONS.iter().any(|(sign, _)| *sign == operation) => {
                self.alike(terms);
                Dimension::plain()
            }
            ("and" | "or" | "not" | "sign" | "count", _) => Dimension::plain(),
            // A sine may be meant as one kelvin.
            _ => Dimension::bare(1.0),
        }
    }
}

impl Listener for Inspection<'_> {
    fn operand(&mut self, word: &Word, is_negative: bool) {
        let dimension = match word.meaning {
            Meaning::Number(positive, negative) => {
                Dimension::of_number(if is_negative { negative } else { positive }, word.text)
            }
            Meaning::Known(name) => self.names[name].dimension.clone(),
            Meaning::Plain if word.text == "time" => Dimension::time(),
            Meaning::Plain if CLOCKS.iter().any(|clock| clock.0 == word.text) => Dimension::plain(),
            Meaning::Plain => Dimension::of_number(std::f64::consts::PI, ""),
        };
        self.terms.push(Term { text: format!("{}{}", if is_negative { "-" } else { "" }, word.text), dimension });
    }

    fn operation(&mut self, name: &str, count: usize) {
        let terms = self.terms.split_off(self.terms.len() - count);
        let texts = Vec::from_iter(terms.iter().map(|term| term.text.as_str()));
        let text = match (name, &texts[..]) {
            ("(", [inner]) => format!("({inner})"),
            ("-", [inner]) => format!("-{inner}"),
            ("not", [inner]) => format!("not {inner}"),
            ("*" | "/" | "^", _) => texts.join(name),
            _ if ["and", "or"].contains(&name) || !name.starts_with(char::is_alphabetic) => {
                texts.join(&format!(" {name} "))
            }
            _ => format!("{name}({})", texts.join(", ")),
        };
        let dimension = self.result(name, &terms);
        self.terms.push(Term { text, dimension });
    }
}
