//! All that a stride changes, kept so that it can be undone.

use super::loops::Loops;
use super::signal_table::View;
use super::step::{Active, Notes};

pub struct Checkpoint {
    signals: Vec<f64>,
    /// Of one member after the other.
    states: Vec<f64>,
    loops: Loops,
    warnings: usize,
}

impl Checkpoint {
    pub fn new(signal_count: usize, notes: &Notes) -> Self {
        Self { signals: vec![0.0; signal_count], states: Vec::new(), loops: notes.loops.clone(), warnings: 0 }
    }

    pub fn save(&mut self, members: &[Active], table: &mut View, notes: &Notes) {
        let count = self.signals.len();
        self.signals.copy_from_slice(table.first(count));
        self.states.clear();
        members.iter().for_each(|member| self.states.extend_from_slice(member.state));
        self.loops.take_from(&notes.loops);
        self.warnings = notes.warnings.len();
    }

    pub fn restore(&self, members: &mut [Active], table: &mut View, notes: &mut Notes) {
        table.first(self.signals.len()).copy_from_slice(&self.signals);
        let mut states = &self.states[..];
        for member in members {
            member.state.copy_from_slice(states.split_off(..member.state.len()).expect("it was saved"));
        }
        notes.loops.take_from(&self.loops);
        notes.warnings.truncate(self.warnings);
    }

    /// Whether a block has warned since, or a loop was left open. Single steps then give that its time and its count.
    pub fn has_news(&self, notes: &Notes) -> bool {
        notes.warnings.len() > self.warnings || notes.loops.open_steps > self.loops.open_steps
    }
}
