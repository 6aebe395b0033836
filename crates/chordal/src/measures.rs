//! The network measures. Those of distance take a search from each vertex: telling a diameter of 2 from 3 is as
//! hard as finding two disjoint sets among many, for which nothing much faster is known.

use tersegraph_graph::internal::cuts::sorted_set;
use tersegraph_graph::internal::farness::{self, Levels};
use tersegraph_graph::internal::{cores, sequence};
use tersegraph_graph::{Measures, Vertex};

use crate::distance_index::least_holders;
use crate::graph::ChordalGraph;
use crate::levels::Unpacked;

impl Measures for ChordalGraph {
    fn eccentricities(&self) -> Vec<u32> {
        Unpacked::of(self).map(self, farness::eccentricity)
    }

    fn distance_sums(&self) -> Vec<u64> {
        Unpacked::of(self).map(self, farness::distance_sum)
    }

    fn harmonic_centrality(&self) -> Vec<f64> {
        Unpacked::of(self).map(self, farness::harmonic)
    }

    /// A triangle is its last vertex with two earlier neighbours of that, which all hold its top.
    fn triangles(&self) -> Vec<u64> {
        let (model, tree) = (self.model(), &self.tree);
        let mut holding = model.loads(tree).entering;
        let earlier = model.firsts.iter().map(|first| {
            let count = &mut holding[first.top(tree) as usize];
            u64::from(std::mem::replace(count, *count + 1))
        });
        let mut before = Vec::from_iter(earlier.chain([0]));
        sequence::exclusive_prefix_sums(&mut before);
        let at_vertex = |v: Vertex| {
            let earlier = before[v as usize + 1] - before[v as usize];
            let mut count = earlier * earlier.saturating_sub(1) / 2;
            self.for_each_starting_run(
                model.firsts[v as usize],
                model.others(v).iter().copied(),
                |run| {
                    let later = run.start.max(v + 1) as usize..run.end as usize;
                    count += before[later.end] - before[later.start] - later.len() as u64;
                },
            );
            count
        };
        model.vertices().map(at_vertex).collect()
    }

    fn core_numbers(&self) -> Vec<u32> {
        cores::core_numbers(self)
    }

    /// The vertices that alone enter a node, if another of the component has its top elsewhere than below it.
    fn cut_vertices(&self) -> Vec<Vertex> {
        let (model, tree) = (self.model(), &self.tree);
        let (loads, least) = (model.loads(tree), least_holders(tree, &model));
        let mut tops_below = loads.starting;
        tree.sum_below(&mut tops_below);
        let cuts = |&node: &u32| {
            loads.entering[node as usize] == 1
                && tops_below[tree.head(node, 0) as usize] - tops_below[node as usize] > 1
        };
        sorted_set((0..tree.len()).filter(cuts).map(|node| least[node as usize]).collect())
    }

    /// The maximal cliques of two vertices, as a chordal graph has no longer cycle without a triangle.
    fn bridges(&self) -> Vec<(Vertex, Vertex)> {
        let (model, tree) = (self.model(), &self.tree);
        let (loads, least) = (model.loads(tree), least_holders(tree, &model));
        let mut is_bridge = Vec::from_iter((0..tree.len()).map(|node| loads.total(node) == 2));
        let both_enter = (0..tree.len()).filter(|&node| loads.entering[node as usize] == 2);
        both_enter
            .filter_map(|node| tree.parent(node))
            .for_each(|parent| is_bridge[parent as usize] = false);
        let with_least = model.vertices().map(|v| (model.firsts[v as usize].top(tree) as usize, v));
        let edges = with_least.filter(|&(top, v)| is_bridge[top] && least[top] != v);
        sorted_set(edges.map(|(top, v)| (least[top], v)).collect())
    }
}
