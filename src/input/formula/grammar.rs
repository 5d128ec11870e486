//! Words to a tree, by recursive descent. The rules stand from the loosest operator to the tightest.

use super::functions::{Binary, CLOCKS, COMPARISONS, FUNCTIONS, Function, POWER, PRODUCTS, SUMS, truth};
use super::tree::{Formula, Keeper, Node};
use super::words::{Meaning, Word};
use super::{MAX_NAMES, MAX_NESTING, Mistake};
use crate::input::quoted;

type Parsed = Result<Node, Mistake>;

/// Is told each operand, and each operation after its operands. The default does nothing, and costs nothing.
pub trait Listener {
    fn operand(&mut self, _word: &Word, _is_negative: bool) {}

    /// `name` is a sign, a function's name or an opening parenthesis.
    fn operation(&mut self, _name: &str, _count: usize) {}
}

impl Listener for () {}

struct Parser<'a, L> {
    listener: &'a mut L,
    rest: &'a [Word<'a>],
    /// The known names that were met, by index.
    inputs: Vec<usize>,
    keepers: Vec<Keeper>,
    reads_clock: bool,
    depth: usize,
}

pub fn formula<'a>(
    words: &[Word],
    known: &[&'a str],
    listener: &mut impl Listener,
) -> Result<(Formula, Vec<&'a str>), Mistake> {
    let mut parser =
        Parser { listener, rest: words, inputs: Vec::new(), keepers: Vec::new(), reads_clock: false, depth: 0 };
    let root = parser.either()?;
    if !parser.rest.is_empty() {
        return Err(parser.expected("an operator or the end"));
    }
    if parser.inputs.len() > MAX_NAMES {
        return Err(format!("a formula may read {MAX_NAMES} names; move parts of it into [values]").into());
    }
    let names = parser.inputs.iter().map(|&index| known[index]).collect();
    Ok((Formula::new(root, parser.keepers, parser.reads_clock), names))
}

fn three(arguments: Vec<Node>) -> [Node; 3] {
    arguments.try_into().ok().expect("the arguments were counted")
}

