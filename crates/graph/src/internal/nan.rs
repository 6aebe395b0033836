//! Finds the first record with a NaN while a constructor reads its input.

use crate::BuildError;

/// Whether one record has any float coordinate, and whether any is a NaN.
#[derive(Debug, Default)]
pub struct FloatFlags {
    any: bool,
    any_nan: bool,
}

impl FloatFlags {
    #[inline]
    pub(crate) fn note(&mut self, float: f64) {
        self.any = true;
        self.any_nan |= float.is_nan();
    }
}

/// The first record that held a NaN, of those read so far.
///
/// The iterator does not stop at a NaN, so that its `size_hint` stays exact. Call
/// [`check`](Self::check) before using anything that was built from the records.
#[derive(Debug, Default)]
pub struct FirstNan(Option<usize>);

impl FirstNan {
    /// Maps `records` through `keyed`, and remembers the first for which it flags a NaN.
    #[inline(always)]
    pub(crate) fn watch<X, R>(
        &mut self,
        records: impl Iterator<Item = X>,
        keyed: impl Fn(X, &mut FloatFlags) -> R,
    ) -> impl Iterator<Item = R> {
        let mut number = 0;
        records.map(move |record| {
            let mut floats = FloatFlags::default();
            let record = keyed(record, &mut floats);
            // `any` is a constant for each record type, so for integers the branch is compiled
            // away.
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
