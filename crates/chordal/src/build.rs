//! The constructors: check the caller's model, reduce its tree and sort its vertices.

use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::{Options, VertexMap};

use crate::error::{Error, LIMIT};
use crate::graph::{ChordalGraph, LeafCounts};
use crate::model::{First, Model};
use crate::tree::{ROOT, Tree};

impl ChordalGraph {
    /// Builds the graph in which two vertices are adjacent if they share a bag, as in a tree
    /// decomposition. `tree_edges` join bags, which are numbered from 0 in the order given.
    ///
    /// The tree may be a forest, a bag may be empty, and a vertex in no bag is isolated.
    ///
    /// ```
    /// use tersegraph_chordal::{ChordalGraph, Options};
    ///
    /// let (graph, _) = ChordalGraph::from_bags(4, [(0, 1)], [[0, 1, 2], [1, 2, 3]], Options::new())?;
    /// assert_eq!(graph.maximal_cliques().count(), 2);
    /// # Ok::<(), tersegraph_chordal::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the edges close a cycle, a number is out of range, or a vertex's bags are not connected.
    pub fn from_bags(
        vertex_count: usize,
        tree_edges: impl IntoIterator<Item = (u32, u32)>,
        bags: impl IntoIterator<Item: AsRef<[u32]>>,
        options: Options,
    ) -> Result<(Self, VertexMap), Error> {
        if vertex_count > LIMIT {
            return Err(Error::TooLarge);
        }
        let mut members = Vec::new();
        let mut bag_count = 0;
        for vertices in bags {
            if bag_count == LIMIT {
                return Err(Error::TooLarge);
            }
            let bag = bag_count as u32;
            for &vertex in vertices.as_ref() {
                if vertex as usize >= vertex_count {
                    return Err(Error::VertexOutOfRange { bag, vertex });
                }
                members.push((vertex, bag));
            }
            bag_count += 1;
        }
        let mut starts = vec![0; vertex_count + 2];
        members.iter().for_each(|&(vertex, _)| starts[vertex as usize + 2] += 1);
        for v in 2..starts.len() {
            starts[v] += starts[v - 1];
        }
        let mut nodes = vec![0; members.len()];
        for (vertex, bag) in members {
            nodes[starts[vertex as usize + 1]] = bag;
            starts[vertex as usize + 1] += 1;
        }
        let subtrees = (0..vertex_count).map(|v| &nodes[starts[v]..starts[v + 1]]);
        Self::from_nodes(bag_count, tree_edges, subtrees, options)
    }

    /// Builds the graph in which two subtrees are adjacent if they share a node. Each subtree
    /// lists all its nodes, in any order; one with none is an isolated vertex.
    ///
    /// # Errors
    /// If the edges close a cycle, a node is out of range, or a subtree is not connected.
    pub fn from_nodes(
        node_count: usize,
        tree_edges: impl IntoIterator<Item = (u32, u32)>,
        subtrees: impl IntoIterator<Item: AsRef<[u32]>>,
        options: Options,
    ) -> Result<(Self, VertexMap), Error> {
        Given::read(node_count, tree_edges, subtrees, true)?.build(options)
    }

    /// As [`from_nodes`](Self::from_nodes), but each subtree is the least one that holds the nodes
    /// listed, so its leaves are enough.
    ///
    /// # Errors
    /// If the edges close a cycle, a node is out of range, or a subtree's nodes are in two trees.
    pub fn from_leaves(
        node_count: usize,
        tree_edges: impl IntoIterator<Item = (u32, u32)>,
        subtrees: impl IntoIterator<Item: AsRef<[u32]>>,
        options: Options,
    ) -> Result<(Self, VertexMap), Error> {
        Given::read(node_count, tree_edges, subtrees, false)?.build(options)
    }

    /// Builds a path graph, in n lg n + O(n log log n) bits: each vertex is the path between two
    /// nodes of the tree.
    ///
    /// # Errors
    /// As for [`from_leaves`](Self::from_leaves).
    pub fn from_paths(
        node_count: usize,
        tree_edges: impl IntoIterator<Item = (u32, u32)>,
        paths: impl IntoIterator<Item = (u32, u32)>,
        options: Options,
    ) -> Result<(Self, VertexMap), Error> {
        Self::from_leaves(node_count, tree_edges, paths.into_iter().map(<[u32; 2]>::from), options)
    }
}

/// The caller's model, checked, with each subtree cut down to its leaves.
struct Given {
    tree: Tree,
    /// The top of each subtree; `None` for an empty one.
    tops: Vec<Option<u32>>,
    starts: Vec<u32>,
    leaves: Vec<u32>,
}

