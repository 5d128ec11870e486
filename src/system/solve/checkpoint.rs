//! All that a stride changes, kept so that it can be undone.

use std::ops::Range;

use super::loops::Loops;
use super::signal_table::{SignalTable, View};
use super::step::{Active, Notes};

pub struct Checkpoint {
    spans: Vec<Range<usize>>,
    /// The signals in those spans, and then the members' states.
    values: Vec<f64>,
    loops: Loops,
    warnings: usize,
}

impl Checkpoint {
    pub fn new(table: &SignalTable, notes: &Notes) -> Self {
        Self { spans: table.spans.clone(), values: Vec::new(), loops: notes.loops.clone(), warnings: 0 }
    }

    pub fn save(&mut self, members: &[Active], table: &mut View, notes: &Notes) {
        self.values.clear();
        self.spans.iter().for_each(|span| self.values.extend_from_slice(table.span(span)));
        let states = members.iter().filter(|member| !member.state.is_empty());
        states.for_each(|member| self.values.extend_from_slice(member.state));
        self.loops.take_from(&notes.loops);
        self.warnings = notes.warnings.len();
    }

    pub fn restore(&self, members: &mut [Active], table: &mut View, notes: &mut Notes) {
        let mut values = &self.values[..];
        let mut fill = |part: &mut [f64]| part.copy_from_slice(values.split_off(..part.len()).expect("it was saved"));
        self.spans.iter().for_each(|span| fill(table.span(span)));
        members.iter_mut().for_each(|member| fill(member.state));
        notes.loops.take_from(&self.loops);
        notes.warnings.truncate(self.warnings);
    }

    /// Whether a block has warned since, or a loop was left open. Single steps then give that its time and its count.
    pub fn has_news(&self, notes: &Notes) -> bool {
        notes.warnings.len() > self.warnings || notes.loops.open_steps > self.loops.open_steps
    }
}
