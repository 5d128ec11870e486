//! The blocks of `type = "Fmu"`: what the file says of each, and which of its variables the system names.

use std::sync::Arc;

use super::recording::selects;
use super::system::{Link, Mistakes, System};
use crate::foreign::{Archive, FILE, Foreign, Layout, StatedMember, Wishes};
use crate::input::{quantity, quoted};
use crate::model::{Context, Instance, Kind, Value};
use crate::system::read::{BlockEntry, Description, Given, KEYS, Origin, Setting};

const PORTS: &str = "ports.";
const UNITS: &str = "units.";
const ROLE: &str = "role";
const ROLLBACK: &str = "rollback";

type Mistake = (Origin, String);

/// Whether a setting says how to use the FMU, and so sets none of its variables.
fn is_option(name: &str) -> bool {
    [ROLE, ROLLBACK].contains(&name) || [PORTS, UNITS].iter().any(|table| name.starts_with(table))
}

struct Options {
    ports: Vec<StatedMember>,
    /// Settings that the ports hold.
    settings: Vec<Setting>,
    units: Vec<(String, String)>,
    is_load: bool,
    may_roll_back: bool,
}

impl Options {
    fn read(entry: &BlockEntry, archive: &Archive) -> Result<Self, Mistake> {
        let (ports, settings, units) = Default::default();
        let mut options = Self { ports, settings, units, is_load: false, may_roll_back: true };
        for setting in entry.settings.iter().filter(|setting| is_option(&setting.name)) {
            let name = setting.name.as_str();
            let text = if let Given::Value(value) = &setting.given { value.to_string() } else { String::new() };
            match (name, text.as_str()) {
                (ROLE, "load") => options.is_load = true,
                (ROLLBACK, "true" | "false") => options.may_roll_back = text == "true",
                _ if let Some(variable) = name.strip_prefix(UNITS) => options.units.push((variable.to_owned(), text)),
                _ if let Some((port, member)) = name.strip_prefix(PORTS).and_then(|rest| rest.rsplit_once('.')) => {
                    let member = StatedMember { port: port.to_owned(), member: member.to_owned(), variable: text };
                    match member.sets(archive) {
                        Some(name) => options.settings.push(Setting { name, ..setting.clone() }),
                        None => options.ports.push(member),
                    }
                }
                _ => {
                    let forms = "role = \"load\", rollback = false, or ports.NAME = { MEMBER = \"variable\", … }";
                    return Err((setting.origin.clone(), format!("{name} = {} is none of {forms}", quoted(&text))));
                }
            }
        }
        Ok(options)
    }
}

fn open_archive(entry: &BlockEntry, description: &Description) -> Result<Archive, Mistake> {
    let file = entry.settings.iter().find(|setting| setting.name == FILE);
    let Some(Setting { given: Given::Value(Value::Text(file)), origin, .. }) = file else {
        return Err((Origin::Line(entry.line), format!("an Fmu needs a file, as in {FILE} = \"House.fmu\"")));
    };
    let folder = description.folder.clone().filter(|_| matches!(origin, Origin::Line(_)));
    let archive = Archive::open(&Context { folder, ..Context::default() }.locate(file));
    archive.and_then(|archive| archive.library().map(drop).and(Ok(archive))).map_err(|cause| (origin.clone(), cause))
}

/// What follows the block's name wherever a connection or a formula holds it. Variables may have any signs in their names,
/// so only they can say where a mention ends.
fn mentions<'a>(description: &'a Description, block: &str) -> Vec<&'a str> {
    let settings = description.blocks.iter().flat_map(|entry| &entry.settings);
    let formulas =
        settings.chain(&description.values).chain(&description.figures).filter_map(|setting| match &setting.given {
            Given::Formula(text) => Some(text),
            _ => None,
        });
    let prefix = format!("{block}.");
    let texts = description.connections.iter().map(|(line, _)| line).chain(formulas);
    texts.flat_map(|text| text.match_indices(&prefix).map(|(at, _)| &text[at + prefix.len()..])).collect()
}

