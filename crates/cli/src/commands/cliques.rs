//! What chordal graphs have: `cliques` and `elimination-order`.

use anyhow::Result;
use tersegraph::dataset::internal::{DatasetExt, Question};

use crate::args::{GraphArgs, ListArgs};
use crate::{output, records};

pub fn run(args: &GraphArgs) -> Result<()> {
    let dataset = args.load_with(|loader| loader.question = Some(Question::MaximalCliques))?;
    output::lines(dataset.maximal_cliques()?, |text, clique| {
        records::push_names(dataset.naming(), text, clique);
    })
}

pub fn elimination_order(args: &ListArgs) -> Result<()> {
    let dataset = args.load_with(|loader| {
        (loader.question, loader.rereads) = (Some(Question::MaximalCliques), false);
    })?;
    let order = dataset.perfect_elimination_order()?;
    args.print_header(&dataset, &[])?;
    records::list(dataset.naming(), order)
}
