//! From sorted intervals to their lengths, in one pass and little memory.
//!
//! The *length* of `v` is `reach(v) - v`: how many later intervals start inside it. To know it, one
//! must read on to the first start that is not below the end of `v`. So the builder holds a
//! *window* of the input, measures its first half, the *batch*, against all its starts, packs those
//! lengths, and slides on. An interval that ends beyond the window's last start *overhangs*: it is
//! packed as 0, and patched at the end with the length that a later window gave it.
//!
//! Invariant: every vertex before the window is packed, with its length unless it is among the
//! overhangs.
//!
//! A real batch is a whole number of blocks. With batches of 2, the intervals
//! `0..9, 1..3, 2..4, 5..7, 6..8, 9..10` would go like this:
//!
//! | window's starts | batch | packed | overhangs |
//! |---|---|---|---|
//! | 0 1 2 5 | `0..9`, `1..3` | 0 1 | `0..9` waits, since 5 < 9 |
//! | 2 5 6 9 | `2..4`, `5..7` | 0 1 | `0..9` holds the start 6 and not 9, so its length is 4 |
//! | 6 9 | `6..8`, `9..10` | 0 0 | |
//!
//! Patched, the lengths are 4 1 0 1 0 0.

use std::ops::Range;

use tersegraph_bits::BlockPacked;
use tersegraph_bits::internal::{BLOCK, BlockPackedBuilder};
use tersegraph_graph::internal::nan::FirstNan;
use tersegraph_graph::{BuildError, Records};

use super::batch::{Batch, length};
use super::overhangs::Overhangs;
use super::searches::{Search, Tiers, WAVE};
use super::sort::Order;
use super::window::{Feed, Window, feed_of};

/// The first batch size. A window of 64-bit coordinates then takes 128 KiB and stays in cache,
/// and no interval of a length below 4,096 overhangs.
const BATCH_SIZE: usize = 4096;

/// The least window that is too large for the cache.
const UNCACHED: usize = 1 << 17;

/// `reach(v) - v` for each of the `intervals`, which must be in `order`.
pub fn lengths<T: Ord>(
    intervals: impl Records<Range<T>>,
    order: Order,
) -> Result<BlockPacked, BuildError> {
    let mut nan = FirstNan::default();
    let lengths = fed_lengths(feed_of(intervals.read(&mut nan)), order);
    nan.check()?;
    lengths
}

/// The same for intervals that come as columns.
pub fn fed_lengths<T: Ord>(feed: impl Feed<T>, order: Order) -> Result<BlockPacked, BuildError> {
    Builder::new(order, BATCH_SIZE).run(feed)
}

struct Builder<T> {
    /// The intervals that have been read and not packed.
    window: Window<T>,
    /// Half the size of a full window. It only grows.
    batch_size: usize,
    /// The lengths of the window's first half, or of all the last window.
    batch: Batch,
    /// A length for each vertex before the window.
    packed: BlockPackedBuilder,
    /// The vertices whose lengths in `packed` are placeholders.
    overhangs: Overhangs<T>,
}

impl<T: Ord> Builder<T> {
    fn new(order: Order, batch_size: usize) -> Self {
        Self {
            window: Window::new(order),
            batch_size,
            batch: Batch::default(),
            packed: BlockPackedBuilder::default(),
            overhangs: Overhangs::new(),
        }
    }

    fn run(mut self, mut feed: impl Feed<T>) -> Result<BlockPacked, BuildError> {
        loop {
            self.window.fill(&mut feed, 2 * self.batch_size)?;
            self.overhangs.resolve(&self.window);
            if self.window.is_last {
                return Ok(self.finish());
            }
            if self.many_overhang() {
                self.batch_size *= 2;
            } else {
                self.pack_batch();
            }
        }
    }

    /// Whether over a quarter of the batch overhangs, judging by one interval in each block. Each
    /// would pass through a heap, and a wider window is cheaper than that.
    fn many_overhang(&self) -> bool {
        let sample = self.window.ends[..self.batch_size].chunks_exact(BLOCK).map(|ends| &ends[0]);
        let overhanging = sample.filter(|end| self.window.is_overhung_by(end)).count();
        overhanging > self.batch_size / BLOCK / 4
    }

    /// Packs the first half of a full window, and slides past it.
    fn pack_batch(&mut self) {
        let Self { window, batch_size, batch, packed, overhangs } = self;
        batch.measure(&window.starts, &window.ends[..*batch_size]);
        // Only a long interval can hold the last start; those that do are left in the list.
        let last = window.starts.len() as u32 - 1;
        batch.long.retain(|&place| place + batch.lengths[place as usize] == last);
        for &place in &batch.long {
            batch.lengths[place as usize] = 0;
        }
        packed.push(&batch.lengths);
        window.slide(*batch_size, &batch.long, |v, end| overhangs.add(v, end));
    }

    /// Packs all of the last window, which nothing overhangs.
    fn finish(mut self) -> BlockPacked {
        let Window { starts, ends, .. } = self.window;
        if starts.len() < UNCACHED {
            self.batch.measure(&starts, &ends);
            self.packed.push(&self.batch.lengths);
        } else {
            pack_long(&Tiers::new(starts), &ends, &mut self.packed);
        }
        self.overhangs.patch(self.packed.finish())
    }
}

/// Packs the lengths of intervals that are mostly long, as those are that make a window grow.
fn pack_long<T: Ord>(starts: &Tiers<T>, ends: &[T], packed: &mut BlockPackedBuilder) {
    let mut wave = Vec::new();
    let mut lengths = Vec::new();
    for (ends, first) in ends.chunks(WAVE).zip((0..).step_by(WAVE)) {
        wave.clear();
        wave.extend(ends.iter().map(Search::new));
        starts.search(&mut wave);
        lengths.clear();
        lengths.extend(wave.iter().zip(first..).map(|(search, place)| length(place, search)));
        packed.push(&lengths);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_worked_example() {
        let model = [0..9, 1..3, 2..4, 5..7, 6..8, 9..10];
        let mut intervals = feed_of(model.iter().cloned());
        let mut builder = Builder::new(Order::ByStart, 2);
        builder.window.fill(&mut intervals, 4).unwrap();
        builder.pack_batch();
        assert_eq!(builder.batch.lengths, [0, 1]);

        builder.window.fill(&mut intervals, 4).unwrap();
        assert_eq!(builder.window.starts, [2, 5, 6, 9]);
        builder.overhangs.resolve(&builder.window);
        let patched = builder.overhangs.patch([0, 1, 0, 1, 0, 0].into_iter().collect());
        assert_eq!(Vec::from_iter(patched.iter()), [4, 1, 0, 1, 0, 0]);
        assert!(lengths(model.iter().cloned(), Order::ByStart).unwrap().iter().eq(patched.iter()));
    }
}
