//! `depth`: the load along each line or circle.

use anyhow::Result;
use tersegraph::dataset::internal::{Load, Loader};

use crate::args::{self, GraphArgs, HeaderArg, WeightArg};
use crate::{output, spans};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Print only the first stretch with the greatest load, for each group
    #[arg(long)]
    peak: bool,
    #[command(flatten)]
    weight: WeightArg,
    #[command(flatten)]
    header: HeaderArg,
    #[command(flatten)]
    graph: GraphArgs,
}

pub fn run(Args { peak, weight, header, graph }: &Args) -> Result<()> {
    let mut loader = Loader { defers_names: true, ..graph.loader() };
    weight.add_to(&mut loader);
    let (input, weights) = args::with_progress(
        &graph.path,
        |source| loader.locate_with_weights(source),
        |both| &both.0,
    )?;
    let depth = input.depth()?;
    output::warn(&input.origin, depth.warnings());
    spans::print_header(header, &input, "load")?;
    let domain = depth.domain();
    depth.sweep(weights.as_ref(), *peak, |rows| {
        output::lines(&*rows, |text, row| {
            spans::push(text, domain.group_label(row.group), row.written(domain));
            match row.load {
                Load::Count(count) => output::push_number(text, count.into()),
                weight => output::push_text(text, weight),
            }
        })
    })
}
