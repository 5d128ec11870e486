//! A description checked and turned into built blocks and the links between them.

use super::advice::advice;
use super::connections::Wiring;
use super::fmus;
use super::formulas::{self, Formulas};
use super::system::{Duty, Link, Member, Mistakes, Presumed, System};
use crate::blocks::CATALOGUE;
use crate::foreign;
use crate::input::quoted;
use crate::input::setting::{self, suggestion};
use crate::model::{Instance, Role, Value};
use crate::system::read::{BlockEntry, Description, Given, Origin, Setting};

/// More steps than this would never end.
const MAX_STEPS: f64 = 1e11;
/// How often a shape may pass from a block through a formula to the next.
const MAX_HANDOVERS: usize = 4;

impl System {
    /// A formula may read a dimension that its block takes over only once all is built. Then it begins again, knowing that.
    pub fn assemble(description: &Description) -> Result<Self, String> {
        let mut known = Vec::new();
        for _ in 0..=description.blocks.len().min(MAX_HANDOVERS) {
            let system = Self::assemble_with(description, &known)?;
            known = system.dimensions_read();
            if known == system.presumed {
                return Ok(system);
            }
        }
        let mut system = Self::assemble_with(description, &[])?;
        let (member, name, _) = &known[0];
        let block = &system.members[*member].name;
        let warning = format!(
            "{block}: formulas read the default of {name}, since the shape that it takes over follows from them; set it"
        );
        system.warnings.push(warning);
        Ok(system)
    }

    fn assemble_with(description: &Description, dimensions: &[Presumed]) -> Result<Self, String> {
        let Description { start, stop, step, .. } = *description;
        if stop <= start || (stop - start) / step > MAX_STEPS {
            return Err(format!("stop = {stop} s must be after start = {start} s, by at most 1e11 steps of {step} s"));
        }
        let (members, links, edges, constants, presumed, recorded) = Default::default();
        let warnings = description.warnings.clone();
        let (title, record) = (description.title.clone(), description.record_interval());
        let has_positions = description.blocks.iter().all(|entry| entry.position.is_some());
        let mut system = Self {
            title,
            start,
            stop,
            step,
            record,
            has_positions,
            members,
            links,
            edges,
            constants,
            presumed,
            recorded,
            warnings,
        };
        // Each stage reports all its mistakes, and the next runs only if there were none.
        let report = |mistakes: Mistakes| match mistakes.is_empty() {
            true => Ok(()),
            false => {
                Err(Vec::from_iter(mistakes.iter().map(|(origin, cause)| description.locate(origin, cause))).join("\n"))
            }
        };
        let description = &mut description.clone();
        report(system.create(description))?;
        for (member, name, value) in dimensions {
            system.members[*member].instance.set(name, Value::Number(*value))?;
        }
        for stage in [Self::configure, Self::build, Self::check_fmus, Self::check_fluids, Self::choose_recorded] {
            report(stage(&mut system, description))?;
        }
        system.warnings.extend(advice(&system));
        Ok(system)
    }

    /// Rewrites the settings of FMUs as their instances need them.
    fn create(&mut self, description: &mut Description) -> Mistakes {
        let columns = (description.blocks.len() as f64).sqrt().ceil() + 1.0;
        let mut mistakes = Vec::new();
        for place in 0..description.blocks.len() {
            let entry = &description.blocks[place];
            let (name, origin) = (entry.name.clone(), Origin::Line(entry.line));
            // Every other block is set a little lower, so that lines pass between them.
            let (column, row) = (place as f64 % columns, (place as f64 / columns).floor());
            let position = entry.position.unwrap_or((column, 1.5 * row + 0.6 * (column % 2.0)));
            let names = || CATALOGUE.iter().map(|kind| kind.name).chain([foreign::TYPE]);
            let made = match entry.kind() {
                None => Err((
                    origin.clone(),
                    format!("[{name}] needs a type: one of {}", Vec::from_iter(names()).join(", ")),
                )),
                Some((wanted, _)) if wanted == foreign::TYPE => fmus::open(description, place, &mut self.warnings)
                    .map(|(foreign, instance)| (Some(foreign), instance))
                    .map_err(|(origin, cause)| (origin, format!("{name}: {cause}"))),
                Some((wanted, origin)) => match CATALOGUE.iter().find(|kind| kind.name == wanted) {
                    Some(kind) => Ok((None, Instance::new(kind))),
                    None => Err((
                        origin.clone(),
                        format!("there is no block type {}{}", quoted(&wanted), suggestion(&wanted, names())),
                    )),
                },
            };
            match made {
                Ok((foreign, instance)) => self.members.push(Member {
                    name,
                    instance,
                    position,
                    duty: Duty::Block,
                    stands_for: String::new(),
                    formula: None,
                    unit: None,
                    is_constant: false,
                    origin,
                    foreign,
                    dropped: Vec::new(),
                }),
                Err(mistake) => mistakes.push(mistake),
            }
        }
        mistakes
    }

