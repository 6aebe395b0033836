//! Checks the caller's tree edges and roots the forest.

use tersegraph_graph::internal::union_find::find_root;

use crate::error::{Error, LIMIT};
use crate::tree::{ROOT, Tree};

/// The forest, and its number for each of the caller's nodes.
pub(crate) fn root(
    node_count: usize,
    edges: impl IntoIterator<Item = (u32, u32)>,
) -> Result<(Tree, Vec<u32>), Error> {
    if node_count > LIMIT {
        return Err(Error::TooLarge);
    }
    let nodes = 0..node_count as u32;
    let mut leader: Vec<u32> = nodes.clone().collect();
    // The degree of each node and the xor of its neighbours, which names the last one left.
    let mut around = vec![(0u32, 0u32); node_count];
    for (edge, (a, b)) in edges.into_iter().enumerate() {
        if !nodes.contains(&a.max(b)) {
            return Err(Error::EdgeOutOfRange { edge, node: a.max(b) });
        }
        let (x, y) = (find_root(&mut leader, a), find_root(&mut leader, b));
        if x == y {
            return Err(Error::Cycle { edge, nodes: (a, b) });
        }
        leader[x.max(y) as usize] = x.min(y);
        for (node, other) in [(a, b), (b, a)] {
            around[node as usize].0 += 1;
            around[node as usize].1 ^= other;
        }
    }

    // Strips leaves until only each tree's least node is left. Ranks fall, so parents come first.
    let is_root = |node: u32| leader[node as usize] == node;
    let mut rank = vec![0; node_count];
    let mut ranks = nodes.clone();
    for mut node in nodes.clone() {
        while around[node as usize].0 == 1 && !is_root(node) {
            let parent = around[node as usize].1;
            around[node as usize].0 = 0;
            around[parent as usize].0 -= 1;
            around[parent as usize].1 ^= node;
            rank[node as usize] = ranks.next_back().expect("a node is stripped once");
            node = parent;
        }
    }
    for (node, first) in nodes.clone().filter(|&node| is_root(node)).zip(ranks) {
        rank[node as usize] = first;
    }
    let mut parents = vec![ROOT; node_count];
    for node in nodes.filter(|&node| !is_root(node)) {
        parents[rank[node as usize] as usize] = rank[around[node as usize].1 as usize];
    }
    let (tree, numbers) = Tree::arrange(&parents);
    Ok((tree, rank.iter().map(|&rank| numbers[rank as usize]).collect()))
}
