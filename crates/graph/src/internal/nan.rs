//! Catching a NaN among records as they stream past.

use crate::BuildError;

/// What is known of the floats in one record.
#[derive(Debug, Default)]
pub struct Floats {
    any: bool,
    any_nan: bool,
}

impl Floats {
    #[inline]
    pub(crate) fn note(&mut self, float: f64) {
        self.any = true;
        self.any_nan |= float.is_nan();
    }
}

/// The first record that held a NaN, of those read so far.
///
/// Reading goes on past it, so that the number of records stays known in advance. Whatever was made
/// of them is void until [`check`](Self::check) has passed.
#[derive(Debug, Default)]
pub struct FirstNan(Option<usize>);

impl FirstNan {
    /// Each of `records` through `keyed`, which notes its floats.
    #[inline(always)]
    pub(crate) fn watch<X, R>(
        &mut self,
        records: impl Iterator<Item = X>,
        keyed: impl Fn(X, &mut Floats) -> R,
    ) -> impl Iterator<Item = R> {
        let mut number = 0;
        records.map(move |record| {
            let mut floats = Floats::default();
            let record = keyed(record, &mut floats);
            // This depends on the type alone, so records of integers are not even counted.
            if floats.any {
                if floats.any_nan {
                    self.0.get_or_insert(number);
                }
                number += 1;
            }
            record
        })
    }

    /// The error, if there was a NaN.
    pub fn check(self) -> Result<(), BuildError> {
        self.0.map_or(Ok(()), |record| Err(BuildError::NotANumber { record }))
    }
}
