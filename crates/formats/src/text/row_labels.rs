//! The column of row labels that R and pandas write before a table's own.

use std::collections::HashSet;

use tersegraph_values::Message;

use super::{Delimiter, Row};

/// A first column of row labels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RowLabels {
    /// The file leaves no doubt.
    Plain,
    /// The rows may as well end in a column that has no name.
    Likely,
}

impl RowLabels {
    /// The labels under a header that is one field shorter than every row, as R writes it.
    pub fn left_out_of<'a>(
        header: &'a Row,
        body: impl Iterator<Item = &'a Row> + Clone,
        delimiter: Delimiter,
    ) -> Option<Self> {
        let has_room = delimiter.as_char() != ' ' && header.field_count() > header.width();
        let one_more = |row: &Row| row.width() == header.width() + 1;
        if has_room || !body.clone().all(one_more) || !Self::are_unique(body.clone()) {
            return None;
        }
        let quoted = body.clone().chain([header]).all(|row| row.text.starts_with('"'));
        let numbers: Option<Vec<u64>> = body.map(|row| row.get(0).parse().ok()).collect();
        let counted = numbers.is_some_and(|numbers| numbers.is_sorted());
        // Between commas, one field too many is likelier a comma inside a value.
        let spaced = matches!(delimiter.as_char(), ' ' | '\t');
        match (quoted, counted) {
            (true, true) => Some(Self::Plain),
            _ => (quoted || (counted && spaced)).then_some(Self::Likely),
        }
    }

    /// Whether there are rows, and the first field of each differs from that of every other.
    pub fn are_unique<'a>(mut rows: impl Iterator<Item = &'a Row>) -> bool {
        let mut seen = HashSet::new();
        rows.all(|row| !row.get(0).is_empty() && seen.insert(row.get(0))) && !seen.is_empty()
    }

    /// A warning if the labels are a guess. `line` is that of the header.
    pub fn warning(self, line: u64) -> Option<Message> {
        (self == Self::Likely).then(|| {
            let cause = format!(
                "the rows have one field more than the header on line {line}, so their first was \
                 taken for a row label"
            );
            Message::new(cause).remedy("give every column a name to settle it")
        })
    }
}
