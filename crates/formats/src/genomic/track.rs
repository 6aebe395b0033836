//! The records of one file on sequences, as they are read.

use tersegraph_model::{
    Fields, Model, ModelBuilder, Options, Output, Recorder, Records, Skip, Slot,
};
use tersegraph_values::{Message, Result};

use super::Schema;
use crate::text::made_header;

/// Where a record lies. Positions count from 0 or from 1, as the file's do.
pub(super) struct Locus<'a> {
    pub sequence: &'a str,
    pub start: i128,
    pub end: i128,
}

/// The records of one file so far.
pub(super) struct Track {
    pub recorder: Recorder,
    builder: ModelBuilder,
    /// The group of the last record.
    group: u32,
    pub unmapped: u64,
    /// The names of the columns, for a file that has no header.
    pub titles: &'static [&'static str],
    /// The number of fields in the first row and their delimiter, if rows are to be printed.
    first_row: Option<(usize, char)>,
    annotate: bool,
    least_fields: usize,
}

impl Track {
    pub fn new(
        schema: &Schema,
        options: &Options,
        output: &mut Output<'_>,
        find: impl Fn(&str) -> Result<Slot>,
    ) -> Result<Self> {
        let recorder = Recorder::new(options, output, find)?;
        let places = ["sequence", "start", "end"].into_iter().zip(schema.roles);
        output.findings.columns = places
            .chain(Recorder::columns(options)?)
            .map(|(role, column)| (role, column.into()))
            .collect();
        let builder = ModelBuilder::on_sequences(schema.end_rule, options)?;
        Ok(Self {
            recorder,
            builder,
            group: 0,
            unmapped: 0,
            titles: schema.columns,
            first_row: None,
            annotate: options.annotate,
            least_fields: schema.least,
        })
    }

    /// Adds a row, or counts it as unmapped if it lies nowhere.
    pub fn push(&mut self, line: u64, locus: Option<Locus<'_>>, row: &impl Fields) -> Result<()> {
        let Some(Locus { sequence, start, end }) = locus else {
            self.unmapped += 1;
            return Ok(());
        };
        if self.annotate && self.first_row.is_none() {
            self.first_row = Some((row.count(), row.own_text().1));
        }
        let Some(group) = self.recorder.add(line, Some(sequence), row)? else {
            return Ok(());
        };
        self.group = group;
        self.place(line, start, end)
    }

    /// Makes [`push_next`](Self::push_next) go on with another sequence.
    #[inline]
    pub fn turn_to(&mut self, sequence: &[u8]) {
        self.group = self.recorder.groups.number_of(sequence);
    }

    /// Adds a record on the sequence of the one before it. No option may look at its row.
    #[inline(always)]
    pub fn push_next(&mut self, line: u64, start: i128, end: i128) -> Result<()> {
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
    pub fn send_if_full(&mut self, output: &mut Output<'_>) -> Result<()> {
        if output.wants(&self.recorder.records) { self.send_batch(output) } else { Ok(()) }
    }

    #[cold]
    fn send_batch(&mut self, output: &mut Output<'_>) -> Result<()> {
        self.note_header(output);
        let (groups, records) = self.recorder.take(std::mem::take(&mut self.group));
        output.send(self.builder.take().finish(groups, |_| None), records)
    }

    fn note_header(&self, output: &mut Output<'_>) {
        let (count, delimiter) = self.first_row.unwrap_or((self.least_fields, '\t'));
        let made = made_header(self.titles, count, delimiter);
        // A header may name only the first columns.
        let header = output.findings.header.get_or_insert_with(|| made.clone());
        let named = header.split([delimiter, '\t']).count();
        made.split(delimiter)
            .skip(named)
            .for_each(|title| header.extend([&delimiter.to_string(), title]));
    }

    /// `circle` gives the period of a group, by its name, that has one of its own.
    pub fn finish(
        self,
        output: &mut Output<'_>,
        circle: impl Fn(&str) -> Option<i128>,
    ) -> Result<(Model, Records)> {
        self.note_header(output);
        output.findings.skip(Skip::Unmapped, self.unmapped);
        if self.unmapped > 0 {
            output
                .warnings
                .push(Message::new(format!("left out {} unmapped record(s)", self.unmapped)));
        }
        let (groups, records) = self.recorder.finish(output)?;
        Ok((self.builder.finish(groups, circle), records))
    }
}

#[cold]
pub(super) fn backwards(line: u64, start: i128, end: i128) -> Message {
    Message::at(line, format!("the end {end} is before the start {start}"))
        .remedy("if that marks the minus strand, add {--either-order}")
        .remedy("if it crosses the origin of a circle, give its length with {--period}")
}
