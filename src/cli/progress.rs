//! Progress on standard error, shown only once a job has proved to be long: a bar on a terminal, and lines in a log.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use indicatif::{HumanDuration, ProgressBar, ProgressStyle};

use crate::system::Description;

/// Says at once how many steps lie ahead, if they are so many that a slip is likely.
pub fn announce(description: &Description, runs: usize) {
    const MANY: f64 = 2e7;
    let Description { start, stop, step, .. } = *description;
    let steps = ((stop - start) / step).round();
    if steps * runs as f64 >= MANY {
        let runs = if runs > 1 { format!("{runs} runs of ") } else { String::new() };
        eprintln!("{runs}{steps} steps of {step} s to take");
    }
}

pub struct Progress {
    started: Instant,
    is_terminal: bool,
    /// When something is next shown.
    due: Duration,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        let is_terminal = std::io::stderr().is_terminal();
        let due = Duration::from_millis(if is_terminal { 500 } else { 2000 });
        Self { started: Instant::now(), is_terminal, due, bar: None }
    }

    /// For a job of a known size.
    pub fn count(&mut self, done: u64, all: u64, things: &str) {
        let share = done as f64 / all as f64;
        self.show(Some(share), |elapsed| {
            let left = Duration::try_from_secs_f64(elapsed.as_secs_f64() * (1.0 / share - 1.0));
            let left = left.map_or(String::new(), |left| format!(", about {} left", HumanDuration(left)));
            format!("{:.0} % done, {done} of {all} {things}{left}", (100.0 * share).floor())
        });
    }

    /// For a job whose end is not known.
    pub fn tell(&mut self, text: &str) {
        self.show(None, |_| text.to_owned());
    }

    fn show(&mut self, share: Option<f64>, text: impl FnOnce(Duration) -> String) {
        const LENGTH: u64 = 1000;
        let elapsed = self.started.elapsed();
        if elapsed < self.due {
            return;
        }
        if !self.is_terminal {
            self.due = elapsed + elapsed.min(Duration::from_secs(30));
            return eprintln!("{}", text(elapsed));
        }
        self.due = elapsed + Duration::from_millis(100);
        let template = if share.is_some() { "{wide_bar} {msg}" } else { "{wide_msg}" };
        let style = || ProgressStyle::with_template(template).expect("the template is valid");
        let bar = self.bar.get_or_insert_with(|| ProgressBar::new(LENGTH).with_style(style()));
        bar.set_message(text(elapsed));
        bar.set_position((share.unwrap_or_default() * LENGTH as f64) as u64);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}
