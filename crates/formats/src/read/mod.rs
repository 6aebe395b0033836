//! One reader for each format, and the [`Reader`] that chooses among them.

mod chosen;
mod collector;
mod dimacs;
pub(crate) mod edges;
pub(crate) mod genomic;
pub(crate) mod graph6;
mod groups;
mod ledger;
pub(crate) mod matrix_market;
mod outlet;
mod permutation;
mod rereading;
mod shared_options;
mod table;
mod td;
mod weights;

use std::borrow::Cow;
use std::fmt;
use std::io::Read;

pub(crate) use collector::Collector;
use genomic::{bed, gff, interval_list, paf, sam, vcf};
pub(crate) use groups::Groups;
use outlet::{Outlet, Sink};
pub use rereading::Rereading;
pub use shared_options::LeftOut;

use crate::error::{Error, Result};
use crate::text::Lines;
use crate::{Format, Model, Options, Records, guess};

/// One model, as read from a file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    /// What the file describes.
    pub model: Model,
    /// Where each record came from.
    pub records: Records,
    /// What was guessed or dropped, for the user to see.
    pub warnings: Vec<String>,
}

/// Reads an input that holds one model.
///
/// # Errors
///
/// If the source fails, its text is malformed, ambiguous or past the [`limits`](crate::limits), an
/// option does not fit it, or it does not hold exactly one graph.
pub fn read(source: impl Read, options: &Options) -> Result<Input> {
    Reader::new(source, options)?.into_only(None)
}

/// Iterates over the models of an input: one a line for graph6 and sparse6, one in all for other
/// formats. It ends after the first error.
pub struct Reader<'a> {
    lines: Lines<'a>,
    sample: String,
    options: Cow<'a, Options>,
    left_out: Vec<LeftOut>,
    format: Format,
    graphs: graph6::Graphs,
    warnings: Vec<String>,
    finished: bool,
}

impl<'a> Reader<'a> {
    /// Reads as much of `source` as settles its encoding and format.
    ///
    /// # Errors
    ///
    /// If the source fails or is not text, or an option does not fit the format.
    pub fn new(source: impl Read + 'a, options: &'a Options) -> Result<Self> {
        Self::open(source, options, false)
    }

    /// As [`new`](Self::new), with options that serve a second input too. Those that do not fit
    /// this one are [left out](Self::left_out).
    #[doc(hidden)]
    pub fn sharing_options(source: impl Read + 'a, options: &'a Options) -> Result<Self> {
        Self::open(source, options, true)
    }

    fn open(source: impl Read + 'a, options: &'a Options, is_shared: bool) -> Result<Self> {
        let mut lines = Lines::open(source, options.encoding.as_deref())?;
        let is_bam = lines.bam().is_some();
        let sample = if is_bam { String::new() } else { lines.sample()? };
        let mut warnings = Vec::new();
        if let Some(at) = sample.lines().position(|line| line.contains("\x1b[")) {
            warnings.push(format!(
                "line {} holds a terminal's colour codes, which were read as part of its text; \
                 write it without them, as with `grep --color=never`",
                at + 1
            ));
        }
        let format = match options.format {
            None | Some(Format::Sam | Format::Bam) if is_bam => Format::Bam,
            Some(format) if is_bam => {
                return Err(Error::new(format!("this is BAM, not `{format}`; leave out --format")));
            }
            Some(format) => format,
            None => guess::format(&sample, options, is_shared, &mut warnings)?,
        };
        let (options, left_out) = if is_shared {
            let (fitting, left_out) = shared_options::fit(options, format, &sample);
            (Cow::Owned(fitting), left_out)
        } else {
            (Cow::Borrowed(options), Vec::new())
        };
        if let Some(option) = options.unused_by(format) {
            return Err(Error::new(format!(
                "{option} does not apply to the format `{format}`; \
                 leave it out, or choose another with --format"
            )));
        }
        if matches!(format, Format::Bed | Format::Table) {
            warnings.extend(guess::closed::warning(&sample, &options));
        }
        Ok(Self {
            lines,
            sample,
            options,
            left_out,
            format,
            graphs: Default::default(),
            warnings,
            finished: false,
        })
    }

