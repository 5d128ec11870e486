//! Column: one column of a CSV file as a signal. System files make one for each input that they drive this way.

use crate::input::format::Format;
use crate::input::{self, quantity, time_table};
use crate::model::{
    Block, BlockKind, Build, Context, Declare, Instance, Interval, Kind, Outcome, Parameter, Parameters, Role, Signal,
    Signals, Situation, Text, Value, Variable, choice, output, parameter, text, variables,
};
use crate::physics::schedule::Schedule;
use crate::physics::{DAY, HOUR, WATER_DENSITY};

variables! {
    pub struct Variables() {
        /// The column's value (step mean), in outputUnit
        0 y: Signal = output("");
        /// CSV file with a column of times
        10 file: Text = text().role(Role::File);
        /// Name of the column
        11 column: Text = text();
        /// Unit of the column, if its heading has none
        12 unit: Text = text();
        /// Unit of y
        13 outputUnit: Text = text();
        /// Kind of value: 1 any, 2 an absolute temperature
        14 kind: Parameter = choice(1, 1, 2);
        /// Time after which the column starts again, such as "1 d", or "no"
        15 repeat: Text = text();
        /// What the file leaves unclear, such as "dd/mm", "h" or "decimal comma"
        16 format: Text = text();
        /// Hours east of UTC to bring times with a stated zone into; empty keeps their standard time
        17 timeZone: Text = text();
        /// Density of a flow that the column gives by volume
        18 density: Parameter = parameter("kg/m3", WATER_DENSITY, 0.5, 2e4);
    }
}

/// Not in the catalogue, because it cannot run without a file.
pub static COLUMN: BlockKind = BlockKind::of::<Column>();

/// The block that makes `input` follow a column, from what a system file says of that. Its one output is in SI for no input.
#[cfg(feature = "cli")]
pub fn column_for(input: Option<&Variable>, keys: &[(String, String)]) -> Result<Instance, String> {
    const KEYS: [&str; 6] = ["file", "column", "unit", "repeat", "format", "timeZone"];
    if let Some((key, _)) = keys.iter().find(|(key, _)| !KEYS.contains(&key.as_str())) {
        let hint = input::setting::suggestion(key, KEYS);
        return Err(format!(
            "a column has file, column, unit, repeat, format and timeZone, not {}{hint}",
            input::quoted(key)
        ));
    }
    let is_given = |needed: &str| keys.iter().any(|(key, value)| key == needed && !value.is_empty());
    if let Some(lacking) = KEYS[..2].iter().find(|needed| !is_given(needed)) {
        return Err(format!("a column needs a {lacking}"));
    }
    let mut instance = Instance::new(&COLUMN);
    let (unit, kind) = input.map_or((quantity::ANY_UNIT, Kind::Temperature), |input| (input.unit, input.kind));
    instance.set("outputUnit", Value::Text(unit.to_owned()))?;
    instance.set("kind", Value::Number(if kind == Kind::Temperature { 2.0 } else { 1.0 }))?;
    keys.iter().try_for_each(|(key, value)| instance.set(key, Value::Text(value.clone())))?;
    Ok(instance)
}

/// The settings `format` and `timeZone` of a block that reads a table.
#[cfg(feature = "cli")]
pub fn format_of(instance: &Instance) -> [String; 2] {
    let text = |name| instance.schema.by_name(name).filter(|variable| variable.kind == Kind::Text);
    ["format", "timeZone"].map(|name| text(name).map_or(String::new(), |text| instance.values.value(text).to_string()))
}

pub struct Column {
    y: Signal,
    schedule: Schedule,
    coverage: Option<Coverage>,
    /// The times of the first and the last row, unless `repeat` says what holds beyond them.
    rows: Option<(f64, f64)>,
    zone: Option<f64>,
    /// The unit in the file, and the size of the largest value.
    #[cfg(feature = "cli")]
    written: (String, f64),
}

/// For a file that states another zone than the weather's. `zone` is in seconds east of UTC.
pub fn advice_on_zone(zone: Option<f64>, situation: &Situation) -> Option<String> {
    let (own, local) = (zone? / HOUR, situation.site?.time_zone);
    (own != local).then(|| format!("the times of its file are in UTC{own:+} and the weather's in UTC{local:+}; set timeZone = {local} beside file"))
}

/// The times that a table is meant for, and the warning at any other.
struct Coverage {
    from: f64,
    to: f64,
    warning: &'static str,
}

