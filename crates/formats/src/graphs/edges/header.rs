//! Tells the header of an edge list from its first edge.

use tersegraph_model::Options;
use tersegraph_values::{header_key, integer, is_word};

use super::Sample;
use crate::text::Row;

/// What programs call the two ends of an edge.
const PAIRS: &[(&str, &str)] = &[
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("from", "to"),
    ("tail", "head"),
    ("head", "tail"),
    ("parent", "child"),
    ("u", "v"),
];

/// Words that head both columns with 1 and 2, or A and B, after them.
const STEMS: &[&str] = &["node", "vertex", "id", "name", "gene", "protein", "user", "person", "v"];

pub(crate) struct Header {
    pub line: u64,
    /// The columns of the two ends, row labels not counted.
    pub columns: [usize; 2],
    pub width: usize,
    /// Whether it might have been an edge.
    pub doubtful: bool,
}

impl Header {
    pub fn find(sample: &Sample, options: &Options) -> Option<Self> {
        if !options.header.unwrap_or(!sample.signed) {
            return None;
        }
        Self::known(&sample.rows).or_else(|| {
            let (first, rest) = sample.rows.split_first()?;
            let both = |row: &Row, test: fn(&str) -> bool| test(row.get(0)) && test(row.get(1));
            let over_numbers = !rest.is_empty()
                && both(first, is_word)
                && rest.iter().all(|row| both(row, |end| integer(end).is_some()));
            let doubtful = options.header.is_none() && sample.row_labels.is_none();
            let header =
                Self { line: first.line, columns: [0, 1], width: first.field_count(), doubtful };
            (over_numbers || !doubtful).then_some(header)
        })
    }

    /// A header with the usual names for the ends of an edge. Only rows that are no edge, such as a
    /// title, may come before it.
    pub fn known(rows: &[Row]) -> Option<Self> {
        let is_title = |row: &&Row| row.get(0).is_empty() || row.get(1).is_empty();
        let titles = rows.iter().take_while(is_title).count();
        let (at, names) = (rows.iter().take(titles + 1).enumerate())
            .find_map(|(at, row)| Some((at, EndNames::of(row)?)))?;
        let (header, rest) = (&rows[at], &rows[at + 1..]);
        // Files that were joined repeat their header.
        let ends = || {
            rest.iter()
                .filter(|row| row.text != header.text)
                .flat_map(|row| names.columns.map(|index| row.get(index)))
        };
        if names.columns.iter().any(|&index| ends().any(|end| end == header.get(index))) {
            return None;
        }
        // Single letters, as in `u v`, might have been vertices.
        let mut doubtful = header.get(names.columns[0]).len() == 1;
        if let Some(stem) = names.stem {
            let suffixes: Vec<_> =
                ends().filter_map(|end| key(end).strip_prefix(stem).map(str::to_owned)).collect();
            let is_sibling = |s: &String| s.len() == 1 || s.contains(|c: char| c.is_ascii_digit());
            if rest.is_empty() || suffixes.iter().any(is_sibling) || suffixes.len() > rest.len() {
                return None;
            }
            doubtful = stem.len() > 1 && !suffixes.is_empty();
        }
        Some(Self {
            line: header.line,
            columns: names.columns,
            width: header.field_count(),
            doubtful,
        })
    }
}

/// The columns of a row that are called as the ends of an edge are.
pub(super) struct EndNames {
    columns: [usize; 2],
    /// The word that both start with, if they differ only in a suffix.
    stem: Option<&'static str>,
}

impl EndNames {
    /// Whether a row that is read as an edge is called so, by more than single letters.
    pub fn is_likely(row: &Row) -> bool {
        let names = Self::of(row).filter(|names| names.columns == [0, 1]);
        names.is_some_and(|names| names.stem.map_or(row.get(0).len(), str::len) > 1)
    }

    /// Whether a name is the first of a pair such as `source` and `target`. This is quick.
    pub fn starts_pair(name: &str) -> bool {
        PAIRS.iter().any(|(first, _)| first.len() > 1 && name.eq_ignore_ascii_case(first))
    }

    pub fn of(row: &Row) -> Option<Self> {
        let keys: Vec<_> = row.fields().take(row.width()).map(key).collect();
        let column = |name: &str| {
            keys.iter().position(|key| key.trim_end_matches("id").trim_end_matches("node") == name)
        };
        let paired = PAIRS.iter().find_map(|&(a, b)| {
            let columns = [column(a)?, column(b)?];
            // After a column of names, `from` and `to` are as likely the ends of an interval.
            (columns == [0, 1] || !matches!(a, "from" | "u"))
                .then_some(Self { columns, stem: None })
        });
        paired.or_else(|| {
            let stem = STEMS.iter().copied().find(|stem| {
                let suffixes = [0, 1].map(|index| keys.get(index)?.strip_prefix(stem));
                matches!(suffixes, [Some("1"), Some("2")] | [Some("a"), Some("b")])
            })?;
            Some(Self { columns: [0, 1], stem: Some(stem) })
        })
    }
}

fn key(field: &str) -> String {
    header_key(field).replace([' ', '_', '-', '.'], "")
}
