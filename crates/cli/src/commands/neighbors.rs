//! `neighbors`: the vertices adjacent to one.

use anyhow::Result;
use tersegraph::Graph;
use tersegraph::dataset::internal::DatasetExt;

use crate::args::ListArgs;
use crate::records;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    list: ListArgs,
    /// The vertex
    #[arg(allow_negative_numbers = true, help_heading = None)]
    v: String,
}

pub fn run(args: &Args) -> Result<()> {
    let dataset = args.list.load_for_few(true)?;
    let mut neighbors: Vec<_> = dataset.neighbors(dataset.record_named(&args.v)?).collect();
    neighbors.sort_unstable();
    args.list.print_header(&dataset, &[])?;
    records::list(dataset.naming(), neighbors)
}
