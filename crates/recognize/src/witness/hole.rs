//! A chordless cycle, in O(n + m) time.

use crate::NONE;
use crate::adjacency::{Adjacency, way_to_root};
use crate::chordal::cardinality_search;
use crate::lists::Lists;

/// A chordless cycle of four or more vertices, in order.
///
/// Up to the first vertex whose earlier neighbours are no clique, the search order is that of a
/// chordal graph. So a cycle runs through that vertex, two of its neighbours and one component of
/// its earlier non-neighbours.
pub(crate) fn find(graph: &Adjacency) -> Option<Vec<u32>> {
    let (order, position) = cardinality_search(graph);
    let mut earlier = Lists::new();
    for &v in &order {
        earlier.push(graph.earlier(v, &position).map(|u| position[u as usize]));
    }
    let apex = first_gap(&earlier, &earlier)?.0;
    let graph = graph.induced(&order[..apex as usize]);
    let mut on_rim = vec![false; graph.len()];
    earlier.get(apex).iter().for_each(|&v| on_rim[v as usize] = true);

    let mut parent = vec![NONE; graph.len()];
    let mut component = vec![NONE; graph.len()];
    let mut contacts = Lists::new();
    for root in graph.vertices() {
        if !on_rim[root as usize] && parent[root as usize] == NONE {
            let members = graph.search([root], &mut parent, |v| !on_rim[v as usize]);
            members.iter().for_each(|&v| component[v as usize] = contacts.len() as u32);
            let around = members.iter().flat_map(|&v| graph.neighbors(v)).copied();
            contacts.push(around.filter(|&v| on_rim[v as usize]));
        }
    }
    let (detour, a, b) =
        first_gap(&contacts, &earlier).expect("a graph with no elimination order has a hole");

    parent.fill(NONE);
    graph.search([a], &mut parent, |v| v == b || component[v as usize] == detour);
    let cycle = way_to_root(&parent, b).into_iter().chain([apex]);
    Some(cycle.map(|v| order[v as usize]).collect())
}

/// The first of `sets` whose last vertex is not adjacent to all the others, and such a pair.
/// Within a chordal prefix of the order, that is the first set that is no clique.
fn first_gap(sets: &Lists, earlier: &Lists) -> Option<(u32, u32, u32)> {
    let last_of = |set: u32| Some((*sets.get(set).iter().max()?, set));
    let by_last = Lists::group(earlier.len(), (0..sets.len() as u32).filter_map(last_of));
    let mut next_to = vec![NONE; earlier.len()];
    let gaps = (0..earlier.len() as u32).filter_map(|last| {
        next_to[last as usize] = last;
        earlier.get(last).iter().for_each(|&v| next_to[v as usize] = last);
        by_last.get(last).iter().find_map(|&set| {
            let stranger = sets.get(set).iter().find(|&&v| next_to[v as usize] != last)?;
            Some((set, last, *stranger))
        })
    });
    gaps.min()
}
