//! Numbers the groups of coded columns, looking at the text of each only once.

use std::borrow::Cow;

use hashbrown::HashMap;
use tersegraph_model::{BUNDLE, Groups};
use tersegraph_values::{Hole, Message, Result};

use crate::array::{Array, Coded};

const UNSEEN: u32 = u32::MAX;

/// The groups of rows that are asked about in order.
pub(crate) struct Grouping<'a> {
    columns: Vec<(&'a Array<'a>, &'a Coded<'a>)>,
    /// For each row, one code for its values in all the columns; empty if there is no column.
    codes: Cow<'a, [u32]>,
    /// The group of each code, once a row with it has been seen.
    numbers: Vec<u32>,
    pub groups: Groups,
}

impl<'a> Grouping<'a> {
    /// The `arrays` are of one length.
    pub fn new(arrays: &'a [Array<'a>]) -> Result<Self> {
        let with_text = |array: &'a Array<'a>| Some((array, array.text()?));
        let columns: Option<Vec<_>> = arrays.iter().map(with_text).collect();
        let columns = columns.ok_or_else(|| Message::new("groups must be given as text"))?;
        let mut codes = Cow::default();
        let mut code_count = 1;
        if let Some(((_, first), others)) = columns.split_first() {
            codes = Cow::Borrowed(&*first.codes);
            code_count = first.labels.len();
            for (_, other) in others {
                let mut pairs = HashMap::new();
                let number = |(&a, &b): (&u32, &u32)| {
                    let next = pairs.len() as u32;
                    *pairs.entry((a, b)).or_insert(next)
                };
                codes = codes.iter().zip(&*other.codes).map(number).collect();
                code_count = pairs.len();
            }
        }
        Ok(Self { columns, codes, numbers: vec![UNSEEN; code_count], groups: Groups::default() })
    }

    #[inline(always)]
    pub fn group(&mut self, row: usize) -> Result<u32> {
        let code = self.codes.get(row).map_or(0, |&code| code as usize);
        match self.numbers.get(code) {
            Some(&number) if number != UNSEEN => Ok(number),
            _ => self.first_of(code, row),
        }
    }

    /// The groups of a bundle of rows from `first` on, if it is whole and each has been seen before.
    #[inline]
    pub fn known_bundle(&self, first: usize) -> Option<[u32; BUNDLE]> {
        let number = |code: u32| self.numbers.get(code as usize).copied().unwrap_or(UNSEEN);
        let codes =
            if self.codes.is_empty() { &[0; BUNDLE] } else { self.codes[first..].first_chunk()? };
        let is_one_run = codes[1..] == codes[..BUNDLE - 1];
        let groups = if is_one_run { [number(codes[0]); BUNDLE] } else { codes.map(number) };
        (!groups.contains(&UNSEEN)).then_some(groups)
    }

    #[cold]
    fn first_of(&mut self, code: usize, row: usize) -> Result<u32> {
        let values = self.columns.iter().map(|(array, text)| {
            let fault = || Hole::Null.explain().remedy("drop such rows, or fill in a value");
            text.get(row).ok_or_else(|| array.blame(row, "group", fault()))
        });
        self.numbers[code] = self.groups.number(values.collect::<Result<Vec<_>>>()?);
        Ok(self.numbers[code])
    }

    /// The group of each of `count` rows.
    pub fn all(&mut self, count: usize) -> Result<Vec<u32>> {
        (0..count).map(|row| self.group(row)).collect()
    }
}

/// The group of each row, numbered as they first appear, and the name of each group.
///
/// # Errors
/// If a value is missing, or the columns differ in length.
pub fn groups_of(arrays: &[Array<'_>]) -> Result<(Vec<u32>, Vec<String>)> {
    let count = arrays.first().map_or(0, Array::len);
    crate::frame::check_lengths(count, arrays)?;
    let mut grouping = Grouping::new(arrays)?;
    let mut numbers = grouping.all(count)?;
    let names = grouping.groups.renumber(&mut numbers);
    Ok((numbers, names.iter().map(String::from).collect()))
}
