//! The labels of a graph, one at a time.

use std::fmt;

use tersegraph_bits::internal::width_of;
use tersegraph_bits::{BitVector, Bits};
use tersegraph_circular_arc::CircularArcGraph;
use tersegraph_graph::{Graph, IntervalOrder, Vertex};

use crate::forest::Forest;
use crate::layers::Place;
use crate::{Label, Scheme};

/// Gives the same labels as [`Labels`](crate::Labels), in constant time each, without holding them. It takes
/// about five bytes for an interval, and ten for an arc.
pub struct Labeller {
    pub(crate) scheme: Scheme,
    pub(crate) len: usize,
    forest: Forest,
    /// For arcs, the first vertex of each circle, and then the number of vertices.
    circles: Option<BitVector>,
}

/// The bits that a number below `len` takes.
pub(crate) fn width_for(len: usize) -> u8 {
    width_of(len.saturating_sub(1) as u32) as u8
}

fn reaches(graph: &impl IntervalOrder) -> impl Iterator<Item = Vertex> {
    graph.vertices().map(|v| graph.reach(v))
}

impl Labeller {
    /// As [`Labels::interval`](crate::Labels::interval).
    pub fn interval(graph: &impl IntervalOrder) -> Self {
        let forest = Forest::new(reaches(graph));
        Self { scheme: Scheme::Interval, len: graph.vertex_count(), forest, circles: None }
    }

    /// As [`Labels::proper`](crate::Labels::proper).
    pub fn proper(graph: &impl IntervalOrder) -> Self {
        let fits = graph.component_count() <= 1 && reaches(graph).is_sorted();
        Self {
            scheme: if fits { Scheme::Proper } else { Scheme::Interval },
            ..Self::interval(graph)
        }
    }

    /// As [`Labels::circular_arc`](crate::Labels::circular_arc).
    pub fn circular_arc(graph: &CircularArcGraph) -> Self {
        let len = graph.vertex_count();
        let mut circles = Bits::zeros(len + 1);
        circles.set(len);
        let firsts = graph.vertices().filter(|&v| graph.circle(v).start == v);
        let two_turns = firsts.inspect(|&first| circles.set(first as usize)).flat_map(|first| {
            let circle = graph.circle(first);
            let copies = circle.clone().chain(circle.clone()).zip(2 * first..);
            copies.map(move |(v, copy)| {
                (copy + graph.starts_covered(v) as u32).min(2 * circle.end - 1)
            })
        });
        let forest = Forest::new(two_turns);
        Self { scheme: Scheme::CircularArc, len, forest, circles: Some(circles.into()) }
    }

    #[inline]
    pub(crate) fn places(&self, v: usize) -> [Place; 2] {
        let Some(circles) = &self.circles else {
            let place = self.forest.place(v);
            // A proper label holds no more than this, and equal labels must compare as equal.
            let proper = Place { depth: place.depth, post: place.post, ..Place::default() };
            return [if self.scheme == Scheme::Proper { proper } else { place }, Place::default()];
        };
        let next = circles.rank1(v + 1);
        [next - 1, next].map(|circle| self.forest.place(circles.select1(circle) + v))
    }

    /// The label of `v`, which must be in range.
    #[inline]
    pub fn get(&self, v: Vertex) -> Label {
        Label { scheme: self.scheme, width: width_for(self.len), places: self.places(v as usize) }
    }
}

impl fmt::Debug for Labeller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Labeller").field("len", &self.len).finish_non_exhaustive()
    }
}
