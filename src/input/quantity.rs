//! Quantities with units, such as `300 L`, `60 degC` or `0.8 W/(m2 K)`.

use super::quoted;
pub use super::symbols::Unit;
use super::symbols::{ANGLE, MASS_FLOW, VOLUME_FLOW, symbol, unit};
use crate::physics::WATER_DENSITY;

/// The SI base units that exponents refer to, as FMI and SSP name them.
pub const BASE_UNITS: [&str; 5] = ["kg", "m", "s", "K", "rad"];

/// As a unit to convert to: the SI unit of whatever is given, but degrees for an angle, as the blocks have it.
pub const ANY_UNIT: &str = "SI";

const ONE: Unit = unit([0; 5], 1.0);

/// Units that are written in two words, and the same in one.
const PHRASES: [(&str, &str); 17] = [
    ("degrees ", "deg "),
    ("degree ", "deg "),
    ("deg. ", "deg "),
    ("deg Celsius", "degC"),
    ("deg Fahrenheit", "degF"),
    ("deg ", "deg"),
    ("Deg ", "Deg"),
    ("DEG ", "DEG"),
    ("° ", "°"),
    ("US gal", "gal"),
    ("imp gal", "impgal"),
    ("UK gal", "impgal"),
    (" per ", "/"),
    ("mp/h", "mph"),
    ("²", "2"),
    ("³", "3"),
    ("^", ""),
];

impl Unit {
    pub fn is_angle(self) -> bool {
        self.exponents == ANGLE
    }

    pub fn is_volume_flow(self) -> bool {
        self.exponents == VOLUME_FLOW
    }

    /// Everything after the first slash divides, so `W/m2K`, `W/m2/K` and `W/(m2.K)` are one unit.
    pub fn parse(text: &str) -> Option<Self> {
        let joined =
            |text: String, (from, to): &(&str, &str)| if text.contains(from) { text.replace(from, to) } else { text };
        let text = PHRASES.iter().fold(text.to_owned(), joined);
        let (above, below) = text.split_once('/').unwrap_or((&text, ""));
        let terms = [terms(above, 1)?, terms(below, -1)?].concat();
        let mut unit = ONE;
        for (term, power) in terms.iter().take(8) {
            unit.factor *= term.factor.powi(*power);
            unit.exponents.iter_mut().zip(term.exponents).for_each(|(sum, exponent)| *sum += power * exponent);
        }
        if let [(only, 1)] = terms[..] {
            unit.offset = only.offset;
        }
        (terms.len() <= 8).then_some(unit)
    }
}

/// The symbols on one side of the slash, with their powers.
fn terms(side: &str, sign: i32) -> Option<Vec<(Unit, i32)>> {
    let leading = |text: &str, belongs: fn(char) -> bool| text.find(|letter| !belongs(letter)).unwrap_or(text.len());
    let (mut terms, mut rest) = (Vec::new(), side);
    loop {
        rest = rest.trim_start_matches(|letter: char| letter.is_whitespace() || "()/.*·".contains(letter));
        if rest.is_empty() || rest == "1" {
            return Some(terms);
        }
        // The 24 of kWh/24 h.
        let (count, tail) = rest.split_at(leading(rest, |letter| letter.is_ascii_digit()));
        if sign < 0 && terms.is_empty() && !count.is_empty() {
            terms.push((unit([0; 5], count.parse::<u16>().ok().filter(|count| *count > 0)?.into()), sign));
            rest = tail.trim_start();
        }
        let (name, tail) = rest.split_at(leading(rest, |letter| letter.is_alphabetic() || "%°℃".contains(letter)));
        let (power, tail) = tail.split_at(leading(tail, |letter| letter.is_ascii_digit() || letter == '-'));
        let power = if power.is_empty() { 1 } else { power.parse().ok().filter(|power| (-4..=4).contains(power))? };
        match (symbol(name), name.strip_suffix('K').and_then(symbol)) {
            (Some(whole), _) => terms.push((whole, sign * power)),
            // W/mK and J/kgK.
            (None, Some(first)) if sign < 0 => terms.extend([(first, sign), (symbol("K")?, sign * power)]),
            _ => return None,
        }
        rest = tail;
    }
}

/// `; did you mean kW?` for a text that is a unit but for its case.
#[cfg(feature = "cli")]
pub fn in_another_case(text: &str) -> Option<String> {
    let corrected = |piece: &str| {
        let word = piece.trim_end_matches(|letter: char| !letter.is_alphabetic());
        [super::symbols::in_right_case(word), &piece[word.len()..]].concat()
    };
    let meant: String = text.split_inclusive(|letter: char| !letter.is_alphabetic()).map(corrected).collect();
    (meant != text && Unit::parse(&meant).is_some()).then(|| format!("; did you mean {meant}?"))
}

