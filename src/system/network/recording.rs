//! Which outputs a run records.

use super::system::{Duty, End, Mistakes, System};
use crate::input::quoted;
use crate::input::setting::suggestion;
use crate::system::read::Description;

/// `*` stands for any text, and `?` for one character. Brackets are themselves, since names hold them.
fn matches(pattern: &str, name: &str) -> bool {
    let name: Vec<_> = name.chars().collect();
    // Whether the pattern so far can end before each character.
    let mut reached: Vec<_> = (0..=name.len()).map(|length| length == 0).collect();
    for sign in pattern.chars() {
        let fits = |length: usize| match sign {
            '*' => reached[..=length].contains(&true),
            _ => length > 0 && reached[length - 1] && (sign == '?' || sign == name[length - 1]),
        };
        reached = (0..=name.len()).map(fits).collect();
    }
    reached[name.len()]
}

/// The name of a block, a port or an array stands for all within it.
pub(super) fn selects(pattern: &str, path: &str) -> bool {
    path.match_indices(['.', '[']).map(|(end, _)| &path[..end]).chain([path]).any(|part| matches(pattern, part))
}

impl System {
    pub(super) fn choose_recorded(&mut self, description: &Description) -> Mistakes {
        let outputs = self.outputs().filter(|end| self.members[end.member].duty != Duty::Figure);
        let all: Vec<(End, String)> = outputs.map(|end| (end, self.path(end))).collect();
        let Some(patterns) = &description.columns else {
            self.recorded = all.into_iter().map(|(end, _)| end).collect();
            return Vec::new();
        };
        let mut mistakes = Vec::new();
        for (pattern, origin) in patterns {
            let is_chosen = |(end, path): &&(End, String)| {
                let is_value = self.members[end.member].duty == Duty::Value;
                selects(pattern, path) || (is_value && path.split_once('.').is_some_and(|(_, name)| name == pattern))
            };
            let chosen: Vec<_> = all.iter().filter(is_chosen).map(|(end, _)| *end).collect();
            if chosen.is_empty() && pattern != "time" {
                let hint = suggestion(pattern, all.iter().map(|(_, path)| path.as_str()));
                mistakes.push((origin.clone(), format!("no output matches {}{hint}", quoted(pattern))));
            }
            let new: Vec<_> = chosen.into_iter().filter(|end| !self.recorded.contains(end)).collect();
            self.recorded.extend(new);
        }
        mistakes
    }
}
