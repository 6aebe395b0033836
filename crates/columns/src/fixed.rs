//! Columns that are whole numbers of one unit, as most are. They need no decimal for each value.

use std::borrow::Cow;

use crate::array::{Array, NOT_A_TIME, Values};

/// A decimal of at most this many digits is the shortest that prints as its nearest float.
const EXACT_DIGITS: u32 = 15;

/// A column in which the value of a row is `counts[row] * size / 10^places`, with the fewest places.
pub(crate) struct Fixed<'a> {
    pub counts: Cow<'a, [i64]>,
    pub size: i128,
    pub places: u32,
    /// A row that needs all those places.
    pub finest_row: usize,
}

impl<'a> Fixed<'a> {
    /// `None` if a value is missing, is text, or has too many digits.
    pub fn of(array: &Array<'a>) -> Option<Self> {
        if array.missing.is_some_and(|missing| missing.contains(&true)) {
            return None;
        }
        match array.values {
            Values::Signed(counts) => Some(Self::whole(counts.into())),
            Values::Unsigned(counts) => {
                let signed = counts.iter().map(|&count| i64::try_from(count).ok());
                signed.collect::<Option<_>>().map(Self::whole)
            }
            Values::Doubles(floats) => Self::of_floats(floats),
            Values::Times(counts, ticks, _) if !counts.contains(&NOT_A_TIME) => {
                Some(Self { size: ticks.size(), ..Self::reduced(counts, ticks.places()) })
            }
            _ => None,
        }
    }

    fn whole(counts: Cow<'a, [i64]>) -> Self {
        Self { counts, size: 1, places: 0, finest_row: 0 }
    }

    /// Drops the places in which every count has a zero.
    fn reduced(counts: &'a [i64], places: u32) -> Self {
        let mut divisor = 10_i64.pow(places);
        let mut finest_row = 0;
        for (row, count) in counts.iter().enumerate() {
            while count % divisor != 0 {
                divisor /= 10;
                finest_row = row;
            }
            if divisor == 1 {
                return Self { counts: counts.into(), size: 1, places, finest_row };
            }
        }
        let counts = counts.iter().map(|count| count / divisor).collect();
        Self { counts, size: 1, places: places - divisor.ilog10(), finest_row }
    }

    fn of_floats(floats: &[f64]) -> Option<Self> {
        let mut places = 0;
        let mut finest_row = 0;
        for (row, &float) in floats.iter().enumerate() {
            while in_places(float, places).is_none() {
                places = Some(places + 1).filter(|&places| places <= EXACT_DIGITS)?;
                finest_row = row;
            }
        }
        let counts = floats.iter().map(|&float| in_places(float, places)).collect::<Option<_>>()?;
        Some(Self { counts, size: 1, places, finest_row })
    }

    pub fn least_row(&self) -> usize {
        (0..self.counts.len()).min_by_key(|&row| self.counts[row]).unwrap_or(0)
    }

    /// What turns a count into a position with that many `places`, unless one might be too large.
    pub fn factor(&self, places: u32) -> Option<i64> {
        let power = 10_i128.checked_pow(places.checked_sub(self.places)?)?;
        i64::try_from(self.size.checked_mul(power)?).ok().filter(|&factor| factor < 1 << 56)
    }
}

/// `float * 10^places`, if that is a short whole number that gives the float back.
#[inline]
fn in_places(float: f64, places: u32) -> Option<i64> {
    let unit = 10_i64.pow(places) as f64;
    let count = (float * unit + 0.5_f64.copysign(float)) as i64;
    (count.unsigned_abs() < 10_u64.pow(EXACT_DIGITS) && count as f64 / unit == float)
        .then_some(count)
}
