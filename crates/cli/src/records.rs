//! Records on standard output: by number, by name, or as their own rows.

use anyhow::Result;
use tersegraph::dataset::internal::{DatasetExt, Naming};
use tersegraph::{Dataset, Partition, Vertex};

use crate::output::{lines, push_number, try_lines};

#[inline]
pub fn push_name(naming: &Naming, text: &mut Vec<u8>, record: Vertex) {
    match naming.name_or_number(record) {
        Ok(name) => text.extend_from_slice(name.as_bytes()),
        Err(number) => push_number(text, number),
    }
}

/// Appends the record's row if rows were kept, and otherwise its name.
#[inline]
pub fn push(naming: &Naming, text: &mut Vec<u8>, record: Vertex) {
    match naming.row(record) {
        Some(row) => text.extend_from_slice(row.as_bytes()),
        None => push_name(naming, text, record),
    }
}

/// Appends what sets a value apart from what [`push`] wrote.
#[inline]
pub fn push_delimiter(naming: &Naming, text: &mut Vec<u8>) {
    text.push(naming.delimiter() as u8);
}

/// Appends the record's name, in quotes if it would break a row with this delimiter.
pub fn push_name_as_column(naming: &Naming, text: &mut Vec<u8>, record: Vertex, delimiter: char) {
    match naming.name_or_number(record) {
        Ok(name) if delimiter != '\t' && name.contains([delimiter, '"']) => {
            text.extend(format!("\"{}\"", name.replace('"', "\"\"")).bytes());
        }
        _ => push_name(naming, text, record),
    }
}

/// Appends the names of `records`, with tabs between them.
pub fn push_names(naming: &Naming, text: &mut Vec<u8>, records: impl IntoIterator<Item = Vertex>) {
    for (index, record) in records.into_iter().enumerate() {
        if index > 0 {
            text.push(b'\t');
        }
        push_name(naming, text, record);
    }
}

/// Prints a line for each record: its row or its name, and what `fill` appends for its value.
pub fn each<T>(
    naming: &Naming,
    records: impl IntoIterator<Item = (Vertex, T)>,
    mut fill: impl FnMut(&mut Vec<u8>, T),
) -> Result<()> {
    let Some(mut rows) = naming.rows()? else {
        return lines(records, |text, (record, value)| {
            push(naming, text, record);
            fill(text, value);
        });
    };
    try_lines(records, |text, (record, value)| {
        text.extend_from_slice(rows.get(record)?);
        fill(text, value);
        Ok(())
    })
}

/// Prints records one a line, in the order given.
pub fn list(naming: &Naming, records: impl IntoIterator<Item = Vertex>) -> Result<()> {
    each(naming, records.into_iter().map(|record| (record, ())), |_, ()| {})
}

/// Prints two records a line.
pub fn pairs(naming: &Naming, pairs: impl IntoIterator<Item = (Vertex, Vertex)>) -> Result<()> {
    lines(pairs, |text, (u, v)| {
        push(naming, text, u);
        push_delimiter(naming, text);
        push(naming, text, v);
    })
}

/// Prints records, each with a number.
pub fn values(naming: &Naming, values: impl IntoIterator<Item = (Vertex, u32)>) -> Result<()> {
    each(naming, values, |text, value| {
        push_delimiter(naming, text);
        push_number(text, value.into());
    })
}

/// Prints every record with its class, numbered from 1.
pub fn partition(dataset: &Dataset, partition: &Partition) -> Result<()> {
    values(dataset.naming(), (0..).zip(partition.as_slice().iter().map(|class| class + 1)))
}
