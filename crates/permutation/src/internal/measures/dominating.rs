//! A minimum dominating set, by one sweep along the upper ranking.
//!
//! Of a set chosen among the vertices passed, only two things bear on the rest: its greatest lower
//! position, below which it meets every later vertex, and the least position that it has *missed*,
//! below which a later vertex must be chosen. Between the two lies its *range*.
//!
//! Invariant: the sets of one size that are worth keeping have nested ranges, and form a stack with
//! the widest on top. No size that is more than two above the least is worth keeping.
//!
//! On 1 2 0, the empty set misses position 1 at vertex 0, and so needs a later vertex below that.
//! Vertex 2 is one, and with it the set of size 1 misses nothing.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::sequence;

/// What a set has missed if it dominates every vertex passed.
const NOTHING: u32 = u32::MAX;

/// A set, as the place in [`Sweep::members`] of its last member.
type Set = Option<usize>;

#[derive(Clone, Copy)]
struct State {
    /// One more than the set's greatest lower position; 0 for the empty set.
    ceiling: u32,
    missed: u32,
    set: Set,
}

/// A set that misses nothing once the sweep has come to the vertex `due`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Offer {
    due: Vertex,
    size: usize,
    ceiling: u32,
    base: Set,
    added: [Option<Vertex>; 2],
}

struct Sweep {
    /// The stack for each size. None is empty.
    stacks: BTreeMap<usize, Vec<State>>,
    offers: BinaryHeap<Reverse<Offer>>,
    /// Lists that share their tails: a vertex, and the set that it was added to.
    members: Vec<(Vertex, Set)>,
}

/// A minimum dominating set, ascending, in O(n log n).
pub fn dominating_set(lower: &[u32]) -> Vec<Vertex> {
    let latest = sequence::running_maxima(&sequence::invert(lower));
    let empty = State { ceiling: 0, missed: NOTHING, set: None };
    let mut sweep = Sweep {
        stacks: BTreeMap::from([(0, vec![empty])]),
        offers: BinaryHeap::new(),
        members: Vec::new(),
    };
    let mut peak = 0;
    for (v, &y) in (0..).zip(lower) {
        if y > lower[peak as usize] {
            peak = v;
        }
        sweep.pass(v, y);
        sweep.accept_offers(v);
        sweep.offer_peak(v, peak, lower[peak as usize] + 1, &latest);
        sweep.accept_offers(v);
        let least = *sweep.stacks.keys().next().expect("some set can be completed");
        sweep.stacks.retain(|&size, _| size <= least + 2);
    }
    sweep.smallest()
}

fn top(stack: &[State]) -> State {
    *stack.last().expect("no stack is empty")
}

impl Sweep {
    /// Offers `v` to the best set of each size that it would complete, and leaves it out of all.
    fn pass(&mut self, v: Vertex, y: u32) {
        for (&size, stack) in &mut self.stacks {
            if y < top(stack).missed {
                let base = if y < stack[0].missed { stack[0] } else { top(stack) };
                self.offers.push(Reverse(Offer {
                    due: v,
                    size: size + 1,
                    ceiling: base.ceiling.max(y + 1),
                    base: base.set,
                    added: [Some(v), None],
                }));
            }
            // The sets whose ranges hold `y` all miss it, so only the highest is worth keeping.
            let misses = |state: &mut State| (state.ceiling..state.missed).contains(&y);
            let highest = std::iter::from_fn(|| stack.pop_if(misses)).last();
            if let Some(state) = highest
                && stack.last().is_none_or(|below| below.missed < y)
            {
                stack.push(State { missed: y, ..state });
            }
        }
    }

    /// Offers the highest vertex so far to the top set of each size, with the last vertex that
    /// makes up for what that has missed. Drops the sizes for which it is too late.
    fn offer_peak(&mut self, v: Vertex, peak: Vertex, ceiling: u32, latest: &[u32]) {
        self.stacks.retain(|&size, stack| {
            let State { missed, set: base, .. } = top(stack);
            let (due, size, partner) = match missed {
                NOTHING => (v, size + 1, None),
                _ => match latest[..missed as usize].last() {
                    Some(&partner) if partner > v => (partner, size + 2, Some(partner)),
                    _ => return false,
                },
            };
            let added = [Some(peak), partner];
            self.offers.push(Reverse(Offer { due, size, ceiling, base, added }));
            true
        });
    }

    /// Stacks each set that is due, unless one as good is there.
    fn accept_offers(&mut self, v: Vertex) {
        while let Some(&Reverse(offer)) = self.offers.peek().filter(|offer| offer.0.due == v) {
            self.offers.pop();
            let stack = self.stacks.entry(offer.size).or_default();
            if stack.last().is_some_and(|top| top.missed == NOTHING && top.ceiling >= offer.ceiling)
            {
                continue;
            }
            while stack.pop_if(|top| top.ceiling <= offer.ceiling).is_some() {}
            let set = offer.added.into_iter().flatten().fold(offer.base, |set, member| {
                self.members.push((member, set));
                Some(self.members.len() - 1)
            });
            stack.push(State { ceiling: offer.ceiling, missed: NOTHING, set });
        }
    }

    /// After the last vertex, the top of every stack has missed nothing.
    fn smallest(&self) -> Vec<Vertex> {
        let stack = self.stacks.values().next().expect("some set dominates");
        let places = std::iter::successors(top(stack).set, |&place| self.members[place].1);
        let mut set: Vec<_> = places.map(|place| self.members[place].0).collect();
        set.sort_unstable();
        set
    }
}
