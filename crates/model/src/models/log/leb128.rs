//! Integers of variable length: seven bits a byte, lowest first.

use std::num::NonZero;

/// The bit of each byte which says that the integer goes on.
const TOP_BITS: u64 = 0x8080_8080_8080_8080;

#[inline(always)]
pub(super) fn put(bytes: &mut Vec<u8>, mut value: u128) {
    if value < 1 << 56 {
        let (word, count) = word_integer(value as u64);
        let used = bytes.len() + count;
        bytes.extend_from_slice(&word.to_le_bytes());
        return bytes.truncate(used);
    }
    while value >= 0x80 {
        bytes.push(value as u8 | 0x80);
        value >>= 7;
    }
    bytes.push(value as u8);
}

/// The bytes of an integer below 2^56, lowest first, and their number. No branch depends on its
/// length, which a shuffled file leaves to chance.
#[inline(always)]
fn word_integer(value: u64) -> (u64, usize) {
    let more = (value | 1).ilog2() / 7;
    let halves = value & 0x0fff_ffff | (value << 4) & 0x0fff_ffff_0000_0000;
    let quarters = halves & 0x0000_3fff_0000_3fff | (halves << 2) & 0x3fff_0000_3fff_0000;
    let digits = quarters & 0x007f_007f_007f_007f | (quarters << 1) & 0x7f00_7f00_7f00_7f00;
    (digits | TOP_BITS & ((1 << (8 * more)) - 1), more as usize + 1)
}

/// The integer that `word` starts with and the number of its bytes, if it ends there.
#[inline(always)]
fn integer_in(word: u64) -> Option<(u64, usize)> {
    let lasts = NonZero::new(!word & TOP_BITS)?;
    let digits = word & (lasts.get() ^ (lasts.get() - 1));
    let quarters = digits & 0x007f_007f_007f_007f | (digits & 0x7f00_7f00_7f00_7f00) >> 1;
    let halves = quarters & 0x0000_3fff_0000_3fff | (quarters & 0x3fff_0000_3fff_0000) >> 2;
    let value = halves & 0x0fff_ffff | (halves & 0x0fff_ffff_0000_0000) >> 4;
    Some((value, lasts.trailing_zeros() as usize / 8 + 1))
}

/// Reads the integer that `bytes` begin with, and moves past it.
#[inline(always)]
pub(super) fn take(bytes: &mut &[u8]) -> u128 {
    // One or two bytes is the rule, and which of the two is not predictable.
    if let [low, high, ..] = **bytes
        && low & high < 0x80
    {
        let more = u32::from(low >> 7);
        *bytes = &bytes[1 + more as usize..];
        return (u32::from(low & 0x7f) | ((u32::from(high) * more) << 7)).into();
    }
    if let Some((value, count)) =
        bytes.first_chunk().and_then(|word| integer_in(u64::from_le_bytes(*word)))
    {
        *bytes = &bytes[count..];
        return value.into();
    }
    let (value, rest) = take_long(bytes);
    *bytes = rest;
    value
}

#[inline(never)]
fn take_long(bytes: &[u8]) -> (u128, &[u8]) {
    let length = bytes.iter().position(|&byte| byte < 0x80).map_or(0, |last| last + 1);
    let (number, rest) = bytes.split_at(length);
    (number.iter().rfold(0, |value, &byte| value << 7 | u128::from(byte & 0x7f)), rest)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_of_every_width_are_plain_leb128() {
        for value in (0..120).flat_map(|bits| [(1_u128 << bits) - 1, 1 << bits, 0x5a3 << bits >> 9])
        {
            let count = (value | 1).ilog2() / 7 + 1;
            let digit = |at| (value >> (7 * at)) as u8 & 0x7f | u8::from(at + 1 < count) << 7;
            let mut written = Vec::new();
            put(&mut written, value);
            assert_eq!(written, Vec::from_iter((0..count).map(digit)));
            for after in [&[][..], &[0xff; 9], &[1; 9]] {
                let mut bytes = &[&written, after].concat()[..];
                assert_eq!((take(&mut bytes), bytes), (value, after));
            }
        }
    }
}
