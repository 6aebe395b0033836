//! Values that tend to rise with their index, and which of them lie beyond a threshold.

use std::ops::Range;

use tersegraph_bits::internal::{BLOCK, Cpu, Job, Kernel, Tilted, span_mask};

use crate::extremes::Extremes;
use crate::scan::{blocks_of, hits};

/// Up to this many blocks, scanning them all is faster than asking the tree which to skip.
const SHORT: usize = 4;
/// The largest value. A value is tilted by up to 63, and so is a threshold just above it.
const LARGEST: u32 = u32::MAX - 128;

/// A threshold, and the side of it on which a query wants its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Those at or above the threshold.
    AtLeast(u32),
    /// Those below the threshold.
    Below(u32),
}

impl Side {
    /// Whether `value` lies on this side.
    #[inline]
    pub fn holds(self, value: u32) -> bool {
        match self {
            Self::AtLeast(threshold) => value >= threshold,
            Self::Below(threshold) => value < threshold,
        }
    }
}

/// An array of values that tend to rise with their index, which reports in ascending order the
/// indices with values on one side of a threshold.
///
/// It takes `lg(spread) + 2.1` bits a value, the spread being that of `value(i) - i` within a block
/// of 64.
///
/// A query scans only the blocks with a hit and the one after each, apart from at most four, and finds a distant one in
/// O(log n) and the next one in O(1).
///
/// ```
/// use tersegraph_rmq::{Diagonal, Side};
///
/// let array = Diagonal::new(&[2, 0, 3, 1]);
/// assert!(array.report(0..4, Side::Below(2)).eq([1, 3]));
/// ```
#[derive(Clone)]
pub struct Diagonal {
    values: Tilted,
    maxima: Extremes,
    /// The complements of the blocks' minima.
    minima: Extremes,
    /// The least and the greatest `value(i) - i`, which confine a query on almost sorted values.
    drift: (i64, i64),
    cpu: Cpu,
}

tersegraph_bits::mappable!(Diagonal { values, maxima, minima, drift, cpu });
tersegraph_bits::impl_debug!(Diagonal, self => self.len());

impl Diagonal {
    /// Packs and indexes `values`.
    ///
    /// # Panics
    /// If a value is above `u32::MAX - 128`, or there are 2^32 values or more.
    pub fn new(values: &[u32]) -> Self {
        Self::with_index(values, Extremes::wide)
    }

    fn with_index(values: &[u32], index: fn(&[u32]) -> Extremes) -> Self {
        assert!(u32::try_from(values.len()).is_ok(), "at most 2^32 - 1 values");
        let largest = |block: &[u32]| block.iter().fold(0, |max, &value| max.max(value));
        let least = |block: &[u32]| block.iter().fold(u32::MAX, |min, &value| min.min(value));
        let maxima: Vec<_> = values.chunks(BLOCK).map(largest).collect();
        let minima: Vec<_> = values.chunks(BLOCK).map(|block| !least(block)).collect();
        let max = largest(&maxima);
        assert!(max <= LARGEST, "the value {max} is above {LARGEST}");
        let drifts = values.iter().zip(0..).map(|(&value, i)| i64::from(value) - i);
        Self {
            values: Tilted::new(values),
            maxima: index(&maxima),
            minima: index(&minima),
            drift: (drifts.clone().min().unwrap_or(0), drifts.max().unwrap_or(0)),
            cpu: Cpu::detect(),
        }
    }

    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.values.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    /// Every value.
    pub fn to_vec(&self) -> Vec<u32> {
        self.values.to_vec()
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline(always)]
    pub fn get(&self, index: usize) -> u32 {
        self.values.get(index)
    }

    /// Starts to load the value at `index`, if there is one.
    #[inline]
    pub fn prefetch(&self, index: usize) {
        self.values.prefetch(index);
    }

    /// Checks `range`, and cuts off the part of it where the drift rules out a hit.
    #[inline(always)]
    fn confine(&self, range: Range<usize>, side: Side) -> Range<usize> {
        assert!(range.end <= self.len(), "index out of range");
        let limit = |threshold: u32, drift: i64| {
            (i64::from(threshold) - drift).max(0).min(range.end as i64) as usize
        };
        match side {
            Side::AtLeast(threshold) => range.start.max(limit(threshold, self.drift.1))..range.end,
            Side::Below(threshold) => range.start..limit(threshold, self.drift.0),
        }
    }

    #[inline(always)]
    fn first_with_hit(&self, blocks: Range<usize>, side: Side) -> Option<usize> {
        match side {
            Side::AtLeast(threshold) => self.maxima.first_at_least(blocks, threshold),
            Side::Below(threshold) => {
                self.minima.first_at_least(blocks, !threshold.checked_sub(1)?)
            }
        }
    }

