//! Every index against a scan of the plain values.

use std::ops::Range;

use fastrand::Rng;
use tersegraph_bits::internal::{Job, Kernel};
use tersegraph_rmq::internal::{DiagonalExt, ReachesExt};
use tersegraph_rmq::{Diagonal, MaxTree, RangeMax, RangeMin, Reaches, Side};

fn random_range(rng: &mut Rng, len: usize) -> Range<usize> {
    let (a, b) = (rng.usize(..=len), rng.usize(..=len));
    a.min(b)..a.max(b)
}

fn sorted_run(most: usize, next: impl Fn(Option<usize>) -> Option<usize>) -> Vec<usize> {
    let mut run: Vec<_> =
        std::iter::successors(next(None), |&i| next(Some(i))).take(most + 1).collect();
    run.sort_unstable();
    run
}

fn check_cartesian(
    values: &[u32],
    block: usize,
    queries: impl Iterator<Item = (Range<usize>, u32)>,
) {
    let value = |i: usize| values[i];
    let (max, min) =
        (RangeMax::new(values.len(), block, value), RangeMin::new(values.len(), block, value));
    for (range, threshold) in queries {
        assert_eq!(
            max.argmax(range.clone(), value),
            range.clone().rev().max_by_key(|&i| values[i])
        );
        assert_eq!(min.argmin(range.clone(), value), range.clone().min_by_key(|&i| values[i]));
        let above = sorted_run(values.len(), |after| {
            max.next_above(range.clone(), &threshold, after, value)
        });
        assert!(
            range.clone().filter(|&i| values[i] >= threshold).eq(above),
            "{values:?} {range:?}"
        );
        let below = sorted_run(values.len(), |after| {
            min.next_below(range.clone(), &threshold, after, value)
        });
        assert!(range.filter(|&i| values[i] <= threshold).eq(below));
    }
}

/// Includes `[1, 2, 0]`, on which the printed lemma never ends.
#[test]
fn fischer_heun_on_every_small_array() {
    for len in 0..=6 {
        for code in 0..3_u32.pow(len as u32) {
            let values: Vec<u32> = (0..len).map(|i| code / 3_u32.pow(i as u32) % 3).collect();
            for block in 1..=3 {
                let ranges = (0..=len).flat_map(|end| (0..=end).map(move |start| start..end));
                check_cartesian(
                    &values,
                    block,
                    ranges.flat_map(|range| (0..3).map(move |t| (range.clone(), t))),
                );
            }
        }
    }
}

#[test]
fn fischer_heun_across_blocks() {
    let mut rng = Rng::with_seed(7);
    for (block, slope) in [(1, 0), (1, 1), (1, -1), (2, -1), (7, 0), (32, 1)] {
        let values: Vec<u32> =
            (0..5000).map(|i| (5000 + slope * i) as u32 + rng.u32(..30)).collect();
        let queries = (0..40).map(|_| (random_range(&mut rng, 5000), values[rng.usize(..5000)]));
        check_cartesian(&values, block, queries);
    }
}

#[test]
fn taken_values_are_gone() {
    let mut rng = Rng::with_seed(9);
    for len in [0, 1, 16, 17, 256, 5000] {
        let mut values: Vec<u32> = (0..len).map(|_| rng.u32(..1000)).collect();
        let mut tree = MaxTree::new(&values);
        for threshold in (0..1000).rev().step_by(7) {
            let (range, mut taken) = (random_range(&mut rng, len), vec![]);
            tree.take_above(range.clone(), threshold, &mut taken);
            assert!(range.filter(|&i| values[i] > threshold).eq(taken.iter().map(|&i| i as usize)));
            taken.iter().for_each(|&i| values[i as usize] = 0);
        }
    }
}

struct Covering<'a>(&'a Reaches, Range<usize>, usize);

impl Job for Covering<'_> {
    type Output = Vec<u32>;

    fn run(self, kernel: impl Kernel) -> Vec<u32> {
        let mut out = vec![];
        self.0.append_covering(kernel, self.1, self.2, &mut out);
        out
    }
}

#[test]
fn reaches_report_through_lists_and_through_each_tree() {
    let mut rng = Rng::with_seed(10);
    let len = 30_000;
    for (short, long, odds) in
        [(50, 1, 0.0), (120, 5000, 0.0003), (180, 1, 0.0), (50, 3000, 0.008), (9, 70_000, 0.1)]
    {
        let lengths: Vec<u32> = (0..len)
            .map(|_| if rng.f64() < odds { rng.u32(..long) } else { rng.u32(..short) })
            .collect();
        let both =
            [Reaches::new, Reaches::cartesian].map(|new| new(lengths.iter().copied().collect()));
        for round in 0..400 {
            let target = rng.usize(..len + 3000);
            let range = if round % 2 == 0 {
                0..target.min(len)
            } else {
                random_range(&mut rng, target.min(len))
            };
            let right: Vec<u32> = range
                .clone()
                .filter(|&i| i + lengths[i] as usize >= target)
                .map(|i| i as u32)
                .collect();
            for reaches in &both {
                assert_eq!(reaches.covering(range.clone(), target).collect::<Vec<_>>(), right);
                assert_eq!(reaches.cpu().run(Covering(reaches, range.clone(), target)), right);
            }
        }
    }
}

#[test]
fn diagonals_report_both_sides() {
    check_diagonals(Diagonal::new);
    check_diagonals(Diagonal::cartesian);
}

fn check_diagonals(new: fn(&[u32]) -> Diagonal) {
    let mut rng = Rng::with_seed(11);
    for (len, spread) in
        [(1, 1), (64, 3), (129, 100), (3000, 40), (3000, 100_000), (3000, 4_200_000_000)]
    {
        let values: Vec<u32> = (0..len as u32).map(|i| i + rng.u32(..spread)).collect();
        let array = new(&values);
        assert!((0..len).all(|i| array.get(i) == values[i]) && array.to_vec() == values);
        for _ in 0..300 {
            let (range, threshold) =
                (random_range(&mut rng, len), values[rng.usize(..len)] + rng.u32(..2));
            for (side, high) in [(Side::AtLeast(threshold), true), (Side::Below(threshold), false)]
            {
                let right: Vec<u32> = range
                    .clone()
                    .filter(|&i| (values[i] >= threshold) == high)
                    .map(|i| i as u32)
                    .collect();
                assert_eq!(array.report(range.clone(), side).collect::<Vec<_>>(), right);
                let mut appended = vec![];
                array.append(&[(range.clone(), side)], &mut appended);
                assert_eq!((array.count(range.clone(), side), appended), (right.len(), right));
            }
        }
    }
}
