//! Run-time choice of instructions, so that a build without flags is as fast as a native one.
//!
//! `popcnt` and `pdep` are inline assembly behind a predictable branch, because a
//! `#[target_feature]` function cannot be inlined into a caller that lacks the feature, and a call
//! costs as much as a whole rank query.
#![allow(unsafe_code)]

use std::sync::LazyLock;

use crate::kernel::{Job, Kernel, Portable, byte_counts};
use crate::level::Level;

/// Proof of what the running processor can do. Structures keep a copy beside their data.
#[derive(Clone, Copy, Debug)]
pub struct Cpu(Level);

impl Cpu {
    /// The best instructions of this processor that `TERSEGRAPH_CPU` allows. It is read once.
    pub fn detect() -> Self {
        static CHOSEN: LazyLock<Level> = LazyLock::new(|| {
            Level::best().capped(&std::env::var_os("TERSEGRAPH_CPU").unwrap_or_default())
        });
        Self(*CHOSEN)
    }

    /// The values of `TERSEGRAPH_CPU` that this processor can run, lowest first, whatever the
    /// variable holds.
    pub fn level_names() -> Vec<&'static str> {
        Level::best().names_up_to()
    }

    /// The value of `TERSEGRAPH_CPU` that stands for these instructions.
    pub fn level_name(self) -> &'static str {
        self.0.name()
    }

    /// Every level that this processor can run, the portable one first.
    #[cfg(test)]
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        Level::ALL.into_iter().filter(|&level| level <= Level::best()).map(Self)
    }

    /// Runs `job`, compiled for the widest vectors at hand.
    #[inline]
    pub fn run<J: Job>(self, job: J) -> J::Output {
        #[cfg(target_arch = "x86_64")]
        if self.0 == Level::Avx512 {
            // SAFETY: `Level::best` found every feature that the function enables.
            return unsafe { crate::kernel::avx512::run(job) };
        } else if self.0 > Level::Portable {
            // SAFETY: as above.
            return unsafe { crate::kernel::avx2::run(job) };
        }
        run_portable(job)
    }

    /// Runs plain loops that the compiler can give the widest vectors at hand. As in a [`Job`], the
    /// closure and what it calls must be `#[inline(always)]`.
    #[inline]
    pub fn widely<T>(self, loops: impl FnOnce() -> T) -> T {
        self.run(Loops(loops))
    }

    /// The number of set bits in each word.
    #[inline(always)]
    pub(crate) fn count<const N: usize>(self, words: [u64; N]) -> [usize; N] {
        #[cfg(all(target_arch = "x86_64", not(target_feature = "popcnt")))]
        if self.0 > Level::Portable {
            let mut counts = [0; N];
            for (count, word) in counts.iter_mut().zip(words) {
                // SAFETY: every level above the portable one has `popcnt`; it uses registers only.
                unsafe {
                    std::arch::asm!("popcnt {}, {}", lateout(reg) *count, in(reg) word, options(nomem, nostack));
                }
            }
            return counts;
        }
        words.map(|word| word.count_ones() as usize)
    }

    /// As [`select`](Self::select) for any `k`, with 64 or more if there are too few.
    #[inline(always)]
    pub(crate) fn select_or_miss(self, word: u64, k: usize) -> usize {
        self.select(word, k % 64).max(k & !63)
    }

    /// The position of set bit number `k < 64` of `word`, or 64 if there are too few.
    #[inline(always)]
    pub(crate) fn select(self, word: u64, k: usize) -> usize {
        #[cfg(target_arch = "x86_64")]
        if self.0 >= Level::Avx2 {
            let position;
            // SAFETY: these levels have BMI1 and BMI2; the instructions use registers only.
            unsafe {
                std::arch::asm!(
                    "shlx {bit}, {one}, {k}",
                    "pdep {bit}, {bit}, {word}",
                    "tzcnt {bit}, {bit}",
                    bit = out(reg) position, one = in(reg) 1_u64, k = in(reg) k, word = in(reg) word,
                    options(nomem, nostack),
                );
            }
            return position;
        }
        select_portable(word, k)
    }
}

struct Loops<F>(F);

impl<T, F: FnOnce() -> T> Job for Loops<F> {
    type Output = T;

    #[inline(always)]
    fn run(self, _: impl Kernel) -> T {
        self.0()
    }
}

#[inline(never)]
fn run_portable<J: Job>(job: J) -> J::Output {
    job.run(Portable)
}

/// Finds the byte by running sums of the bytes' counts, then the bit.
fn select_portable(word: u64, k: usize) -> usize {
    const LOW: u64 = 0x0101_0101_0101_0101;
    const HIGH: u64 = LOW << 7;
    let sums = byte_counts(word).wrapping_mul(LOW);
    let passed = (((k as u64 * LOW) | HIGH) - sums) & HIGH;
    let shift = ((passed >> 7).wrapping_mul(LOW) >> 56) as usize * 8;
    if shift == 64 {
        return 64;
    }
    let mut rest = word >> shift;
    for _ in usize::from((sums << 8 >> shift) as u8)..k {
        rest &= rest - 1;
    }
    shift + rest.trailing_zeros() as usize
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_level_counts_and_selects_alike() {
        let mut rng = fastrand::Rng::with_seed(2);
        let random =
            (0..500).map(|i| rng.u64(..) & if i % 2 == 0 { rng.u64(..) } else { u64::MAX });
        for word in random.chain([0, 1, 1 << 63, u64::MAX]) {
            for cpu in Cpu::all() {
                assert_eq!(cpu.count([word]), [crate::internal::ones(word).count()]);
                for k in 0..64 {
                    assert_eq!(
                        cpu.select(word, k),
                        crate::internal::ones(word).nth(k).unwrap_or(64)
                    );
                }
            }
        }
    }
}
