//! `degree`: the number of neighbours.

use std::path::Path;

use anyhow::{Result, bail};
use tersegraph::dataset::internal::DatasetExt;
use tersegraph::{Dataset, Graph, Vertex};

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
    if args.vertices.is_empty() {
        let dataset = args.list.load()?;
        args.list.print_header(&dataset, &["degree"])?;
        return records::values(dataset.naming(), dataset.vertices().zip(dataset.degrees()));
    }
    let dataset = args.list.load_for_few(false)?;
    let named = args.vertices.iter().map(|name| record(&dataset, name));
    let named = named.collect::<Result<Vec<_>>>()?;
    let degrees = dataset.degrees_of(&named);
    args.list.print_header(&dataset, &["degree"])?;
    records::values(dataset.naming(), named.into_iter().zip(degrees))
}

fn record(dataset: &Dataset, name: &str) -> Result<Vertex> {
    match dataset.record_named(name) {
        Err(error) if Path::new(name).is_file() => bail!(
            "{error}; to count what meets each record in another file, use `overlap {} {name} --count`",
            dataset.located().origin
        ),
        found => Ok(found?),
    }
}
