//! Values that tend to rise with their index, and which of them lie beyond a threshold.

use std::fmt;
use std::ops::Range;

use tersegraph_bits::{
    BLOCK, BlockPacked, BlockPackedBuilder, Cpu, Job, Kernel, span_mask, summary,
};

use crate::extremes::Extremes;
use crate::scan::{AtLeast, blocks_of, hits};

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
/// A query scans only blocks with a hit, apart from at most four, and finds a distant one in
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
    /// `value(i) + 63 - i % 64`, less the block's floor.
    offsets: BlockPacked,
    floors: Box<[u32]>,
    maxima: Extremes,
    /// The complements of the blocks' minima.
    minima: Extremes,
    /// The least and the greatest `value(i) - i`, which confine a query on almost sorted values.
    drift: (i64, i64),
    cpu: Cpu,
}

impl fmt::Debug for Diagonal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        summary(f, "Diagonal", self.len(), self.heap_size())
    }
}

impl Diagonal {
    /// Packs and indexes `values`.
    ///
    /// # Panics
    /// If a value is above `u32::MAX - 128`, or there are 2^32 values or more.
    pub fn new(values: &[u32]) -> Self {
        Self::with_index(values, Extremes::wide)
    }

    /// As [`new`](Self::new), but a query takes O(1) for each block with a hit, however distant.
    #[doc(hidden)]
    pub fn cartesian(values: &[u32]) -> Self {
        Self::with_index(values, Extremes::cartesian)
    }

    /// Whether [`cartesian`](Self::cartesian) built this.
    #[doc(hidden)]
    pub fn is_cartesian(&self) -> bool {
        matches!(self.maxima, Extremes::Cartesian(_))
    }

    fn with_index(values: &[u32], index: fn(&[u32]) -> Extremes) -> Self {
        assert!(u32::try_from(values.len()).is_ok(), "at most 2^32 - 1 values");
        let mut offsets = BlockPackedBuilder::default();
        let (mut floors, mut maxima, mut minima) = (Vec::new(), Vec::new(), Vec::new());
        let mut tilted = Vec::new();
        for block in values.chunks(BLOCK) {
            let max = block.iter().fold(0, |max, &value| max.max(value));
            assert!(max <= LARGEST, "the value {max} is above {LARGEST}");
            tilted.clear();
            tilted.extend(
                block.iter().zip((0..BLOCK as u32).rev()).map(|(value, tilt)| value + tilt),
            );
            let floor = tilted.iter().fold(u32::MAX, |min, &value| min.min(value));
            tilted.iter_mut().for_each(|value| *value -= floor);
            offsets.push(&tilted);
            floors.push(floor);
            maxima.push(max);
            minima.extend(block.iter().map(|value| !value).max());
        }
        let drifts = values.iter().zip(0..).map(|(&value, i)| i64::from(value) - i);
        Self {
            offsets: offsets.finish(),
            floors: floors.into(),
            maxima: index(&maxima),
            minima: index(&minima),
            drift: (drifts.clone().min().unwrap_or(0), drifts.max().unwrap_or(0)),
            cpu: Cpu::detect(),
        }
    }

    /// The number of values.
    #[inline]
    pub fn len(&self) -> usize {
        self.offsets.len()
    }

    /// Whether there are no values.
    pub fn is_empty(&self) -> bool {
        self.offsets.is_empty()
    }

    /// Every value.
    pub fn to_vec(&self) -> Vec<u32> {
        self.cpu.run(Decode(self))
    }

    /// The value at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline(always)]
    pub fn get(&self, index: usize) -> u32 {
        self.offsets.get(index) + self.floors[index / BLOCK] - (BLOCK - 1 - index % BLOCK) as u32
    }

    /// Starts to load the value at `index`, if there is one.
    #[inline]
    pub fn prefetch(&self, index: usize) {
        self.offsets.prefetch(index);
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

    /// The threshold to give the kernel, and the bits to flip in its answer.
    #[inline(always)]
    fn test(&self, block: usize, side: Side) -> (u32, u64) {
        let (threshold, flip) = match side {
            Side::AtLeast(threshold) => (threshold, 0),
            Side::Below(threshold) => (threshold, u64::MAX),
        };
        (threshold.saturating_add(BLOCK as u32 - 1).saturating_sub(self.floors[block]), flip)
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
        hits(blocks, first_of, move |block| {
            let (threshold, flip) = self.test(block, side);
            (self.cpu.run(AtLeast(&self.offsets, block, threshold)) ^ flip)
                & span_mask(block * BLOCK, range.clone())
        })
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
            blocks.end = blocks.end.max(blocks.start + 2).min(self.floors.len());
        }
        while let Some(mut block) = blocks.next() {
            if !short {
                let Some(first) = self.first_with_hit(block..blocks.end, side) else { return };
                block = first;
                blocks.start = first + 1;
            }
            let (threshold, flip) = self.test(block, side);
            let mask = kernel.at_least(&self.offsets, block, threshold) ^ flip;
            sink.take(
                kernel,
                (block * BLOCK) as u32,
                mask & span_mask(block * BLOCK, range.clone()),
            );
        }
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.offsets.heap_size()
            + size_of_val(&*self.floors)
            + self.maxima.heap_size()
            + self.minima.heap_size()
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

struct Decode<'a>(&'a Diagonal);

impl Job for Decode<'_> {
    type Output = Vec<u32>;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Vec<u32> {
        let mut values = Vec::with_capacity(self.0.floors.len() * BLOCK);
        for (block, floor) in self.0.floors.iter().enumerate() {
            let mut offsets = kernel.unpack(&self.0.offsets, block);
            for (i, offset) in offsets.iter_mut().enumerate() {
                *offset = (*offset + floor).wrapping_sub((BLOCK - 1 - i) as u32);
            }
            values.extend_from_slice(&offsets);
        }
        values.truncate(self.0.len());
        values
    }
}
