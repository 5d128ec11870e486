//! The readers' entry points for `scripts/fuzz`. Whatever a reader accepts is also used, and must give numbers.

use crate::blocks::{CATALOGUE, Variant};
use crate::input::draws::{self, Draws};
use crate::input::format::Format;
use crate::input::performance::{self, Performance};
use crate::input::{interpret, quantity, text, time_table, weather};
use crate::physics::heat_pump::Table;
use crate::system::{Description, System, run};

pub fn read(reader: &str, bytes: &[u8]) {
    if reader == "state" {
        let Some((first, body)) = bytes.split_first() else { return };
        let kind = &CATALOGUE[usize::from(*first) % CATALOGUE.len()];
        return crate::fmi::fuzz_state(&Variant { kind, start_values: String::new() }.guid(), body);
    }
    let Ok(decoded) = text::decode(bytes.to_vec()) else { return };
    let text = &decoded.text;
    match reader {
        "weather" => {
            let request = weather::Request::default();
            let Ok((file, _)) = interpret(&decoded, |text, remarks| weather::parse(text, &request, remarks)) else {
                return;
            };
            let is_weather = |length: f64| file.series.mean(1e5, length).iter().all(|value| (0.0..1e4).contains(value));
            assert!([0.0, 1e3, 1e9].into_iter().all(is_weather));
        }
        "table" => {
            for name in ["flow", "2"] {
                let request = time_table::Request {
                    name,
                    stated: "",
                    unit: "kg/s",
                    absolute: false,
                    density: 1e3,
                    format: &Format::default(),
                };
                let Ok((column, _)) = interpret(&decoded, |text, remarks| time_table::column(text, &request, remarks))
                else {
                    continue;
                };
                assert!(column.samples.iter().all(|sample| sample.value.is_finite()));
                assert!(column.changes().is_sorted_by(|before, after| before.0 <= after.0));
            }
            let draws = interpret(&decoded, |text, remarks| Draws::parse(text, &draws::Request::default(), remarks));
            if let Ok(((Draws::Flow(mut draws) | Draws::Heat(mut draws), _), _)) = draws {
                assert!([0.0, 1e3, 1e9].iter().all(|&length| draws.mean(1e5, length).is_finite()));
            }
        }
        "performance" => {
            let Ok(Performance { ratings, .. }) = performance::parse(text, false) else { return };
            assert!(ratings.iter().all(|rating| rating.capacity.is_finite() && rating.cop.is_finite()));
            drop(Table::new(&ratings, true));
        }
        "quantity" => ["m3", "kg/s", "W", "K", "W/(m2.K)", "1"]
            .into_iter()
            .for_each(|unit| drop(quantity::parse(text, unit, true))),
        "system" => {
            let Ok(mut description) = Description::parse(text, "fuzz".as_ref()) else { return };
            description.step = description.step.min(600.0);
            description.stop = description.start + 2.0 * description.step;
            let figures = System::assemble(&description).ok().and_then(|mut system| run::to_end(&mut system).ok());
            assert!(figures.into_iter().flat_map(|findings| findings.figures).all(|figure| figure.value.is_finite()));
        }
        _ => panic!("there is no reader {reader}"),
    }
}
