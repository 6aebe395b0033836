//! The text of a table's positions or rankings, kept until all of it is known.

use crate::Records;
use crate::error::{Error, quote};
use crate::read::collector::Groups;
use crate::text::Strings;

/// Two columns, their cells in turn: cell `2 * record` is of the first.
#[derive(Default)]
pub(super) struct Pair {
    pub cells: Strings,
    /// What messages call the two columns.
    pub titles: [String; 2],
}

impl Pair {
    /// An error about one cell; `cause` ends the sentence.
    pub fn blame(&self, records: &Records, cell: usize, cause: &str) -> Error {
        let line = records.line((cell / 2) as u32).unwrap_or_default();
        let title = &self.titles[cell % 2];
        match self.cells.get(cell) {
            "" => Error::at(line, format!("{title} {cause}")),
            text => Error::at(line, format!("{} in {title} {cause}", quote(text))),
        }
    }
}

/// All that the rows say.
#[derive(Default)]
pub(super) struct Cells {
    /// The starts and the ends or durations, or the two rankings.
    pub keys: Pair,
    /// The days of the starts and ends, with `--date`.
    pub days: Pair,
    pub turns: Vec<i8>,
    pub group_of: Vec<u32>,
    pub groups: Groups,
    pub records: Records,
    pub semicolons: bool,
    pub unused_dates: Option<UnusedDates>,
}

/// A column of dates beside clock times, which no option names.
pub(super) struct UnusedDates {
    pub index: usize,
    /// The column as an option would name it.
    pub name: String,
    pub first: String,
    /// Whether any record has another date than the first.
    pub vary: bool,
}
