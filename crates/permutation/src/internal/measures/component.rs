//! A permutation with the farthest that one edge leads in each ranking.

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::sequence;

use crate::internal::positions;

/// A connected permutation, numbered from zero. So both maps lead strictly on, but at the end.
pub(super) struct Component {
    pub lower: Vec<u32>,
    /// The vertex at each lower position.
    pub upper: Vec<u32>,
    /// The greatest lower position up to each vertex.
    pub highest: Vec<u32>,
    /// The last vertex up to each lower position.
    pub latest: Vec<u32>,
}

impl Component {
    fn new(lower: Vec<u32>) -> Self {
        let upper = sequence::invert(&lower);
        let highest = sequence::running_maxima(&lower);
        Self { latest: sequence::running_maxima(&upper), highest, lower, upper }
    }

    /// Each component that has an edge, after its first vertex.
    pub(super) fn all(lower: &[u32]) -> impl Iterator<Item = (Vertex, Self)> {
        let mut next = 0;
        positions::component_lasts(lower).filter_map(move |last| {
            let first = std::mem::replace(&mut next, last + 1);
            let own = lower[first..=last].iter().map(|y| y - first as u32);
            (first < last).then(|| (first as Vertex, Self::new(own.collect())))
        })
    }

    /// The same graph with both rankings read backwards.
    pub(super) fn turned(&self) -> Self {
        Self::new(positions::mirror(self.lower.iter().rev().copied().collect()))
    }

    /// The last vertex, and the last lower position.
    pub(super) fn last(&self) -> u32 {
        self.lower.len() as u32 - 1
    }
}
