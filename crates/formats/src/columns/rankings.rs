//! Two columns of keys, to a model.

use super::array::{Array, Coded, Hole, Values};
use super::grouping::Grouping;
use crate::error::Result;
use crate::text::tidy;
use crate::value::{Cell, Column, Decimal, grouped_ranks, is_value};
use crate::{Descending, Model, Options, Rankings};

/// The rankings are circular if there are `turns`.
pub(super) fn model(
    [upper, lower]: &[Array<'_>; 2],
    turns: Option<&Array<'_>>,
    mut grouping: Grouping<'_>,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Result<Model> {
    let mut group_of = grouping.all(upper.len())?;
    let groups = grouping.groups.settle(&mut group_of);
    let mut rank = |keys, side: Descending| {
        let descending = side.is_among(options);
        Ranking { keys, group_of: &group_of, descending }.ranks(options, warnings)
    };
    let ranks = [rank(upper, Descending::Upper)?, rank(lower, Descending::Lower)?];
    let turns = turns.map(read_turns).transpose()?;
    Ok(Model::Rankings(Rankings::new(&group_of, ranks, turns.as_deref(), groups)))
}

fn read_turns(turns: &Array<'_>) -> Result<Vec<i8>> {
    let read = |row| {
        let amount = match turns.cell(row) {
            Ok(Cell::Number(amount)) => Some(amount),
            Ok(Cell::Text(text)) => Decimal::parse(text, false),
            _ => None,
        };
        match amount.and_then(|amount| amount.scaled(0)) {
            Some(count @ -1..=1) => Ok(count as i8),
            _ => Err(turns.blame(row, "turns", "are not -1, 0 or 1")),
        }
    };
    (0..turns.len()).map(read).collect()
}

struct Ranking<'a> {
    keys: &'a Array<'a>,
    group_of: &'a [u32],
    descending: bool,
}

impl Ranking<'_> {
    fn ranks(&self, options: &Options, warnings: &mut Vec<String>) -> Result<Vec<u32>> {
        if let Some((row, hole)) = self.keys.first_unordered() {
            return Err(self.keys.blame(row, "key", hole));
        }
        Ok(match &self.keys.values {
            Values::Signed(keys) | Values::Times(keys, ..) => self.by(keys.iter().copied()),
            Values::Unsigned(keys) => self.by(keys.iter().copied()),
            Values::Doubles(keys) => self.by(keys.iter().copied().map(float_key)),
            Values::Singles(keys) => self.by(keys.iter().map(|&key| float_key(key.into()))),
            Values::Numbers(keys) => self.by(keys.iter().map(|number| match number.0 {
                Ok(key) => key.sort_key(),
                Err(infinity) => (2 * infinity.signum() as i32, 0, 0),
            })),
            Values::Text(text) => self.of_text(text, options, warnings)?,
        })
    }

    fn by(&self, keys: impl Iterator<Item: Ord + Send>) -> Vec<u32> {
        grouped_ranks(self.group_of, keys, self.descending)
    }

    /// Text is ranked as a table's is: by value if any of it is a number, a date or a time.
    fn of_text(
        &self,
        text: &Coded<'_>,
        options: &Options,
        warnings: &mut Vec<String>,
    ) -> Result<Vec<u32>> {
        let key = |row| text.get(row).unwrap_or_default();
        let keys = (0..self.keys.len()).map(key);
        if !options.text_keys && keys.clone().any(is_value) {
            let advice = "(--text-keys sorts the rankings as text)";
            let blame = |row, cause: &str| self.keys.blame(row, "key", format!("{cause} {advice}"));
            let cell = |row| Ok(self.keys.cell(row).unwrap_or(Cell::Absent));
            return Ok(
                self.by(Column::of_cells(keys.len(), cell, true, options, &blame)?.sort_keys())
            );
        }
        let has_digit = |key: &str| key.contains(|c: char| c.is_ascii_digit());
        if let Some(row) = keys.clone().position(|key| !options.text_keys && has_digit(key)) {
            let cause =
                "is sorted as text, so 10 comes before 9; --text-keys says that this is meant";
            warnings.push(self.keys.blame(row, "key", cause).to_string());
        }
        Ok(self.by(keys.map(tidy)))
    }
}

impl Array<'_> {
    /// The first row that is null or a NaN. An infinity has its place in an order.
    fn first_unordered(&self) -> Option<(usize, Hole)> {
        let is_masked = |row: usize| self.missing.is_some_and(|missing| missing[row]);
        let may_lack = |&row: &usize| match self.values {
            Values::Signed(_) | Values::Unsigned(_) => is_masked(row),
            Values::Doubles(keys) => is_masked(row) || keys[row].is_nan(),
            Values::Singles(keys) => is_masked(row) || keys[row].is_nan(),
            _ => true,
        };
        (0..self.len()).filter(may_lack).find_map(|row| match self.cell(row).err()? {
            Hole::Float(float) if float.is_infinite() => None,
            hole => Some((row, hole)),
        })
    }
}

/// A key that sorts as the floats do, with the two zeros equal.
fn float_key(float: f64) -> i64 {
    let size = float.abs().to_bits().cast_signed();
    if float < 0.0 { -size } else { size }
}