impl Coverage {
    /// A record of many rows covers its own times, and a schedule its day or week. Any other table lists changes that are meant to hold.
    fn of(changes: &[(f64, f64)], names_weekdays: bool) -> Option<Self> {
        let (first, last) = (changes[0].0, changes[changes.len() - 1].0);
        if names_weekdays {
            let warning = "the file does not cover this time but one week, so its last value holds; \
                set repeat = \"7 d\" beside file to repeat the week, or repeat = \"no\"";
            return Some(Self { from: f64::MIN, to: 7.0 * DAY, warning });
        }
        if changes.len() >= 3 && first >= 0.0 && (6.0 * HOUR..=DAY).contains(&last) {
            let warning = "the file does not cover this time but one day, so its last value holds; \
                set repeat = \"1 d\" beside file to repeat the day, or repeat = \"no\"";
            return Some(Self { from: f64::MIN, to: DAY, warning });
        }
        let interval = changes.last_chunk::<24>().map(|[.., before, _]| last - before.0)?;
        let warning = "the file does not cover this time, counted from 1 January, so its nearest value holds";
        Some(Self { from: first - interval, to: last + interval, warning })
    }
}

/// Repeats from the first row on. A row that only closes the period is left out.
fn repeating(changes: &[(f64, f64)], period: &str) -> Result<Schedule, String> {
    let seconds = quantity::parse(period, "s", false)
        .map_err(|cause| format!("repeat: {cause}; write a time such as \"1 d\""))?;
    let (span, end) = (changes[changes.len() - 1].0 - changes[0].0, changes[0].0 + seconds);
    if !(span.max(1e-3)..=1e11).contains(&seconds) {
        return Err(format!("repeat = {seconds} s must be above 0, and at least the {span} s that the rows span"));
    }
    Ok(Schedule::new(&changes[..changes.partition_point(|change| change.0 < end).max(1)], end, true))
}

impl Build for Column {
    const NAME: &'static str = "Column";
    const SUMMARY: &'static str = "One column of a CSV file as a signal";
    const MODEL_EXCHANGE: bool = false;
    const PAGE: &'static str = "# Column\n\nEach value of a CSV column holds from its time until the next row. `y` is its \
        mean over the step. The first and the last value hold outside the file's times, unless it repeats.\n";
    const ICON: &'static [(&'static str, u32)] =
        &[("M18 12h64v76H18z", 0xa9_b8_c6), ("M26 24h48v8H26zM26 46h48v8H26zM26 68h48v8H26z", 0xff_ff_ff)];

    type Variables = Variables;

    fn variables() -> impl Declare<Variables> {
        Variables::declare()
    }

    fn build(v: Variables, p: &Parameters, context: &mut Context) -> Result<Self, String> {
        let request = time_table::Request {
            name: p.text(v.column),
            stated: p.text(v.unit),
            unit: p.text(v.outputUnit),
            absolute: p.whole(v.kind) == 2,
            density: p[v.density],
            format: &Format::parse(p.text(v.format), p.text(v.timeZone))?,
        };
        let column =
            input::read_for(context, p.text(v.file), |text, remarks| time_table::column(text, &request, remarks))?;
        let (changes, last) = (column.changes(), column.samples[column.samples.len() - 1].time);
        let rows = (changes.len() > 1 && p.text(v.repeat).is_empty()).then_some((changes[0].0, last));
        let once = || Schedule::new(&changes, changes[changes.len() - 1].0, false);
        let (schedule, coverage) = match p.text(v.repeat) {
            "" => (once(), Coverage::of(&changes, column.names_weekdays)),
            "no" => (once(), None),
            period => (repeating(&changes, period)?, None),
        };
        Ok(Self {
            y: v.y,
            schedule,
            coverage,
            rows,
            zone: column.zone,
            #[cfg(feature = "cli")]
            written: (column.unit, changes.iter().map(|change| change.1.abs()).fold(0.0, f64::max)),
        })
    }
}

impl Block for Column {
    fn step(&mut self, io: &mut Signals, _state: &mut [f64], interval: Interval) -> Outcome {
        io[self.y] = self.schedule.mean(interval.start, interval.length);
        match self.coverage {
            Some(Coverage { from, to, warning }) if interval.start < from || interval.start > to => {
                Outcome::Warning(warning)
            }
            _ => Outcome::Fine,
        }
    }

    fn observe(&mut self, io: &mut Signals, _state: &[f64], time: f64, _rates: &mut [f64]) {
        io[self.y] = self.schedule.mean(time, 0.0);
    }

    fn steady_until(&self, time: f64) -> f64 {
        self.schedule.steady_until(time)
    }

    #[cfg(feature = "cli")]
    fn column(&self) -> Option<(&str, f64)> {
        Some((&self.written.0, self.written.1))
    }

    fn advice_on_file(&self, situation: &Situation) -> Vec<String> {
        let (start, stop) = situation.run;
        let outside = self.rows.filter(|&(first, last)| first >= stop || last < start).map(|(first, last)| {
            let [first, last, start, stop] = [first, last, start, stop].map(input::time::duration);
            format!("no row of its file lies in the run: the rows are from {first} to {last} after 1 January, and the run from {start} to {stop}")
        });
        outside.into_iter().chain(advice_on_zone(self.zone, situation)).collect()
    }
}
