//! Tables as people and spreadsheets write them.
//!
//! [`layout`] finds the delimiter, the header and the columns. [`gather`] goes through the rows and
//! keeps their [`cells`], from which the model is made at the end.

mod cells;
mod gather;

use tersegraph_model::options::{refuse_clashes, wants_rankings};
use tersegraph_model::{Model, Options, Output, Recorder, Records};
use tersegraph_values::{Message, Result};

mod layout;
mod names;
mod quick;

use cells::Cells;
use layout::TableLayout;

use crate::text::Lines;

pub(crate) fn read(
    lines: &mut Lines<'_>,
    sample: &str,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    // A bad period is reported before any fault of the file.
    tersegraph_model::period(options)?;
    let mut wanted = key_columns(options)?.to_vec();
    wanted.extend(Recorder::columns(options)?);
    let others = [&options.wrap, &options.date, &options.end_date];
    wanted.extend(others.into_iter().filter_map(Option::as_deref));
    let is_remark = |line: &str| line.trim().is_empty() || line.starts_with('#');
    let cells = match TableLayout::find(sample, &wanted, options) {
        Ok(layout) => gather::gather(lines, &layout, options, output)?,
        Err(error) => {
            // A file with nothing in it has no columns to miss.
            while lines.advance()? {
                if !is_remark(lines.text()) {
                    return Err(error);
                }
            }
            Cells::new(options)
        }
    };
    if wants_rankings(options) {
        cells.into_rankings(options, &mut output.warnings)
    } else {
        cells.into_intervals(options, &mut output.warnings)
    }
}

/// The columns of the starts and the ends or durations, or of the two rankings.
fn key_columns(options: &Options) -> Result<[&str; 2]> {
    refuse_clashes(options)?;
    let Options { start, end, duration, upper, lower, .. } = options;
    match (upper, lower) {
        (Some(upper), Some(lower)) => Ok([upper, lower]),
        _ if wants_rankings(options) => {
            Err(Message::new("two rankings need both {--upper} and {--lower}"))
        }
        _ => {
            let end = end.as_deref().or(duration.as_deref());
            Ok([start.as_deref().unwrap_or("start"), end.unwrap_or("end")])
        }
    }
}
