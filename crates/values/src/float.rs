//! Between decimals and floats.

use std::fmt;
use std::io::Write;

use crate::Decimal;

impl Decimal {
    /// The shortest decimal that prints as `float`, if that is finite. It is read off a text such as `-1.25e-3`.
    pub fn of_float(float: impl fmt::LowerExp) -> Option<Self> {
        const ROOM: usize = 32;
        let mut buffer = [0; ROOM];
        let mut free = &mut buffer[..];
        write!(free, "{float:e}").ok()?;
        let length = ROOM - free.len();
        let (number, exponent) = str::from_utf8(&buffer[..length]).ok()?.split_once('e')?;
        let digits = number.bytes().filter(u8::is_ascii_digit);
        let size = digits.fold(0_i64, |size, digit| 10 * size + i64::from(digit - b'0'));
        let places = number.split_once('.').map_or(0, |(_, fraction)| fraction.len() as i32);
        let mantissa = if number.starts_with('-') { -size } else { size };
        Some(Self::new(mantissa.into(), exponent.parse::<i32>().ok()? - places))
    }

    /// The nearest float.
    pub fn to_float(self) -> f64 {
        let (mantissa, exponent) = self.parts();
        // Both operands are exact here, so the one rounding gives the nearest.
        if mantissa.unsigned_abs() < 1 << f64::MANTISSA_DIGITS && exponent.abs() < 20 {
            let (mantissa, power) =
                (mantissa as i64 as f64, 10_u64.pow(exponent.unsigned_abs()) as f64);
            return if exponent < 0 { mantissa / power } else { mantissa * power };
        }
        format!("{mantissa}e{exponent}").parse().expect("it has the form of a float")
    }
}
