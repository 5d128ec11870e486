//! Progress on standard error, shown only once a job has proved to be long.

use std::io::IsTerminal;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

const STEPS: u64 = 1000;

pub struct Progress {
    started: Instant,
    /// In thousandths.
    done: u64,
    /// When a line was last written, where standard error is no terminal.
    logged: Duration,
    bar: Option<ProgressBar>,
}

impl Progress {
    pub fn new() -> Self {
        Self { started: Instant::now(), done: 0, logged: Duration::ZERO, bar: None }
    }

    pub fn set(&mut self, share: f64) {
        let done = (share * STEPS as f64) as u64;
        if std::mem::replace(&mut self.done, done) == done {
            return;
        }
        let elapsed = self.started.elapsed();
        if elapsed < Duration::from_millis(500) {
            return;
        }
        if std::io::stderr().is_terminal() {
            let style =
                || ProgressStyle::with_template("{wide_bar} {percent} %, {eta} left").expect("the template is valid");
            self.bar.get_or_insert_with(|| ProgressBar::new(STEPS).with_style(style())).set_position(done);
        } else if elapsed > self.logged * 2 + Duration::from_secs(2) {
            self.logged = elapsed;
            eprintln!("{:.0} % done", 100.0 * share);
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.iter().for_each(ProgressBar::finish_and_clear);
    }
}
