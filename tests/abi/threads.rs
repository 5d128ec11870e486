//! Instances share nothing.

use crate::host::{Description, Fmu, descriptions};

fn advance(fmu: &Fmu, description: &Description, beats: std::ops::Range<u32>) {
    for beat in beats {
        fmu.stir(description, beat);
        assert_eq!(fmu.step(600.0 * f64::from(beat), 600.0), 0);
    }
}

#[test]
fn a_thousand_instances_on_changing_threads_give_the_bits_of_one_alone() {
    let descriptions = descriptions();
    let alone = |description| {
        let fmu = Fmu::busy(description);
        advance(&fmu, description, 0..3);
        fmu.output_bits(description)
    };
    let expected: Vec<_> = descriptions.iter().map(alone).collect();

    let mut crowd: Vec<_> =
        descriptions.iter().cycle().take(1000).map(|description| (Fmu::busy(description), description)).collect();
    for (beats, share) in [(0..1, 125), (1..2, 77), (2..3, 200)] {
        std::thread::scope(|scope| {
            for (part, beats) in crowd.chunks_mut(share).zip(std::iter::repeat(beats)) {
                scope.spawn(move || {
                    beats.for_each(|beat| {
                        part.iter().for_each(|(fmu, description)| advance(fmu, description, beat..beat + 1))
                    })
                });
            }
        });
    }
    for ((fmu, description), expected) in crowd.iter().zip(expected.iter().cycle()) {
        assert_eq!(&fmu.output_bits(description), expected, "{}", description.name);
    }
}
