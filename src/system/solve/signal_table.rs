//! The signals of all blocks in one array, so that a link is a copy from one place to another.

use std::ops::{Index, IndexMut, Range};

use crate::model::{MAX_SIGNALS, Signal, Signals};
use crate::system::network::{End, Member, System};

/// Every place is within the table, and so are the `Signals` that begin there. So no access is checked.
const SIZE: usize = u16::MAX as usize + MAX_SIGNALS;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place(u16);

/// A block's `Signals` overlap those of the next from where it has no more use for them.
pub struct SignalTable {
    values: Box<[f64; SIZE]>,
    /// Where each member's signals begin.
    starts: Vec<Place>,
    /// Of each member's signals up to the last that is not absent. Only those change, or matter if they do.
    pub spans: Vec<Range<usize>>,
}

impl SignalTable {
    pub fn new(system: &System) -> Result<Self, String> {
        let mut values: Box<[f64; SIZE]> = vec![0.0; SIZE].try_into().expect("the length is SIZE");
        let (mut starts, mut spans, mut end) = (Vec::new(), Vec::new(), 0u16);
        for Member { instance, .. } in &system.members {
            let (start, count) = (usize::from(end), instance.schema.signal_count());
            starts.push(Place(end));
            spans.push(start..start + instance.schema.present_signals);
            end = end.checked_add(count as u16).ok_or("the system has more than 65 535 inputs and outputs")?;
            values[start..][..count].copy_from_slice(&instance.values.signals[..count]);
        }
        Ok(Self { values, starts, spans })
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
        for (member, span) in system.members.iter().zip(&self.spans) {
            self.values[span.clone()].copy_from_slice(&member.instance.values.signals[..span.len()]);
        }
    }

    /// Gives the members their signals.
    pub fn write(&self, system: &mut System) {
        for (member, span) in system.members.iter_mut().zip(&self.spans) {
            member.instance.values.signals[..span.len()].copy_from_slice(&self.values[span.clone()]);
        }
    }

    #[inline(always)]
    pub fn view(&mut self) -> View<'_> {
        View(&mut self.values)
    }
}

pub struct View<'a>(&'a mut [f64; SIZE]);

impl View<'_> {
    pub fn span(&mut self, span: &Range<usize>) -> &mut [f64] {
        &mut self.0[span.clone()]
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
