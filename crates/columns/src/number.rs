//! Any primitive number, as an exact decimal.

use std::fmt::LowerExp;
use std::io::Write;

use tersegraph_values::{Decimal, Hole};

/// A number in a column: any primitive integer of up to 64 bits, or a float.
///
/// A float counts as the shortest decimal that prints as it, as if it were read from a file.
#[derive(Clone, Copy, Debug)]
pub struct Number(pub(crate) Result<Decimal, Hole>);

macro_rules! from_numbers {
    ($($integer:ty)*; $($float:ty)*) => {
        $(impl From<$integer> for Number {
            fn from(number: $integer) -> Self {
                Self(Ok(Decimal::new(number as i128, 0)))
            }
        })*
        $(impl From<$float> for Number {
            fn from(number: $float) -> Self {
                let hole = if number.is_nan() { Hole::Nan } else { Hole::Infinity(number > 0.0) };
                Self(shortest(number).ok_or(hole))
            }
        })*
    };
}

from_numbers!(i8 i16 i32 i64 isize u8 u16 u32 u64 usize; f32 f64);

impl<T: Copy + Into<Self>> From<&T> for Number {
    fn from(number: &T) -> Self {
        (*number).into()
    }
}

/// The digits of a float that is finite, taken from a text such as `-1.25e-3`.
fn shortest(float: impl LowerExp) -> Option<Decimal> {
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
    Some(Decimal::new(mantissa.into(), exponent.parse::<i32>().ok()? - places))
}
