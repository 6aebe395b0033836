//! Bits with rank and select.

use std::ops::Range;

use crate::Bits;
use crate::bits::positions;
use crate::internal::{Buffer, Cpu};
use crate::search::last_where;
use crate::word::low_bits;

/// Bits under one 16-bit count. Four words keep rank free of loops, for 6.25% more space.
const LINE: usize = 256;
/// Bits under one 32-bit count: the most that the 16-bit counts can span.
const SECTION: usize = 1 << 16;
/// Ones, and zeros, between select hints: 3.1% more space for about three search steps.
const HINT: usize = 1024;

/// A string of bits that counts the ones before a position (rank) and finds the k-th (select).
///
/// It takes 1.094 bits a bit. Rank takes constant time, and select a short search between hints.
/// Building one of 2^32 bits or more panics.
///
/// It stands in for the `RsVec` of vers-vecs, which fixes `popcnt` and `pdep` at compile time;
/// `cargo xtask bench foundations` compares the two.
///
/// ```
/// let bits: tersegraph_bits::BitVector = [true, false, false, true].into_iter().collect();
/// assert_eq!((bits.rank1(3), bits.select1(1), bits.select0(0)), (1, 3, 1));
/// ```
#[derive(Clone)]
pub struct BitVector {
    /// One line more than the bits fill, so that the rank of the length needs no branch.
    lines: Buffer<[u64; 4]>,
    line_ranks: Buffer<u16>,
    section_ranks: Buffer<u32>,
    /// For zeros and for ones: the line of every `HINT`-th, and then the last line.
    hints: [Buffer<u32>; 2],
    len: usize,
    ones: usize,
    cpu: Cpu,
}

crate::mappable!(BitVector { lines, line_ranks, section_ranks, hints, len, ones, cpu });

impl From<Bits> for BitVector {
    fn from(Bits { mut words, len }: Bits) -> Self {
        assert!(u32::try_from(len).is_ok(), "at most 2^32 - 1 bits");
        let cpu = Cpu::detect();
        words.resize(4 * (len / LINE + 1), 0);
        let lines: Buffer<[u64; 4]> =
            bytemuck::cast_slice_box(words.into_boxed_slice()).into_vec().into();
        let (mut line_ranks, mut section_ranks) = (Vec::with_capacity(lines.len()), Vec::new());
        let mut hints = [Vec::new(), Vec::new()];
        let mut ones = 0;
        for (i, &line) in lines.iter().enumerate() {
            if i.is_multiple_of(SECTION / LINE) {
                section_ranks.push(ones as u32);
            }
            line_ranks.push((ones - section_ranks[i / (SECTION / LINE)] as usize) as u16);
            ones += cpu.count(line).iter().sum::<usize>();
            for (hints, seen) in hints.iter_mut().zip([len.min((i + 1) * LINE) - ones, ones]) {
                if hints.len() * HINT < seen {
                    hints.push(i as u32);
                }
            }
        }
        let hints = hints.map(|hints| hints.into_iter().chain([lines.len() as u32 - 1]).collect());
        Self {
            lines,
            line_ranks: line_ranks.into(),
            section_ranks: section_ranks.into(),
            hints,
            len,
            ones,
            cpu,
        }
    }
}

impl FromIterator<bool> for BitVector {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        Bits::from_iter(bits).into()
    }
}

crate::impl_debug!(BitVector, self => self.len);

impl BitVector {
    /// The number of bits.
    #[inline]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The number of ones.
    #[inline]
    pub fn count_ones(&self) -> usize {
        self.ones
    }

    /// The bits, the lowest of a word first; those past the end are zero.
    #[inline]
    pub fn words(&self) -> &[u64] {
        self.lines.as_flattened()
    }

    /// The bit at `index`.
    ///
    /// # Panics
    /// If `index` is out of range.
    #[inline]
    pub fn get(&self, index: usize) -> bool {
        assert!(index < self.len, "index out of range");
        self.words()[index / 64] >> (index % 64) & 1 == 1
    }

    #[inline(always)]
    fn before_line(&self, line: usize) -> usize {
        self.section_ranks[line / (SECTION / LINE)] as usize + usize::from(self.line_ranks[line])
    }

    /// The number of ones before `index`, which may be the length.
    ///
    /// # Panics
    /// If `index` is above the length.
    #[inline(always)]
    pub fn rank1(&self, index: usize) -> usize {
        assert!(index <= self.len, "index out of range");
        let line = &self.lines[index / LINE];
        let word = index / 64 % 4;
        let [a, b, c, part] =
            self.cpu.count([line[0], line[1], line[2], line[word] & low_bits(index % 64)]);
        self.before_line(index / LINE) + [0, a, a + b, a + b + c][word] + part
    }

