//! From coordinates to how many later intervals start inside each.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::select_unpredictable;
use std::ops::Range;

use tersegraph_bits::{BLOCK, BlockPacked, BlockPackedBuilder, Cpu, Job, Kernel};
use tersegraph_graph::{BuildError, MAX_VERTICES, VertexMap, sorting};

/// Intervals settled at a time, with as many again in view ahead of them.
const CHUNK: usize = 4096;
/// Starts ahead that are searched without a branch; most intervals end among them.
const NEAR: usize = 128;
/// Searches that advance together, so that their loads overlap.
const LANES: usize = 8;

/// What orders intervals with equal starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Only that empty ones come first.
    ByStart,
    /// Their ends. [`lengths`] then also requires that no end falls, as in a proper model.
    ByEnd,
}

/// The intervals in `order`, and the map to their numbers.
pub fn sort<T: Ord + Send>(
    intervals: impl IntoIterator<Item = Range<T>>,
    order: Order,
) -> Result<(Vec<Range<T>>, VertexMap), BuildError> {
    let mut backwards = None;
    let checked = intervals.into_iter().enumerate().map_while(|(record, interval)| {
        backwards = (interval.end < interval.start).then_some(record);
        backwards.is_none().then_some(interval)
    });
    let sorted = sorting::sort_records(checked, |a, b| {
        a.start.cmp(&b.start).then_with(|| match order {
            Order::ByStart => b.is_empty().cmp(&a.is_empty()),
            Order::ByEnd => a.end.cmp(&b.end),
        })
    });
    backwards.map_or(sorted, |record| Err(BuildError::EndBeforeStart { record }))
}

/// The intervals that have been read and not yet settled.
struct Window<T> {
    starts: Vec<T>,
    ends: Vec<T>,
    /// The number of the first of them.
    first: usize,
}

impl<T: Ord> Window<T> {
    /// Reads until `size` intervals are in view; false if the input ran out first.
    fn fill(
        &mut self,
        intervals: &mut impl Iterator<Item = Range<T>>,
        size: usize,
        order: Order,
    ) -> Result<bool, BuildError> {
        let known = self.starts.len();
        let mut both = (std::mem::take(&mut self.starts), std::mem::take(&mut self.ends));
        both.extend(intervals.take(size - known).map(|Range { start, end }| (start, end)));
        (self.starts, self.ends) = both;
        self.check(known, order)?;
        Ok(self.starts.len() == size)
    }

    fn check(&self, from: usize, order: Order) -> Result<(), BuildError> {
        if self.first + self.starts.len() > MAX_VERTICES {
            return Err(BuildError::TooManyRecords);
        }
        let (starts, ends) = (self.starts.as_slice(), &self.ends[..self.starts.len()]);
        // Without early exits, these loops use vector registers on plain numbers.
        let rising = |keys: &[T]| {
            keys[from.saturating_sub(1)..]
                .windows(2)
                .fold(true, |all, pair| all & (pair[0] <= pair[1]))
        };
        let long = starts[from..]
            .iter()
            .zip(&ends[from..])
            .fold(true, |all, (start, end)| all & (start < end));
        if long && rising(starts) && (order == Order::ByStart || rising(ends)) {
            return Ok(());
        }
        for at in from..starts.len() {
            let (record, before) = (self.first + at, at.saturating_sub(1));
            if ends[at] <= starts[at] {
                if ends[at] < starts[at] {
                    return Err(BuildError::EndBeforeStart { record });
                }
                if starts[before] == starts[at] && ends[before] > starts[before] {
                    return Err(BuildError::Unsorted { record });
                }
            }
            if starts[at] < starts[before] {
                return Err(BuildError::Unsorted { record });
            }
            if order == Order::ByEnd && ends[at] < ends[before] {
                let nested = BuildError::Nested { outer: record - 1, inner: record };
                return Err(if starts[before] < starts[at] {
                    nested
                } else {
                    BuildError::Unsorted { record }
                });
            }
        }
        Ok(())
    }
}

/// For each of `ends`, how many of the starts after its own lie below it, up to `NEAR - 1`.
#[inline(always)]
fn count_near<T: Ord>(starts: &[T; NEAR + LANES], ends: &[T; LANES], out: &mut [u32; LANES]) {
    let mut counts = [0; LANES];
    // Written out, so that each index is known to be in bounds.
    macro_rules! steps {
        ($($step:literal)*) => {$(
            for (lane, count) in counts.iter_mut().enumerate() {
                *count = select_unpredictable(starts[lane + *count + $step] < ends[lane], *count + $step, *count);
            }
        )*};
    }
    steps!(64 32 16 8 4 2 1);
    for (slot, count) in out.iter_mut().zip(counts) {
        *slot = count as u32;
    }
}

