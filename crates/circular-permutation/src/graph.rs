//! The graph traits.

use std::fmt;

use tersegraph_bits::BlockPacked;
use tersegraph_graph::internal::{bfs, bounds, greedy, summary, union_find, vertex};
use tersegraph_graph::{Graph, Greedy, Partition, Vertex, Visit};
use tersegraph_permutation::internal::skeleton::Point;
use tersegraph_rmq::{MaxTree, Side};

use crate::CircularPermutationGraph;
use crate::ring::{self, Chord};

impl CircularPermutationGraph {
    /// The degree from the neighbours on the side that is shorter to scan.
    fn counted_degree(&self, v: Vertex) -> usize {
        let chord = self.chord(v);
        let mean = self.mean_shifts.get(bounds::number_of(&self.rings, chord.v));
        let more_later = i64::from(chord.end) - i64::from(v) - i64::from(mean);
        let count = |(range, side)| self.ends.count(range, side) as i64;
        let [before, before_over_cut, after, after_over_cut] = chord.quadrants();
        (if before.0.len() <= after.0.len() {
            2 * (count(before) + count(after_over_cut)) + more_later
        } else {
            2 * (count(after) + count(before_over_cut)) - more_later
        }) as usize
    }

    /// The nearest copies of `u` and `v` in the unrolled ring, after their distance.
    fn route(&self, u: Vertex, v: Vertex) -> Option<(u32, Point, Point)> {
        let (from, to) = (self.chord(u), self.chord(v));
        // Each of these pairs is the only shortest one in some diagram.
        let copies = if u <= v { [(1, 1), (1, 0), (2, 1)] } else { [(1, 1), (0, 1), (1, 2)] };
        let routes = copies.into_iter().filter_map(|(a, b)| {
            let (a, b) = (from.copy(a)?, to.copy(b)?);
            Some((self.skeleton.distance(a, b)?, a, b))
        });
        routes.min_by_key(|&(distance, ..)| distance)
    }
}

impl Graph for CircularPermutationGraph {
    #[inline]
    fn vertex_count(&self) -> usize {
        self.ends.len()
    }

    fn edge_count(&self) -> u64 {
        self.degrees().into_iter().map(u64::from).sum::<u64>() / 2
    }

    #[inline]
    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.chord(u).quadrant_of(&self.chord(v)).is_some()
    }

    fn degree(&self, v: Vertex) -> usize {
        match &self.degrees {
            Some(degrees) => degrees.get(vertex::index(v, degrees.len())) as usize,
            None => self.counted_degree(v),
        }
    }

    fn degrees(&self) -> Vec<u32> {
        self.degrees.as_ref().map_or_else(
            || ring::degrees(&self.rings, &self.ends.to_vec()),
            |degrees| degrees.iter().collect(),
        )
    }

    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.chord(v)
            .quadrants()
            .into_iter()
            .flat_map(|(range, side)| self.ends.report(range, side))
    }

    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        self.ends.append(&self.chord(v).quadrants(), out);
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        let chord = self.chord(v);
        let (mut quadrants, mut current) = (chord.quadrants(), 0);
        if let Some(after) = after {
            current = chord.quadrant_of(&self.chord(after))?;
            quadrants[current].0.start = after as usize + 1;
        }
        quadrants
            .into_iter()
            .skip(current)
            .find_map(|(range, side)| self.ends.report(range, side).next())
    }

    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        Some(self.route(u, v)?.0)
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        self.shortest_path(u, v)?.nth(1)
    }

    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        let ((_, from, to), ring) = (self.route(u, v)?, self.ring(u));
        Some(
            self.skeleton
                .path(from, to, ring.len())?
                .map(move |copy| ring.start + (copy.x - 3 * ring.start) % ring.len() as u32),
        )
    }

    fn component_count(&self) -> usize {
        self.components
    }

    fn components(&self) -> Partition {
        // Every edge has a copy at a middle copy, so joining each chord's copies gives the components.
        let mut leaders: Vec<u32> = (0..self.skeleton.component_count() as u32).collect();
        let find = |leaders: &mut [u32], copy: Point| {
            union_find::find_root(leaders, self.skeleton.component(copy.x) as u32) as usize
        };
        let middle = |chord: &Chord| chord.copy(1).expect("the middle copy is whole");
        for chord in self.vertices().map(|v| self.chord(v)) {
            for copy in [chord.copy(0), chord.copy(2)].into_iter().flatten() {
                let (own, other) = (find(&mut leaders, middle(&chord)), find(&mut leaders, copy));
                leaders[own.max(other)] = own.min(other) as u32;
            }
        }
        let (mut classes, mut numbers) = (vec![None; leaders.len()], 0..);
        let class = |v| {
            let class = &mut classes[find(&mut leaders, middle(&self.chord(v)))];
            *class = class.or_else(|| numbers.next());
            *class
        };
        Partition::new(self.vertices().filter_map(class).collect())
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        let (ring, ends) = (self.chord(root).ring, self.ends.to_vec());
        let tree = |key: fn(u32) -> u32| {
            MaxTree::new(&ends.iter().map(|&end| key(end)).collect::<Vec<_>>())
        };
        let (mut highs, mut lows) = (tree(|end| end + 1), tree(|end| !end));
        bfs::search(root, priority, |v, out| {
            for (range, side) in
                (Chord { v: v as usize, end: ends[v as usize], ring: ring.clone() }).quadrants()
            {
                let known = out.len();
                let (tree, other, threshold) = match side {
                    Side::AtLeast(end) => (&mut highs, &mut lows, end),
                    Side::Below(end) => (&mut lows, &mut highs, !end),
                };
                tree.take_above(range, threshold, out);
                out[known..].iter().for_each(|&u| other.clear(u as usize));
            }
        })
    }

    fn heap_size(&self) -> usize {
        self.rings.heap_size()
            + self.ends.heap_size()
            + self.mean_shifts.heap_size()
            + self.skeleton.heap_size()
            + self.degrees.as_ref().map_or(0, BlockPacked::heap_size)
    }

    #[inline]
    fn prefetch(&self, v: Vertex) {
        self.ends.prefetch(v as usize);
    }
}

impl Greedy for CircularPermutationGraph {
    fn greedy_independent_set(&self, order: impl IntoIterator<Item = Vertex>) -> Vec<Vertex> {
        greedy::on_circles(self, order, |v| self.ring(v))
    }
}

impl fmt::Debug for CircularPermutationGraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary::write(self, "CircularPermutationGraph", f)
    }
}
