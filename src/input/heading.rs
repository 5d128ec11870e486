//! What a column is called, and the unit that its name states.

use super::quantity::{self, Unit};
use super::symbols::in_right_case;

/// Units that a name may end in, as `flow_L_min` and `T_air_C` do.
const IN_NAMES: [&str; 44] = [
    "L/min", "L/h", "L/s", "lpm", "lph", "kg/s", "kg/min", "kg/h", "kg/hr", "m3/h", "m3/s", "gal/min", "gpm", "L",
    "litres", "liters", "gal", "gallons", "m3", "kg", "kWh", "Wh", "kJ", "J", "W", "kW", "W/m2", "Wh/m2", "degC", "C",
    "degF", "F", "K", "m/s", "km/h", "ms", "s", "sec", "seconds", "min", "minutes", "h", "hours", "days",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    /// As written.
    pub name: String,
    /// What stands outside the brackets, without case, spaces or punctuation.
    pub key: String,
    /// The first of its brackets that holds a unit, or else the first that holds no index.
    pub unit: String,
    /// In lower case.
    pub brackets: Vec<String>,
    /// Where in `key` the words begin.
    word_starts: Vec<usize>,
}

/// Letters and digits alone, in lower case.
pub fn key_of(text: &str) -> String {
    let letters = text.chars().filter(|letter| letter.is_alphanumeric() && *letter != 'º');
    letters.flat_map(char::to_lowercase).collect::<String>().replace('²', "2").replace('³', "3")
}

/// A unit in its right case, if the text is one in any.
pub fn as_unit(text: &str) -> Option<String> {
    // Alone, other letters are more often ampere, tesla or a label.
    let is_label = text.len() == 1 && !"cfkwshjCFKWSHJ".contains(text);
    let words = text.split_inclusive(|letter: char| !letter.is_alphabetic()).map(|piece| {
        let word = piece.trim_end_matches(|letter: char| !letter.is_alphabetic());
        [in_right_case(word), &piece[word.len()..]].concat()
    });
    [text.to_owned(), words.filter(|_| !is_label).collect()]
        .into_iter()
        .find(|unit| !unit.is_empty() && Unit::parse(unit).is_some())
}

impl Heading {
    pub fn new(field: &str) -> Self {
        let name = field.trim_start_matches('#').trim();
        let (mut key, mut word_starts, mut brackets) = (String::new(), Vec::new(), Vec::<String>::new());
        let (mut depth, mut before) = (0_usize, ' ');
        for letter in name.chars() {
            let (opens, closes) = ("([{（［".contains(letter), ")]}）］".contains(letter));
            depth = depth.saturating_sub(closes.into());
            match brackets.last_mut() {
                Some(bracket) if depth > 0 => bracket.push(letter),
                _ if opens => brackets.push(String::new()),
                _ if letter.is_alphanumeric() => {
                    if !before.is_alphanumeric() || (before.is_lowercase() && letter.is_uppercase()) {
                        word_starts.push(key.len());
                    }
                    key += &key_of(letter.encode_utf8(&mut [0; 4]));
                }
                _ => {}
            }
            (depth, before) = (depth + usize::from(opens), letter);
        }
        let stated = || brackets.iter().map(|bracket| bracket.trim()).filter(|bracket| bracket.parse::<u32>().is_err());
        let unit =
            stated().find_map(|bracket| ["", "-"].contains(&bracket).then(String::new).or_else(|| as_unit(bracket)));
        let unit = unit.or_else(|| stated().next().map(str::to_owned)).unwrap_or_default();
        let brackets = brackets.iter().map(|bracket| bracket.trim().to_lowercase()).collect();
        Self { name: name.to_owned(), key, unit, brackets, word_starts }
    }

    pub fn has_word(&self, words: &[&str]) -> bool {
        let ends = self.word_starts.iter().copied().skip(1).chain([self.key.len()]);
        self.word_starts.iter().zip(ends).any(|(&start, end)| words.contains(&&self.key[start..end]))
    }

    /// Whether it is called `key`, perhaps with a unit that converts to `to` at the end of the name.
    pub fn is(&self, key: &str, to: &str) -> bool {
        self.key.strip_prefix(key).is_some_and(|rest| rest.is_empty() || unit_named(rest, to).is_some())
    }

