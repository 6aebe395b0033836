//! Adds to the records while an input is read.

use std::ops::Deref;

use tersegraph_values::{Interner, Message, Result, quote, tidy};

use super::{Records, Run};
use crate::MAX_RECORDS;

/// The [`Records`] so far, with the methods that add to them.
#[derive(Debug, Default)]
pub struct RecordList(pub Records);

impl Deref for RecordList {
    type Target = Records;

    #[inline]
    fn deref(&self) -> &Records {
        &self.0
    }
}

impl RecordList {
    /// Vertices that a header declares, which no one line stands for.
    pub fn declared(len: usize) -> Self {
        Self(Records { len, ..Records::default() })
    }

    /// Adds a record on `line`.
    #[inline]
    pub fn push(&mut self, line: u64) -> Result<()> {
        if self.0.len == MAX_RECORDS {
            return Err(Message::at(line, format!("more than the limit of {MAX_RECORDS} records")));
        }
        let Records { len, runs, next_line, .. } = &mut self.0;
        match runs.last_mut() {
            Some(run) if line + 1 == *next_line + u64::from(run.step) => {}
            Some(run) if line + 1 == *next_line && run.first as usize + 1 == *len => run.step = 0,
            _ => runs.push(Run { first: *len as u32, step: 1, line }),
        }
        (self.0.len, self.0.next_line) = (self.0.len + 1, line + 1);
        Ok(())
    }

    /// Names the record that was just added on `line`.
    pub fn push_name(&mut self, line: u64, name: &str) -> Result<()> {
        let name = tidy(name);
        let advice = "{--name} needs a column of unique values; without it, records are numbered";
        if name.is_empty() {
            return Err(Message::at(line, "the name is empty").remedy(advice));
        }
        let (first, new) = self.0.names.get_or_insert_default().intern(&name);
        if new {
            return Ok(());
        }
        let (name, first) = (quote(&name), self.line(first).unwrap_or(line));
        Err(Message::at(line, format!("the name {name} is already used on line {first}"))
            .remedy(advice))
    }

    /// The same for a name that is only printed, and so may repeat.
    pub fn push_label(&mut self, name: &str) {
        self.0.names.get_or_insert_default().push_unindexed(&tidy(name));
    }

    /// Names all the records at once.
    pub fn set_names(&mut self, names: Interner) {
        self.0.names = Some(names);
    }

    /// The record with this name, added on `line` if it is new.
    pub fn intern(&mut self, line: u64, name: &str) -> Result<u32> {
        let (record, new) = self.0.names.get_or_insert_default().intern(&tidy(name));
        if new {
            self.push(line)?;
        }
        Ok(record)
    }

    /// Whether a record has this name.
    pub fn has_name(&self, name: &str) -> bool {
        self.0.names.as_ref().is_some_and(|names| names.find(&tidy(name)).is_some())
    }

    /// The names so far, in order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.names.iter().flat_map(|names| names.strings().iter())
    }

    /// Keeps the text of the record that was just added. It is `None` if the caller will read it from
    /// the file again.
    pub fn push_row(&mut self, row: Option<&str>, delimiter: char) {
        self.0.delimiter.get_or_insert(delimiter);
        let Some(row) = row else { return };
        self.0.rows.push(row);
        if self.0.rows.len() < self.0.len {
            self.0.scattered.push(self.0.len as u32 - 1);
        }
    }
}
