//! `color`, `clique-cover`, `clique`, `independent-set`, `vertex-cover` and `dominating-set`.

use anyhow::Result;
use tersegraph::dataset::front::Question;
use tersegraph::{Dataset, Greedy};

use crate::args::ListArgs;
use crate::records;

#[derive(Debug, clap::Args)]
pub struct SetArgs {
    /// Go by the total of this column, whose numbers are not negative, and not by the count
    #[arg(long, value_name = "COL")]
    weight: Option<String>,
    #[command(flatten)]
    list: ListArgs,
}

#[derive(Debug, clap::Args)]
pub struct IndependentArgs {
    /// Take the heaviest record, then the heaviest that meets none taken, and so on
    #[arg(long, requires = "weight")]
    greedy: bool,
    #[command(flatten)]
    set: SetArgs,
}

impl SetArgs {
    fn load(&self) -> Result<Dataset> {
        self.list.load_with(|builder| match &self.weight {
            Some(column) => builder.weight(column),
            None => builder,
        })
    }
}

pub fn color(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::partition(&dataset, &dataset.minimum_coloring()?)
}

pub fn clique_cover(args: &ListArgs) -> Result<()> {
    let dataset = args.load()?;
    records::partition(&dataset, &dataset.minimum_clique_cover()?)
}

pub fn clique(args: &SetArgs) -> Result<()> {
    let dataset = args.load()?;
    let clique = match dataset.weights() {
        Some(weights) => dataset.heaviest_clique(weights)?,
        None => dataset.maximum_clique()?,
    };
    records::list(dataset.naming(), clique)
}

pub fn independent_set(args: &IndependentArgs) -> Result<()> {
    let dataset = args.set.load()?;
    let set = match dataset.weights() {
        Some(weights) if args.greedy => dataset.greedy_independent_set(weights.heaviest_first()),
        Some(weights) => dataset.heaviest_independent_set(weights)?,
        None => dataset.maximum_independent_set()?,
    };
    records::list(dataset.naming(), set)
}

pub fn vertex_cover(args: &SetArgs) -> Result<()> {
    let dataset = args.load()?;
    let cover = match dataset.weights() {
        Some(weights) => dataset.lightest_vertex_cover(weights)?,
        None => dataset.minimum_vertex_cover()?,
    };
    records::list(dataset.naming(), cover)
}

pub fn dominating_set(args: &ListArgs) -> Result<()> {
    let dataset = args.load_with(|builder| builder.for_question(Question::DominatingSet))?;
    records::list(dataset.naming(), dataset.minimum_dominating_set()?)
}
