//! `explain`: how an input is read.

use std::path::PathBuf;

use anyhow::Result;
use tersegraph::dataset::internal::{DatasetExt, Loader, Source};

use crate::args::{self, InputArgs};
use crate::output;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Any input, or - for standard input
    #[arg(value_name = "INPUT")]
    path: PathBuf,

    /// Print one JSON object, for scripts
    #[arg(long)]
    json: bool,

    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let loader = Loader { defers_checksum: true, ..args.input.loader() };
    // Text needs no graph, so one that lies in no family is explained too.
    let open = |source: Source<'_>| match source.is_saved() {
        true => {
            let located = loader.load(source)?.located().clone();
            located.decode().map(|()| located)
        }
        false => loader.locate(source),
    };
    let explanation = args::with_progress(&args.path, open, |located| located)?.explain();
    output::print(if args.json {
        serde_json::to_string(&explanation)? + "\n"
    } else {
        explanation.to_string()
    })
}
