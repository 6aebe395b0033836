//! Reads a table's two key columns as rankings.

use std::cmp::Reverse;

use super::cells::Cells;
use crate::error::Result;
use crate::text::{Strings, tidy};
use crate::value::{Column, is_value, ranks};
use crate::{Descending, Model, Options, Ranked, Rankings, Records};

impl Cells {
    /// The ranks of one key column, group by group.
    fn rank(&self, side: usize, options: &Options, warnings: &mut Vec<String>) -> Result<Vec<u32>> {
        let column: Strings = self.keys.cells.iter().skip(side).step_by(2).collect();
        let blame =
            |record: usize, cause: &str| self.keys.blame(&self.records, 2 * record + side, cause);
        if let Some(record) = column.iter().position(str::is_empty) {
            return Err(blame(record, "is empty; fill it in or remove the row"));
        }
        let descending = matches!(
            (options.descending, side),
            (Some(Descending::Both), _)
                | (Some(Descending::Upper), 0)
                | (Some(Descending::Lower), 1)
        );
        if !options.text_keys {
            if column.iter().any(is_value) {
                let blame = |record, cause: &str| {
                    blame(record, &format!("{cause} (--text-keys sorts the rankings as text)"))
                };
                let values = Column::read(&column, |_, _| false, options, self.semicolons, &blame)?;
                return Ok(self.ranks(values.sort_keys(), descending));
            }
            if column.iter().any(|key| key.contains(|c: char| c.is_ascii_digit())) {
                warnings.push(format!(
                    "{} is sorted as text, so 10 comes before 9; --text-keys says that this is meant",
                    self.keys.titles[side]
                ));
            }
        }
        Ok(self.ranks(column.iter().map(tidy), descending))
    }

    fn ranks<K: Ord>(&self, keys: impl Iterator<Item = K>, descending: bool) -> Vec<u32> {
        let groups = self.group_of.iter();
        if descending { ranks(groups.zip(keys.map(Reverse))) } else { ranks(groups.zip(keys)) }
    }
}

pub(super) fn read(
    cells: Cells,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Result<(Model, Records)> {
    let (upper, lower) = (cells.rank(0, options, warnings)?, cells.rank(1, options, warnings)?);
    let ranked = |record: usize| Ranked {
        group: cells.group_of[record],
        upper: upper[record],
        lower: lower[record],
        turns: cells.turns.get(record).copied().unwrap_or(0),
    };
    let records = (0..upper.len()).map(ranked).collect();
    let rankings =
        Rankings { records, groups: cells.groups.into_names(), circular: options.wrap.is_some() };
    Ok((Model::Rankings(rankings), cells.records))
}