impl Given {
    fn read(
        node_count: usize,
        tree_edges: impl IntoIterator<Item = (u32, u32)>,
        subtrees: impl IntoIterator<Item: AsRef<[u32]>>,
        lists_every_node: bool,
    ) -> Result<Self, Error> {
        let (tree, numbers) = crate::forest::root(node_count, tree_edges)?;
        let (mut tops, mut starts, mut leaves) = (Vec::new(), vec![0], Vec::new());
        let mut last_holder = vec![u32::MAX; if lists_every_node { node_count } else { 0 }];
        let mut nodes = Vec::new();
        for (vertex, subtree) in (0..).zip(subtrees) {
            let subtree = subtree.as_ref();
            nodes.clear();
            for &node in subtree {
                nodes.push(
                    *numbers.get(node as usize).ok_or(Error::NodeOutOfRange { vertex, node })?,
                );
            }
            let disconnected = |a: u32, b: u32| {
                let name = |x| {
                    *subtree
                        .iter()
                        .find(|&&node| numbers[node as usize] == x)
                        .expect("a listed node")
                };
                Error::Disconnected { vertex, nodes: (name(a).min(name(b)), name(a).max(name(b))) }
            };
            nodes.sort_unstable();
            tops.push(None);
            if let (Some(&first), Some(&last)) = (nodes.first(), nodes.last()) {
                if lists_every_node {
                    nodes.iter().for_each(|&node| last_holder[node as usize] = vertex);
                    let hangs = |node| {
                        tree.parent(node)
                            .is_some_and(|parent| last_holder[parent as usize] == vertex)
                    };
                    if let Some(&loose) = nodes.iter().find(|&&node| node != first && !hangs(node))
                    {
                        return Err(disconnected(first, loose));
                    }
                }
                tops[vertex as usize] =
                    Some(tree.span(&mut nodes).ok_or_else(|| disconnected(first, last))?);
            }
            leaves.extend_from_slice(&nodes);
            if tops.len().max(leaves.len()) > LIMIT {
                return Err(Error::TooLarge);
            }
            starts.push(leaves.len() as u32);
        }
        Ok(Self { tree, tops, starts, leaves })
    }

    fn leaves(&self, record: usize) -> &[u32] {
        &self.leaves[self.starts[record] as usize..self.starts[record + 1] as usize]
    }

    /// Merges each node that is no top into its parent, and cuts each edge that no subtree uses.
    /// Returns the parents of the nodes left, and the node that each old one became.
    fn reduce(&self) -> (Vec<u32>, Vec<u32>) {
        let len = self.tree.len();
        let mut is_top = vec![false; len as usize];
        // The highest top of a subtree with a leaf at or below each node.
        let mut highest = vec![u32::MAX; len as usize];
        for (record, &top) in self.tops.iter().enumerate() {
            let Some(top) = top else { continue };
            is_top[top as usize] = true;
            for &leaf in self.leaves(record) {
                highest[leaf as usize] = highest[leaf as usize].min(top);
            }
        }
        for node in (0..len).rev() {
            if let Some(parent) = self.tree.parent(node) {
                highest[parent as usize] = highest[parent as usize].min(highest[node as usize]);
            }
        }
        let mut parents = Vec::new();
        let mut merged = Vec::with_capacity(len as usize);
        for node in 0..len {
            let parent = self.tree.parent(node).filter(|_| highest[node as usize] < node);
            let above = parent.map_or(ROOT, |parent| merged[parent as usize]);
            if is_top[node as usize] {
                merged.push(parents.len() as u32);
                parents.push(above);
            } else {
                merged.push(above);
            }
        }
        (parents, merged)
    }

    fn build(mut self, options: Options) -> Result<(ChordalGraph, VertexMap), Error> {
        let n = self.tops.len();
        let counts = (0..n).map(|record| self.leaves(record).len().max(1) as u32);
        let counts = LeafCounts { largest: counts.clone().max().unwrap_or(0), total: counts.sum() };

        // An empty subtree gets a root of its own.
        let (mut parents, merged) = self.reduce();
        let mut spare_roots = parents.len()..;
        parents.extend(self.tops.iter().filter(|top| top.is_none()).map(|_| ROOT));
        let (tree, numbers) = Tree::arrange(&parents);

        // No subtree gains a leaf, so the new ones can overwrite the old.
        let mut sorted = Vec::with_capacity(n);
        let mut nodes = Vec::new();
        for record in 0..n {
            nodes.clear();
            nodes.extend(
                self.leaves(record).iter().map(|&leaf| numbers[merged[leaf as usize] as usize]),
            );
            if nodes.is_empty() {
                nodes.extend(spare_roots.next().map(|root| numbers[root]));
            }
            let top = tree.span(&mut nodes).expect("no edge of a subtree was cut");
            let others = &nodes[1..];
            self.leaves[self.starts[record] as usize..][..others.len()].copy_from_slice(others);
            sorted.push((
                First { level: tree.level(top), node: nodes[0] },
                record as u32,
                others.len() as u32,
            ));
        }
        sorted.sort_unstable();

        let mut model =
            Model { firsts: Vec::with_capacity(n), starts: vec![0], others: Vec::new() };
        for &(first, record, others) in &sorted {
            model.firsts.push(first);
            model.others.extend_from_slice(&self.leaves(record as usize)[..others as usize]);
            model.starts.push(model.others.len() as u32);
        }
        let map = VertexMap::from_permutation(&Vec::from_iter(
            sorted.iter().map(|&(_, record, _)| record),
        ));
        drop((self, sorted));
        let loads = model.loads(&tree);
        Ok((ChordalGraph::assemble(tree, &model, loads, counts, options), map))
    }
}
