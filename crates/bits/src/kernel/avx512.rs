//! The kernel for AVX-512 with byte permutes and compression.
//!
//! Unsafe because vector loads and stores take raw pointers. An `Avx512` value exists only inside
//! [`run`], which makes the intrinsics sound; each block says why its memory is in bounds.
#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::mem::transmute;
use std::ops::Range;

use super::spare::Spare;
use super::vector::{LANE_WIDTH, cluster, whole_blocks};
use super::{GROUP, Job, Kernel, Portable, Rises, sealed};
use crate::BlockPacked;
use crate::internal::BLOCK;

#[derive(Clone, Copy)]
struct Avx512;

#[target_feature(
    enable = "avx512f,avx512bw,avx512vl,avx512vbmi,avx512vbmi2,avx2,popcnt,bmi1,bmi2,lzcnt"
)]
pub(crate) fn run<J: Job>(job: J) -> J::Output {
    job.run(Avx512)
}

/// The widest value of which four fit in a 64-bit lane at their offset within a byte.
const SHORT_WIDTH: usize = 15;

/// Where each lane's bytes are, and how far to shift them.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Shuffle {
    gather: [u8; 64],
    shift: [u8; 64],
}

/// By width: 32 values into 16-bit lanes, four from each 64-bit lane.
static SHORT: [Shuffle; SHORT_WIDTH + 1] = {
    let mut table = [Shuffle { gather: [0; 64], shift: [0; 64] }; SHORT_WIDTH + 1];
    let mut at = 0;
    while at < 64 * table.len() {
        let (width, lane, byte) = (at / 64, at % 64 / 8, at % 8);
        let bit = 4 * lane * width;
        table[width].gather[at % 64] = (bit / 8 + byte) as u8;
        table[width].shift[at % 64] = (bit % 8 + byte / 2 * width + byte % 2 * 8) as u8;
        at += 1;
    }
    table
};

/// By width: 16 values into 32-bit lanes.
static LONG: [Shuffle; LANE_WIDTH + 1] = {
    let mut table = [Shuffle { gather: [0; 64], shift: [0; 64] }; LANE_WIDTH + 1];
    let mut at = 0;
    while at < 64 * table.len() {
        let (width, lane, byte) = (at / 64, at % 64 / 4, at % 4);
        table[width].gather[at % 64] = (lane * width / 8 + byte) as u8;
        table[width].shift[4 * lane] = (lane * width % 8) as u8;
        at += 1;
    }
    table
};

/// 0, 1, 2, ... in lanes of `bytes` bytes.
const fn counting(bytes: usize) -> __m512i {
    let mut lanes = [0_u8; 64];
    let mut lane = 0;
    while lane * bytes < 64 {
        lanes[lane * bytes] = lane as u8;
        lane += 1;
    }
    // SAFETY: both types are 64 plain bytes.
    unsafe { transmute(lanes) }
}

const COUNT_8: __m512i = counting(1);
const COUNT_16: __m512i = counting(2);
const COUNT_32: __m512i = counting(4);

impl Avx512 {
    #[inline(always)]
    fn load(self, values: &[u32; 16]) -> __m512i {
        // SAFETY: the load reads the whole array.
        unsafe { _mm512_loadu_si512(values.as_ptr().cast()) }
    }

    /// The 64 bytes at `byte`, permuted by `shuffle`, and its shifts.
    #[inline(always)]
    fn gather(self, words: &[u64], byte: usize, shuffle: &Shuffle) -> (__m512i, __m512i) {
        assert!(byte + 64 <= size_of_val(words));
        // SAFETY: the assertion covers the first load; the others read whole arrays.
        unsafe {
            let bytes = _mm512_loadu_si512(words.as_ptr().byte_add(byte).cast());
            let gather = _mm512_loadu_si512(shuffle.gather.as_ptr().cast());
            (
                _mm512_permutexvar_epi8(gather, bytes),
                _mm512_loadu_si512(shuffle.shift.as_ptr().cast()),
            )
        }
    }

    #[inline(always)]
    fn quarter(self, words: &[u64], width: usize, quarter: usize) -> __m512i {
        let (bytes, shift) = self.gather(words, 2 * width * quarter, &LONG[width]);
        // SAFETY: registers only.
        unsafe {
            _mm512_and_si512(_mm512_srlv_epi32(bytes, shift), _mm512_set1_epi32((1 << width) - 1))
        }
    }
}

impl sealed::Sealed for Avx512 {}