impl<L: Listener> Parser<'_, L> {
    fn expected(&self, what: &str) -> Mistake {
        let place =
            self.rest.first().map_or("at the end".to_owned(), |word| format!("in place of {}", quoted(word.text)));
        let stray = self
            .rest
            .first()
            .filter(|word| word.meaning == Meaning::Plain && word.text.starts_with(char::is_alphabetic));
        Mistake { cause: format!("{what} is expected {place}"), unknown: stray.map(|word| word.text.to_owned()) }
    }

    fn takes(&mut self, text: &str) -> bool {
        let is_next = self.rest.first().is_some_and(|word| word.text == text && word.meaning == Meaning::Plain);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn operator<'s>(&mut self, among: &[(&'s str, Binary)]) -> Option<(&'s str, Binary)> {
        among.iter().find(|(sign, _)| self.takes(sign)).copied()
    }

    /// Parses the last of an operation's `count` operands.
    fn last_of(&mut self, operation: &str, count: usize, rule: impl FnOnce(&mut Self) -> Parsed) -> Parsed {
        let node = rule(self);
        if node.is_ok() {
            self.listener.operation(operation, count);
        }
        node
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        if self.depth == MAX_NESTING {
            return Err(format!("a formula may nest {MAX_NESTING} deep; move parts of it into [values]").into());
        }
        self.depth += 1;
        let node = rule(self);
        self.depth -= 1;
        node
    }

    fn either(&mut self) -> Parsed {
        let mut node = self.both()?;
        while self.takes("or") {
            node = Node::choice([node, Node::Number(1.0), Node::of(truth, self.last_of("or", 2, Self::both)?)]);
        }
        Ok(node)
    }

    fn both(&mut self) -> Parsed {
        let mut node = self.denial()?;
        while self.takes("and") {
            node = Node::choice([node, Node::of(truth, self.last_of("and", 2, Self::denial)?), Node::Number(0.0)]);
        }
        Ok(node)
    }

    fn denial(&mut self) -> Parsed {
        match self.takes("not") {
            true => Ok(Node::of(|x| 1.0 - truth(x), self.last_of("not", 1, |parser| parser.nested(Self::denial))?)),
            false => self.comparison(),
        }
    }

    fn comparison(&mut self) -> Parsed {
        let left = self.sum()?;
        let Some((sign, compare)) = self.operator(&COMPARISONS) else { return Ok(left) };
        let node = Node::of_two(compare, left, self.last_of(sign, 2, Self::sum)?);
        match self.operator(&COMPARISONS) {
            Some(_) => Err("comparisons do not chain; write \"a < x and x < b\"".to_owned().into()),
            None => Ok(node),
        }
    }

    fn chain(&mut self, operators: &[(&str, Binary)], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let mut node = operand(self)?;
        while let Some((sign, function)) = self.operator(operators) {
            node = Node::of_two(function, node, self.last_of(sign, 2, operand)?);
        }
        Ok(node)
    }

    fn sum(&mut self) -> Parsed {
        self.chain(&SUMS, |parser| parser.chain(&PRODUCTS, Self::signed))
    }

    fn signed(&mut self) -> Parsed {
        if self.takes("+") {
            return self.nested(Self::signed);
        }
        if !self.takes("-") {
            let base = self.operand()?;
            if !self.takes("^") {
                return Ok(base);
            }
            return Ok(Node::of_two(POWER, base, self.last_of("^", 2, |parser| parser.nested(Self::signed))?));
        }
        match self.rest {
            [number @ Word { meaning: Meaning::Number(_, negative), .. }, rest @ ..]
                if rest.first().is_none_or(|word| word.text != "^") =>
            {
                self.rest = rest;
                self.listener.operand(number, true);
                Ok(Node::Number(*negative))
            }
            _ => Ok(Node::of(|x| -x, self.last_of("-", 1, |parser| parser.nested(Self::signed))?)),
        }
    }

    fn operand(&mut self) -> Parsed {
        if self.takes("(") {
            let node = self.last_of("(", 1, |parser| parser.nested(Self::either))?;
            return if self.takes(")") { Ok(node) } else { Err(self.expected("an operator or \")\"")) };
        }
        let is_operand = |word: &Word| {
            word.text.starts_with(|letter: char| letter.is_alphanumeric() || "._".contains(letter))
                && !["and", "or", "not"].contains(&word.text)
        };
        let Some((word @ &Word { text, meaning }, rest)) = self.rest.split_first().filter(|(word, _)| is_operand(word))
        else {
            return Err(self.expected("a number or a name"));
        };
        self.rest = rest;
        if !matches!(meaning, Meaning::Number(..)) && self.takes("(") {
            return self.call(text);
        }
        self.listener.operand(word, false);
        match meaning {
            Meaning::Number(number, _) => Ok(Node::Number(number)),
            Meaning::Known(name) => {
                let index = self.inputs.iter().position(|&met| met == name).unwrap_or(self.inputs.len());
                self.inputs.extend((index == self.inputs.len()).then_some(name));
                Ok(Node::Input(index))
            }
            _ if text == "pi" => Ok(Node::Number(std::f64::consts::PI)),
            _ => {
                self.reads_clock = true;
                let clock = CLOCKS.iter().find(|clock| clock.0 == text).map(|clock| Node::clock(clock.1));
                clock.ok_or_else(|| unknown("variable or value", text))
            }
        }
    }

    fn call(&mut self, name: &str) -> Parsed {
        let (_, function) = *FUNCTIONS.iter().find(|each| each.0 == name).ok_or_else(|| unknown("function", name))?;
        let mut arguments = vec![self.nested(Self::either)?];
        while self.takes(",") {
            arguments.push(self.nested(Self::either)?);
        }
        if !self.takes(")") {
            return Err(self.expected("an operator, a comma or \")\""));
        }
        if let Some(wanted) = function.lacks(arguments.len()) {
            return Err(format!("{name} takes {wanted}, and has {}", arguments.len()).into());
        }
        self.listener.operation(name, arguments.len());
        Ok(match function {
            Function::Of(function) => Node::of(function, arguments.remove(0)),
            Function::OfTwo(function) | Function::Folding(function) => {
                let first = arguments.remove(0);
                arguments.into_iter().fold(first, |one, other| Node::of_two(function, one, other))
            }
            Function::If => Node::choice(three(arguments)),
            Function::Clamp => Node::clamp(three(arguments)),
            Function::Interpolate => Node::interpolation(arguments),
            Function::Keeping(keeps) => {
                self.keepers.push(Keeper { keeps, arguments });
                Node::Kept(self.keepers.len() - 1)
            }
        })
    }
}

fn unknown(what: &str, name: &str) -> Mistake {
    Mistake { cause: format!("there is no {what} {}", quoted(name)), unknown: Some(name.to_owned()) }
}
