//! The conformance suite catches a fault in any one method.

use std::ops::Range;

use tersegraph_graph::{
    Graph, IndependentSets, IntervalOrder, Options, Partition, Perfect, Vertex, Visit,
};
use tersegraph_interval::IntervalGraph;
use tersegraph_testkit::conformance::{check_interval_order, check_out_of_range};
use tersegraph_testkit::{Explicit, models, panic_of};

/// The path 0 to 3, the triangle 4 to 6, and 7 alone.
const MODEL: [Range<u32>; 8] = [0..2, 1..4, 3..6, 5..7, 8..11, 9..12, 10..13, 14..15];

/// Each differs from the right graph in one method, and where it can, keeps counts and sizes right.
const FAULTS: &[&str] = &[
    "one vertex more",
    "no vertices to loop over",
    "one edge more",
    "adjacent in one direction",
    "adjacent to itself",
    "a wrong degree",
    "a stranger among the neighbours",
    "next neighbour stops early",
    "a stranger follows a stranger",
    "a wrong distance",
    "a hop away from the target",
    "a hop towards another component",
    "no hop",
    "one component more",
    "a vertex in the wrong component",
    "a search that ignores priorities",
    "a plain search in falling order",
    "a wrong heap size",
    "appending clears",
    "an edge that is none",
    "an edge twice and another never",
    "an edge backwards",
    "a path that jumps",
    "an empty path between components",
    "degrees backwards",
    "a batch of degrees in vertex order",
    "a batch of distances backwards",
    "an independent set with an edge",
    "a small independent set",
    "a vertex cover that misses an edge",
    "a clique that lacks an edge",
    "a small clique",
    "an edge inside a colour",
    "a colour too many",
    "a component without the lowest colour",
    "a cover by a class that is no clique",
    "a clique too many",
    "a reach before the vertex",
    "depth first backwards",
    "breadth first backwards",
    "an elimination order from the middle of a path",
    "a degree out of range",
];

#[derive(Clone, Debug)]
struct Faulty {
    graph: IntervalGraph,
    fault: &'static str,
}

impl Faulty {
    fn has(&self, fault: &str) -> bool {
        assert!(FAULTS.contains(&fault), "{fault:?} is never planted");
        self.fault == fault
    }

    /// `right`, or `wrong` under `fault`.
    fn or<T>(&self, right: T, fault: &str, wrong: T) -> T {
        if self.has(fault) { wrong } else { right }
    }

    /// `right`, reversed under `fault`.
    fn or_reversed<T>(&self, mut right: Vec<T>, fault: &str) -> Vec<T> {
        if self.has(fault) {
            right.reverse();
        }
        right
    }
}

fn partition(classes: [u32; 8]) -> Partition {
    Partition::new(classes.into())
}

impl Graph for Faulty {
    fn vertex_count(&self) -> usize {
        self.or(self.graph.vertex_count(), "one vertex more", 9)
    }

    fn vertices(&self) -> Range<Vertex> {
        self.or(self.graph.vertices(), "no vertices to loop over", 0..0)
    }

    fn edge_count(&self) -> u64 {
        self.or(self.graph.edge_count(), "one edge more", 7)
    }

    fn adjacent(&self, u: Vertex, v: Vertex) -> bool {
        match (u, v) {
            (2, 1) if self.has("adjacent in one direction") => false,
            (7, 7) if self.has("adjacent to itself") => true,
            _ => self.graph.adjacent(u, v),
        }
    }

    fn degree(&self, v: Vertex) -> usize {
        match v {
            7 if self.has("a wrong degree") => 1,
            8 if self.has("a degree out of range") => 0,
            _ => self.graph.degree(v),
        }
    }

