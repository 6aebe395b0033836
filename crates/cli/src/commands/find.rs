//! `find`: the records that meet a range.

use anyhow::Result;
use tersegraph::dataset::internal::Loader;

use crate::args::{self, ListArgs};
use crate::{output, records};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    list: ListArgs,
    /// [GROUP:]FROM..TO as the input writes a record, chr1:101-200 as in samtools, one position, or a group
    #[arg(value_name = "RANGE", required = true, allow_negative_numbers = true, help_heading = None)]
    ranges: Vec<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let ListArgs { annotate, graph, header } = &args.list;
    let input = args::locate(
        &Loader { keep_rows: *annotate, rereads: true, defers_checksum: true, ..graph.loader() },
        &graph.path,
    )?;
    let (found, warnings) = input.find_any(&args.ranges)?;
    output::warn(&input.origin, &warnings);
    header.print(&[(&input, "vertex")], &[])?;
    records::list(&input.naming, found)
}
