//! Signs that a file's records include their ends.

use tersegraph_model::Options;
use tersegraph_model::options::{is_closed, wants_rankings};
use tersegraph_values::{Message, header_key, integer};

use crate::text::{Delimiter, Row};

/// The titles of a column of lengths, as R's GRanges and others write one.
const LENGTHS: [&str; 3] = ["width", "length", "len"];

/// A warning if such a column counts both ends in every row of the `sample`.
pub(crate) fn warning(sample: &str, options: &Options) -> Option<Message> {
    let header = sample.lines().next()?.to_lowercase();
    if is_closed(options) || wants_rankings(options) || !LENGTHS.iter().any(|l| header.contains(l))
    {
        return None;
    }
    let title = Delimiter::GUESSES
        .into_iter()
        .find_map(|delimiter| closed_length(&Row::all(sample, delimiter), options))?;
    let cause = format!(
        "the column \"{title}\" counts both ends of a record, but the end is read as left out"
    );
    Some(
        Message::new(cause)
            .remedy("{--closed} includes it")
            .remedy("in a table, {--one-based} also counts from 1, as R does"),
    )
}

fn closed_length(rows: &[Row], options: &Options) -> Option<String> {
    let (header, body) = rows.split_first()?;
    let column = |title: &str| header.fields().position(|own| header_key(own) == header_key(title));
    let start = column(options.start.as_deref().unwrap_or("start"))?;
    let end = column(options.end.as_deref().unwrap_or("end"))?;
    let length = LENGTHS.into_iter().find_map(column)?;
    let counts_both = |row: &Row| {
        // R leaves the title of its row labels out.
        let labels = row.field_count().saturating_sub(header.field_count());
        let number = |column: usize| integer(row.get(labels + column));
        Some(number(end)?.checked_sub(number(start)?)? == number(length)? - 1)
    };
    let all_are = !body.is_empty() && body.iter().all(|row| counts_both(row) == Some(true));
    all_are.then(|| header.get(length).to_owned())
}
