//! Step counts against walking the plain map.

use tersegraph_hops::internal::StairsExt;
use tersegraph_hops::{Hops, MonotoneMap, Staircase, Stairs};

fn check(f: &[u32], sources: impl Iterator<Item = usize> + Clone) {
    let stairs: Stairs = f.iter().copied().collect();
    let map = Staircase::new(&stairs);
    for x in 0..f.len() {
        assert_eq!(
            (map.forward(x), map.backward(x)),
            (f[x] as usize, f.partition_point(|&y| (y as usize) < x))
        );
    }
    let large_trees = Stairs::without_small_trees().filled(f.iter().copied());
    let budgets = [None, Some(0.0), Some(0.3), Some(1.0), Some(3.0), Some(99.0)];
    let whole = budgets.map(|budget| (&stairs, budget));
    for (stairs, budget) in whole.into_iter().chain([(&large_trees, Some(1.0))]) {
        let hops = Hops::new(stairs, budget);
        for from in sources.clone() {
            let (mut at, mut steps) = (from, 0);
            for target in 0..f.len() {
                if at < target && f[at] as usize > at {
                    (at, steps) = (f[at] as usize, steps + 1);
                }
                assert_eq!(
                    hops.steps(&map, from, target),
                    (at >= target).then_some(steps),
                    "{f:?} {from} {target} {budget:?}"
                );
            }
        }
    }
}

#[test]
fn every_small_map() {
    for len in 0..=8 {
        let mut maps = vec![vec![]];
        for x in 0..len {
            let longer = |f: Vec<u32>| {
                (x.max(f.last().copied().unwrap_or(0))..len).map(move |y| [&f[..], &[y]].concat())
            };
            maps = maps.into_iter().flat_map(longer).collect();
        }
        maps.iter().for_each(|f| check(f, 0..f.len()));
    }
}

#[test]
fn long_maps_that_merge_quickly_slowly_or_never() {
    let mut rng = fastrand::Rng::with_seed(12);
    for (least, most) in [(0, 3), (0, 5), (1, 1), (5, 5), (1, 4), (20, 22), (0, 60), (9, 10)] {
        let len = 1500;
        let mut max = 0;
        let f: Vec<u32> = (0..len)
            .map(|x| {
                max = (x + rng.u32(least..=most)).clamp(max, len - 1);
                max
            })
            .collect();
        check(&f, (0..f.len()).step_by(37));
    }
}
