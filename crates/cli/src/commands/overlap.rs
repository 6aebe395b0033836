//! `overlap`: the records of one file against those of another.

use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};
use std::thread;

use anyhow::{Result, ensure};
use tersegraph::dataset::Overlaps;
use tersegraph::dataset::internal::{Loader, Located, overlap_warnings};

use crate::args::{self, HeaderArg, InputArgs};
use crate::{output, paths, records};

/// The batches of A that may wait while B is built: a million records, at a few bytes each.
const WAITING: usize = 32;

#[derive(Debug, clap::Args)]
#[command(
    before_help = "Each file takes the options that fit it. -A and -B give an option to one file alone."
)]
pub struct Args {
    /// The records to answer for, in any order, or - for standard input
    a: PathBuf,
    /// The records to look among: a text input, a graph saved with --keep-positions, or -
    b: PathBuf,
    /// Print each record of A with the number that it meets, in place of the pairs
    #[arg(long)]
    count: bool,
    /// Keep only pairs that share this fraction of A's record
    #[arg(long, value_name = "F")]
    fraction: Option<f64>,
    /// Ask for that fraction of B's record too
    #[arg(long, requires = "fraction")]
    reciprocal: bool,
    /// Print the inputs' own rows in place of records, with any count as a last column
    #[arg(long)]
    annotate: bool,
    /// An option for reading A alone, such as start=admit, where=type=gene or closed; may be repeated
    #[arg(short = 'A', long, value_name = "OPTION[=VALUE]", value_parser = args::own_option)]
    for_a: Vec<(&'static str, String)>,

    /// The same for B
    #[arg(short = 'B', long, value_name = "OPTION[=VALUE]", value_parser = args::own_option)]
    for_b: Vec<(&'static str, String)>,

    #[command(flatten)]
    header: HeaderArg,

    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: &Args) -> Result<()> {
    ensure!(
        !(paths::is_dash(&args.a) && paths::is_dash(&args.b)),
        "only one input can be standard input"
    );
    let source = paths::source(&args.a)?;
    ensure!(
        !(args.annotate && source.is_saved()),
        "{}: a saved graph has no rows; give --annotate the text input",
        source.name()
    );
    let file = source.name().to_owned();
    // The rule for meeting is applied to B.
    let loader = Loader {
        own_reading: Some(args::own_options(&args.for_a)),
        keep_rows: args.annotate,
        rule: Default::default(),
        ..args.input.loader()
    };
    let (sender, batches) = mpsc::sync_channel(WAITING);
    thread::scope(|scope| {
        // A is read while B is built. If the answering ends, so does the reading.
        let answering = scope.spawn(|| answer(args, &file, batches));
        let read = loader.stream(source, move |batch| sender.send(batch).is_ok());
        answering.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
        Ok(read?)
    })
}

fn answer(args: &Args, file: &str, batches: Receiver<Located>) -> Result<()> {
    let mut input = args.input.clone();
    if let Some(reading) = input.reading.0.as_mut().filter(|_| args.count) {
        // No record of B is printed, so it need not have names.
        reading.name = None;
    }
    let keep_rows = args.annotate && !args.count;
    let indexed = args::locate(
        &Loader {
            own_reading: Some(args::own_options(&args.for_b)),
            keep_rows,
            defers_names: args.count,
            ..input.loader()
        },
        &args.b,
    )?;

    let mut disjoint = None;
    let mut any_shared = false;
    for (batch, number) in batches.into_iter().zip(0_u64..) {
        batch.check_shared_options(&indexed)?;
        let mut overlaps = batch.overlaps(&indexed)?;
        output::warn(file, &batch.warnings);
        if let Some(fraction) = args.fraction {
            overlaps = overlaps.sharing(fraction, args.reciprocal)?;
        }
        let (no_shared_group, doubts) = overlap_warnings(&overlaps);
        any_shared |= !batch.naming.is_empty() && no_shared_group.is_none();
        disjoint = disjoint.or(no_shared_group.cloned());
        if number == 0 {
            indexed.vet(doubts)?;
            doubts.iter().for_each(|doubt| output::tell(format_args!("warning: {doubt}")));
            match args.count {
                true => args.header.print(&[(&batch, "a")], &["count"])?,
                false => args.header.print(&[(&batch, "a"), (&indexed, "b")], &[])?,
            }
        }
        if args.count {
            records::values(&batch.naming, (0..).zip(overlaps.counts()))?;
        } else {
            print_pairs(&overlaps, &batch, &indexed)?;
        }
    }
    if let Some(warning) = disjoint.filter(|_| !any_shared) {
        indexed.vet([&warning])?;
        output::tell(format_args!("warning: {warning}"));
    }
    Ok(())
}

fn print_pairs(overlaps: &Overlaps<'_>, batch: &Located, indexed: &Located) -> Result<()> {
    let (first, second) = (&batch.naming, &indexed.naming);
    output::lines(overlaps.pairs(), |text, (a, b)| {
        records::push(first, text, a);
        records::push_delimiter(first, text);
        match second.row(b) {
            Some(row) => text.extend_from_slice(row.as_bytes()),
            None => records::push_name_as_column(second, text, b, first.delimiter()),
        }
    })
}
