//! Distances: climb from both ends towards where their tops meet, then bridge the last gap.
//!
//! The *fork* of two vertices is the lowest common ancestor of their tops. A shortest path takes
//! [steps](crate::climb) from each end for as long as the tops stay below the fork. Between the two
//! vertices so reached it has a *turn* of at most two more.

use tersegraph_graph::Vertex;
use tersegraph_hops::internal::{Climb, Limit};

use crate::graph::{ChordalGraph, Top};

/// Room for the strays of most turns, so that their list is allocated once.
const TYPICAL_STRAYS: usize = 64;

/// Two different vertices of one component.
pub(crate) struct Ends {
    pub source: End,
    pub target: End,
    /// The first vertex after those whose top is the fork. A vertex that is reached by steps from
    /// either end has its top below the fork just if it is at least this.
    pub below_fork: Vertex,
}

/// A vertex with its top.
pub(crate) struct End {
    pub vertex: Vertex,
    pub top: Top,
}

/// A shortest path, in outline.
pub(crate) struct Route {
    /// The steps from the source.
    ascent: u32,
    /// The vertices between the two climbs, from the source's side.
    pub turn: [Option<Vertex>; 2],
    /// The steps from the target.
    pub descent: u32,
    /// The vertex that those lead to.
    descent_start: Vertex,
}

impl Route {
    pub fn length(&self) -> u32 {
        self.ascent + self.turn.iter().flatten().count() as u32 + self.descent + 1
    }
}

/// The climb from a vertex to a neighbour of one whose top is the fork.
struct Approach {
    steps: u32,
    last: Vertex,
    /// One step more, if `last` is no neighbour yet.
    turn: Option<Vertex>,
}

/// Whether `v` holds a top, if the `step` from that top settles it and so spares the leaves.
fn holds_by_step(v: Vertex, step: Vertex) -> Option<bool> {
    (v <= step).then_some(v == step)
}

impl ChordalGraph {
    /// Panics if `vertex` is out of range.
    #[inline]
    pub(crate) fn end(&self, vertex: Vertex) -> End {
        End { vertex, top: self.top(vertex) }
    }

    /// `None` if `u` and `v` are equal or not connected. Panics if either is out of range.
    #[inline]
    pub(crate) fn ends(&self, u: Vertex, v: Vertex) -> Option<Ends> {
        let (source, target) = (self.end(u), self.end(v));
        if u == v {
            return None;
        }
        let (a, b) = (&source.top, &target.top);
        let (left, right) = if a.below.start < b.below.start { (a, b) } else { (b, a) };
        let level = if left.below.contains(&right.below.start) {
            left.level
        } else {
            self.tree.meeting_level(left.below.start, right.below.start)?
        };
        let below_fork = self.vertices_before(level, self.tree.light_end(left.below.start, level));
        Some(Ends { source, target, below_fork })
    }

    pub(crate) fn route(&self, ends: &Ends) -> Route {
        let Ends { source, target, below_fork } = ends;
        let limit = Limit { least: *below_fork, steps: u32::MAX };
        if source.vertex < limit.least {
            let Approach { steps, last, turn } = self.approach(target, source.vertex, limit);
            return Route { ascent: 0, turn: [turn, None], descent: steps, descent_start: last };
        }
        if target.vertex < limit.least {
            let Approach { steps, turn, .. } = self.approach(source, target.vertex, limit);
            let descent_start = target.vertex;
            return Route { ascent: steps, turn: [turn, None], descent: 0, descent_start };
        }
        let (up, down) = (self.climb(source.vertex, limit), self.climb(target.vertex, limit));
        // The highest vertices need not be the ones that reach across, so climbing is not enough.
        let bridge = Some(up.above)
            .filter(|&above| above == down.above)
            .or_else(|| self.bridge(&self.top(up.last), &self.top(down.last), limit.least));
        let turn = match bridge {
            Some(_) => [bridge, None],
            None => [Some(up.above), Some(down.above)],
        };
        Route { ascent: up.steps, turn, descent: down.steps, descent_start: down.last }
    }

    /// Climbs from `low` towards `high`, whose top is the fork.
    fn approach(&self, low: &End, high: Vertex, limit: Limit) -> Approach {
        let is_adjacent = || {
            let known = self.stored_step(low.vertex).and_then(|step| holds_by_step(high, step));
            known.unwrap_or_else(|| self.holds_top(high, &low.top))
        };
        if low.vertex < limit.least || is_adjacent() {
            return Approach { steps: 0, last: low.vertex, turn: None };
        }
        // `high` holds no top before the last, or the step from there would have reached the fork.
        let Climb { last, above, steps } = self.climb(low.vertex, limit);
        let arrived = steps > 0
            && holds_by_step(high, above).unwrap_or_else(|| self.holds_top(high, &self.top(last)));
        Approach { steps, last, turn: (!arrived).then_some(above) }
    }

    /// A vertex that holds both `a` and `b`, of which neither is above the other. Its top is at or above their
    /// fork, so it comes before `below_fork`; and its first leaf is left of the right one, so there it is a stray.
    fn bridge(&self, a: &Top, b: &Top, below_fork: Vertex) -> Option<Vertex> {
        let (left, right) = if a.below.start < b.below.start { (a, b) } else { (b, a) };
        let strays = |top: &Top| {
            let mut slots = Vec::with_capacity(TYPICAL_STRAYS);
            self.leaves.append_entering_slots(&top.below, below_fork, &mut slots);
            slots.sort_unstable();
            slots
        };
        let on_right = strays(right);
        let first_from = |slots: &[u32], from: u32| {
            slots.get(slots.partition_point(|&slot| slot < from)).copied()
        };
        let runs = self.entering_runs(left).take_while(|run| run.start < below_fork);
        let in_run = runs
            .map(|run| self.leaves.slots_of(&run))
            .find_map(|slots| first_from(&on_right, slots.start).filter(|&slot| slot < slots.end));
        if let Some(slot) = in_run {
            return Some(self.leaves.slot_owner(slot));
        }
        // The slots of one vertex are consecutive and go from left to right, so only near ones can be of one.
        strays(left).into_iter().find_map(|slot| {
            let next =
                first_from(&on_right, slot).filter(|next| next - slot < self.given.largest)?;
            Some(self.leaves.slot_owner(slot))
                .filter(|&owner| owner == self.leaves.slot_owner(next))
        })
    }

    /// The vertex after the source.
    pub(crate) fn first_hop(&self, ends: &Ends) -> Vertex {
        let Ends { source, target, below_fork } = ends;
        // While the path climbs from the source, its first step does not depend on the rest.
        if source.vertex >= *below_fork {
            let next = self.step(source.vertex);
            if next >= *below_fork {
                return next;
            }
            if target.vertex < *below_fork {
                let holds = holds_by_step(target.vertex, next)
                    .unwrap_or_else(|| self.holds_top(target.vertex, &source.top));
                return if holds { target.vertex } else { next };
            }
        }
        let route = self.route(ends);
        route.turn[0].unwrap_or(route.descent_start)
    }
}
