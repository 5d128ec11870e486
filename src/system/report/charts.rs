//! Charts as inline SVG, with their legends in HTML.

use std::ops::Range;

use anyhow::Result;
use plotters::coord::combinators::WithKeyPoints;
use plotters::coord::types::RangedCoordf64;
use plotters::prelude::*;

use crate::package::xml::escape;
use crate::physics::numerics::extremes;

/// Okabe and Ito's colours, which stay distinct for colour-blind readers.
const PALETTE: [RGBColor; 8] = [
    RGBColor(85, 96, 107),
    RGBColor(213, 94, 0),
    RGBColor(0, 114, 178),
    RGBColor(230, 159, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(86, 180, 233),
    RGBColor(190, 180, 40),
];

pub struct Line {
    pub name: String,
    pub points: Vec<(f64, f64)>,
}

/// The bars that stand side by side over one label.
pub struct Bars {
    pub label: String,
    pub heights: Vec<f64>,
}

/// A horizontal axis with its ticks.
pub struct Axis {
    title: String,
    range: Range<f64>,
    ticks: Vec<(f64, String)>,
}

impl Axis {
    pub fn plain(title: String, values: impl Iterator<Item = f64>) -> Self {
        let range = padded(values);
        let ticks =
            RangedCoordf64::from(range.clone()).key_points(7).into_iter().map(|tick| (tick, short(tick))).collect();
        Self { title, range, ticks }
    }
}

fn short(number: f64) -> String {
    format!("{number:.5e}")
        .parse::<f64>()
        .map_or(String::new(), |rounded| crate::model::Value::Number(rounded + 0.0).to_string())
}

fn padded(values: impl Iterator<Item = f64>) -> Range<f64> {
    let (low, high) = extremes(values);
    let (low, high) = if low <= high { (low, high) } else { (0.0, 1.0) };
    let margin = (0.04 * (high - low)).max(1e-3 * high.abs()).max(1e-6);
    (if low == 0.0 { 0.0 } else { low - margin })..high + margin
}

/// Plotters formats the ticks of `WithKeyPoints` only for some types, so this one is told to.
struct Ticked(WithKeyPoints<RangedCoordf64>);

impl Ranged for Ticked {
    type FormatOption = plotters::coord::ranged1d::DefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, limit: (i32, i32)) -> i32 {
        self.0.map(value, limit)
    }

    fn key_points<Hint: plotters::coord::ranged1d::KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        self.0.key_points(hint)
    }

    fn range(&self) -> Range<f64> {
        self.0.range()
    }
}

type Chart<'a, 'b> = ChartContext<'a, SVGBackend<'b>, Cartesian2d<Ticked, RangedCoordf64>>;

fn chart(
    size: (u32, u32),
    x: &Axis,
    y: Range<f64>,
    unit: &str,
    draw: impl FnOnce(&mut Chart) -> Result<()>,
) -> Result<String> {
    let mut svg = String::new();
    {
        let area = SVGBackend::with_string(&mut svg, size).into_drawing_area();
        let ticks =
            Ticked(RangedCoordf64::from(x.range.clone()).with_key_points(x.ticks.iter().map(|tick| tick.0).collect()));
        let mut chart = ChartBuilder::on(&area)
            .margin(8)
            .margin_right(22)
            .x_label_area_size(if x.title.is_empty() { 24 } else { 42 })
            .y_label_area_size(62)
            .build_cartesian_2d(ticks, y)?;
        let label = |at: &f64| x.ticks.iter().find(|tick| tick.0 == *at).map_or(String::new(), |tick| tick.1.clone());
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(RGBColor(225, 230, 235))
            .axis_style(RGBColor(150, 160, 170))
            .label_style(("sans-serif", 16))
            .x_label_formatter(&label)
            .y_label_formatter(&|value| short(*value))
            .y_labels(6)
            .x_desc(&x.title)
            .y_desc(unit)
            .draw()?;
        draw(&mut chart)?;
        area.present()?;
    }
    // An SVG inside HTML needs no namespace, and without it the file names no address at all.
    Ok(svg.replace(" xmlns=\"http://www.w3.org/2000/svg\"", ""))
}

