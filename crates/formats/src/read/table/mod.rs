//! Tables as people and spreadsheets write them.
//!
//! [`layout`] finds the columns, [`gather`] keeps them as [`cells`], and [`intervals`] or
//! [`rankings`] makes the model once all are known.

mod cells;
mod gather;
mod intervals;
mod layout;
mod names;
mod quick;
mod rankings;

use cells::Cells;
use layout::Layout;

use super::ledger::Ledger;
use crate::error::{Error, Result};
use crate::text::Lines;
use crate::value::Period;
use crate::{Model, Options, Records};

pub(super) fn read(
    lines: &mut Lines<'_>,
    sample: &str,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Result<(Model, Records)> {
    let period = Period::of(options)?;
    let mut wanted = key_columns(options)?.to_vec();
    wanted.extend(Ledger::columns(options)?);
    let others = [&options.wrap, &options.date, &options.end_date];
    wanted.extend(others.into_iter().filter_map(Option::as_deref));
    let is_remark = |line: &str| line.trim().is_empty() || line.starts_with('#');
    let cells = match Layout::find(sample, &wanted, options) {
        Ok(layout) => gather::gather(lines, &layout, options, warnings)?,
        Err(error) => {
            // A file with nothing in it has no columns to miss.
            while lines.advance()? {
                if !is_remark(lines.text()) {
                    return Err(error);
                }
            }
            Cells::default()
        }
    };
    if options.wants_rankings() {
        rankings::read(cells, options, warnings)
    } else {
        intervals::read(cells, options, period, warnings)
    }
}

/// The columns of the starts and the ends or durations, or of the two rankings.
fn key_columns(options: &Options) -> Result<[&str; 2]> {
    refuse_clashes(options)?;
    let Options { start, end, duration, upper, lower, .. } = options;
    match (upper, lower) {
        (Some(upper), Some(lower)) => Ok([upper, lower]),
        _ if options.wants_rankings() => {
            Err(Error::new("two rankings need both --upper and --lower"))
        }
        _ => {
            let end = end.as_deref().or(duration.as_deref());
            Ok([start.as_deref().unwrap_or("start"), end.unwrap_or("end")])
        }
    }
}

fn refuse_clashes(options: &Options) -> Result<()> {
    let Options { start, end, date, end_date, duration, period, .. } = options;
    let of_intervals = [start, end, date, end_date, duration, period].iter().any(|o| o.is_some())
        || options.closed
        || options.open_ends
        || options.either_order;
    let cause = if options.wants_rankings() && of_intervals {
        "--upper, --lower and --wrap do not go with the options of intervals, such as --start, \
         --end, --closed or --period"
    } else if !options.wants_rankings() && (options.text_keys || options.descending.is_some()) {
        "--text-keys and --descending go with --upper and --lower"
    } else if duration.is_some() && (end.is_some() || end_date.is_some()) {
        "--duration stands in place of --end and --end-date"
    } else if end_date.is_some() && date.is_none() {
        "--end-date goes with --date"
    } else if options.either_order && date.is_some() && end_date.is_none() {
        "with --date an end before its start is on the next day, so --either-order needs --end-date"
    } else if options.open_ends && period.is_some() {
        "--open-ends does not go with --period, as a circle has no end"
    } else {
        return Ok(());
    };
    Err(Error::new(cause))
}
