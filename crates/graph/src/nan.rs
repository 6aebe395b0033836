//! Catching a NaN among records as they stream past.

use crate::BuildError;

/// The first record that held a NaN, of those read so far.
///
/// Reading goes on past it, so that records without floats pay for no test. Whatever was made of
/// the records is void until [`check`](Self::check) has passed.
#[derive(Debug, Default)]
pub struct FirstNan(Option<usize>);

impl FirstNan {
    /// Each of `records` through `keyed`, which sets its flag for a NaN.
    #[inline(always)]
    pub(crate) fn watch<X, R>(
        &mut self,
        records: impl Iterator<Item = X>,
        keyed: impl Fn(X, &mut bool) -> R,
    ) -> impl Iterator<Item = R> {
        records.enumerate().map(move |(number, record)| {
            let mut has_nan = false;
            let record = keyed(record, &mut has_nan);
            if has_nan {
                self.0.get_or_insert(number);
            }
            record
        })
    }

    /// The error, if there was a NaN.
    pub fn check(self) -> Result<(), BuildError> {
        self.0.map_or(Ok(()), |record| Err(BuildError::NotANumber { record }))
    }
}
