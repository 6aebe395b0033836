//! The string of starts and ends of a family of intervals.

use std::hint::select_unpredictable;

use crate::bits::positions;
use crate::internal::{Buffer, Cpu};
use crate::search::last_where;
use crate::word::{low_bits, words_at};
use crate::{Bits, Packed};

/// Starts, or ends, between samples. That many take 128 bits on average, which three words cover.
const SAMPLE: usize = 64;
/// Words between the counts that bound a scan over a long run.
const STRIDE: usize = 32;

/// The starts and ends of a family of intervals in order along the line, as a string with a one
/// for each start and a zero for each end. It has select on the starts and, on request, the ends.
///
/// It takes `2 + lg(depth) / 64` bits an interval, the depth being the number of intervals open at
/// one place. Start number `k` stands at `2k` less the depth there, so a sample needs only that
/// depth. A select reads one sample and three words.
///
/// ```
/// use tersegraph_bits::{Bits, Endpoints};
///
/// let string: Bits = [true, true, false, true, false, false].into_iter().collect();
/// let endpoints = Endpoints::new(string).with_end_index();
/// assert_eq!((endpoints.ends_before(2), endpoints.starts_before(0)), (1, 2));
/// ```
#[derive(Clone)]
pub struct Endpoints {
    /// Ends in three words of padding.
    words: Buffer<u64>,
    /// The depth before every `SAMPLE`-th end and start.
    depths: [Packed; 2],
    stride_starts: Buffer<u32>,
    len: usize,
    cpu: Cpu,
}

crate::mappable!(Endpoints { words, depths, stride_starts, len, cpu });
crate::impl_debug!(Endpoints, self => self.len);

impl Endpoints {
    /// Whether `string` has as many starts as ends, and no prefix with more ends.
    pub fn is_balanced(string: &Bits) -> bool {
        let mut starts = 0;
        let ordered = string.positions(true).all(|position| {
            starts += 1;
            position < 2 * starts - 1
        });
        ordered && 2 * starts == string.len()
    }

    /// Indexes the starts of `string`.
    ///
    /// # Panics
    /// If it is not [balanced](Self::is_balanced), or has 2^32 intervals or more.
    pub fn new(string: Bits) -> Self {
        assert!(Self::is_balanced(&string), "the starts and ends are not balanced");
        Self::from_balanced(string)
    }

    /// Adds what [`starts_before`](Self::starts_before) needs.
    #[must_use]
    pub fn with_end_index(mut self) -> Self {
        self.depths[0] = self.sample::<false>();
        self
    }

    fn sample<const START: bool>(&self) -> Packed {
        let mut depths = Vec::with_capacity(self.len.div_ceil(SAMPLE));
        let mut seen = 0;
        for (i, &word) in self.words.iter().enumerate() {
            let word = if START { word } else { !word };
            let (next, [count]) = (depths.len() * SAMPLE, self.cpu.count([word]));
            if next < self.len.min(seen + count) {
                depths
                    .push((64 * i + self.cpu.select(word, next - seen)).abs_diff(2 * next) as u32);
            }
            seen += count;
        }
        Packed::new(&depths)
    }

    /// The number of intervals.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no intervals.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The number of ends before start number `k`.
    ///
    /// # Panics
    /// If `k` is out of range.
    #[inline(always)]
    pub fn ends_before(&self, k: usize) -> usize {
        assert!(k < self.len, "index out of range");
        self.select::<true>(k) - k
    }

    /// The number of starts before end number `k`.
    ///
    /// # Panics
    /// If `k` is out of range, and without [`with_end_index`](Self::with_end_index).
    #[inline(always)]
    pub fn starts_before(&self, k: usize) -> usize {
        assert!(k < self.len, "index out of range");
        assert!(!self.depths[0].is_empty(), "the ends have no index: call `with_end_index`");
        self.select::<false>(k) - k
    }

    /// Starts to load the bits around start number `k`.
    #[inline]
    pub fn prefetch(&self, k: usize) {
        crate::baseline::prefetch(&self.words, k / 32);
    }

    #[inline(always)]
    fn sampled<const START: bool>(&self, sample: usize) -> usize {
        let depth = self.depths[usize::from(START)].get_in_range(sample) as usize;
        if START { 2 * SAMPLE * sample - depth } else { 2 * SAMPLE * sample + depth }
    }

