//! Families of subtrees of a tree: the models of chordal graphs.

use tersegraph_graph::VertexMap;

use crate::{Explicit, Rng};

/// The shape of a generated tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// Each node hangs from one of the eight before it: a long spine with short side branches.
    Deep,
    /// Each node hangs from any earlier one: logarithmic depth and mixed degrees.
    Bushy,
    /// A complete binary tree, which has the most heavy paths above a node.
    Binary,
    /// Every node hangs from the root.
    Star,
    /// A single path.
    Path,
}

impl Shape {
    /// Every shape.
    pub const ALL: [Self; 5] = [Self::Deep, Self::Bushy, Self::Binary, Self::Star, Self::Path];

    /// The parent of each of the nodes `1..nodes`.
    pub fn parents(self, rng: &mut Rng, nodes: usize) -> Vec<u32> {
        let parent = |node: u32| match self {
            Self::Deep => rng.u32(node.saturating_sub(8)..node),
            Self::Bushy => rng.u32(0..node),
            Self::Binary => (node - 1) / 2,
            Self::Star => 0,
            Self::Path => node - 1,
        };
        (1..nodes as u32).map(parent).collect()
    }
}

/// A tree, and for each vertex some nodes; its subtree is the least one that holds them.
#[derive(Clone, Debug)]
pub struct Subtrees {
    /// The parent of each node from 1 on, a smaller number. Node 0 is the root.
    pub parents: Vec<u32>,
    /// The nodes that span each subtree.
    pub spans: Vec<Vec<u32>>,
}

impl Subtrees {
    /// `n` subtrees, each spanned by `k` uniform nodes: a dense graph, and the worst case for space.
    pub fn scattered(rng: &mut Rng, shape: Shape, nodes: usize, n: usize, k: usize) -> Self {
        let parents = shape.parents(rng, nodes);
        Self {
            parents,
            spans: (0..n).map(|_| (0..k).map(|_| rng.u32(0..nodes as u32)).collect()).collect(),
        }
    }

    /// `n` subtrees, each spanned by the ends of `k` random walks of up to `steps` steps from one
    /// uniform node. A walk turns back only at a leaf of the tree.
    pub fn local(
        rng: &mut Rng,
        shape: Shape,
        nodes: usize,
        n: usize,
        k: usize,
        steps: usize,
    ) -> Self {
        let mut model = Self { parents: shape.parents(rng, nodes), spans: Vec::new() };
        let mut around = vec![Vec::new(); nodes];
        for (a, b) in model.tree_edges() {
            around[a as usize].push(b);
            around[b as usize].push(a);
        }
        let walk = |rng: &mut Rng, start: u32| {
            let (mut from, mut at) = (start, start);
            for _ in 0..rng.usize(0..=steps) {
                let choices = &around[at as usize];
                let mut draws = std::iter::from_fn(|| rng.choice(choices).copied());
                (from, at) =
                    (at, draws.find(|&next| next != from || choices.len() == 1).unwrap_or(at));
            }
            at
        };
        for _ in 0..n {
            let start = rng.u32(0..nodes as u32);
            model.spans.push((0..k).map(|_| walk(rng, start)).collect());
        }
        model
    }

    /// `n` subtrees of up to `k` leaves, on a tree of any shape: dense, or sparse with long
    /// distances, or in many components.
    pub fn random(rng: &mut Rng, n: usize, k: usize) -> Self {
        let (shape, nodes) = (Shape::ALL[rng.usize(0..Shape::ALL.len())], rng.usize(1..=n + 1));
        let steps = rng.usize(0..12);
        let mut model = match rng.u32(0..5) {
            0 => Self::scattered(rng, shape, nodes, n, k),
            _ => Self::local(rng, shape, nodes, n, k, steps),
        };
        model.spans.iter_mut().for_each(|span| span.truncate(rng.usize(1..=k)));
        model
    }

    /// `n` subtrees on a tree of cliques: each vertex joins most of an earlier
    /// clique, and makes a node of its own under that clique's.
    pub fn on_cliques(rng: &mut Rng, n: usize) -> Self {
        let parents = Shape::Bushy.parents(rng, n.max(1));
        let mut spans: Vec<_> = (0..n as u32).map(|own| vec![own]).collect();
        for (&parent, node) in parents.iter().zip(1..) {
            for span in &mut spans {
                if span.contains(&parent) && rng.u32(0..5) > 0 {
                    span.push(node);
                }
            }
        }
        Self { parents, spans }
    }

    /// Every model of a few subtrees on a tree of up to five nodes.
    pub fn small() -> impl Iterator<Item = Self> {
        let with_nodes = |(nodes, most)| (0..=most).flat_map(move |n| Self::all(nodes, n));
        [(2, 5), (3, 5), (4, 4), (5, 3)].into_iter().flat_map(with_nodes)
    }

    /// Every multiset of `n` subtrees of every ordered tree of `nodes` nodes, each by all its nodes.
    pub fn all(nodes: usize, n: usize) -> Vec<Self> {
        let mut trees = vec![vec![]];
        for last in 0..nodes as u32 - 1 {
            // In preorder, the next node hangs from the last one or an ancestor of it.
            let grow = |parents: &Vec<u32>| {
                let chain = std::iter::successors(Some(last), |&node| {
                    Some(parents[node.checked_sub(1)? as usize])
                });
                chain.map(|parent| [&parents[..], &[parent]].concat()).collect::<Vec<_>>()
            };
            trees = trees.iter().flat_map(grow).collect();
        }
        let mut all = Vec::new();
        for parents in trees {
            let sets = (1..1u32 << nodes)
                .map(|set| (0..nodes as u32).filter(|node| set >> node & 1 == 1).collect());
            let connected = |set: &Vec<u32>| {
                set[1..].iter().all(|&node| set.contains(&parents[node as usize - 1]))
            };
            let subtrees: Vec<Vec<u32>> = sets.filter(connected).collect();
            let picks = Vec::from_iter(0..subtrees.len());
            for pick in crate::models::sequences(&picks, n).filter(|pick| pick.is_sorted()) {
                all.push(Self {
                    parents: parents.clone(),
                    spans: pick.iter().map(|&i| subtrees[i].clone()).collect(),
                });
            }
        }
        all
    }

    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.parents.len() + 1
    }

    /// The tree's edges.
    pub fn tree_edges(&self) -> impl Iterator<Item = (u32, u32)> + '_ {
        self.parents.iter().copied().zip(1..)
    }

    /// All the nodes of a record's subtree, descending.
    pub fn nodes(&self, record: usize) -> Vec<u32> {
        let mut frontier =
            std::collections::BTreeSet::from_iter(self.spans[record].iter().copied());
        let mut nodes = Vec::new();
        while let Some(node) = frontier.pop_last() {
            nodes.push(node);
            if !frontier.is_empty() {
                frontier.insert(self.parents[node as usize - 1]);
            }
        }
        nodes
    }

    /// The records that hold each node.
    pub fn bags(&self) -> Vec<Vec<u32>> {
        let mut bags = vec![Vec::new(); self.node_count()];
        for record in 0..self.spans.len() {
            self.nodes(record).iter().for_each(|&node| bags[node as usize].push(record as u32));
        }
        bags
    }

    /// The graph by its definition, on the vertices of `map`.
    pub fn explicit(&self, map: &VertexMap) -> Explicit {
        let subtrees: Vec<Vec<u32>> =
            (0..self.spans.len()).map(|record| self.nodes(record)).collect();
        Explicit::of_records(&subtrees, map, |a, b| {
            a.iter().any(|node| b.binary_search_by(|other| node.cmp(other)).is_ok())
        })
    }
}
