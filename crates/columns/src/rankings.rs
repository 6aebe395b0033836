//! Two columns of keys, to a model.

use tersegraph_model::{Model, Options, Ranker, rankings_model};
use tersegraph_values::{Cell, Decimal, Hole, Message, Result};

use crate::array::{Array, Values};
use crate::grouping::Grouping;

/// The rankings are circular if there are `turns`.
pub(crate) fn model(
    [upper, lower]: &[Array<'_>; 2],
    turns: Option<&Array<'_>>,
    mut grouping: Grouping<'_>,
    options: &Options,
    warnings: &mut Vec<Message>,
) -> Result<Model> {
    let mut group_of = grouping.all(upper.len())?;
    let groups = grouping.groups.renumber(&mut group_of);
    let [by_upper, by_lower] = Ranker::both(&group_of, options);
    let ranks = [upper.ranks(by_upper, warnings)?, lower.ranks(by_lower, warnings)?];
    let turns = turns.map(read_turns).transpose()?;
    Ok(rankings_model(&group_of, ranks, turns.as_deref(), groups))
}

fn read_turns(turns: &Array<'_>) -> Result<Vec<i8>> {
    let read = |row| {
        let amount = match turns.cell(row) {
            Cell::Number(amount) => Some(amount),
            Cell::Text(text) => Decimal::parse(text, false),
            _ => None,
        };
        match amount.and_then(|amount| amount.scaled(0)) {
            Some(count @ -1..=1) => Ok(count as i8),
            _ => Err(turns.blame(row, "turns", Message::new("are not -1, 0 or 1"))),
        }
    };
    (0..turns.len()).map(read).collect()
}

impl Array<'_> {
    fn ranks(&self, ranker: Ranker<'_>, warnings: &mut Vec<Message>) -> Result<Vec<u32>> {
        let blame = |row, fault| self.blame(row, "key", fault);
        if let Some((row, hole)) = self.first_unordered() {
            return Err(blame(row, hole.explain()));
        }
        Ok(match &self.values {
            Values::Signed(keys) | Values::Times(keys, ..) => ranker.by(keys.iter().copied()),
            Values::Unsigned(keys) => ranker.by(keys.iter().copied()),
            Values::Doubles(keys) => ranker.by(keys.iter().copied().map(float_key)),
            Values::Singles(keys) => ranker.by(keys.iter().map(|&key| float_key(key.into()))),
            Values::Numbers(keys) => ranker.by(keys.iter().map(|number| match number.0 {
                Ok(key) => key.sort_key(),
                Err(hole) => (if hole == Hole::Infinity(true) { 2 } else { -2 }, 0, 0),
            })),
            Values::Text(_) => {
                let warn = |row, doubt| warnings.push(blame(row, doubt));
                ranker.by_text(|row| self.cell(row).text(), false, &blame, warn)?
            }
        })
    }

    /// The first row that is null or a NaN. An infinity has its place in an order.
    fn first_unordered(&self) -> Option<(usize, Hole)> {
        let is_masked = |row: usize| self.missing.is_some_and(|missing| missing[row]);
        let may_lack = |&row: &usize| match self.values {
            Values::Signed(_) | Values::Unsigned(_) => is_masked(row),
            Values::Doubles(keys) => is_masked(row) || keys[row].is_nan(),
            Values::Singles(keys) => is_masked(row) || keys[row].is_nan(),
            _ => true,
        };
        (0..self.len()).filter(may_lack).find_map(|row| match self.cell(row) {
            Cell::Hole(hole @ (Hole::Null | Hole::Nan)) => Some((row, hole)),
            _ => None,
        })
    }
}

/// A key that sorts as the floats do, with the two zeros equal.
fn float_key(float: f64) -> i64 {
    let size = float.abs().to_bits().cast_signed();
    if float < 0.0 { -size } else { size }
}
