//! A stable radix sort by integer keys.
//!
//! The items are first scattered into buckets by the leading bits in which their keys differ. That
//! is the only pass that writes all over memory. Each bucket then fits in the cache, and is ordered
//! by two counting sorts on its next bits, and by comparisons if bits remain.

use crate::internal::sequence::exclusive_prefix_sums;

/// The maximum number of buckets: few enough that the cache holds a line for each.
const BUCKETS: usize = 1 << 10;
/// The maximum width of the digit of one counting sort.
const DIGIT_BITS: u32 = 11;
/// Below this length a comparison sort is faster.
const MIN_RADIX_LEN: usize = 128;

/// Collects `items` in ascending order of `key`, stably. It iterates twice, and so needs no room
/// for an unsorted copy.
pub fn radix_sort<T: Copy + Send>(
    items: impl Iterator<Item = T> + Clone,
    key: impl Fn(&T) -> u64 + Sync,
) -> Vec<T> {
    let Some(first) = items.clone().next() else { return Vec::new() };
    let mut histogram = Histogram::around(key(&first));
    items.clone().for_each(|item| histogram.count(key(&item)));

    let sizes = histogram.sizes();
    let mut sorted = vec![first; sizes.iter().sum()];
    let mut next_slots = sizes.clone();
    exclusive_prefix_sums(&mut next_slots);
    items.for_each(|item| {
        let slot = &mut next_slots[histogram.bucket(key(&item))];
        sorted[*slot] = item;
        *slot += 1;
    });

    let mut rest = &mut sorted[..];
    let buckets = sizes.iter().filter_map(|&size| rest.split_off_mut(..size)).collect();
    sort_buckets(buckets, &key);
    sorted
}

/// The size of each bucket, counted before the range of the keys is known.
///
/// A key's *prefix* is `key >> shift`. Invariant: the prefixes so far lie in `least..=greatest`,
/// a range of at most [`BUCKETS`] numbers, so `prefix % BUCKETS` gives each a counter of its own.
struct Histogram {
    counts: Box<[usize; BUCKETS]>,
    shift: u32,
    least: u64,
    greatest: u64,
}

impl Histogram {
    fn around(key: u64) -> Self {
        Self { counts: Box::new([0; BUCKETS]), shift: 0, least: key, greatest: key }
    }

    #[inline(always)]
    fn count(&mut self, key: u64) {
        if !(self.least..=self.greatest).contains(&(key >> self.shift)) {
            self.make_room_for(key);
        }
        self.counts[(key >> self.shift) as usize % BUCKETS] += 1;
    }

    #[cold]
    fn make_room_for(&mut self, key: u64) {
        loop {
            let prefix = key >> self.shift;
            if self.greatest.max(prefix) - self.least.min(prefix) < BUCKETS as u64 {
                self.least = self.least.min(prefix);
                self.greatest = self.greatest.max(prefix);
                return;
            }
            self.drop_last_bit();
        }
    }

    /// Drops the last bit of every prefix.
    fn drop_last_bit(&mut self) {
        let old = std::mem::replace(&mut *self.counts, [0; BUCKETS]);
        for prefix in self.least..=self.greatest {
            self.counts[(prefix / 2) as usize % BUCKETS] += old[prefix as usize % BUCKETS];
        }
        self.shift += 1;
        self.least /= 2;
        self.greatest /= 2;
    }

    /// The size of each bucket, in order.
    fn sizes(&self) -> Vec<usize> {
        (self.least..=self.greatest).map(|prefix| self.counts[prefix as usize % BUCKETS]).collect()
    }

    /// The bucket of a key that was counted.
    #[inline(always)]
    fn bucket(&self, key: u64) -> usize {
        ((key >> self.shift) - self.least) as usize
    }
}

fn sort_buckets<T: Copy + Send>(buckets: Vec<&mut [T]>, key: &(impl Fn(&T) -> u64 + Sync)) {
    #[cfg(feature = "rayon")]
    if buckets.iter().map(|bucket| bucket.len()).sum::<usize>() >= super::GRAIN {
        use rayon::prelude::*;
        return buckets.into_par_iter().for_each_init(Vec::new, |scratch, bucket| {
            sort_bucket(bucket, scratch, key);
        });
    }
    let mut scratch = Vec::new();
    buckets.into_iter().for_each(|bucket| sort_bucket(bucket, &mut scratch, key));
}

fn sort_bucket<T: Copy>(bucket: &mut [T], scratch: &mut Vec<T>, key: &impl Fn(&T) -> u64) {
    if bucket.len() < MIN_RADIX_LEN || bucket.is_sorted_by_key(key) {
        return bucket.sort_by_key(key);
    }
    let (least, greatest) = bucket
        .iter()
        .map(key)
        .fold((u64::MAX, 0), |(low, high), key| (key.min(low), key.max(high)));
    let bits = u64::BITS - (greatest - least).leading_zeros();
    let digit_bits = bits.div_ceil(2).min(DIGIT_BITS).min(bucket.len().ilog2());
    let uncounted_bits = bits.saturating_sub(2 * digit_bits);
    let digits = |item: &T| ((key(item) - least) >> uncounted_bits) as usize;

    if scratch.len() < bucket.len() {
        scratch.resize(bucket.len(), bucket[0]);
    }
    let scratch = &mut scratch[..bucket.len()];
    let values = 1 << digit_bits;
    counting_sort(bucket, scratch, values, |item| digits(item) & (values - 1));
    counting_sort(scratch, bucket, values, |item| digits(item) >> digit_bits);
    if uncounted_bits > 0 {
        bucket.chunk_by_mut(|a, b| digits(a) == digits(b)).for_each(|run| run.sort_by_key(key));
    }
}

/// A stable counting sort of `from` into `to`, by a `digit` that is below `values`.
fn counting_sort<T: Copy>(from: &[T], to: &mut [T], values: usize, digit: impl Fn(&T) -> usize) {
    let mut next_slots = vec![0; values];
    from.iter().for_each(|item| next_slots[digit(item)] += 1);
    exclusive_prefix_sums(&mut next_slots);
    for item in from {
        let slot = &mut next_slots[digit(item)];
        to[*slot] = *item;
        *slot += 1;
    }
}
