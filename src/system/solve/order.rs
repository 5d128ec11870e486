//! The order in which members step.
//!
//! Each next turn goes to what waits for nothing, or else only for stores' outlets, or else for the least. Most members have one
//! turn. One that `ignores` some inputs for some outputs may have earlier turns for those, as a valve mixes the returns before
//! the heat source steps and splits its supply afterwards.

use crate::model::Role;
use crate::system::network::{Duty, End, Link, System};

#[derive(Clone, Copy)]
struct Turn {
    member: usize,
    /// The one output that an early turn is for.
    output: Option<End>,
}

pub struct Order<'a> {
    system: &'a System,
    /// The members, turn by turn, each with the links that are carried just before.
    pub turns: Vec<(usize, Vec<Link>)>,
    /// Links whose targets step before their sources.
    pub backward: Vec<Link>,
    pending: Vec<Link>,
    /// Turns that may yet be taken.
    open: Vec<Turn>,
}

impl<'a> Order<'a> {
    pub fn new(system: &'a System, links: Vec<Link>) -> Self {
        let stepping = (0..system.members.len()).filter(|&member| !system.members[member].is_constant);
        let whole = stepping.map(|member| Turn { member, output: None });
        let early = links.iter().map(|link| Turn { member: link.from.member, output: Some(link.from) });
        let open = whole.chain(early).collect();
        let mut order = Self { system, turns: Vec::new(), backward: Vec::new(), pending: links, open };
        while let Some(&next) = order.open.iter().min_by_key(|turn| order.rank(turn)) {
            order.take(next);
        }
        order
    }

    fn is_known(&self, output: End) -> bool {
        self.open.iter().all(|turn| turn.output != Some(output))
    }

    /// The links that a turn needs, and that have no value yet.
    fn awaited(&self, turn: &Turn) -> impl Iterator<Item = &Link> {
        let is_needed = move |link: &&Link| {
            link.to.member == turn.member && !turn.output.is_some_and(|output| self.system.ignores(output, link.to))
        };
        self.pending.iter().filter(is_needed).filter(|link| !self.is_known(link.from))
    }

    /// A guessed temperature is corrected within the step. A late signal is not, and a late flow would lose heat.
    fn cost(&self, link: &Link) -> u8 {
        let system = self.system;
        let source = &system.members[link.from.member];
        match system.carries_fluid(link) {
            true if source.is_store() || (source.is_foreign() && system.variable(link.from).is_lagging_outlet()) => 1,
            true => 2,
            false if system.variable(link.to).is(Role::MassFlow) => 4,
            false => 3,
        }
    }

    fn rank(&self, turn: &Turn) -> impl Ord + use<> {
        let member = &self.system.members[turn.member];
        let cost = self.awaited(turn).map(|link| self.cost(link)).max();
        // An early turn waits as long as it can, so that it may serve several outputs or not be needed.
        (
            member.duty == Duty::Figure,
            cost,
            turn.output.is_some() && cost.is_none(),
            member.is_store(),
            turn.output.is_some(),
        )
    }

    fn take(&mut self, turn: Turn) {
        let late: Vec<_> = self.awaited(&turn).map(|link| link.to).collect();
        self.backward.extend(self.pending.extract_if(.., |link| late.contains(&link.to)));
        let (ready, rest) =
            (self.pending.iter().cloned()).partition(|link| link.to.member == turn.member && self.is_known(link.from));
        self.pending = rest;
        self.turns.push((turn.member, ready));
        let is_done = |other: &Turn| other.member == turn.member && self.awaited(other).next().is_none();
        self.open = self.open.iter().copied().filter(|other| !is_done(other)).collect();
    }
}
