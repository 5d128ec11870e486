//! A block's manual page and its tables of variables.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::units::readable;
use crate::model::{BlockKind, Carries, Causality, Connector, Instance, Kind, Role, Value, Variable};

/// Rows, of which the first is the header.
pub type Table = Vec<Vec<String>>;

/// What `export` needs to give a block something that it lacks.
fn with_option(description: &str, variable: &Variable, instance: &Instance) -> String {
    match variable.option.as_ref().filter(|option| !instance.schema.options.contains(option)) {
        Some(option) => format!("{description} (optional: --with {option})"),
        None => description.to_owned(),
    }
}

fn connector_table(instance: &Instance) -> Table {
    let row = |(index, connector): (usize, &Connector)| {
        let members: Vec<_> = instance.schema.declared().filter(|each| each.connector() == Some(index)).collect();
        let gives = |role| members.iter().any(|member| member.is(role) && member.causality == Causality::Output);
        let kind = match connector.carries {
            Carries::Fluid if gives(Role::MassFlow) => "fluid, sets its flow",
            Carries::Fluid => "fluid, takes a flow",
            Carries::Heat if gives(Role::HeatFlow) => "heat, gives the flow",
            Carries::Heat => "heat, gives the temperature",
            Carries::Sun if members[0].causality == Causality::Output => "sun, gives it",
            Carries::Sun => "sun, takes it",
        };
        vec![connector.name.clone(), kind.to_owned(), with_option(&connector.description, members[0], instance)]
    };
    let header = ["Name", "Carries", "Description"].map(str::to_owned).into();
    [header].into_iter().chain(instance.schema.connectors.iter().enumerate().map(row)).collect()
}

/// The connectors and variables of an instance, optional ones too, as tables with titles.
pub fn variable_tables(instance: &Instance) -> Vec<(&'static str, Table)> {
    let row = |variable: &Variable| {
        let settable = variable.causality != Causality::Output;
        let range = format!("{} to {}", Value::Number(variable.min), Value::Number(variable.max));
        vec![
            variable.name.clone(),
            variable.reference.to_string(),
            (if variable.unit.is_empty() { variable.kind.type_name() } else { variable.unit }).to_owned(),
            if settable { readable(variable, &instance.values.value(variable)) } else { String::new() },
            if settable && variable.kind != Kind::Text { range } else { String::new() },
            with_option(&variable.description, variable, instance),
        ]
    };
    let table = |causality| {
        let header = ["Name", "Ref.", "Unit", "Start", "Range", "Description"].map(str::to_owned).into();
        let variables = instance.schema.declared().filter(|variable| variable.causality == causality);
        [header].into_iter().chain(variables.map(row)).collect()
    };
    let tables = [
        ("Connectors", connector_table(instance)),
        ("Parameters", table(Causality::Parameter)),
        ("Inputs", table(Causality::Input)),
        ("Outputs", table(Causality::Output)),
    ];
    tables.into_iter().filter(|(_, rows)| rows.len() > 1).collect()
}

pub fn page_html(kind: &BlockKind) -> String {
    let mut html = String::new();
    // The page's links lead to other pages of the manual, which do not come along.
    let events = Parser::new_ext(kind.page, Options::ENABLE_TABLES);
    pulldown_cmark::html::push_html(
        &mut html,
        events.filter(|event| {
            !matches!(
                event,
                Event::Start(Tag::Link { .. } | Tag::Image { .. }) | Event::End(TagEnd::Link | TagEnd::Image)
            )
        }),
    );
    html
}

pub fn index_html(instance: &Instance) -> String {
    let mut body = page_html(instance.kind);
    for (title, rows) in variable_tables(instance) {
        body += &format!("<h2>{title}</h2>\n{}", super::xml::html_table(&rows));
    }
    let style = "body{font:15px/1.5 sans-serif;max-width:64em;margin:2em auto;padding:0 1em}img{float:right;width:96px}\
        table{border-collapse:collapse}td,th{border-bottom:1px solid #ddd;padding:.2em .6em;text-align:left}pre{background:#f4f4f4;padding:1em;overflow:auto}";
    let name = instance.kind.name;
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head><meta charset=\"utf-8\"><title>{name}</title><style>{style}</style></head>\n\
         <body>\n<img src=\"../model.png\" alt=\"\">\n{body}</body>\n</html>\n"
    )
}
