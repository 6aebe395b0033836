//! The weights of the heaviest clique and independent set, by plain methods on the explicit graph.

use tersegraph_graph::Vertex;

use crate::Explicit;

/// The most that a set of each kind weighs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Heaviest {
    /// A clique.
    pub clique: u128,
    /// An independent set.
    pub independent_set: u128,
}

/// One of the methods of this module.
pub type Method = fn(&Explicit, &[u128]) -> Heaviest;

/// For any graph of a few dozen vertices at most: tries every set.
pub fn by_search(graph: &Explicit, weights: &[u128]) -> Heaviest {
    fn most(free: &[Vertex], weights: &[u128], fit: &impl Fn(Vertex, Vertex) -> bool) -> u128 {
        let with_first = |(at, &v): (usize, &Vertex)| {
            let rest: Vec<_> = free[at + 1..].iter().copied().filter(|&u| fit(u, v)).collect();
            weights[v as usize] + most(&rest, weights, fit)
        };
        free.iter().enumerate().map(with_first).max().unwrap_or(0)
    }
    let all = Vec::from_iter(graph.vertices());
    Heaviest {
        clique: most(&all, weights, &|u, v| graph.adjacent(u, v)),
        independent_set: most(&all, weights, &|u, v| !graph.adjacent(u, v)),
    }
}

/// For a graph whose edges and non-edges are both transitive in the order of the vertices, as in a
/// permutation graph: a set is then a path.
pub fn by_paths(graph: &Explicit, weights: &[u128]) -> Heaviest {
    let longest = |is_edge: bool| {
        let mut ending_at = weights.to_vec();
        for v in graph.vertices() {
            let before = (0..v).filter(|&u| graph.adjacent(u, v) == is_edge);
            ending_at[v as usize] += before.map(|u| ending_at[u as usize]).max().unwrap_or(0);
        }
        ending_at.into_iter().max().unwrap_or(0)
    };
    Heaviest { clique: longest(true), independent_set: longest(false) }
}

/// For a graph in which the earlier neighbours of each vertex are a clique. The independent set's
/// weight is that of a cover by those cliques, which bounds it from above.
pub fn by_elimination(graph: &Explicit, weights: &[u128]) -> Heaviest {
    let mut heaviest = Heaviest { clique: 0, independent_set: 0 };
    let mut uncovered = weights.to_vec();
    for v in graph.vertices().rev() {
        let earlier = graph.neighbors(v).iter().filter(|&&u| u < v);
        let clique: Vec<_> = earlier.chain([&v]).map(|&u| u as usize).collect();
        heaviest.clique = heaviest.clique.max(clique.iter().map(|&u| weights[u]).sum());
        let cost = uncovered[v as usize];
        heaviest.independent_set += cost;
        clique.iter().for_each(|&u| uncovered[u] = uncovered[u].saturating_sub(cost));
    }
    heaviest
}
