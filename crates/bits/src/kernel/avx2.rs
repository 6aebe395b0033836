//! The kernel for AVX2, eight values at a time.
//!
//! Unsafe because vector loads and stores take raw pointers. An `Avx2` value exists only inside
//! [`run`], which makes the intrinsics sound; each block says why its memory is in bounds.
#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::ops::Range;

use super::portable::POSITIONS;
use super::spare::Spare;
use super::vector::{LANE_WIDTH, cluster, whole_blocks};
use super::{GROUP, Job, Kernel, Portable, Rises, sealed};
use crate::BlockPacked;
use crate::internal::BLOCK;

#[derive(Clone, Copy)]
struct Avx2;

#[target_feature(enable = "avx2,popcnt,bmi1,bmi2,lzcnt")]
pub(crate) fn run<J: Job>(job: J) -> J::Output {
    job.run(Avx2)
}

/// By width: the bytes of each lane within its 128-bit half, and the lanes' shifts.
static SHUFFLE: [([u8; 32], [u32; 8]); LANE_WIDTH + 1] = {
    let mut table = [([0; 32], [0; 8]); LANE_WIDTH + 1];
    let mut at = 0;
    while at < 32 * table.len() {
        let (width, lane, byte) = (at / 32, at % 32 / 4, at % 4);
        table[width].0[at % 32] = (lane * width / 8 - lane / 4 * (width / 2) + byte) as u8;
        table[width].1[lane] = (lane * width % 8) as u32;
        at += 1;
    }
    table
};

/// The widest value that a 16-bit lane holds at any bit offset within a byte.
const SHORT_WIDTH: usize = 9;

/// By width, for eight values in 16-bit lanes: the bytes of each, and the factor that moves its
/// value to the top.
static SHORT: [([u8; 16], [u16; 8]); SHORT_WIDTH + 1] = {
    let mut table = [([0; 16], [0; 8]); SHORT_WIDTH + 1];
    let mut at = 16;
    while at < 16 * table.len() {
        let (width, lane, byte) = (at / 16, at % 16 / 2, at % 2);
        table[width].0[at % 16] = (lane * width / 8 + byte) as u8;
        table[width].1[lane] = 1 << (16 - width - lane * width % 8);
        at += 1;
    }
    table
};

impl Avx2 {
    #[inline(always)]
    fn load(self, values: &[u32; 8]) -> __m256i {
        // SAFETY: the load reads the whole array.
        unsafe { _mm256_loadu_si256(values.as_ptr().cast()) }
    }

    #[inline(always)]
    fn eighth(self, words: &[u64], width: usize, eighth: usize) -> __m256i {
        assert!(8 * width + 16 <= size_of_val(words) && eighth < 8);
        let (gather, shift) = &SHUFFLE[width];
        // SAFETY: both loads of `words` begin below byte `8 * width`; the others read whole arrays.
        unsafe {
            let low = words.as_ptr().byte_add(width * eighth).cast::<__m128i>();
            let bytes = _mm256_loadu2_m128i(low.byte_add(width / 2), low);
            let lanes = _mm256_shuffle_epi8(bytes, _mm256_loadu_si256(gather.as_ptr().cast()));
            let values = _mm256_srlv_epi32(lanes, _mm256_loadu_si256(shift.as_ptr().cast()));
            _mm256_and_si256(values, _mm256_set1_epi32((1 << width) - 1))
        }
    }

    /// [`Kernel::at_least`] on a block of at most [`SHORT_WIDTH`] bits.
    #[inline(always)]
    fn short_at_least(self, words: &[u64], width: usize, threshold: u32) -> u64 {
        assert!(8 * width + 16 <= size_of_val(words));
        let (gather, factors) = &SHORT[width];
        // SAFETY: each load of `words` begins below byte `8 * width`; the others read whole arrays.
        unsafe {
            let gather = _mm256_broadcastsi128_si256(_mm_loadu_si128(gather.as_ptr().cast()));
            let factors = _mm256_broadcastsi128_si256(_mm_loadu_si128(factors.as_ptr().cast()));
            let down = _mm_cvtsi32_si128(16 - width as i32);
            // A vector takes two eighths that are one apart, which the packing puts back in order.
            let indices = _mm256_setr_epi16(0, 1, 2, 3, 4, 5, 6, 7, 16, 17, 18, 19, 20, 21, 22, 23);
            let below = _mm256_set1_epi16(threshold.min(1 << 14) as i16 - 1);
            let below = _mm256_sub_epi16(below, indices);
            let mut hits = [_mm256_setzero_si256(); 4];
            for (hits, eighth) in hits.iter_mut().zip([0, 1, 4, 5]) {
                let low = words.as_ptr().byte_add(width * eighth).cast::<__m128i>();
                let lanes =
                    _mm256_shuffle_epi8(_mm256_loadu2_m128i(low.byte_add(2 * width), low), gather);
                let values = _mm256_srl_epi16(_mm256_mullo_epi16(lanes, factors), down);
                let below = _mm256_sub_epi16(below, _mm256_set1_epi16(8 * eighth as i16));
                *hits = _mm256_cmpgt_epi16(values, below);
            }
            let low = _mm256_movemask_epi8(_mm256_packs_epi16(hits[0], hits[1])) as u32;
            let high = _mm256_movemask_epi8(_mm256_packs_epi16(hits[2], hits[3])) as u32;
            u64::from(high) << 32 | u64::from(low)
        }
    }

