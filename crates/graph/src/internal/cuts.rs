//! Cut vertices and bridges from the neighbourhoods, one at a time and in any order.
//!
//! Take a breadth-first forest, and name each of its edges by the child. Two such edges lie on one cycle if
//! another edge joins their children, or if they are those of a vertex and of its parent, and an edge leads
//! from the vertex's subtree out of the parent's. The classes of that relation are the blocks.
//!
//! After Tarjan and Vishkin, "An Efficient Parallel Biconnectivity Algorithm".

use super::union_find::find_root;
use super::{farness, work};
use crate::{Graph, Vertex};

/// The maximal parts of a graph that no one vertex cuts.
#[derive(Debug)]
pub struct Blocks {
    /// A root is its own parent.
    parents: Vec<Vertex>,
    /// The block of the edge from each vertex to its parent.
    blocks: Vec<u32>,
}

impl Blocks {
    /// Lists each neighbourhood of `graph` once or twice, in O(n) words for each thread.
    pub fn of(graph: &impl Graph) -> Self {
        let count = graph.vertex_count();
        let (order, parents) = forest(graph);
        let children = || {
            order
                .iter()
                .map(|&v| (v as usize, parents[v as usize] as usize))
                .filter(|(v, up)| v != up)
        };
        let mut sizes = vec![1; count];
        children().rev().for_each(|(v, parent)| sizes[parent] += sizes[v]);
        // A subtree has the preorder numbers from its root's on. Each tree starts at 0.
        let (mut preorder, mut free) = (vec![0_u32; count], vec![1_u32; count]);
        for (v, parent) in children() {
            (preorder[v], free[v]) = (free[parent], free[parent] + 1);
            free[parent] += sizes[v];
        }

        // For each vertex, the least and the greatest number of a neighbour, or its own.
        let start = || (Vec::from_iter(0..count as u32), Vec::new(), Vec::new());
        let visit = |(joined, extremes, neighbors): &mut (Vec<u32>, Vec<_>, Vec<Vertex>),
                     v: usize| {
            neighbors.clear();
            graph.append_neighbors(v as Vertex, neighbors);
            let (mut least, mut greatest) = (preorder[v], preorder[v]);
            for &u in neighbors.iter() {
                (least, greatest) =
                    (least.min(preorder[u as usize]), greatest.max(preorder[u as usize]));
                if (u as usize) < v && parents[v] != u && parents[u as usize] as usize != v {
                    join(joined, u, v as Vertex);
                }
            }
            extremes.push((v, [least, greatest]));
        };
        let mut blocks = Vec::from_iter(0..count as u32);
        let mut extremes = vec![[0; 2]; count];
        for (joined, found, _) in work::share(count, 4.0 * graph.edge_count() as f64, start, visit)
        {
            (0..).zip(joined).for_each(|(v, other)| join(&mut blocks, v, other));
            found.into_iter().for_each(|(v, own)| extremes[v] = own);
        }
        for (v, parent) in children().rev() {
            let [least, greatest] = extremes[v];
            if least < preorder[parent] || greatest >= preorder[parent] + sizes[parent] {
                join(&mut blocks, v as Vertex, parent as Vertex);
            }
            extremes[parent] = [least.min(extremes[parent][0]), greatest.max(extremes[parent][1])];
        }
        let blocks = (0..count as u32).map(|v| find_root(&mut blocks, v)).collect();
        Self { parents, blocks }
    }

    /// Each edge of the forest with its block.
    fn edges(&self) -> impl Iterator<Item = (Vertex, Vertex, usize)> {
        let all = (0..).zip(&self.parents).zip(&self.blocks);
        all.map(|((v, &parent), &block)| (v, parent, block as usize)).filter(|(v, up, _)| v != up)
    }

    /// The vertices that lie in two blocks, ascending.
    pub fn cut_vertices(&self) -> Vec<Vertex> {
        let mut seen_in = vec![None; self.parents.len()];
        let ends = self.edges().flat_map(|(v, parent, block)| [(v, block), (parent, block)]);
        let in_another =
            ends.filter(|&(v, block)| *seen_in[v as usize].get_or_insert(block) != block);
        sorted_set(in_another.map(|(v, _)| v).collect())
    }

    /// The blocks of one edge, ascending.
    pub fn bridges(&self) -> Vec<(Vertex, Vertex)> {
        let mut sizes = vec![0_u32; self.parents.len()];
        self.edges().for_each(|(.., block)| sizes[block] += 1);
        let alone = self.edges().filter(|&(.., block)| sizes[block] == 1);
        sorted_set(alone.map(|(v, parent, _)| (v.min(parent), v.max(parent))).collect())
    }
}

/// `items` ascending, each once.
pub fn sorted_set<T: Ord>(mut items: Vec<T>) -> Vec<T> {
    items.sort_unstable();
    items.dedup();
    items
}

#[inline]
fn join(sets: &mut [u32], a: u32, b: u32) {
    let (a, b) = (find_root(sets, a), find_root(sets, b));
    sets[a.max(b) as usize] = a.min(b);
}

/// The vertices in breadth-first order, and the parent of each. A search ends as soon as it has found all
/// its component, which in a dense graph is soon.
fn forest(graph: &impl Graph) -> (Vec<Vertex>, Vec<Vertex>) {
    const NONE: Vertex = Vertex::MAX;
    let (mut order, mut parents) = (Vec::new(), vec![NONE; graph.vertex_count()]);
    let mut neighbors = Vec::new();
    for (root, size) in graph.vertices().zip(farness::component_sizes(graph)) {
        if parents[root as usize] != NONE {
            continue;
        }
        let (mut head, end) = (order.len(), order.len() + size as usize);
        parents[root as usize] = root;
        order.push(root);
        while order.len() < end {
            let v = order[head];
            graph.append_neighbors(v, &mut neighbors);
            for u in neighbors.drain(..) {
                if parents[u as usize] == NONE {
                    parents[u as usize] = v;
                    order.push(u);
                }
            }
            head += 1;
        }
    }
    (order, parents)
}