    #[inline(always)]
    fn select<const START: bool>(&self, k: usize) -> usize {
        let (from, rest) = (self.sampled::<START>(k / SAMPLE), k % SAMPLE);
        let [first, second, third] =
            words_at(&self.words, from / 8).map(|word| if START { word } else { !word });
        let first = first & (u64::MAX << (from % 8));
        let [a, b] = self.cpu.count([first, second]);
        let found =
            select_unpredictable(rest >= a, (second, rest.wrapping_sub(a), 64), (first, rest, 0));
        let (word, rest, offset) =
            select_unpredictable(rest >= a + b, (third, rest.wrapping_sub(a + b), 128), found);
        let bit = self.cpu.select(word, rest);
        if bit < 64 { from / 8 * 8 + offset + bit } else { self.select_past_run::<START>(k) }
    }

    #[cold]
    fn select_past_run<const START: bool>(&self, k: usize) -> usize {
        let before = |stride: usize| {
            let starts = self.stride_starts[stride] as usize;
            if START { starts } else { 64 * STRIDE * stride - starts }
        };
        let sample = k / SAMPLE;
        let from = self.sampled::<START>(sample);
        let to = if (sample + 1) * SAMPLE < self.len {
            self.sampled::<START>(sample + 1)
        } else {
            2 * self.len
        };
        let stride =
            last_where(from / 64 / STRIDE..to / 64 / STRIDE + 1, |stride| before(stride) <= k);
        let (from, seen) = (from, sample * SAMPLE).max((64 * STRIDE * stride, before(stride)));
        let (mut at, mut rest, mut skipped) = (from / 64, k - seen, low_bits(from % 64));
        loop {
            let word = if START { self.words[at] } else { !self.words[at] } & !skipped;
            let [count] = self.cpu.count([word]);
            if rest < count {
                return 64 * at + self.cpu.select(word, rest);
            }
            (at, rest, skipped) = (at + 1, rest - count, 0);
        }
    }

    /// [`starts_before`](Self::starts_before) for every end in order, without the index.
    pub fn all_starts_before(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        positions(&self.words, false, 0..2 * self.len).enumerate().map(|(k, position)| position - k)
    }

    /// [`ends_before`](Self::ends_before) for every start in order.
    pub fn all_ends_before(&self) -> impl Iterator<Item = usize> + Clone + '_ {
        positions(&self.words, true, 0..2 * self.len).enumerate().map(|(k, position)| position - k)
    }

    /// A copy of the string.
    pub fn to_bits(&self) -> Bits {
        Bits::from_words(self.words.to_vec(), 2 * self.len)
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.words)
            + size_of_val(&*self.stride_starts)
            + self.depths.iter().map(Packed::heap_size).sum::<usize>()
    }
}

/// What the other tersegraph crates need of [`Endpoints`] beyond its public methods.
pub trait EndpointsExt {
    /// [`new`](Endpoints::new) for a caller that knows `string` to be balanced.
    fn from_balanced(string: Bits) -> Self;

    /// Writes [`ends_before`](Endpoints::ends_before) for the starts from number `first` on.
    fn ends_before_each(&self, first: usize, counts: &mut [u32]);
}

impl EndpointsExt for Endpoints {
    fn from_balanced(string: Bits) -> Self {
        let Bits { mut words, len } = string;
        assert!(u32::try_from(len / 2).is_ok(), "at most 2^32 - 1 intervals");
        words.reserve_exact(3);
        words.extend([0; 3]);
        let cpu = Cpu::detect();
        let mut starts = 0;
        let stride_starts = words.chunks(STRIDE).map(|stride| {
            let before = starts as u32;
            starts += stride.iter().map(|&word| cpu.count([word])[0]).sum::<usize>();
            before
        });
        let stride_starts = stride_starts.collect();
        let depths = [Packed::new(&[]), Packed::new(&[])];
        let mut endpoints = Self { words: words.into(), depths, stride_starts, len: len / 2, cpu };
        endpoints.depths[1] = endpoints.sample::<true>();
        endpoints
    }

    #[inline]
    fn ends_before_each(&self, first: usize, counts: &mut [u32]) {
        assert!(first < self.len && counts.len() <= self.len - first, "index out of range");
        let position = self.select::<true>(first);
        let mut at = position / 64;
        let mut word = self.words[at] & !low_bits(position % 64);
        for (count, k) in counts.iter_mut().zip(first..) {
            while word == 0 {
                at += 1;
                word = self.words[at];
            }
            *count = (64 * at + word.trailing_zeros() as usize - k) as u32;
            word &= word - 1;
        }
    }
}
