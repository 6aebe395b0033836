//! Any circular-arc model, in O(n^3 / 64) time and O(n^2) words.
//!
//! The neighbourhoods say how each two arcs lie (`relations`). Replacing every arc over one point
//! by its complement leaves intervals on a line, whose relations are known too. So the work is to
//! find the arcs over a point, to order the intervals (`precedence` does both), and to complement
//! those arcs back.
//!
//! Take the cycle a-b-c-d. The *anchor*, an arc with none inside it, is a, and the point is just
//! past one end of it. Of b and d, which cross a, one lies over that point, say d. The intervals
//! are then a, b, c and the complement of d, which holds b and overlaps a and c.
//!
//! After Francis, Hell and Stacho.

use super::Ends;
use super::precedence::Precedence;
use super::relations::{Arc, Relation, Relations};
use super::rows::Rows;
use crate::adjacency::Adjacency;

/// Arcs that give a connected graph with no twins and no universal vertex, if any do. They need checking.
pub(super) fn arcs(graph: &Adjacency) -> Option<Vec<Ends>> {
    let relations = Relations::new(&closed_neighborhoods(graph), graph.len());
    lay_out(&relations, &off_one_point(&relations)?)
}

fn closed_neighborhoods(graph: &Adjacency) -> Rows {
    let mut closed = Rows::zeros(graph.len());
    for v in graph.vertices() {
        closed.set(v as usize, v as usize);
        graph.neighbors(v).iter().for_each(|&u| closed.set(v as usize, u as usize));
    }
    closed
}

/// For each vertex its arc or the complement, whichever misses a point just past the anchor.
fn off_one_point(relations: &Relations) -> Option<Vec<Arc>> {
    let anchor = relations.anchor()?;
    let all = relations.arcs().flat_map(|arc| [arc, arc.complement()]);
    let free: Vec<Arc> = all.filter(|&arc| relations.between(arc, anchor).is_free()).collect();
    let order = Precedence::find(relations, &free, Some(anchor))?;

    // An arc that crosses the anchor is listed next to its complement; they hold one end each.
    let mut chosen = Vec::new();
    let mut place = 0;
    for choices in free.chunk_by(|a, b| a.vertex == b.vertex) {
        chosen.push(match *choices {
            [_, complement] if order.is_before(place + 1, place) => complement,
            _ if choices[0].vertex == anchor.vertex => anchor,
            _ => choices[0],
        });
        place += choices.len();
    }
    (chosen.len() == relations.arcs().count()).then_some(chosen)
}

/// Lays `intervals` on a line, and gives the ends of each vertex's own arc.
fn lay_out(relations: &Relations, intervals: &[Arc]) -> Option<Vec<Ends>> {
    let predecessors = Precedence::find(relations, intervals, None)?.predecessors();
    let rows: Vec<_> = intervals.iter().map(|&a| relations.to_each(a, intervals)).collect();
    let rank = |i: usize, relation: Relation| {
        (predecessors[i] + rows[i].iter().filter(|&&other| other == relation).count()) as u32
    };
    // An interval starts after those that it is inside, and ends after those that it is around.
    let left_ranks: Vec<u32> = (0..intervals.len()).map(|i| rank(i, Relation::INSIDE)).collect();

    // Each right end follows the last left end that its interval has to hold.
    let mut line = Vec::new();
    for (i, row) in rows.iter().enumerate() {
        let met = row.iter().zip(&left_ranks).map(|(to, rank)| rank * u32::from(to.meets()));
        line.push((left_ranks[i], None, i));
        line.push((met.fold(0, u32::max), Some(rank(i, Relation::AROUND)), i));
    }
    line.sort_unstable();

    let mut ends = vec![(0, 0); intervals.len()];
    for (position, (_, right_rank, i)) in (0..).zip(line) {
        let is_start = right_rank.is_none() != intervals[i].complemented;
        *(if is_start { &mut ends[i].0 } else { &mut ends[i].1 }) = position;
    }
    Some(ends)
}
