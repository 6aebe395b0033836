//! Interval graphs with little nesting, in O(log k) bits a vertex.
//!
//! [`KProperGraph`] is built from any ranges, and finds the least k that they allow. [`Nesting`]
//! chooses whether k counts the intervals around one or those inside it. The graph answers the
//! queries of [`Graph`], along with the optima and measures of the other traits, and numbers the
//! intervals by start. A constructor that sorts its input also returns a [`VertexMap`], and
//! [`ByRecord`] joins the two so that you can query by your own record numbers.
//!
//! The features are `serde`, `petgraph` (its visit traits) and `rayon` (threads).
//!
//! Save a graph with `tersegraph_store::save_graph` and open it with `open_graph`. They tag the file
//! with its family, and refuse a file of another.

mod classes;
#[cfg(feature = "serde")]
mod saved;

use std::ops::Range;

use tersegraph_bits::EndpointsBuilder;
use tersegraph_graph::MAX_VERTICES;
use tersegraph_graph::internal::fenwick::Fenwick;
use tersegraph_graph::internal::nan::FirstNan;
use tersegraph_graph::internal::sequence;
use tersegraph_graph::internal::sequence::decreasing_depths;
use tersegraph_graph::internal::sorting::ranks;
pub use tersegraph_graph::{
    AdjacencyMatrix, BuildError, ByRecord, Cliques, Dominating, Graph, Greedy, Inclusive,
    IndependentSets, IntervalOrder, Measures, Options, Partition, Perfect, Records, Vertex,
    VertexMap, Visit, WeightError, Weighted, Weights,
};
use tersegraph_interval::internal::line::{self, Order};

use crate::classes::Classes;

/// What `k` counts. An interval contains another if it starts earlier and ends later.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Nesting {
    /// k-proper: each interval lies inside at most `k` others.
    Proper,
    /// k-improper: each interval contains at most `k` others.
    Improper,
}

tersegraph_bits::mappable!(Nesting = Proper | Improper);

/// The graph of intervals of which each lies inside, or contains, at most `k` others. A `Range` is
/// half-open; [`Records`] lists what else the constructors take.
///
/// It takes at most `2.2 ceil(lg(k + 1)) + 6` bits a vertex, and up to 4 more with the distance
/// index.
///
/// The intervals fall into classes without nesting, so a class's ends come in the order of its
/// starts. Two wavelet matrices hold the class of each start and of each end. A class is a depth of
/// nesting, so there are at most `k + 1` and often many fewer.
///
/// | query | time |
/// |---|---|
/// | `adjacent`, `degree`, `next_neighbor`, `next_hop` | O(log k) |
/// | `distance` | O(log k), plus O(distance) without the index |
/// | `neighbors`, `shortest_path` | O(log k) for each vertex |
/// | `components` | O(n) |
/// | the optima | O(n log k) |
/// | `maximal_cliques` | O(n log k + output) |
/// | the dominating set, and the [`Measures`] but for those below | O(n log k) |
/// | `bfs`, `greedy_independent_set`, `core_numbers`, `harmonic_centrality` | O(n log n) |
/// | `betweenness` | O(c²) for each component of c vertices |
///
/// From Acan, Chakraborty, Jo and Satti, "Succinct Data Structures for Families of Interval Graphs".
///
/// ```
/// use tersegraph_k_proper::{ByRecord, Graph, KProperGraph, Nesting, Options};
///
/// let intervals = [0..10, 1..3, 4..6, 9..12];
/// let built = KProperGraph::from_intervals(intervals, Nesting::Improper, Options::new())?;
/// let graph = ByRecord::from(built);
/// assert_eq!(graph.inner().k(), 2);
/// assert_eq!(graph.distance(1, 3), Some(2));
/// # Ok::<(), tersegraph_k_proper::BuildError>(())
/// ```
#[derive(Clone)]
pub struct KProperGraph {
    line: Classes,
    nesting: Nesting,
    k: u32,
}

tersegraph_bits::mappable!(KProperGraph { line, nesting, k });

tersegraph_interval::impl_interval_traits!(KProperGraph);

