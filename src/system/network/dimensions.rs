//! The shape that a block takes over from the one that it lies against.

use super::system::{Presumed, System};
use crate::model::{Role, Value};

impl System {
    /// Those that formulas have read, as they are now.
    pub(super) fn dimensions_read(&self) -> Vec<Presumed> {
        let now = |(member, name, read): &Presumed| {
            (*member, name.clone(), self.find(*member, name).map_or(*read, |end| self.value(end)))
        };
        self.presumed.iter().map(now).collect()
    }

    /// The block at the other end of the member's heat connection must be built.
    pub(super) fn take_dimensions(&mut self, member: usize) -> Result<(), String> {
        let takes_any = self.members[member].has(Role::Dimension(0));
        let inside = self.links.iter().find(|link| takes_any && link.from.member == member && self.carries_heat(link));
        let Some(outline) = inside.and_then(|link| self.members[link.to.member].instance.block().outline()) else {
            return Ok(());
        };
        for (place, value) in outline.dimensions().into_iter().enumerate() {
            let unset = self.with_role(member, Role::Dimension(place)).find(|&end| !self.is_constant(end));
            let Some(end) = unset else { continue };
            let (name, taker) = (self.variable(end).name.clone(), &mut self.members[member]);
            taker.instance.set(&name, Value::Number(value)).map_err(|cause| format!("{}: {cause}", taker.name))?;
            self.constants.push((end, taker.origin.clone()));
        }
        Ok(())
    }
}
