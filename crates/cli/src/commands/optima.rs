//! `color`, `clique-cover`, `clique`, `independent-set` and `vertex-cover`.

use anyhow::Result;

use crate::args::ListArgs;
use crate::records;

pub fn color(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::partition(&dataset, &dataset.minimum_coloring()?)
}

pub fn clique_cover(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::partition(&dataset, &dataset.minimum_clique_cover()?)
}

pub fn clique(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::list(&dataset, dataset.maximum_clique()?)
}

pub fn independent_set(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::list(&dataset, dataset.maximum_independent_set()?)
}

pub fn vertex_cover(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::list(&dataset, dataset.minimum_vertex_cover()?)
}
