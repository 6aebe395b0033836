//! `build`: saves a graph.

use std::io::{self, IsTerminal};
use std::path::PathBuf;

use anyhow::{Result, ensure};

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
        (loader.keep_positions, loader.keep_model) = (args.keep_positions, args.keep_positions)
    })?;
    let _progress = Progress::spinner("saving");
    if to_stdout { output::print(dataset.to_bytes()) } else { Ok(dataset.save(&args.output)?) }
}
