//! A set of integers in the layout that suits its density.

use crate::baseline::bytes_at_least;
use crate::bits::positions;
use crate::internal::{Buffer, width_of};
use crate::search::last_where;
use crate::{BitVector, Bits};

/// Members between select hints in the byte layout: half a bit a member.
const HINT: usize = 64;
/// Bytes compared at once in the byte layout; a fuller bucket is searched by halving.
const COMPARED: usize = 32;

/// A bit vector is the smallest layout when more than one number in this many is a member.
const DENSE: usize = 9;
/// Members compared at once in the plain layout.
const FEW: usize = 8;

/// A set of the numbers below a bound, which counts the members below a number (rank) and finds
/// the k-th (select).
///
/// It takes at most 1.1 bits for each number below the bound, and at most about 40 bits a member.
/// Each query takes a few loads, and at worst a binary search.
///
/// A dense set is a [`BitVector`]. A sparser one is an Elias-Fano code whose low part is a byte
/// and whose high part is counted, not unary, so that rank is one vector compare with no select.
/// A very sparse one is a plain array under a small directory.
///
/// ```
/// let set = tersegraph_bits::Set::new(1000, &[3, 500, 501]);
/// assert_eq!((set.rank(501), set.select(1)), (2, 500));
/// ```
#[derive(Clone)]
pub struct Set {
    layout: Layout,
    len: usize,
    bound: usize,
}

crate::mappable!(Set { layout, len, bound });

#[derive(Clone)]
#[repr(u8)]
enum Layout {
    Bytes { before: Buffer<u32>, lows: Buffer<u8>, hints: Buffer<u32> },
    Dense(BitVector),
    Plain { before: Buffer<u32>, members: Buffer<u32>, shift: u32 },
}

crate::mappable!(
    Layout = Bytes { before, lows, hints } | Dense(bits) | Plain { before, members, shift }
);

/// The number of members before each bucket of `1 << shift` numbers, up to one past `bound`'s.
fn directory(bound: usize, members: &[u32], shift: u32) -> Buffer<u32> {
    let mut before = vec![0; (bound as u64 >> shift) as usize + 2];
    for (&member, count) in members.iter().zip(1..) {
        before[(u64::from(member) >> shift) as usize + 1] = count;
    }
    let mut count = 0;
    for entry in &mut before {
        count = count.max(*entry);
        *entry = count;
    }
    before.into()
}

crate::impl_debug!(Set, self => self.len);

impl Set {
    /// The set of `members`.
    ///
    /// # Panics
    /// Unless the members rise strictly and lie below `bound`, and that is below 2^32.
    pub fn new(bound: usize, members: &[u32]) -> Self {
        assert!(u32::try_from(bound).is_ok(), "the bound must be below 2^32");
        // Without an early exit, the check uses vector registers.
        let rising = members.windows(2).fold(true, |all, pair| all & (pair[0] < pair[1]));
        assert!(rising, "members must rise strictly");
        assert!(members.last().is_none_or(|&last| (last as usize) < bound), "member out of range");
        let len = members.len();
        let layout = if len <= bound / 256 {
            // Two to four members to a bucket.
            let shift = width_of((bound / (len / 2).max(1)) as u32);
            Layout::Plain {
                before: directory(bound, members, shift),
                members: members.iter().copied().chain([u32::MAX; FEW]).collect(),
                shift,
            }
        } else if len <= bound / DENSE {
            Layout::Bytes {
                before: directory(bound, members, 8),
                lows: members.iter().map(|&member| member as u8).chain([0; COMPARED]).collect(),
                hints: members
                    .iter()
                    .step_by(HINT)
                    .chain(members.last())
                    .map(|member| member >> 8)
                    .collect(),
            }
        } else {
            let mut bits = Bits::zeros(bound);
            members.iter().for_each(|&member| bits.set(member as usize));
            Layout::Dense(bits.into())
        };
        Self { layout, len, bound }
    }

    /// The number of members.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no members.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The number that all members lie below.
    #[inline]
    pub fn bound(&self) -> usize {
        self.bound
    }