    /// [`Kernel::append_ones`] for a mask of `N` bytes.
    #[inline(always)]
    fn append_bytes<const N: usize>(self, mask: [u8; N], first: u32, out: &mut Vec<u32>) {
        let to = out.spare(8 * N).as_mut_ptr();
        let mut count = 0;
        // SAFETY: each of `N` rounds writes eight spare slots and keeps at most eight.
        unsafe {
            let mut first = _mm256_set1_epi32(first as i32);
            for byte in mask {
                let values = _mm256_add_epi32(first, self.positions(byte));
                _mm256_storeu_si256(to.add(count).cast(), values);
                first = _mm256_add_epi32(first, _mm256_set1_epi32(8));
                count += byte.count_ones() as usize;
            }
            out.keep(count);
        }
    }

    #[inline(always)]
    fn positions(self, byte: u8) -> __m256i {
        self.load(&POSITIONS[usize::from(byte)])
    }

    #[inline(always)]
    fn signs(self, lanes: __m256i) -> u8 {
        // SAFETY: registers only.
        unsafe { _mm256_movemask_ps(_mm256_castsi256_ps(lanes)) as u8 }
    }
}

impl sealed::Sealed for Avx2 {}

impl Kernel for Avx2 {
    #[inline(always)]
    fn unpack(self, array: &BlockPacked, block: usize) -> [u32; BLOCK] {
        let (words, width) = array.block(block);
        if width > LANE_WIDTH {
            return Portable.unpack(array, block);
        }
        let mut values = [0; BLOCK];
        for (eighth, to) in values.as_chunks_mut::<8>().0.iter_mut().enumerate() {
            // SAFETY: the store fills one chunk.
            unsafe {
                _mm256_storeu_si256(to.as_mut_ptr().cast(), self.eighth(words, width, eighth))
            };
        }
        values
    }

    #[inline(always)]
    fn at_least(self, array: &BlockPacked, block: usize, threshold: u32) -> u64 {
        let (words, width) = array.block(block);
        if width <= SHORT_WIDTH {
            return self.short_at_least(words, width, threshold);
        } else if width > LANE_WIDTH {
            return Portable.at_least(array, block, threshold);
        }
        let mut mask = 0;
        // SAFETY: registers only.
        unsafe {
            // The compare is signed; no value this narrow reaches the cap.
            let below = _mm256_set1_epi32(threshold.min(1 << 30) as i32 - 1);
            let mut below = _mm256_sub_epi32(below, self.positions(0xff));
            for eighth in 0..8 {
                let hits = _mm256_cmpgt_epi32(self.eighth(words, width, eighth), below);
                mask |= u64::from(self.signs(hits)) << (8 * eighth);
                below = _mm256_sub_epi32(below, _mm256_set1_epi32(8));
            }
        }
        mask
    }

    #[inline(always)]
    fn append_ones(self, mask: u64, first: u32, out: &mut Vec<u32>) {
        self.append_bytes(mask.to_le_bytes(), first, out);
    }

    #[inline(always)]
    fn append_cluster(self, mask: u64, first: u32, out: &mut Vec<u32>) {
        match cluster(mask, first) {
            Some((mask, first)) => self.append_bytes(mask.to_le_bytes(), first, out),
            None => self.append_ones(mask, first, out),
        }
    }

