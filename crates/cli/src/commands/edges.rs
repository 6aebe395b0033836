//! `edges`: the graph written out.

use anyhow::{Context, Result, ensure};
use tersegraph::Graph;
use tersegraph::dataset::internal::DatasetExt;
use tersegraph::dataset::internal::words::GRAPH_FORMATS;
use tersegraph::formats::GraphFormat;

use crate::args::{ListArgs, one_of};
use crate::{output, records};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The format to write; all but tsv keep isolated vertices
    #[arg(long, value_name = "FORMAT", default_value = "tsv", value_parser = one_of(GRAPH_FORMATS))]
    to: GraphFormat,
    #[command(flatten)]
    list: ListArgs,
}

pub fn run(args: &Args) -> Result<()> {
    ensure!(
        !args.list.annotate || args.to == GraphFormat::Tsv,
        "--annotate goes only with --to tsv"
    );
    ensure!(
        !args.list.header.print_header || args.to == GraphFormat::Tsv,
        "--print-header goes only with --to tsv"
    );
    let dataset = args.list.load_holding_rows()?;
    args.list.print_pair_header(&dataset)?;
    if !args.list.annotate {
        return dataset
            .write_edges(std::io::stdout().lock(), args.to)
            .context(output::CANNOT_WRITE);
    }
    let to_later = |u| {
        let mut later: Vec<_> = dataset.neighbors(u).filter(|&v| u < v).collect();
        later.sort_unstable();
        later.into_iter().map(move |v| (u, v))
    };
    records::pairs(dataset.naming(), dataset.vertices().flat_map(to_later))
}
