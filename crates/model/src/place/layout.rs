//! The groups of a model, laid one after another along a line of 64-bit positions.
//!
//! A position is first *narrowed* from 128 bits to 64, which keeps its order. Its group times a
//! *stride* is then added, so that groups never meet. For example, if all spans lie in 100..200, they
//! are narrowed to 1..101, the stride is 104, and 150 in group 2 is placed at 2 * 104 + 51. The spare
//! positions at both sides of a group are for a query that lies outside it.

use std::ops::Range;

use tersegraph_bits::internal::{Buffer, Cpu};

use crate::{Bundle, Intervals};

/// Places the spans of one model, and queries about them, on a single line.
#[derive(Clone, Debug)]
pub struct GroupLayout {
    narrowing: Narrowing,
    /// The greatest narrowed position, which is past the end of every span.
    beyond: u64,
    stride: u64,
}

tersegraph_bits::mappable!(GroupLayout { narrowing, beyond, stride });

#[derive(Clone, Debug)]
enum Narrowing {
    /// This position becomes 0.
    From(i128),
    /// The positions lie too far apart for that. These, ascending, are numbered 1, 3, 5, ..., and
    /// what falls between two of them gets the even number.
    Ranks(Buffer<i128>),
}

tersegraph_bits::mappable!(Narrowing = From(zero) | Ranks(positions));

impl GroupLayout {
    /// The layout of any model.
    pub fn of(intervals: &Intervals) -> Self {
        Self::by_offset(intervals).unwrap_or_else(|| {
            let mut positions: Vec<_> =
                intervals.spans().flat_map(|span| [span.start, span.end]).collect();
            positions.sort_unstable();
            positions.dedup();
            let beyond = 2 * positions.len() as u64;
            Self { narrowing: Narrowing::Ranks(positions.into()), beyond, stride: beyond + 2 }
        })
    }

    /// The same, if subtracting an offset is enough to fit 64 bits. Placing then needs no binary search.
    pub fn by_offset(intervals: &Intervals) -> Option<Self> {
        let Range { start, end } = intervals.log.extent();
        // The position index lays the groups out again, with its own spare positions; 7 is ample.
        Self::covering(intervals, start - 1, end + 7)?;
        let layout = Self::covering(intervals, start - 1, end + 2)?;
        Some(Self { beyond: layout.beyond - 1, ..layout })
    }

    /// One with no spare positions, in which the first group keeps its own positions if it can.
    pub(crate) fn keeping_zero(intervals: &Intervals) -> Option<Self> {
        let Range { start, end } = intervals.log.extent();
        Self::covering(intervals, start.min(0), end.max(0))
            .or_else(|| Self::covering(intervals, start, end))
    }

    /// One that gives each group the positions `low..=high`, if all fit in 64 bits.
    fn covering(intervals: &Intervals, low: i128, high: i128) -> Option<Self> {
        let stride = u64::try_from(high - low + 1).ok()?;
        stride.checked_mul(intervals.groups.len() as u64)?;
        Some(Self { narrowing: Narrowing::From(low), beyond: stride - 1, stride })
    }

    /// No span is longer than this, once placed.
    pub fn longest(&self) -> u64 {
        self.beyond
    }

    /// A 64-bit range within a group that meets the same spans as `range`, which may lie anywhere.
    #[inline(always)]
    pub fn narrow(&self, range: Range<i128>) -> Range<u64> {
        let narrow = |at: i128| match &self.narrowing {
            Narrowing::From(zero) => (at - zero).clamp(0, self.beyond.into()) as u64,
            Narrowing::Ranks(positions) => number_among(positions, at),
        };
        narrow(range.start)..narrow(range.end)
    }

    /// The span that [`narrow`](Self::narrow) turned into `narrowed`.
    #[inline]
    pub fn widen(&self, narrowed: Range<u64>) -> Range<i128> {
        let widen = |at: u64| match &self.narrowing {
            Narrowing::From(zero) => zero + i128::from(at),
            Narrowing::Ranks(positions) => positions[at as usize / 2],
        };
        widen(narrowed.start)..widen(narrowed.end)
    }

