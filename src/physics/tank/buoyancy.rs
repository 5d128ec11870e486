//! Mixing of water that lies on top of warmer water.

/// Replaces each inverted run of layers by its mean: the pool-adjacent-violators rule.
#[inline(always)]
pub fn pool(temperatures: &mut [f64], contrast: &mut [f64]) {
    let mut upper = temperatures.len() - 1;
    while upper > 0 {
        if temperatures[upper - 1] <= temperatures[upper] {
            upper -= 1;
            continue;
        }
        let (mut low, mut high) = (upper - 1, upper + 1);
        let (mut sum, mut count) = (temperatures[low] + temperatures[upper], 2.0);
        loop {
            while low > 0 && temperatures[low - 1] * count > sum {
                low -= 1;
                (sum, count) = (sum + temperatures[low], count + 1.0);
            }
            let known = high;
            while high < temperatures.len() && temperatures[high] * count < sum {
                (sum, count) = (sum + temperatures[high], count + 1.0);
                high += 1;
            }
            if high == known {
                break;
            }
        }
        let mean = sum / count;
        for (temperature, contrast) in temperatures[low..high].iter_mut().zip(&mut contrast[low..high]) {
            (*temperature, *contrast) = (mean, 0.0);
        }
        upper = low;
    }
}

/// The smooth counterpart of `pool`: the heat flow (W) up across an inversion of `excess` kelvin.
pub fn overturn(excess: f64, layer_capacity: f64, layers: usize) -> f64 {
    /// How fast an inversion of 1 K spreads over the whole height, 1/s.
    const RATE: f64 = 0.1;
    RATE * layer_capacity * (layers as f64).powi(3) / 12.0 * excess.max(0.0).powi(2)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        /// The closed form of isotonic regression is a max-min over the means of runs.
        #[test]
        fn pooling_is_isotonic_regression(start in prop::collection::vec(280.0..360.0f64, 1..16)) {
            let mut pooled = start.clone();
            super::pool(&mut pooled, &mut vec![0.0; start.len()]);
            let mean = |low: usize, high: usize| start[low..=high].iter().sum::<f64>() / (high + 1 - low) as f64;
            for (layer, result) in pooled.iter().enumerate() {
                let least = |low| (layer..start.len()).map(|high| mean(low, high)).fold(f64::MAX, f64::min);
                let expected = (0..=layer).map(least).fold(f64::MIN, f64::max);
                prop_assert!((result - expected).abs() < 1e-10);
            }
        }
    }
}
