//! What a label says about one interval, and the distance between two such.
//!
//! Each interval's parent is the first that meets it. That makes a tree for each component, whose
//! levels are ranges of vertices.

use std::hint::select_unpredictable;

/// One interval's place in its tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Place {
    /// The component's number among those with the same `size_width`.
    pub component: u32,
    /// The bits that a number within the component takes.
    pub size_width: u8,
    pub depth: u32,
    /// The rank in postorder.
    pub post: u32,
    /// Whether the last vertex that starts inside this one lies a level deeper.
    pub reach_deeper: bool,
    /// That vertex's rank in postorder.
    pub reach_post: u32,
}

impl Place {
    #[inline(always)]
    fn precedes(&self, other: &Self) -> bool {
        let key = |place: &Self| u64::from(place.depth) << 32 | u64::from(place.post);
        key(self) <= key(other)
    }

    /// The distance in a connected proper model, which needs depth and rank alone.
    #[inline(always)]
    pub(crate) fn proper_distance(&self, other: &Self) -> u32 {
        let further =
            (self.post != other.post) & (self.precedes(other) == (self.post < other.post));
        self.depth.abs_diff(other.depth).saturating_add(further.into())
    }

    #[inline(always)]
    pub(crate) fn distance(&self, other: &Self) -> Option<u32> {
        // Both directions are worked out, since which comes first cannot be predicted.
        let extra =
            |x: &Self, y: &Self| 1 + u32::from(y.post > x.reach_post) - u32::from(x.reach_deeper);
        let extra =
            select_unpredictable(self.precedes(other), extra(self, other), extra(other, self));
        let hops = self.depth.abs_diff(other.depth).saturating_add(extra).max(1);
        let distance = if self.post == other.post { 0 } else { hops };
        ((self.component, self.size_width) == (other.component, other.size_width))
            .then_some(distance)
    }
}
