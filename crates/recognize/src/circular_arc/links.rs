//! The search for the bundles of an arc, as `precedence` defines them. It takes most of the time.

use tersegraph_bits::internal::ones;

use super::relations::{Arc, Relation, Relations};
use super::rows::Rows;

/// The arcs whose rows are joined before the search looks at what they reached.
const BATCH: usize = 16;

/// For each arc, the others that it stands in some relation to.
pub(super) struct Links {
    free: Rows,
    overlapping: Rows,
    /// Those that it meets, in a pair that avoids the anchor.
    joined: Rows,
}

impl Links {
    pub fn new(relations: &Relations, arcs: &[Arc], anchor: Option<Arc>) -> Self {
        let [mut free, mut overlapping, mut joined] = [arcs.len(); 3].map(Rows::zeros);
        let on_anchor = |&a: &Arc| anchor.is_some_and(|z| relations.between(a, z).overlaps());
        let on_anchor: Vec<bool> = arcs.iter().map(on_anchor).collect();
        for (i, &a) in arcs.iter().enumerate() {
            let mut row = relations.to_each(a, arcs);
            free.fill(i, &row, Relation::is_free);
            overlapping.fill(i, &row, Relation::overlaps);
            if on_anchor[i] {
                for (relation, &both_on_anchor) in row.iter_mut().zip(&on_anchor) {
                    let is_cut = both_on_anchor & relation.overlaps();
                    *relation = if is_cut { Relation::APART } else { *relation };
                }
            }
            joined.fill(i, &row, Relation::meets);
        }
        Self { free, overlapping, joined }
    }

    /// Finds the bundles of `c` by breadth-first searches, in order of their first arcs.
    pub fn for_each_bundle(&self, c: usize, mut visit: impl FnMut(&[u32])) {
        let mut unseen = self.free.row(c).to_vec();
        let mut left: usize = unseen.iter().map(|word| word.count_ones() as usize).sum();
        let mut reached = vec![0; unseen.len()];
        let mut bundle = Vec::with_capacity(left);
        while let Some(at) = unseen.iter().position(|&word| word != 0) {
            bundle.clear();
            bundle.push(64 * at as u32 + unseen[at].trailing_zeros());
            unseen[at] &= unseen[at] - 1;
            let mut done = 0;
            while done < bundle.len() && bundle.len() < left {
                // A long level is taken in parts, since its first arcs often reach all the rest.
                let batch = &bundle[done..bundle.len().min(done + BATCH)];
                done += batch.len();
                batch.iter().for_each(|&a| self.reach(c, a as usize, &mut reached));
                for (at, (unseen, &reached)) in unseen.iter_mut().zip(&reached).enumerate() {
                    ones(*unseen & reached).for_each(|bit| bundle.push((64 * at + bit) as u32));
                    *unseen &= !reached;
                }
            }
            left -= bundle.len();
            visit(&bundle);
        }
    }

    /// Adds to `reached` the arcs that meet `a` and do not overlap pairwise with it and `c`.
    #[inline]
    fn reach(&self, c: usize, a: usize, reached: &mut [u64]) {
        let words = reached.iter_mut().zip(self.joined.row(a));
        if self.overlapping.get(c, a) {
            let overlapping = self.overlapping.row(a).iter().zip(self.overlapping.row(c));
            for ((reached, joined), (with_a, with_c)) in words.zip(overlapping) {
                *reached |= joined & !(with_a & with_c);
            }
        } else {
            words.for_each(|(reached, joined)| *reached |= joined);
        }
    }
}
