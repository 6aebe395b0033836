//! Shortest paths: climb from both ends towards where their tops meet, then bridge the last gap.

use crate::graph::{ChordalGraph, Top};

/// Which end of the path a vertex was reached from.
#[derive(Clone, Copy)]
enum Origin {
    Source,
    Target,
}

impl ChordalGraph {
    /// Of the vertices that hold `top`, which is no root, one whose own top is highest.
    fn up(&self, top: &Top) -> u32 {
        let by_first_leaf = self.entering_runs(top).next().map(|run| run.start);
        let candidates = by_first_leaf.into_iter().chain(self.leaves.least_owner(&top.below));
        candidates.min().expect("some subtree uses each edge of the tree")
    }

    fn connected(&self, u: u32, v: u32) -> bool {
        self.tree.head(self.first(u).node, 0) == self.tree.head(self.first(v).node, 0)
    }

    /// Climbs from `from` while that stays off the ancestors of `goal`. Returns the last top
    /// reached, and the vertex that holds both it and such an ancestor.
    fn climb(&self, mut from: Top, goal: u32, mut visit: impl FnMut(u32)) -> (Top, u32) {
        loop {
            let next = self.up(&from);
            let top = self.top(next);
            if top.below.contains(&goal) {
                return (from, next);
            }
            visit(next);
            from = top;
        }
    }

    /// Visits the inner vertices of a shortest path between connected `u != v`, those from each end
    /// in order from it.
    fn route(&self, u: u32, v: u32, mut visit: impl FnMut(Origin, u32)) {
        let (high, mut low, origin) =
            if u < v { (u, v, Origin::Target) } else { (v, u, Origin::Source) };
        let mut top = self.top(low);
        if self.top(high).below.contains(&top.below.start) {
            while high < low && !self.holds_top(high, &top) {
                low = self.up(&top);
                top = self.top(low);
                visit(origin, low);
            }
            return;
        }
        let (a, above_a) =
            self.climb(self.top(u), self.top(v).below.start, |w| visit(Origin::Source, w));
        let (b, above_b) = self.climb(self.top(v), a.below.start, |w| visit(Origin::Target, w));
        // The highest vertices need not be the ones that reach across, so climbing is not enough.
        let bridge = if above_a == above_b {
            Some(above_a)
        } else {
            let mut entering_b = self.entering(&b);
            entering_b.sort_unstable();
            self.entering(&a).into_iter().find(|w| entering_b.binary_search(w).is_ok())
        };
        visit(Origin::Source, bridge.unwrap_or(above_a));
        if bridge.is_none() {
            visit(Origin::Target, above_b);
        }
    }

    pub(crate) fn hop_count(&self, u: u32, v: u32) -> Option<u32> {
        self.connected(u, v).then(|| {
            let mut hops = 0;
            if u != v {
                self.route(u, v, |_, _| hops += 1);
                hops += 1;
            }
            hops
        })
    }

    pub(crate) fn path(&self, u: u32, v: u32) -> Option<Vec<u32>> {
        self.connected(u, v).then(|| {
            let (mut path, mut rest) = (vec![u], vec![v]);
            if u != v {
                self.route(u, v, |origin, w| match origin {
                    Origin::Source => path.push(w),
                    Origin::Target => rest.push(w),
                });
                path.extend(rest.into_iter().rev());
            }
            path
        })
    }

    pub(crate) fn first_hop(&self, u: u32, v: u32) -> Option<u32> {
        // While the path climbs from `u`, its first step does not depend on the rest.
        let (top, goal) = (self.top(u), self.top(v));
        if self.connected(u, v) && !top.below.contains(&goal.below.start) {
            let next = self.up(&top);
            if goal.below.contains(&top.below.start) {
                return Some(if self.holds_top(v, &top) { v } else { next });
            }
            if !self.top(next).below.contains(&goal.below.start) {
                return Some(next);
            }
        }
        self.path(u, v)?.get(1).copied()
    }
}