impl KProperGraph {
    /// Builds from intervals in any order, in O(n log n), and finds the least `k` that they allow.
    ///
    /// # Errors
    /// If an interval ends before it starts or holds a NaN, or there are too many.
    pub fn from_intervals<T: Ord + Send>(
        intervals: impl Records<Range<T>>,
        nesting: Nesting,
        options: Options,
    ) -> Result<(Self, VertexMap), BuildError> {
        let (sorted, map) = line::sort(intervals, Order::ByEnd)?;
        Ok((Self::new(sorted, nesting, options)?, map))
    }

    /// Builds in O(n log n) from intervals sorted by start and then by end, and finds the least `k`
    /// that they allow. Vertex `v` is interval number `v`. It holds all the input at once.
    ///
    /// # Errors
    /// As [`from_intervals`](Self::from_intervals), and if an interval is out of order.
    pub fn from_sorted<T: Ord + Send>(
        intervals: impl Records<Range<T>>,
        nesting: Nesting,
        options: Options,
    ) -> Result<Self, BuildError> {
        let mut nan = FirstNan::default();
        let sorted: Vec<_> = intervals.read(&mut nan).take(MAX_VERTICES + 1).collect();
        nan.check()?;
        check_sorted(&sorted)?;
        Self::new(sorted, nesting, options)
    }

    fn new<T: Ord + Send>(
        sorted: Vec<Range<T>>,
        nesting: Nesting,
        options: Options,
    ) -> Result<Self, BuildError> {
        let borrowed = sorted.iter().map(|interval| &interval.start..&interval.end);
        let lengths = line::lengths(borrowed, Order::ByStart)?;
        let reaches = sequence::reaches(&lengths);
        let end_ranks = ranks(sorted.into_iter().map(|interval| interval.end));

        let start_classes = nesting.sweep(&reaches, decreasing_depths);
        let mut end_classes = vec![0; reaches.len()];
        end_ranks
            .iter()
            .zip(&start_classes)
            .for_each(|(&rank, &class)| end_classes[rank as usize] = class);
        let mut endpoints = EndpointsBuilder::new(reaches.len());
        endpoints.extend(&reaches);
        let classes = Classes::new(endpoints.finish(), &start_classes, &end_classes, options);
        let k = nesting.sweep(&end_ranks, larger_before).into_iter().max().unwrap_or(0);
        Ok(Self { line: classes.expect("each class is proper"), nesting, k })
    }

    /// The most intervals that contain any one, or that any one contains, in the model given.
    pub fn k(&self) -> usize {
        self.k as usize
    }

    /// Which of the two [`k`](Self::k) counts.
    pub fn nesting(&self) -> Nesting {
        self.nesting
    }
}

impl Nesting {
    /// Applies `measure`, which looks at containing intervals; mirrored, it looks at contained ones.
    fn sweep(self, ends: &[u32], measure: fn(&[u32]) -> Vec<u32>) -> Vec<u32> {
        if self == Self::Proper {
            return measure(ends);
        }
        let mirrored: Vec<u32> = ends.iter().rev().map(|end| ends.len() as u32 - 1 - end).collect();
        measure(&mirrored).into_iter().rev().collect()
    }
}

/// Finds the first interval that ends before it starts, or belongs before its predecessor.
fn check_sorted<T: Ord>(intervals: &[Range<T>]) -> Result<(), BuildError> {
    for (record, this) in intervals.iter().enumerate() {
        if this.end < this.start {
            return Err(BuildError::EndBeforeStart { record });
        }
        let previous = &intervals[record.saturating_sub(1)];
        if (&this.start, &this.end) < (&previous.start, &previous.end) {
            return Err(BuildError::Unsorted { record });
        }
    }
    Ok(())
}

/// For each of the distinct `ends`, the number of larger ones before it.
fn larger_before(ends: &[u32]) -> Vec<u32> {
    let mut seen = Fenwick::<u32>::new(ends.len());
    let larger = |(&end, before): (&u32, u32)| {
        seen.add(end as usize, 1);
        before - seen.prefix_sum(end as usize)
    };
    ends.iter().zip(0..).map(larger).collect()
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
