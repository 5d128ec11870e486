//! A symmetric, positive definite band matrix.

#[derive(Clone)]
pub struct Band {
    /// The entries of a row up to its diagonal.
    width: usize,
    entries: Vec<f64>,
}

/// In four lanes, which the processor can work on at once.
pub fn dot(one: &[f64], other: &[f64]) -> f64 {
    let ((ones, one_rest), (others, other_rest)) = (one.as_chunks::<4>(), other.as_chunks::<4>());
    let add = |sums: [f64; 4], (a, b): (&[f64; 4], &[f64; 4])| std::array::from_fn(|at| sums[at] + a[at] * b[at]);
    let sums = ones.iter().zip(others).fold([0.0; 4], add);
    sums.iter().sum::<f64>() + one_rest.iter().zip(other_rest).map(|(a, b)| a * b).sum::<f64>()
}

pub fn add_scaled(sum: &mut [f64], factor: f64, values: &[f64]) {
    sum.iter_mut().zip(values).for_each(|(sum, value)| *sum += factor * value);
}

impl Band {
    /// No entry lies further than `reach` from the diagonal.
    pub fn zeros(size: usize, reach: usize) -> Self {
        Self { width: reach + 1, entries: vec![0.0; size * (reach + 1)] }
    }

    fn size(&self) -> usize {
        self.entries.len() / self.width
    }

    fn place(&self, row: usize, column: usize) -> usize {
        (row + 1) * self.width - 1 - (row - column)
    }

    /// The column may not lie beyond the row.
    pub fn add(&mut self, row: usize, column: usize, value: f64) {
        let place = self.place(row, column);
        self.entries[place] += value;
    }

    /// A row's first column, its entries before the diagonal, and the diagonal.
    fn row(&self, row: usize) -> (usize, &[f64], f64) {
        let (first, diagonal) = ((row + 1).saturating_sub(self.width), self.place(row, row));
        (first, &self.entries[self.place(row, first)..diagonal], self.entries[diagonal])
    }

    pub fn times(&self, vector: &[f64]) -> Vec<f64> {
        let mut product = vec![0.0; vector.len()];
        for row in 0..self.size() {
            let (first, entries, diagonal) = self.row(row);
            product[row] = dot(entries, &vector[first..row]) + diagonal * vector[row];
            add_scaled(&mut product[first..row], vector[row], entries);
        }
        product
    }

    /// Cholesky's factor.
    pub fn factored(mut self) -> Self {
        for row in 0..self.size() {
            let first = (row + 1).saturating_sub(self.width);
            for column in first..=row {
                let [own, theirs] =
                    [row, column].map(|at| &self.entries[self.place(at, first)..self.place(at, column)]);
                let (place, known) = (self.place(row, column), dot(own, theirs));
                let (entry, pivot) = (self.entries[place], self.entries[self.place(column, column)]);
                self.entries[place] =
                    if column < row { (entry - known) / pivot } else { (entry - known).max(1e-14 * entry).sqrt() };
            }
        }
        self
    }

    /// For a factor.
    pub fn solve(&self, mut vector: Vec<f64>) -> Vec<f64> {
        for row in 0..self.size() {
            let (first, entries, diagonal) = self.row(row);
            vector[row] = (vector[row] - dot(entries, &vector[first..row])) / diagonal;
        }
        for row in (0..self.size()).rev() {
            let (first, entries, diagonal) = self.row(row);
            let solved = vector[row] / diagonal;
            vector[row] = solved;
            add_scaled(&mut vector[first..row], -solved, entries);
        }
        vector
    }
}
