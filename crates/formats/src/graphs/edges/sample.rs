//! The first rows of what may be an edge list: their delimiter, and any column of row labels.

use std::collections::HashSet;

use tersegraph_model::Options;
use tersegraph_values::{Message, Result, integer, is_word};

use crate::text::{Delimiter, Row, RowLabels};

/// A first line that leaves nothing to guess.
pub(crate) const SIGNATURE: &str = "# edge list: tabs, no header";

pub(crate) struct Sample {
    pub delimiter: Delimiter,
    /// The rows that are no comments, without their row labels.
    pub rows: Vec<Row>,
    /// If there are any, the first row is a header.
    pub row_labels: Option<RowLabels>,
    /// Whether it starts with the [`SIGNATURE`].
    pub signed: bool,
}

/// Whether a line starts as a comment does, and the options let it be one.
pub(super) fn is_marked(text: &str, options: &Options) -> bool {
    options.comments != Some(false) && text.trim_start().starts_with(['#', '%'])
}

impl Sample {
    pub fn of(text: &str, options: &Options) -> Result<Self> {
        let signed = text.lines().next() == Some(SIGNATURE);
        let given = Delimiter::given(options.delimiter, text)?.or(signed.then_some(Delimiter::TAB));
        let is_row = |line: &&str| !line.trim().is_empty() && !is_marked(line, options);
        let lines: Vec<_> = text.lines().filter(is_row).collect();
        let delimiter = given.unwrap_or_else(|| likeliest_delimiter(&lines));
        let mut rows = Row::all(text, delimiter);
        rows.retain(|row| !is_marked(&row.text, options));
        if given.is_none() {
            refuse_tuples(&rows, delimiter)?;
        }
        let may_have_header = options.header != Some(false) && !signed;
        let labels = may_have_header.then(|| take_row_labels(&mut rows, delimiter)).flatten();
        Ok(Self { delimiter, rows, row_labels: labels, signed })
    }
}

fn likeliest_delimiter(lines: &[&str]) -> Delimiter {
    let delimits = |mark: &str, line: &str| {
        // In `1 2 {'a': 3, 'b': 4}` and `1 2 0,5` the commas are part of an extra column.
        let before = line.split(mark).next().unwrap_or_default();
        let extra = matches!(
            before.split_whitespace().take(3).collect::<Vec<_>>()[..],
            [u, v, w] if w.starts_with('{') || integer(u).and(integer(v)).is_some()
        );
        line.trim().contains(mark) && !extra
    };
    let is_usual =
        |mark| lines.iter().filter(|line| delimits(mark, line)).count() * 2 > lines.len();
    // A bar with no spaces around it is part of a name, as in `sp|P12345`.
    match [("\t", b'\t'), (";", b';'), (",", b','), (" | ", b'|')].iter().find(|m| is_usual(m.0)) {
        Some((_, b'\t')) if tab_precedes_weight(lines) => Delimiter::Spaces,
        Some(&(_, byte)) => Delimiter::Char(byte),
        None => Delimiter::Spaces,
    }
}

/// Whether the rows are such as `1 2<tab>0.5`, and not such as `New York<tab>5`.
fn tab_precedes_weight(lines: &[&str]) -> bool {
    let pairs = lines.iter().map(|line| {
        let (ends, weight) = line.trim().split_once('\t')?;
        let is_weight = weight.parse::<f64>().is_ok() || weight.starts_with('{');
        ends.split_once(' ').filter(|(_, second)| is_weight && !second.contains(' '))
    });
    pairs.collect::<Option<Vec<_>>>().is_some_and(|pairs| {
        let numbered = pairs.iter().all(|(u, v)| integer(u).and(integer(v)).is_some());
        numbered || shared_names(pairs.into_iter()) > 0
    })
}

/// How many names occur both first and second, as most vertices of an edge list do.
pub(crate) fn shared_names<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> usize {
    let (firsts, seconds): (HashSet<_>, HashSet<_>) = pairs.unzip();
    firsts.intersection(&seconds).count()
}

/// networkx writes the vertices of a grid as `(0, 1)`, with no quotes around them.
fn refuse_tuples(rows: &[Row], delimiter: Delimiter) -> Result<()> {
    let is_torn = |field: &str| field.matches('(').count() > field.matches(')').count();
    let tears = |row: &Row| !row.text.contains('"') && (is_torn(row.get(0)) || is_torn(row.get(1)));
    let splits_tuples = matches!(delimiter, Delimiter::Spaces | Delimiter::Char(b','));
    match rows.first() {
        Some(first)
            if splits_tuples && rows.iter().all(|row| tears(row) && row.text.contains(',')) =>
        {
            let cause = "a vertex is a tuple in parentheses, which would be cut at its comma";
            let remedy = "write the edges with tabs between their ends, or say with {--delimiter} \
                          what sets them apart";
            Err(Message::at(first.line, cause).remedy(remedy))
        }
        _ => Ok(()),
    }
}

/// Finds a first column of row labels, and takes it out of the rows.
fn take_row_labels(rows: &mut [Row], delimiter: Delimiter) -> Option<RowLabels> {
    let (header, body) = rows.split_first_mut()?;
    let unnamed =
        header.get(0).is_empty() && !header.get(1).is_empty() && !header.get(2).is_empty();
    // The bar that starts each row of Markdown makes an empty column.
    let barred = delimiter == Delimiter::Char(b'|') && body.iter().all(|row| row.get(0).is_empty());
    let labels = if unnamed && (barred || RowLabels::are_unique(body.iter())) {
        header.shift_left();
        RowLabels::Plain
    } else {
        let labels = RowLabels::left_out_of(header, body.iter(), delimiter)?;
        // Under `source target`, the rows `1 2 5` and `2 3 7` end in weights.
        let shared = |at| shared_names(body.iter().map(|row| (row.get(at), row.get(at + 1))));
        let fits = shared(1) > shared(0) || body.iter().all(|row| is_word(row.get(2)));
        let heads = header.width() > 1 && is_word(header.get(0)) && is_word(header.get(1));
        (heads && (fits || labels == RowLabels::Plain)).then_some(labels)?
    };
    body.iter_mut().for_each(Row::shift_left);
    Some(labels)
}
