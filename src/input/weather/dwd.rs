//! The test reference years of the German weather service, of 2010 and of 2015 and 2045.

use super::site::{Preamble, angle, checked};
use crate::input::table::{Heading, Table, find};
use crate::physics::sun::Site;

/// Its short names, and ours.
const NAMES: [(&str, &str); 5] = [("B", "BHI"), ("D", "DHI"), ("t", "T_air"), ("A", "IR"), ("WG", "wind")];
/// Its hours are in Central European Time.
pub const TIME_ZONE: f64 = 1.0;

pub fn table(text: &str) -> Option<Table<'_>> {
    let is_header = |headings: &[Heading]| {
        ["MM", "DD", "HH", "t", "B", "D"]
            .iter()
            .all(|name| headings.iter().any(|heading| heading.name.eq_ignore_ascii_case(name)))
    };
    let mut table = Table::below(text, is_header)?;
    for heading in &mut table.headings {
        if let Some((_, name)) = NAMES.iter().find(|(short, _)| heading.name.eq_ignore_ascii_case(short)) {
            *heading = Heading::new(name);
        }
    }
    Some(table)
}

pub fn site(table: &Table) -> Option<Site> {
    let on_grid = || {
        let [east, north] = ["rechtswert", "hochwert"].map(|label| Preamble::of(table).number(&[label]));
        east.zip(north).map(|(east, north)| from_lambert(east, north))
    };
    // Lage: 52°23'N <- B.  13°04'O <- L.
    let of_station = || {
        let (latitude, longitude) =
            table.preamble.lines().find_map(|line| line.strip_prefix("Lage:"))?.split_once("<- B.")?;
        angle(latitude).zip(angle(longitude))
    };
    on_grid().or_else(of_station).and_then(|(latitude, longitude)| checked(latitude, longitude, TIME_ZONE))
}

/// The years of 2010, which have a column for their region, are in solar time: their light is centred on 12:00 in
/// every month. This is the mean of how far the clock is ahead of that, s.
pub fn clock_less_stamps(table: &Table, site: Site) -> f64 {
    find(&table.headings, &["rg"]).map_or(0.0, |_| (4.0 * (15.0 * TIME_ZONE - site.longitude)).round() * 60.0)
}

/// Latitude and longitude from Europe's Lambert conformal conic grid, EPSG:3034.
fn from_lambert(east: f64, north: f64) -> (f64, f64) {
    /// The ellipsoid GRS 80.
    const RADIUS: f64 = 6_378_137.0;
    const ECCENTRICITY: f64 = 0.081_819_191_042_8;
    let flattening = |latitude: f64| ECCENTRICITY * (ECCENTRICITY * latitude.sin()).atanh();
    let isometric = |latitude: f64| latitude.tan().asinh() - flattening(latitude);
    let parallel = |latitude: f64| RADIUS * latitude.cos() / (1.0 - (ECCENTRICITY * latitude.sin()).powi(2)).sqrt();
    let [south_parallel, north_parallel, origin] = [35.0, 65.0, 52.0].map(f64::to_radians);
    let cone = (parallel(south_parallel) / parallel(north_parallel)).ln()
        / (isometric(north_parallel) - isometric(south_parallel));
    let to_origin = parallel(south_parallel) / cone * (cone * (isometric(south_parallel) - isometric(origin))).exp();
    let (across, down) = (east.clamp(0.0, 8e6) - 4e6, to_origin - (north.clamp(0.0, 6e6) - 2.8e6));
    let wanted = isometric(origin) - (across.hypot(down) / to_origin).ln() / cone;
    let latitude = (0..6).fold(origin, |latitude, _| (wanted + flattening(latitude)).sinh().atan());
    let tidy = |degrees: f64| (degrees * 1e4).round() / 1e4;
    (tidy(latitude.to_degrees()), tidy(10.0 + (across.atan2(down) / cone).to_degrees()))
}

#[cfg(test)]
mod tests {
    /// The DWD has a point's place in its file's name, here TRY2015_507931060546.
    #[test]
    fn a_grid_point_lies_where_the_weather_service_says() {
        assert_eq!(super::from_lambert(3_731_500.0, 2_677_500.0), (50.7931, 6.0546));
    }
}
