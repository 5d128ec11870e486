//! A solar collector by ISO 9806, per square metre.
//!
//! It is two equal mixed halves in series. In steady state the first is at the standard's mean fluid temperature,
//! and the second is given the same gain, so the outlet is on the standard's curve exactly. Each half only ever
//! moves towards its inflow and the stagnation temperature, so a pump start cannot overshoot.

use super::Stream;
use super::numerics::{TINY, interpolate, larger, relaxation, smaller};

#[derive(Clone, Debug)]
pub enum AngleModifier {
    /// 1 − b0·(1/cos θ − 1).
    Secant { b0: f64 },
    /// Degrees and values, from 0° to 90°.
    Table(Vec<(f64, f64)>),
}

impl AngleModifier {
    #[inline]
    pub fn at(&self, cos_incidence: f64) -> f64 {
        /// The cosine of 85°. From there the secant form fades, so that it reaches 0 at 90° for any b0.
        const GRAZING: f64 = 0.087_155_742_747_658;
        match self {
            Self::Secant { b0 } => {
                (1.0 + b0 - b0 / cos_incidence.max(1e-9)).max(0.0) * (cos_incidence * (1.0 / GRAZING)).min(1.0)
            }
            Self::Table(points) => interpolate(points, cos_incidence.acos().to_degrees()),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Collector {
    /// W/(m² K), above 0.
    pub a1: f64,
    /// W/(m² K²).
    pub a2: f64,
    /// J/(m² K); may be 0.
    pub a5: f64,
}

/// The conditions of one step. Temperatures are above the ambient, and the stream is per square metre.
#[derive(Clone, Copy, Debug)]
pub struct Exposure {
    /// W/m².
    pub absorbed: f64,
    pub stream: Stream,
}

/// Mean heat flows, W/m².
#[derive(Clone, Copy, Debug, Default)]
pub struct Flows {
    pub from_fluid: f64,
    pub loss: f64,
}

/// A half's balance, linearised over the way that it is about to go.
struct Half {
    /// Net heat flow in, W/m².
    inflow: f64,
    /// Gain from sun and air, W/m².
    gain: f64,
    /// By how much the gain falls per kelvin.
    slope: f64,
}

impl Half {
    /// Returns the mean temperature and the mean gain.
    #[inline(always)]
    fn advance(&self, temperature: &mut f64, rate: f64, per_capacity: f64) -> (f64, f64) {
        let (end, mean) = relaxation((self.slope + rate) * per_capacity);
        let (start, shift) = (*temperature, self.inflow * per_capacity * mean);
        *temperature += self.inflow * per_capacity * end;
        (start + shift, self.gain - self.slope * shift)
    }
}

/// For x' = 1 − lead·x and y' = x − follow·y from zero over unit time: how much higher y ends than if it saw the mean of x.
#[inline(always)]
fn lateness(lead: f64, follow: f64) -> f64 {
    let ((lead_end, lead_mean), (follow_end, _)) = (relaxation(lead), relaxation(follow));
    let faded = 1.0 - if lead < follow { lead * lead_end } else { follow * follow_end };
    (follow_end - faded * relaxation((lead - follow).abs()).0) / (lead + TINY) - lead_mean * follow_end
}

impl Collector {
    /// Far below ambient the parabola of the loss is cut off at its top, and a straight line goes on.
    #[inline(always)]
    fn is_on_parabola(&self, excess: f64) -> bool {
        2.0 * self.a2 * excess >= -self.a1
    }

    /// The gain of the whole collector at one temperature.
    #[inline(always)]
    fn gain(&self, absorbed: f64, excess: f64) -> f64 {
        absorbed - excess * if self.is_on_parabola(excess) { self.a1 + self.a2 * excess } else { 0.5 * self.a1 }
    }

    /// Where a half settles that takes `weight` of the gain at its own temperature, and is fed at `inlet`.
    #[inline(always)]
    fn steady(&self, exposure: &Exposure, weight: f64, inlet: f64) -> f64 {
        let rate = exposure.stream.rate;
        let (square, linear) = (weight * self.a2, weight * self.a1 + rate);
        let drive = weight * exposure.absorbed + rate * inlet;
        let steady = 2.0 * drive / (linear + (linear * linear + 4.0 * square * drive).max(0.0).sqrt());
        if self.is_on_parabola(steady) { steady } else { drive / (0.5 * weight * self.a1 + rate) }
    }

    /// Such a half at `temperature`. `per_capacity` is the sub-step over its heat capacity.
    #[inline(always)]
    fn half(&self, exposure: &Exposure, weight: f64, inlet: f64, temperature: f64, per_capacity: f64) -> Half {
        let (rate, gain) = (exposure.stream.rate, weight * self.gain(exposure.absorbed, temperature));
        let inflow = gain + rate * (inlet - temperature);
        let end = temperature + inflow * per_capacity;
        let slope = weight * (self.a1 + self.a2 * (temperature + end));
        // At its first pace the half mostly stops short of its steady state. If not, the way ends there.
        let stops_short = (slope + rate) * per_capacity < 1.0 && self.is_on_parabola(smaller(temperature, end));
        Half {
            inflow,
            gain,
            slope: if stops_short { slope } else { self.slope_to_steady(exposure, weight, inlet, temperature) },
        }
    }

    fn slope_to_steady(&self, exposure: &Exposure, weight: f64, inlet: f64, temperature: f64) -> f64 {
        let steady = self.steady(exposure, weight, inlet);
        if self.is_on_parabola(smaller(temperature, steady)) {
            return weight * (self.a1 + self.a2 * (temperature + steady));
        }
        let fall = self.gain(exposure.absorbed, temperature) - self.gain(exposure.absorbed, steady);
        weight * fall.abs() / (steady - temperature).abs().max(1e-6)
    }

    /// The weight that gives the second half the first half's gain in steady state.
    ///
    /// That takes a flow of at least the loss coefficient over cp. Below it the standard's mean temperature has no
    /// meaning, and the weight returns to one half as the flow stops.
    #[inline(always)]
    fn second_weight(&self, exposure: &Exposure) -> f64 {
        let rate = exposure.stream.rate;
        if rate == 0.0 {
            return 0.5;
        }
        let mean = self.steady(exposure, 0.5, exposure.stream.temperature);
        // The gain is (stagnation − T) times this coefficient, which grows with T by a2.
        let at_ambient = 0.5 * (self.a1 + (self.a1 * self.a1 + 4.0 * self.a2 * exposure.absorbed).sqrt());
        let coefficient = |excess: f64| larger(at_ambient + self.a2 * excess, 0.5 * self.a1);
        let (first, reach) = (coefficient(mean), 0.5 * coefficient(mean) / rate.max(TINY));
        let full = |rate: f64| {
            first * rate / (coefficient(2.0 * mean - exposure.stream.temperature) * (rate - 0.5 * first).max(TINY))
        };
        0.5 * if reach <= 0.5 { full(rate) } else { 1.0 + (full(first) - 1.0) * 0.5 / reach.max(0.5) }
    }

    /// Advances the temperatures of the halves by `length` seconds.
    #[inline(always)]
    pub fn step(&self, exposure: &Exposure, halves: &mut [f64; 2], length: f64) -> Flows {
        /// In a sub-step, the loss coefficient may move by this share of all that cools a half.
        const LINEAR: f64 = 0.02;
        const MOST_SUB_STEPS: f64 = 200.0;
        let (weight, rate) = (self.second_weight(exposure), exposure.stream.rate);
        let (mut remaining, mut mean) = (length, Flows::default());
        loop {
            let conductance = rate + 0.5 * self.a1 + self.a2 * larger(smaller(halves[0], halves[1]), 0.0);
            let allowed = LINEAR * conductance / (0.5 * self.a2 + TINY);
            // No half moves further than its inflow, or the other's, can take it.
            let inflows = [(0.5, exposure.stream.temperature, halves[0]), (weight, halves[0], halves[1])]
                .map(|(weight, inlet, own)| (weight * self.gain(exposure.absorbed, own) + rate * (inlet - own)).abs());
            let drive = larger(inflows[0], inflows[1]);
            let mut sub_step = remaining;
            if drive > allowed * conductance && self.a5 > 0.0 {
                sub_step = smaller(larger(0.5 * self.a5 * allowed / drive, length / MOST_SUB_STEPS), remaining);
            }
            let flows = self.sub_step(exposure, weight, halves, sub_step);
            if sub_step == length {
                return flows;
            }
            let share = sub_step / length;
            mean =
                Flows { from_fluid: mean.from_fluid + share * flows.from_fluid, loss: mean.loss + share * flows.loss };
            remaining -= sub_step;
            if remaining <= 0.0 {
                return mean;
            }
        }
    }

    /// It is exact for the linearised losses.
    #[inline(always)]
    fn sub_step(&self, exposure: &Exposure, weight: f64, halves: &mut [f64; 2], length: f64) -> Flows {
        let (stream, per_capacity) = (exposure.stream, 2.0 * length / (self.a5 + TINY));
        let first = self.half(exposure, 0.5, stream.temperature, halves[0], per_capacity);
        let (middle, first_gain) = first.advance(&mut halves[0], stream.rate, per_capacity);
        // With no flow the halves are independent. Saying so lets the processor work on both at once.
        let second = match stream.flows() {
            true => self.half(exposure, weight, middle, halves[1], per_capacity),
            false => self.half(exposure, 0.5, 0.0, halves[1], per_capacity),
        };
        let (mut outlet, mut second_gain) = second.advance(&mut halves[1], stream.rate, per_capacity);
        if stream.rate * per_capacity > 1e-3 && self.a5 > 0.0 {
            let [lead, follow] = [first.slope, second.slope].map(|slope| (slope + stream.rate) * per_capacity);
            let later = first.inflow * per_capacity * stream.rate * per_capacity * lateness(lead, follow);
            halves[1] += later;
            (outlet, second_gain) = (outlet - later / follow, second_gain + second.slope * later / follow);
        }
        Flows {
            from_fluid: stream.rate * (stream.temperature - outlet),
            loss: exposure.absorbed - first_gain - second_gain,
        }
    }

    /// The flows of this instant and the halves' derivatives. With no heat capacity, `halves` is set to steady state.
    pub fn rates(&self, exposure: &Exposure, halves: &mut [f64; 2]) -> (Flows, [f64; 2]) {
        if self.a5 == 0.0 {
            *halves = [0.0; 2];
            return (self.step(exposure, halves, 1.0), [0.0; 2]);
        }
        let first = self.half(exposure, 0.5, exposure.stream.temperature, halves[0], 0.0);
        let second = self.half(exposure, self.second_weight(exposure), halves[0], halves[1], 0.0);
        let from_fluid = exposure.stream.rate * (exposure.stream.temperature - halves[1]);
        let flows = Flows { from_fluid, loss: exposure.absorbed - first.gain - second.gain };
        (flows, [first.inflow, second.inflow].map(|inflow| 2.0 * inflow / self.a5.max(TINY)))
    }
}