    fn neighbors(&self, v: Vertex) -> impl Iterator<Item = Vertex> + Send + '_ {
        let stranger = v == 0 && self.has("a stranger among the neighbours");
        self.graph.neighbors(v).map(move |u| if stranger { 2 } else { u })
    }

    fn next_neighbor(&self, v: Vertex, after: Option<Vertex>) -> Option<Vertex> {
        match (v, after) {
            (5, Some(_)) if self.has("next neighbour stops early") => None,
            (0, Some(5)) if self.has("a stranger follows a stranger") => Some(6),
            _ => self.graph.next_neighbor(v, after),
        }
    }

    fn distance(&self, u: Vertex, v: Vertex) -> Option<u32> {
        match (u, v) {
            (3, 0) if self.has("a wrong distance") => Some(2),
            _ => self.graph.distance(u, v),
        }
    }

    fn next_hop(&self, u: Vertex, v: Vertex) -> Option<Vertex> {
        match (u, v) {
            (1, 3) if self.has("a hop away from the target") => Some(0),
            (2, 7) if self.has("a hop towards another component") => Some(3),
            (0, 1) if self.has("no hop") => None,
            _ => self.graph.next_hop(u, v),
        }
    }

    fn component_count(&self) -> usize {
        self.or(self.graph.component_count(), "one component more", 4)
    }

    fn components(&self) -> Partition {
        let wrong = partition([0, 0, 0, 1, 1, 1, 1, 2]);
        self.or(self.graph.components(), "a vertex in the wrong component", wrong)
    }

    fn bfs(&self, root: Vertex, priority: impl Fn(Vertex) -> u32) -> Vec<Visit> {
        self.graph.bfs(root, |v| self.or(priority(v), "a search that ignores priorities", 0))
    }

    fn bfs_from(&self, root: Vertex) -> Vec<Visit> {
        self.graph.bfs(root, |v| self.or(v, "a plain search in falling order", !v))
    }

    fn heap_size(&self) -> usize {
        self.graph.heap_size() + usize::from(self.has("a wrong heap size"))
    }

    fn append_neighbors(&self, v: Vertex, out: &mut Vec<Vertex>) {
        if self.has("appending clears") {
            out.clear();
        }
        self.graph.append_neighbors(v, out);
    }

    fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex)> + Send + '_ {
        let edges = self.graph.edges().map(|edge| match edge {
            (0, 1) if self.has("an edge twice and another never") => (1, 2),
            (0, 1) if self.has("an edge backwards") => (1, 0),
            _ => edge,
        });
        edges.chain(self.or(None, "an edge that is none", Some((0, 7))))
    }

    fn shortest_path(
        &self,
        u: Vertex,
        v: Vertex,
    ) -> Option<impl Iterator<Item = Vertex> + Send + '_> {
        let path = match (u, v) {
            (0, 3) if self.has("a path that jumps") => vec![0, 2, 1, 3],
            (0, 7) if self.has("an empty path between components") => vec![],
            _ => self.graph.shortest_path(u, v)?.collect(),
        };
        Some(path.into_iter())
    }

    fn degrees(&self) -> Vec<u32> {
        self.or_reversed(self.graph.degrees(), "degrees backwards")
    }

    fn degrees_of(&self, vertices: &[Vertex]) -> Vec<u32> {
        let mut vertices = vertices.to_vec();
        if self.has("a batch of degrees in vertex order") {
            vertices.sort_unstable();
        }
        self.graph.degrees_of(&vertices)
    }

    fn distances(&self, pairs: &[(Vertex, Vertex)]) -> Vec<Option<u32>> {
        self.or_reversed(self.graph.distances(pairs), "a batch of distances backwards")
    }
}

impl IndependentSets for Faulty {
    fn maximum_independent_set(&self) -> Vec<Vertex> {
        let set = self.or(vec![0, 2, 4, 7], "an independent set with an edge", vec![0, 1, 4, 7]);
        self.or(set, "a small independent set", vec![0, 2, 4])
    }

    fn minimum_vertex_cover(&self) -> Vec<Vertex> {
        let set = self.maximum_independent_set();
        let cover = self.graph.vertices().filter(|v| !set.contains(v)).collect();
        self.or(cover, "a vertex cover that misses an edge", vec![1, 3, 5, 7])
    }
}

impl Perfect for Faulty {
    fn maximum_clique(&self) -> Vec<Vertex> {
        let clique = self.graph.maximum_clique();
        let clique = self.or(clique, "a clique that lacks an edge", vec![0, 1, 2]);
        self.or(clique, "a small clique", vec![4, 5])
    }

    fn minimum_coloring(&self) -> Partition {
        let colors = self.graph.minimum_coloring();
        let colors =
            self.or(colors, "an edge inside a colour", partition([0, 0, 1, 0, 0, 1, 2, 0]));
        let colors = self.or(
            colors,
            "a component without the lowest colour",
            partition([0, 1, 0, 1, 0, 1, 2, 1]),
        );
        self.or(colors, "a colour too many", partition([0, 1, 0, 1, 0, 1, 2, 3]))
    }

    fn minimum_clique_cover(&self) -> Partition {
        let cover = self.graph.minimum_clique_cover();
        let loose = partition([0, 0, 0, 1, 2, 2, 2, 3]);
        let cover = self.or(cover, "a cover by a class that is no clique", loose);
        self.or(cover, "a clique too many", partition([0, 1, 1, 2, 3, 3, 3, 4]))
    }
}

impl IntervalOrder for Faulty {
    fn reach(&self, v: Vertex) -> Vertex {
        if v == 7 && self.has("a reach before the vertex") { 6 } else { self.graph.reach(v) }
    }

    fn dfs_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.or_reversed(self.graph.dfs_order().collect(), "depth first backwards").into_iter()
    }

    fn bfs_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        self.or_reversed(self.graph.bfs_order().collect(), "breadth first backwards").into_iter()
    }

    fn perfect_elimination_order(&self) -> impl Iterator<Item = Vertex> + Send + '_ {
        let order = self.graph.perfect_elimination_order().collect();
        let wrong = vec![1, 0, 2, 3, 4, 5, 6, 7];
        self.or(order, "an elimination order from the middle of a path", wrong).into_iter()
    }
}

/// What the suite says of the graph with `fault`.
fn complaint(fault: &'static str) -> Option<String> {
    let faulty =
        Faulty { graph: IntervalGraph::from_sorted(MODEL, Options::new()).unwrap(), fault };
    panic_of(|| {
        check_interval_order(&faulty, &Explicit::by_record(&MODEL, models::overlap));
        check_out_of_range(&faulty);
    })
}

#[test]
fn the_graph_passes_without_a_fault() {
    assert_eq!(complaint("none"), None);
}

#[test]
fn each_fault_is_caught_by_an_assertion_of_the_suite() {
    for fault in FAULTS {
        let complaint = complaint(fault).unwrap_or_else(|| panic!("{fault:?} goes unnoticed"));
        assert!(complaint.contains("conformance"), "{fault:?}: {complaint}");
    }
}
