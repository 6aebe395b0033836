//! Which of two arcs comes first, where neither is inside the other.
//!
//! Two arcs that meet *avoid* a third, c, if both are free of c and the three do not overlap
//! pairwise. Such a pair cannot have c between them, so a chain of such pairs stays on one side of
//! c. A *bundle* of c is a largest set of arcs that these chains join.
//!
//! The invariant is that c comes before all of a bundle or after all of it, and that "c before a"
//! is the opposite of "a before c". So one choice forces others, and there is an order iff no
//! bundle is forced both ways. On the path a-b-c-d, the bundle {c, d} of a and the bundle {a, b}
//! of d show it: "a before c" gives "a before d", which gives "b before d".

use super::links::Links;
use super::relations::{Arc, Relations};
use crate::lists::Lists;

/// An order of the free pairs among some arcs, which are known by their places in the list given.
pub(super) struct Precedence {
    len: usize,
    /// The arcs of each bundle. Bundles are in order of their owner, then of their first arc.
    bundles: Lists,
    owners: Vec<u32>,
    /// At `a * len + c`, the bundle of `c` that holds `a`.
    holders: Vec<u32>,
    /// For each bundle, whether its owner comes before it.
    owner_leads: Vec<Option<bool>>,
}

impl Precedence {
    /// Orders `arcs`, if that can be done. Chains also avoid `anchor`, which all must be free of.
    pub fn find(relations: &Relations, arcs: &[Arc], anchor: Option<Arc>) -> Option<Self> {
        let mut order = Self::unsettled(&Links::new(relations, arcs, anchor), arcs.len());
        // Making the choices in this order is what keeps the result transitive.
        for bundle in 0..order.owners.len() {
            if order.owner_leads[bundle].is_none() {
                order.lead(bundle as u32)?;
            }
        }
        Some(order)
    }

    /// Whether `a` comes before `c`, of which it must be free.
    pub fn is_before(&self, a: usize, c: usize) -> bool {
        self.owner_leads[self.holders[a * self.len + c] as usize] == Some(false)
    }

    /// How many arcs come before each.
    pub fn predecessors(&self) -> Vec<usize> {
        let mut counts = vec![0; self.len];
        for (bundle, &owner) in self.owners.iter().enumerate() {
            if self.owner_leads[bundle] == Some(false) {
                counts[owner as usize] += self.bundles.get(bundle as u32).len();
            }
        }
        counts
    }

    fn unsettled(links: &Links, len: usize) -> Self {
        let mut bundles = Lists::with_capacity(len, len * len);
        let mut owners = Vec::new();
        let mut holders = vec![0; len * len];
        for c in 0..len {
            links.for_each_bundle(c, |bundle| {
                let number = owners.len() as u32;
                bundle.iter().for_each(|&a| holders[a as usize * len + c] = number);
                bundles.push(bundle.iter().copied());
                owners.push(c as u32);
            });
        }
        Self { len, bundles, owner_leads: vec![None; owners.len()], owners, holders }
    }

    /// Puts the owner of `first` before it, with all that this forces. `None` on a conflict.
    fn lead(&mut self, first: u32) -> Option<()> {
        self.owner_leads[first as usize] = Some(true);
        let mut pending = vec![(first, true)];
        while let Some((bundle, leads)) = pending.pop() {
            let owner = self.owners[bundle as usize] as usize;
            let holders = &self.holders[owner * self.len..][..self.len];
            for &a in self.bundles.get(bundle) {
                let opposite = holders[a as usize];
                let settled = &mut self.owner_leads[opposite as usize];
                if settled.is_none() {
                    *settled = Some(!leads);
                    pending.push((opposite, !leads));
                } else if *settled == Some(leads) {
                    return None;
                }
            }
        }
        Some(())
    }
}