    fn configure(&mut self, description: &Description) -> Mistakes {
        let (mut refused, mut varying) = (Vec::new(), Vec::new());
        for (member, entry) in description.blocks.iter().enumerate() {
            refused.extend(self.apply_settings(member, entry, &mut varying));
        }
        let formulas = Formulas::new(self, description, varying);
        let hinted = |(setting, cause): (&Setting, String)| {
            let lacks_sign = matches!(&setting.given, Given::Value(Value::Text(text)) if formulas.would_read(text));
            (setting.origin.clone(), cause + if lacks_sign { "; a formula begins with =" } else { "" })
        };
        let mut mistakes: Mistakes = refused.into_iter().map(hinted).collect();
        let readings = formulas.make_all().unwrap_or_else(|own| {
            mistakes.extend(own);
            Vec::new()
        });
        for (Member { instance, .. }, entry) in self.members.iter().zip(&description.blocks) {
            let idle =
                entry.settings.iter().find_map(|setting| instance.idleness(instance.schema.by_name(&setting.name)?));
            self.warnings.extend(idle.map(|warning| format!("{}: {warning}", entry.name)));
        }
        let mut wiring = Wiring::new(self);
        for (line, origin) in &description.connections {
            mistakes.extend(wiring.connect(line, origin).err().map(|cause| (origin.clone(), cause)));
        }
        if mistakes.is_empty() {
            mistakes = wiring.finish();
            formulas::follow_up(self, readings);
        }
        mistakes
    }

    /// Returns those that are refused. Those that follow a column or a formula, or need the density, are added to `varying`.
    fn apply_settings<'a>(
        &mut self,
        member: usize,
        entry: &'a BlockEntry,
        varying: &mut Vec<(usize, &'a Setting)>,
    ) -> Vec<(&'a Setting, String)> {
        let mut mistakes = Vec::new();
        let (dropped, settings): (Vec<_>, Vec<_>) = (entry.settings.iter().filter(|setting| setting.name != "type"))
            .partition(|setting| {
                entry.is_for_another_type(setting) && self.members[member].declared(&setting.name).is_none()
            });
        if !dropped.is_empty() {
            let names: Vec<_> = dropped.iter().map(|setting| setting.name.as_str()).collect();
            self.warnings.push(format!(
                "{}: a {} has no use for {}",
                entry.name,
                self.members[member].instance.kind.name,
                names.join(", ")
            ));
        }
        self.members[member].dropped = dropped.iter().map(|setting| setting.name.clone()).collect();
        for setting in settings {
            let instance = &mut self.members[member].instance;
            let needs_density = |value| {
                setting::settable(instance, &setting.name).is_ok_and(|flow| setting::needs_density(flow, value))
            };
            let outcome = match &setting.given {
                Given::Value(value) if !needs_density(value) => assign(instance, &setting.name, value, &setting.origin)
                    .map(|()| {
                        self.constants
                            .extend(self.find(member, &setting.name).map(|end| (end, setting.origin.clone())));
                    }),
                _ => {
                    varying.push((member, setting));
                    Ok(())
                }
            };
            mistakes.extend(outcome.err().map(|cause| (setting, format!("{}: {cause}", entry.name))));
        }
        mistakes
    }

    fn build(&mut self, description: &Description) -> Mistakes {
        let mut mistakes = Vec::new();
        // A block that takes its dimensions from another is built after it.
        let mut order = Vec::from_iter(0..self.members.len());
        order.sort_by_key(|&member| self.members[member].has(Role::Dimension(0)));
        for index in order {
            if mistakes.is_empty() {
                mistakes
                    .extend(self.take_dimensions(index).err().map(|cause| (self.members[index].origin.clone(), cause)));
            }
            let member = &mut self.members[index];
            member.instance.context.folder.clone_from(&description.folder);
            let built = match &member.foreign {
                Some(foreign) => foreign.attach(&mut member.instance),
                None => member.instance.build().map(drop),
            };
            if let Err(cause) = built {
                mistakes.push((member.origin.clone(), format!("{}: {cause}", member.name)));
            }
            self.warnings.extend(
                member.instance.context.warnings.drain(..).map(|warning| format!("{}: {warning}", member.name)),
            );
        }
        mistakes
    }

    fn check_fluids(&mut self, _: &Description) -> Mistakes {
        let mismatch = |link: &Link| {
            let [from, to] = [link.from, link.to].map(|end| (self.connector_path(end), self.fluid_cp(end)));
            let cause = format!(
                "{} has cp = {} J/(kg.K) and {} has {}; give all ports of a loop the same cp (a direct tank port has the tank's)",
                from.0, from.1, to.0, to.1
            );
            (from.1 != to.1).then(|| (link.origin.clone(), cause))
        };
        // Where a loop closes, its mismatch would only be found again.
        let mut mistakes: Mistakes =
            self.links.iter().filter(|link| self.carries_fluid(link)).filter_map(mismatch).collect();
        mistakes.dedup_by(|a, b| matches!((&a.0, &b.0), (Origin::Line(a), Origin::Line(b)) if a == b));
        mistakes
    }
}

fn assign(instance: &mut Instance, name: &str, value: &Value, origin: &Origin) -> Result<(), String> {
    // A file on the command line is relative to where the user stands, not to the system's file.
    let is_typed_file = matches!(origin, Origin::Flag(_)) && setting::settable(instance, name)?.is_file();
    let absolute = is_typed_file.then(|| std::path::absolute(value.to_string()).ok()).flatten();
    setting::assign(instance, name, absolute.map_or(value.clone(), |path| Value::Text(path.to_string_lossy().into())))
}
