//! Positions back to typed values, for a caller that wants no text.

use tersegraph_values::{Decimal, Kind};

use super::Axis;

/// What the positions of an axis are, as a data frame would hold them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    /// Whole numbers.
    Integer,
    /// Numbers with a fraction.
    Fraction,
    /// Whole days, in seconds from the start of 1970.
    Date,
    /// Seconds from the start of 1970, in UTC if the input had a zone.
    DateTime,
    /// Seconds from midnight, or of a duration.
    Duration,
}

/// A start or an end: `digits / 10^places` of its [`Quantity`].
#[derive(Clone, Copy, Debug)]
pub struct Amount {
    pub(super) digits: i128,
    pub(super) places: u32,
}

impl Amount {
    /// The amount times `10^places`, if that is whole and fits.
    pub fn scaled(self, places: u32) -> Option<i64> {
        if places == self.places {
            return self.digits.try_into().ok();
        }
        self.decimal().scaled(places)?.try_into().ok()
    }

    /// The nearest float.
    pub fn to_float(self) -> f64 {
        self.decimal().to_float()
    }

    fn decimal(self) -> Decimal {
        Decimal::new(self.digits, -self.places.cast_signed())
    }
}

impl Quantity {
    /// What the positions of `axis` are, and their digits after the point.
    pub fn of(axis: &Axis) -> (Self, u32) {
        let quantity = match axis.kind {
            Some(Kind::Clock) => Self::Duration,
            Some(Kind::Date) if axis.places == 0 => Self::Date,
            Some(Kind::Date | Kind::DateTime | Kind::Zoned) => Self::DateTime,
            _ if axis.places == 0 => Self::Integer,
            _ => Self::Fraction,
        };
        (quantity, axis.places)
    }
}
