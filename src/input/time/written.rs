//! Dates, times of day and zones in their usual spellings.

use super::calendar::{Date, NO_YEAR};
use crate::physics::{DAY, HOUR, MONTH_NAMES};

const GERMAN_MONTHS: [(&str, u16); 5] = [("mär", 3), ("mrz", 3), ("mai", 5), ("okt", 10), ("dez", 12)];
const ZONES: [(&str, f64); 18] = [
    ("z", 0.0),
    ("utc", 0.0),
    ("gmt", 0.0),
    ("bst", 1.0),
    ("cet", 1.0),
    ("cest", 2.0),
    ("mez", 1.0),
    ("mesz", 2.0),
    ("eet", 2.0),
    ("eest", 3.0),
    ("est", -5.0),
    ("edt", -4.0),
    ("cst", -6.0),
    ("cdt", -5.0),
    ("mst", -7.0),
    ("mdt", -6.0),
    ("pst", -8.0),
    ("pdt", -7.0),
];

/// A time of day, or the time since the start.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Clock {
    pub seconds: f64,
    /// Seconds east of UTC.
    pub offset: Option<f64>,
}

fn is_digit(letter: char) -> bool {
    letter.is_ascii_digit()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphabetic()).filter(|word| !word.is_empty())
}

pub fn month_named(word: &str) -> Option<u16> {
    let begins = |name: &str| word.get(..name.len()).is_some_and(|start| start.eq_ignore_ascii_case(name));
    MONTH_NAMES.into_iter().zip(1..).chain(GERMAN_MONTHS).find(|(name, _)| begins(name)).map(|(_, month)| month)
}

/// Seconds east of UTC, from `1`, `-3.5`, `+05:30`, `-0800`, `UTC+1` or `CET`.
pub fn parse_zone(text: &str) -> Option<f64> {
    let text = text.trim().to_ascii_lowercase().replace(' ', "");
    if let Some((_, hours)) = ZONES.iter().find(|(name, _)| *name == text) {
        return Some(hours * HOUR);
    }
    let signed = text.trim_start_matches("utc").trim_start_matches("gmt");
    let digits = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    let compact = digits.split_at_checked(2).filter(|_| digits.len() == 4 && digits.chars().all(is_digit));
    let (hours, minutes) = digits.split_once(':').or(compact).unwrap_or((digits, "0"));
    let hours: f64 = hours.replace(',', ".").parse().ok().filter(|hours| (0.0..=14.0).contains(hours))?;
    let seconds = hours * HOUR + f64::from(minutes.parse::<u8>().ok().filter(|minutes| *minutes < 60)?) * 60.0;
    Some(if signed.starts_with('-') { 0.0 - seconds } else { seconds })
}

/// Takes the clock with its zone out of a text in lower case, and returns what stands before and after them.
fn take_clock(text: &str, is_minutes: bool) -> Option<(Clock, [&str; 2])> {
    let start = text[..text.find(':')?].trim_end_matches(is_digit).len();
    let after = text[start..].trim_start_matches(|letter| is_digit(letter) || ":.,".contains(letter));
    let digits = text[start..text.len() - after.len()].trim_end_matches([',', '.']);
    let mut parts = digits.split(':').map(|part| part.replace(',', ".").parse::<f64>().ok());
    let mut seconds = match (parts.next()??, parts.next()??, parts.next(), parts.next()) {
        // Only seconds have decimals.
        (minutes @ ..1e9, seconds @ ..60.0, None, _) if is_minutes || digits.contains(['.', ',']) => {
            minutes * 60.0 + seconds
        }
        (hours @ ..1e7, minutes @ ..60.0, None, _) => hours * HOUR + minutes * 60.0,
        (hours @ ..1e7, minutes @ ..60.0, Some(Some(seconds @ ..60.0)), None) => {
            hours * HOUR + minutes * 60.0 + seconds
        }
        _ => return None,
    };
    let mut after = after.trim_start();
    for (word, half) in [("am", 0.0), ("a.m.", 0.0), ("pm", 0.5), ("p.m.", 0.5)] {
        if let Some(rest) = after.strip_prefix(word) {
            (seconds, after) = (seconds % (0.5 * DAY) + half * DAY, rest.trim_start());
        }
    }
    let (zone, rest) = after.split_at(after.find([' ', '[', '(']).unwrap_or(after.len()));
    let (offset, after) = match zone.starts_with(is_digit) || !zone.contains(['+', '-']) {
        true => (words(zone).next().and_then(parse_zone), after),
        false => (Some(parse_zone(zone)?), rest),
    };
    Some((Clock { seconds, offset }, [&text[..start], after]))
}

/// `7:30`, `07:30:15.5`, `7:30 PM` or `2 days 07:30:00`. With `is_minutes`, two numbers are minutes and seconds.
/// Of an interval such as `7:30-7:45` it takes the start.
pub fn parse_clock(text: &str, is_minutes: bool) -> Option<Clock> {
    let is_interval = |(start, end): &(&str, &str)| start.matches(':').count() == end.matches(':').count();
    let text = text.split_once(['-', '–']).filter(is_interval).map_or(text, |(start, _)| start).to_ascii_lowercase();
    let (clock, [before, after]) = take_clock(&text, is_minutes)?;
    let days = match before.split_once(" day") {
        Some((count, _)) => count.parse::<u16>().ok()?,
        None => before.is_empty().then_some(0)?,
    };
    (!after.contains(is_digit)).then_some(Clock { seconds: clock.seconds + f64::from(days) * DAY, ..clock })
}

