//! `degree`: the number of neighbours.

use anyhow::Result;
use tersegraph::Graph;

use crate::args::ListArgs;
use crate::records;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    list: ListArgs,
    /// The vertices to print [default: all]
    #[arg(value_name = "V", allow_negative_numbers = true, help_heading = None)]
    vertices: Vec<String>,
}

pub fn run(args: &Args) -> Result<()> {
    let dataset = args.list.load()?;
    if args.vertices.is_empty() {
        return records::values(&dataset, dataset.vertices().zip(dataset.degrees()));
    }
    let named = args.vertices.iter().map(|name| dataset.record_named(name));
    let named = named.collect::<Result<Vec<_>, _>>()?;
    let degrees = dataset.degrees_of(&named);
    records::values(&dataset, named.into_iter().zip(degrees))
}
