//! What the lines above a table state: the site, its time zone and the like.

use crate::input::heading::Heading;
use crate::input::lines::split;
use crate::input::number::{is_value, parse_number};
use crate::input::table::Table;
use crate::input::time::parse_zone;
use crate::physics::HOUR;
use crate::physics::sun::Site;

/// Checks a site that a file states.
pub fn checked(latitude: f64, longitude: f64, time_zone: f64) -> Option<Site> {
    (latitude.abs() <= 90.0 && longitude.abs() <= 180.0 && time_zone.abs() <= 14.0).then_some(Site {
        latitude,
        longitude,
        time_zone,
    })
}

/// The first three numbers in a row from field `from` on that are a site. `places` says where among them the
/// latitude, the longitude and the zone stand. A comma in an unquoted name moves them to the right.
pub fn in_fields(fields: &[String], from: usize, places: [usize; 3]) -> Option<Site> {
    let numbers: Vec<_> = fields.iter().skip(from).map(|field| parse_number(field, field.contains(','))).collect();
    numbers.windows(3).find_map(|three| checked(three[places[0]]?, three[places[1]]?, three[places[2]]?))
}

pub struct Preamble<'a> {
    pub text: &'a str,
    pub delimiter: u8,
}

/// The number at the beginning of a text, and the rest.
fn leading_number(text: &str) -> Option<(f64, &str)> {
    let rest = text.trim_start_matches(|letter: char| letter.is_ascii_digit() || "+-.,".contains(letter));
    let digits = text[..text.len() - rest.len()].trim_end_matches(',');
    Some((parse_number(digits, digits.contains(','))?, rest))
}

/// Degrees north or east, from `-3.7`, `3.7 W` or `52°23'N`.
pub fn angle(text: &str) -> Option<f64> {
    let (degrees, mut rest) = leading_number(text.trim_start())?;
    let mut size = degrees.abs();
    for (mark, share) in [('°', 60.0), ('\'', 3600.0)] {
        let after = rest.trim_start().strip_prefix(mark).map(str::trim_start);
        let (part, after) = after.map_or((0.0, rest), |after| leading_number(after).unwrap_or((0.0, after)));
        (size, rest) = (size + part / share, after);
    }
    let side =
        rest.trim_start_matches([' ', '"']).split(|letter: char| !letter.is_alphabetic()).next().unwrap_or_default();
    Some(if degrees.is_sign_negative() || is_south_or_west(side) { -size } else { size })
}

fn is_south_or_west(word: &str) -> bool {
    ["s", "w", "south", "west"].iter().any(|side| word.eq_ignore_ascii_case(side))
}

impl<'a> Preamble<'a> {
    pub fn of(table: &Table<'a>) -> Self {
        Self { text: table.preamble, delimiter: table.delimiter() }
    }

    /// What stands for one of `labels`: beside it, below it in a row of names, or after it in a sentence. The label's
    /// own brackets come first in the pair.
    fn stated(&self, labels: &[&str]) -> Option<(String, String)> {
        let lines: Vec<_> = self.text.lines().filter(|line| !line.trim().is_empty()).collect();
        let rows: Vec<_> = lines.iter().map(|line| split(line, self.delimiter)).collect();
        let is_setting = |text: &&String| is_value(text) || angle(text).is_some() || parse_zone(text).is_some();
        let in_cells = |label: &&str| {
            rows.iter().enumerate().find_map(|(row, cells)| {
                let mut headings = cells.iter().map(|cell| Heading::new(cell)).enumerate();
                let (column, heading) = headings.find(|(_, heading)| heading.key == label.replace(' ', ""))?;
                let value = cells.get(column + 1).filter(is_setting).or_else(|| {
                    rows[row + 1..].iter().take(2).find_map(|below| below.get(column).filter(is_setting))
                })?;
                Some((heading.brackets.concat(), value.clone()))
            })
        };
        let in_words = |label: &&str| {
            lines.iter().find_map(|line| {
                let line = line.to_lowercase().replace('_', " ");
                let (at, _) = line.match_indices(label).find(|(at, _)| !line[..*at].ends_with(char::is_alphabetic))?;
                let rest = line[at + label.len()..].strip_prefix(|next: char| !next.is_alphabetic())?.trim_start();
                let (brackets, rest) =
                    rest.strip_prefix(['(', '[']).and_then(|inner| inner.split_once([')', ']'])).unwrap_or(("", rest));
                let value = rest
                    .trim_start_matches(|letter: char| letter.is_whitespace() || ":=,;\"".contains(letter))
                    .to_owned();
                (leading_number(&value).is_some() || parse_zone(first_word(&value)).is_some())
                    .then(|| (brackets.to_owned(), value))
            })
        };
        labels.iter().find_map(in_cells).or_else(|| labels.iter().find_map(in_words))
    }

    pub fn number(&self, labels: &[&str]) -> Option<f64> {
        leading_number(&self.stated(labels)?.1).map(|(number, _)| number)
    }

    /// Latitude and longitude.
    pub fn place(&self) -> Option<(f64, f64)> {
        let [latitude, longitude] = [&["latitude", "lat"][..], &["longitude", "lon", "long", "lng"]].map(|labels| {
            let (brackets, value) = self.stated(labels)?;
            // As in "Long (deg W)".
            Some(angle(&value)? * if brackets.split(' ').any(is_south_or_west) { -1.0 } else { 1.0 })
        });
        latitude.zip(longitude)
    }

    /// Hours east of UTC.
    pub fn zone(&self, labels: &[&str]) -> Option<f64> {
        let value = self.stated(labels)?.1;
        let seconds = parse_zone(&value).or_else(|| parse_zone(first_word(&value)));
        seconds.map(|seconds| seconds / HOUR).or_else(|| Some(leading_number(&value)?.0))
    }

    /// PVGIS states how many hours after its stamps the irradiance was seen.
    pub fn irradiance_offset(&self) -> Option<f64> {
        self.number(&["irradiance time offset"]).filter(|hours| hours.abs() <= 24.0)
    }

    /// The unit in a legend's line for a column, as NASA POWER writes them.
    pub fn unit_of(&self, name: &str) -> Option<&'a str> {
        let line = self.text.lines().find(|line| line.split_whitespace().next() == Some(name))?;
        Some(line.rsplit_once('(')?.1.split_once(')')?.0)
    }
}

fn first_word(text: &str) -> &str {
    text.split([' ', ';', '\t', '"']).next().unwrap_or_default().trim_end_matches(',')
}
