//! Numbers as people write them, and which mark is the decimal one.

const MISSING_WORDS: [&str; 13] =
    ["", "?", "na", "n/a", "n.a.", "nan", "-nan", "null", "none", "missing", "unavailable", "unknown", "<na>"];
const SPACES: [char; 4] = [' ', '\'', '\u{a0}', '\u{202f}'];

/// A finite number, with its thousands set apart or not.
pub fn parse_number(field: &str, decimal_comma: bool) -> Option<f64> {
    let finite = |text: &str| text.parse::<f64>().ok().filter(|number| number.is_finite());
    if let Some(plain) = finite(field).filter(|_| !decimal_comma || !field.contains('.')) {
        return Some(plain);
    }
    let (decimal, thousands) = if decimal_comma { (',', '.') } else { ('.', ',') };
    let field = field.replace('\u{2212}', "-");
    let (whole, fraction) = field.split_once(decimal).unwrap_or((&field, ""));
    let groups: Vec<_> = whole.split(|letter| letter == thousands || SPACES.contains(&letter)).collect();
    let lead = groups[0].trim_start_matches(['-', '+']);
    if groups.len() == 1
        || ((1..=3).contains(&lead.len()) && lead != "0" && groups[1..].iter().all(|group| group.len() == 3))
    {
        finite(&format!("{}.{fraction}", groups.concat())).or_else(|| finite(&field))
    } else {
        finite(&field)
    }
}

/// A word for a missing value, dashes, or a spreadsheet's error such as #DIV/0!.
pub fn is_missing_word(field: &str) -> bool {
    MISSING_WORDS.iter().any(|word| field.eq_ignore_ascii_case(word))
        || field.starts_with('#')
        || field.chars().all(|letter| "-–—".contains(letter))
}

/// 99, 99.9, 999, 9999, -999, -9900 and their like, and what loggers write when a sensor fails.
pub fn is_missing_code(value: f64) -> bool {
    let size = value.abs();
    // Spelling a number out is slow, and nearly all are ruled out by their first digits.
    let has_nines = || {
        size.log10().fract() > 0.995
            && size.to_string().replace('.', "").trim_end_matches('0').bytes().all(|digit| digit == b'9')
    };
    size > 1e30 || [6999.0, 7999.0, 32767.0, 32768.0].contains(&size) || (size >= 99.0 && has_nines())
}

/// The range of a column's values, with 0 and without those that could be codes.
pub struct Usual {
    least: f64,
    pub most: f64,
}

impl Usual {
    pub fn of(values: impl Iterator<Item = f64>) -> Self {
        let plain = values.filter(|value| !Self::could_be_code(*value));
        plain.fold(Self { least: 0.0, most: 0.0 }, |usual, value| Self {
            least: usual.least.min(value),
            most: usual.most.max(value),
        })
    }

    /// With no range to go by, 99.9 and 9900 are values.
    fn could_be_code(value: f64) -> bool {
        (!(0.0..=1e30).contains(&value) || (value >= 999.0 && value % 10.0 != 0.0)) && is_missing_code(value)
    }

    /// Whether a value looks like a code, and lies far from the others.
    pub fn is_code(&self, value: f64) -> bool {
        (value < 1.2 * self.least || (value > 1.2 * self.most && self.most > 0.0) || value > 1e30)
            && Self::could_be_code(value)
    }
}

/// A number, a date or a time, as opposed to a name or a unit.
pub fn is_value(field: &str) -> bool {
    let runs = field.split(|letter: char| !letter.is_ascii_digit()).filter(|run| !run.is_empty()).count();
    match field.starts_with(|first: char| first.is_ascii_digit()) && runs > 1 {
        // 2001-2025 is no date.
        true if field.len() == 9 && field.find('-') == Some(4) && runs == 2 => false,
        true => field.chars().filter(|letter| letter.is_alphabetic()).count() <= 9,
        false => runs > 0 && [false, true].iter().any(|&comma| parse_number(field, comma).is_some()),
    }
}

/// How a column's numbers are read.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mark {
    #[default]
    Point,
    Comma,
    /// The likelier mark, where the other would give numbers too.
    Guess {
        comma: bool,
    },
    Unclear,
}

/// What a column's numbers show. Pairs are for the point and the comma.
#[derive(Clone, Copy, Default)]
pub struct Evidence {
    sure: [bool; 2],
    /// As in 1.250 and 1,250.
    doubtful: [bool; 2],
    has_plain_hundreds: bool,
}

impl Evidence {
    pub fn add(&mut self, field: &str) {
        let digits = field.trim_start_matches(['-', '+', '\u{2212}']);
        let Some(at) = digits.rfind([',', '.']) else {
            self.has_plain_hundreds |= digits.len() >= 3 && digits.bytes().all(|byte| byte.is_ascii_digit());
            return;
        };
        let comma = digits[at..].starts_with(',');
        if self.sure[usize::from(comma)]
            || digits.contains(':')
            || !digits.starts_with(|first: char| first.is_ascii_digit())
        {
            return;
        }
        let could_group = digits.len() - at == 4 && !digits.contains(SPACES) && !digits.contains(['e', 'E']);
        match (parse_number(digits, comma), parse_number(digits, !comma).filter(|_| could_group)) {
            (Some(decimal), Some(grouped)) if decimal != grouped => self.doubtful[usize::from(comma)] = true,
            (Some(_), _) => self.sure[usize::from(comma)] = true,
            (None, Some(_)) => self.sure[usize::from(!comma)] = true,
            (None, None) => {}
        }
    }

    /// A column's own numbers decide, then those of the whole table, then the custom of its delimiter.
    pub fn marks(columns: &[Self], delimiter: u8) -> Vec<Mark> {
        let in_table = [0, 1].map(|mark| columns.iter().any(|column| column.sure[mark]));
        let mark = |column: &Self| match (column.sure, in_table, column.doubtful, column.has_plain_hundreds) {
            ([_, true], ..) | ([false, _], [false, true], ..) => Mark::Comma,
            ([true, _], ..) | (_, [true, false], ..) | (_, _, [false, false], _) => Mark::Point,
            (_, _, [true, true], _) => Mark::Unclear,
            (_, _, [true, _], true) if delimiter == b';' => Mark::Unclear,
            (_, _, [true, _], _) if delimiter == b';' => Mark::Guess { comma: false },
            (_, _, [true, _], _) => Mark::Point,
            (.., true) if delimiter == b',' => Mark::Point,
            (.., true) => Mark::Unclear,
            _ if delimiter == b';' => Mark::Comma,
            _ => Mark::Guess { comma: delimiter != b',' },
        };
        columns.iter().map(mark).collect()
    }
}
