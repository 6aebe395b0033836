//! The distance index, which shortens a climb of the tree. The `climb` module defines a *step*.

use tersegraph_bits::internal::width_of;
use tersegraph_bits::{BitVector, Bits};
use tersegraph_graph::Vertex;
use tersegraph_hops::internal::Jumps;

use crate::model::Model;
use crate::tree::Tree;

/// The distance index: 2.2 bits a vertex for single steps, and about 3 for jumps.
#[derive(Clone, Debug)]
pub(crate) struct DistanceIndex {
    /// Where the step from each vertex leads, but no less than the first vertex whose top is on the
    /// same path. Along a path the tops go down, and so do the steps from them, so these values
    /// never fall. They are kept in unary: vertex `v` with the value `w` sets bit `v + w`.
    ///
    /// If the vertices 4..9 share a path and step to 1, 2, 4, 5, 5, their values are 4, 4, 4, 5, 5.
    /// Only a path's first vertex is its own value, so the 5s are known to be true steps, and the
    /// 4s are not.
    steps: BitVector,
    pub jumps: Jumps,
}

tersegraph_bits::mappable!(DistanceIndex { steps, jumps });

impl DistanceIndex {
    pub fn new(tree: &Tree, model: &Model) -> Self {
        let least_holders = least_holders(tree, model);
        let mut steps = Vec::with_capacity(model.firsts.len());
        let mut unary = Bits::zeros(2 * model.firsts.len());
        let mut first_on_path = 0;
        let mut previous_top = None;
        for (v, first) in (0..).zip(&model.firsts) {
            let top = first.top(tree);
            if previous_top.replace(top) != Some(top) && tree.is_head(top) {
                first_on_path = v;
            }
            let step = least_holders[top as usize];
            steps.push(step);
            unary.set((v + step.max(first_on_path)) as usize);
        }
        // A mark takes about 2 lg n + 6 bits, so this keeps the marks near 3 bits a vertex.
        let stride = width_of(steps.len() as u32) / 2 + 5;
        Self { steps: unary.into(), jumps: Jumps::new(&steps, stride) }
    }

    /// The step from `v`, if it leads to a vertex of the same path other than the first.
    #[inline]
    pub fn step(&self, v: Vertex) -> Option<Vertex> {
        let next = self.steps.select1(v as usize) - v as usize;
        // The bit of `next` comes before `2 * next` unless it is its own value.
        (self.steps.rank1(2 * next) > next).then_some(next as Vertex)
    }

    pub fn heap_size(&self) -> usize {
        self.steps.heap_size() + self.jumps.heap_size()
    }
}

/// The least vertex that holds each node, which is the least with a leaf at or below it.
pub(crate) fn least_holders(tree: &Tree, model: &Model) -> Vec<Vertex> {
    let mut least = vec![Vertex::MAX; tree.len() as usize];
    for v in model.vertices().rev() {
        model.leaves(v).for_each(|leaf| least[leaf as usize] = v);
    }
    for node in (0..tree.len()).rev() {
        if let Some(parent) = tree.parent(node) {
            least[parent as usize] = least[parent as usize].min(least[node as usize]);
        }
    }
    least
}