fn legend(entries: impl Iterator<Item = (String, RGBColor)>) -> String {
    let entry = |(name, RGBColor(red, green, blue)): (String, _)| {
        format!("<span><i style=\"background:rgb({red},{green},{blue})\"></i>{}</span>", escape(&name))
    };
    format!(
        "<p class=\"legend\">{}</p>\n",
        entries.filter(|(name, _)| !name.is_empty()).map(entry).collect::<Vec<_>>().join(" ")
    )
}

fn colours() -> impl Iterator<Item = RGBColor> {
    PALETTE.into_iter().cycle()
}

/// For a few points, drawn small and with dots.
pub fn lines(lines: &[Line], x: &Axis, unit: &str) -> Result<String> {
    let y = padded(lines.iter().flat_map(|line| &line.points).map(|point| point.1));
    let svg = chart((420, 270), x, y, unit, |chart| {
        for (line, colour) in lines.iter().zip(colours()) {
            chart.draw_series(
                LineSeries::new(line.points.iter().copied(), colour.filled().stroke_width(2)).point_size(3),
            )?;
        }
        Ok(())
    })?;
    Ok(svg + &legend(lines.iter().map(|line| line.name.clone()).zip(colours())))
}

/// For many points, drawn wide. All that lies beyond `shaded_from` is shaded.
pub fn traces(lines: &[Line], x: &Axis, unit: &str, shaded_from: Option<f64>) -> Result<String> {
    const STRETCHES: usize = 1000;
    let y = padded(lines.iter().flat_map(|line| &line.points).map(|point| point.1));
    let svg = chart((960, 300), x, y.clone(), unit, |chart| {
        let shade = |from| Rectangle::new([(from, y.start), (x.range.end, y.end)], BLACK.mix(0.07).filled());
        chart.draw_series(shaded_from.map(shade))?;
        for (line, colour) in lines.iter().zip(colours()) {
            // A stretch narrower than a pixel keeps its lowest and its highest point.
            let kept = line.points.chunks(line.points.len().div_ceil(STRETCHES)).flat_map(|stretch| {
                let (low, high) = extremes(stretch.iter().map(|point| point.1));
                [(stretch[0].0, low), (stretch[0].0, high)].into_iter().take(stretch.len())
            });
            let dot = if line.points.len() < 100 { 3 } else { 0 };
            chart.draw_series(LineSeries::new(kept, colour.filled().stroke_width(2)).point_size(dot))?;
        }
        Ok(())
    })?;
    Ok(svg + &legend(lines.iter().map(|line| line.name.clone()).zip(colours())))
}

/// Drawn for a wide screen and for a narrow one, where the same picture's text would be too small.
pub fn bars(groups: &[Bars], names: impl Iterator<Item = String>, unit: &str) -> Result<String> {
    let y = padded(groups.iter().flat_map(|group| &group.heights).copied().chain([0.0]));
    let mut html = String::new();
    for (class, width, labels) in [("on-wide", 960, 24), ("on-narrow", 400, 6)] {
        let labelled = groups.iter().enumerate().step_by(groups.len().div_ceil(labels));
        let ticks = labelled.map(|(index, group)| (index as f64 + 0.5, group.label.clone())).collect();
        let x = Axis { title: String::new(), range: 0.0..groups.len() as f64, ticks };
        let svg = chart((width, 240), &x, y.clone(), unit, |chart| {
            for (index, Bars { heights, .. }) in groups.iter().enumerate() {
                let edge = |place: usize| index as f64 + 0.1 + 0.8 * place as f64 / heights.len() as f64;
                chart.draw_series(heights.iter().zip(colours()).enumerate().map(|(place, (height, colour))| {
                    Rectangle::new([(edge(place), 0.0), (edge(place + 1), *height)], colour.filled())
                }))?;
            }
            Ok(())
        })?;
        html += &format!("<div class=\"{class}\">{svg}</div>\n");
    }
    Ok(html + &legend(names.zip(colours())))
}
