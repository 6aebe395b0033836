//! A maximum clique of the arcs on one circle.
//!
//! The *load* of a start is the number of arcs that hold it, its own included. Unless three arcs
//! together go round the circle, every clique shares a start, and the greatest load is the answer.
//! Otherwise the circle is cut at the least load, and `cut` searches what is left.

mod cut;
mod spans;

use tersegraph_graph::Vertex;

use self::cut::Cut;
use super::loads;
use super::picks::Picks;

/// The arcs of a maximum clique, in no order. Once it is clear that no clique has more than `floor` arcs, the
/// search stops and returns any clique.
/// The circle must not be empty.
pub(super) fn largest(reaches: &[u32], floor: usize) -> Vec<Vertex> {
    let size = reaches.len();
    let loads = loads(reaches).into_iter().zip(0..);
    if three_go_round(reaches) {
        let (_, lightest) = loads.min().expect("a circle has an arc");
        return Cut::new(reaches, lightest).largest_clique(floor);
    }
    let (_, heaviest) = loads.max().expect("a circle has an arc");
    let holds = |&v: &usize| reaches[v] as usize >= heaviest + if v > heaviest { size } else { 0 };
    (0..size).filter(holds).map(|v| v as Vertex).collect()
}

fn three_go_round(reaches: &[u32]) -> bool {
    let last_to_end = Picks::last_to_end(reaches);
    let after_three = |start| (0..3).fold(start, |at, _| last_to_end.reach(at));
    (0..reaches.len()).any(|start| after_three(start) >= start + reaches.len())
}