/// The factor and the offset that take a value from one unit to another. The zero of a temperature scale counts
/// only if the value is `absolute`. A flow by volume is one of water where a mass flow is wanted.
pub fn conversion(from: &str, to: &str, absolute: bool) -> Result<(f64, f64), String> {
    let source = Unit::parse(from).ok_or_else(|| {
        let hint = format!("; try {}", to.replace(ANY_UNIT, "an SI unit"));
        #[cfg(feature = "cli")]
        let hint = in_another_case(from).unwrap_or(hint);
        format!("the unit {} is unknown{hint}", quoted(from))
    })?;
    let target = match to {
        ANY_UNIT if source.is_angle() => symbol("deg"),
        ANY_UNIT => Some(Unit { exponents: source.exponents, ..ONE }),
        _ => Unit::parse(to).and_then(|target| match (source.exponents, target.exponents) {
            (VOLUME_FLOW, MASS_FLOW) => Some(unit(VOLUME_FLOW, target.factor / WATER_DENSITY)),
            (given, wanted) => (given == wanted).then_some(target),
        }),
    };
    let wanted = if matches!(to, "" | "1") { "a plain number" } else { to };
    let target = target.ok_or_else(|| format!("the unit {} cannot be converted to {wanted}", quoted(from)))?;
    Ok((source.factor / target.factor, if absolute { (source.offset - target.offset) / target.factor } else { 0.0 }))
}

pub fn convert(number: f64, from: &str, to: &str, absolute: bool) -> Result<f64, String> {
    let (factor, offset) = conversion(from, to, absolute)?;
    let value = number * factor + offset;
    // Fifteen digits make "300 L" the same number as 0.3.
    Ok(if (factor, offset) == (1.0, 0.0) { number } else { format!("{value:.14e}").parse().unwrap_or(value) })
}

/// What looks like a number at the beginning, and the rest.
pub fn split(text: &str) -> (&str, &str) {
    let numeric = text.find(|letter: char| !letter.is_ascii_digit() && !"+-.eE".contains(letter)).unwrap_or(text.len());
    text.split_at(text[..numeric].trim_end_matches(['e', 'E']).len())
}

/// Reads a number with an optional unit, and gives it in `unit`. A bare number is taken to be in `unit` already.
pub fn parse(text: &str, unit: &str, absolute: bool) -> Result<f64, String> {
    let text = text.trim().replace('\u{2212}', "-");
    let (number, given) = split(&text);
    let number: f64 = number.parse().map_err(|_| format!("{} does not begin with a number", quoted(&text)))?;
    match given.trim() {
        "" => Ok(number),
        given if given.starts_with(|letter: char| letter == ',' || letter.is_ascii_digit()) => {
            Err(format!("{} is ambiguous; write a decimal point, and no separator between thousands", quoted(&text)))
        }
        given => convert(number, given, unit, absolute),
    }
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn quantities_convert() {
        for (text, unit, absolute, expected) in [
            ("300 L", "m3", false, 0.3),
            ("300L", "m3", false, 0.3),
            ("60 degC", "K", true, 333.15),
            ("−5 °C", "K", true, 268.15),
            ("212 degF", "K", true, 373.15),
            ("20 DEGC", "K", true, 293.15),
            ("20 Deg C", "K", true, 293.15),
            ("5 degC", "K", false, 5.0),
            ("0.8 W/m²K", "W/(m2.K)", false, 0.8),
            ("0.8 W m-2 K-1", "W/(m2.K)", false, 0.8),
            ("36e-3 W/mK", "W/(m.K)", false, 0.036),
            ("4.186 kJ/(kg °C)", "J/(kg.K)", false, 4186.0),
            ("72 kg/h", "kg/s", false, 0.02),
            ("17 kWh/m^2", "J/m2", false, 61.2e6),
            ("45°", "deg", false, 45.0),
            ("30 %", "1", false, 0.3),
            ("1 year", "s", false, 31_536_000.0),
            ("720 L/h", "kg/s", false, 0.2),
            ("1.8 m³/h", "kg/s", false, 0.5),
            ("2.4 kWh/24 h", "W", false, 100.0),
            ("2.4 kWh/24h", "W", false, 100.0),
            ("2.4 kWh/(24 h K)", "W/K", false, 100.0),
            ("50 US gallons", "m3", false, 0.189_270_589_2),
            ("3 gpm", "kg/s", false, 0.189_270_589_2),
            ("36000 BTU/h", "W", false, 10_550.558_526_2),
            ("1 Btu/(lb degF)", "J/(kg.K)", false, 4186.8),
            ("2 in", "m", false, 0.0508),
        ] {
            assert_eq!(parse(text, unit, absolute), Ok(expected), "{text}");
        }
    }

    #[test]
    fn faults_name_their_cause() {
        for (text, cause) in [
            ("3 kg", "cannot be converted to m3"),
            ("3 barrels", "unknown"),
            ("3 m3/0 h", "unknown"),
            ("3 L/h", "cannot be converted to m3"),
            ("0,3", "decimal point"),
            ("1 000 L", "thousands"),
            ("nan", "number"),
            ("3 m99999999999", "unknown"),
            ("3 m-2147483648", "unknown"),
        ] {
            assert!(parse(text, "m3", false).unwrap_err().contains(cause), "{text}");
        }
    }
}
