//! The network measures. A circle with a gap is cut there, and is an interval graph. The others are *rings*.

mod cuts;
mod farness;
mod ring;
mod triangles;

use tersegraph_graph::internal::betweenness::{by_neighbors, other_pairs};
use tersegraph_graph::internal::cuts::sorted_set;
use tersegraph_graph::internal::{bounds, cores};
use tersegraph_graph::{Graph, Measures, Options, Vertex};
use tersegraph_interval::IntervalGraph;

use self::farness::Searches;
use self::ring::Ring;
use crate::{CircularArcGraph, sweeps};

/// A graph as its intervals and its rings, each numbered on their own.
struct Split {
    line: IntervalGraph,
    rings: CircularArcGraph,
    /// The vertex that each interval stands for, and then each arc of the rings.
    vertices: Vec<Vertex>,
}

impl Split {
    fn of(graph: &CircularArcGraph) -> Self {
        let (mut on_line, mut intervals) = (Vec::new(), Vec::new());
        let (mut on_rings, mut sizes, mut lengths) = (Vec::new(), Vec::new(), Vec::new());
        sweeps::for_each_circle(&graph.circles, &graph.points.reaches(), |first, reaches| {
            let vertices = first..first + reaches.len() as Vertex;
            if let Some(gap) = sweeps::loads(reaches).into_iter().position(|load| load == 0) {
                let start = on_line.len() as u32;
                intervals.extend(
                    sweeps::turned(reaches, gap)
                        .zip(start..)
                        .map(|(reach, v)| v..start + reach + 1),
                );
                on_line.extend(vertices.clone().skip(gap).chain(vertices.take(gap)));
            } else {
                sizes.push(reaches.len() as u32);
                lengths.extend(reaches.iter().zip(0..).map(|(reach, v)| reach - v));
                on_rings.extend(vertices);
            }
        });
        let options = Options::new().with_distance_index(false);
        let circles =
            bounds::from_sizes(sizes.into_iter(), lengths.len()).expect("they hold the arcs");
        Self {
            line: IntervalGraph::from_sorted(intervals, options).expect("they come by start"),
            rings: CircularArcGraph::new(circles, lengths.into_iter().collect(), options),
            vertices: [on_line, on_rings].concat(),
        }
    }

    /// All that `visit` finds on each ring, which it is given with its first vertex among the rings.
    fn on_each_ring<T>(&self, visit: impl Fn(Vertex, &Ring<'_>) -> Vec<T>) -> Vec<T> {
        let (mut all, degrees) = (Vec::new(), self.rings.degrees());
        sweeps::for_each_circle(
            &self.rings.circles,
            &self.rings.points.reaches(),
            |first, reaches| {
                all.extend(visit(
                    first,
                    &Ring::new(reaches, &degrees[first as usize..][..reaches.len()]),
                ));
            },
        );
        all
    }

    /// A value for each vertex, from those of the intervals and those of the rings.
    fn join<T: Copy + Default>(&self, parts: [Vec<T>; 2]) -> Vec<T> {
        let mut values = vec![T::default(); self.vertices.len()];
        self.vertices
            .iter()
            .zip(parts.into_iter().flatten())
            .for_each(|(&v, value)| values[v as usize] = value);
        values
    }

    fn values<T: Copy + Default>(
        &self,
        on_line: fn(&IntervalGraph) -> Vec<T>,
        on_ring: fn(&Ring<'_>) -> Vec<T>,
    ) -> Vec<T> {
        self.join([on_line(&self.line), self.on_each_ring(|_, ring| on_ring(ring))])
    }

    fn of_interval(&self, v: Vertex) -> Vertex {
        self.vertices[v as usize]
    }

    fn of_arc(&self, v: Vertex) -> Vertex {
        self.vertices[self.line.vertex_count() + v as usize]
    }
}

impl Measures for CircularArcGraph {
    fn eccentricities(&self) -> Vec<u32> {
        Split::of(self)
            .values(Measures::eccentricities, |ring| Searches::new(ring).eccentricities())
    }

    fn distance_sums(&self) -> Vec<u64> {
        Split::of(self).values(Measures::distance_sums, |ring| Searches::new(ring).distance_sums())
    }

    fn harmonic_centrality(&self) -> Vec<f64> {
        Split::of(self)
            .values(Measures::harmonic_centrality, |ring| Searches::new(ring).harmonic_centrality())
    }

    fn betweenness(&self) -> Vec<f64> {
        let split = Split::of(self);
        let among_all = |part: Vec<f64>| {
            let share = other_pairs(part.len()) / other_pairs(self.vertex_count());
            part.into_iter().map(|value| value * share).collect()
        };
        split.join([split.line.betweenness(), by_neighbors(&split.rings)].map(among_all))
    }

    fn triangles(&self) -> Vec<u64> {
        Split::of(self).values(Measures::triangles, triangles::count)
    }

    fn core_numbers(&self) -> Vec<u32> {
        let split = Split::of(self);
        split.join([split.line.core_numbers(), cores::core_numbers(&split.rings)])
    }

    fn cut_vertices(&self) -> Vec<Vertex> {
        let split = Split::of(self);
        let mut all = split.on_each_ring(|first, ring| {
            cuts::vertices(ring).map(|v| split.of_arc(first + v)).collect()
        });
        all.extend(split.line.cut_vertices().into_iter().map(|v| split.of_interval(v)));
        sorted_set(all)
    }

    fn bridges(&self) -> Vec<(Vertex, Vertex)> {
        let split = Split::of(self);
        let mut all = split.on_each_ring(|first, ring| {
            cuts::bridges(ring).map(|ends| ends.map(|v| split.of_arc(first + v))).collect()
        });
        all.extend(
            split.line.bridges().into_iter().map(|(u, v)| [u, v].map(|v| split.of_interval(v))),
        );
        sorted_set(all.into_iter().map(|[u, v]| (u.min(v), u.max(v))).collect())
    }
}
