//! One flow through a run of fully mixed layers, solved exactly and for all layers side by side.
//!
//! The number of layers that water passes in a given time has Poisson's distribution. So what leaves a layer is a weighted mean
//! of itself and the few before it.

use super::design::MAX_LAYERS;
use super::drive::Heated;
use super::layer::Stirring;

/// The layers that count in an outflow. With less than one moved, those beyond have under 0.01 % of the weight.
const REACH: usize = 6;

/// Moves the water by the share `moved` of a layer, which is below 1. `warmed` has the kelvin by which each heated layer's
/// inflow is raised. Returns the mean of what leaves the last layer.
#[inline(never)]
pub fn flush(temperatures: &mut [f64], upward: bool, inlet: f64, moved: f64, warmed: Heated) -> f64 {
    if temperatures.is_empty() {
        return inlet;
    }
    // For each distance: the share of an outflow that was at least so many layers away.
    let (mut beyond, mut weight) = ([1.0; REACH], Stirring::new(moved).kept);
    let mut poisson = 1.0 - moved * weight;
    for distance in 1..REACH {
        beyond[distance] = (beyond[distance - 1] - weight).max(0.0);
        (weight, poisson) = (weight - poisson / distance as f64, poisson * moved / distance as f64);
    }

    // In the order of the flow: by how much each layer's inflow is warmer than itself, behind zeros for the inlet.
    let (layers, mut steps) = (temperatures.len(), [0.0; REACH + MAX_LAYERS]);
    if !upward {
        temperatures.reverse();
    }
    let steps = &mut steps[..REACH + layers];
    steps[REACH] = inlet - temperatures[0];
    for ((step, before), own) in steps[REACH + 1..].iter_mut().zip(&*temperatures).zip(&temperatures[1..]) {
        *step = before - own;
    }
    for (layer, kelvin) in warmed.into_iter().flatten() {
        steps[REACH + if upward { layer } else { layers - 1 - layer }] += kelvin;
    }
    let outflow =
        temperatures[layers - 1] + (1..REACH).map(|far| beyond[far] * steps[REACH + layers - far]).sum::<f64>();
    let shares: [f64; REACH] = std::array::from_fn(|far| moved * (beyond[far] - beyond.get(far + 1).unwrap_or(&0.0)));
    for (temperature, steps) in temperatures.iter_mut().zip(steps[1..].array_windows::<REACH>()) {
        let mut change = 0.0;
        for far in 0..REACH {
            change += shares[far] * steps[REACH - 1 - far];
        }
        *temperature += change;
    }
    if !upward {
        temperatures.reverse();
    }
    outflow
}