/// For each of `ends`, the length of the interval of that number: its later starts below its end.
fn settle<T: Ord>(starts: &[T], ends: &[T], lengths: &mut Vec<u32>, far: &mut Vec<usize>) {
    const UNSURE: u32 = NEAR as u32 - 1;
    lengths.clear();
    lengths.resize(ends.len(), UNSURE);
    for (group, (ends, out)) in ends.as_chunks().0.iter().zip(lengths.as_chunks_mut().0).enumerate()
    {
        let Some(ahead) = starts[group * LANES..].first_chunk() else { break };
        count_near(ahead, ends, out);
    }
    far.clear();
    for (block, counts) in
        lengths.chunks(BLOCK).enumerate().filter(|(_, counts)| counts.contains(&UNSURE))
    {
        far.extend((0..counts.len()).filter(|&i| counts[i] == UNSURE).map(|i| block * BLOCK + i));
    }
    for group in far.chunks(LANES) {
        let (mut lasts, mut span) = ([0; LANES], starts.len());
        while span > 1 {
            let half = span / 2;
            for (last, &at) in lasts.iter_mut().zip(group) {
                *last = select_unpredictable(starts[*last + half] < ends[at], *last + half, *last);
            }
            span -= half;
        }
        group
            .iter()
            .zip(lasts)
            .for_each(|(&at, last)| lengths[at] = last.saturating_sub(at) as u32);
    }
}

/// `reach(v) - v` for each of the sorted `intervals`, in one pass.
pub fn lengths<T: Ord>(
    mut intervals: impl Iterator<Item = Range<T>>,
    order: Order,
) -> Result<BlockPacked, BuildError> {
    let mut window = Window { starts: Vec::new(), ends: Vec::new(), first: 0 };
    let (mut packed, mut chunk) = (BlockPackedBuilder::default(), CHUNK);
    let (mut lengths, mut far) = (Vec::new(), Vec::new());
    // Intervals that end beyond the window wait in `open`, and are patched in at the end.
    let (mut open, mut patches) = (BinaryHeap::<Reverse<(T, u32)>>::new(), Vec::new());
    loop {
        let more = window.fill(&mut intervals, 2 * chunk, order)?;
        let Window { starts, ends, first } = &mut window;
        let beyond = |end: &T| more && starts.last().is_some_and(|last| last < end);
        while open.peek().is_some_and(|Reverse((end, _))| !beyond(end))
            && let Some(Reverse((end, v))) = open.pop()
        {
            patches
                .push((v, (*first + starts.partition_point(|start| *start < end) - 1) as u32 - v));
        }
        // Where most intervals are that long, a wider window is cheaper than the heap.
        if more
            && ends[..chunk].iter().step_by(BLOCK).filter(|end| beyond(end)).count()
                > chunk / BLOCK / 4
        {
            chunk *= 2;
            continue;
        }
        let settled = if more { chunk } else { starts.len() };
        settle(starts, &ends[..settled], &mut lengths, &mut far);
        let (mut drained, mut next) = (ends.drain(..settled), 0);
        for &at in far.iter().filter(|_| more) {
            if at + 1 + lengths[at] as usize == starts.len() {
                open.extend(drained.nth(at - next).map(|end| Reverse((end, (*first + at) as u32))));
                (lengths[at], next) = (0, at + 1);
            }
        }
        drop(drained);
        packed.push(&lengths);
        if !more {
            patches.sort_unstable();
            let packed = packed.finish();
            return Ok(if patches.is_empty() {
                packed
            } else {
                Cpu::detect().run(Patch(&packed, &patches))
            });
        }
        starts.drain(..settled);
        *first += settled;
    }
}

/// Repacks an array with some values replaced, given as sorted `(index, value)`.
struct Patch<'a>(&'a BlockPacked, &'a [(u32, u32)]);

impl Job for Patch<'_> {
    type Output = BlockPacked;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> BlockPacked {
        let (mut patched, mut patches) = (BlockPackedBuilder::default(), self.1.iter().peekable());
        for block in 0..self.0.block_count() {
            let mut values = kernel.unpack(self.0, block);
            while let Some(&(index, value)) =
                patches.next_if(|patch| patch.0 as usize / BLOCK == block)
            {
                values[index as usize % BLOCK] = value;
            }
            patched.push(&values[..BLOCK.min(self.0.len() - block * BLOCK)]);
        }
        patched.finish()
    }
}
