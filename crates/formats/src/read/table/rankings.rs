//! Reads a table's two key columns as rankings.

use super::cells::Cells;
use crate::error::Result;
use crate::text::{Strings, tidy};
use crate::value::{Column, grouped_ranks, is_value, stopwatch_warning};
use crate::{Descending, Model, Options, Rankings, Records};

impl Cells {
    /// The ranks of one key column, group by group.
    fn rank(&self, side: usize, options: &Options, warnings: &mut Vec<String>) -> Result<Vec<u32>> {
        let column: Strings = self.keys.cells.iter().skip(side).step_by(2).collect();
        let blame =
            |record: usize, cause: &str| self.keys.blame(&self.records, 2 * record + side, cause);
        if let Some(record) = column.iter().position(str::is_empty) {
            return Err(blame(record, "is empty; fill it in or remove the row"));
        }
        let descending = [Descending::Upper, Descending::Lower][side].is_among(options);
        if !options.text_keys {
            if column.iter().any(is_value) {
                let blame = |record, cause: &str| {
                    blame(record, &format!("{cause} (--text-keys sorts the rankings as text)"))
                };
                let values = Column::read(&column, |_, _| false, options, self.semicolons, &blame)?;
                let Some(keys) = values.small_keys() else {
                    return Ok(grouped_ranks(&self.group_of, values.sort_keys(), descending));
                };
                drop(values);
                return Ok(grouped_ranks(&self.group_of, keys.into_iter(), descending));
            }
            if column.iter().any(|key| key.contains(|c: char| c.is_ascii_digit())) {
                warnings.push(format!(
                    "{} is sorted as text, so 10 comes before 9; --text-keys says that this is meant",
                    self.keys.titles[side]
                ));
            }
        }
        Ok(grouped_ranks(&self.group_of, column.iter().map(tidy), descending))
    }
}

pub(super) fn read(
    mut cells: Cells,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Result<(Model, Records)> {
    warnings.extend(stopwatch_warning(cells.keys.cells.iter()));
    let groups = std::mem::take(&mut cells.groups).settle(&mut cells.group_of);
    let (upper, lower) = (cells.rank(0, options, warnings)?, cells.rank(1, options, warnings)?);
    let turns = options.wrap.is_some().then_some(&cells.turns[..]);
    let rankings = Rankings::new(&cells.group_of, [upper, lower], turns, groups);
    Ok((Model::Rankings(rankings), cells.records))
}
