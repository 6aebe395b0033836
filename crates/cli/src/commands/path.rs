//! `path`: a shortest path.

use anyhow::Result;
use tersegraph::Graph;
use tersegraph::dataset::internal::DatasetExt;

use crate::args::{ListArgs, Pair};
use crate::outcome::Outcome;
use crate::records;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    list: ListArgs,
    #[command(flatten, next_help_heading = None)]
    pair: Pair,
}

pub fn run(args: &Args) -> Result<Outcome> {
    let dataset = args.list.load_for_few(false)?;
    let (u, v) = args.pair.find(&dataset)?;
    let Some(path) = dataset.shortest_path(u, v) else {
        return Ok(Outcome::no_path(&args.pair.u, &args.pair.v));
    };
    args.list.print_header(&dataset, &[])?;
    records::list(dataset.naming(), path).map(|()| Outcome::Done)
}
