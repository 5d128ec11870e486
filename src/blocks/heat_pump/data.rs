//! A heat pump's two directions, from its parameters and its file.

use super::variables::Variables;
use crate::input::{self, performance};
use crate::model::{Context, Parameter, Parameters};
use crate::physics::COLDEST;
use crate::physics::heat_pump::{
    MAX_EFFICIENCY, Machine, Map, Points, Rating, Reserve, Reversed, Table, ideal_cop, ideal_eer,
};

/// Outdoor air may leave this much beyond the limits of its inlet, K.
const AIR_CHANGE: f64 = 15.0;
/// More points than any certificate has would make each look-up slow.
const MAX_CERTIFIED: usize = 100;

fn check_carnot(name: &str, value: f64, ideal: f64, cold: f64, hot: f64) -> Result<(), String> {
    match MAX_EFFICIENCY * ideal {
        limit if value <= limit => Ok(()),
        limit => Err(format!(
            "{name} = {value} is too near the Carnot limit from {cold} K to {hot} K; at most {limit:.2} is allowed"
        )),
    }
}

fn rating(p: &Parameters, name: &str, [source, sink, capacity, cop]: [Parameter; 4]) -> Result<Rating, String> {
    let (source, sink) = (p[source], p[sink]);
    check_carnot(name, p[cop], ideal_cop(source, sink), source, sink)?;
    Ok(Rating { source, sink, capacity: p[capacity], cop: p[cop], speed: 0.0 })
}

fn points(v: &Variables, p: &Parameters) -> Result<Vec<Rating>, String> {
    let numbered = v.point[..p.whole(v.nPoints)].iter().zip(1..);
    let each = numbered.map(|(point, number)| {
        rating(p, &format!("point[{number}].COP"), [point.T_source, point.T_sink, point.Q, point.COP])
    });
    each.collect()
}

fn rows(file: &str, may_repeat: bool, context: &mut Context) -> Result<Vec<Rating>, String> {
    let path = context.locate(file);
    let table = input::read(&path, |text| performance::parse(text, may_repeat))?;
    context.notes.push(format!("{}: {}", path.display(), table.summary()));
    context.warnings.extend(table.warnings.iter().map(|warning| format!("{}: {warning}", path.display())));
    Ok(table.ratings)
}

pub fn is_air(v: &Variables, p: &Parameters) -> bool {
    p.whole(v.source.kind) == 2
}

fn map(v: &Variables, p: &Parameters, context: &mut Context) -> Result<Map, String> {
    let (file, kind) = (p.text(v.file), p.whole(v.pointKind));
    let ratings = if file.is_empty() { points(v, p)? } else { rows(file, kind == 3, context)? };
    if !file.is_empty() && p.whole(v.nPoints) > 0 {
        context.warnings.push("the file takes the place of the points, so nPoints has no effect".to_owned());
    }
    let repeated = || (0..ratings.len()).find(|&at| ratings[..at].iter().any(|earlier| earlier.meets(&ratings[at])));
    match kind {
        _ if ratings.is_empty() => {
            let rated = rating(p, "COP_nominal", [v.T_source_nominal, v.T_sink_nominal, v.Q_nominal, v.COP_nominal])?;
            Ok(Map::Points(Points::new(&[rated], if is_air(v, p) { p[v.defrostLoss] } else { 0.0 }), None))
        }
        1 if file.is_empty() => Ok(Map::Points(Points::new(&ratings, 0.0), None)),
        3 if ratings.len() > MAX_CERTIFIED => {
            Err(format!("pointKind = 3 takes at most {MAX_CERTIFIED} rows; a maker's table has pointKind = 2"))
        }
        // An on/off unit is at full load in every test.
        3 => Ok(Map::Points(Points::new(&ratings, 0.0), (p[v.u_min] < 1.0).then(|| Reserve::new(&ratings)))),
        _ => match file.is_empty().then(repeated).flatten() {
            Some(at) => {
                Err(format!("point[{}] repeats the temperatures of another, and only one is the full load", at + 1))
            }
            None => Ok(Map::Table(Table::new(&ratings, is_air(v, p))?)),
        },
    }
}

fn range(p: &Parameters, names: [&str; 2], min: Parameter, max: Parameter) -> Result<(f64, f64), String> {
    match (p[min], p[max]) {
        (min, max) if min < max => Ok((min, max)),
        (min, max) => Err(format!("{} = {min} K must be below {} = {max} K", names[0], names[1])),
    }
}

fn machine(v: &Variables, p: &Parameters, map: Map) -> Result<Machine, String> {
    Ok(Machine {
        map,
        sign: 1.0,
        part_load_loss: p[v.partLoadLoss],
        least_share: p[v.u_min],
        auxiliary: p[v.P_aux],
        source_range: range(p, ["T_source_min", "T_source_max"], v.T_source_min, v.T_source_max)?,
        sink_range: range(p, ["T_sink_min", "T_sink_max"], v.T_sink_min, v.T_sink_max)?,
        source_outlet_limit: if is_air(v, p) { (p[v.T_source_min] - AIR_CHANGE).max(COLDEST) } else { p[v.T_freeze] },
    })
}

pub fn heating(v: &Variables, p: &Parameters, context: &mut Context) -> Result<Machine, String> {
    machine(v, p, map(v, p, context)?)
}

pub fn reversed(v: &Variables, p: &Parameters) -> Result<Machine, String> {
    let rated = &v.reversed;
    let (source, sink, eer) = (p[rated.T_source_nominal], p[rated.T_sink_nominal], p[rated.EER_nominal]);
    if p.has(v.cooling.cooling) {
        check_carnot("reversed.EER_nominal", eer, ideal_eer(sink, source), sink, source)?;
        range(p, ["reversed.T_sink_min", "T_sink_max"], rated.T_sink_min, v.T_sink_max)?;
    }
    let map = Map::Reversed(Reversed {
        source,
        sink,
        capacity: p[rated.Q_nominal],
        efficiency: eer / ideal_eer(sink, source),
    });
    Ok(Machine {
        sign: -1.0,
        sink_range: (p[rated.T_sink_min], p[v.T_sink_max]),
        source_outlet_limit: p[v.T_sink_max].max(p[v.T_source_max] + AIR_CHANGE),
        ..machine(v, p, map)?
    })
}
