//! The endpoint string from each interval's reach.

use std::fmt;

use crate::internal::{EndpointsExt, Kernel};
use crate::kernel::Portable;
use crate::{Bits, Endpoints};

/// Intervals whose ends are counted at once: the counts fit the first-level cache.
const BATCH: usize = 4096;

/// A builder of [`Endpoints`] from each interval's reach: the last interval that starts inside
/// it, or itself.
///
/// It needs scratch space only for long intervals, and takes one pass and O(n) time.
///
/// ```
/// let mut builder = tersegraph_bits::EndpointsBuilder::new(3);
/// builder.extend(&[2, 1, 2]);
/// assert_eq!(builder.finish().ends_before(2), 1);
/// ```
pub struct EndpointsBuilder {
    words: Vec<u64>,
    /// How many intervals end just after each start of the current batch.
    counts: Vec<u32>,
    /// For each later batch, the places of the ends that wait for it.
    waiting: Vec<Vec<u16>>,
    /// The bits written so far.
    position: usize,
    /// The intervals added so far.
    given: usize,
    len: usize,
}

impl fmt::Debug for EndpointsBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("EndpointsBuilder")
            .field("len", &self.len)
            .field("given", &self.given)
            .finish_non_exhaustive()
    }
}

impl EndpointsBuilder {
    /// A builder for `len` intervals.
    ///
    /// # Panics
    /// If `len` is 2^32 or more.
    pub fn new(len: usize) -> Self {
        assert!(u32::try_from(len).is_ok(), "at most 2^32 - 1 intervals");
        let words = vec![0; len / 32 + 4];
        let waiting = vec![Vec::new(); len / BATCH + 1];
        Self { words, counts: vec![0; len.min(BATCH)], waiting, position: 0, given: 0, len }
    }

    /// Adds the next intervals, each by its reach.
    ///
    /// # Panics
    /// If that makes more intervals than announced, or a reach is before its own interval or past
    /// the last one.
    pub fn extend(&mut self, reaches: &[u32]) {
        assert!(reaches.len() <= self.len - self.given, "more intervals than announced");
        for (interval, &reach) in (self.given..).zip(reaches) {
            let allowed = interval..self.len;
            assert!(
                allowed.contains(&(reach as usize)),
                "interval {interval} cannot reach {reach}"
            );
        }
        self.extend_with(Portable, reaches);
    }

    #[inline(always)]
    fn write(&mut self, kernel: impl Kernel, starts: usize) {
        let (groups, rest) = self.counts[..starts].as_chunks();
        let (words, mut position) = (self.words.as_mut_slice(), self.position);
        let one_by_one = |words: &mut [u64], position: usize, counts: &[u32]| {
            counts.iter().fold(position, |position, &count| {
                words[position / 64] |= 1 << (position % 64);
                position + 1 + count as usize
            })
        };
        for group in groups {
            let (bits, span) = kernel.unary(group);
            if span <= 64 {
                let wide = u128::from(bits) << (position % 64);
                words[position / 64] |= wide as u64;
                words[position / 64 + 1] |= (wide >> 64) as u64;
                position += span as usize;
            } else {
                position = one_by_one(words, position, group);
            }
        }
        self.position = one_by_one(words, position, rest);
    }

    /// The string, with its starts indexed.
    ///
    /// # Panics
    /// If the intervals added are not as many as announced.
    pub fn finish(self) -> Endpoints {
        assert!(self.position == 2 * self.len, "fewer intervals than announced");
        Endpoints::from_balanced(Bits::from_words(self.words, 2 * self.len))
    }
}

/// What the other tersegraph crates need of [`EndpointsBuilder`] beyond its public methods.
pub trait EndpointsBuilderExt {
    /// [`extend`](EndpointsBuilder::extend) inside a [`Job`](crate::internal::Job), for reaches known to be valid.
    fn extend_with(&mut self, kernel: impl Kernel, reaches: &[u32]);
}

impl EndpointsBuilderExt for EndpointsBuilder {
    #[inline(always)]
    fn extend_with(&mut self, kernel: impl Kernel, mut reaches: &[u32]) {
        while !reaches.is_empty() {
            let first = self.given / BATCH * BATCH;
            let (now, later) = reaches.split_at(reaches.len().min(first + BATCH - self.given));
            let counts = self.counts.as_mut_slice();
            for &reach in now {
                match counts.get_mut(reach as usize - first) {
                    Some(count) => *count += 1,
                    None => {
                        self.waiting[reach as usize / BATCH].push((reach as usize % BATCH) as u16)
                    }
                }
            }
            (self.given, reaches) = (self.given + now.len(), later);
            if self.given == self.len.min(first + BATCH) {
                self.write(kernel, self.given - first);
                self.counts.fill(0);
                let next = self.waiting.get_mut(first / BATCH + 1).map(std::mem::take);
                next.into_iter().flatten().for_each(|place| self.counts[usize::from(place)] += 1);
            }
        }
    }
}
