//! A stable sort by integer keys, which compares almost none.
//!
//! The items are dealt into *piles* by the leading bits in which their keys differ. That is the one
//! pass that writes all over memory. Each pile then fits in the cache, and is put in order by two
//! counting passes over its next bits.

use crate::internal::sequence::sum_before;

/// The most piles: few enough that the cache holds a line for each.
const PILES: usize = 1 << 10;
/// The most bits that a counting pass goes by.
const DIGIT_BITS: u32 = 11;
/// Fewer items than this do not repay the counting.
const FEW: usize = 128;

/// The `items` by rising `key`, equal ones as given. It goes through them twice, and needs no room
/// for a second copy.
pub fn radix_sort<T: Copy + Send>(
    items: impl Iterator<Item = T> + Clone,
    key: impl Fn(&T) -> u64 + Sync,
) -> Vec<T> {
    let Some(first) = items.clone().next() else { return Vec::new() };
    let mut census = Census::around(key(&first));
    items.clone().for_each(|item| census.count(key(&item)));

    let sizes = census.sizes();
    let mut sorted = vec![first; sizes.iter().sum()];
    let mut next_places = sizes.clone();
    sum_before(&mut next_places);
    items.for_each(|item| {
        let place = &mut next_places[census.pile(key(&item))];
        sorted[*place] = item;
        *place += 1;
    });

    let mut rest = &mut sorted[..];
    let piles = sizes.iter().filter_map(|&size| rest.split_off_mut(..size)).collect();
    sort_piles(piles, &key);
    sorted
}

/// The size of each pile, counted before the range of the keys is known.
///
/// A key's *lead* is `key >> shift`. Invariant: the leads so far lie in `least..=greatest`, which
/// are at most [`PILES`] numbers, so each has a count of its own at its remainder.
struct Census {
    counts: Box<[usize; PILES]>,
    shift: u32,
    least: u64,
    greatest: u64,
}

impl Census {
    fn around(key: u64) -> Self {
        Self { counts: Box::new([0; PILES]), shift: 0, least: key, greatest: key }
    }

    #[inline(always)]
    fn count(&mut self, key: u64) {
        if !(self.least..=self.greatest).contains(&(key >> self.shift)) {
            self.make_room_for(key);
        }
        self.counts[(key >> self.shift) as usize % PILES] += 1;
    }

    #[cold]
    fn make_room_for(&mut self, key: u64) {
        loop {
            let lead = key >> self.shift;
            if self.greatest.max(lead) - self.least.min(lead) < PILES as u64 {
                self.least = self.least.min(lead);
                self.greatest = self.greatest.max(lead);
                return;
            }
            self.join_pairs();
        }
    }

    /// Drops the last bit of every lead.
    fn join_pairs(&mut self) {
        let old = std::mem::replace(&mut *self.counts, [0; PILES]);
        for lead in self.least..=self.greatest {
            self.counts[(lead / 2) as usize % PILES] += old[lead as usize % PILES];
        }
        self.shift += 1;
        self.least /= 2;
        self.greatest /= 2;
    }

    /// The size of each pile, in order.
    fn sizes(&self) -> Vec<usize> {
        (self.least..=self.greatest).map(|lead| self.counts[lead as usize % PILES]).collect()
    }

    /// The pile of a key that was counted.
    #[inline(always)]
    fn pile(&self, key: u64) -> usize {
        ((key >> self.shift) - self.least) as usize
    }
}

fn sort_piles<T: Copy + Send>(piles: Vec<&mut [T]>, key: &(impl Fn(&T) -> u64 + Sync)) {
    #[cfg(feature = "rayon")]
    if piles.iter().map(|pile| pile.len()).sum::<usize>() >= super::GRAIN {
        use rayon::prelude::*;
        return piles.into_par_iter().for_each_init(Vec::new, |spare, pile| {
            sort_pile(pile, spare, key);
        });
    }
    let mut spare = Vec::new();
    piles.into_iter().for_each(|pile| sort_pile(pile, &mut spare, key));
}

fn sort_pile<T: Copy>(pile: &mut [T], spare: &mut Vec<T>, key: &impl Fn(&T) -> u64) {
    if pile.len() < FEW || pile.is_sorted_by_key(key) {
        return pile.sort_by_key(key);
    }
    let (least, greatest) =
        pile.iter().map(key).fold((u64::MAX, 0), |(low, high), key| (key.min(low), key.max(high)));
    let bits = u64::BITS - (greatest - least).leading_zeros();
    let digit_bits = bits.div_ceil(2).min(DIGIT_BITS).min(pile.len().ilog2());
    let uncounted_bits = bits.saturating_sub(2 * digit_bits);
    let digits = |item: &T| ((key(item) - least) >> uncounted_bits) as usize;

    if spare.len() < pile.len() {
        spare.resize(pile.len(), pile[0]);
    }
    let spare = &mut spare[..pile.len()];
    let values = 1 << digit_bits;
    deal(pile, spare, values, |item| digits(item) & (values - 1));
    deal(spare, pile, values, |item| digits(item) >> digit_bits);
    if uncounted_bits > 0 {
        pile.chunk_by_mut(|a, b| digits(a) == digits(b)).for_each(|run| run.sort_by_key(key));
    }
}

/// Copies the items in the order of their `digit`, which is below `values`; equal ones as given.
fn deal<T: Copy>(from: &[T], to: &mut [T], values: usize, digit: impl Fn(&T) -> usize) {
    let mut next_places = vec![0; values];
    from.iter().for_each(|item| next_places[digit(item)] += 1);
    sum_before(&mut next_places);
    for item in from {
        let place = &mut next_places[digit(item)];
        to[*place] = *item;
        *place += 1;
    }
}
