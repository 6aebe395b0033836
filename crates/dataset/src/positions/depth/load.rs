//! Loads, and weights as integers that add up exactly.
//!
//! A weight counts as the shortest decimal that prints as it, as a position does. So 0.1 and 0.2 are as heavy
//! as 0.3, and a load returns to 0.

use std::fmt;

use num_bigint::BigUint;
use tersegraph_graph::{Vertex, Weights};
use tersegraph_values::Decimal;

/// The significant digits that are shown of a load.
const SHOWN_DIGITS: usize = 36;

/// The records over a stretch, or their total weight. It is above 0.
#[derive(Clone, Copy, Debug)]
pub enum Load {
    /// Their number.
    Count(u32),
    /// Their weight.
    Weight(Decimal),
}

impl Load {
    /// The nearest float.
    #[inline]
    pub fn to_float(self) -> f64 {
        match self {
            Self::Count(count) => count.into(),
            Self::Weight(weight) => weight.to_float(),
        }
    }
}

impl fmt::Display for Load {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mantissa, exponent) = match *self {
            Self::Count(count) => return count.fmt(f),
            Self::Weight(weight) => weight.parts(),
        };
        let places = exponent.unsigned_abs() as usize;
        if exponent >= 0 {
            return write!(f, "{mantissa}{:0<places$}", "");
        }
        let digits = format!("{mantissa:0width$}", width = places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - places);
        write!(f, "{whole}.{fraction}")
    }
}

/// Weights in one unit: that of the last decimal place of any of them.
pub(super) struct ExactWeights {
    decimals: Vec<Decimal>,
    places: u32,
}

impl ExactWeights {
    pub fn new(weights: &Weights) -> Self {
        let exact = |record| {
            let weight = weights.get(record);
            let whole = weight as u32;
            if f64::from(whole) == weight {
                return Decimal::new(whole.into(), 0);
            }
            Decimal::of_float(weight).expect("a weight is finite")
        };
        let decimals = Vec::from_iter((0..weights.len() as Vertex).map(exact));
        Self { places: decimals.iter().map(|weight| weight.places()).max().unwrap_or(0), decimals }
    }

    /// Each in 128 bits, if their sum fits.
    pub fn narrow(&self) -> Option<Vec<i128>> {
        let units = self.decimals.iter().map(|weight| weight.scaled(self.places));
        let units: Vec<_> = units.collect::<Option<_>>()?;
        units.iter().try_fold(0_i128, |sum, &units| sum.checked_add(units)).map(|_| units)
    }

    pub fn narrow_load(&self, units: i128) -> Load {
        Load::Weight(Decimal::new(units, -self.places.cast_signed()))
    }

    /// One of them, of any size.
    pub fn wide(&self, record: usize) -> BigUint {
        let (mantissa, exponent) = self.decimals[record].parts();
        let power = BigUint::from(10_u8).pow(self.places.saturating_add_signed(exponent));
        power * mantissa.unsigned_abs()
    }

    pub fn wide_load(&self, units: &BigUint) -> Load {
        let digits = units.to_string();
        let (shown, rest) = digits.split_at(digits.len().min(SHOWN_DIGITS));
        let exponent = rest.len() as i32 - self.places.cast_signed();
        Load::Weight(Decimal::new(shown.parse().expect("they are few enough"), exponent))
    }
}
