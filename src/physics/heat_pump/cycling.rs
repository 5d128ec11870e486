//! When a compressor starts and stops, and how its heat follows a start.
//!
//! Asked for a part of its least modulation, it keeps a *debt*: the seconds of running that were asked for and not yet given.
//! It runs until it has also paid for its coming rest, and starts again once it owes. So its mean heat is what was asked.

use crate::physics::numerics::{TINY, larger, relaxation, rising_root};

/// Entries of the state. The first two are continuous.
pub const CLOCK: usize = 0;
pub const DEBT: usize = 1;
pub const RUNNING: usize = 2;
/// The clock at the last start or stop.
pub const SWITCHED: usize = 3;
pub const STARTS: usize = 4;
pub const STATE_LEN: usize = 5;

/// With no least times, cycles would be endlessly short. They then have these, s.
const USUAL_TIMES: f64 = 600.0;
/// Neither part of a cycle is shorter, s.
const BRIEFEST: f64 = 1.0;
/// A switch this close to the end of a step is left to the next, so that rounding never decides which step counts it, s.
const INSTANT: f64 = 1e-5;
const NEVER: f64 = 1e300;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Call {
    /// It must stop at once.
    Blocked,
    None,
    /// For this share of the time.
    Part(f64),
    Whole,
}

/// Seconds within a step.
#[derive(Clone, Copy, Default)]
pub struct Times {
    pub running: f64,
    /// Less what the lag took.
    pub delivering: f64,
}

pub struct Timing {
    run: f64,
    rest: f64,
    cycle_run: f64,
    cycle_rest: f64,
    lag: f64,
}

fn is_running(state: &[f64]) -> bool {
    state[RUNNING] > 0.5
}

fn age(state: &[f64]) -> f64 {
    larger(state[CLOCK] - state[SWITCHED], 0.0)
}

impl Timing {
    pub fn new(run: f64, rest: f64, lag: f64) -> Self {
        let in_cycle = |own: f64| if run + rest == 0.0 { USUAL_TIMES } else { own.max(BRIEFEST) };
        Self { run, rest, cycle_run: in_cycle(run), cycle_rest: in_cycle(rest), lag }
    }

    pub fn has_any(&self) -> bool {
        self.run + self.rest + self.lag > 0.0
    }

    pub fn runs_on(&self, state: &[f64]) -> bool {
        self.run > 0.0 && is_running(state)
    }

    /// It has rested long enough.
    pub fn start(&self, state: &mut [f64]) {
        state[SWITCHED] = -self.cycle_rest;
    }

    /// The share of its heat that the lag still holds back.
    fn lagging(&self, age: f64) -> f64 {
        if self.lag > 0.0 { (-(age / larger(self.lag, TINY)).min(100.0)).exp() } else { 0.0 }
    }

    fn delivering(&self, age: f64, length: f64) -> f64 {
        match self.lagging(age) {
            0.0 => length,
            lagging => length * (1.0 - lagging * relaxation((length / larger(self.lag, TINY)).min(1e100)).0),
        }
    }

    /// The times of one second at this instant, and the rate of the debt.
    pub fn rates(&self, state: &[f64], call: Call) -> (Times, f64) {
        let running = f64::from(is_running(state) && call != Call::Blocked);
        let delivering = running * (1.0 - self.lagging(age(state)));
        (Times { running, delivering }, if let Call::Part(share) = call { share - delivering } else { 0.0 })
    }

    /// The time until the next start or stop. It is 0 or less if that is due.
    fn wait(&self, state: &[f64], call: Call) -> f64 {
        let (age, debt) = (age(state), state[DEBT]);
        match (call, is_running(state)) {
            (Call::Blocked, true) => 0.0,
            (Call::None, true) => self.run - age,
            (Call::Whole, false) => self.rest - age,
            (Call::Part(share), false) => larger(self.cycle_rest - age, -debt / larger(share, TINY)),
            (Call::Part(share), true) => {
                let (owed, earliest) = (debt + share * self.cycle_rest, larger(self.cycle_run - age, 0.0));
                let latest = larger((owed + self.lag) / larger(1.0 - share, TINY), earliest);
                rising_root(earliest, latest, |time| self.delivering(age, time) - share * time - owed)
            }
            _ => NEVER,
        }
    }

    /// Whether it runs once any switch that is due has been made.
    pub fn will_run(&self, state: &[f64], call: Call) -> bool {
        is_running(state) != (self.wait(state, call) <= 0.0)
    }

    pub fn switch(&self, state: &mut [f64], call: Call) {
        if self.wait(state, call) <= 0.0 {
            toggle(state);
        }
    }

    fn pass(&self, state: &mut [f64], call: Call, length: f64, times: &mut Times) {
        let delivering = if is_running(state) { self.delivering(age(state), length) } else { 0.0 };
        times.running += state[RUNNING] * length;
        times.delivering += delivering;
        state[CLOCK] += length;
        if let Call::Part(share) = call {
            state[DEBT] += share * length - delivering;
        }
    }

    /// Advances with the call held.
    pub fn step(&self, state: &mut [f64], call: Call, length: f64) -> Times {
        let (mut times, mut left) = (Times::default(), length);
        // Where the second start of the step stood. From then on all cycles are alike, and can be taken together.
        let (mut starts, mut mark) = (0, (left, times));
        // No held call needs as many turns. Only a state that a host made up could.
        for _ in 0..16 {
            let wait = self.wait(state, call);
            if wait > larger(left - INSTANT, 0.0) {
                break;
            }
            self.pass(state, call, larger(wait, 0.0), &mut times);
            left -= larger(wait, 0.0);
            toggle(state);
            starts += usize::from(is_running(state));
            match (is_running(state), starts) {
                (true, 2) => mark = (left, times),
                (true, 3) => {
                    let period = larger(mark.0 - left, BRIEFEST);
                    let cycles = larger((left - INSTANT) / period, 0.0).floor();
                    times.running += cycles * (times.running - mark.1.running);
                    times.delivering += cycles * (times.delivering - mark.1.delivering);
                    left -= cycles * period;
                    state[STARTS] += cycles;
                    state[CLOCK] += cycles * period;
                    state[SWITCHED] = state[CLOCK];
                }
                _ => {}
            }
        }
        self.pass(state, call, left, &mut times);
        times
    }
}

fn toggle(state: &mut [f64]) {
    let starts = f64::from(!is_running(state));
    (state[RUNNING], state[SWITCHED]) = (starts, state[CLOCK]);
    state[STARTS] += starts;
}
