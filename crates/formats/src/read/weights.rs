//! The column of `--weight`, as numbers.

use crate::error::{Error, Result, quote};
use crate::text::Strings;
use crate::value::{Column, Decimal, is_missing};
use crate::{DecimalMark, Options, Records};

/// Reads a weight for each record from its cell, with the decimal mark that fits them all.
/// `semicolons` is as for [`Column::read`].
pub(super) fn read(
    cells: &Strings,
    records: &Records,
    options: &Options,
    semicolons: bool,
) -> Result<Vec<f64>> {
    let blame = |record: usize, cause: &str| {
        let line = records.line(record as u32).unwrap_or_default();
        Error::at(line, format!("the weight {} {cause}", quote(cells.get(record))))
    };
    let is_plain = !semicolons && options.decimal != Some(DecimalMark::Comma);
    let plain =
        |text: &str| text.parse::<f64>().ok().filter(|weight| is_plain && weight.is_finite());
    let weights = match cells.iter().map(plain).collect() {
        Some(weights) => weights,
        None => {
            let is_number =
                |text| [false, true].iter().any(|&comma| Decimal::parse(text, comma).is_some());
            match cells.iter().position(|text| !is_number(text)) {
                Some(record) if is_missing(cells.get(record)) => {
                    return Err(blame(
                        record,
                        "is missing; fill it in, or leave the row out with --where",
                    ));
                }
                Some(record) => return Err(blame(record, "is not a number")),
                None => Column::read(cells, |_, _| false, options, semicolons, &blame)?.to_floats(),
            }
        }
    };
    match weights.iter().position(|&weight| weight < 0.0 || weight.is_infinite()) {
        Some(record) if weights[record] < 0.0 => Err(blame(record, "is negative")),
        Some(record) => Err(blame(record, "is too large")),
        None => Ok(weights),
    }
}
