//! `bfs`: a breadth-first search that takes neighbours in input order.

use anyhow::Result;
use tersegraph::Graph;
use tersegraph::dataset::internal::DatasetExt;

use crate::args::ListArgs;
use crate::{output, records};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    list: ListArgs,
    /// The root
    #[arg(allow_negative_numbers = true, help_heading = None)]
    v: String,
}

pub fn run(args: &Args) -> Result<()> {
    let dataset = args.list.load_holding_rows()?;
    let visits = dataset.bfs_from(dataset.record_named(&args.v)?);
    args.list.print_header(&dataset, &["parent", "depth"])?;
    output::lines(visits, |text, visit| {
        records::push(dataset.naming(), text, visit.vertex());
        records::push_delimiter(dataset.naming(), text);
        match visit.parent() {
            Some(parent) => {
                records::push_name_as_column(dataset.naming(), text, parent, dataset.delimiter())
            }
            None => text.push(b'-'),
        }
        records::push_delimiter(dataset.naming(), text);
        output::push_number(text, visit.depth().into());
    })
}
