//! The fast path and the processor's instructions must not change what a step does.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::design::{Connection, Design, HEATERS, Heater, Port};
use super::drive::{Drive, Heat};
use super::solver::Tank;
use crate::physics::Stream;
use crate::physics::lanes::{Level, with_simd};
use crate::physics::shell_loss::WallDraw;
use crate::physics::vessel::Vessel;

/// Ports that alternate up and down through the whole tank, two of them with jets, and two heaters.
fn design(layers: usize, heaters: [(f64, f64); HEATERS]) -> Design {
    let vessel = Vessel::new(1, 0.3, 1.5, 0.0).expect("a cylinder always fits");
    let mut design = Design::bare(&vessel, layers, 3.3e6, 0.75);
    design.losses = design.surfaces(&vessel, [0.7; 3]);
    let plain = Connection::Direct { mixing: 0.0 };
    let ports = [
        (plain, 1.0),
        (plain, 0.0),
        (Connection::Jet { diameter: 0.03 }, 1.0),
        (Connection::Jet { diameter: 0.02 }, 0.0),
    ];
    for (port, (connection, from)) in design.ports.iter_mut().zip(ports) {
        *port = Port::new(connection, from, 1.0 - from, &design.edges);
    }
    design.heaters = heaters.map(|(power, height)| Heater::new(power, height, 5.0, &design.edges));
    design
}

fn drives() -> impl Strategy<Value = Vec<Drive>> {
    let stream =
        (prop_oneof![Just(0.0), 1.0..300.0], 280.0..350.0).prop_map(|(rate, temperature)| Stream { rate, temperature });
    let drive = |four: [Stream; 4]| Drive {
        streams: std::array::from_fn(|port| four.get(port).copied().unwrap_or_default()),
        ambient: 293.0,
        wall: WallDraw::default(),
        set_points: [325.0; HEATERS],
    };
    prop::collection::vec(prop::array::uniform4(stream).prop_map(drive), 1..12)
}

fn heaters() -> impl Strategy<Value = [(f64, f64); HEATERS]> {
    prop::array::uniform2((prop_oneof![Just(0.0), Just(3000.0)], 0.0..1.0))
}

/// Holds each drive for two minutes, in so many steps. Returns the mean heat flows of each, and then the layer temperatures.
fn run<const QUADS: usize>(design: Design, level: Level, drives: &[Drive], steps: usize) -> Vec<f64> {
    let (layers, mut tank) = (design.layers, Tank::new(design));
    let (mut state, mut results) = (vec![0.0; tank.state_len()], Vec::new());
    tank.start(&mut state, |height| 290.0 + 50.0 * height * height);
    for drive in drives.iter().flat_map(|drive| std::iter::repeat_n(drive, steps)) {
        let (tank, state, length) = (&mut tank, &mut state[..], 120.0 / steps as f64);
        let Heat { ports, heaters, loss } =
            with_simd!(level, simd => tank.step::<QUADS>(simd, state, drive, length)).heat;
        results.extend(ports.into_iter().chain(heaters).chain([loss]));
    }
    [&results, &state[..layers]].concat()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn the_way_through_gives_what_routing_gives(layers in 6..23usize, heaters in heaters(), drives in drives()) {
        // No two stirred layers touch.
        let through = design(layers, [(heaters[0].0, 0.5), (heaters[1].0, heaters[1].1.round())]);
        let mut routed = through.clone();
        routed.ports.iter_mut().for_each(|port| port.runs_through = false);
        // In longer steps, the way through may take fewer sub-steps.
        let [through, routed] = [through, routed].map(|design| run::<0>(design, Level::new(), &drives, 16));
        for (through, routed) in through.into_iter().zip(routed) {
            prop_assert!((through - routed).abs() < 1e-6, "{through} and {routed}");
        }
    }

    #[test]
    fn a_cascade_gives_what_routing_gives(layers in 2..23usize, heaters in heaters(), drives in drives()) {
        let through = Design { sharp: false, ..design(layers, heaters) };
        // No thermostat trips.
        let drives = Vec::from_iter(drives.into_iter().map(|drive| Drive { set_points: [900.0; HEATERS], ..drive }));
        let mut routed = through.clone();
        routed.ports.iter_mut().for_each(|port| port.runs_through = false);
        let [through, routed] = [through, routed].map(|design| run::<0>(design, Level::new(), &drives, 60));
        for (through, routed) in through.into_iter().zip(routed).rev().take(layers) {
            prop_assert!((through - routed).abs() < 0.005, "{through} and {routed}");
        }
    }

    #[test]
    fn every_compiled_form_gives_the_same_bits(layers in 9..=12usize, heaters in heaters(), drives in drives()) {
        let best = run::<3>(design(layers, heaters), Level::new(), &drives, 1);
        prop_assert_eq!(&best, &run::<0>(design(layers, heaters), Level::baseline(), &drives, 1));
        prop_assert_eq!(&best, &run::<0>(design(layers, heaters), Level::new(), &drives, 1));
    }
}
