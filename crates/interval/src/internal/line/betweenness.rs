//! Betweenness without the edges, in time quadratic in each component and O(n) words for each thread.
//!
//! Of two vertices that do not meet, one lies to the left, and its shortest paths to the other depend only
//! on its reach a. They begin with a vertex up to a, which is level 0, and each later level is a range: from
//! the end of the one before, to the frontier there. The paths to a vertex are those to the vertices of the
//! level before that reach it, which is a suffix sum by reach. Going back, the paths through a vertex come
//! from a prefix of the next level.
//!
//! With the reaches 2 3 3 3 and a = 2, level 0 is `0..3` and level 1 is vertex 3. It has two paths, so
//! vertices 1 and 2 get half a path each.
//!
//! Reaches with the same frontier have the same levels from the second on, and go side by side in lanes.

use std::array::from_fn;
use std::ops::Range;

use tersegraph_graph::internal::betweenness::other_pairs;
use tersegraph_graph::internal::huge::{Count, Huge};
use tersegraph_graph::internal::{sequence, work};

use super::Line;

const LANES: usize = 4;

type Lanes<C> = [C; LANES];

/// The betweenness of each vertex.
pub fn betweenness(line: &impl Line) -> Vec<f64> {
    let graph = Unpacked::new(line.reach_list());
    let all = graph.sources();
    let roots = line.common().hops.roots();
    let steps = |sources: &Sources| {
        let first = sources.reaches[0];
        (LANES * (roots.select(roots.rank(first)) - first)) as f64
    };
    let add = |(quick, wide): &mut (Search<f64>, Search<Huge>), task: usize, sums: &mut [f64]| {
        // Each level is scaled, so floats fail only if the counts within one differ by 270 digits.
        if quick.go_out(&graph, &all[task]) {
            quick.come_back(&graph, &all[task], sums);
        } else if wide.go_out(&graph, &all[task]) {
            wide.come_back(&graph, &all[task], sums);
        }
    };
    let count = line.vertex_count();
    let sums = work::sum((all.len(), all.iter().map(steps).sum()), count, Default::default, add);
    sums.into_iter().map(|sum| sum / other_pairs(count)).collect()
}

struct Unpacked {
    reaches: Vec<u32>,
    frontier: Vec<u32>,
}

/// Ascending reaches with the same frontier, and how many vertices have each. Spare lanes have none.
struct Sources {
    reaches: Lanes<usize>,
    counts: Lanes<f64>,
}

impl Unpacked {
    fn new(reaches: Vec<u32>) -> Self {
        Self { frontier: sequence::running_maxima(&reaches), reaches }
    }

    /// Every reach that some vertex of its component lies beyond.
    fn sources(&self) -> Vec<Sources> {
        let mut counts = vec![0_u32; self.reaches.len()];
        self.reaches.iter().for_each(|&reach| counts[reach as usize] += 1);
        let leads_on = |&reach: &usize| counts[reach] > 0 && self.frontier[reach] as usize > reach;
        let reaches = Vec::from_iter((0..counts.len()).filter(leads_on));
        let alike = reaches.chunk_by(|&a, &b| self.frontier[a] == self.frontier[b]);
        let side_by_side = |some: &[usize]| Sources {
            reaches: from_fn(|lane| some[lane.min(some.len() - 1)]),
            counts: from_fn(|lane| some.get(lane).map_or(0.0, |&reach| counts[reach].into())),
        };
        alike.flat_map(|alike| alike.chunks(LANES)).map(side_by_side).collect()
    }

    /// For each of `vertices`, how many it reaches from `first` on.
    #[inline(always)]
    fn reached(&self, vertices: Range<usize>, first: usize) -> impl Iterator<Item = usize> {
        self.reaches[vertices].iter().map(move |&reach| (reach as usize + 1).saturating_sub(first))
    }
}

#[derive(Default)]
struct Search<C> {
    /// The vertices of each level, and what its counts have been multiplied by.
    levels: Vec<(Range<usize>, Lanes<C>)>,
    /// The paths to the vertices of each level in turn.
    paths: Vec<Lanes<C>>,
    /// Sums within one level, by the number of its vertices that are reached.
    sums: Vec<Lanes<C>>,
}

#[inline(always)]
fn plus<C: Count>(a: Lanes<C>, b: Lanes<C>) -> Lanes<C> {
    from_fn(|lane| a[lane] + b[lane])
}

#[inline(always)]
fn times<C: Count>(a: Lanes<C>, b: Lanes<C>) -> Lanes<C> {
    from_fn(|lane| a[lane] * b[lane])
}