    /// The format, as given or guessed.
    pub fn format(&self) -> Format {
        self.format
    }

    /// What was found amiss only after the last graph.
    #[doc(hidden)]
    pub fn last_warning(&mut self) -> Option<String> {
        self.lines.take_end_warning()
    }

    /// The options that this input has no use for.
    #[doc(hidden)]
    pub fn left_out(&self) -> &[LeftOut] {
        &self.left_out
    }

    /// The one model of the input, as [`read`] gives it.
    ///
    /// With a `sink`, the formats whose rows can be read without the later ones hand it their records
    /// in batches for as long as it returns true, and the result holds only the last of them.
    #[doc(hidden)]
    pub fn into_only(mut self, sink: Option<Sink<'_>>) -> Result<Input> {
        let mut input =
            self.advance(sink).ok_or_else(|| Error::new("the file holds no graph"))??;
        if self.next().transpose()?.is_some() {
            let cause = "a second graph starts here; only `recognize` takes many at once";
            return Err(Error::at(self.lines.number(), cause));
        }
        input.warnings.extend(self.last_warning());
        Ok(input)
    }

    fn advance(&mut self, sink: Option<Sink<'_>>) -> Option<Result<Input>> {
        if self.finished {
            return None;
        }
        let input = self.read_one(sink).map_err(|error| match self.lines.take_end_warning() {
            Some(warning) => error.noting(&warning),
            None => error,
        });
        let input = input.transpose();
        self.finished = !self.format.holds_many() || !matches!(input, Some(Ok(_)));
        input
    }

    fn read_one(&mut self, sink: Option<Sink<'_>>) -> Result<Option<Input>> {
        let Self { lines, sample, options, graphs, warnings, .. } = self;
        let mut outlet = Outlet::new(std::mem::take(warnings), sink);
        let warnings = &mut outlet.warnings;
        let (model, records) = match self.format {
            Format::Bed => bed::read(lines, sample, options, &mut outlet)?,
            Format::Gff => gff::read(lines, options, warnings)?,
            Format::Vcf => vcf::read(lines, options, &mut outlet)?,
            Format::Sam => sam::read(lines, options, &mut outlet)?,
            Format::Bam => match lines.bam() {
                #[cfg(feature = "bam")]
                Some(bytes) => genomic::bam::read(bytes, options, &mut outlet)?,
                #[cfg(not(feature = "bam"))]
                Some(_) => {
                    return Err(Error::new(
                        "this is BAM, which needs the feature `bam`; pipe it through `samtools view`",
                    ));
                }
                None => return Err(Error::new("this is not BAM; for its text use --format sam")),
            },
            Format::Paf => paf::read(lines, options, &mut outlet)?,
            Format::IntervalList => interval_list::read(lines, options, &mut outlet)?,
            Format::MatrixMarket => matrix_market::read(lines, warnings)?,
            Format::Table => table::read(lines, sample, options, warnings)?,
            Format::Permutation => permutation::read(lines, options)?,
            Format::Td => td::read(lines, options, warnings)?,
            Format::Edges => edges::read(lines, sample, options, warnings)?,
            Format::Dimacs | Format::Gr => dimacs::read(lines, warnings)?,
            Format::Graph6 | Format::Sparse6 => match graphs.read(lines, warnings)? {
                Some(graph) => graph,
                None => return Ok(None),
            },
        };
        let Outlet { mut warnings, has_passed_on, .. } = outlet;
        warnings.extend(lines.take_encoding_warning());
        warnings.extend(lines.take_end_warning());
        if records.is_empty() && !has_passed_on && !self.format.holds_many() {
            warnings.push("there are no records, so the graph is empty".into());
        }
        Ok(Some(Input { model, records, warnings }))
    }
}

impl Iterator for Reader<'_> {
    type Item = Result<Input>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance(None)
    }
}

impl fmt::Debug for Reader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Reader").field("format", &self.format).finish_non_exhaustive()
    }
}
