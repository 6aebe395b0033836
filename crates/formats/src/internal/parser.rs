//! Chooses the reader for an input, and runs it.

use std::io::Read;

use tersegraph_model::options::{unused_by, wants_table};
use tersegraph_model::{BatchSink, Format, Model, Options, Output, Parsed};
use tersegraph_values::{Message, Part, Result, debug_with};

use super::{LeftOut, shared_options};
use crate::genomic::{bed, gff, interval_list, paf, sam, vcf};
use crate::graphs::{dimacs, edges, graph6, matrix_market, permutation, td};
use crate::{guess, table};

use crate::text::Lines;

/// A [`Reader`](crate::Reader) whose errors and warnings are still data.
pub struct Parser<'a> {
    lines: Lines<'a>,
    sample: String,
    options: Options,
    has_partner: bool,
    /// The shared options that this input has no use for.
    pub left_out: Vec<LeftOut>,
    /// The format, as given or guessed.
    pub format: Format,
    /// Whether the caller will read the file again, so that `--annotate` need not keep its lines.
    pub rereads: bool,
    graphs: graph6::Graphs,
    warnings: Vec<Message>,
    finished: bool,
}

impl<'a> Parser<'a> {
    /// Reads as much of `source` as settles its encoding and format.
    ///
    /// If the input has a partner, `given` serves both, and those that do not fit this one are left
    /// out. `own` are then the options for this one alone.
    pub fn new(source: impl Read + 'a, given: &Options, own: Option<&Options>) -> Result<Self> {
        let mut shared =
            own.map_or_else(|| given.clone(), |own| shared_options::not_replaced(given, own));
        let with_own = |shared: Options| own.into_iter().fold(shared, shared_options::with_own);
        let options = &with_own(shared.clone());
        let is_shared = own.is_some_and(|own| !wants_table(own));
        let mut lines = Lines::open(source, options.encoding.as_deref())?;
        let is_bam = lines.bam().is_some();
        let sample = if is_bam { String::new() } else { lines.sample()? };
        let mut warnings = Vec::new();
        if let Some(at) = sample.lines().position(|line| line.contains("\x1b[")) {
            let cause = "holds a terminal's colour codes, which were read as part of its text";
            warnings.push(
                Message::about(at as u64 + 1, cause)
                    .remedy("write it without them, as with `grep --color=never`"),
            );
        }
        let format = match options.format {
            None | Some(Format::Sam | Format::Bam) if is_bam => Format::Bam,
            Some(format) if is_bam => {
                return Err(Message::new(format!("this is BAM, not `{format}`"))
                    .remedy("leave out {--format}"));
            }
            Some(format) => format,
            None => guess::format(&sample, options, is_shared, &mut warnings)?,
        };
        let left_out =
            own.map(|own| shared_options::leave_out(&mut shared, own, format, &mut lines, &sample));
        let (left_out, options) = (left_out.transpose()?.unwrap_or_default(), with_own(shared));
        if let Some(option) = unused_by(&options, format) {
            let fault = Message::new(format!("does not apply to the format `{format}`"))
                .said_of(Part::Flag(option, None));
            return Err(fault.remedy("leave it out, or choose another with {--format}"));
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
            rereads: false,
            has_partner: own.is_some(),
            graphs: Default::default(),
            warnings,
            finished: false,
        })
    }

    /// What was found amiss only after the last graph.
    pub fn last_warning(&mut self) -> Option<Message> {
        self.lines.take_end_warning()
    }

    /// The one model of the input, as [`read`](crate::read()) gives it.
    ///
    /// With a `sink`, the formats whose rows can be read without the later ones hand it their records
    /// in batches for as long as it returns true, and the result holds only the last of them.
    pub fn into_single_model(mut self, sink: Option<BatchSink<'_>>) -> Result<Parsed> {
        let mut input =
            self.advance(sink).ok_or_else(|| Message::new("the file holds no graph"))??;
        if self.next().transpose()?.is_some() {
            let cause = "a second graph starts here; only `recognize` takes many at once";
            return Err(Message::at(self.lines.number(), cause));
        }
        input.warnings.extend(self.last_warning());
        input.findings.skipped.extend(self.lines.skipped.iter().filter(|_| self.holds_many()));
        Ok(input)
    }

    fn advance(&mut self, sink: Option<BatchSink<'_>>) -> Option<Result<Parsed>> {
        if self.finished {
            return None;
        }
        let input = self.read_one(sink).map_err(|error| match self.lines.take_end_warning() {
            Some(warning) => error.noting(warning.to_phrase()),
            None => error,
        });
        let input = input.transpose();
        self.finished = !self.holds_many() || !matches!(input, Some(Ok(_)));
        input
    }

    fn holds_many(&self) -> bool {
        matches!(self.format, Format::Graph6 | Format::Sparse6)
    }

    fn read_one(&mut self, sink: Option<BatchSink<'_>>) -> Result<Option<Parsed>> {
        let Self { lines, sample, options, graphs, warnings, .. } = self;
        let (rereads, has_partner) = (self.rereads, self.has_partner);
        let mut output = Output {
            warnings: std::mem::take(warnings),
            rereads,
            has_partner,
            sink,
            ..Output::default()
        };
        output.findings.settled = options.clone();
        output.findings.settled.format = Some(self.format);
        output.findings.settled.encoding =
            options.encoding.clone().or(lines.encoding().map(String::from));
        let warnings = &mut output.warnings;
        let (model, records) = match self.format {
            Format::Bed => bed::read(lines, sample, options, &mut output)?,
            Format::Gff => gff::read(lines, options, &mut output)?,
            Format::Vcf => vcf::read(lines, options, &mut output)?,
            Format::Sam => sam::read(lines, options, &mut output)?,
            Format::Bam => match lines.bam() {
                #[cfg(feature = "bam")]
                Some(bytes) => crate::genomic::bam::read(bytes, options, &mut output)?,
                #[cfg(not(feature = "bam"))]
                Some(_) => {
                    return Err(Message::new(
                        "this is BAM, which needs the feature `bam`; pipe it through `samtools view`",
                    ));
                }
                None => {
                    return Err(
                        Message::new("this is not BAM").remedy("for its text use {--format sam}")
                    );
                }
            },
            Format::Paf => paf::read(lines, options, &mut output)?,
            Format::IntervalList => interval_list::read(lines, options, &mut output)?,
            Format::MatrixMarket => matrix_market::read(lines, warnings)?,
            Format::Table => table::read(lines, sample, options, &mut output)?,
            Format::Permutation => {
                output.findings.header = Some("lower".into());
                permutation::read(lines, options)?
            }
            Format::Td => td::read(lines, options, warnings)?,
            Format::Edges => edges::read(lines, sample, options, &mut output)?,
            Format::Dimacs | Format::Gr => dimacs::read(lines, warnings)?,
            Format::Graph6 | Format::Sparse6 => match graphs.read(lines, warnings)? {
                Some(graph) => graph,
                None => return Ok(None),
            },
            other => unreachable!("{other} needs a reader; a test tries every format"),
        };
        let Output { mut warnings, mut findings, has_sent, .. } = output;
        lines.skipped.iter().for_each(|(&reason, &count)| findings.skip(reason, count));
        if matches!(model, Model::Graph(_) | Model::Bags(_)) {
            findings.data_lines = Some(lines.number() - findings.skipped.values().sum::<u64>());
        }
        warnings.extend(lines.take_encoding_warning());
        warnings.extend(lines.take_end_warning());
        if records.is_empty() && !has_sent && !self.holds_many() {
            warnings.push(Message::new("there are no records, so the graph is empty"));
        }
        Ok(Some(Parsed { model, records, warnings, findings }))
    }
}

impl Iterator for Parser<'_> {
    type Item = Result<Parsed>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance(None)
    }
}

debug_with!(Parser<'_>, self => format: self.format);
