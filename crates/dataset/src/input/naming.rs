//! What records are called, in answers and in messages.

use std::borrow::Cow;
use std::panic::UnwindSafe;
use std::sync::{Arc, LazyLock};

use tersegraph_formats::internal::Rereading;
use tersegraph_model::{Names, Records, SavedNames};
use tersegraph_values::{Phrase, Place, phrase};

use super::rereading::ChecksummedFile;
use crate::error::Error;

/// The most records that a message lists.
const LISTED: usize = 40;

/// Names, or why those of a saved graph are none. They are decoded at their first use.
type LazyNames = LazyLock<Decoded, Box<dyn FnOnce() -> Decoded + Send + UnwindSafe>>;
type Decoded = Result<Names, &'static str>;

/// Records count from 0. Those without names go by their number from 1, as on the command line.
#[derive(Clone, Debug)]
pub struct Naming {
    names: Option<Arc<LazyNames>>,
    /// Their lines and rows; empty for a saved graph.
    pub(crate) records: Records,
    /// The number of the first of these records.
    pub(crate) first: u64,
    pub(crate) rest_of_rows: Option<RowFile>,
}

/// The file that has the rows which were not kept.
#[derive(Clone, Debug)]
pub(crate) struct RowFile {
    pub file: ChecksummedFile,
    pub encoding: Option<String>,
    pub origin: String,
}

/// Rows in increasing order of record, from a second reading of their file.
#[derive(Debug)]
pub struct Rows<'a> {
    rereading: Rereading<'a>,
    origin: &'a str,
}

impl Rows<'_> {
    /// A record's row, as UTF-8. It is an error if the file has changed.
    #[inline]
    pub fn get(&mut self, record: u32) -> Result<&[u8], Error> {
        self.rereading.row(record).map_err(|error| error.within(self.origin).into())
    }
}

impl Naming {
    pub(crate) fn new(mut records: Records) -> Self {
        let names = Self::saved(records.take_names());
        Self { records, ..names }
    }

    pub(crate) fn saved(names: Option<Names>) -> Self {
        Self::lazy(names.map(|names| || Ok(names)))
    }

    /// With names that are not checked yet.
    pub(crate) fn encoded(names: Option<SavedNames>) -> Self {
        Self::lazy(names.map(|names| || names.decode()))
    }

    fn lazy(decode: Option<impl FnOnce() -> Decoded + Send + UnwindSafe + 'static>) -> Self {
        let names = decode.map(|decode| Arc::new(LazyNames::new(Box::new(decode))));
        Self { names, records: Records::default(), first: 1, rest_of_rows: None }
    }

    pub(crate) fn has_names(&self) -> bool {
        self.names.is_some()
    }

    /// Decodes the names, unless that has been done.
    pub(crate) fn check(&self) -> Result<(), Error> {
        let fault = self.names.as_deref().and_then(|names| names.as_ref().err());
        fault.map_or(Ok(()), |cause| Err(Error::invalid(cause)))
    }

    /// The names, if there are any. It panics if they would fail their [`check`](Self::check).
    #[inline]
    pub(crate) fn names(&self) -> Option<&Names> {
        Some(self.names.as_deref()?.as_ref().expect("the saved names are valid"))
    }

    /// Whether no record was read, as for a saved graph.
    pub fn is_empty(&self) -> bool {
        self.records.is_empty()
    }

    /// Whether any record's row was not kept.
    pub(crate) fn lacks_rows(&self) -> bool {
        (0..self.records.len() as u32).any(|record| self.row(record).is_none())
    }

    /// A record's name, or else its number.
    #[inline]
    pub fn name_or_number(&self, record: u32) -> Result<&str, u64> {
        match self.names() {
            Some(names) => Ok(names.get(record)),
            None => Err(self.first + u64::from(record)),
        }
    }

    /// As [`Dataset::row`](crate::Dataset::row).
    #[inline]
    pub fn row(&self, record: u32) -> Option<&str> {
        self.records.row(record)
    }

    /// A second reading of the file, if [`row`](Self::row) lacks rows that were asked for.
    pub fn rows(&self) -> Result<Option<Rows<'_>>, Error> {
        let Some(RowFile { file, encoding, origin }) = &self.rest_of_rows else { return Ok(None) };
        let bytes = file.again().map_err(|error| Error::plain(error).within(origin))?;
        let rereading = Rereading::new(bytes, encoding.as_deref(), &self.records);
        let rereading = rereading.map_err(|error| error.within(origin))?;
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
    pub(crate) fn describe(&self, record: usize) -> Phrase {
        let name = self.name(record as u32);
        let called: Phrase = match (&self.names, self.first) {
            (Some(_), _) => format!("\"{name}\"").into(),
            (None, 0) => Place::Row(record).into(),
            (None, _) => format!("record {name}").into(),
        };
        match self.records.line(record as u32) {
            Some(line) => phrase!("{} ({})", called, Place::Line(line)),
            None => called,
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
