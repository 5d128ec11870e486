//! Small numerical helpers. None allocates or raises a floating-point exception.

/// A floor for divisors. The compiler may divide before it tests, so a branch alone does not keep 0/0 away.
pub const TINY: f64 = 1e-100;

/// `f64::max` without its care for NaN, which costs four instructions more.
#[inline(always)]
pub fn larger(one: f64, other: f64) -> f64 {
    if one > other { one } else { other }
}

#[inline(always)]
pub fn smaller(one: f64, other: f64) -> f64 {
    if one < other { one } else { other }
}

/// `N` must be even.
#[inline(always)]
pub fn polynomial<const N: usize>(x: f64, coefficients: [f64; N]) -> f64 {
    // Pairing the terms halves the chain of operations that must wait for each other.
    let mut sum = coefficients[N - 2] + x * coefficients[N - 1];
    for pair in (0..N / 2 - 1).rev() {
        sum = sum * (x * x) + (coefficients[2 * pair] + x * coefficients[2 * pair + 1]);
    }
    sum
}

/// 1/first!, −1/(first + stride)!, 1/(first + 2·stride)! …
pub const fn alternating_series<const N: usize>(first: usize, stride: usize) -> [f64; N] {
    let (mut terms, mut index, mut factor, mut factorial) = ([0.0; N], 0, 0, 1.0);
    while index < N {
        while factor < first + index * stride {
            factor += 1;
            factorial *= factor as f64;
        }
        terms[index] = if index % 2 == 0 { 1.0 } else { -1.0 } / factorial;
        index += 1;
    }
    terms
}

/// For y' = 1 − x·y from y = 0 over unit time: the end value (1 − e^−x)/x, and the mean (1 − end)/x.
///
/// The end value is also the mean of e^−t from 0 to x.
#[inline(always)]
pub fn relaxation(x: f64) -> (f64, f64) {
    let mean = if x < 0.05 {
        polynomial(x, const { alternating_series::<6>(2, 1) })
    } else if x < 1.0 {
        polynomial(x, const { alternating_series::<14>(2, 1) })
    } else {
        let inverse = 1.0 / larger(x, 1.0);
        let end = (1.0 - (-x).exp()) * inverse;
        return (end, (1.0 - end) * inverse);
    };
    (1.0 - x * mean, mean)
}

/// Splits `x` into whole periods and a rest from 0 up to `period`.
#[inline]
pub fn wrap(x: f64, period: f64) -> (f64, f64) {
    if (0.0..period).contains(&x) {
        return (0.0, x);
    }
    // Without SSE4.1, `floor` is a library call.
    let whole = (x / period) as i64 as f64;
    let periods = if whole * period > x { whole - 1.0 } else { whole };
    let rest = x - periods * period;
    if rest < period { (periods, rest) } else { (periods + 1.0, 0.0) }
}

/// Rises from 0 at x = 0 to 1 at x = 1, with no kink.
#[inline]
pub fn smooth_step(x: f64) -> f64 {
    let x = x.clamp(0.0, 1.0);
    x * x * (3.0 - 2.0 * x)
}

/// Linear interpolation in points sorted by x, holding the first and last value outside them.
pub fn interpolate(points: &[(f64, f64)], x: f64) -> f64 {
    match points.iter().position(|point| point.0 > x) {
        Some(0) => points[0].1,
        Some(next) => {
            let ((x0, y0), (x1, y1)) = (points[next - 1], points[next]);
            y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        }
        None => points[points.len() - 1].1,
    }
}

/// The length that two intervals share.
pub fn overlap((low, high): (f64, f64), (other_low, other_high): (f64, f64)) -> f64 {
    (high.min(other_high) - low.max(other_low)).max(0.0)
}

/// The x between `low` and `high` at which a rising `excess` reaches zero, or the end nearer to that.
///
/// The Illinois variant of false position.
pub fn rising_root(mut low: f64, mut high: f64, mut excess: impl FnMut(f64) -> f64) -> f64 {
    let mut above = excess(high);
    if above <= 0.0 {
        return high;
    }
    let mut below = excess(low);
    if below >= 0.0 {
        return low;
    }
    let (mut root, mut last_side) = (low, 0);
    for _ in 0..100 {
        let previous = root;
        root = low + (high - low) * (below / (below - above));
        let value = excess(root);
        if value == 0.0 || (last_side != 0 && (root - previous).abs() <= 1e-14 * root.abs()) {
            break;
        }
        if value > 0.0 {
            (high, above) = (root, value);
            below *= if last_side == 1 { 0.5 } else { 1.0 };
            last_side = 1;
        } else {
            (low, below) = (root, value);
            above *= if last_side == -1 { 0.5 } else { 1.0 };
            last_side = -1;
        }
    }
    root
}

/// The lowest and highest of some values.
pub fn extremes(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    values.into_iter().fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
}

/// A stable sort. One copy of its code serves all types, which keeps the FMUs small.
pub fn sort_by_number<Item>(items: &mut Vec<Item>, key: impl Fn(&Item) -> f64) {
    #[inline(never)]
    fn sort(keys: &mut [(f64, usize)]) {
        keys.sort_by(|a, b| a.0.total_cmp(&b.0));
    }
    let mut keys = Vec::from_iter(items.iter().map(key).zip(0..));
    sort(&mut keys);
    let mut unsorted = Vec::from_iter(items.drain(..).map(Some));
    items.extend(keys.into_iter().filter_map(|(_, place)| unsorted[place].take()));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn relaxation_is_accurate_on_both_sides_of_its_series() {
        for x in [1e-12, 1e-4, 0.04999, 0.05001, 0.99999, 1.0, 800.0] {
            assert!((relaxation(x).0 * x / -(-x).exp_m1() - 1.0).abs() < 1e-13, "{x}");
        }
        assert_eq!(relaxation(0.0), (1.0, 0.5));
    }

    #[test]
    fn rising_root_finds_a_root_or_the_nearer_end() {
        assert!((rising_root(0.0, 100.0, |x| x.powi(3) - 2.0) - 2f64.cbrt()).abs() < 1e-12);
        assert_eq!(rising_root(0.0, 1.0, |x| x - 5.0), 1.0);
        assert_eq!(rising_root(0.0, 1.0, |x| x + 5.0), 0.0);
    }
}
