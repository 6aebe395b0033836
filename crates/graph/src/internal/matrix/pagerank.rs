//! PageRank by conjugate gradients, which need a quarter of the passes of the power method.
//!
//! Let D hold the degrees, with 1 for an isolated vertex, and M = D - 0.85 A. The ranks are in
//! proportion to D z, where M z = 1. M is symmetric, and scaled by D its eigenvalues lie between
//! 0.15 and 1.85, so each step takes the error to about 0.56 of what it was, or less.
//!
//! The inverse of M has no negative entry. So if no entry of the residual 1 - M z exceeds t, each
//! rank is right to within t of its own size.

use super::{Pass, larger, unit};

const DAMPING: f64 = 0.85;
const TOLERANCE: f64 = 1e-11;

/// Far more than any graph needs; only a forged index gets here.
const MOST_PASSES: usize = 1000;

/// The PageRank of each vertex.
pub fn pagerank(vertex_count: usize, mut pass: impl Pass) -> Vec<f64> {
    let direction = vec![1; vertex_count];
    let mut sums = vec![0; vertex_count];
    pass(&direction, &mut sums);
    let isolated = sums.iter().filter(|&&degree| degree == 0).count();
    let mut solver = ConjugateGradient {
        degrees: sums.iter().map(|&degree| degree.max(1) as u32).collect(),
        solution: vec![0.0; vertex_count],
        residual: vec![1.0; vertex_count],
        direction,
        unit: 0.0,
        longest: 0.0,
        sums,
    };

    let mut norms = solver.advance(0.0);
    let mut beta = 0.0;
    let mut passes = 0;
    while norms.largest > TOLERANCE {
        passes += 1;
        assert!(passes <= MOST_PASSES, "the adjacency matrix is not symmetric");
        solver.update_direction(beta, norms.largest_scaled);
        pass(&solver.direction, &mut solver.sums);
        let next = solver.advance(solver.best_step());
        beta = next.energy / norms.energy;
        norms = next;
    }

    let total = isolated as f64 + (vertex_count - isolated) as f64 / (1.0 - DAMPING);
    let shares = solver.solution.into_iter().zip(solver.degrees);
    shares.map(|(share, degree)| share * f64::from(degree) / total).collect()
}

/// The solver's state, with D as the preconditioner.
///
/// The direction is rounded to digits before it is used, so its product with M is exact and the
/// rounding leaves no error in the solution.
struct ConjugateGradient {
    degrees: Vec<u32>,
    solution: Vec<f64>,
    residual: Vec<f64>,
    /// In digits of `unit`.
    direction: Vec<i64>,
    unit: f64,
    /// The greatest magnitude in the direction.
    longest: f64,
    /// A times the direction.
    sums: Vec<i64>,
}

/// Three measures of the residual.
struct ResidualNorms {
    /// The greatest magnitude.
    largest: f64,
    /// The greatest magnitude after dividing each entry by its degree.
    largest_scaled: f64,
    /// The sum of the squares, each divided by its degree.
    energy: f64,
}

/// An entry of M times the direction, in digits.
#[inline]
fn product_entry(degree: u32, digit: i64, sum: i64) -> f64 {
    f64::from(degree) * digit as f64 - DAMPING * sum as f64
}

impl ConjugateGradient {
    /// Sets the direction to the preconditioned residual plus `beta` times the previous direction.
    fn update_direction(&mut self, beta: f64, largest_scaled: f64) {
        let unit = unit(largest_scaled + beta * self.longest, self.degrees.len());
        let (per_unit, beta) = (unit.recip(), beta * self.unit / unit);
        let mut longest = 0;
        let entries = self.residual.iter().zip(&self.degrees);
        for (digit, (residual, &degree)) in self.direction.iter_mut().zip(entries) {
            *digit = (residual * per_unit / f64::from(degree) + beta * *digit as f64) as i64;
            longest = longest.max(digit.abs());
        }
        self.unit = unit;
        self.longest = longest as f64 * unit;
    }

    /// The multiple of the direction's digits that leaves the least error.
    fn best_step(&self) -> f64 {
        let mut slope = 0.0;
        let mut curvature = 0.0;
        for (v, &digit) in self.direction.iter().enumerate() {
            slope += digit as f64 * self.residual[v];
            curvature += digit as f64 * product_entry(self.degrees[v], digit, self.sums[v]);
        }
        slope / curvature
    }

    /// Adds `step` times the direction's digits to the solution.
    fn advance(&mut self, step: f64) -> ResidualNorms {
        let mut norms = ResidualNorms { largest: 0.0, largest_scaled: 0.0, energy: 0.0 };
        for (v, &digit) in self.direction.iter().enumerate() {
            let residual =
                self.residual[v] - step * product_entry(self.degrees[v], digit, self.sums[v]);
            self.solution[v] += step * digit as f64;
            self.residual[v] = residual;
            norms.largest = larger(norms.largest, residual.abs());
            let scaled = residual / f64::from(self.degrees[v]);
            norms.largest_scaled = larger(norms.largest_scaled, scaled.abs());
            norms.energy += residual * scaled;
        }
        norms
    }
}
