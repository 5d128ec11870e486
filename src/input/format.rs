//! What a user may say of a file that cannot be told from the file itself.

use super::time::{Order, parse_zone};
use super::{quantity, quoted};

const NOTATIONS: [&str; 6] = ["hh:mm", "mm:ss", "hhmm", "hhmmss", "spreadsheet", "unix"];

#[derive(Clone, Debug, Default)]
pub struct Format {
    pub order: Option<Order>,
    /// One of `NOTATIONS` or a unit of time, as the brackets of the time's heading would have it.
    pub notation: String,
    pub decimal_comma: Option<bool>,
    /// Whether 9999 and its like are values.
    pub has_no_codes: bool,
    /// Whether a 29 February between the rows stays, which puts the later ones a day later in the run.
    pub keeps_leap_day: bool,
    /// Seconds east of UTC, to bring times with a stated zone into.
    pub zone: Option<f64>,
}

impl Format {
    /// From the settings `format`, with commas between its words, and `timeZone`.
    pub fn parse(words: &str, zone: &str) -> Result<Self, String> {
        let mut format = Self::default();
        for word in words.split(',').map(|word| word.trim().to_lowercase()).filter(|word| !word.is_empty()) {
            match word.as_str() {
                "decimal comma" | "decimal point" => format.decimal_comma = Some(word == "decimal comma"),
                "no codes" => format.has_no_codes = true,
                "leap day" => format.keeps_leap_day = true,
                _ if Order::spelled_in(&word).is_some() => format.order = Order::spelled_in(&word),
                _ if NOTATIONS.contains(&word.as_str()) || quantity::conversion(&word, "s", false).is_ok() => {
                    format.notation = word
                }
                _ => {
                    return Err(format!(
                        "format takes dd/mm, mm/dd, {}, a unit of time, decimal comma, decimal point, no codes and leap day, not {}",
                        NOTATIONS.join(", "),
                        quoted(&word)
                    ));
                }
            }
        }
        if !zone.trim().is_empty() {
            let unclear = || format!("timeZone = {} is not a number of hours east of UTC", quoted(zone));
            format.zone = Some(parse_zone(zone).ok_or_else(unclear)?);
        }
        Ok(format)
    }
}
