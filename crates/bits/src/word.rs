//! Operations on single words.

use std::ops::Range;

/// The number of bits that `value` needs; none for zero.
#[inline]
pub fn width_of(value: u32) -> u32 {
    u32::BITS - value.leading_zeros()
}

/// The positions of the set bits of `word`, ascending.
#[inline]
pub fn ones(mut word: u64) -> impl Iterator<Item = usize> + Clone {
    std::iter::from_fn(move || {
        let position = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        position
    })
}

/// The bits of the word that begins at position `first` which lie in `span`.
#[inline(always)]
pub fn span_mask(first: usize, span: Range<usize>) -> u64 {
    // A table, because a shift by 64 would need a branch.
    static BELOW: [u64; 65] = {
        let mut table = [u64::MAX; 65];
        let mut count = 0;
        while count < 64 {
            table[count] = (1 << count) - 1;
            count += 1;
        }
        table
    };
    BELOW[span.end.saturating_sub(first).min(64)] & !BELOW[span.start.saturating_sub(first).min(64)]
}

/// The low `count < 64` bits.
#[inline(always)]
pub(crate) fn low_bits(count: usize) -> u64 {
    !(u64::MAX << count)
}

/// The `N` words that begin at byte `byte` of a little-endian bit string.
#[inline(always)]
#[allow(unsafe_code)]
pub(crate) fn words_at<const N: usize>(words: &[u64], byte: usize) -> [u64; N] {
    if cfg!(target_endian = "big") {
        return words_at_portable(words, byte);
    }
    // SAFETY: the bytes are those of `words`, and `u8` has no alignment or invalid values.
    // One unaligned load replaces two loads and two shifts on every packed read.
    let bytes = unsafe { std::slice::from_raw_parts(words.as_ptr().cast(), size_of_val(words)) };
    let (chunks, _) = bytes[byte..byte + 8 * N].as_chunks();
    std::array::from_fn(|i| u64::from_le_bytes(chunks[i]))
}

fn words_at_portable<const N: usize>(words: &[u64], byte: usize) -> [u64; N] {
    std::array::from_fn(|i| {
        let low = words[byte / 8 + i];
        let high = words.get(byte / 8 + i + 1).copied().unwrap_or(0);
        ((u128::from(high) << 64 | u128::from(low)) >> (byte % 8 * 8)) as u64
    })
}

/// The `width <= 32` bits at position `bit`. A word of padding must follow them.
#[inline(always)]
pub(crate) fn field(words: &[u64], bit: usize, width: usize) -> u32 {
    let [word] = words_at(words, bit / 8);
    (word >> (bit % 8) & low_bits(width)) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_twins_read_the_bytes_in_order() {
        let mut rng = fastrand::Rng::with_seed(1);
        let words: Vec<u64> = (0..8).map(|_| rng.u64(..)).collect();
        let bytes: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        for byte in 0..=40 {
            for read in [words_at::<3>(&words, byte), words_at_portable(&words, byte)] {
                assert_eq!(read.map(u64::to_le_bytes).as_flattened(), &bytes[byte..byte + 24]);
            }
        }
    }

    #[test]
    fn span_masks_clip_to_the_word() {
        assert_eq!(span_mask(64, 0..200), u64::MAX);
        assert_eq!(span_mask(64, 65..67), 0b110);
        assert_eq!(span_mask(64, 0..64) | span_mask(64, 128..130), 0);
    }
}
