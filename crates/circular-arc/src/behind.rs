//! The neighbours *behind* each arc: those that cover its start, and whose own start it does not cover.

use tersegraph_bits::{BlockPacked, Set};

use crate::loads::Loads;
use crate::sweeps;

/// Their number, in whichever form is smaller.
#[derive(Clone, Debug)]
#[allow(clippy::large_enum_variant, reason = "as for `Points`")]
pub(crate) enum Behind {
    /// The load at the start, less the arcs that meet this one at both ends. There are none of those
    /// unless two arcs cover a circle.
    Derived {
        loads: Loads,
        twice: Option<BlockPacked>,
    },
    Stored(BlockPacked),
}

tersegraph_bits::mappable!(Behind = Derived { loads, twice } | Stored(counts));

impl Behind {
    pub fn new(circles: &Set, reaches: &[u32]) -> Self {
        let (loads, twice) =
            (Loads::new(circles, reaches), sweeps::double_meetings(circles, reaches));
        if twice.iter().all(|&count| count == 0) {
            return Self::Derived { loads, twice: None };
        }
        let count = |(v, twice): (usize, &u32)| loads.get(v, circles) as u32 - twice;
        let stored = Self::Stored(twice.iter().enumerate().map(count).collect());
        let derived = Self::Derived { loads, twice: Some(twice.into_iter().collect()) };
        std::cmp::min_by_key(derived, stored, Self::heap_size)
    }

    #[inline(always)]
    pub fn get(&self, v: usize, circles: &Set) -> usize {
        match self {
            Self::Derived { loads, twice } => {
                loads.get(v, circles) - twice.as_ref().map_or(0, |twice| twice.get(v) as usize)
            }
            Self::Stored(counts) => counts.get(v) as usize,
        }
    }

    /// Starts to load that, if `v` is in range.
    #[inline]
    pub fn prefetch(&self, v: usize, circles: &Set) {
        match self {
            Self::Derived { loads, .. } => loads.prefetch(v, circles),
            Self::Stored(counts) => counts.prefetch(v),
        }
    }

    pub fn heap_size(&self) -> usize {
        match self {
            Self::Derived { loads, twice } => {
                loads.heap_size() + twice.as_ref().map_or(0, BlockPacked::heap_size)
            }
            Self::Stored(counts) => counts.heap_size(),
        }
    }
}
