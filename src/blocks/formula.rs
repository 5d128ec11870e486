//! Formula: the value of a formula as a signal. System files make one for each formula that they hold.

use crate::input::formula::{self, MAX_NAMES};
use crate::model::{
    Block, BlockKind, Build, Context, Declare, Interval, Outcome, Parameter, Parameters, Role, Signal, Signals, Text,
    array, choice, input, optional, output, text, variables, whole_input,
};
#[cfg(feature = "cli")]
use crate::model::{Instance, Kind, Value};

variables! {
    pub struct Variables() {
        /// The formula's value as the step starts
        0 y: Signal = output("").role(Role::Formula);
        /// The formula, without its equals sign
        10 formula: Text = text();
        /// The names that it reads, in the order of their first use and with spaces between them
        11 names: Text = text();
        /// When y must be finite: 1 in every step, 2 only at the end
        12 needed: Parameter = choice(1, 1, 2);
        /// Name #
        100 x: [Signal; MAX_NAMES] = array(1, |_| optional(input("", 0.0, -1e300, 1e300)));
        /// Name #, if it is an Integer
        200 n: [Signal; MAX_NAMES] = array(1, |_| optional(whole_input()));
    }
}

/// Not in the catalogue, because it cannot run without a formula.
pub static FORMULA: BlockKind = BlockKind::of::<Formula>();

/// A name that a formula reads.
#[cfg(feature = "cli")]
pub struct Reads<'a> {
    pub name: &'a str,
    pub kind: Kind,
}

/// The block that computes a formula. Its inputs stand in the order of the names, and it has one output.
#[cfg(feature = "cli")]
pub fn formula_for(text: &str, names: &[Reads], is_figure: bool) -> Result<Instance, String> {
    let mut instance = Instance::new(&FORMULA);
    instance.set("formula", Value::Text(text.to_owned()))?;
    instance.set("names", Value::Text(Vec::from_iter(names.iter().map(|each| each.name)).join(" ")))?;
    instance.set("needed", Value::Number(if is_figure { 2.0 } else { 1.0 }))?;
    for (each, number) in names.iter().zip(1..) {
        instance.include(&format!("{}[{number}]", if each.kind == Kind::Integer { "n" } else { "x" }));
    }
    Ok(instance)
}

pub struct Formula {
    y: Signal,
    formula: formula::Formula,
    first_input: Signal,
    /// Each Integer input, and the unused Real one that is given its value.
    integers: Vec<(Signal, Signal)>,
    is_figure: bool,
    /// Room for a memory that is not kept.
    trial: Vec<f64>,
}

impl Build for Formula {
    const NAME: &'static str = "Formula";
    const SUMMARY: &'static str = "The value of a formula as a signal";
    const MODEL_EXCHANGE: bool = false;
    const PAGE: &'static str = "# Formula\n\n`y` is the value of `formula` as the step starts. The inputs have the values \
        of its `names`, in SI.\n";
    const ICON: &'static [(&'static str, u32)] =
        &[("M14 18h72v64H14z", 0xa9_b8_c6), ("M30 36h40v9H30zM30 55h40v9H30z", 0xff_ff_ff)];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, _context: &mut Context) -> Result<Self, String> {
        let names: Vec<_> = p.text(v.names).split_whitespace().collect();
        let (formula, read) = formula::parse(p.text(v.formula), &names).map_err(|mistake| mistake.cause)?;
        if read != names || (0..names.len()).any(|index| p.has(v.x[index]) == p.has(v.n[index])) {
            return Err("names must list what the formula reads, one for each input".to_owned());
        }
        let integers = v.n.into_iter().zip(v.x).filter(|&(integer, _)| p.has(integer)).collect();
        let trial = vec![0.0; formula.memory_len()];
        Ok(Self { y: v.y, formula, first_input: v.x[0], integers, is_figure: p.whole(v.needed) == 2, trial })
    }
}

impl Formula {
    fn inputs<'a>(&self, io: &'a mut Signals) -> &'a [f64] {
        self.integers.iter().for_each(|&(integer, real)| io[real] = io[integer]);
        &io[self.first_input.place()..]
    }
}

impl Block for Formula {
    fn state_len(&self) -> usize {
        self.formula.memory_len()
    }

    fn step(&mut self, io: &mut Signals, state: &mut [f64], interval: Interval) -> Outcome {
        let value = self.formula.step(self.inputs(io), state, interval.start, interval.length);
        // A figure such as heat over electricity has no value until some of both was used.
        io[self.y] = if value.is_finite() { value } else { 0.0 };
        match (value.is_finite() || self.is_figure) && state.iter().all(|entry| entry.is_finite()) {
            true => Outcome::Fine,
            false => Outcome::Failure(formula::NOT_FINITE),
        }
    }

    fn observe(&mut self, io: &mut Signals, state: &[f64], time: f64, _rates: &mut [f64]) {
        self.trial.copy_from_slice(state);
        io[self.y] = self.formula.step(self.inputs(io), &mut self.trial, time, 0.0);
    }

    fn counts_time(&self) -> bool {
        self.formula.reads_clock || (self.formula.integrates() && !self.is_figure)
    }

    fn before_first_step(&self, io: &mut Signals) {
        if self.is_figure && !io[self.y].is_finite() {
            io[self.y] = 0.0;
        }
    }
}