/// A date, and the time of day if it has one.
/// Of an interval with spaces around its dash it takes the start.
pub fn parse_written(text: &str) -> Option<(Date, Option<Clock>)> {
    let text = text
        .split_once(" - ")
        .filter(|(start, _)| start.contains(':'))
        .map_or(text, |(start, _)| start)
        .to_ascii_lowercase();
    // The colon of 20180101:0010 parts the date from the time.
    let has_colons = text.contains(':') && !(text.find(':') == Some(8) && text[..8].chars().all(is_digit));
    let (clock, rest) = if has_colons {
        take_clock(&text, false).map(|(clock, rest)| (Some(clock), rest))?
    } else {
        (None, [&text[..], ""])
    };
    let mut runs: Vec<_> =
        rest.iter().flat_map(|part| part.split(|letter| !is_digit(letter))).filter(|run| !run.is_empty()).collect();
    let pairs = |run| (0..str::len(run)).step_by(2).map(move |at| &run[at..run.len().min(at + 2)]);
    if [8, 10, 12, 14].contains(&runs.first()?.len()) {
        runs = [&runs[0][..4]].into_iter().chain(pairs(&runs[0][4..])).chain(runs[1..].iter().copied()).collect();
    }
    if runs.get(3).is_some_and(|run| [4, 6].contains(&run.len())) {
        runs = runs[..3].iter().copied().chain(pairs(runs[3])).collect();
    }
    let numbers: Vec<u16> =
        runs.iter().map(|run| run.parse().ok().filter(|_| run.len() <= 4)).collect::<Option<_>>()?;
    let (named, year_first) = (rest.into_iter().flat_map(words).find_map(month_named), runs[0].len() == 4);
    let (date, more) = match (named, &numbers[..]) {
        (Some(month), &[year, day, ref more @ ..]) if year_first => (Date::known(year, month, day), more),
        (Some(month), &[year]) if year_first => (Date::known(year, month, 1), &[][..]),
        (Some(month), &[day, year, ref more @ ..]) => (Date::known(year, month, day), more),
        (Some(month), &[day]) => (Date::known(NO_YEAR, month, day), &[][..]),
        (None, &[year, month, day, ref more @ ..]) if year_first => (Date::known(year, month, day), more),
        (None, &[year, month]) if year_first && text.contains('-') => (Date::known(year, month, 1), &[][..]),
        (None, &[first, second, third, ref more @ ..]) => (Date { numbers: [first, second, third], order: None }, more),
        (None, &[first, second]) if has_colons || text.contains('/') || text.ends_with('.') => {
            (Date { numbers: [first, second, NO_YEAR], order: None }, &[][..])
        }
        _ => return None,
    };
    if more.is_empty() {
        return Some((date, clock));
    }
    let [hour, minute, second] = [0, 1, 2].map(|index| f64::from(more.get(index).copied().unwrap_or(0)));
    let has = |wanted: &str| words(&text).any(|word| word == wanted);
    let hour = if has("am") || has("pm") { hour % 12.0 + if has("pm") { 12.0 } else { 0.0 } } else { hour };
    let own = Clock { seconds: hour * HOUR + minute * 60.0 + second, offset: words(&text).find_map(parse_zone) };
    (clock.is_none() && more.len() <= 3 && !text.contains('+') && minute < 60.0 && second < 60.0)
        .then_some((date, Some(own)))
}

#[cfg(test)]
mod tests {
    use super::super::calendar::{Day, Order};
    use super::{parse_clock, parse_written};

    #[test]
    fn spellings_of_one_instant_agree() {
        for text in [
            "2021-03-14 15:30",
            "2021-03-14T15:30:00.000",
            "2021/3/14 15:30",
            "20210314:1530",
            "202103141530",
            "20210314T153000",
            "14.03.2021 15:30",
            "14.03.2021 15.30",
            "15:30 14.03.2021",
            "14 Mar 2021 15:30",
            "14-Mar-21 15:30",
            "Sun Mar 14 15:30:00 2021",
            "March 14, 2021 3:30 PM",
            "14/3/2021 3:30:00 pm",
            "14/3/21 3:30 p.m.",
        ] {
            let (date, clock) = parse_written(text).unwrap_or_else(|| panic!("{text}"));
            assert_eq!(date.read(Order::DayMonthYear), Day { year: Some(2021), month: 3, day: 14 }, "{text}");
            assert_eq!(clock.map(|clock| (clock.seconds, clock.offset)), Some((55800.0, None)), "{text}");
        }
    }

    #[test]
    fn zones_are_read() {
        let offsets = ["Z", "+05:30", "-0800", "+01", " CEST", " GMT-3"]
            .map(|zone| parse_written(&format!("2021-03-14T15:30{zone}")).unwrap().1.unwrap().offset);
        assert_eq!(offsets, [0.0, 19800.0, -28800.0, 3600.0, 7200.0, -10800.0].map(Some));
    }

    #[test]
    fn clocks_are_read() {
        let seconds = ["7:30", "12:10 AM", "100:00:01.5", "10:00.5", "2 days 00:01:00"]
            .map(|text| parse_clock(text, false).unwrap().seconds);
        assert_eq!(seconds, [27000.0, 600.0, 360_001.5, 600.5, 172_860.0]);
    }
}
