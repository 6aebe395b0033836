//! `hamiltonian`: a path or cycle through every vertex.

use anyhow::Result;
use tersegraph::dataset::internal::{DatasetExt, Question};

use crate::args::ListArgs;
use crate::outcome::Outcome;
use crate::{output, records};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Find a cycle; its first vertex is not repeated at the end
    #[arg(long)]
    cycle: bool,
    #[command(flatten)]
    list: ListArgs,
}

pub fn run(args: &Args) -> Result<Outcome> {
    let dataset = args.list.load_with(|loader| {
        (loader.rereads, loader.question) = (false, Some(Question::Hamiltonian))
    })?;
    let (tour, kind) = if args.cycle {
        (dataset.hamiltonian_cycle()?, "cycle")
    } else {
        (dataset.hamiltonian_path()?, "path")
    };
    let Some(tour) = tour else {
        output::tell(format_args!("there is no Hamiltonian {kind}"));
        return Ok(Outcome::ThereIsNone);
    };
    args.list.print_header(&dataset, &[])?;
    records::list(dataset.naming(), tour).map(|()| Outcome::Done)
}
