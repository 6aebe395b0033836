//! `adjacent`: whether an edge joins two vertices.

use anyhow::Result;
use tersegraph::Graph;

use crate::args::PairArgs;
use crate::output;

pub fn run(args: &PairArgs) -> Result<()> {
    let (dataset, u, v) = args.load()?;
    output::print(format!("{}\n", dataset.adjacent(u, v)))
}
