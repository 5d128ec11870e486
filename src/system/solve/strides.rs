//! Choosing how many steps to take at once, as one *stride*.
//!
//! A stride stands only once the next step or stride has found every link much as the stride had it. Otherwise something
//! switched or moved within it, and it is undone and taken in parts:
//!
//! ```text
//! |------- 29 -------|------- 30 -------|1|      the pump runs in the last step, so the stride of 30 is undone
//! |------- 29 -------|-- 15 --|- 7 -|1|1|1|...   and the pump starts in the very step in which it would have
//! ```

use super::plan::Plan;
use super::routine::{Routine, Stage};
use super::signal_table::{Place, SignalTable, View};
use crate::model::{Carries, Kind, Role};
use crate::physics::numerics::larger;
use crate::system::network::{Duty, End, Link, System};

/// How far a link may move from a stride to what follows: in K, in W/m², and as shares of a flow and of anything else.
const TEMPERATURE: f64 = 1.0;
const IRRADIANCE: f64 = 100.0;
const FLOW: f64 = 0.1;
const OTHER: f64 = 0.005;
/// A change of heat flow that never matters, W.
const TRICKLE: f64 = 0.01;
/// How far a temperature may move that is only decided on, K.
const DECIDING: f64 = 8.0;
/// The share of that which a stride aims at.
const AIM: f64 = 0.7;
/// A shorter stride saves less than it costs.
const SHORTEST: u64 = 3;

struct Watched {
    place: Place,
    absolute: f64,
    relative: f64,
    /// The flow without which it means nothing.
    flow: Option<Place>,
    /// Whether it is known before any loop is passed.
    is_early: bool,
    last: f64,
}

impl Watched {
    fn new(system: &System, table: &SignalTable, link: &Link, end: End) -> Option<Self> {
        let (source, carries) = (system.variable(link.from), system.connector(link.from).map(|each| each.carries));
        let (absolute, relative) = match source.unit {
            _ if source.kind == Kind::Integer => (0.5, 0.0),
            "K" if only_decides(system, link.to.member) => (DECIDING, 0.0),
            "K" => (TEMPERATURE, 0.0),
            "W/m2" => (IRRADIANCE, 0.0),
            // The sun's angles turn all night, and matter only by the light that they place.
            _ if carries == Some(Carries::Sun) && system.connector(link.to).is_some() => return None,
            // A wall sees its store's temperature of the start, which is right to first order only.
            "W" if carries == Some(Carries::Heat) => (TRICKLE, OTHER),
            "W" | "kg/s" => (1e-9, FLOW),
            _ => (1e-9, OTHER),
        };
        let flow = system.carries_fluid(link).then(|| table.place_of(system, system.of_port(link.to, Role::MassFlow)));
        Some(Self { place: table.place_of(system, end), absolute, relative, flow, is_early: false, last: 0.0 })
    }

    /// Since it was last noted, as a share of what is allowed.
    #[inline(always)]
    fn change(&self, table: &View) -> f64 {
        let now = table[self.place];
        if self.flow.is_some_and(|flow| table[flow] == 0.0) {
            return 0.0;
        }
        (now - self.last).abs() / (self.absolute + self.relative * now.abs())
    }
}

/// Whether a member only turns signals into signals for others. Those are watched, so its own inputs matter less.
fn only_decides(system: &System, member: usize) -> bool {
    let own = &system.members[member];
    own.duty != Duty::Figure && own.instance.schema.present_connectors().next().is_none()
}

/// The largest changes, as shares of what is allowed.
#[derive(Clone, Copy)]
pub struct Change {
    of_means: f64,
    of_starts: f64,
}

impl Change {
    pub fn is_small(self) -> bool {
        self.of_means <= 1.0 && self.of_starts <= 1.0
    }
}

pub struct Strides {
    /// Links that carry the mean of a step, and those that carry what stands as it starts.
    means: Vec<Watched>,
    starts: Vec<Watched>,
    /// The steps that the links' pace allows, and the most that the latest successes justify.
    wanted: f64,
    trusted: u64,
    /// The step by which something is known to happen.
    event_by: u64,
}

impl Strides {
    pub fn new(system: &System, plan: &Plan, routine: &Routine, table: &SignalTable) -> Self {
        let watch = |ends: Vec<(&Link, End)>| {
            let mut all: Vec<Watched> = Vec::new();
            for (link, end) in ends {
                let Some(mut each) = Watched::new(system, table, link, end) else { continue };
                let is_repeated = |stage: &Stage| stage.member == end.member;
                each.is_early =
                    each.flow.is_none() && !routine.stages[routine.repeated.start..].iter().any(is_repeated);
                if all.iter().all(|known| known.place != each.place || known.absolute > each.absolute) {
                    all.push(each);
                }
            }
            all.sort_by_key(|each| !each.is_early);
            all
        };
        // What is computed on demand is at its source only as the step starts.
        let sources = plan.links().filter(|link| !system.variable(link.from).on_demand);
        Self {
            means: watch(sources.map(|link| (link, link.from)).collect()),
            starts: watch(plan.early.iter().map(|link| (link, link.to)).collect()),
            wanted: 1.0,
            trusted: 1,
            event_by: 0,
        }
    }

    /// Since the last call.
    #[inline(always)]
    pub fn change(&mut self, table: &View) -> Change {
        let note = |most: f64, each: &mut Watched| {
            let change = each.change(table);
            each.last = table[each.place];
            larger(most, change)
        };
        Change { of_means: self.means.iter_mut().fold(0.0, note), of_starts: self.starts.iter_mut().fold(0.0, note) }
    }

    /// Whether a step that has done so many passes of its loops is sure to find too large a change.
    #[inline(always)]
    pub fn has_moved(&self, table: &View, passes: u32) -> bool {
        /// What further passes may take back of a change.
        const DOUBT: f64 = 0.3;
        match passes {
            0 => self.means.iter().take_while(|each| each.is_early).any(|each| each.change(table) > 1.0),
            _ => self.means.iter().any(|each| each.change(table) > 1.0 + DOUBT),
        }
    }

    /// How many steps to take from step `at`, of at most `room`.
    #[inline(always)]
    pub fn length(&self, at: u64, room: u64) -> u64 {
        let before_event = if at < self.event_by { (self.event_by - at) / 2 } else { u64::MAX };
        let most = (self.wanted as u64).min(self.trusted).min(before_event);
        if most.min(room) < SHORTEST { 1 } else { room.div_ceil(room.div_ceil(most)) }
    }

    /// Learns from the `change` between two strides or steps of these lengths.
    #[inline(always)]
    pub fn follow(&mut self, change: Change, [earlier, later]: [u64; 2]) {
        self.trusted = self.trusted.max(3 * earlier).max(3 * later).min(self.trusted + earlier + later);
        // What jumped as a stride began says nothing of the pace within it.
        if earlier > 1 || later == 1 {
            let [earlier, later] = [earlier, later].map(|steps| steps as i64 as f64);
            self.wanted =
                AIM / larger(larger(2.0 * change.of_means / (earlier + later), change.of_starts / earlier), 1e-6);
            if later == 1.0 && !change.is_small() {
                self.event_by = 0;
            }
        }
    }

    /// Notes that the stride of `length` from step `at` was undone, which has left this table.
    pub fn refuse(&mut self, at: u64, length: u64, table: &View) {
        self.change(table);
        (self.event_by, self.trusted) = (at + length + 1, length / 2);
    }
}