    /// Starts to load the bit at `index`, if there is one.
    #[inline(always)]
    pub fn prefetch(&self, index: usize) {
        crate::baseline::prefetch(&self.lines, index / LINE);
    }

    /// The position of one number `k`, counted from zero.
    ///
    /// # Panics
    /// If there are not that many ones.
    #[inline]
    pub fn select1(&self, k: usize) -> usize {
        assert!(k < self.ones, "too few ones");
        self.select::<true>(k)
    }

    /// The position of zero number `k`, counted from zero.
    ///
    /// # Panics
    /// If there are not that many zeros.
    #[inline]
    pub fn select0(&self, k: usize) -> usize {
        assert!(k < self.len - self.ones, "too few zeros");
        self.select::<false>(k)
    }

    /// Starts to load what [`select0`](Self::select0) reads, and guesses its answer from the hints.
    #[inline(always)]
    pub(crate) fn prefetch_select0(&self, k: usize) -> usize {
        let (from, to) = (self.hints[0][k / HINT] as usize, self.hints[0][k / HINT + 1] as usize);
        let position = from * LINE + LINE / 2 + (to - from) * LINE * (k % HINT) / HINT;
        crate::baseline::prefetch(&self.line_ranks, position / LINE);
        self.prefetch(position.saturating_sub(LINE / 2));
        self.prefetch(position + LINE / 2);
        position
    }

    #[inline(always)]
    fn select<const BIT: bool>(&self, k: usize) -> usize {
        let before =
            |line| if BIT { self.before_line(line) } else { line * LINE - self.before_line(line) };
        let hints = &self.hints[usize::from(BIT)];
        let line = last_where(hints[k / HINT] as usize..hints[k / HINT + 1] as usize + 1, |line| {
            before(line) <= k
        });
        let words = self.lines[line].map(|word| if BIT { word } else { !word });
        let k = k - before(line);
        let [a, b, c] = self.cpu.count([words[0], words[1], words[2]]);
        let word = usize::from(k >= a) + usize::from(k >= a + b) + usize::from(k >= a + b + c);
        line * LINE + 64 * word + self.cpu.select(words[word], k - [0, a, a + b, a + b + c][word])
    }

    /// The positions in `span` that hold `bit`, ascending.
    ///
    /// # Panics
    /// If `span` ends past the length.
    pub fn positions(
        &self,
        bit: bool,
        span: Range<usize>,
    ) -> impl Iterator<Item = usize> + Clone + '_ {
        assert!(span.end <= self.len, "index out of range");
        positions(self.words(), bit, span)
    }

    /// A copy without the directories.
    pub fn to_bits(&self) -> Bits {
        Bits::from_words(self.words().into(), self.len)
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        size_of_val(&*self.lines)
            + size_of_val(&*self.line_ranks)
            + size_of_val(&*self.section_ranks)
            + self.hints.iter().map(|hints| size_of_val(&**hints)).sum::<usize>()
    }
}

/// What the other tersegraph crates need of [`BitVector`] beyond its public methods.
pub trait BitVectorExt {
    /// [`rank1`](BitVector::rank1) to within 128, without reading the bits: enough to prefetch by.
    fn rank1_estimate(&self, index: usize) -> usize;

    /// Replaces each of the ascending `ranks` by the position of that one, or of that zero. Close ranks take
    /// much less time than a select each.
    fn select_each(&self, bit: bool, ranks: &mut [u32]);
}

impl BitVectorExt for BitVector {
    #[inline(always)]
    fn rank1_estimate(&self, index: usize) -> usize {
        self.before_line(index / LINE) + index % LINE / 2
    }

    #[inline]
    fn select_each(&self, bit: bool, ranks: &mut [u32]) {
        /// Up to this many ranks ahead, counting words is faster than a select.
        const NEAR: usize = 192;
        let (words, flip) = (self.words(), if bit { 0 } else { u64::MAX });
        // The word of the last answer, and how many such bits precede it.
        let (mut at, mut before) = (0, usize::MAX / 2);
        for rank in ranks {
            let k = *rank as usize;
            if k.wrapping_sub(before) >= NEAR {
                let position = if bit { self.select1(k) } else { self.select0(k) };
                at = position / 64;
                before = k - self.cpu.count([(words[at] ^ flip) & low_bits(position % 64)])[0];
                *rank = position as u32;
                continue;
            }
            let mut found = self.cpu.select_or_miss(words[at] ^ flip, k - before);
            // The bit may lie far off all the same, so only a few words are tried.
            for _ in 0..8 {
                if found < 64 {
                    break;
                }
                before += self.cpu.count([words[at] ^ flip])[0];
                at += 1;
                found = self.cpu.select_or_miss(words[at] ^ flip, k - before);
            }
            *rank = match found {
                0..64 => 64 * at + found,
                _ if bit => self.select1(k),
                _ => self.select0(k),
            } as u32;
        }
    }
}
