//! The signals of all blocks in one array, so that a link is a copy from one place to another.

use std::ops::{Index, IndexMut};

use crate::model::{MAX_SIGNALS, Signal, Signals};
use crate::system::network::{End, System};

/// Every place is within the table, and so are the `Signals` that begin there. So no access is checked.
const SIZE: usize = u16::MAX as usize + MAX_SIGNALS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place(u16);

/// A block's `Signals` overlap those of the next from where it has no more use for them.
pub struct SignalTable {
    values: Box<[f64; SIZE]>,
    /// Where each member's signals begin.
    starts: Vec<Place>,
    pub used: usize,
}

impl SignalTable {
    pub fn new(system: &System) -> Result<Self, String> {
        let (mut starts, mut end) = (Vec::new(), 0u16);
        for member in &system.members {
            starts.push(Place(end));
            end = (end.checked_add(member.instance.schema.signal_count() as u16))
                .ok_or("the system has more than 65 535 inputs and outputs")?;
        }
        Ok(Self { values: vec![0.0; SIZE].try_into().expect("the length is SIZE"), starts, used: end.into() })
    }

    pub fn start(&self, member: usize) -> Place {
        self.starts[member]
    }

    pub fn place(&self, member: usize, signal: Signal) -> Place {
        Place(self.starts[member].0 + signal.place() as u16)
    }

    pub fn place_of(&self, system: &System, end: End) -> Place {
        self.place(end.member, system.variable(end).signal())
    }

    /// Takes the members' signals.
    pub fn read(&mut self, system: &System) {
        for (member, start) in system.members.iter().zip(&self.starts) {
            let count = member.instance.schema.signal_count();
            self.values[usize::from(start.0)..][..count].copy_from_slice(&member.instance.values.signals[..count]);
        }
    }

    /// Gives the members their signals.
    pub fn write(&self, system: &mut System) {
        for (member, start) in system.members.iter_mut().zip(&self.starts) {
            let count = member.instance.schema.signal_count();
            member.instance.values.signals[..count].copy_from_slice(&self.values[usize::from(start.0)..][..count]);
        }
    }

    #[inline(always)]
    pub fn view(&mut self) -> View<'_> {
        View(&mut self.values)
    }
}

pub struct View<'a>(&'a mut [f64; SIZE]);

impl View<'_> {
    pub fn first(&mut self, count: usize) -> &mut [f64] {
        &mut self.0[..count]
    }

    #[inline(always)]
    pub fn signals(&mut self, start: Place) -> &mut Signals {
        self.0[usize::from(start.0)..].first_chunk_mut().expect("the table has room beyond every place")
    }
}

impl Index<Place> for View<'_> {
    type Output = f64;

    #[inline(always)]
    fn index(&self, place: Place) -> &f64 {
        &self.0[usize::from(place.0)]
    }
}

impl IndexMut<Place> for View<'_> {
    #[inline(always)]
    fn index_mut(&mut self, place: Place) -> &mut f64 {
        &mut self.0[usize::from(place.0)]
    }
}
