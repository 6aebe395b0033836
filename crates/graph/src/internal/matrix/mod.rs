//! Floating-point linear algebra on a family's [`Pass`].
//!
//! The families sum over neighbours by differences of running sums. In floating point those would
//! cancel, so they are given only whole numbers, *digits*, each a multiple of a shared *unit*.

mod pagerank;

use std::ops::Range;

pub use pagerank::pagerank;

/// Writes to its second argument, for each vertex, the sum of the first over the neighbours. The
/// magnitudes of the digits add up to at most 2^60, so a few such sums can be added and subtracted.
pub trait Pass: FnMut(&[i64], &mut [i64]) {}

impl<F: FnMut(&[i64], &mut [i64])> Pass for F {}

/// Scratch for a pass over a graph whose edges come as *runs*: a vertex with a range of neighbours.
#[derive(Debug, Default)]
pub struct Runs {
    /// The sum of the digits before each vertex.
    before: Vec<i64>,
    /// How much more each vertex gets from the owners of runs than the one before it.
    rises: Vec<i64>,
}

impl Runs {
    /// One [`Pass`] over an interval graph, in which the later neighbours of a vertex are one run.
    pub fn sum_reaches(&mut self, reaches: &[u32], digits: &[i64], sums: &mut [i64]) {
        let later = reaches.iter().enumerate().map(|(v, &reach)| (v, v + 1..reach as usize + 1));
        self.sum(later, digits, sums);
    }

    /// One [`Pass`]. Each edge must be in just one of the `runs`.
    pub fn sum(
        &mut self,
        runs: impl Iterator<Item = (usize, Range<usize>)>,
        digits: &[i64],
        sums: &mut [i64],
    ) {
        self.before.resize(digits.len() + 1, 0);
        self.rises.resize(digits.len() + 1, 0);
        let mut total = 0;
        for ((before, sum), digit) in self.before[1..].iter_mut().zip(&mut *sums).zip(digits) {
            total += digit;
            *before = total;
            *sum = 0;
        }
        let (before, rises) = (&self.before[..], &mut self.rises[..]);
        for (v, run) in runs {
            sums[v] += before[run.end] - before[run.start];
            rises[run.start] += digits[v];
            rises[run.end] -= digits[v];
        }
        let mut given = 0;
        for (sum, rise) in sums.iter_mut().zip(&mut *rises) {
            given += std::mem::take(rise);
            *sum += given;
        }
        rises[digits.len()] = 0;
    }
}

/// The adjacency matrix times `values`.
///
/// Each pass takes the leading digits off what remains of the values, which is exact. So 1e18 and 1
/// go in different passes, and neither disturbs the other.
#[track_caller]
pub fn product(vertex_count: usize, mut pass: impl Pass, values: &[f64]) -> Vec<f64> {
    assert_len(values, vertex_count);
    let mut product = vec![0.0; vertex_count];
    let mut digits = vec![0; vertex_count];
    let mut sums = vec![0; vertex_count];
    let mut add = |digits: &[i64], unit: f64| {
        pass(digits, &mut sums);
        let terms = product.iter_mut().zip(&sums).filter(|(_, sum)| **sum != 0);
        terms.for_each(|(total, &sum)| *total += sum as f64 * unit);
    };

    let finite = values.iter().map(|&value| if value.is_finite() { value } else { 0.0 });
    let mut rests: Vec<f64> = finite.collect();
    let mut largest = rests.iter().fold(0.0, |largest, rest| larger(largest, rest.abs()));
    while largest > 0.0 {
        let unit = unit(largest, vertex_count);
        largest = 0.0;
        for (digit, rest) in digits.iter_mut().zip(&mut rests) {
            *digit = (*rest / unit) as i64;
            *rest -= *digit as f64 * unit;
            largest = larger(largest, rest.abs());
        }
        add(&digits, unit);
    }

    for unit in [f64::INFINITY, f64::NEG_INFINITY, f64::NAN] {
        let is_unit = |value: &f64| *value == unit || (value.is_nan() && unit.is_nan());
        if values.iter().any(is_unit) {
            digits.iter_mut().zip(values).for_each(|(digit, value)| *digit = is_unit(value).into());
            add(&digits, unit);
        }
    }
    product
}

#[track_caller]
pub(crate) fn assert_len(values: &[f64], vertex_count: usize) {
    let len = values.len();
    assert!(len == vertex_count, "there are {len} values for {vertex_count} vertices");
}

/// A small power of two in which `count` values of up to `largest`, which is positive and finite,
/// make digits for a [`Pass`].
fn unit(largest: f64, count: usize) -> f64 {
    const FRACTION: u64 = (1 << (f64::MANTISSA_DIGITS - 1)) - 1;
    let bits = largest.to_bits();
    let leading_bit = if largest.is_normal() { bits & !FRACTION } else { 1 << bits.ilog2() };
    let places = 60 - count.next_power_of_two().ilog2();
    (f64::from_bits(leading_bit) / (1_u64 << (places - 1)) as f64).max(f64::from_bits(1))
}

/// `f64::max` in one instruction, for numbers that are not NaNs.
#[inline]
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}
