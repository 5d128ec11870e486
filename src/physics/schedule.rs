//! A quantity that is constant between given times, and its exact mean over any step.

use super::numerics::{sort_by_number, wrap};

pub struct Schedule {
    /// Rising. The last is the end of the schedule.
    times: Vec<f64>,
    values: Vec<f64>,
    /// The integral up to each time.
    sums: Vec<f64>,
    repeats: bool,
    /// Times that lie safely within the piece where the last step began, and its value. Most steps lie there again.
    known: (f64, f64, f64),
}

impl Schedule {
    /// Each value holds from its time to the next, and the last until `end`. Then all repeats, or else the first and
    /// last value hold for ever.
    pub fn new(changes: &[(f64, f64)], end: f64, repeats: bool) -> Self {
        let times: Vec<_> = changes.iter().map(|change| change.0).chain([end]).collect();
        let values: Vec<_> = changes.iter().map(|change| change.1).collect();
        let mut sums = vec![0.0];
        for (span, value) in times.windows(2).zip(&values) {
            sums.push(sums[sums.len() - 1] + value * (span[1] - span[0]));
        }
        Self { times, values, sums, repeats, known: (0.0, -1.0, 0.0) }
    }

    /// Pulses of (start, duration, value) that repeat every `period`. They may overlap and run past its end.
    pub fn from_pulses(pulses: impl Iterator<Item = (f64, f64, f64)>, period: f64) -> Self {
        // Time, change of the value, change of the number of open pulses.
        let mut edges = vec![(0.0, 0.0, 0)];
        for (start, duration, value) in pulses {
            let (periods, end) = wrap(start + duration, period);
            edges.extend([(start, value, 1), (end, -value, -1)]);
            (edges[0].1, edges[0].2) = (edges[0].1 + periods * value, edges[0].2 + periods as i64);
        }
        sort_by_number(&mut edges, |each| each.0);
        let (mut changes, mut level, mut open) = (Vec::new(), 0.0, 0);
        for simultaneous in edges.chunk_by(|a, b| a.0 == b.0) {
            open += simultaneous.iter().map(|edge| edge.2).sum::<i64>();
            // Counting the pulses gives an exact zero between them.
            level =
                if open == 0 { 0.0 } else { (level + simultaneous.iter().map(|edge| edge.1).sum::<f64>()).max(0.0) };
            changes.push((simultaneous[0].0, level));
        }
        Self::new(&changes, period, true)
    }

    fn piece(&self, time: f64) -> usize {
        self.times.partition_point(|&start| start <= time).clamp(1, self.values.len()) - 1
    }

    /// Whole periods, and the time within the schedule.
    #[inline]
    fn fold(&self, time: f64) -> (f64, f64) {
        if !self.repeats {
            return (0.0, time);
        }
        let (periods, rest) = wrap(time - self.times[0], self.times[self.values.len()] - self.times[0]);
        (periods, self.times[0] + rest)
    }

    #[inline(always)]
    pub fn mean(&mut self, start: f64, length: f64) -> f64 {
        let (from, to, value) = self.known;
        if start >= from && start + length <= to { value } else { self.look_up(start, length) }
    }

    /// A time from `time` on, before which the value does not change.
    pub fn steady_until(&self, time: f64) -> f64 {
        /// Bounds the search in a long table of equal values.
        const MOST_PIECES: usize = 100;
        let within = self.fold(time).1;
        let piece = self.piece(within);
        let end = piece
            + self.values[piece..].iter().take(MOST_PIECES).take_while(|&&each| each == self.values[piece]).count();
        if end == self.values.len() && !self.repeats { f64::INFINITY } else { time + (self.times[end] - within) }
    }

    fn look_up(&mut self, start: f64, length: f64) -> f64 {
        let from = self.fold(start).1;
        let first = self.piece(from);
        // The margin keeps rounding from making a result depend on the steps before it.
        let (shift, margin) =
            (start - from, 1e-12 * (start.abs() + self.times[first].abs() + self.times[first + 1].abs()));
        self.known = (self.times[first] + shift + margin, self.times[first + 1] + shift - margin, self.values[first]);
        if from + length <= self.times[first + 1] || length == 0.0 {
            return self.values[first];
        }
        let (periods, to) = self.fold(from + length);
        let last = self.piece(to);
        if periods == 0.0 && first == last {
            return self.values[first];
        }
        let between = periods * self.sums[self.values.len()] - self.sums[first + 1] + self.sums[last];
        let ends = self.values[first] * (self.times[first + 1] - from) + self.values[last] * (to - self.times[last]);
        (between + ends) / length
    }
}

#[cfg(test)]
mod tests {
    use super::Schedule;

    #[test]
    fn pulses_overlap_and_run_into_the_next_period() {
        let mut schedule = Schedule::from_pulses([(2.0, 3.0, 1.0), (4.0, 8.0, 10.0)].into_iter(), 10.0);
        assert_eq!([0.0, 2.0, 4.0, 5.0, 21.0].map(|time| schedule.mean(time, 1.0)), [10.0, 1.0, 11.0, 10.0, 10.0]);
        assert!((schedule.mean(-3.5, 30.0) - 8.3).abs() < 1e-12);
    }

    #[test]
    fn it_is_steady_up_to_another_value_or_the_end_of_the_period() {
        let changes = [(10.0, 1.0), (20.0, 1.0), (30.0, 3.0)];
        let (once, again) = (Schedule::new(&changes, 30.0, false), Schedule::new(&changes, 50.0, true));
        assert_eq!([0.0, 29.0, 30.0].map(|time| once.steady_until(time)), [30.0, 30.0, f64::INFINITY]);
        assert_eq!([0.0, 30.0, 55.0].map(|time| again.steady_until(time)), [10.0, 50.0, 70.0]);
    }

    #[test]
    fn without_repeats_the_ends_hold() {
        let mut schedule = Schedule::new(&[(10.0, 1.0), (20.0, 3.0)], 20.0, false);
        assert_eq!([schedule.mean(0.0, 5.0), schedule.mean(0.0, 40.0), schedule.mean(50.0, 5.0)], [1.0, 2.0, 3.0]);
    }
}
