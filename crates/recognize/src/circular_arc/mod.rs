//! Circular-arc models.
//!
//! `twins` leaves one vertex of each kind. Then `cut` finds most models in near-linear time, and
//! `general` decides the rest in cubic time. Neither is trusted: each model is checked against the edges.

mod cut;
mod general;
mod links;
mod precedence;
mod relations;
mod rows;
mod twins;

use tersegraph_graph::internal::sequence::exclusive_prefix_sums;

pub(crate) use self::twins::Merged;
use crate::NONE;
use crate::adjacency::Adjacency;
use crate::interval::Layout;

/// A start and an end. The arc wraps if the end is the less.
type Ends = (u32, u32);

/// Only the general method could decide, and too many vertices remain for it.
#[derive(Debug)]
pub(crate) struct TooMany(pub usize);

/// The arc of each vertex. The general method takes at most `limit` vertices.
pub(crate) fn arcs(graph: &Adjacency, limit: usize) -> Result<Option<Vec<Ends>>, TooMany> {
    if let Some(layout) = Layout::find(graph) {
        return Ok(Some(layout.intervals().iter().map(|x| (x.start, x.end)).collect()));
    }
    let merged = Merged::of(graph);
    let graph = merged.graph();
    let is_right = |model: &Vec<Ends>| is_model(model, graph);
    let model = match cut::arcs(graph).filter(is_right) {
        None if graph.len() > limit => return Err(TooMany(graph.len())),
        // Arcs that leave a point uncovered are intervals, and those that leave none are connected.
        None if is_connected(graph) => general::arcs(graph).filter(is_right),
        found => found,
    };
    Ok(model.map(|model| merged.spread(&model, (0, 2 * graph.len() as u32))))
}

fn is_connected(graph: &Adjacency) -> bool {
    graph.search([0], &mut vec![NONE; graph.len()], |_| true).len() == graph.len()
}

/// Whether exactly the adjacent pairs meet, given that the ends are `0..2n`, each used once.
///
/// Two arcs meet iff one holds the start of the other. So it is enough that every edge meets, and
/// that the starts in each arc are all those of neighbours.
fn is_model(model: &[Ends], graph: &Adjacency) -> bool {
    let holds = |(start, end): Ends, at: u32| at.wrapping_sub(start) < end.wrapping_sub(start);
    let mut starts_before = vec![0_u32; 2 * model.len()];
    model.iter().for_each(|&(start, _)| starts_before[start as usize] = 1);
    exclusive_prefix_sums(&mut starts_before);
    graph.vertices().zip(model).all(|(v, &a)| {
        let (mut held, mut all_meet) = (1, true);
        for b in graph.neighbors(v).iter().map(|&u| model[u as usize]) {
            held += u32::from(holds(a, b.0));
            all_meet &= holds(a, b.0) | holds(b, a.0);
        }
        let turn = if a.1 < a.0 { model.len() as u32 } else { 0 };
        all_meet && starts_before[a.0 as usize] + held == starts_before[a.1 as usize] + turn
    })
}