    /// Where a range of a group lies on the line.
    #[inline(always)]
    pub fn place(&self, group: u32, range: Range<i128>) -> Range<u64> {
        let Range { start, end } = self.narrow(range);
        let base = u64::from(group) * self.stride;
        base + start..base + end
    }

    /// The group of a placed span, and its narrowed ends.
    #[inline]
    pub fn split(&self, placed: Range<u64>) -> (u32, Range<u64>) {
        let group = placed.start / self.stride;
        let base = group * self.stride;
        (group as u32, placed.start - base..placed.end - base)
    }

    /// Places one bundle of the model's spans, and appends their `starts` and their `ends`.
    pub fn append(
        &self,
        intervals: &Intervals,
        bundle: usize,
        starts: &mut Vec<u64>,
        ends: &mut Vec<u64>,
    ) {
        let Narrowing::From(zero) = self.narrowing else {
            for span in intervals.log.spans_of(bundle) {
                let placed = self.place(span.group, span.start..span.end);
                starts.push(placed.start);
                ends.push(placed.end);
            }
            return;
        };
        let bundle = &intervals.log.bundle(bundle);
        for (positions, placed) in [(&bundle.starts, starts), (&bundle.ends, ends)] {
            let first = placed.len();
            placed.resize(first + bundle.len, 0);
            // The results fit in 64 bits, so only the low 64 bits of each position matter.
            place_each(&mut placed[first..], &bundle.groups, positions, self.stride, zero as u64);
        }
    }

    /// Places all the model's spans, in order.
    pub fn place_all(&self, intervals: &Intervals) -> impl Iterator<Item = Range<u64>> + Clone {
        intervals.log.bundles().flat_map(move |bundle| {
            let (mut starts, mut ends) = (Vec::new(), Vec::new());
            self.append(intervals, bundle, &mut starts, &mut ends);
            starts.into_iter().zip(ends).map(|(start, end)| start..end)
        })
    }

    /// A faster [`place`](Self::place) for another model's spans, which lie in `extent` and whose
    /// starts and ends are first moved by `moves`. `None` if 64 bits are not enough for that.
    pub fn shifted(&self, extent: Range<i128>, moves: [i128; 2]) -> Option<ShiftedLayout> {
        let Narrowing::From(zero) = self.narrowing else { return None };
        let moves = moves.map(|moved| moved - zero);
        let sizes = [extent.start, extent.end, moves[0], moves[1], self.beyond.into()];
        sizes.iter().all(|size| size.unsigned_abs() < 1 << 62).then(|| ShiftedLayout {
            moves: moves.map(|moved| moved as i64),
            beyond: self.beyond as i64,
            stride: self.stride,
        })
    }

    /// The bytes held on the heap.
    pub fn heap_size(&self) -> usize {
        if let Narrowing::Ranks(positions) = &self.narrowing {
            size_of_val(&**positions)
        } else {
            0
        }
    }
}

#[inline(never)]
fn number_among(positions: &[i128], at: i128) -> u64 {
    match positions.binary_search(&at) {
        Ok(rank) => 2 * rank as u64 + 1,
        Err(rank) => 2 * rank as u64,
    }
}

fn place_each(placed: &mut [u64], groups: &[u32], positions: &[i64], stride: u64, zero: u64) {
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

/// Places the spans of another model on the line of a [`GroupLayout`].
#[derive(Debug)]
pub struct ShiftedLayout {
    /// What is added to a start, and to an end.
    moves: [i64; 2],
    beyond: i64,
    stride: u64,
}

impl ShiftedLayout {
    /// `partner` gives the layout's group for one of the bundle's. A span with none meets nothing.
    pub fn place(&self, bundle: &Bundle, partner: impl Fn(u32) -> Option<u32>) -> Vec<Range<u64>> {
        let Self { moves, beyond, stride } = *self;
        let spans = bundle.groups[..bundle.len].iter().zip(&bundle.starts).zip(&bundle.ends);
        Vec::from_iter(spans.map(move |((&group, start), end)| {
            let Some(group) = partner(group) else { return 0..0 };
            let place = |at: i64| u64::from(group) * stride + at.max(0).min(beyond) as u64;
            place(start + moves[0])..place(end + moves[1])
        }))
    }
}
