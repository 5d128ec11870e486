//! NREL's TMY2 format, whose fields have fixed places.

use std::ops::Range;

use super::readings::{Readings, Source, Timing};
use super::site::checked;
use crate::input::time::{Timed, Years, time_of_year};
use crate::input::{Fault, quoted};
use crate::physics::HOUR;
use crate::physics::climate::{AIR, SKY};
use crate::physics::sun::Site;

/// Direct, diffuse and global irradiance, dry bulb, no infrared, and wind. The last two are in tenths.
const FIELDS: [Range<usize>; 6] = [22..26, 28..32, 16..20, 66..70, 0..2, 94..97];

/// From a first line such as ` 12839 MIAMI  FL  -5 N 25 48 W  80 16  2`.
pub fn site(text: &str) -> Option<Site> {
    let line = text.lines().find(|line| !line.trim().is_empty()).filter(|line| line.len() < 200)?;
    let spaced =
        ["N", "S", "E", "W"].iter().fold(line.to_owned(), |line, side| line.replace(side, &format!(" {side} ")));
    let degrees = |words: &[&str], [positive, negative]: [&str; 2]| {
        let size = f64::from(words[1].parse::<u8>().ok()?) + f64::from(words[2].parse::<u8>().ok()?) / 60.0;
        let sign = if words[0] == positive { 1.0 } else { (words[0] == negative).then_some(-1.0)? };
        Some(sign * (size * 1e4).round() / 1e4)
    };
    let words: Vec<_> = spaced.split_whitespace().collect();
    words.windows(7).find_map(|seven| {
        checked(degrees(&seven[1..], ["N", "S"])?, degrees(&seven[4..], ["E", "W"])?, seven[0].parse().ok()?)
    })
}

pub fn read(text: &str, site: Site) -> Result<Readings, Fault> {
    let (mut rows, mut years) = (Vec::new(), Years::default());
    for (text, line) in text.lines().zip(1..).filter(|(text, _)| !text.trim().is_empty()).skip(1) {
        // Each row begins with a blank, which an editor may have taken.
        let text = text.strip_prefix(' ').unwrap_or(text);
        let number = |place: Range<usize>| {
            let field = text.get(place.clone()).ok_or_else(|| Fault::at(line, "the row is too short for TMY2"))?;
            let unreadable =
                |_| Fault::at(line, format!("{} from character {} on is not a number", quoted(field), place.start + 2));
            field.trim().parse::<i16>().map(f64::from).map_err(unreadable)
        };
        let mut value = [0.0; 6];
        for (raw, place) in value.iter_mut().zip(FIELDS) {
            *raw = number(place)?;
        }
        let start = time_of_year(number(2..4)?, number(4..6)?, (number(6..8)? - 1.0) * HOUR)
            .map_err(|cause| Fault::at(line, cause))?;
        rows.extend(start.map(|start| Timed { line, time: years.unwind(start) + HOUR, value }));
    }
    let source = |quantity| {
        (quantity != SKY).then(|| Source { factor: if quantity < AIR { 1.0 } else { 0.1 }, ..Source::standard(0) })
    };
    Ok(Readings::of_format("TMY2", site, std::array::from_fn(source), rows, Timing::End))
}
