//! Clique trees, by maximum cardinality search.

use std::fmt;

use crate::NONE;
use crate::adjacency::Adjacency;
use crate::lists::Lists;

/// The maximal cliques of a chordal graph, joined in a forest so that those holding any one
/// vertex are connected.
///
/// [`edges`](Self::edges) and [`bags`](Self::bags) are what `ChordalGraph::from_bags` takes.
#[derive(Clone, PartialEq, Eq)]
pub struct CliqueTree {
    edges: Vec<(u32, u32)>,
    bags: Lists,
}

impl fmt::Debug for CliqueTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CliqueTree")
            .field("bags", &self.bags.len())
            .field("edges", &self.edges.len())
            .finish_non_exhaustive()
    }
}

impl CliqueTree {
    /// The forest's edges, as pairs of bag numbers.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (u32, u32)> + Clone + '_ {
        self.edges.iter().copied()
    }

    /// The vertices of each maximal clique. Bags are numbered from 0 in this order.
    pub fn bags(&self) -> impl ExactSizeIterator<Item = &[u32]> + Clone {
        (0..self.bags.len() as u32).map(|bag| self.bags.get(bag))
    }

    pub(crate) fn rename(mut self, names: &[u32]) -> Self {
        for v in self.bags.items_mut() {
            *v = names[*v as usize];
        }
        self
    }
}

/// An order in which each vertex has the most neighbours among those before it, and the position
/// of each vertex. The graph is chordal iff those neighbours always form a clique.
pub(crate) fn cardinality_search(graph: &Adjacency) -> (Vec<u32>, Vec<u32>) {
    let mut order: Vec<u32> = graph.vertices().collect();
    let mut position = order.clone();
    let mut weight = vec![0u32; graph.len()];
    // The unvisited vertices stay sorted by falling weight; this is where each weight begins.
    let mut begins = vec![0u32; graph.len()];
    for i in graph.vertices() {
        for &v in graph.neighbors(order[i as usize]) {
            let from = position[v as usize];
            if from > i {
                let begin = &mut begins[weight[v as usize] as usize];
                let to = (*begin).max(i + 1);
                *begin = to + 1;
                weight[v as usize] += 1;
                position[order[to as usize] as usize] = from;
                position[v as usize] = to;
                order.swap(from as usize, to as usize);
            }
        }
    }
    (order, position)
}

/// Builds the tree so that each vertex first appears after exactly its earlier neighbours, and
/// then checks that its bags are connected. Together these make the model's edges the graph's.
pub(crate) fn clique_tree(graph: &Adjacency) -> Option<CliqueTree> {
    let (order, position) = cardinality_search(graph);
    let mut bags = Lists::with_capacity(graph.len(), graph.len() + graph.edge_count());
    let mut edges = Vec::with_capacity(graph.len());
    let mut first_bag = vec![NONE; graph.len()];
    let mut last_bag = vec![NONE; graph.len()];
    let mut is_sorted = vec![false; graph.len()];
    let mut earlier = Vec::new();
    let mut bag = NONE;
    for &v in &order {
        earlier.clear();
        earlier.extend(graph.earlier(v, &position));
        let extends = bag != NONE
            && earlier.len() == bags.get(bag).len()
            && earlier.iter().all(|&u| last_bag[u as usize] == bag);
        if !extends {
            bag = bags.len() as u32;
            // The first bag of the newest member holds them all. If its last bag does too, hanging
            // the new bag there lengthens a path, where the other would fork it and cost leaves.
            if let Some(&newest) = earlier.iter().max_by_key(|&&u| position[u as usize]) {
                let (first, last) = (first_bag[newest as usize], last_bag[newest as usize]);
                let mut is_in_last = |&u: &u32| {
                    last_bag[u as usize] == last || {
                        if !std::mem::replace(&mut is_sorted[last as usize], true) {
                            bags.get_mut(last).sort_unstable();
                        }
                        bags.get(last).binary_search(&u).is_ok()
                    }
                };
                let fits = first != last && earlier.iter().all(&mut is_in_last);
                edges.push((if fits { last } else { first }, bag));
            }
            bags.push(earlier.iter().copied());
            earlier.iter().for_each(|&u| last_bag[u as usize] = bag);
        }
        bags.append_to_last(v);
        first_bag[v as usize] = bag;
        last_bag[v as usize] = bag;
    }
    drop((order, position));

    let children = Lists::group(bags.len(), edges.iter().copied());
    let mut seen_in = last_bag;
    seen_in.fill(NONE);
    for parent in 0..bags.len() as u32 {
        bags.get(parent).iter().for_each(|&v| seen_in[v as usize] = parent);
        for &child in children.get(parent) {
            let connected =
                |&v: &u32| first_bag[v as usize] == child || seen_in[v as usize] == parent;
            if !bags.get(child).iter().all(connected) {
                return None;
            }
        }
    }
    Some(CliqueTree { edges, bags })
}
