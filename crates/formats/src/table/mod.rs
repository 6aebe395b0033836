//! Tables as people and spreadsheets write them.
//!
//! [`layout`] finds the delimiter, the header and the columns. [`gather`] goes through the rows and
//! keeps the [`cells`] of those that [`skipping`] leaves, from which the model is made at the end.

mod cells;
mod gather;

use tersegraph_model::options::{Setting, refuse_clashes, wants_rankings};
use tersegraph_model::{Findings, Model, Options, Output, Recorder, Records};
use tersegraph_values::{Message, Result};

mod layout;
mod names;
mod quick;
mod skipping;
mod unused;

use cells::Cells;
use layout::TableLayout;

use crate::text::{Delimiter, Lines};

pub(crate) fn read(
    lines: &mut Lines<'_>,
    sample: &str,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    // A bad period is reported before any fault of the file.
    tersegraph_model::period(options)?;
    refuse_clashes(options)?;
    let roles = roles(options)?;
    let wanted: Vec<_> = roles.iter().map(|&(_, column)| column).collect();
    let is_remark = |line: &str| line.trim().is_empty() || line.starts_with('#');
    let cells = match TableLayout::find(sample, &wanted, options) {
        Ok(layout) => {
            note_layout(&layout, &roles, &mut output.findings);
            gather::gather(lines, &layout, options, output)?
        }
        Err(error) => {
            // A file with nothing in it has no columns to miss.
            while lines.advance()? {
                if !is_remark(lines.text()) {
                    return Err(error);
                }
                lines.skip_remark();
            }
            Cells::new(options)
        }
    };
    if wants_rankings(options) {
        cells.into_rankings(options, &mut output.warnings)
    } else {
        cells.into_intervals(options, output)
    }
}

/// Each role with its column. The first two are the keys: the positions, or the rankings.
fn roles(options: &Options) -> Result<Vec<(&'static str, &str)>> {
    let Options { start, end, duration, point, upper, lower, .. } = options;
    let start = ("start", start.as_deref().unwrap_or("start"));
    let mut roles = match (upper, lower, point, duration) {
        (Some(upper), Some(lower), ..) => vec![("upper", &**upper), ("lower", lower)],
        _ if wants_rankings(options) => {
            return Err(Message::new("two rankings need both {--upper} and {--lower}"));
        }
        (.., Some(point), _) => vec![("point", &**point); 2],
        (.., Some(duration)) => vec![start, ("duration", duration)],
        _ => vec![start, ("end", end.as_deref().unwrap_or("end"))],
    };
    roles.extend(Recorder::columns(options)?);
    let others =
        [("wrap", &options.wrap), ("date", &options.date), ("end-date", &options.end_date)];
    roles.extend(others.into_iter().filter_map(|(role, column)| Some((role, column.as_deref()?))));
    Ok(roles)
}

fn note_layout(layout: &TableLayout, roles: &[(&'static str, &str)], findings: &mut Findings) {
    findings.columns =
        roles.iter().map(|&(role, column)| (role, layout.title(layout.column(column)))).collect();
    findings.columns.dedup();
    findings.header_line = layout.header.as_ref().map(|header| header.line);
    findings.header = layout.header.as_ref().map(|header| match layout.row_labels {
        Some(_) => format!("\"\"{}{}", layout.delimiter.as_char(), header.text),
        None => header.text.clone(),
    });
    findings.settled.header = Some(layout.header.is_some());
    findings.settled.delimiter = layout.delimiter.as_option();
    for &(role, column) in &roles[..2] {
        Setting::named(role)
            .expect("a key has an option")
            .set(&mut findings.settled, column)
            .expect("it takes any text");
    }
}

/// A test of whether the table that starts with `sample` has a column. Its header is the row that has
/// the most of the `names`.
pub(crate) fn has_column(
    sample: &str,
    names: &[&str],
    options: &Options,
) -> impl Fn(&str) -> bool + use<> {
    let given = Delimiter::given(options.delimiter, sample).ok().flatten();
    let delimiters = given.map_or(Delimiter::GUESSES.to_vec(), |given| vec![given]);
    let header = names::likeliest_header(sample, &delimiters, names, usize::MAX);
    move |name| header.as_ref().is_none_or(|header| names::found(header, name))
}