impl Kernel for Avx512 {
    #[inline(always)]
    fn unpack(self, array: &BlockPacked, block: usize) -> [u32; BLOCK] {
        let (words, width) = array.block(block);
        if width > LANE_WIDTH {
            return Portable.unpack(array, block);
        }
        let quarters = [
            self.quarter(words, width, 0),
            self.quarter(words, width, 1),
            self.quarter(words, width, 2),
            self.quarter(words, width, 3),
        ];
        // SAFETY: both types are 256 plain bytes.
        unsafe { transmute(quarters) }
    }

    #[inline(always)]
    fn at_least(self, array: &BlockPacked, block: usize, threshold: u32) -> u64 {
        let (words, width) = array.block(block);
        let mut mask = 0;
        if width <= SHORT_WIDTH {
            for half in 0..2 {
                let (bytes, shift) = self.gather(words, 4 * width * half, &SHORT[width]);
                // SAFETY: registers only.
                let hits = unsafe {
                    let low = _mm512_set1_epi16(((1 << width) - 1) as i16);
                    let values = _mm512_and_si512(_mm512_multishift_epi64_epi8(shift, bytes), low);
                    let index = _mm512_add_epi16(COUNT_16, _mm512_set1_epi16(32 * half as i16));
                    let threshold = _mm512_set1_epi16(threshold.min(0xffff) as i16);
                    _mm512_cmpge_epu16_mask(_mm512_add_epi16(values, index), threshold)
                };
                mask |= u64::from(hits) << (32 * half);
            }
        } else if width <= LANE_WIDTH {
            for quarter in 0..4 {
                let values = self.quarter(words, width, quarter);
                // SAFETY: registers only.
                let hits = unsafe {
                    let index = _mm512_add_epi32(COUNT_32, _mm512_set1_epi32(16 * quarter as i32));
                    _mm512_cmpge_epu32_mask(
                        _mm512_add_epi32(values, index),
                        _mm512_set1_epi32(threshold as i32),
                    )
                };
                mask |= u64::from(hits) << (16 * quarter);
            }
        } else {
            mask = Portable.at_least(array, block, threshold);
        }
        mask
    }

    #[inline(always)]
    fn append_ones(self, mask: u64, first: u32, out: &mut Vec<u32>) {
        let to = out.spare(BLOCK).as_mut_ptr().cast::<__m512i>();
        let count = mask.count_ones() as usize;
        // SAFETY: at most `BLOCK` spare slots are written, among them the `count` that are kept.
        unsafe {
            let hits = _mm512_maskz_compress_epi8(mask, COUNT_8);
            let first = _mm512_set1_epi32(first as i32);
            to.write_unaligned(_mm512_add_epi32(
                first,
                _mm512_cvtepu8_epi32(_mm512_castsi512_si128(hits)),
            ));
            let second = _mm512_extracti32x4_epi32::<1>(hits);
            to.add(1).write_unaligned(_mm512_add_epi32(first, _mm512_cvtepu8_epi32(second)));
            if count > 32 {
                let third = _mm512_extracti32x4_epi32::<2>(hits);
                to.add(2).write_unaligned(_mm512_add_epi32(first, _mm512_cvtepu8_epi32(third)));
                let fourth = _mm512_extracti32x4_epi32::<3>(hits);
                to.add(3).write_unaligned(_mm512_add_epi32(first, _mm512_cvtepu8_epi32(fourth)));
            }
            out.keep(count);
        }
    }

    #[inline(always)]
    fn append_cluster(self, mask: u64, first: u32, out: &mut Vec<u32>) {
        let Some((mask, first)) = cluster(mask, first) else {
            return self.append_ones(mask, first, out);
        };
        let to = out.spare(16).as_mut_ptr();
        // SAFETY: 16 spare slots are written, and at most 16 kept.
        unsafe {
            let values = _mm512_add_epi32(COUNT_32, _mm512_set1_epi32(first as i32));
            _mm512_storeu_si512(to.cast(), _mm512_maskz_compress_epi32(mask, values));
            out.keep(mask.count_ones() as usize);
        }
    }

