//! Bare permutations: distinct whole numbers set apart by spaces, commas or line ends.

use tersegraph_model::{Model, Options, RecordList, Records, permutation_model, ranks};
use tersegraph_values::{Message, Result, integer, quote};

use crate::text::Lines;

pub(crate) fn read(lines: &mut Lines<'_>, options: &Options) -> Result<(Model, Records)> {
    let (mut values, mut records) = (Values::default(), RecordList::default());
    while lines.advance()? {
        let line = lines.number();
        let before = records.len();
        let text = lines.text().split('#').next().unwrap_or_default();
        // Round brackets stay errors: they would mean cycle notation.
        let words = text.split(|c: char| c.is_whitespace() || ",;[]".contains(c));
        for word in words.filter(|word| !word.is_empty()) {
            values.push(integer(word).ok_or_else(|| {
                Message::at(line, format!("{} is not a whole number", quote(word)))
                    .remedy("rank a table's columns with {--upper} and {--lower}")
            })?);
            records.push(line)?;
            if options.annotate {
                records.push_row(Some(word), '\t');
            }
        }
        if records.len() == before {
            lines.skip_remark();
        }
    }
    let lower = values.ranks();
    let mut is_taken = vec![false; lower.len()];
    let repeat =
        lower.iter().position(|&rank| std::mem::replace(&mut is_taken[rank as usize], true));
    let Some(record) = repeat else { return Ok((permutation_model(lower), records.0)) };
    let first = lower.iter().take_while(|&&rank| rank != lower[record]).count();
    let line = |record| records.line(record as u32).unwrap_or_default();
    let cause = format!(
        "records {} (line {}) and {} both have the value {}, which a permutation holds once",
        first + 1,
        line(first),
        record + 1,
        values.get(record)
    );
    let remedy = "for rankings with ties use a table with {--upper} and {--lower}";
    Err(Message::at(line(record), cause).remedy(remedy))
}

/// The numbers so far. They are narrow up to the first that does not fit, and usually all do.
#[derive(Default)]
struct Values {
    narrow: Vec<u32>,
    wide: Vec<i128>,
}

impl Values {
    fn push(&mut self, value: i128) {
        match u32::try_from(value) {
            Ok(value) if self.wide.is_empty() => self.narrow.push(value),
            _ => self.wide.push(value),
        }
    }

    fn get(&self, record: usize) -> i128 {
        let wide = || self.wide[record - self.narrow.len()];
        self.narrow.get(record).map_or_else(wide, |&value| value.into())
    }

    /// Numbers in the order of the values, each less than the count of them.
    fn ranks(&self) -> Vec<u32> {
        let Self { narrow, wide } = self;
        if !wide.is_empty() {
            return ranks((0..narrow.len() + wide.len()).map(|record| self.get(record)));
        }
        let least = narrow.iter().copied().min().unwrap_or(0);
        if narrow.iter().all(|value| ((value - least) as usize) < narrow.len()) {
            return narrow.iter().map(|value| value - least).collect();
        }
        ranks(narrow.iter().copied())
    }
}
