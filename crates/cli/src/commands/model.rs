//! `model`: a model of the graph, as text.

use anyhow::{Context, Result};
use tersegraph::dataset::internal::export_model;

use crate::args::GraphArgs;
use crate::output;

pub fn run(args: &GraphArgs) -> Result<()> {
    let options =
        export_model(&args.load()?, std::io::stdout().lock()).context(output::CANNOT_WRITE)?;
    output::tell(format_args!("read this with {options}"));
    Ok(())
}
