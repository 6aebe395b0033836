//! `distance`: the length of a shortest path.

use anyhow::Result;
use tersegraph::Graph;

use crate::args::PairArgs;
use crate::output;

pub fn run(args: &PairArgs) -> Result<()> {
    let (dataset, u, v) = args.load()?;
    output::lines([dataset.distance(u, v)], output::push_distance)
}
