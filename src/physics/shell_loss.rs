//! Where in a store a given heat flow through its wall is taken from.

/// Calls `take(part, heat_flow)` so that the flows sum to `total`, positive out of the store.
///
/// Each part gives in proportion to its share of the surface and its excess over the surroundings. An even split
/// would cool the cold bottom of a stratified store below everything around it.
pub fn distribute(total: f64, shares: &[f64], temperatures: &[f64], ambient: f64, mut take: impl FnMut(usize, f64)) {
    /// Keeps the weights defined when no part has an excess, K.
    const FLOOR: f64 = 0.01;
    let weights =
        shares.iter().zip(temperatures).map(|(share, t)| share * (((t - ambient) * total.signum()).max(0.0) + FLOOR));
    let scale = total / weights.clone().sum::<f64>();
    for (part, weight) in weights.enumerate() {
        take(part, weight * scale);
    }
}
