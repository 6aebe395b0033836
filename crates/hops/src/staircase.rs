//! A monotone map in little space.

use tersegraph_bits::Set;

use crate::map::MonotoneMap;
use crate::stairs::Stairs;

/// A [`MonotoneMap`] in little space, to query; [`Stairs`] are the same map in plain lists, to
/// build from.
///
/// It takes at most 2.2 bits an element, and less where the map seldom rises. Each query is a rank
/// and a select, and panics on an element that is out of range.
///
/// ```
/// use tersegraph_hops::{MonotoneMap, Staircase};
///
/// let map = Staircase::new(&[2, 1, 3, 3].into_iter().collect());
/// assert_eq!((map.forward(1), map.source(1), map.backward(3)), (2, 0, 2));
/// ```
#[derive(Clone)]
pub struct Staircase {
    sources: Set,
    values: Set,
}

tersegraph_bits::mappable!(Staircase { sources, values });
tersegraph_bits::impl_debug!(Staircase, self => self.sources.bound());

impl Staircase {
    /// Stores `stairs`.
    pub fn new(stairs: &Stairs) -> Self {
        Self {
            sources: Set::new(stairs.len, &stairs.sources),
            values: Set::new(stairs.len, &stairs.values),
        }
    }

    /// The number of the stair that `x` lies on.
    #[inline(always)]
    fn stair(&self, x: usize) -> usize {
        assert!(x < self.sources.bound(), "element out of range");
        self.sources.rank(x + 1) - 1
    }

    /// The first element with the same value as `x`.
    ///
    /// # Panics
    /// If `x` is out of range.
    #[inline]
    pub fn source(&self, x: usize) -> usize {
        self.sources.select(self.stair(x))
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.sources.heap_size() + self.values.heap_size()
    }
}

impl MonotoneMap for Staircase {
    #[inline]
    fn forward(&self, x: usize) -> usize {
        self.values.select(self.stair(x))
    }

    #[inline]
    fn backward(&self, target: usize) -> usize {
        assert!(target < self.values.bound(), "element out of range");
        self.sources.select(self.values.rank(target))
    }
}

/// What the other tersegraph crates need of [`Staircase`] beyond its public methods.
pub trait StaircaseExt {
    /// The value at `x`, unless its tree was left out of the stairs.
    fn kept_forward(&self, x: usize) -> Option<usize>;

    /// The first element whose value is at least `target`, unless their tree was left out.
    fn kept_backward(&self, target: usize) -> Option<usize>;
}

impl StaircaseExt for Staircase {
    #[inline(always)]
    fn kept_forward(&self, x: usize) -> Option<usize> {
        let stair = self.sources.rank(x + 1).checked_sub(1)?;
        Some(self.values.select(stair)).filter(|&value| value >= x)
    }

    #[inline(always)]
    fn kept_backward(&self, target: usize) -> Option<usize> {
        let stair = Some(self.values.rank(target)).filter(|&stair| stair < self.values.len())?;
        Some(self.sources.select(stair)).filter(|&source| source <= target)
    }
}
