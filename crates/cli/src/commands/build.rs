//! `build`: saves a graph.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use tersegraph::dataset::internal::{Keep, save_as, to_bytes_as};

use crate::args::GraphArgs;
use crate::progress::Progress;
use crate::{output, paths};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to write, or - for standard output; an old file stays until the new one is whole
    #[arg(short, long, value_name = "FILE.tsg")]
    output: PathBuf,
    /// Also save groups and positions, for overlap, find, merge and draw
    #[arg(long)]
    keep_positions: bool,
    /// Also save the indexes, so that the file opens at once and nothing is rebuilt
    #[arg(long)]
    keep_index: bool,
    #[command(flatten)]
    graph: GraphArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let to_stdout = paths::is_dash(&args.output);
    ensure!(
        !(to_stdout && io::stdout().is_terminal()),
        "a saved graph is not text; give -o a file, or redirect standard output"
    );
    paths::check_distinct(&args.graph.path, &args.output)?;
    let dataset = args.graph.load_with(|loader| {
        (loader.keep_positions, loader.keep_model) = (args.keep_positions, args.keep_positions);
        loader.skips_positions = false;
    })?;
    let _progress = Progress::spinner("saving");
    // A saved graph keeps the positions that it has, and text has them only on request.
    let keep = Keep { positions: true, index: args.keep_index };
    if to_stdout {
        return output::print(to_bytes_as(&dataset, keep)?);
    }
    Ok(save_as(&dataset, &args.output, keep)?)
}