    /// The number of members below `x`, which may lie past the bound.
    #[inline(always)]
    pub fn rank(&self, x: usize) -> usize {
        if let Layout::Bytes { before, lows, .. } = &self.layout
            && let Some(&end) = before.get((x >> 8) + 1)
        {
            let (first, end) = (before[x >> 8] as usize, end as usize);
            if end - first <= COMPARED {
                let (halves, _) = lows[first..first + COMPARED].as_chunks();
                let stops =
                    bytes_at_least(&halves[0], x as u8) | bytes_at_least(&halves[1], x as u8) << 16;
                return end.min(first + (stops | 1 << COMPARED).trailing_zeros() as usize);
            }
        }
        self.rank_in_any_layout(x)
    }

    fn rank_in_any_layout(&self, x: usize) -> usize {
        if x >= self.bound {
            return self.len;
        }
        match &self.layout {
            Layout::Dense(bits) => bits.rank1(x),
            Layout::Bytes { before, lows, .. } => rank_in_bucket(before, x >> 8, lows, x as u8),
            Layout::Plain { before, members, shift } => {
                let bucket = (x as u64 >> shift) as usize;
                let first = before[bucket] as usize;
                let few = &members[first..first + FEW];
                if few[FEW - 1] < x as u32 {
                    return rank_in_bucket(before, bucket, members, x as u32);
                }
                first + few.iter().map(|&member| u32::from(member < x as u32)).sum::<u32>() as usize
            }
        }
    }

    /// Member number `k`, counted from zero.
    ///
    /// # Panics
    /// If there are not that many members.
    #[inline]
    pub fn select(&self, k: usize) -> usize {
        assert!(k < self.len, "too few members");
        match &self.layout {
            Layout::Dense(bits) => bits.select1(k),
            Layout::Bytes { before, lows, hints } => {
                let buckets = hints[k / HINT] as usize..hints[k / HINT + 1] as usize + 1;
                last_where(buckets, |bucket| before[bucket] as usize <= k) << 8
                    | usize::from(lows[k])
            }
            Layout::Plain { members, .. } => members[k] as usize,
        }
    }

    /// The members, ascending.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = usize> + Clone + '_ {
        let mut next = 0;
        (0..self.len).map(move |k| {
            // In a dense set, the next member is mostly in the same word as the last.
            let member = match self.word(next / 64).map_or(0, |word| word >> (next % 64)) {
                0 => self.select(k),
                rest => next + rest.trailing_zeros() as usize,
            };
            next = member + 1;
            member
        })
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        match &self.layout {
            Layout::Dense(bits) => bits.heap_size(),
            Layout::Bytes { before, lows, hints } => {
                size_of_val(&**before) + lows.len() + size_of_val(&**hints)
            }
            Layout::Plain { before, members, .. } => {
                size_of_val(&**before) + size_of_val(&**members)
            }
        }
    }
}

#[inline]
fn rank_in_bucket<T: Ord>(before: &[u32], bucket: usize, keys: &[T], key: T) -> usize {
    let first = before[bucket] as usize;
    first + keys[first..before[bucket + 1] as usize].partition_point(|other| *other < key)
}

/// What the other tersegraph crates need of [`Set`] beyond its public methods.
pub trait SetExt {
    /// The set of the ones among the first `bound` bits of `words`, which has no other ones.
    fn from_words(bound: usize, words: &[u64]) -> Self;

    /// The members from `64 * index` on as a mask, if the set is dense enough to keep them so.
    fn word(&self, index: usize) -> Option<u64>;
}

impl SetExt for Set {
    fn from_words(bound: usize, words: &[u64]) -> Self {
        let len = words.iter().map(|word| word.count_ones() as usize).sum();
        if len > bound / DENSE {
            let layout = Layout::Dense(Bits::from_words(words.into(), bound).into());
            return Self { layout, len, bound };
        }
        let mut members = Vec::with_capacity(len);
        positions(words, true, 0..bound).for_each(|member| members.push(member as u32));
        Self::new(bound, &members)
    }

    #[inline(always)]
    fn word(&self, index: usize) -> Option<u64> {
        let Layout::Dense(bits) = &self.layout else { return None };
        bits.words().get(index).copied()
    }
}
