//! Intervals on named sequences.
//!
//! Each format gives a [`Schema`], and turns a line into a [`Row`] and a [`Locus`]. A [`Track`] does
//! the rest, so every option means the same in all of them.

mod attributes;
#[cfg(feature = "bam")]
pub(super) mod bam;
pub(crate) mod bed;
pub(crate) mod gff;
pub(crate) mod interval_list;
pub(crate) mod paf;
pub(crate) mod row;
pub(crate) mod sam;
pub(crate) mod vcf;

use std::borrow::Cow;

use row::{Row, is_remark, split};

use super::chosen::{Fields, Place};
use super::collector::Collector;
use super::ledger::Ledger;
use super::outlet::Outlet;
use crate::error::{Error, Result, quote};
use crate::text::{Lines, column_number, header_key};
use crate::value::{self, Period};
use crate::{Axis, Model, Options, Records};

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
    ends: Ends,
}

impl Schema {
    /// Where the column that an option names is.
    fn find(&self, name: &str) -> Result<Place> {
        let key = header_key(name);
        let standard = |known: &&str| *known == key || known.strip_prefix("chrom") == Some(&key);
        match column_number(name).or_else(|| self.columns.iter().position(standard)) {
            Some(index) => Ok(Place::Field(index)),
            None if self.attributes.is_some() => Ok(Place::Attribute),
            None => {
                let known: Vec<_> = self.columns.iter().take(6).copied().collect();
                let (title, name, known) = (self.title, quote(name), known.join(", "));
                Err(Error::new(format!(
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
            return Err(Error::at(line, cause));
        }
        Ok(Row { schema: self, text, fields, delimiter })
    }
}

/// What the end of a format's [`Locus`] is.
#[derive(Clone, Copy)]
enum Ends {
    /// The position after the last, unless `--closed` says otherwise.
    Open,
    /// The last position.
    Closed,
    /// The position after the last, worked out by the format's own rules.
    Computed,
}

/// Where a record lies. Positions count from 0 or from 1, as the file's do.
struct Locus<'a> {
    sequence: &'a str,
    start: i128,
    end: i128,
}

/// The records of one file so far.
struct Track {
    ledger: Ledger,
    collector: Collector,
    axis: Axis,
    either_order: bool,
    /// The group of the last record.
    group: u32,
    unmapped: u64,
}

impl Track {
    fn new(
        schema: &Schema,
        options: &Options,
        find: impl Fn(&str) -> Result<Place>,
    ) -> Result<Self> {
        let step = match schema.ends {
            Ends::Open => options.closed.into(),
            Ends::Closed => 1,
            Ends::Computed => 0,
        };
        // The formats with half-open ends count from 0, and those that count from 1 write closed ones.
        let (first, added) = if matches!(schema.ends, Ends::Open) { (0, step) } else { (1, 1) };
        let mut axis = Axis::integers();
        axis.ends = value::Ends { added, in_units: true, first: Some(first), ..axis.ends };
        Ok(Self {
            axis,
            ledger: Ledger::new(options, find)?,
            collector: Collector::new(step, Period::whole(options)?),
            either_order: options.either_order,
            group: 0,
            unmapped: 0,
        })
    }

    /// Adds a row, or counts it as unmapped if it lies nowhere.
    fn push(&mut self, line: u64, locus: Option<Locus<'_>>, row: &impl Fields) -> Result<()> {
        let Some(Locus { sequence, start, end }) = locus else {
            self.unmapped += 1;
            return Ok(());
        };
        let Some(group) = self.ledger.add(line, Some(sequence), row)? else {
            return Ok(());
        };
        self.group = group;
        self.place(line, start, end)
    }

    /// Makes [`push_next`](Self::push_next) go on with another sequence.
    #[inline]
    fn turn_to(&mut self, sequence: &[u8]) {
        self.group = self.ledger.groups.number_of(sequence);
    }

    /// Adds a record on the sequence of the one before it. The ledger must be plain.
    #[inline(always)]
    fn push_next(&mut self, line: u64, start: i128, end: i128) -> Result<()> {
        self.ledger.records.push(line)?;
        self.place(line, start, end)
    }

    #[inline(always)]
    fn place(&mut self, line: u64, start: i128, end: i128) -> Result<()> {
        let (start, end) =
            if end < start && self.either_order { (end, start) } else { (start, end) };
        if self.collector.push(self.group, start, end) {
            return Ok(());
        }
        Err(backwards(line, start, end))
    }

    /// Hands the records so far to `outlet`, if it takes batches and they make one.
    #[inline]
    fn pass_on(&mut self, outlet: &mut Outlet<'_>) -> Result<()> {
        if outlet.wants(&self.ledger.records) { self.pass_batch(outlet) } else { Ok(()) }
    }

    #[cold]
    fn pass_batch(&mut self, outlet: &mut Outlet<'_>) -> Result<()> {
        let (groups, records) = self.ledger.take(std::mem::take(&mut self.group));
        outlet.pass_on(self.collector.take().finish(groups, self.axis.clone(), |_| None), records)
    }

    /// `circle` gives the period of a group, by its name, that has one of its own.
    fn finish(
        self,
        warnings: &mut Vec<String>,
        circle: impl Fn(&str) -> Option<i128>,
    ) -> Result<(Model, Records)> {
        if self.unmapped > 0 {
            warnings.push(format!("left out {} unmapped record(s)", self.unmapped));
        }
        let (groups, records) = self.ledger.finish(warnings)?;
        Ok((self.collector.finish(groups, self.axis, circle), records))
    }
}

#[cold]
fn backwards(line: u64, start: i128, end: i128) -> Error {
    Error::at(
        line,
        format!(
            "the end {end} is before the start {start}; if that marks the minus strand, add \
             --either-order; if it crosses the origin of a circle, give its length with --period"
        ),
    )
}

/// Reads a format in which each line that is no remark or `header` is a row that `locate` places.
fn read_rows(
    lines: &mut Lines<'_>,
    schema: &'static Schema,
    options: &Options,
    outlet: &mut Outlet<'_>,
    is_header: impl Fn(&str) -> bool,
    mut locate: impl for<'a> FnMut(&[&'a str], u64) -> Result<Option<Locus<'a>>>,
) -> Result<(Model, Records)> {
    let mut track = Track::new(schema, options, |name| schema.find(name))?;
    while lines.advance()? {
        track.pass_on(outlet)?;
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
    track.finish(&mut outlet.warnings, |_| None)
}
