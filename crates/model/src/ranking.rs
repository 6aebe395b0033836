//! From a column of keys to ranks.

use std::cmp::Reverse;

use tersegraph_values::{Blame, Cell, Column, Message, Result, is_value, tidy};

use crate::{Descending, Options, options};

/// For each key, the number of distinct smaller ones.
pub fn ranks<K: Ord>(keys: impl Iterator<Item = K>) -> Vec<u32> {
    let mut sorted: Vec<(K, u32)> = keys.zip(0..).collect();
    sorted.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    let mut ranks = vec![0; sorted.len()];
    for (run, rank) in sorted.chunk_by(|a, b| a.0 == b.0).zip(0..) {
        run.iter().for_each(|&(_, index)| ranks[index as usize] = rank);
    }
    ranks
}

/// Ranks the records by one of their two keys, with all the ranks of a group below those of the next.
#[derive(Clone, Copy, Debug)]
pub struct Ranker<'a> {
    group_of: &'a [u32],
    descending: bool,
    options: &'a Options,
}

impl<'a> Ranker<'a> {
    /// Those of the upper and the lower ranking, for records in these groups.
    pub fn both(group_of: &'a [u32], options: &'a Options) -> [Self; 2] {
        [Descending::Upper, Descending::Lower].map(|side| {
            let descending = [Some(side), Some(Descending::Both)].contains(&options.descending);
            Self { group_of, descending, options }
        })
    }

    /// The ranks by a key for each record.
    pub fn by(self, keys: impl Iterator<Item: Ord>) -> Vec<u32> {
        let groups = self.group_of.iter().copied();
        if self.descending { ranks(groups.zip(keys.map(Reverse))) } else { ranks(groups.zip(keys)) }
    }

    /// The ranks by text: by value if any of it is a number, a date or a time, and otherwise by code
    /// point. If digits are sorted as text, `warn` gets the first such record and a predicate.
    pub fn by_text<'t>(
        self,
        text: impl Fn(usize) -> &'t str,
        semicolons: bool,
        blame: Blame<'_>,
        warn: impl FnOnce(usize, Message),
    ) -> Result<Vec<u32>> {
        let mut texts = (0..self.group_of.len()).map(&text);
        let ranks_as_text = || self.by((0..self.group_of.len()).map(|record| tidy(text(record))));
        if self.options.text_keys {
            return Ok(ranks_as_text());
        }
        if texts.clone().any(is_value) {
            let blame = |record, fault: Message| {
                blame(record, fault.noting("{--text-keys} sorts the rankings as text"))
            };
            let dialect = options::dialect(self.options, semicolons)?;
            let column =
                Column::read(texts.len(), |record| Cell::Text(text(record)), &dialect, &blame)?;
            let Some(keys) = column.small_keys() else { return Ok(self.by(column.sort_keys())) };
            drop(column);
            return Ok(self.by(keys.into_iter()));
        }
        if let Some(record) = texts.position(|key| key.contains(|c: char| c.is_ascii_digit())) {
            let doubt = Message::new("is sorted as text, so 10 comes before 9");
            warn(record, doubt.remedy("{--text-keys} says that this is meant"));
        }
        Ok(ranks_as_text())
    }
}
