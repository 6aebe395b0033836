//! The column of `--weight`, as numbers.

use tersegraph_values::{
    Cell, Column, Decimal, DecimalMark, Message, Result, Strings, is_missing, quote,
};

use crate::{Options, Records, options};

/// Floats hold every whole number below this.
const EXACT: f64 = (1_u64 << 53) as f64;

/// Reads a weight for each record from its cell, with the decimal mark that fits them all.
/// `semicolons` says whether those set the fields apart.
pub(super) fn read(
    cells: &Strings,
    records: &Records,
    options: &Options,
    semicolons: bool,
    warnings: &mut Vec<Message>,
) -> Result<Vec<f64>> {
    let blame = |record: usize, fault: Message| {
        let line = records.line(record as u32).unwrap_or_default();
        fault.said_of(format!("the weight {}", quote(cells.get(record)))).placed(line, None)
    };
    let is_plain = !semicolons && options.decimal != Some(DecimalMark::Comma);
    let plain =
        |text: &str| text.parse::<f64>().ok().filter(|weight| is_plain && weight.is_finite());
    let is_number = |text| [false, true].iter().any(|&comma| Decimal::parse(text, comma).is_some());
    let weights: Vec<f64> = if let Some(weights) = cells.iter().map(plain).collect() {
        weights
    } else if let Some(record) = cells.iter().position(|text| !is_number(text)) {
        let missing =
            Message::new("is missing").remedy("fill it in, or leave the row out with {--where}");
        return Err(blame(
            record,
            if is_missing(cells.get(record)) { missing } else { Message::new("is not a number") },
        ));
    } else {
        let dialect = options::dialect(options, semicolons)?;
        let column =
            Column::read(cells.len(), |record| Cell::Text(cells.get(record)), &dialect, &blame)?;
        column.values.iter().map(|value| value.amount.to_float()).collect()
    };
    let is_rounded = |record: &usize| {
        let weight = weights[*record];
        weight >= EXACT
            && cells
                .get(*record)
                .parse::<u64>()
                .is_ok_and(|whole| u128::from(whole) != weight as u128)
    };
    warnings.extend((0..weights.len()).find(is_rounded).map(|record| {
        blame(record, Message::new("is rounded to a float, so that near ones may tie"))
    }));
    match weights.iter().position(|&weight| weight < 0.0 || weight.is_infinite()) {
        Some(record) if weights[record] < 0.0 => Err(blame(record, Message::new("is negative"))),
        Some(record) => Err(blame(record, Message::new("is too large"))),
        None => Ok(weights),
    }
}
