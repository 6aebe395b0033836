//! `components`: the connected components.

use anyhow::Result;
use tersegraph::Graph;

use crate::args::ListArgs;
use crate::records;

pub fn run(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::partition(&dataset, &dataset.components())
}
