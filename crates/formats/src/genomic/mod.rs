//! Intervals on named sequences.
//!
//! Each format gives a [`Schema`], and turns a line into a [`Row`] and a [`Locus`]. A [`Track`] does
//! the rest, so every option means the same in all of them.

mod attributes;
#[cfg(feature = "bam")]
pub(crate) mod bam;
pub(crate) mod bed;
pub(crate) mod declared;
pub(crate) mod gff;
pub(crate) mod interval_list;
pub(crate) mod paf;
pub(crate) mod row;
pub(crate) mod sam;
mod track;
pub(crate) mod vcf;

use std::borrow::Cow;

use tersegraph_model::{EndRule, Model, Options, Output, Records, Skip, Slot};
use tersegraph_values::{Message, Result, header_key, quote};

use row::{Row, is_remark, split};
use track::{Locus, Track, backwards};

use crate::limits::MAX_COLUMNS;

use crate::text::{Lines, column_number};

/// Finds the values that a row's fields list under a name.
type Lookup = for<'a> fn(&[&'a str], &str) -> Vec<Cow<'a, str>>;

/// What sets one format apart from the others.
struct Schema {
    /// What messages call it.
    title: &'static str,
    /// The columns that its specification names, in order.
    columns: &'static [&'static str],
    /// Those that give the sequence, the start and the end.
    roles: [&'static str; 3],
    /// How many of them a row must have.
    least: usize,
    attributes: Option<Lookup>,
    /// Whether its fields are percent-encoded.
    escaped: bool,
    end_rule: EndRule,
}

impl Schema {
    /// Where the column that an option names is.
    fn find(&self, name: &str) -> Result<Slot> {
        let key = header_key(name);
        let standard = |known: &&str| {
            let known = known.to_lowercase();
            known == key || known.strip_prefix("chrom") == Some(&key)
        };
        match column_number(name).or_else(|| self.columns.iter().position(standard)) {
            // The last field holds all the rest of a row that is so wide.
            Some(index) if index + 1 >= MAX_COLUMNS => Err(Message::new(format!(
                "a column's number must be below the limit of {MAX_COLUMNS} columns"
            ))),
            Some(index) => Ok(Slot::Field(index)),
            None if self.attributes.is_some() => Ok(Slot::Attribute),
            None => {
                let known: Vec<_> = self.columns.iter().take(6).copied().collect();
                let (title, name, known) =
                    (self.title, quote(name), known.join(", ").to_lowercase());
                Err(Message::new(format!(
                    "{title} has no column {name}; give a number from 1 or one of {known}"
                )))
            }
        }
    }

    /// Splits a line that must be a record.
    fn row<'a>(&'static self, text: &'a str, line: u64) -> Result<Row<'a>> {
        let (fields, delimiter) = split(text, self.least);
        if fields.len() < self.least {
            let Self { title, least, .. } = self;
            let has = fields.len();
            let cause = format!(
                "a row of {title} has {least} columns or more, set apart by tabs; this one has {has}"
            );
            return Err(Message::at(line, cause));
        }
        Ok(Row { schema: self, text, fields, delimiter })
    }
}

/// Reads a format in which each line that is no remark or `header` is a row that `locate` places.
fn read_rows(
    lines: &mut Lines<'_>,
    schema: &'static Schema,
    options: &Options,
    output: &mut Output<'_>,
    is_header: impl Fn(&str) -> bool,
    mut locate: impl for<'a> FnMut(&[&'a str], u64) -> Result<Option<Locus<'a>>>,
) -> Result<(Model, Records)> {
    let mut track = Track::new(schema, options, output, |name| schema.find(name))?;
    while lines.advance()? {
        track.send_if_full(output)?;
        let line = lines.number();
        let text = lines.text();
        if is_header(text) {
            if text.starts_with("#CHROM") {
                output.findings.header = Some(text.into());
                output.findings.header_line.get_or_insert(line);
            }
            lines.skip(Skip::Header);
            continue;
        }
        let row = schema.row(text, line);
        let placed = row.and_then(|row| Ok((locate(&row.fields, line)?, row)));
        match placed {
            // The name of a read may start with `#`, but a comment starts with `# `.
            Ok(_) if text.starts_with("# ") => lines.skip_remark(),
            Ok((locus, row)) => track.push(line, locus, &row)?,
            Err(_) if is_remark(text) => lines.skip_remark(),
            Err(error) => return Err(error),
        }
    }
    track.finish(output, |_| None)
}
