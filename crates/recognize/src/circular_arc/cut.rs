//! A model by cutting the circle open, which works whenever no three arcs cover it.
//!
//! A chordless cycle h0, h1, ... goes round the circle, so it gives a direction. The cut is just past
//! h0. An arc lies over it if it meets h0 and goes on *forward* to a vertex that h0 misses. Each such
//! arc is split in two, and the result must be an interval graph with the halves at its two ends.
//!
//! In the cycle a-b-c-d, with h0 = a, only b goes forward, to c. Its copy takes that edge, which
//! leaves the path b'-c-d-a-b. Two short paths hung on b' and b keep them at the ends of the line.
//!
//! After Cao, Grippo and Safe.

use tersegraph_graph::internal::sequence::exclusive_prefix_sums;

use super::Ends;
use crate::NONE;
use crate::adjacency::Adjacency;
use crate::interval::Layout;
use crate::lists::Lists;
use crate::witness::hole;

/// Arcs that may give the graph, and need checking. `None` is no proof that there are none.
pub(super) fn arcs(graph: &Adjacency) -> Option<Vec<Ends>> {
    let cut = Cut::past(graph, &hole::find(graph)?)?;
    let line = Layout::find(&cut.opened(graph)?)?.intervals();
    let (n, last) = (graph.len(), line.len() - 1);
    let mut model = Vec::from_iter(line[..n].iter().map(|x| (x.start, x.end)));
    let is_mirrored = line[last].start < line[last - 1].start;
    for (&v, copy) in cut.over.iter().zip(&line[n..]) {
        let (start, end) = &mut model[v as usize];
        if is_mirrored { *start = copy.start } else { *end = copy.end }
    }

    let mut ranks = vec![0_u32; 2 * line.len()];
    model.iter().flat_map(|&(start, end)| [start, end]).for_each(|at| ranks[at as usize] = 1);
    exclusive_prefix_sums(&mut ranks);
    Some(model.iter().map(|&(start, end)| (ranks[start as usize], ranks[end as usize])).collect())
}

struct Cut {
    /// The first place in the cycle that each vertex meets.
    first: Vec<u32>,
    /// For a vertex that meets h0, how many of h1, h2, ... it meets in a row; otherwise 0.
    run: Vec<u32>,
    /// The arcs over the cut.
    over: Vec<u32>,
}

impl Cut {
    fn past(graph: &Adjacency, cycle: &[u32]) -> Option<Self> {
        let (mut first, mut run) = (vec![NONE; graph.len()], vec![0; graph.len()]);
        for (place, h) in (0..).zip(cycle) {
            for v in graph.neighbors(*h).iter().chain([h]).map(|&v| v as usize) {
                first[v] = first[v].min(place);
                if first[v] == 0 && run[v] + 1 == place {
                    run[v] = place;
                }
            }
        }
        let mut cut = Self { first, run, over: Vec::new() };
        let goes_forward = |&&v: &&u32| graph.neighbors(v).iter().any(|&u| cut.is_forward(v, u));
        cut.over = graph.neighbors(cycle[0]).iter().filter(goes_forward).copied().collect();
        (!cut.first.contains(&NONE)).then_some(cut)
    }

    fn is_forward(&self, v: u32, u: u32) -> bool {
        self.run[v as usize] > 0 && (1..=self.run[v as usize]).contains(&self.first[u as usize])
    }

    /// The vertices, then a copy of each arc over the cut, then the two short paths: the inner ends
    /// at the copies and at the originals, then the outer ends likewise. `None` unless `over` is a clique.
    fn opened(&self, graph: &Adjacency) -> Option<Adjacency> {
        let copies = graph.len() as u32..(graph.len() + self.over.len()) as u32;
        let [at_copies, at_originals] = [copies.end, copies.end + 1];
        let mut copy_of = vec![NONE; graph.len()];
        self.over.iter().zip(copies.clone()).for_each(|(&v, copy)| copy_of[v as usize] = copy);
        let is_over = |&&v: &&u32| copy_of[v as usize] != NONE;
        let meets_the_rest =
            |&v| graph.neighbors(v).iter().filter(is_over).count() + 1 == copies.len();
        let items = 2 * graph.edge_count() + copies.len() * (copies.len() + 4) + 4;
        if items > u32::MAX as usize || !self.over.iter().all(meets_the_rest) {
            return None;
        }

        let mut lists = Lists::with_capacity(copies.end as usize + 4, items);
        for v in graph.vertices() {
            let neighbors = graph.neighbors(v).iter().copied();
            if is_over(&&v) {
                lists.push(neighbors.filter(|&u| !self.is_forward(v, u)).chain([at_originals]));
            } else {
                lists.push(
                    neighbors.map(|u| if self.is_forward(u, v) { copy_of[u as usize] } else { u }),
                );
            }
        }
        for (&v, copy) in self.over.iter().zip(copies.clone()) {
            let forward = graph.neighbors(v).iter().copied().filter(|&u| self.is_forward(v, u));
            lists.push(forward.chain(copies.clone().filter(|&u| u != copy)).chain([at_copies]));
        }
        lists.push(copies.chain([at_copies + 2]));
        lists.push(self.over.iter().copied().chain([at_originals + 2]));
        lists.push([at_copies]);
        lists.push([at_originals]);
        Some(Adjacency::of_lists(lists))
    }
}