/// Reads the FMU of a block, and rewrites the block's settings as those of its instance.
pub fn open(
    description: &mut Description,
    block: usize,
    warnings: &mut Vec<String>,
) -> Result<(Arc<Foreign>, Instance), Mistake> {
    let entry = &description.blocks[block];
    let archive = open_archive(entry, description)?;
    let options = Options::read(entry, &archive)?;
    let mut settings: Vec<_> =
        entry.settings.iter().filter(|each| !is_option(&each.name)).chain(&options.settings).cloned().collect();
    let (mentions, prefix) = (mentions(description, &entry.name), format!("{}.", entry.name));
    let is_mentioned = |name: &str| {
        let goes_on = |letter: char| letter.is_alphanumeric() || "_.[]".contains(letter);
        mentions.iter().any(|mention| mention.strip_prefix(name).is_some_and(|rest| !rest.starts_with(goes_on)))
    };
    let follows = |name: &str| settings.iter().any(|each| each.name == name && !matches!(each.given, Given::Value(_)));
    let columns = description.columns.iter().flatten().map(|(pattern, _)| pattern);
    let patterns: Vec<_> = columns.chain(&description.watched).filter_map(|each| each.strip_prefix(&prefix)).collect();
    let wishes = Wishes {
        is_wired: &|name| is_mentioned(name) || follows(name),
        is_set: &|name| {
            settings.iter().any(|each| each.name == name || name.strip_suffix(".start") == Some(&each.name))
        },
        is_watched: &|name| is_mentioned(name) || patterns.iter().any(|pattern| selects(pattern, name)),
        is_reserved: &|name| is_option(name) || KEYS.contains(&name) || ["type", "position", FILE].contains(&name),
        units: &options.units,
        is_load: options.is_load,
    };
    let layout = Layout::new(&archive, &options.ports, &wishes).map_err(|cause| (Origin::Line(entry.line), cause))?;
    let mut own = layout.warnings.clone();
    for setting in &mut settings {
        setting.name = layout.meant(&setting.name);
        let Given::Value(value) = &mut setting.given else { continue };
        // A temperature that was meant in Celsius is refused.
        if let Some((scalar, access)) = layout.scalar(&archive.model, &setting.name)
            && access.conversion.factor != 1.0
            && quantity::split(value.to_string().trim()).1.is_empty()
            && !setting.origin.is_varied()
        {
            let (name, unit) = (&setting.name, access.conversion.unit);
            own.push(format!(
                "{name} = {value} is taken to be in {unit}, though the FMU has it in {}; give it a unit",
                scalar.unit
            ));
        }
        *value = layout.translate(&archive.model, &setting.name, value).map_or(value.clone(), Value::Number);
    }
    warnings.extend(own.iter().map(|warning| format!("{}: {warning}", entry.name)));
    description.blocks[block].settings = settings;
    Ok(Foreign::new(archive, layout, options.may_roll_back))
}

impl System {
    /// Holds the system to what its FMUs say that they can do.
    pub(super) fn check_fmus(&mut self, _: &Description) -> Mistakes {
        let (mut mistakes, mut single) = (Vec::new(), Vec::<(&str, &str)>::new());
        let steps = (self.stop - self.start) / self.step;
        for member in &self.members {
            let Some(model) = member.foreign.as_ref().map(|foreign| &foreign.archive.model) else { continue };
            let mut refuse =
                |cause: String| mistakes.push((member.origin.clone(), format!("{}: {cause}", member.name)));
            if !model.can_vary_step && (steps - steps.round()).abs() > 1e-6 {
                refuse(format!(
                    "the FMU cannot vary its step, so the run must last a whole number of steps of {} s",
                    self.step
                ));
            }
            if let Some((other, _)) = single.iter().find(|(_, guid)| *guid == model.guid) {
                refuse(format!(
                    "the FMU can be instantiated only once in a process, and {other} is the same; export it again to allow more"
                ));
            }
            single.extend(model.is_once_per_process.then_some((member.name.as_str(), model.guid.as_str())));
        }
        let unitless = |link: &Link| {
            let pairs = [[link.from, link.to], [link.to, link.from]].into_iter();
            let [own, _] = pairs.into_iter().find(|&[own, other]| {
                let is_bare = self.members[own.member].is_foreign() && self.variable(own).unit.is_empty();
                is_bare && self.variable(other).kind == Kind::Temperature
            })?;
            let (block, name) = (&self.members[own.member].name, &self.variable(own).name);
            Some(format!("{block}: {name} has no unit, and is taken to be in K; set its unit in units"))
        };
        let warnings: std::collections::BTreeSet<_> = self.links.iter().filter_map(unitless).collect();
        self.warnings.extend(warnings);
        mistakes
    }

    /// Adds what the FMUs have logged to the warnings.
    pub fn hear_fmus(&mut self) {
        for member in &self.members {
            let news = member.foreign.iter().flat_map(|foreign| foreign.news());
            self.warnings.extend(news.map(|message| format!("{} {message}", member.name)));
        }
    }
}