    #[inline(always)]
    fn append_range(self, range: Range<u32>, out: &mut Vec<u32>) {
        let count = range.len();
        let to = out.spare(whole_blocks(count)).as_mut_ptr();
        // SAFETY: whole blocks are written until `count` slots are, and that many are spare.
        unsafe {
            let first = _mm512_set1_epi32(range.start as i32);
            let mut values = _mm512_add_epi32(first, COUNT_32);
            let mut done = 0;
            loop {
                for _ in 0..BLOCK / 16 {
                    _mm512_storeu_si512(to.add(done).cast(), values);
                    values = _mm512_add_epi32(values, _mm512_set1_epi32(16));
                    done += 16;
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
        // SAFETY: each half writes 16 spare slots and keeps at most 16.
        unsafe {
            for (half, values) in values.as_chunks().0.iter().enumerate() {
                let hits = (mask >> (16 * half)) as u16;
                let kept = _mm512_maskz_compress_epi32(hits, self.load(values));
                _mm512_storeu_si512(to.add(count).cast(), kept);
                count += hits.count_ones() as usize;
            }
            out.keep(count);
        }
    }

    #[inline(always)]
    fn within(self, values: &[u32; GROUP], range: Range<u32>) -> u32 {
        let mut mask = 0;
        for (half, values) in values.as_chunks().0.iter().enumerate() {
            // SAFETY: registers only.
            let hits = unsafe {
                let offsets =
                    _mm512_sub_epi32(self.load(values), _mm512_set1_epi32(range.start as i32));
                _mm512_cmplt_epu32_mask(offsets, _mm512_set1_epi32(range.len() as i32))
            };
            mask |= u32::from(hits) << (16 * half);
        }
        mask
    }

    #[inline(always)]
    fn shorts_at_least(self, values: &[u16; GROUP], threshold: u16) -> u32 {
        // SAFETY: the load reads the whole array.
        unsafe {
            _mm512_cmpge_epu16_mask(
                _mm512_loadu_si512(values.as_ptr().cast()),
                _mm512_set1_epi16(threshold as i16),
            )
        }
    }

    #[inline(always)]
    fn rises(self, values: &[u32; BLOCK], first: u32, highest: &mut u32) -> Rises {
        let mut found = Rises::default();
        // SAFETY: registers only.
        unsafe {
            let (zero, mut carried) = (_mm512_setzero_si512(), _mm512_set1_epi32(*highest as i32));
            let mut index = _mm512_add_epi32(COUNT_32, _mm512_set1_epi32(first as i32));
            for (quarter, values) in values.as_chunks().0.iter().enumerate() {
                let values = self.load(values);
                let mut running = _mm512_max_epu32(values, _mm512_alignr_epi32::<15>(values, zero));
                running = _mm512_max_epu32(running, _mm512_alignr_epi32::<14>(running, zero));
                running = _mm512_max_epu32(running, _mm512_alignr_epi32::<12>(running, zero));
                running = _mm512_max_epu32(running, _mm512_alignr_epi32::<8>(running, zero));
                let before = _mm512_max_epu32(carried, _mm512_alignr_epi32::<15>(running, zero));
                let fixed = _mm512_cmpeq_epu32_mask(_mm512_max_epu32(values, before), index);
                found.places |=
                    u64::from(_mm512_cmpgt_epu32_mask(values, before)) << (16 * quarter);
                found.fixed |= u64::from(fixed) << (16 * quarter);
                index = _mm512_add_epi32(index, _mm512_set1_epi32(16));
                carried = _mm512_max_epu32(
                    carried,
                    _mm512_permutexvar_epi32(_mm512_set1_epi32(15), running),
                );
            }
            *highest = _mm512_cvtsi512_si32(carried) as u32;
        }
        found
    }

    #[inline(always)]
    fn unary(self, counts: &[u32; 16]) -> (u64, u32) {
        // SAFETY: registers only.
        unsafe {
            let (zero, lengths) =
                (_mm512_setzero_si512(), _mm512_add_epi32(self.load(counts), _mm512_set1_epi32(1)));
            let mut ends = _mm512_add_epi32(lengths, _mm512_alignr_epi32::<15>(lengths, zero));
            ends = _mm512_add_epi32(ends, _mm512_alignr_epi32::<14>(ends, zero));
            ends = _mm512_add_epi32(ends, _mm512_alignr_epi32::<12>(ends, zero));
            ends = _mm512_add_epi32(ends, _mm512_alignr_epi32::<8>(ends, zero));
            let (starts, one) = (_mm512_sub_epi32(ends, lengths), _mm512_set1_epi64(1));
            let even = _mm512_sllv_epi64(one, _mm512_maskz_mov_epi32(0x5555, starts));
            let odd = _mm512_sllv_epi64(one, _mm512_srli_epi64::<32>(starts));
            let length = _mm512_cvtsi512_si32(_mm512_alignr_epi32::<15>(zero, ends));
            (_mm512_reduce_or_epi64(_mm512_or_si512(even, odd)) as u64, length as u32)
        }
    }
}
