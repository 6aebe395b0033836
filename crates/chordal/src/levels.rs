//! The levels of a search, in time proportional to the leaves of the component.
//!
//! Invariant: the subtrees found so far cover a connected part of the tree. A vertex meets that part if its top
//! lies in it, or if it has a leaf below the part's highest node and its top above. So each node is covered
//! once, and each leaf is looked at once, when the highest node comes to lie above it.

use std::ops::Range;

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::farness::Levels;
use tersegraph_graph::internal::sequence;

use crate::graph::ChordalGraph;
use crate::model::Model;
use crate::tree::ROOT;

/// The tree and the subtrees in plain arrays.
pub(crate) struct Unpacked {
    model: Model,
    tops: Vec<u32>,
    nodes: Vec<Node>,
    /// Where the leaves at each node begin in `leaves`.
    leaf_starts: Vec<u32>,
    /// The top and the vertex of every leaf, by node.
    leaves: Vec<(u32, Vertex)>,
}

#[derive(Clone)]
struct Node {
    parent: u32,
    /// Where its descendants end.
    end: u32,
    /// The vertices whose top it is.
    vertices: Range<Vertex>,
}

impl Unpacked {
    pub fn of(graph: &ChordalGraph) -> Self {
        let (model, tree) = (graph.model(), &graph.tree);
        let tops = Vec::from_iter(model.firsts.iter().map(|first| first.top(tree)));
        let node = |node| Node {
            parent: tree.parent(node).unwrap_or(ROOT),
            end: tree.below(node).end,
            vertices: 0..0,
        };
        let mut nodes = Vec::from_iter((0..tree.len()).map(node));
        let mut first = 0;
        for same in tops.chunk_by(|a, b| a == b) {
            nodes[same[0] as usize].vertices = first..first + same.len() as Vertex;
            first += same.len() as Vertex;
        }
        let all_leaves =
            || model.vertices().flat_map(|v| model.leaves(v).map(move |leaf| (leaf as usize, v)));
        let mut leaf_starts = vec![0_u32; nodes.len() + 1];
        all_leaves().for_each(|(leaf, _)| leaf_starts[leaf] += 1);
        sequence::exclusive_prefix_sums(&mut leaf_starts);
        let (mut next, mut leaves) =
            (leaf_starts.clone(), vec![(0, 0); leaf_starts[nodes.len()] as usize]);
        for (leaf, v) in all_leaves() {
            leaves[next[leaf] as usize] = (tops[v as usize], v);
            next[leaf] += 1;
        }
        Self { model, tops, nodes, leaf_starts, leaves }
    }
}

/// The state of a search. Its marks are the root that made them, so that none need be cleared.
pub(crate) struct Search {
    root: Vertex,
    covered_by: Vec<Vertex>,
    found_by: Vec<Vertex>,
    found: Vec<Vertex>,
}

impl Search {
    #[inline]
    fn find(&mut self, v: Vertex) {
        if std::mem::replace(&mut self.found_by[v as usize], self.root) != self.root {
            self.found.push(v);
        }
    }

    /// Covers `node`, and says whether that is new.
    #[inline]
    fn cover(&mut self, nodes: &[Node], node: u32) -> bool {
        let is_new = std::mem::replace(&mut self.covered_by[node as usize], self.root) != self.root;
        if is_new {
            nodes[node as usize].vertices.clone().for_each(|v| self.find(v));
        }
        is_new
    }
}

impl Levels for Unpacked {
    type Scratch = Search;

    fn scratch(&self) -> Search {
        let unmarked = |len| vec![Vertex::MAX; len];
        Search {
            root: 0,
            covered_by: unmarked(self.nodes.len()),
            found_by: unmarked(self.tops.len()),
            found: Vec::new(),
        }
    }

    fn search(&self, search: &mut Search, root: Vertex, sizes: &mut Vec<u32>) {
        let Self { model, tops, nodes, leaf_starts, leaves } = self;
        search.root = root;
        search.found.clear();
        search.find(root);
        let mut highest = tops[root as usize];
        search.cover(nodes, highest);
        let mut seen_leaves =
            leaf_starts[highest as usize] as usize..leaf_starts[highest as usize] as usize;
        let mut level = 0..1;
        loop {
            for at in level.clone() {
                let v = search.found[at];
                while tops[v as usize] < highest {
                    highest = nodes[highest as usize].parent;
                    search.cover(nodes, highest);
                }
                model.leaves(v).for_each(|mut node| {
                    while search.cover(nodes, node) {
                        node = nodes[node as usize].parent;
                    }
                });
            }
            let [start, end] = [highest, nodes[highest as usize].end]
                .map(|node| leaf_starts[node as usize] as usize);
            let unseen =
                leaves[start..seen_leaves.start].iter().chain(&leaves[seen_leaves.end..end]);
            unseen.filter(|&&(top, _)| top < highest).for_each(|&(_, v)| search.find(v));
            (seen_leaves, level) = (start..end, level.end..search.found.len());
            if level.is_empty() {
                return;
            }
            sizes.push(level.len() as u32);
        }
    }

    fn steps_per_vertex(&self) -> f64 {
        4.0 * self.leaves.len() as f64 / self.tops.len().max(1) as f64
    }
}
