//! `label-distance`: distances from labels, without the graph.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use tersegraph::dataset::internal::Source;
use tersegraph::dataset::label_distance;
use tersegraph::permutation::Oracle;

use super::batch;
use crate::output::push_distance;
use crate::paths;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file that `labels --oracle` wrote, for the labels of a permutation graph
    #[arg(long, value_name = "FILE")]
    oracle: Option<PathBuf>,
}

pub fn run(args: &Args) -> Result<()> {
    let oracle = args.oracle.as_deref().map(open_oracle).transpose()?;
    batch::answer_lines(|line, text| {
        let mut words = line.split_whitespace();
        let (Some(a), Some(b), None) = (words.next(), words.next(), words.next()) else {
            bail!("a line must hold two labels");
        };
        let decode = |word| hex::decode(word).context("a label is not in hex");
        push_distance(text, label_distance(&decode(a)?, &decode(b)?, oracle.as_ref())?);
        Ok(())
    })
}

fn open_oracle(path: &Path) -> Result<Oracle> {
    ensure!(!paths::is_dash(path), "standard input holds the labels, so --oracle must be a file");
    Source::file(path)?.load().context("--oracle needs a file from `labels --oracle`")
}
