//! The commands that print a set of records or a class for each: the optima, `components` and
//! `cut-vertices`.

use anyhow::Result;
use tersegraph::dataset::internal::{Answer, DatasetExt, Optimum, Question};

use crate::args::{ListArgs, WeightArg};
use crate::records;

#[derive(Debug, clap::Args)]
pub struct SetArgs {
    #[command(flatten)]
    weight: WeightArg,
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
    pub fn run(&self, name: &str) -> Result<()> {
        run_by_weight(name, &self.list, &self.weight)
    }
}

impl IndependentArgs {
    pub fn run(&self) -> Result<()> {
        self.set.run(if self.greedy { "greedy" } else { "independent_set" })
    }
}

/// Prints the entry of [`Optimum::ALL`] that has this name.
pub fn run(name: &str, args: &ListArgs) -> Result<()> {
    run_by_weight(name, args, &WeightArg::default())
}

fn run_by_weight(name: &str, args: &ListArgs, weight: &WeightArg) -> Result<()> {
    let (_, optimum) =
        Optimum::ALL.into_iter().find(|&(known, _)| known == name).expect("it is one");
    let dataset = args.load_with(|loader| {
        loader.question = (name == "dominating_set").then_some(Question::DominatingSet);
        weight.add_to(loader);
    })?;
    let answer = args.follow(|| optimum.of(&dataset, dataset.weights()))??;
    args.print_header(&dataset, if matches!(answer, Answer::Set(_)) { &[] } else { &["class"] })?;
    match answer {
        Answer::Set(set) => records::list(dataset.naming(), set),
        Answer::Classes(classes) => records::partition(&dataset, &classes),
    }
}
