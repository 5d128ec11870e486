//! Keeps an implicit step of second order from creating new extremes.
//!
//! Backward Euler never overshoots, and every method of higher order can. So a result is cut back into the range of its
//! sources, and the heat that this moves is returned to where it came from.

use super::numerics::TINY;

pub const UNLIMITED: (f64, f64) = (-1e100, 1e100);

/// What holds heat, as a step left it.
#[derive(Clone, Copy, Debug, Default)]
pub struct Holder {
    pub value: f64,
    /// Before the step.
    pub start: f64,
    /// The joules in one unit of the value.
    pub capacity: f64,
    pub range: (f64, f64),
}

/// Brings the holders, and the `heats` that entered across each boundary, into their ranges. Energy is conserved.
///
/// Each start must be in range, and so must a heat of 0.
pub fn confine<const N: usize>(holders: &mut [Holder], heats: &mut [f64; N], heat_ranges: [(f64, f64); N]) {
    let cut = |value: &mut f64, (low, high): (f64, f64)| {
        let free = std::mem::replace(value, value.max(low).min(high));
        *value - free
    };
    let gained: f64 = holders.iter_mut().map(|holder| holder.capacity * cut(&mut holder.value, holder.range)).sum();
    let surplus = gained - heats.iter_mut().zip(heat_ranges).map(|(heat, range)| cut(heat, range)).sum::<f64>();

    // Holders give in proportion to how far they have just moved, which leaves untouched ones alone.
    let room = |&Holder { value, start, range: (low, high), .. }: &Holder| {
        (if surplus > 0.0 { value - low } else { high - value }).min((value - start).abs())
    };
    let total: f64 = holders.iter().map(|holder| holder.capacity * room(holder)).sum();
    let returned = surplus.clamp(-total, total);
    holders.iter_mut().for_each(|holder| holder.value -= returned / total.max(TINY) * room(holder));

    // What they have no room for should not have crossed the boundary.
    let (rest, is_cause) = (surplus - returned, |heat: f64| heat * surplus < 0.0);
    let crossed: f64 = heats.iter().filter(|&&heat| is_cause(heat)).map(|heat| heat.abs()).sum();
    let kept = 1.0 - (rest.abs() / crossed.max(TINY)).min(1.0);
    heats.iter_mut().filter(|heat| is_cause(**heat)).for_each(|heat| *heat *= kept);
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holders(values: [f64; 3]) -> [Holder; 3] {
        values.map(|value| Holder { value, start: 0.0, capacity: 2.0, range: (0.0, 10.0) })
    }

    #[test]
    fn an_undershoot_is_filled_from_the_holders_that_moved() {
        let (mut holders, mut heats) = (holders([5.0, -1.0, 0.0]), [8.0]);
        confine(&mut holders, &mut heats, [UNLIMITED]);
        assert_eq!((holders.map(|holder| holder.value), heats), ([4.0, 0.0, 0.0], [8.0]));
    }

    #[test]
    fn heat_that_no_holder_has_room_for_never_entered() {
        let (mut holders, mut heats) = (holders([12.0, 10.0, 10.0]), [128.0, -64.0]);
        confine(&mut holders, &mut heats, [UNLIMITED; 2]);
        assert_eq!((holders.map(|holder| holder.value), heats), ([10.0; 3], [124.0, -64.0]));
    }
}
