//! The systems that are built into the program.

macro_rules! examples {
    ($($name:literal),*) => { [$(($name, include_str!(concat!("../../../systems/", $name, ".toml")))),*] };
}

/// Names and files.
pub const EXAMPLES: [(&str, &str); 13] = examples![
    "solar-dhw",
    "solar-combi",
    "solar-twin-coil",
    "solar-pipes",
    "heat-pump-dhw",
    "heat-pump-house",
    "pv-surplus",
    "cooling-test",
    "seasonal-store",
    "buried-store",
    "pit-store",
    "solar-heater",
    "pcm-day"
];

pub fn find(name: &str) -> Option<&'static str> {
    EXAMPLES.iter().find(|(known, _)| *known == name).map(|(_, text)| *text)
}
