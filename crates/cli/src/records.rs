//! Records on standard output: by number, by name, or as their own rows.

use anyhow::Result;
use tersegraph::{Dataset, Partition, Vertex};

use crate::output::{lines, push_number};

#[inline]
pub fn push_name(dataset: &Dataset, text: &mut Vec<u8>, record: Vertex) {
    match dataset.names() {
        Some(names) => text.extend_from_slice(names.get(record).as_bytes()),
        None => push_number(text, u64::from(record) + 1),
    }
}

/// Appends the record's row if rows were asked for, and otherwise its name.
#[inline]
pub fn push(dataset: &Dataset, text: &mut Vec<u8>, record: Vertex) {
    match dataset.row(record) {
        Some(row) => text.extend_from_slice(row.as_bytes()),
        None => push_name(dataset, text, record),
    }
}

/// Appends what sets a value apart from what [`push`] wrote.
#[inline]
pub fn push_delimiter(dataset: &Dataset, text: &mut Vec<u8>) {
    text.push(dataset.delimiter() as u8);
}

/// Appends the record's name, in quotes if it would break the row that it is appended to.
pub fn push_name_as_column(dataset: &Dataset, text: &mut Vec<u8>, record: Vertex) {
    let delimiter = dataset.delimiter();
    match dataset.names().map(|names| names.get(record)) {
        Some(name) if delimiter != '\t' && name.contains([delimiter, '"']) => {
            text.extend(format!("\"{}\"", name.replace('"', "\"\"")).bytes());
        }
        _ => push_name(dataset, text, record),
    }
}

/// Prints records one a line, in the order given.
pub fn list(dataset: &Dataset, records: impl IntoIterator<Item = Vertex>) -> Result<()> {
    lines(records, |text, record| push(dataset, text, record))
}

/// Prints records, each with a number.
pub fn values(dataset: &Dataset, values: impl IntoIterator<Item = (Vertex, u32)>) -> Result<()> {
    lines(values, |text, (record, value)| {
        push(dataset, text, record);
        push_delimiter(dataset, text);
        push_number(text, value.into());
    })
}

/// Prints every record with its class, numbered from 1.
pub fn partition(dataset: &Dataset, partition: &Partition) -> Result<()> {
    values(dataset, (0..).zip(partition.as_slice().iter().map(|class| class + 1)))
}
