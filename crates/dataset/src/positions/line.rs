//! The groups of a model, laid along one line.

use std::ops::Range;

use tersegraph_bits::internal::Cpu;
use tersegraph_formats::Intervals;
use tersegraph_formats::place::Bundle;

use super::scale::Scale;
use crate::by_start::ByStart;

/// Lays the groups a stride apart.
#[derive(Clone)]
pub(crate) struct Line {
    scale: Scale,
    /// Above every position of a span, and 2 below the stride.
    beyond: u64,
}

impl Line {
    pub fn of(intervals: &Intervals) -> Self {
        Self::on(Scale::of(intervals), intervals)
    }

    /// The same, unless each position would have to be looked up among all the others.
    pub fn without_ranks(intervals: &Intervals) -> Option<Self> {
        Some(Self::on(Scale::without_ranks(intervals)?, intervals))
    }

    pub(super) fn on(scale: Scale, intervals: &Intervals) -> Self {
        Self { beyond: scale.narrow(intervals.extent()).end + 1, scale }
    }

    #[inline(always)]
    fn stride(&self) -> u64 {
        self.beyond + 2
    }

    #[inline(always)]
    pub fn place(&self, group: u32, range: Range<i128>) -> Range<u64> {
        let Range { start, end } = self.scale.narrow(range);
        let base = u64::from(group) * self.stride();
        base + start.min(self.beyond)..base + end.min(self.beyond)
    }

    /// Places the model's spans of one bundle, and appends their `starts` and their `ends`.
    pub fn append(
        &self,
        intervals: &Intervals,
        bundle: usize,
        starts: &mut Vec<u64>,
        ends: &mut Vec<u64>,
    ) {
        let Some(zero) = self.scale.zero() else {
            for span in intervals.spans_of(bundle) {
                let placed = self.place(span.group, span.start..span.end);
                starts.push(placed.start);
                ends.push(placed.end);
            }
            return;
        };
        let bundle = &intervals.bundle(bundle);
        for (positions, placed) in [(&bundle.starts, starts), (&bundle.ends, ends)] {
            let first = placed.len();
            placed.resize(first + bundle.len, 0);
            // The results fit in 64 bits, so no more of the positions matter.
            lay(&mut placed[first..], &bundle.groups, positions, self.stride(), zero as u64);
        }
    }

    /// What [`place`](Self::place) does to spans of another model whose starts and ends have made
    /// these `moves`, if 64 bits are enough for that.
    pub fn placement(&self, extent: Range<i128>, moves: [i128; 2]) -> Option<Placement> {
        let zero = self.scale.zero()?;
        let moves = moves.map(|moved| moved - zero);
        let sizes = [extent.start, extent.end, moves[0], moves[1], self.beyond.into()];
        sizes.iter().all(|size| size.unsigned_abs() < 1 << 62).then(|| Placement {
            moves: moves.map(|moved| moved as i64),
            beyond: self.beyond as i64,
            stride: self.stride(),
        })
    }

    /// The spans of the model, placed and sorted.
    pub fn sort(&self, intervals: &Intervals) -> ByStart {
        let placed = intervals.bundles().flat_map(|bundle| {
            let (mut starts, mut ends) = (Vec::new(), Vec::new());
            self.append(intervals, bundle, &mut starts, &mut ends);
            starts.into_iter().zip(ends).map(|(start, end)| start..end)
        });
        ByStart::new(placed, self.beyond.into())
    }

    /// The group of a placed span, and its ends on the scale.
    #[inline]
    pub fn narrow_span(&self, placed: Range<u64>) -> (u32, Range<u64>) {
        let group = placed.start / self.stride();
        let base = group * self.stride();
        (group as u32, placed.start - base..placed.end - base)
    }

    /// The group of a placed span, and its ends in the model.
    #[inline]
    pub fn span(&self, placed: Range<u64>) -> (u32, Range<i128>) {
        let (group, narrow) = self.narrow_span(placed);
        (group, self.scale.widen(narrow))
    }
}

fn lay(placed: &mut [u64], groups: &[u32], positions: &[i64], stride: u64, zero: u64) {
    Cpu::detect().widely(
        #[inline(always)]
        move || {
            for at in 0..placed.len().min(groups.len()).min(positions.len()) {
                placed[at] =
                    u64::from(groups[at]) * stride + (positions[at] as u64).wrapping_sub(zero);
            }
        },
    );
}

/// Lays the spans of another model on a [`Line`].
pub(crate) struct Placement {
    /// What is added to a start, and to an end.
    moves: [i64; 2],
    beyond: i64,
    stride: u64,
}

impl Placement {
    /// `partner` gives the line's group for one of the bundle's. A span with none meets nothing.
    pub fn bundle(&self, bundle: &Bundle, partner: impl Fn(u32) -> Option<u32>) -> Vec<Range<u64>> {
        let Self { moves, beyond, stride } = *self;
        let spans = bundle.groups[..bundle.len].iter().zip(&bundle.starts).zip(&bundle.ends);
        Vec::from_iter(spans.map(move |((&group, start), end)| {
            let Some(group) = partner(group) else { return 0..0 };
            let place = |at: i64| u64::from(group) * stride + at.max(0).min(beyond) as u64;
            place(start + moves[0])..place(end + moves[1])
        }))
    }
}
