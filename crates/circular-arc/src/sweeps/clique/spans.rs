//! Ranges of starts, found by what they meet.

use std::ops::RangeInclusive;

use tersegraph_rmq::{Diagonal, Side};

/// The starts `start..end` of a cut circle.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Span {
    pub start: u32,
    pub end: u32,
}

/// Spans in the order of their starts.
pub(super) struct Spans {
    pub all: Vec<Span>,
    ends: Diagonal,
}

impl Spans {
    pub fn new(mut all: Vec<Span>) -> Self {
        all.sort_unstable_by_key(|span| span.start);
        Self { ends: Diagonal::new(&Vec::from_iter(all.iter().map(|span| span.end))), all }
    }

    /// How many of them begin at `start` or before it.
    pub fn begun_by(&self, start: u32) -> usize {
        self.all.partition_point(|span| span.start <= start)
    }

    /// Those that hold one of `starts`, in order. `scratch` is for their indices.
    pub fn meeting<'a>(
        &'a self,
        starts: &RangeInclusive<u32>,
        scratch: &'a mut Vec<u32>,
    ) -> impl Iterator<Item = Span> + 'a {
        scratch.clear();
        let begun = 0..self.begun_by(*starts.end());
        self.ends.append(&[(begun, Side::AtLeast(starts.start() + 1))], scratch);
        scratch.iter().map(|&index| self.all[index as usize])
    }
}
