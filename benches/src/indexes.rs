//! The interval indexes that people use now, asked about a vertex or a range as ours are.

use std::any::Any;
use std::hint::black_box;
use std::ops::Range;

use coitrees::{COITree, COITreeSortedQuerent, GenericInterval, IntervalTree, SortedQuerent};
use rust_lapper::Lapper;
use superintervals::IntervalMap;
use tersegraph::{Graph, Positioned, Vertex};

use crate::harness::{Cost, Entrant, race};
use crate::queries;

/// Queries in the first heat among the indexes, unless their answers are huge.
pub const SAMPLE: usize = 2000;

/// Whose each method is; superintervals has one for short results and one for long.
const NAMES: [&str; 4] = ["superintervals", "superintervals", "coitrees", "rust-lapper"];

/// One way for an index to answer some queries.
type Method<'a, Q> = fn(&'a Indexes, &'a [Q]) -> Entrant<'a>;

/// superintervals, coitrees and rust-lapper over the same intervals.
pub struct Indexes {
    /// First and last position of each vertex's interval.
    closed: Vec<(i32, i32)>,
    superintervals: IntervalMap<Vertex>,
    coitree: COITree<Vertex, u32>,
    lapper: Lapper<u32, Vertex>,
}

impl std::fmt::Debug for Indexes {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Indexes").finish_non_exhaustive()
    }
}

/// Builds the index of superintervals.
pub fn superintervals(intervals: &[Range<u32>]) -> IntervalMap<Vertex> {
    let mut map = IntervalMap::new();
    map.reserve(intervals.len());
    intervals
        .iter()
        .zip(0..)
        .for_each(|(interval, v)| map.add(interval.start as i32, interval.end as i32 - 1, v));
    map.build();
    map
}

impl Indexes {
    /// Indexes half-open intervals, of which none is empty.
    pub fn new(intervals: &[Range<u32>]) -> Self {
        let closed: Vec<_> = intervals
            .iter()
            .map(|interval| (interval.start as i32, interval.end as i32 - 1))
            .collect();
        let nodes: Vec<_> = closed
            .iter()
            .zip(0..)
            .map(|(&(first, last), v)| coitrees::Interval::new(first, last, v))
            .collect();
        let laps = intervals.iter().zip(0..).map(|(x, val)| rust_lapper::Interval {
            start: x.start,
            stop: x.end,
            val,
        });
        Self {
            superintervals: superintervals(intervals),
            coitree: COITree::new(&nodes),
            lapper: Lapper::new(laps.collect()),
            closed,
        }
    }

    /// The number of intervals that meet a query, by one of the four methods.
    fn counter<'a, Q: Query, const METHOD: usize>(&'a self, queries: &'a [Q]) -> Entrant<'a> {
        Entrant::each(NAMES[METHOD], queries, |query| {
            let (first, last) = query.closed(self);
            let count = match METHOD {
                0 => self.superintervals.count(first, last),
                1 => self.superintervals.count_large(first, last),
                2 => self.coitree.query_count(first, last),
                _ => self.lapper.count(first as u32, last as u32 + 1),
            };
            (count - Q::ITSELF) as u64
        })
    }

    /// The intervals that meet a query, by one of the four methods.
    #[inline(always)]
    fn search<Q: Query, const METHOD: usize>(&self, query: Q, out: &mut Vec<Vertex>) {
        let (first, last) = query.closed(self);
        match METHOD {
            0 => self.superintervals.search_values(first, last, out),
            1 => self.superintervals.search_values_large(first, last, out),
            2 => self
                .coitree
                .query(first, last, |node| out.push(*GenericInterval::<Vertex>::metadata(node))),
            _ => out.extend(self.lapper.find(first as u32, last as u32 + 1).map(|lap| lap.val)),
        }
    }

    fn searcher<'a, Q: Query, const METHOD: usize>(&'a self, queries: &'a [Q]) -> Entrant<'a> {
        Entrant::lists(NAMES[METHOD], queries, Q::ITSELF, |query, out| {
            self.search::<Q, METHOD>(query, out)
        })
    }