    /// The unit in its brackets or at the end of its name that converts to `to`. After one of `keys` it need be no word.
    pub fn unit_for(&self, to: &str, keys: &[&str]) -> Option<&str> {
        if Unit::parse(&self.unit).is_some() && !self.unit.is_empty() {
            return quantity::conversion(&self.unit, to, false).is_ok().then_some(&self.unit);
        }
        let words = self.word_starts.iter().skip(1).map(|&start| &self.key[start..]);
        words.chain(keys.iter().filter_map(|key| self.key.strip_prefix(key))).find_map(|rest| unit_named(rest, to))
    }
}

fn unit_named(end_of_key: &str, to: &str) -> Option<&'static str> {
    let end = Some(end_of_key).filter(|end| (1..14).contains(&end.len()))?.replace("per", "");
    let is_spelled =
        |unit: &str| unit.bytes().filter(|byte| *byte != b'/').map(|byte| byte.to_ascii_lowercase()).eq(end.bytes());
    IN_NAMES.into_iter().find(|unit| is_spelled(unit) && quantity::conversion(unit, to, false).is_ok())
}

/// The first column that has one of the keys, trying them in order.
pub fn find(headings: &[Heading], keys: &[&str]) -> Option<usize> {
    keys.iter().find_map(|key| headings.iter().position(|heading| heading.key == *key))
}

/// Like `find`, where a name may end in a unit that converts to `to`.
pub fn find_with_unit(headings: &[Heading], keys: &[&str], to: &str) -> Option<usize> {
    keys.iter()
        .find_map(|key| find(headings, &[key]).or_else(|| headings.iter().position(|heading| heading.is(key, to))))
}

/// The columns that a user's name fits best.
pub fn called(headings: &[Heading], name: &str) -> Vec<usize> {
    let wanted = Heading::new(name);
    let fits_brackets = |heading: &Heading| wanted.brackets.iter().all(|bracket| heading.brackets.contains(bracket));
    let is_start = |heading: &Heading, start: usize| heading.word_starts.contains(&start);
    let ways: [&dyn Fn(&Heading) -> bool; 6] = [
        &|heading| heading.name == wanted.name,
        &|heading| heading.key == wanted.key && heading.brackets == wanted.brackets,
        &|heading| heading.key == wanted.key && (fits_brackets(heading) || heading.brackets.is_empty()),
        &|heading| {
            key_of(heading.name.split(['(', '[']).next().unwrap_or_default()) == wanted.key && fits_brackets(heading)
        },
        // P for P_kW.
        &|heading| {
            heading.key.strip_prefix(&wanted.key).is_some_and(|rest| {
                is_start(heading, wanted.key.len()) && unit_named(rest, quantity::ANY_UNIT).is_some()
            }) && fits_brackets(heading)
        },
        // EnergyPlus puts the object before the variable.
        &|heading| {
            heading.name.rsplit_once(':').is_some_and(|(_, end)| Heading::new(end).key == wanted.key)
                && fits_brackets(heading)
        },
    ];
    let matching =
        |way: &dyn Fn(&Heading) -> bool| (0..headings.len()).filter(|&column| way(&headings[column])).collect();
    ways.into_iter()
        .filter(|_| !wanted.key.is_empty())
        .map(matching)
        .find(|columns: &Vec<_>| !columns.is_empty())
        .unwrap_or_default()
}

/// The names, for a message.
pub fn listed<'a>(headings: impl IntoIterator<Item = &'a Heading>) -> String {
    let names: Vec<_> = headings.into_iter().filter(|heading| !heading.name.is_empty()).take(21).collect();
    let shown: Vec<_> = names.iter().take(20).map(|heading| super::quoted(&heading.name)).collect();
    shown.join(", ") + if names.len() > 20 { " and more" } else { "" }
}

#[cfg(test)]
mod tests {
    use super::Heading;

    #[test]
    fn units_are_found_wherever_a_heading_has_them() {
        for (name, to, unit) in [
            ("P [W](Hourly)", "W", Some("W")),
            ("T (top) [deg C]", "K", Some("deg C")),
            ("U (W/(m2 K))", "W/(m2.K)", Some("W/(m2 K)")),
            ("FLOW [L/MIN]", "kg/s", Some("L/min")),
            ("flow_L_per_h", "kg/s", Some("L/h")),
            ("Temp, °C (LGR S/N: 1)", "K", Some("C")),
            ("T_sensor[1]", "1", None),
            ("signals", "kg/s", None),
        ] {
            assert_eq!(Heading::new(name).unit_for(to, &[]), unit, "{name}");
        }
    }
}
