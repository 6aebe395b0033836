//! Matches a column's name with a header, and says why when none has it.

use std::cmp::Reverse;

use tersegraph_values::{Message, header_key, quote};

use crate::limits::MAX_COLUMNS;
use crate::text::{Delimiter, Lines, Row, column_number};

/// How many rows are weighed as the header, and how many of its columns are listed.
const SHOWN: usize = 20;

/// The columns of `header` called `name`: those spelled exactly so, or else those spelled alike.
pub(super) fn matches(header: &Row, name: &str) -> Vec<usize> {
    let find = |same: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..header.width()).filter(|&index| same(header.get(index))).collect()
    };
    let (exact, key) = (find(&|field| field == name), header_key(name));
    if exact.is_empty() { find(&|field| header_key(field) == key) } else { exact }
}

/// Whether `row`, as a header, has a column of this name or number.
pub(super) fn found(row: &Row, name: &str) -> bool {
    column_number(name).is_some_and(|index| index < row.field_count())
        || !matches(row, name).is_empty()
}

/// Of the first `count` rows, split by any of the `delimiters`, the one with the most `wanted` columns.
pub(super) fn likeliest_header(
    sample: &str,
    delimiters: &[Delimiter],
    wanted: &[&str],
    count: usize,
) -> Option<Row> {
    let likeliest = |&delimiter: &Delimiter| {
        let weigh = |row: Row| {
            let hits = wanted.iter().filter(|name| found(&row, name)).count();
            let marked = delimiter.as_char() != ' ' && row.width() > 1;
            ((marked, hits, row.width(), Reverse(row.line)), row)
        };
        Row::all(sample, delimiter)
            .into_iter()
            .take(count)
            .map(weigh)
            .max_by_key(|(weight, _)| *weight)
    };
    delimiters.iter().filter_map(likeliest).max_by_key(|(weight, _)| *weight).map(|(_, row)| row)
}

/// Says which column was not found, and which there are.
pub(super) fn explain(sample: &str, delimiters: &[Delimiter], wanted: &[&str]) -> Message {
    if let Some(error) = delimiters.iter().find_map(|&delimiter| unreadable(sample, delimiter)) {
        return error;
    }

    let Some(row) = likeliest_header(sample, delimiters, wanted, SHOWN) else {
        return Message::new("no row can be read; look for a quote that is never closed");
    };
    let Some(name) = wanted.iter().find(|name| !found(&row, name)) else {
        return Message::at(row.line, "with {--no-header}, columns go by their number from 1");
    };
    let columns: Vec<_> = row.fields().take(SHOWN).map(quote).collect();
    let more = if row.field_count() > SHOWN { ", ..." } else { "" };
    let cause = format!("there is no column {} among {}{more}", quote(name), columns.join(", "));
    let remedy = "choose columns with {--start} and {--end} or {--duration}, or with {--upper} and \
                  {--lower}, or read an edge list with {--format edges}";
    let fault = Message::at(row.line, cause);
    if ["start", "end"].contains(name) { fault.remedy(remedy) } else { fault }
}

/// Why one of the first rows, which holds `delimiter`, cannot be split by it.
fn unreadable(sample: &str, delimiter: Delimiter) -> Option<Message> {
    let (mut lines, mut row) = (Lines::of_text(sample), Row::default());
    let error = (0..SHOWN).find_map(|_| row.read(&mut lines, delimiter).err())?;
    let fields_were_split = row.field_count() > 0 && delimiter.as_char() != ' ';
    (fields_were_split || row.field_count() == MAX_COLUMNS).then_some(error)
}