    /// superintervals' `search_idxs`, which gives places in its own sorted order. For sorted input
    /// those stand in for the vertices; otherwise each is looked up.
    fn place_searcher<'a, Q: Query>(&'a self, queries: &'a [Q]) -> Entrant<'a> {
        let is_sorted = self.closed.is_sorted_by_key(|&(first, _)| first);
        let mut places = Vec::new();
        Entrant::each("superintervals `search_idxs`", queries, move |query| {
            let (first, last) = query.closed(self);
            places.clear();
            self.superintervals.search_idxs(first, last, &mut places);
            if !is_sorted {
                places.iter_mut().for_each(|at| *at = self.superintervals.data[*at] as usize);
            }
            (black_box(places.as_slice()).len() - Q::ITSELF) as u64
        })
    }

    /// coitrees' search for queries in order, which goes on from its last answer.
    fn sorted_coitree<'a>(&'a self, vertices: &'a [Vertex]) -> Entrant<'a> {
        let mut querent = COITreeSortedQuerent::new(&self.coitree);
        Entrant::lists("coitrees, sorted", vertices, 1, move |v, out| {
            let (first, last) = v.closed(self);
            querent.query(first, last, |node| out.push(*GenericInterval::<Vertex>::metadata(node)));
        })
    }

    /// rust-lapper's search for queries in order.
    fn sorted_lapper<'a>(&'a self, vertices: &'a [Vertex]) -> Entrant<'a> {
        let mut cursor = 0;
        Entrant::lists("rust-lapper `seek`", vertices, 1, move |v, out| {
            let (first, last) = v.closed(self);
            let laps = self.lapper.seek(first as u32, last as u32 + 1, &mut cursor);
            out.extend(laps.map(|lap| lap.val));
        })
    }

    /// Ours beside the fastest method. Those that a first heat on `sample` of the queries shows
    /// to be far behind are left out, since some take a long scan for each.
    fn beside_best<'a, Q, const N: usize>(
        &'a self,
        ours: impl Fn(&'a [Q]) -> Entrant<'a>,
        methods: [Method<'a, Q>; N],
        queries: &'a [Q],
        sample: usize,
    ) -> [Cost; 2] {
        let heat = race(methods.map(|method| method(self, &queries[..sample])));
        let limit = 3.0 * Cost::best(&heat).amount;
        let close = methods.into_iter().zip(heat).filter(|(_, cost)| cost.amount <= limit);
        let finals = close.map(|(method, _)| race([ours(queries), method(self, queries)]));
        finals
            .min_by(|a, b| a[1].amount.total_cmp(&b[1].amount))
            .expect("the best is close to itself")
    }

    fn race_counts<'a, Q: Query>(
        &'a self,
        ours: impl Fn(&'a [Q]) -> Entrant<'a>,
        queries: &'a [Q],
        sample: usize,
    ) -> [Cost; 2] {
        let methods = [
            Self::counter::<Q, 0>,
            Self::counter::<Q, 1>,
            Self::counter::<Q, 2>,
            Self::counter::<Q, 3>,
        ];
        self.beside_best(ours, methods, queries, sample)
    }

    /// A race compares only the lists' lengths, so some are first compared whole with `all_of`.
    fn race_lists<'a, Q: Query>(
        &'a self,
        ours: impl Fn(&'a [Q]) -> Entrant<'a>,
        all_of: impl Fn(Q) -> Vec<Vertex>,
        queries: &'a [Q],
        sample: usize,
    ) -> [Cost; 2] {
        let searches = [
            Self::search::<Q, 0>,
            Self::search::<Q, 1>,
            Self::search::<Q, 2>,
            Self::search::<Q, 3>,
        ];
        for &query in &queries[..sample.div_ceil(10)] {
            let mut right = all_of(query);
            right.sort_unstable();
            for search in searches {
                let mut theirs = Vec::new();
                search(self, query, &mut theirs);
                theirs.sort_unstable();
                assert_eq!(theirs, right);
            }
        }
        let methods = [
            Self::searcher::<Q, 0>,
            Self::searcher::<Q, 1>,
            Self::searcher::<Q, 2>,
            Self::searcher::<Q, 3>,
            Self::place_searcher::<Q>,
        ];
        self.beside_best(ours, methods, queries, sample)
    }

    /// Our degree, and the fastest index's count.
    pub fn race_degrees(
        &self,
        graph: &impl Graph,
        vertices: &[Vertex],
        sample: usize,
    ) -> [Cost; 2] {
        self.race_counts(|vertices| queries::degree("degree", graph, vertices), vertices, sample)
    }

    /// Our neighbours, and the fastest index's search.
    pub fn race_neighbors(
        &self,
        graph: &impl Graph,
        vertices: &[Vertex],
        sample: usize,
    ) -> [Cost; 2] {
        let ours = |vertices| queries::neighbors("neighbours", graph, vertices);
        self.race_lists(ours, |v| graph.neighbors(v).chain([v]).collect(), vertices, sample)
    }

    /// The time that each index takes for neighbours, in the order of [`space`](Self::space). Their
    /// answers must be those of `ours`.
    pub fn neighbor_costs<'a>(&'a self, ours: Entrant<'a>, vertices: &'a [Vertex]) -> [Cost; 3] {
        let [_, superintervals @ .., coitrees, lapper] = race([
            ours,
            self.searcher::<Vertex, 0>(vertices),
            self.searcher::<Vertex, 1>(vertices),
            self.place_searcher(vertices),
            self.searcher::<Vertex, 2>(vertices),
            self.searcher::<Vertex, 3>(vertices),
        ]);
        [Cost::best(&superintervals), coitrees, lapper]
    }

