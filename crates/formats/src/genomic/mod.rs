//! Intervals on named sequences.
//!
//! Each format gives a [`Schema`], and turns a line into a [`Row`] and a [`Locus`]. A [`Track`] does
//! the rest, so every option means the same in all of them.

mod attributes;
#[cfg(feature = "bam")]
pub(crate) mod bam;
pub(crate) mod bed;
pub(crate) mod gff;
pub(crate) mod interval_list;
pub(crate) mod paf;
pub(crate) mod row;
pub(crate) mod sam;
pub(crate) mod vcf;

use std::borrow::Cow;

use tersegraph_model::{
    EndRule, Fields, Model, ModelBuilder, Options, Output, Recorder, Records, Slot,
};
use tersegraph_values::{Message, Result, header_key, quote};

use row::{Row, is_remark, split};

use crate::text::{Lines, column_number};

/// Finds the values that a row's fields list under a name.
type Lookup = for<'a> fn(&[&'a str], &str) -> Vec<Cow<'a, str>>;

/// What sets one format apart from the others.
struct Schema {
    /// What messages call it.
    title: &'static str,
    /// The columns that its specification names, in lower case.
    columns: &'static [&'static str],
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
        let standard = |known: &&str| *known == key || known.strip_prefix("chrom") == Some(&key);
        match column_number(name).or_else(|| self.columns.iter().position(standard)) {
            Some(index) => Ok(Slot::Field(index)),
            None if self.attributes.is_some() => Ok(Slot::Attribute),
            None => {
                let known: Vec<_> = self.columns.iter().take(6).copied().collect();
                let (title, name, known) = (self.title, quote(name), known.join(", "));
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

/// Where a record lies. Positions count from 0 or from 1, as the file's do.
struct Locus<'a> {
    sequence: &'a str,
    start: i128,
    end: i128,
}

/// The records of one file so far.
struct Track {
    recorder: Recorder,
    builder: ModelBuilder,
    /// The group of the last record.
    group: u32,
    unmapped: u64,
}

impl Track {
    fn new(
        schema: &Schema,
        options: &Options,
        rereads: bool,
        find: impl Fn(&str) -> Result<Slot>,
    ) -> Result<Self> {
        let recorder = Recorder::new(options, rereads, find)?;
        let builder = ModelBuilder::on_sequences(schema.end_rule, options)?;
        Ok(Self { recorder, builder, group: 0, unmapped: 0 })
    }

    /// Adds a row, or counts it as unmapped if it lies nowhere.
    fn push(&mut self, line: u64, locus: Option<Locus<'_>>, row: &impl Fields) -> Result<()> {
        let Some(Locus { sequence, start, end }) = locus else {
            self.unmapped += 1;
            return Ok(());
        };
        let Some(group) = self.recorder.add(line, Some(sequence), row)? else {
            return Ok(());
        };
        self.group = group;
        self.place(line, start, end)
    }

    /// Makes [`push_next`](Self::push_next) go on with another sequence.
    #[inline]
    fn turn_to(&mut self, sequence: &[u8]) {
        self.group = self.recorder.groups.number_of(sequence);
    }

    /// Adds a record on the sequence of the one before it. No option may look at its row.
    #[inline(always)]
    fn push_next(&mut self, line: u64, start: i128, end: i128) -> Result<()> {
        self.recorder.records.push(line)?;
        self.place(line, start, end)
    }

    #[inline(always)]
    fn place(&mut self, line: u64, start: i128, end: i128) -> Result<()> {
        if self.builder.push(self.group, start, end) {
            return Ok(());
        }
        Err(backwards(line, start, end))
    }

    /// Sends the records so far as a batch, if the caller takes batches and there are enough.
    #[inline]
    fn send_if_full(&mut self, output: &mut Output<'_>) -> Result<()> {
        if output.wants(&self.recorder.records) { self.send_batch(output) } else { Ok(()) }
    }

    #[cold]
    fn send_batch(&mut self, output: &mut Output<'_>) -> Result<()> {
        let (groups, records) = self.recorder.take(std::mem::take(&mut self.group));
        output.send(self.builder.take().finish(groups, |_| None), records)
    }

    /// `circle` gives the period of a group, by its name, that has one of its own.
    fn finish(
        self,
        warnings: &mut Vec<Message>,
        circle: impl Fn(&str) -> Option<i128>,
    ) -> Result<(Model, Records)> {
        if self.unmapped > 0 {
            warnings.push(Message::new(format!("left out {} unmapped record(s)", self.unmapped)));
        }
        let (groups, records) = self.recorder.finish(warnings)?;
        Ok((self.builder.finish(groups, circle), records))
    }
}

#[cold]
fn backwards(line: u64, start: i128, end: i128) -> Message {
    Message::at(line, format!("the end {end} is before the start {start}"))
        .remedy("if that marks the minus strand, add {--either-order}")
        .remedy("if it crosses the origin of a circle, give its length with {--period}")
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
    let mut track = Track::new(schema, options, output.rereads, |name| schema.find(name))?;
    while lines.advance()? {
        track.send_if_full(output)?;
        let line = lines.number();
        let text = lines.text();
        if is_header(text) {
            continue;
        }
        let row = schema.row(text, line);
        let placed = row.and_then(|row| Ok((locate(&row.fields, line)?, row)));
        match placed {
            // The name of a read may start with `#`, but a comment starts with `# `.
            Ok(_) if text.starts_with("# ") => {}
            Ok((locus, row)) => track.push(line, locus, &row)?,
            Err(_) if is_remark(text) => {}
            Err(error) => return Err(error),
        }
    }
    track.finish(&mut output.warnings, |_| None)
}
