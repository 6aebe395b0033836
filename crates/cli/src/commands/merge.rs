//! `merge`: where each component begins and ends.

use anyhow::Result;
use tersegraph::dataset::internal::{Loader, written};

use crate::args::{self, GraphArgs, HeaderArg};
use crate::{output, spans};

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    header: HeaderArg,
    #[command(flatten)]
    graph: GraphArgs,
}

pub fn run(Args { header, graph }: &Args) -> Result<()> {
    let input = args::locate(&Loader { defers_names: true, ..graph.loader() }, &graph.path)?;
    spans::print_header(header, &input, "records")?;
    input.merge(|extents| {
        output::lines(&*extents, |text, extent| {
            spans::push(text, extent.group(), written(extent));
            output::push_number(text, extent.record_count() as u64);
        })
    })
}