    /// Our sweep over every neighbourhood, and the fastest index on the vertices in order.
    pub fn race_sweep(&self, graph: &impl Graph, sample: usize) -> [Cost; 2] {
        let vertices: Vec<_> = graph.vertices().collect();
        let methods = [
            Self::searcher::<Vertex, 0>,
            Self::searcher::<Vertex, 1>,
            Self::searcher::<Vertex, 2>,
            Self::searcher::<Vertex, 3>,
            Self::place_searcher::<Vertex>,
            Self::sorted_coitree,
            Self::sorted_lapper,
        ];
        self.beside_best(|_| queries::sweep("sweep", graph), methods, &vertices, sample)
    }

    /// Our count of each half-open range, and the fastest index's.
    pub fn race_range_counts(
        &self,
        graph: &impl Positioned,
        ranges: &[(u32, u32)],
        sample: usize,
    ) -> [Cost; 2] {
        let count =
            |(start, end): (u32, u32)| graph.count_meeting(0, start.into()..end.into()) as u64;
        self.race_counts(|ranges| Entrant::each("count", ranges, count), ranges, sample)
    }

    /// Our list for each half-open range, and the fastest index's.
    pub fn race_range_lists(
        &self,
        graph: &impl Positioned,
        ranges: &[(u32, u32)],
        sample: usize,
    ) -> [Cost; 2] {
        let wide = |(start, end): (u32, u32)| start.into()..end.into();
        let append = move |range, out: &mut Vec<Vertex>| graph.append_meeting(0, wide(range), out);
        let ours = |ranges| Entrant::lists("list", ranges, 0, append);
        self.race_lists(ours, |range| graph.meeting(0, wide(range)), ranges, sample)
    }

    /// The heap of each index, as `held_by` counts that of the value that a closure returns.
    pub fn space(&self, held_by: impl Fn(&dyn Fn() -> Box<dyn Any>) -> usize) -> [Cost; 3] {
        let intervals: Vec<_> =
            self.closed.iter().map(|&(first, last)| first as u32..last as u32 + 1).collect();
        let cost = |name, build: &dyn Fn() -> Box<dyn Any>| {
            Cost::space(name, held_by(build), intervals.len())
        };
        [
            cost("superintervals", &|| Box::new(superintervals(&intervals))),
            cost("coitrees", &|| Box::new(self.coitree.clone())),
            cost("rust-lapper", &|| Box::new(self.lapper.clone())),
        ]
    }
}

/// What an index is asked about.
trait Query: Copy + 'static {
    /// How many of the intervals found are the query itself, and do not count.
    const ITSELF: usize;

    /// Its first and last position.
    fn closed(self, indexes: &Indexes) -> (i32, i32);
}

impl Query for Vertex {
    const ITSELF: usize = 1;

    #[inline(always)]
    fn closed(self, indexes: &Indexes) -> (i32, i32) {
        indexes.closed[self as usize]
    }
}

/// A half-open range.
impl Query for (u32, u32) {
    const ITSELF: usize = 0;

    #[inline(always)]
    fn closed(self, _: &Indexes) -> (i32, i32) {
        (self.0 as i32, self.1 as i32 - 1)
    }
}
