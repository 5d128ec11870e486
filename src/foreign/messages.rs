//! What an FMU logs, made fit for people.

use std::collections::HashSet;

use super::abi::Message;
use super::model_description::{Model, Type};

/// Of warnings, and as many of other messages.
const MOST: usize = 20;

#[derive(Default)]
pub struct Messages {
    known: HashSet<String>,
    /// Of those that are no warnings, and of those that are.
    counts: [usize; 2],
    /// Each with its time.
    pub news: Vec<String>,
}

impl Messages {
    /// Each text counts once.
    pub fn add(&mut self, model: &Model, Message { is_warning, text }: Message, time: f64) {
        let count = &mut self.counts[usize::from(is_warning)];
        if *count <= MOST && self.known.insert(text.clone()) {
            *count += 1;
            let text =
                if *count > MOST { "further messages are left out".to_owned() } else { with_names(model, &text) };
            self.news.push(format!("at {time} s: {text}"));
        }
    }
}

/// A message names a variable as `#r12#`, by its type and value reference, and has `##` for `#`.
pub fn with_names(model: &Model, message: &str) -> String {
    let name = |code: &str| {
        let kinds = [("r", Type::Real), ("i", Type::Integer), ("b", Type::Boolean), ("s", Type::String)];
        let (kind, reference) =
            kinds.iter().find_map(|(letter, kind)| Some((*kind, code.strip_prefix(letter)?.parse().ok()?)))?;
        model
            .scalars
            .iter()
            .find(|each| (each.kind, each.reference) == (kind, reference))
            .map(|each| each.name.as_str())
    };
    let (mut text, mut rest) = (String::new(), message);
    while let Some((before, after)) = rest.split_once('#') {
        let known = after
            .split_once('#')
            .and_then(|(code, tail)| Some((if code.is_empty() { "#" } else { name(code)? }, tail)));
        let (word, tail) = known.unwrap_or(("#", after));
        (text, rest) = (text + before + word, tail);
    }
    text + rest
}
