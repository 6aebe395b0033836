//! What records are called, in answers and in messages.

use std::borrow::Cow;

use tersegraph_formats::{Names, Records};

/// The most records that a message lists.
const LISTED: usize = 40;

/// Records count from 0. Those without names go by their number from 1, as on the command line.
#[derive(Clone, Debug)]
pub(crate) struct Naming {
    pub names: Option<Names>,
    /// Their lines and rows; empty for a saved graph.
    pub records: Records,
}

impl Naming {
    pub fn new(mut records: Records) -> Self {
        Self { names: records.take_names(), records }
    }

    pub fn name(&self, record: u32) -> Cow<'_, str> {
        match &self.names {
            Some(names) => names.get(record).into(),
            None => (record + 1).to_string().into(),
        }
    }

    /// A record as a message names it.
    pub fn describe(&self, record: usize) -> String {
        let name = self.name(record as u32);
        let record_name =
            if self.names.is_some() { format!("\"{name}\"") } else { format!("record {name}") };
        match self.records.line(record as u32) {
            Some(line) => format!("{record_name} (line {line})"),
            None => record_name,
        }
    }

    /// The names of `records`, as far as a message has room for them.
    pub fn list(&self, records: &[u32]) -> String {
        let names: Vec<_> = records.iter().take(LISTED).map(|&record| self.name(record)).collect();
        match records.len() - names.len() {
            0 => names.join(", "),
            more => format!("{} and {more} more, which `recognize` lists", names.join(", ")),
        }
    }
}
