//! Exact decimal numbers.

use crate::digits;

/// The most significant digits of a number: what an `i128` holds.
const MAX_DIGITS: u32 = 38;

/// Scaled coordinates stay below this, so that sums and differences of a few cannot overflow.
pub const MAX_SCALED: u128 = 1 << 120;

const POWERS_OF_TEN: [i128; MAX_DIGITS as usize + 1] = {
    let mut powers = [1; MAX_DIGITS as usize + 1];
    let mut exponent = 1;
    while exponent < powers.len() {
        powers[exponent] = 10 * powers[exponent - 1];
        exponent += 1;
    }
    powers
};

/// `mantissa * 10^exponent`, with no trailing zero in the mantissa, so equal numbers are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
    mantissa: i128,
    exponent: i32,
}

impl Decimal {
    /// The number 0.
    pub const ZERO: Self = Self { mantissa: 0, exponent: 0 };

    /// `mantissa * 10^exponent`.
    #[inline]
    pub fn new(mut mantissa: i128, mut exponent: i32) -> Self {
        if let Ok(small) = i64::try_from(mantissa) {
            return Self::of_i64(small, exponent);
        }
        while mantissa % 10 == 0 {
            (mantissa, exponent) = (mantissa / 10, exponent + 1);
        }
        Self { mantissa, exponent }
    }

    /// As [`new`](Self::new), without its slow divisions of 128 bits.
    #[inline]
    fn of_i64(mut mantissa: i64, mut exponent: i32) -> Self {
        if mantissa == 0 {
            return Self::ZERO;
        }
        while mantissa % 10 == 0 {
            mantissa /= 10;
            exponent += 1;
        }
        Self { mantissa: mantissa.into(), exponent }
    }

    /// Reads what most cells hold: digits, perhaps with a minus sign, and perhaps with a `mark` among them.
    #[inline]
    fn parse_plain(text: &[u8], mark: u8) -> Option<Self> {
        let unsigned = text.strip_prefix(b"-");
        let (whole, rest) = digits(unsigned.unwrap_or(text))?;
        let (fraction, places) = match rest {
            [] => (0, 0),
            [first, after @ ..] if *first == mark => {
                (digits(after).filter(|(_, rest)| rest.is_empty())?.0, after.len())
            }
            _ => return None,
        };
        let size = i128::from(whole) * POWERS_OF_TEN[places] + i128::from(fraction);
        Some(Self::new(if unsigned.is_some() { -size } else { size }, -(places as i32)))
    }

    /// Reads a number whose decimal mark is a comma or a point. Thousands may be set apart by the
    /// other of the two, by spaces or by apostrophes.
    #[inline]
    pub fn parse(text: &str, comma: bool) -> Option<Self> {
        let plain = Self::parse_plain(text.as_bytes(), if comma { b',' } else { b'.' });
        plain.or_else(|| Self::parse_any(text, comma))
    }

    fn parse_any(text: &str, comma: bool) -> Option<Self> {
        let (negative, text) = match text.strip_prefix(['-', '\u{2212}']) {
            Some(rest) => (true, rest),
            None => (false, text.strip_prefix('+').unwrap_or(text)),
        };
        let (text, exponent) = match text.split_once(['e', 'E']) {
            Some((text, exponent)) => (text, exponent.parse::<i16>().ok()?),
            None => (text, 0),
        };
        let (mark, other) = if comma { (',', '.') } else { ('.', ',') };
        let (whole, fraction) = text.split_once(mark).unwrap_or((text, ""));
        let groups = whole.split([other, ' ', '\u{a0}', '\u{202f}', '\'']);
        let first = groups.clone().next()?;
        let grouped = || {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && groups.clone().skip(1).all(|group| group.len() == 3)
        };
        if (first.len() < whole.len() && !grouped()) || whole.len() + fraction.len() == 0 {
            return None;
        }
        let (mut mantissa, mut zeros) = (0_i128, 0);
        for byte in groups.flat_map(str::bytes).chain(fraction.bytes()) {
            match byte {
                b'0' => zeros += u32::from(mantissa != 0),
                b'1'..=b'9' => {
                    let shifted = mantissa.checked_mul(10_i128.checked_pow(zeros + 1)?)?;
                    (mantissa, zeros) = (shifted.checked_add((byte - b'0').into())?, 0);
                }
                _ => return None,
            }
        }
        let exponent = i32::from(exponent) + zeros as i32 - i32::try_from(fraction.len()).ok()?;
        (mantissa < 10_i128.pow(MAX_DIGITS)).then_some(Self {
            mantissa: if negative { -mantissa } else { mantissa },
            exponent: if mantissa == 0 { 0 } else { exponent },
        })
    }

    /// The number of digits after the decimal mark.
    #[inline]
    pub fn places(self) -> u32 {
        self.exponent.min(0).unsigned_abs()
    }

    /// The number times `10^places`, if that is a whole number of a size to compute with.
    #[inline]
    pub fn scaled(self, places: u32) -> Option<i128> {
        let shift = usize::try_from(i64::from(self.exponent) + i64::from(places)).ok()?;
        let scaled = self.mantissa.checked_mul(*POWERS_OF_TEN.get(shift)?)?;
        (scaled.unsigned_abs() < MAX_SCALED).then_some(scaled)
    }

    /// The product, unless it overflows.
    pub fn times(self, factor: i128) -> Option<Self> {
        Some(Self::new(self.mantissa.checked_mul(factor)?, self.exponent))
    }

    /// The sum, unless it is too large to compute with.
    pub fn plus(self, other: Self) -> Option<Self> {
        let places = self.places().max(other.places());
        Some(Self::new(self.scaled(places)? + other.scaled(places)?, -(places as i32)))
    }

    /// The digits, and the power of ten that they are multiplied by.
    pub fn parts(self) -> (i128, i32) {
        (self.mantissa, self.exponent)
    }

    /// Whether it is below 0.
    pub fn is_negative(self) -> bool {
        self.mantissa < 0
    }

    /// Whether it is above 0.
    pub fn is_positive(self) -> bool {
        self.mantissa > 0
    }

    /// A key that sorts as the numbers do.
    pub fn sort_key(self) -> (i32, i32, i128) {
        let sign = self.mantissa.signum() as i32;
        let digits = self.mantissa.unsigned_abs().checked_ilog10().map_or(0, |log| log + 1);
        let magnitude = self.exponent + digits as i32;
        (
            sign,
            sign * magnitude,
            self.mantissa * POWERS_OF_TEN[MAX_DIGITS.saturating_sub(digits) as usize],
        )
    }
}

/// A whole number, however it is written: `800`, `8e02`, `800.0`.
pub fn integer(text: &str) -> Option<i128> {
    match text.parse::<i64>() {
        Ok(plain) => Some(plain.into()),
        Err(_) => Decimal::parse(text, false)?.scaled(0),
    }
}
