//! Any primitive number, as an exact decimal.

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
                Self(Decimal::of_float(number).ok_or(hole))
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
