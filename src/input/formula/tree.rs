//! A parsed formula, and its value.

use super::functions::{Binary, Keeps, Unary, least, most, truth};

/// A term, with what computes it. Each kind has a small function of its own, which is faster than one for all kinds.
pub enum Node {
    Number(f64),
    Input(usize),
    /// The result of a function with a memory, by its index.
    Kept(usize),
    Computed(Box<dyn Fn(&Given) -> f64 + Send>),
}

pub struct Given<'a> {
    inputs: &'a [f64],
    kept: &'a [f64],
    time: f64,
}

impl Node {
    /// Most arguments are leaves, which need no call.
    #[inline(always)]
    fn value(&self, given: &Given) -> f64 {
        match self {
            Self::Number(number) => *number,
            Self::Input(index) => given.inputs[*index],
            Self::Kept(index) => given.kept[*index],
            Self::Computed(compute) => compute(given),
        }
    }

    fn computed(compute: impl Fn(&Given) -> f64 + Send + 'static) -> Self {
        Self::Computed(Box::new(compute))
    }

    pub fn clock(of: Unary) -> Self {
        Self::computed(move |given| of(given.time))
    }

    pub fn of(function: impl Fn(f64) -> f64 + Send + 'static, x: Self) -> Self {
        Self::computed(move |given| function(x.value(given)))
    }

    pub fn of_two(function: Binary, x: Self, y: Self) -> Self {
        Self::computed(move |given| function(x.value(given), y.value(given)))
    }

    /// Only the branch that is taken is evaluated.
    pub fn choice([condition, then, otherwise]: [Self; 3]) -> Self {
        Self::computed(move |given| match condition.value(given) {
            0.0 => otherwise.value(given),
            condition if condition.is_nan() => f64::NAN,
            _ => then.value(given),
        })
    }

    pub fn clamp([x, low, high]: [Self; 3]) -> Self {
        Self::computed(move |given| match (low.value(given), high.value(given)) {
            (low, high) if low <= high => least(most(x.value(given), low), high),
            _ => f64::NAN,
        })
    }

    pub fn interpolation(parts: Vec<Self>) -> Self {
        Self::computed(move |given| interpolate(&parts, given))
    }
}

/// The ends hold. The points may rise or fall, but not both.
fn interpolate(parts: &[Node], given: &Given) -> f64 {
    let (x, mut x0, mut y0) = (parts[0].value(given), parts[1].value(given), parts[2].value(given));
    let (way, mut result) = ((parts[parts.len() - 2].value(given) - x0).signum(), y0);
    for [x1, y1] in parts[3..].as_chunks().0 {
        let (x1, y1) = (x1.value(given), y1.value(given));
        if (x + x0 + x1).is_nan() || way * (x1 - x0) < 0.0 {
            return f64::NAN;
        } else if way * (x - x1) >= 0.0 {
            result = y1;
        } else if way * (x - x0) > 0.0 {
            result = y0 + (y1 - y0) * (x - x0) / (x1 - x0);
        }
        (x0, y0) = (x1, y1);
    }
    result
}

/// A call of a function with a memory. It is kept up to date in every step, whichever branch it stands in.
pub struct Keeper {
    pub keeps: Keeps,
    pub arguments: Vec<Node>,
}

impl Keeper {
    /// Its result, and what it remembers after `length` seconds.
    #[inline(always)]
    fn advance(&self, given: &Given, [held, flag]: [f64; 2], length: f64) -> (f64, [f64; 2]) {
        let x = self.arguments[0].value(given);
        let (result, flag) = match self.keeps {
            _ if !x.is_finite() => (f64::NAN, flag),
            Keeps::Integral => return (held, [held + x * length, flag]),
            Keeps::Hysteresis => match (self.arguments[1].value(given), self.arguments[2].value(given)) {
                (low, high) if low <= high => (f64::from(x >= high || (x > low && held != 0.0)), flag),
                _ => (f64::NAN, flag),
            },
            Keeps::Count => (held + f64::from(x != 0.0 && flag == 0.0), truth(x)),
            _ if flag == 0.0 => (x, 1.0),
            Keeps::Highest => (held.max(x), flag),
            Keeps::Lowest => (held.min(x), flag),
        };
        (result, [result, flag])
    }
}

pub struct Formula {
    root: Node,
    /// Inner ones first.
    keepers: Vec<Keeper>,
    /// Room for their results.
    kept: Vec<f64>,
    pub reads_clock: bool,
}

impl Formula {
    pub(super) fn new(root: Node, keepers: Vec<Keeper>, reads_clock: bool) -> Self {
        Self { root, kept: vec![0.0; keepers.len()], keepers, reads_clock }
    }

    /// The entries of its memory, which start at 0.
    pub fn memory_len(&self) -> usize {
        2 * self.keepers.len()
    }

    /// Whether its value can change while its inputs do not.
    pub fn follows_time(&self) -> bool {
        self.reads_clock || !self.keepers.is_empty()
    }

    pub fn integrates(&self) -> bool {
        self.keepers.iter().any(|keeper| keeper.keeps == Keeps::Integral)
    }

    /// Returns the value at `time`, and advances the memory by `length` with the inputs held.
    #[inline(always)]
    pub fn step(&mut self, inputs: &[f64], memory: &mut [f64], time: f64, length: f64) -> f64 {
        for (index, (keeper, memory)) in self.keepers.iter().zip(memory.as_chunks_mut().0).enumerate() {
            (self.kept[index], *memory) = keeper.advance(&Given { inputs, kept: &self.kept, time }, *memory, length);
        }
        self.root.value(&Given { inputs, kept: &self.kept, time })
    }
}