impl Sources {
    /// Clears in each lane the `values` of level 1 that belong to vertices up to that lane's reach.
    fn clear_met<C: Count>(&self, values: &mut [Lanes<C>]) {
        for (lane, reach) in self.reaches.into_iter().enumerate() {
            values[..reach - self.reaches[0]]
                .iter_mut()
                .for_each(|value| value[lane] = C::default());
        }
    }
}

impl<C: Count> Search<C> {
    /// Counts the paths, and says whether all counts are within the range of `C`.
    fn go_out(&mut self, graph: &Unpacked, sources: &Sources) -> bool {
        let Self { levels, paths, sums } = self;
        let mut start = sources.reaches[0] + 1;
        let first = graph.frontier.partition_point(|&reach| (reach as usize) < start);
        let mut level = first..sources.reaches[LANES - 1] + 1;
        paths.clear();
        paths.extend(
            level.clone().map(|v| sources.reaches.map(|reach| f64::from(v <= reach).into())),
        );
        levels.clear();
        levels.push((level.clone(), [1.0.into(); LANES]));
        while graph.frontier[start - 1] as usize >= start {
            let next = start..graph.frontier[start - 1] as usize + 1;
            sums.clear();
            sums.resize(next.len() + 1, Lanes::default());
            for (reached, &own) in
                graph.reached(level.clone(), start).zip(&paths[paths.len() - level.len()..])
            {
                sums[reached] = plus(sums[reached], own);
            }
            let mut total = Lanes::default();
            for sum in sums[1..].iter_mut().rev() {
                total = plus(total, *sum);
                *sum = total;
            }
            let (scale, before) = (total.map(C::recip), paths.len());
            paths.extend(sums[1..].iter().map(|&sum| times(sum, scale)));
            if !paths[paths.len() - 1].into_iter().all(C::is_safe) {
                return false;
            }
            if levels.len() == 1 {
                sources.clear_met(&mut paths[before..]);
            }
            levels.push((next.clone(), scale));
            (start, level) = (next.end, next);
        }
        true
    }

    /// Adds to `totals` the paths through each vertex.
    fn come_back(&mut self, graph: &Unpacked, sources: &Sources, totals: &mut [f64]) {
        let Self { levels, paths, sums } = self;
        let counts = sources.counts.map(C::from);
        // Invariant: entry k of `sums` is what one path to the level at hand is worth, through the first k
        // vertices of the next. Those are `next_start..`.
        let mut next_start = usize::MAX;
        sums.clear();
        sums.push(Lanes::default());
        while let Some((level, scale)) = levels.pop() {
            let before = paths.len() - level.len();
            let reached = graph.reached(level.clone(), next_start);
            for ((own, reached), total) in
                paths[before..].iter_mut().zip(reached).zip(&mut totals[level.clone()])
            {
                let onward = sums[reached];
                let [a, b, c, d] = times(*own, onward).map(C::to_f64);
                *total += (a + c) + (b + d);
                *own = plus(times(counts, own.map(C::recip)), onward);
            }
            if levels.len() == 1 {
                sources.clear_met(&mut paths[before..]);
            }
            sums.truncate(1);
            let mut total = Lanes::default();
            sums.extend(paths[before..].iter().map(|&worth| {
                total = plus(total, worth);
                times(total, scale)
            }));
            paths.truncate(before);
            next_start = level.start;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The paths through each vertex from the first sources, in `C`.
    fn through<C: Count>(graph: &Unpacked) -> Option<Vec<f64>> {
        let (mut search, sources) = (Search::<C>::default(), &graph.sources()[0]);
        let mut totals = vec![0.0; graph.reaches.len()];
        search.go_out(graph, sources).then(|| search.come_back(graph, sources, &mut totals))?;
        Some(totals)
    }

    #[test]
    fn the_worked_example() {
        assert_eq!(through::<f64>(&Unpacked::new(vec![2, 3, 3, 3])).unwrap(), [0.0, 0.5, 0.5, 0.0]);
    }

    #[test]
    fn a_level_whose_counts_outgrow_a_float_takes_wider_numbers() {
        const DEPTH: usize = 500;
        let count = (DEPTH * DEPTH + 1) as u32;
        let graph = Unpacked::new((0..count).map(|v| (v + DEPTH as u32).min(count - 1)).collect());
        assert_eq!(through::<f64>(&graph), None);
        // Every path to a later level passes through one vertex of each.
        let totals = through::<Huge>(&graph).unwrap();
        for (level, passed) in totals[1..].chunks(DEPTH).zip(1..) {
            let beyond = (DEPTH * (DEPTH - passed)) as f64;
            assert!((level.iter().sum::<f64>() - beyond).abs() <= 1e-11 * beyond);
        }
    }
}
