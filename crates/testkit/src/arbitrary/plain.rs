//! Graphs with no model behind them.

use std::ops::Range;

use super::{Arbitrary, Gen, Model, fewer, rng_and_size, runs};
use super::{BipartiteRankings, Intervals, ProperIntervals, Rankings, Subtrees};
use crate::{Explicit, Rng};

/// Any graph. A random one is uniform at some density, or a member of a family with up to two pairs
/// flipped, since those are the hardest to tell from members.
#[derive(Clone, Debug)]
pub struct PlainGraph {
    /// The number of vertices.
    pub vertex_count: usize,
    /// Each edge as `(u, v)` with `u < v`, ascending.
    pub edges: Vec<(u32, u32)>,
}

impl PlainGraph {
    fn uniform(rng: &mut Rng, vertex_count: usize) -> Self {
        let density = rng.f64().powi(3);
        let pairs = Explicit::new(vertex_count, |_, _| true).edges();
        Self { vertex_count, edges: pairs.into_iter().filter(|_| rng.f64() < density).collect() }
    }

    fn near(rng: &mut Rng, member: &Explicit) -> Self {
        let mut edges = member.edges();
        let flips = if member.vertex_count() < 2 { 0 } else { rng.usize(..=2) };
        for _ in 0..flips {
            let v = rng.u32(1..member.vertices().end);
            let pair = (rng.u32(..v), v);
            match edges.binary_search(&pair) {
                Ok(at) => _ = edges.remove(at),
                Err(at) => edges.insert(at, pair),
            }
        }
        Self { vertex_count: member.vertex_count(), edges }
    }

    fn without(&self, vertices: Range<usize>) -> Self {
        let renumber = |v: u32| match v as usize {
            at if at < vertices.start => Some(v),
            at if at < vertices.end => None,
            _ => Some(v - vertices.len() as u32),
        };
        let edges = self.edges.iter().filter_map(|&(u, v)| renumber(u).zip(renumber(v)));
        Self { vertex_count: self.vertex_count - vertices.len(), edges: edges.collect() }
    }
}

impl Arbitrary for PlainGraph {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        let member = match rng.u32(..6) {
            0 => Intervals::arbitrary(source).graph(),
            1 => ProperIntervals::arbitrary(source).graph(),
            2 => Rankings::arbitrary(source).graph(),
            3 => BipartiteRankings::arbitrary(source).graph(),
            4 => Subtrees::arbitrary(source).graph(),
            _ => return Self::uniform(&mut rng, n),
        };
        Self::near(&mut rng, &member)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let graph = self.clone();
        let vertex_count = self.vertex_count;
        let fewer_vertices = runs(vertex_count).map(move |run| graph.without(run));
        let fewer_edges = fewer(self.edges.clone()).map(move |edges| Self { vertex_count, edges });
        Box::new(fewer_vertices.chain(fewer_edges))
    }
}

impl Model for PlainGraph {
    fn graph(&self) -> Explicit {
        let joined = |u, v| self.edges.binary_search(&(u as u32, v as u32)).is_ok();
        Explicit::new(self.vertex_count, joined)
    }
}
