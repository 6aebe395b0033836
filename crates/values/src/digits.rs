//! Plain whole numbers, read straight from bytes.

/// The number that `bytes` begin with, as far as its 19th digit, and the bytes after that.
#[inline(always)]
pub fn digits(bytes: &[u8]) -> Option<(u64, &[u8])> {
    /// No number of this many digits overflows.
    const MOST: usize = 19;
    let (mut value, mut count) = bytes.first_chunk().map_or((0, 0), leading_digits);
    for digit in bytes.iter().take(MOST).skip(count).map(|byte| byte.wrapping_sub(b'0')) {
        if digit > 9 {
            break;
        }
        (value, count) = (value * 10 + u64::from(digit), count + 1);
    }
    (count > 0).then(|| (value, &bytes[count..]))
}

/// The value and the number of the digits that eight bytes begin with, all found at once.
#[inline(always)]
fn leading_digits(bytes: &[u8; 8]) -> (u64, usize) {
    const EACH: u64 = u64::MAX / 0xff;
    let digits = u64::from_le_bytes(*bytes) ^ (EACH * u64::from(b'0'));
    // A byte's top bit is now set just if it is above 9. A carry spoils only the bytes after it.
    let others = (digits | digits.wrapping_add(EACH * 0x76)) & (EACH * 0x80);
    let count = others.trailing_zeros() / 8;
    // With zeros in front, join the digits in pairs, then fours, then all eight.
    let ones = digits.checked_shl(64 - 8 * count).unwrap_or(0);
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    ((fours * 10_000 + (fours >> 32)) & 0xffff_ffff, count as usize)
}

#[cfg(test)]
mod tests {
    #[test]
    fn digits_of_every_length_before_every_byte() {
        for length in 0..=19 {
            let number = &"9081726354109876543"[..length];
            for next in (0..=u8::MAX).filter(|byte| !byte.is_ascii_digit()) {
                for after in [&b""[..], b"12345678"] {
                    let bytes = [number.as_bytes(), &[next], after].concat();
                    let right = number.parse().ok().map(|value| (value, &bytes[length..]));
                    assert_eq!(super::digits(&bytes), right);
                }
            }
        }
    }
}
