//! The reference graph.

use std::ops::Range;

use tersegraph_graph::{Vertex, VertexMap, Visit};

/// Sorted adjacency lists, with every answer by the textbook method.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Explicit {
    rows: Vec<Vec<Vertex>>,
}

impl Explicit {
    /// The graph on `n` vertices in which `u < v` are adjacent if `meet(u, v)`.
    pub fn new(n: usize, meet: impl Fn(usize, usize) -> bool) -> Self {
        let row = |u| {
            (0..n).filter(|&v| u != v && meet(v.min(u), v.max(u))).map(|v| v as Vertex).collect()
        };
        Self { rows: (0..n).map(row).collect() }
    }

    /// The graph on the `records` themselves, in which two are adjacent if they meet.
    pub fn by_record<T>(records: &[T], meet: impl Fn(&T, &T) -> bool) -> Self {
        Self::new(records.len(), |u, v| meet(&records[u], &records[v]))
    }

    /// The graph on the vertices of `map` in which two are adjacent if their `records` meet.
    pub fn of_records<T>(records: &[T], map: &VertexMap, meet: impl Fn(&T, &T) -> bool) -> Self {
        assert_eq!(map.len(), records.len());
        assert!((0..records.len()).all(|record| map.record(map.vertex(record)) == record));
        Self::new(records.len(), |u, v| {
            meet(&records[map.record(u as Vertex)], &records[map.record(v as Vertex)])
        })
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.rows.len()
    }

    /// Every vertex.
    pub fn vertices(&self) -> Range<Vertex> {
        0..self.rows.len() as Vertex
    }

    /// Every edge as `(u, v)` with `u < v`, ascending.
    pub fn edges(&self) -> Vec<(Vertex, Vertex)> {
        let later = |u| self.neighbors(u).iter().filter(move |&&v| u < v).map(move |&v| (u, v));
        self.vertices().flat_map(later).collect()
    }

    /// Whether each of `vertices` is adjacent to the next.
    pub fn is_walk(&self, vertices: &[Vertex]) -> bool {
        vertices.windows(2).all(|edge| self.adjacent(edge[0], edge[1]))
    }

    /// The neighbours of `v`, ascending.
    pub fn neighbors(&self, v: Vertex) -> &[Vertex] {
        &self.rows[v as usize]
    }

    /// Whether an edge joins `u` and `v`.
    pub fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        self.neighbors(u).binary_search(&v).is_ok()
    }

    /// The queue search from `root`.
    pub fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        let (mut queue, mut seen, mut head) =
            (vec![Visit::new(root, None, 0)], vec![false; self.rows.len()], 0);
        seen[root as usize] = true;
        while let Some(&visit) = queue.get(head) {
            let row = self.neighbors(visit.vertex()).iter().copied();
            let mut new: Vec<_> =
                row.filter(|&v| !std::mem::replace(&mut seen[v as usize], true)).collect();
            new.sort_by_key(|&v| priority(v));
            queue.extend(
                new.into_iter().map(|v| Visit::new(v, Some(visit.vertex()), visit.depth() + 1)),
            );
            head += 1;
        }
        queue
    }

    /// The distance from `root` to every vertex.
    pub fn distances(&self, root: Vertex) -> Vec<Option<u32>> {
        let mut distances = vec![None; self.rows.len()];
        self.bfs(root, |v| v)
            .iter()
            .for_each(|visit| distances[visit.vertex() as usize] = Some(visit.depth()));
        distances
    }

    /// The size of a largest independent set, by branching; for a few dozen vertices at most.
    pub fn independence_number(&self) -> usize {
        fn largest(closed: &[u64], free: u64) -> usize {
            if free == 0 {
                return 0;
            }
            let first = free.trailing_zeros() as usize;
            let choices = (0..closed.len()).filter(|&v| (closed[first] & free) >> v & 1 == 1);
            1 + choices.map(|v| largest(closed, free & !closed[v])).max().unwrap_or(0)
        }
        let closed: Vec<u64> = self
            .rows
            .iter()
            .zip(0..)
            .map(|(row, v)| row.iter().fold(1 << v, |set, u| set | 1 << u))
            .collect();
        largest(&closed, (1 << self.rows.len()) - 1)
    }
}
