//! Reading a log so that its times are those of the files that the system follows.

use std::path::Path;

use anyhow::{Error, Result};

use crate::blocks::format_of;
use crate::input::format::Format;
use crate::input::time_table::{self, Column, Request};
use crate::input::{self, Fault};
use crate::physics::HOUR;
use crate::system::network::System;

/// What the flags leave open comes from a block or a column that reads the same file.
pub fn log_format(file: &Path, flags: [Option<&str>; 2], system: &System) -> Result<Format> {
    let files = || system.members.iter().filter_map(|member| Some((member.instance.file()?.1, &member.instance)));
    let log = file.canonicalize().ok();
    let shared =
        Vec::from_iter(files().filter(|(own, _)| own.canonicalize().ok() == log).map(|(_, reader)| format_of(reader)));
    let [words, zone] = [0, 1].map(|key| {
        let inherited = shared.iter().map(|keys| keys[key].as_str()).find(|text| !text.is_empty());
        flags[key].or(inherited).unwrap_or_default()
    });
    let format = Format::parse(words, zone).map_err(|cause| Error::msg(in_flags(&cause)))?;
    let keeps = |[words, _]: &[String; 2]| Format::parse(words, "").is_ok_and(|own| own.keeps_leap_day);
    let is_agreed = format.keeps_leap_day && shared.iter().all(keeps);
    // With no other calendar to keep in step with, no time need be lost.
    Ok(Format { keeps_leap_day: is_agreed || files().next().is_none(), ..format })
}

/// The readers' advice names the keys of a system file.
fn in_flags(message: &str) -> String {
    message.replace("format = ", "--format ").replace("timeZone = ", "--time-zone ")
}

/// Also warns where the log's times and the run's part ways.
pub fn read_column(file: &Path, request: &Request, system: &System, warnings: &mut Vec<String>) -> Result<Column> {
    let read =
        |request: &Request| input::read_with_remarks(file, |text, remarks| time_table::column(text, request, remarks));
    let (column, remarks) = read(request).map_err(|cause| Error::msg(in_flags(&cause)))?;
    let mut own = Vec::from_iter(remarks.warnings.iter().map(|warning| in_flags(&warning.in_file(file))));

    let end = |column: &Column| column.samples[column.samples.len() - 1].time;
    let format = &Format { keeps_leap_day: true, ..request.format.clone() };
    let is_shortened = |(whole, _): (Column, _)| end(&whole) > end(&column) && column.samples.len() > 1;
    if !request.format.keeps_leap_day && read(&Request { format, ..*request }).is_ok_and(is_shortened) {
        let cause = "the log passes a 29 February, which the run lacks, so a fit across it misses a day and finds wrong values; \
            set format = \"leap day\" beside the system's files and --format \"leap day\", or fit one side of it with --start or --stop";
        own.push(Fault::whole(cause).in_file(file));
    }
    let site = system.members.iter().find_map(|member| member.instance.block().site());
    let zones =
        column.zone.zip(site).map(|(zone, site)| (zone / HOUR, site.time_zone)).filter(|(log, local)| log != local);
    own.extend(zones.map(|(log, local)| {
        format!("the times of the log are in UTC{log:+} and the weather's in UTC{local:+}; set --time-zone {local}")
    }));
    own.retain(|warning| !warnings.contains(warning));
    warnings.append(&mut own);
    Ok(column)
}