    /// A mask of the values of `block` that lie in `range` and on `side`.
    #[inline(always)]
    fn hits_in(&self, kernel: impl Kernel, block: usize, range: &Range<usize>, side: Side) -> u64 {
        let (threshold, flip) = match side {
            Side::AtLeast(threshold) => (threshold, 0),
            Side::Below(threshold) => (threshold, u64::MAX),
        };
        (self.values.at_least(kernel, block, threshold) ^ flip)
            & span_mask(block * BLOCK, range.clone())
    }

    /// The indices in `range` whose values lie on `side`.
    ///
    /// # Panics
    /// If `range` ends past the length.
    #[inline]
    pub fn report(
        &self,
        range: Range<usize>,
        side: Side,
    ) -> impl Iterator<Item = u32> + Clone + '_ {
        let range = self.confine(range, side);
        let blocks = blocks_of(&range);
        let short = blocks.len() <= SHORT;
        let first_of = move |blocks: Range<usize>| {
            if short { Some(blocks.start) } else { self.first_with_hit(blocks, side) }
        };
        hits(blocks, first_of, move |block| self.cpu.run(HitsIn(self, block, &range, side)))
    }

    /// Appends what [`report`](Self::report) yields for each query in turn.
    ///
    /// # Panics
    /// If a range ends past the length.
    #[inline]
    pub fn append(&self, queries: &[(Range<usize>, Side)], out: &mut Vec<u32>) {
        self.cpu.run(Scan(self, queries, out));
    }

    /// The number of indices that [`report`](Self::report) yields.
    ///
    /// # Panics
    /// If `range` ends past the length.
    #[inline]
    pub fn count(&self, range: Range<usize>, side: Side) -> usize {
        let mut count = 0;
        self.cpu.run(Scan(self, &[(range, side)], &mut count));
        count
    }

    #[inline(always)]
    fn scan(&self, kernel: impl Kernel, range: Range<usize>, side: Side, sink: &mut impl Sink) {
        let range = self.confine(range, side);
        let mut blocks = blocks_of(&range);
        let short = blocks.len() <= SHORT;
        if !range.is_empty() {
            // A short range meets one block or two; always taking two spares a mispredicted exit.
            blocks.end = blocks.end.max(blocks.start + 2).min(self.values.block_count());
        }
        let mut hits = 0;
        while let Some(mut block) = blocks.next() {
            // After a block with hits the next is likely to have some, and is scanned unasked.
            if !short && hits == 0 {
                let Some(first) = self.first_with_hit(block..blocks.end, side) else { return };
                block = first;
                blocks.start = first + 1;
            }
            hits = self.hits_in(kernel, block, &range, side);
            sink.take(kernel, (block * BLOCK) as u32, hits);
        }
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.values.heap_size() + self.maxima.heap_size() + self.minima.heap_size()
    }
}

/// What a scan hands each block's hits to.
trait Sink {
    fn take(&mut self, kernel: impl Kernel, first: u32, mask: u64);
}

impl Sink for Vec<u32> {
    #[inline(always)]
    fn take(&mut self, kernel: impl Kernel, first: u32, mask: u64) {
        kernel.append_ones(mask, first, self);
    }
}

impl Sink for usize {
    #[inline(always)]
    fn take(&mut self, _: impl Kernel, _: u32, mask: u64) {
        *self += mask.count_ones() as usize;
    }
}

struct Scan<'a, S>(&'a Diagonal, &'a [(Range<usize>, Side)], &'a mut S);

impl<S: Sink> Job for Scan<'_, S> {
    type Output = ();

    #[inline(always)]
    fn run(self, kernel: impl Kernel) {
        for (range, side) in self.1 {
            self.0.scan(kernel, range.clone(), *side, self.2);
        }
    }
}

struct HitsIn<'a>(&'a Diagonal, usize, &'a Range<usize>, Side);

impl Job for HitsIn<'_> {
    type Output = u64;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> u64 {
        self.0.hits_in(kernel, self.1, self.2, self.3)
    }
}

/// What the other tersegraph crates need of [`Diagonal`] beyond its public methods.
pub trait DiagonalExt {
    /// As [`new`](Diagonal::new), but a query takes O(1) for each block with a hit, however distant.
    fn cartesian(values: &[u32]) -> Self;

    /// Whether [`cartesian`](Self::cartesian) built this.
    fn is_cartesian(&self) -> bool;
}

impl DiagonalExt for Diagonal {
    fn cartesian(values: &[u32]) -> Self {
        Self::with_index(values, Extremes::cartesian)
    }

    fn is_cartesian(&self) -> bool {
        matches!(self.maxima, Extremes::Cartesian(_))
    }
}
