//! An FMU's variables in the schema of a block.

use super::archive::Archive;
use super::entries::{Access, Entries, Entry, START, Wishes};
use super::model_description::{Model, Scalar};
use super::ports::{self, StatedMember};
use super::twin;
use crate::input::quantity;
use crate::model::{Causality, Kind, Role, Schema, Value};

/// The parameter that names the FMU.
pub const FILE: &str = "file";

pub struct Layout {
    pub schema: Schema,
    /// For each of its variables.
    pub accesses: Vec<Option<Access>>,
    pub warnings: Vec<String>,
}

impl Layout {
    pub fn new(archive: &Archive, stated: &[StatedMember], wishes: &Wishes) -> Result<Self, String> {
        let model = &archive.model;
        let mut entries = Entries::new(model, wishes)?;
        match twin::kind_of(model).filter(|_| stated.is_empty() && !wishes.is_load) {
            Some(kind) => twin::explain(&mut entries, model, kind, wishes)?,
            None => ports::connect(&mut entries, archive, stated, wishes.is_load)?,
        }
        let mut file = Entry::derived(FILE, Causality::Parameter, "");
        (file.variable.kind, file.variable.role) = (Kind::Text, Some(Role::File));

        let (mut schema, mut accesses, mut relations) = (Schema::listing(entries.connectors), Vec::new(), Vec::new());
        for Entry { variable, access, is_present, needs, integral_of } in [file].into_iter().chain(entries.all) {
            if is_present {
                let text = access.and_then(|access| model.scalars[access.scalar].start.clone());
                relations.push((
                    schema.list(variable, text, access.is_none_or(|access| access.is_wired))?,
                    needs,
                    integral_of,
                ));
                accesses.push(access);
            } else if variable.causality != Causality::Output {
                schema.absent.push(variable);
            }
        }
        for (index, needs, integral_of) in relations {
            schema.relate(index, &needs, integral_of.as_deref());
        }
        Ok(Self { schema, accesses, warnings: entries.warnings })
    }

    /// The variable that a setting means: a member of a port may go by its name in that port, and a state stands for its start.
    pub fn meant(&self, name: &str) -> String {
        let schema = &self.schema;
        let in_port = schema.variables.iter().find(|variable| {
            let membership = variable.membership.as_ref();
            membership
                .is_some_and(|member| format!("{}.{}", schema.connectors[member.connector].name, member.name) == name)
        });
        let start = schema.by_name(&format!("{name}{START}"));
        start.or(schema.by_name(name)).or(in_port).map_or(name, |variable| &variable.name).to_owned()
    }

    pub fn scalar<'a>(&self, model: &'a Model, name: &str) -> Option<(&'a Scalar, Access)> {
        let access = self.accesses[self.schema.position(name)?]?;
        Some((&model.scalars[access.scalar], access))
    }

    /// Takes the FMU's own words for a value: `true`, an item of an enumeration, or a unit that it defines.
    pub fn translate(&self, model: &Model, name: &str, value: &Value) -> Option<f64> {
        let ((scalar, access), Value::Text(text)) = (self.scalar(model, name)?, value) else { return None };
        if let Some((_, number)) = scalar.items.iter().find(|(item, _)| item.eq_ignore_ascii_case(text.trim())) {
            return Some(*number);
        }
        let (number, unit) = quantity::split(text.trim());
        let given = model.units.conversion(unit.trim());
        let offset = if scalar.is_difference { 0.0 } else { given.offset };
        let fits = !given.unit.is_empty() && given.unit == access.conversion.unit;
        number.parse::<f64>().ok().filter(|_| fits).map(|number| number * given.factor + offset)
    }
}
