//! An FMU's manual page and picture.

use anyhow::{Context, Result};
use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};
use svgtypes::{SimplePathSegment, SimplifyingPathParser};
use tiny_skia::{FillRule, Paint, PathBuilder, Pixmap, Transform};

use super::units::readable;
use crate::model::{BlockKind, Causality, Instance, Kind, Value, Variable};

/// The variables of an instance as tables: a title, and rows of which the first is the header.
pub fn variable_tables(instance: &Instance) -> Vec<(&'static str, Vec<[String; 6]>)> {
    let row = |variable: &Variable| {
        let settable = variable.causality != Causality::Output;
        let range = format!("{} to {}", Value::Number(variable.min), Value::Number(variable.max));
        [
            variable.name.clone(),
            variable.reference.to_string(),
            (if variable.unit.is_empty() { variable.kind.type_name() } else { variable.unit }).to_owned(),
            if settable { readable(variable, &instance.values.value(variable)) } else { String::new() },
            if settable && variable.kind != Kind::Text { range } else { String::new() },
            variable.description.clone(),
        ]
    };
    let header = ["Name", "Ref.", "Unit", "Start", "Range", "Description"].map(str::to_owned);
    let table = |causality| {
        [header.clone()].into_iter().chain(instance.schema.with_causality(causality).map(row)).collect::<Vec<_>>()
    };
    let tables = [("Parameters", Causality::Parameter), ("Inputs", Causality::Input), ("Outputs", Causality::Output)];
    tables.into_iter().map(|(title, causality)| (title, table(causality))).filter(|(_, rows)| rows.len() > 1).collect()
}

pub fn index_html(instance: &Instance) -> String {
    let mut body = String::new();
    // The page's links lead to other pages of the manual, which the FMU does not hold.
    let events = Parser::new_ext(instance.kind.page, Options::ENABLE_TABLES);
    pulldown_cmark::html::push_html(
        &mut body,
        events.filter(|event| !matches!(event, Event::Start(Tag::Link { .. }) | Event::End(TagEnd::Link))),
    );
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

pub fn model_png(kind: &BlockKind) -> Result<Vec<u8>> {
    let mut picture = Pixmap::new(200, 200).context("the picture has a size")?;
    for (outline, colour) in kind.icon {
        let mut path = PathBuilder::new();
        for segment in SimplifyingPathParser::from(*outline) {
            match segment? {
                SimplePathSegment::MoveTo { x, y } => path.move_to(x as f32, y as f32),
                SimplePathSegment::LineTo { x, y } => path.line_to(x as f32, y as f32),
                SimplePathSegment::Quadratic { x1, y1, x, y } => path.quad_to(x1 as f32, y1 as f32, x as f32, y as f32),
                SimplePathSegment::CurveTo { x1, y1, x2, y2, x, y } => {
                    path.cubic_to(x1 as f32, y1 as f32, x2 as f32, y2 as f32, x as f32, y as f32)
                }
                SimplePathSegment::ClosePath => path.close(),
            }
        }
        let (mut paint, [_, red, green, blue]) = (Paint::default(), colour.to_be_bytes());
        paint.set_color_rgba8(red, green, blue, 255);
        picture.fill_path(
            &path.finish().context("an icon's path is empty")?,
            &paint,
            FillRule::Winding,
            Transform::from_scale(2.0, 2.0),
            None,
        );
    }
    Ok(picture.encode_png()?)
}
