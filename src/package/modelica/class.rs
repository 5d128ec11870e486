//! A block's class, and the partial models that blocks share so that `redeclare` swaps them.

use anyhow::{Error, Result};

use super::drawing::{self, Edges};
use super::part::Part;
use super::syntax::string;
use super::zones::is_zoned;
use super::{calls, connectors, settings};
use crate::model::{BlockKind, Carries, Instance};
use crate::package::documentation::page_html;

pub struct Class {
    pub name: &'static str,
    kind: &'static BlockKind,
    /// What a user sees of it, which it may share.
    outside: Vec<Part>,
    inside: Vec<Part>,
    icon: String,
}

impl Class {
    pub fn new(kind: &'static BlockKind) -> Result<Self> {
        let mut instance = Instance::new(kind);
        // What is not connected costs nothing, so the class has every option that a standard connector can carry. A wall's
        // outer side is its ambient port already.
        let schema = &instance.schema;
        let fits = schema.absent.iter().filter(|each| {
            each.connector().is_none_or(|at| schema.connectors[at].carries != Carries::Heat || is_zoned(schema, at))
        });
        fits.map(|variable| variable.name.clone()).collect::<Vec<_>>().iter().for_each(|name| instance.include(name));
        instance.build().map_err(Error::msg)?;

        let mut outside = connectors::parts(&instance.schema);
        for part in settings::parts(&instance.schema) {
            // A port's own nominal flow is that of its pressure drop too.
            if outside.iter().all(|known| known.name != part.name) {
                outside.push(part);
            }
        }
        // The block's own parameters open its dialog.
        outside.sort_by_key(|part| {
            !part.name.starts_with("Medium") && !part.annotations.iter().any(|each| each.contains("\"General\""))
        });
        Ok(Self { name: kind.name, kind, outside, inside: calls::parts(&instance), icon: drawing::icon(kind.icon)? })
    }

    /// The parts that all blocks of its interface have, as the first of those declares them.
    fn shared<'a>(&self, all: &'a [Self]) -> Vec<&'a Part> {
        let interface = self.kind.modelica.interface;
        let family =
            || all.iter().filter(move |other| interface.is_some() && other.kind.modelica.interface == interface);
        let is_shared = |part: &&Part| family().all(|other| other.outside.iter().any(|theirs| theirs.is_same(part)));
        family().take(1).flat_map(|first| &first.outside).filter(is_shared).collect()
    }

    pub fn text(&self, all: &[Self]) -> String {
        let (shared, mut edges) = (self.shared(all), Edges::default());
        shared.iter().for_each(|part| drop(edges.placement(part.place)));
        let inherited = |part: &Part| shared.iter().find(|theirs| theirs.is_same(part));
        let changed = |part: &Part| {
            let value =
                part.value.as_ref().filter(|_| inherited(part).is_some_and(|theirs| theirs.value != part.value))?;
            Some(format!("{} = {value}", part.name))
        };
        let modifiers = Vec::from_iter(self.outside.iter().filter_map(changed)).join(", ");
        let modifiers = if modifiers.is_empty() { modifiers } else { format!("({modifiers})") };
        let extends =
            self.kind.modelica.interface.map(|interface| format!("  extends Interfaces.{interface}{modifiers};\n"));
        let own: Vec<_> = self.outside.iter().filter(|part| inherited(part).is_none()).chain(&self.inside).collect();
        format!(
            "within HeatBlocks;\nmodel {name} {}\n{}{}  annotation({},\n  Documentation(info = {}));\nend {name};\n",
            string(self.kind.summary),
            extends.unwrap_or_default(),
            body(&own, edges),
            self.icon,
            string(&format!("<html>\n{}{NAMES}</html>", page_html(self.kind))),
            name = self.name,
        )
    }
}

const NAMES: &str = "<p>This page has the names of the FMU. The \
    <a href=\"modelica://HeatBlocks.UsersGuide\">user's guide</a> says what they become here.</p>\n";

fn body(parts: &[&Part], mut edges: Edges) -> String {
    let mut declare = |part: &&Part| {
        let annotations =
            Vec::from_iter(part.annotations.iter().cloned().chain(edges.placement(part.place))).join(", ");
        let value = part.value.as_ref().map(|value| format!(" = {value}"));
        let description = (!part.description.is_empty()).then(|| format!(" {}", string(&part.description)));
        let annotation = (!annotations.is_empty()).then(|| format!("\n    annotation({annotations})"));
        format!(
            "  {}{};\n",
            part.declaration,
            [value, description, annotation].into_iter().flatten().collect::<String>()
        )
    };
    let [public, protected]: [String; 2] =
        [false, true].map(|hidden| parts.iter().filter(|part| part.is_protected == hidden).map(&mut declare).collect());
    let equations = |of: fn(&Part) -> &Vec<String>| {
        parts.iter().flat_map(|part| of(part)).map(|each| format!("  {each};\n")).collect()
    };
    let sections: [(_, String); 3] = [
        ("protected", protected),
        ("initial equation", equations(|part| &part.initial_equations)),
        ("equation", equations(|part| &part.equations)),
    ];
    let sections = sections.into_iter().filter(|(_, text)| !text.is_empty());
    sections.fold(public, |body, (title, text)| format!("{body}{title}\n{text}"))
}

pub fn interfaces(all: &[Class]) -> String {
    let mut text =
        "within HeatBlocks;\npackage Interfaces \"What blocks share, so that they can be swapped\"\n".to_owned();
    text += "  extends Modelica.Icons.InterfacesPackage;\n";
    for class in all {
        let Some(name) = class.kind.modelica.interface else { continue };
        let family: Vec<_> =
            all.iter().filter(|other| other.kind.modelica.interface == Some(name)).map(|other| other.name).collect();
        if family[0] == class.name {
            let (description, body) = (family.join(" and "), body(&class.shared(all), Edges::default()));
            text += &format!("\npartial model {name} \"What {description} share\"\n{body}end {name};\n");
        }
    }
    text + "end Interfaces;\n"
}