    #[inline(always)]
    fn append_range(self, range: Range<u32>, out: &mut Vec<u32>) {
        let count = range.len();
        let to = out.spare(whole_blocks(count)).as_mut_ptr();
        // SAFETY: whole blocks are written until `count` slots are, and that many are spare.
        unsafe {
            let first = _mm256_set1_epi32(range.start as i32);
            let mut values = _mm256_add_epi32(first, self.positions(0xff));
            let mut done = 0;
            loop {
                for _ in 0..BLOCK / 8 {
                    _mm256_storeu_si256(to.add(done).cast(), values);
                    values = _mm256_add_epi32(values, _mm256_set1_epi32(8));
                    done += 8;
                }
                if done >= count {
                    break;
                }
            }
            out.keep(count);
        }
    }

    #[inline(always)]
    fn append_chosen(self, values: &[u32; GROUP], mask: u32, out: &mut Vec<u32>) {
        let to = out.spare(GROUP).as_mut_ptr();
        let mut count = 0;
        // SAFETY: each of four rounds writes eight spare slots and keeps at most eight.
        unsafe {
            for (values, byte) in values.as_chunks().0.iter().zip(mask.to_le_bytes()) {
                let kept = _mm256_permutevar8x32_epi32(self.load(values), self.positions(byte));
                _mm256_storeu_si256(to.add(count).cast(), kept);
                count += byte.count_ones() as usize;
            }
            out.keep(count);
        }
    }

    #[inline(always)]
    fn within(self, values: &[u32; GROUP], range: Range<u32>) -> u32 {
        let mut mask = 0;
        for (quarter, values) in values.as_chunks().0.iter().enumerate() {
            // SAFETY: registers only.
            let hits = unsafe {
                // The compare is signed, so both sides are moved down by half the range.
                let offsets = _mm256_sub_epi32(
                    self.load(values),
                    _mm256_set1_epi32(range.start as i32 ^ i32::MIN),
                );
                _mm256_cmpgt_epi32(_mm256_set1_epi32(range.len() as i32 ^ i32::MIN), offsets)
            };
            mask |= u32::from(self.signs(hits)) << (8 * quarter);
        }
        mask
    }

    #[inline(always)]
    fn shorts_at_least(self, values: &[u16; GROUP], threshold: u16) -> u32 {
        // SAFETY: the two loads read the two halves of the array.
        unsafe {
            let (threshold, halves) =
                (_mm256_set1_epi16(threshold as i16), values.as_ptr().cast::<__m256i>());
            let (low, high) = (_mm256_loadu_si256(halves), _mm256_loadu_si256(halves.add(1)));
            let low = _mm256_cmpeq_epi16(low, _mm256_max_epu16(low, threshold));
            let high = _mm256_cmpeq_epi16(high, _mm256_max_epu16(high, threshold));
            _mm256_movemask_epi8(_mm256_permute4x64_epi64::<0b11_01_10_00>(_mm256_packs_epi16(
                low, high,
            ))) as u32
        }
    }

    #[inline(always)]
    fn rises(self, values: &[u32; BLOCK], first: u32, highest: &mut u32) -> Rises {
        let mut found = Rises::default();
        // SAFETY: registers only.
        unsafe {
            let previous = _mm256_setr_epi32(0, 0, 1, 2, 3, 4, 5, 6);
            let mut carried = _mm256_set1_epi32(*highest as i32);
            let mut index = _mm256_add_epi32(_mm256_set1_epi32(first as i32), self.positions(0xff));
            for (eighth, values) in values.as_chunks().0.iter().enumerate() {
                let mut running = self.load(values);
                running = _mm256_max_epu32(running, _mm256_slli_si256::<4>(running));
                running = _mm256_max_epu32(running, _mm256_slli_si256::<8>(running));
                let halves = _mm256_setr_epi32(0, 1, 2, 3, 3, 3, 3, 3);
                running = _mm256_max_epu32(running, _mm256_permutevar8x32_epi32(running, halves));
                running = _mm256_max_epu32(running, carried);
                let before = _mm256_permutevar8x32_epi32(running, previous);
                let before = _mm256_blend_epi32::<1>(before, carried);
                let rises = !self.signs(_mm256_cmpeq_epi32(running, before));
                let fixed = self.signs(_mm256_cmpeq_epi32(running, index));
                found.places |= u64::from(rises) << (8 * eighth);
                found.fixed |= u64::from(fixed) << (8 * eighth);
                carried = _mm256_permutevar8x32_epi32(running, _mm256_set1_epi32(7));
                index = _mm256_add_epi32(index, _mm256_set1_epi32(8));
            }
            *highest = _mm256_cvtsi256_si32(carried) as u32;
        }
        found
    }
}
