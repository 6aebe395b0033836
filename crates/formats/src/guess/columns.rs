//! Tells BED, tables and edge lists apart by what their columns hold.
//!
//! A wrong guess is worst where it still reads, so anything with a header that is not plainly BED or
//! an edge list goes to the table reader, which asks for the columns.

use std::collections::HashSet;

use tersegraph_model::options::unused_by;
use tersegraph_model::{Format, Options};
use tersegraph_values::{Message, Result, integer, is_value, is_word};

use super::foreign;
use crate::graphs::edges::{Header, Sample, shared_names};
use crate::text::Row;

/// Whether `line` could head a table of at most `width` columns, two of them `start` and `end`.
fn names_start_and_end(line: &str, width: usize) -> bool {
    let words = line.split([',', ';', '\t', '|', ' ', '"', '#']).filter(|word| !word.is_empty());
    let has = |name| words.clone().any(|word| word.trim().eq_ignore_ascii_case(name));
    // Prose in a comment may hold both words too.
    has("start") && has("end") && !(line.starts_with('#') && words.count() > width)
}

fn is_integer(row: &Row, index: usize) -> bool {
    integer(row.get(index)).is_some()
}

pub(super) fn format(text: &str, options: &Options, warnings: &mut Vec<Message>) -> Result<Format> {
    let sample = Sample::of(text, options)?;
    let rows = &sample.rows[..];
    let Some((first, rest)) = rows.split_first() else { return Ok(Format::Table) };
    let known = Header::known(rows);
    let names_ends = |line: &str| names_start_and_end(line, first.width());
    if names_ends(&first.text) {
        return Ok(Format::Table);
    }
    if known.is_none() && unused_by(options, Format::Edges).is_none() {
        foreign::refuse_matrix(rows)?;
    }
    // Decimals, dates and times are no names for vertices.
    let ends = known.as_ref().map_or([0, 1], |header| header.columns);
    let measured = |row: &&Row| ends.iter().any(|&i| is_value(row.get(i)) && !is_integer(row, i));
    if rows.iter().filter(measured).count() * 2 >= rows.len() {
        return Ok(Format::Table);
    }
    if known.is_some() {
        return Ok(Format::Edges);
    }
    let titled = first.width() < 2 && !rest.is_empty();
    if titled || text.lines().any(names_ends) {
        return Ok(Format::Table);
    }
    if unused_by(options, Format::Edges).is_none() {
        foreign::refuse_adjacency_list(rows)?;
    }
    let over_values = |i| is_word(first.get(i)) && rest.iter().all(|row| is_value(row.get(i)));
    if rest.is_empty() || !(0..first.width()).any(over_values) {
        let body = if sample.row_labels.is_some() && !rest.is_empty() { rest } else { rows };
        return without_header(body, sample.delimiter.as_char(), options, warnings);
    }
    let hints =
        ["start", "beg", "end", "stop", "finish", "rank", "upper", "lower", "left", "right"];
    let hinted = hints.iter().any(|hint| first.text.to_lowercase().contains(hint));
    let weighted = first.get(2).eq_ignore_ascii_case("weight");
    let pairs = (first.width() == 2 || weighted) && over_values(0) && over_values(1);
    let edges = pairs && !hinted && unused_by(options, Format::Edges).is_none();
    Ok(if edges { Format::Edges } else { Format::Table })
}

/// Tells BED from an edge list. `rows` is not empty.
fn without_header(
    rows: &[Row],
    delimiter: char,
    options: &Options,
    warnings: &mut Vec<Message>,
) -> Result<Format> {
    let (first, spaced) = (&rows[0], matches!(delimiter, ' ' | '\t'));
    let not_edges = unused_by(options, Format::Edges).is_some();
    let placed = |row: &Row| is_integer(row, 1) && is_value(row.get(2));
    let is_chromosome = |name: &str| {
        let numbered = |c: char| c.is_ascii_digit() || c.is_ascii_uppercase();
        name.strip_prefix("chr").is_some_and(|rest| rest.starts_with(numbered))
    };
    let on_sequence = |row: &Row| {
        (is_chromosome(row.get(0)) && !is_chromosome(row.get(1)))
            || (!is_integer(row, 0) && placed(row))
    };
    if on_sequence(first) {
        let names: HashSet<_> = rows.iter().map(|row| row.get(0)).collect();
        if spaced && names.len() == rows.len().max(2) && !names.into_iter().any(is_chromosome) {
            let remedy = "if the first column holds names, add {--start 2} {--end 3} {--name 1}, \
                          and otherwise {--format bed}";
            warnings.push(
                Message::new("read as BED with each row on a sequence of its own").remedy(remedy),
            );
        }
        return Ok(if spaced { Format::Bed } else { Format::Table });
    }
    let ascending = |row: &&Row| placed(row) && integer(row.get(1)) <= integer(row.get(2));
    if spaced && rows.iter().filter(ascending).count() * 10 >= rows.len() * 9 {
        if not_edges || rows.iter().any(on_sequence) || matches!(first.get(5), "+" | "-") {
            return Ok(Format::Bed);
        }
        if delimiter == ' ' {
            let doubt = Message::at(first.line, "this may be BED or weighted edges");
            return Err(doubt.remedy("add {--format bed} or {--format edges}"));
        }
        warnings.push(
            Message::new("read as BED").remedy("if these are weighted edges, add {--format edges}"),
        );
        return Ok(Format::Bed);
    }
    // A row label or a bin before the columns of BED.
    let is_shifted = is_integer(first, 0) && is_chromosome(first.get(1)) && is_integer(first, 3);
    if (not_edges && !options.annotate) || is_shifted {
        return Ok(Format::Table);
    }
    if rows.iter().any(|row| row.width() > 2 && !row.get(2).starts_with(['{', '#'])) {
        if !has_ends_first(rows) {
            let remedy = "{--format edges} reads the first two columns as an edge list, and {--start} \
                          and {--end} or {--upper} and {--lower} choose those of a table";
            return Err(Message::at(first.line, "the format cannot be told").remedy(remedy));
        }
        warnings.push(
            Message::new("read as edges in the first two columns")
                .remedy("{--format} says what it is"),
        );
    }
    Ok(Format::Edges)
}

/// Whether rows of more than two fields are edges: the first two columns name some of the same
/// vertices, or a weight follows them.
fn has_ends_first(rows: &[Row]) -> bool {
    let is_arrow =
        |row: &Row| !row.get(1).is_empty() && !row.get(1).contains(char::is_alphanumeric);
    let is_weighted =
        |row: &Row| row.width() < 3 || is_value(row.get(2)) || row.get(2).starts_with('#');
    let shared = shared_names(rows.iter().map(|row| (row.get(0), row.get(1))));
    !rows.iter().all(is_arrow) && (shared > 0 || rows.iter().all(is_weighted))
}
