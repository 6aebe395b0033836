//! `recognize`: which families hold a graph, and why the others do not.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use anyhow::{Context, Result};
use tersegraph::Family;
use tersegraph::dataset;
use tersegraph::dataset::internal::Recognition;

use crate::args::{self, HeaderArg, InputArgs};
use crate::outcome::Outcome;
use crate::{output, paths};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A graph file, any other input, or - for standard input
    #[arg(value_name = "INPUT")]
    path: PathBuf,
    /// Test only this family, and end with status 1 if any graph is outside it. The two
    /// circular families are tested only in this way
    #[arg(long, value_parser = args::family())]
    family: Option<Family>,
    #[command(flatten)]
    header: HeaderArg,

    #[command(flatten)]
    input: InputArgs,
}

pub fn run(args: &Args) -> Result<Outcome> {
    let families = args.family.as_ref().map_or(Recognition::FAMILIES, std::slice::from_ref);
    let source = paths::source(&args.path)?;
    let file = source.name().to_owned();
    args.header.print(&[], &["graph", "family", "verdict", "witness"])?;
    let mut out = BufWriter::new(io::stdout().lock());
    let mut number = 0_u64;
    let mut all_yes = true;
    let report = |graph: Recognition| -> Result<()> {
        output::warn(&file, &graph.warnings);
        number += 1;
        for &family in families {
            let witness = graph.witness(family).with_context(|| file.clone())?;
            all_yes &= witness.is_none();
            let verdict = if witness.is_some() { "no" } else { "yes" };
            let names = witness.into_iter().flatten().map(|v| format!("\t{}", graph.name(v)));
            writeln!(out, "{number}\t{family}\t{verdict}{}", names.collect::<String>())
                .context(output::CANNOT_WRITE)?;
        }
        Ok(())
    };
    let last_warning = args.input.loader().recognize(source, report).inspect_err(|error| {
        output::warn(&file, error.downcast_ref().map_or(&[], dataset::Error::warnings));
    })?;
    output::warn(&file, last_warning.as_slice());
    out.flush().context(output::CANNOT_WRITE)?;
    Ok(if all_yes || args.family.is_none() { Outcome::Done } else { Outcome::ThereIsNone })
}
