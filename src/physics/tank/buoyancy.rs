//! Mixing of water that lies on top of lighter water.

use super::density::Density;
use super::design::Design;
use super::water::Water;
use crate::physics::lanes::{Mask, Quad, Select, Simd, SimdBase, SimdMask, indices, load, store, where_only};

/// Replaces each inverted run of layers by its mean: the pool-adjacent-violators rule.
///
/// The top loses the most heat, so a run that ends there forms in nearly every step. Others are rare.
#[inline(always)]
pub fn mix_inversions<S: Simd>(simd: S, water: &mut Water) {
    let mut is_near_ice = Mask::splat(simd, false);
    for quad in 0..water.quads() {
        is_near_ice |= load(simd, water.temperatures, quad).simd_lt(water.density.densest);
    }
    if is_near_ice.any_true() {
        return mix_near_ice(water.cut(water.temperatures.len()));
    }
    let top = water.layers - 1;
    let (mut sum, mut count) = (water.temperatures[top], 1.0);
    for &below in water.temperatures[..top].iter().rev() {
        if below * count <= sum {
            break;
        }
        (sum, count) = (sum + below, count + 1.0);
    }
    // A run of one layer keeps its slabs. The division need not wait for the sum.
    let (mean, mixed) = (Quad::splat(simd, sum * (1.0 / count)), if count > 1.0 { count } else { 0.0 });
    let (mut below, mut inverted) = (Quad::splat(simd, 0.0), Mask::splat(simd, false));
    for quad in 0..water.quads() {
        let kept = (Quad::splat(simd, f64::from(water.layers as i32)) - indices(simd, quad)).simd_gt(mixed);
        let temperatures = kept.select(load(simd, water.temperatures, quad), mean);
        let jump = where_only(kept, load(simd, water.jump, quad));
        store(water.temperatures, quad, temperatures);
        store(water.jump, quad, jump);
        inverted |= std::mem::replace(&mut below, temperatures).slide::<3>(temperatures).simd_gt(temperatures);
    }
    if inverted.any_true() {
        mix_warm(&mut water.temperatures[..water.layers], water.jump);
    }
}

/// Under the densest temperature, a layer's warm slab would sink through its cold one.
#[cold]
fn mix_near_ice(Water { layers, density, temperatures, jump, .. }: Water) {
    let (temperatures, beyond) = temperatures.split_at_mut(layers);
    mix_any_inversion(temperatures, jump, density);
    temperatures.iter().zip(jump).filter(|(t, _)| **t < density.densest).for_each(|(_, jump)| *jump = 0.0);
    beyond.fill(temperatures[layers - 1]);
}

/// `mix_inversions`, for runs at any height.
#[inline(never)]
pub fn mix_any_inversion(temperatures: &mut [f64], jump: &mut [f64], density: Density) {
    if temperatures.iter().fold(false, |any, temperature| any | (*temperature < density.densest)) {
        let light = |temperature| density.lightness(temperature);
        return pool(temperatures, jump, |one, sum, count| light(one) - light(sum / count));
    }
    mix_warm(temperatures, jump);
}

#[inline(never)]
fn mix_warm(temperatures: &mut [f64], jump: &mut [f64]) {
    pool(temperatures, jump, |one, sum, count| one * count - sum);
}

/// `lighter` is positive if one layer is lighter than the mean of a sum of so many.
#[inline(always)]
fn pool(temperatures: &mut [f64], jump: &mut [f64], lighter: impl Fn(f64, f64, f64) -> f64) {
    let mut unchecked = temperatures.len();
    while let Some(mut low) =
        temperatures[..unchecked].windows(2).rposition(|pair| lighter(pair[0], pair[1], 1.0) > 0.0)
    {
        let mut high = low + 2;
        let (mut sum, mut count) = (temperatures[low] + temperatures[low + 1], 2.0);
        loop {
            while low > 0 && lighter(temperatures[low - 1], sum, count) > 0.0 {
                low -= 1;
                (sum, count) = (sum + temperatures[low], count + 1.0);
            }
            let known = high;
            while high < temperatures.len() && lighter(temperatures[high], sum, count) < 0.0 {
                (sum, count) = (sum + temperatures[high], count + 1.0);
                high += 1;
            }
            if high == known {
                break;
            }
        }
        let mean = sum / count;
        for (temperature, jump) in temperatures[low..high].iter_mut().zip(&mut jump[low..high]) {
            (*temperature, *jump) = (mean, 0.0);
        }
        unchecked = low;
    }
}

/// The smooth counterpart of `mix_inversions`: the heat flow (W) from a layer up to the next.
pub fn overturn(design: &Design, lower: f64, upper: f64) -> f64 {
    /// How fast an inversion of 1 K spreads over the whole height, 1/s.
    const RATE: f64 = 0.1;
    let excess = design.density.lightness(lower) - design.density.lightness(upper);
    RATE * design.capacity * (design.layers as f64).powi(3) / 12.0 * excess.max(0.0) * (lower - upper)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use crate::physics::lanes::{Level, with_simd};
    use crate::physics::tank::design::Design;
    use crate::physics::tank::water::Water;
    use crate::physics::vessel::Vessel;

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        /// The closed form of isotonic regression is a max-min over the means of runs.
        #[test]
        fn mixing_is_isotonic_regression(start in prop::collection::vec(280.0..360.0f64, 1..16)) {
            let mut state = [&start[..], &[300.0; 60]].concat();
            let design = Design::bare(&Vessel::new(1, 1.0, 1.0, 0.0).unwrap(), start.len(), 4e6, 0.0);
            let mut water = Water::of::<0>(&mut state, &design);
            let pooling = &mut water;
            with_simd!(Level::new(), simd => super::mix_inversions(simd, pooling));
            let pooled = water.profile();
            let mean = |low: usize, high: usize| start[low..=high].iter().sum::<f64>() / (high + 1 - low) as f64;
            for (layer, result) in pooled.iter().enumerate() {
                let least = |low| (layer..start.len()).map(|high| mean(low, high)).fold(f64::MAX, f64::min);
                let expected = (0..=layer).map(least).fold(f64::MIN, f64::max);
                prop_assert!((result - expected).abs() < 1e-10);
            }
        }
    }
}
