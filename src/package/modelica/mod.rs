//! The Modelica package `HeatBlocks`.
//!
//! Modelica holds each block's states, and the library's pure functions give their rates. `library/` has the files that are
//! written by hand. A block's class follows from its declarations: `settings` and `connectors` turn those into `part`s,
//! `views` and `calls` tie the parts to the library, and `class` puts them together.

mod calls;
mod class;
mod connectors;
mod drawing;
mod part;
mod settings;
mod syntax;
mod views;
mod zones;

use anyhow::Result;

use super::binaries::{Binaries, LICENCES};
use crate::blocks::CATALOGUE;
use class::Class;

pub const PACKAGE: &str = "HeatBlocks";

macro_rules! written {
    ($($path:literal),* $(,)?) => { [$(($path, include_str!(concat!("library/", $path)))),*] };
}

/// Each file's path within the package's folder, and its contents.
pub fn files(binaries: &Binaries) -> Result<Vec<(String, Vec<u8>)>> {
    let blocks = CATALOGUE.iter().filter(|kind| kind.model_exchange);
    let classes = blocks.map(Class::new).collect::<Result<Vec<_>>>()?;
    let names = classes.iter().map(|class| class.name);
    let order = ["UsersGuide", "Examples"].into_iter().chain(names).chain(["Interfaces", "Internal"]);
    let mut texts = vec![
        ("package.order".to_owned(), order.map(|name| format!("{name}\n")).collect()),
        ("package.mo".to_owned(), include_str!("library/package.mo").replace("VERSION", env!("CARGO_PKG_VERSION"))),
        ("Interfaces.mo".to_owned(), class::interfaces(&classes)),
        ("Resources/Licenses/license.txt".to_owned(), LICENCES.to_owned()),
        (
            "Resources/Include/heatblocks.h".to_owned(),
            include_str!("../../../modelDescription/heatblocks.h").to_owned(),
        ),
    ];
    let written = written!["UsersGuide.mo", "Examples.mo", "Internal.mo", "Resources/Include/heatblocks_modelica.c"];
    texts.extend(written.map(|(path, text)| (path.to_owned(), text.to_owned())));
    texts.extend(classes.iter().map(|class| (format!("{}.mo", class.name), class.text(&classes))));

    let libraries = binaries.by_folder().map(|(folder, platform, library)| {
        let prefix = if platform.extension == "dll" { "" } else { "lib" };
        (format!("Resources/Library/{folder}/{prefix}heatblocks.{}", platform.extension), library.to_vec())
    });
    Ok(texts.into_iter().map(|(path, text)| (path, text.into_bytes())).chain(libraries).collect())
}
