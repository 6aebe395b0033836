//! `cliques`: every maximal clique.

use anyhow::Result;
use tersegraph::dataset::internal::{DatasetExt, Question};

use crate::args::GraphArgs;
use crate::{output, records};

pub fn run(args: &GraphArgs) -> Result<()> {
    let dataset = args.load_with(|loader| loader.question = Some(Question::MaximalCliques))?;
    output::lines(dataset.maximal_cliques()?, |text, clique| {
        records::push_names(dataset.naming(), text, clique);
    })
}
