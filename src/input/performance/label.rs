//! What a title, a heading or a row's label says in a heat pump's table: `COP`, `Q (kW)`, `A-7/W35`, `T_sink = 45`, `60 Hz`.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantity {
    Heat,
    Power,
    Cop,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Axis {
    Source,
    Sink,
    Speed,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Label {
    pub quantity: Option<Quantity>,
    /// What it names, with 2 for a name that can mean nothing else and 1 for a loose one.
    pub axis: Option<(Axis, u8)>,
    /// Numbers whose axis is certain, by `Axis`.
    pub stated: [Option<f64>; 3],
    pub bare: Option<f64>,
    pub power_unit: Option<&'static str>,
    pub temperature_unit: Option<&'static str>,
}

const SOURCE: &str = "source brine evaporator evap eva quelle quellen sole";
const LOOSE_SOURCE: &str = "amb ambient air outdoor outside oat aussen außen in inlet";
const SINK: &str = "sink lwt supply flow vorlauf vl condenser cond con leaving";
const LOOSE_SINK: &str = "water out outlet";
const SPEED: &str = "speed rpm rps hz frequency freq stage level n drehzahl modulation load";
const LEVELS: [(&str, f64); 3] =
    [("min minimum low", 1.0), ("nom nominal rated mid medium", 2.0), ("max maximum high peak", 3.0)];

/// A word in lower case, with the number that follows it and whether nothing stands between.
struct Word {
    text: String,
    number: Option<(f64, bool)>,
}

/// The first has no text, for a number that begins the label.
fn words(label: &str) -> Vec<Word> {
    let (label, mut words) = (label.replace(['\u{2212}', '–'], "-"), vec![Word { text: String::new(), number: None }]);
    let (mut rest, mut touches) = (label.as_str(), false);
    while let Some(first) = rest.chars().next() {
        let run =
            |is_in: fn(char) -> bool, from: usize| rest[from..].find(|c| !is_in(c)).map_or(rest.len(), |at| from + at);
        let is_sign = first == '-' && (!touches || words.last().is_some_and(|word| word.text.len() == 1));
        let digits = usize::from(is_sign);
        let end = if first.is_alphabetic() || first == '%' {
            let end = run(char::is_alphabetic, first.len_utf8());
            words.push(Word { text: rest[..end].to_lowercase(), number: None });
            end
        } else if rest[digits..].starts_with(|next: char| next.is_ascii_digit()) {
            let mut end = run(|next| next.is_ascii_digit() || ".,".contains(next), digits);
            if let [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] = rest.as_bytes()[end..] {
                end = run(|next| next.is_ascii_digit(), end + 2);
            }
            let number = rest[..end].replace(',', ".").trim_end_matches('.').parse().ok();
            words.last_mut().into_iter().for_each(|word| word.number = word.number.or(number.zip(Some(touches))));
            end
        } else {
            first.len_utf8()
        };
        (rest, touches) = (&rest[end..], first.is_alphabetic());
    }
    words
}

/// Digits that are not one plain number, such as `30/35`, `(7)` or `7-`. Any reading of those would be a guess.
pub fn is_garbled(text: &str) -> bool {
    let core = text.trim_end_matches(|sign| "°º%CKF ".contains(sign)).replace(['\u{2212}', '–'], "-").replace(',', ".");
    core.contains(char::is_numeric) && !core.contains(char::is_alphabetic) && core.trim().parse::<f64>().is_err()
}

/// `Tsource` and `Vorlauftemperatur` are the word between.
fn is_among(word: &str, list: &str) -> bool {
    let stem = word.split("temp").next().unwrap_or(word);
    list.split(' ').any(|known| known == stem || Some(known) == stem.strip_prefix('t'))
}

impl Label {
    pub fn new(text: &str) -> Self {
        let mut words = words(text);
        let mut label = Self::default();
        label.take_codes(&mut words);
        let has = |list: &str| words.iter().any(|word| list.split(' ').any(|known| known == word.text));
        let place = |list: &str| words.iter().position(|word| is_among(&word.text, list));
        let is_temperature = words.iter().any(|word| {
            word.text == "t" || word.text.contains("temp") || ["tsource", "tsink"].contains(&word.text.as_str())
        });
        label.quantity = match () {
            () if has("cop") => Some(Quantity::Cop),
            () if has("cooling eer") || (place(SOURCE).is_some() && !is_temperature) => None,
            () if has("q qh qth qcon pth th capacity heizleistung") => Some(Quantity::Heat),
            () if has("pel pe el elec electric electrical input consumption leistungsaufnahme") => {
                Some(Quantity::Power)
            }
            () if has("heat heating output thermal") && !is_temperature => Some(Quantity::Heat),
            () => has("p power").then_some(Quantity::Power),
        };
        let unit = |units: &[(&str, &'static str)]| units.iter().find(|(list, _)| has(list)).map(|(_, unit)| *unit);
        label.power_unit = unit(&[("kw", "kW"), ("mw", "MW"), ("w watt", "W"), ("btu btuh", "BTU/h")]);
        label.temperature_unit = unit(&[("c degc", "degC"), ("f degf", "degF"), ("k", "K")]);

        let named = |list, axis, rank| place(list).map(|place| (place, axis, rank));
        // The source's outlet, the sink's inlet and flow rates are not the axes.
        let source = named(SOURCE, Axis::Source, 2).filter(|_| !has("out outlet"));
        let sink = named(SINK, Axis::Sink, 2).filter(|_| !has("in inlet entering rate l kg m gpm"));
        let is_certain = place(SOURCE).or(place(SINK)).is_some() || has("return entering");
        let loose = [named(LOOSE_SOURCE, Axis::Source, 1), named(LOOSE_SINK, Axis::Sink, 1)];
        let loose = loose.into_iter().filter(|_| !is_certain || has("amb ambient air outdoor"));
        let first = [source, sink].into_iter().chain(loose).flatten().min_by_key(|found| found.0);
        let temperature = first.filter(|_| is_temperature || (label.quantity.is_none() && label.power_unit.is_none()));
        label.axis = temperature.map(|(_, axis, rank)| (axis, rank)).or(has(SPEED).then_some((Axis::Speed, 2)));

        label.stated[Axis::Speed as usize] = LEVELS.iter().find(|(list, _)| has(list)).map(|(_, level)| *level);
        for (index, word) in words.iter().enumerate() {
            let Some((number, _)) = word.number else { continue };
            let is_speed =
                words.get(index + 1).is_some_and(|next| ["hz", "rpm", "rps", "%"].contains(&next.text.as_str()));
            match label.axis {
                _ if is_speed => label.stated[Axis::Speed as usize] = Some(number),
                Some((axis, _)) => label.stated[axis as usize] = Some(number),
                None => label.bare = Some(number),
            }
        }
        label
    }

    /// Reads and removes the codes of EN 14511, such as `A-7`, `B0` and `W35`. Of two with W, the first is the source.
    fn take_codes(&mut self, words: &mut Vec<Word>) {
        let is_code =
            |word: &mut Word| ["a", "b", "w"].contains(&word.text.as_str()) && word.number.is_some_and(|n| n.1);
        for Word { text, number } in words.extract_if(.., is_code) {
            let [source, sink, _] = &mut self.stated;
            match text.as_str() {
                "w" => *source = source.or(std::mem::replace(sink, number.map(|number| number.0))),
                _ => *source = number.map(|number| number.0),
            }
        }
    }

    /// With what `outer` says where this says nothing.
    pub fn within(self, outer: Self) -> Self {
        Self {
            quantity: self.quantity.or(outer.quantity),
            axis: self.axis.or(outer.axis),
            stated: std::array::from_fn(|axis| self.stated[axis].or(outer.stated[axis])),
            bare: self.bare.or(outer.bare),
            power_unit: self.power_unit.or(outer.power_unit),
            temperature_unit: self.temperature_unit.or(outer.temperature_unit),
        }
    }

    pub fn has_temperature(&self) -> bool {
        self.bare.or(self.stated[0]).or(self.stated[1]).is_some()
    }
}
