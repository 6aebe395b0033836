//! `draw`: the model as a picture.

use std::io::Write;
use std::path::PathBuf;

use anyhow::{Context, Result};
use tersegraph::dataset::internal::DatasetExt;
use tersegraph::draw::Picture;
use tersegraph::{Graph, store};

use crate::args::GraphArgs;
use crate::outcome::Outcome;
use crate::{output, paths};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// The file to write, or - for standard output
    #[arg(short, long, value_name = "FILE.svg")]
    output: PathBuf,
    /// Highlight a shortest path between two vertices
    #[arg(long = "path", num_args = 2, value_names = ["U", "V"], action = clap::ArgAction::Set)]
    ends: Vec<String>,
    /// Highlight a maximum clique
    #[arg(long, conflicts_with = "ends")]
    clique: bool,
    /// Fill each record by its class in the colouring of `color --approximate`
    #[arg(long)]
    color: bool,
    /// Draw only these positions (9:00..12:00, chr1:500..900), this group, these upper ranks or bags
    #[arg(long, value_name = "[GROUP:]FROM..TO", allow_hyphen_values = true)]
    range: Option<String>,
    #[command(flatten)]
    graph: GraphArgs,
}

pub fn run(args: &Args) -> Result<Outcome> {
    paths::check_distinct(&args.graph.path, &args.output)?;
    let dataset = args.graph.load_with(|loader| loader.keep_model = true)?;
    dataset.located().decode_all()?;
    let mut picture = Picture::of(&dataset);
    if let Some(range) = &args.range {
        picture = picture.range(range);
    }
    if args.color {
        picture = picture.classes(dataset.approximate_coloring());
    }
    if let [u, v] = &args.ends[..] {
        let path = dataset.shortest_path(dataset.record_named(u)?, dataset.record_named(v)?);
        let Some(path) = path else { return Ok(Outcome::no_path(u, v)) };
        picture = picture.highlight(path, &format!("a shortest path from {u} to {v}"));
    } else if args.clique {
        let clique = dataset.maximum_clique()?;
        let legend = format!("a maximum clique, of size {}", clique.len());
        picture = picture.highlight(clique, &legend);
    }
    let svg = picture.to_svg().with_context(|| dataset.located().origin.to_owned())?;
    if paths::is_dash(&args.output) {
        output::print(svg)?;
    } else {
        store::write_atomically(&args.output, |file| file.write_all(svg.as_bytes()))
            .with_context(|| format!("cannot write {}", args.output.display()))?;
    }
    Ok(Outcome::Done)
}
