//! What records are called, in answers and in messages.

use std::borrow::Cow;

use tersegraph_formats::{Names, Records, Rereading};

use crate::error::Error;
use crate::twice::Witnessed;

/// The most records that a message lists.
const LISTED: usize = 40;

/// Records count from 0. Those without names go by their number from 1, as on the command line.
#[derive(Clone, Debug)]
pub struct Naming {
    pub(crate) names: Option<Names>,
    /// Their lines and rows; empty for a saved graph.
    records: Records,
    /// The number of the first of these records.
    first: u64,
    pub(crate) rest_of_rows: Option<RowFile>,
}

/// The file that has the rows which were not kept.
#[derive(Clone, Debug)]
pub(crate) struct RowFile {
    pub file: Witnessed,
    pub encoding: Option<String>,
    pub origin: String,
}

/// The rows of rising records, from a second reading of their file.
#[derive(Debug)]
pub struct Rows<'a> {
    rereading: Rereading<'a>,
    origin: &'a str,
}

impl Rows<'_> {
    /// A record's row, as UTF-8. It is an error if the file has changed.
    #[inline]
    pub fn get(&mut self, record: u32) -> Result<&[u8], Error> {
        self.rereading.row(record).map_err(|error| Error::input(error).within(self.origin))
    }
}

impl Naming {
    pub(crate) fn new(mut records: Records) -> Self {
        Self { names: records.take_names(), records, first: 1, rest_of_rows: None }
    }

    pub(crate) fn saved(names: Option<Names>) -> Self {
        Self { names, records: Records::default(), first: 1, rest_of_rows: None }
    }

    pub(crate) fn counting_from(self, first: u64) -> Self {
        Self { first, ..self }
    }

    /// A record's name, or else its number.
    #[inline]
    pub fn name_or_number(&self, record: u32) -> Result<&str, u64> {
        match &self.names {
            Some(names) => Ok(names.get(record)),
            None => Err(self.first + u64::from(record)),
        }
    }

    /// As [`Dataset::row`](crate::Dataset::row).
    #[inline]
    pub fn row(&self, record: u32) -> Option<&str> {
        self.records.row(record)
    }

    /// The way to the rows, if [`row`](Self::row) lacks some that were asked for.
    pub fn rows(&self) -> Result<Option<Rows<'_>>, Error> {
        let Some(RowFile { file, encoding, origin }) = &self.rest_of_rows else { return Ok(None) };
        let bytes = file.again().map_err(|error| Error::input(error).within(origin))?;
        let rereading = Rereading::new(bytes, encoding.as_deref(), &self.records);
        let rereading = rereading.map_err(|error| Error::input(error).within(origin))?;
        Ok(Some(Rows { rereading, origin }))
    }

    /// As [`Dataset::delimiter`](crate::Dataset::delimiter).
    #[inline]
    pub fn delimiter(&self) -> char {
        self.records.delimiter()
    }

    pub(crate) fn name(&self, record: u32) -> Cow<'_, str> {
        self.name_or_number(record).map_or_else(|number| number.to_string().into(), Cow::from)
    }

    /// A record as a message names it.
    pub(crate) fn describe(&self, record: usize) -> String {
        let name = self.name(record as u32);
        let record_name = match (&self.names, self.first) {
            (Some(_), _) => format!("\"{name}\""),
            (None, 0) => format!("row {name}"),
            (None, _) => format!("record {name}"),
        };
        match self.records.line(record as u32) {
            Some(line) => format!("{record_name} (line {line})"),
            None => record_name,
        }
    }

    /// The names of `records`, as far as a message has room for them.
    pub(crate) fn list(&self, records: &[u32]) -> String {
        let names: Vec<_> = records.iter().take(LISTED).map(|&record| self.name(record)).collect();
        match records.len() - names.len() {
            0 => names.join(", "),
            more => format!("{} and {more} more, which `recognize` lists", names.join(", ")),
        }
    }
}
