//! The arguments that commands share, and the way from them to a graph.

mod choice;
mod header;
mod input;
mod reading;
mod weight;

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use tersegraph::dataset;
use tersegraph::dataset::internal::words::LAYOUTS;
use tersegraph::dataset::internal::{DatasetExt, Loader, Located, Source, messages};
use tersegraph::{Dataset, Family, Layout, Options, Vertex};

pub use choice::{family, one_of};
pub use header::HeaderArg;
pub use input::InputArgs;
pub use reading::{own_option, own_options};
pub use weight::WeightArg;

use crate::progress::Progress;
use crate::{output, paths};

#[derive(Debug, clap::Args)]
pub struct GraphArgs {
    /// A text input, a saved .tsg file, or - for standard input
    #[arg(value_name = "GRAPH")]
    pub path: PathBuf,
    /// The structure to build [default: the one that the input implies]
    #[arg(long, value_parser = family(), help_heading = "Structure")]
    family: Option<Family>,
    /// How intervals, arcs and permutations are stored [default: array]
    #[arg(long, value_parser = one_of(LAYOUTS), help_heading = "Structure")]
    layout: Option<Layout>,
    /// Store degrees in the families that would otherwise count neighbours
    #[arg(long, help_heading = "Structure")]
    store_degrees: bool,
    /// Save space; a distance then takes time in proportion to its value
    #[arg(long, help_heading = "Structure")]
    no_distance_index: bool,
    #[command(flatten)]
    input: InputArgs,
}

/// The arguments of a command that prints vertices.
#[derive(Debug, clap::Args)]
pub struct ListArgs {
    /// Print the input's own rows in place of vertices, with any value as a last column
    #[arg(long)]
    pub annotate: bool,

    #[command(flatten)]
    pub header: HeaderArg,
    #[command(flatten)]
    pub graph: GraphArgs,
}

/// The arguments of a command that prints one fact about two vertices.
#[derive(Debug, clap::Args)]
pub struct PairArgs {
    #[command(flatten)]
    pub graph: GraphArgs,
    #[command(flatten, next_help_heading = None)]
    pub pair: Pair,
}

impl PairArgs {
    /// Opens the graph, and finds the two vertices.
    pub fn load(&self) -> Result<(Dataset, Vertex, Vertex)> {
        let dataset = self.graph.load_with(|loader| loader.defers_checksum = true)?;
        let (u, v) = self.pair.find(&dataset)?;
        Ok((dataset, u, v))
    }
}

impl ListArgs {
    /// Gives the answer of `work`, which may be worse than near-linear.
    pub fn follow<T>(&self, work: impl FnOnce() -> T) -> Result<T> {
        crate::long_work::follow(self.graph.input.strict, work)
    }

    /// Prints any header for lines of one record and these `values`.
    pub fn print_header(&self, dataset: &Dataset, values: &[&str]) -> Result<()> {
        self.header.print(&[(dataset.located(), "vertex")], values)
    }

    /// The same for lines of two records.
    pub fn print_pair_header(&self, dataset: &Dataset) -> Result<()> {
        self.header.print(&["source", "target"].map(|title| (dataset.located(), title)), &[])
    }

    /// Opens the graph for a command that prints its records in input order.
    pub fn load(&self) -> Result<Dataset> {
        self.load_with(|_| {})
    }

    /// The same, with what the command changes in the options.
    pub fn load_with(&self, change: impl FnOnce(&mut Loader)) -> Result<Dataset> {
        self.graph.load_with(|loader| {
            (loader.keep_rows, loader.rereads) = (self.annotate, true);
            change(loader);
        })
    }

    /// Opens it for a command that asks about a few records, and prints in input order or else holds the rows.
    pub fn load_for_few(&self, in_order: bool) -> Result<Dataset> {
        self.load_with(|loader| (loader.rereads, loader.defers_checksum) = (in_order, true))
    }

    /// Opens it for a command that prints them in any order, and so must hold the rows.
    pub fn load_holding_rows(&self) -> Result<Dataset> {
        self.load_with(|loader| loader.rereads = false)
    }
}

/// Reads `path` by `open` with progress, and shows the warnings of the result or the error.
pub fn with_progress<T>(
    path: &Path,
    open: impl FnOnce(Source<'_>) -> Result<T, dataset::Error>,
    located: fn(&T) -> &Located,
) -> Result<T> {
    let source = paths::source(path)?;
    let file = source.name().to_owned();
    let opened = if source.is_saved() {
        let _progress = Progress::spinner("opening");
        open(source)
    } else {
        let progress = Progress::reading(source.size());
        open(source.through(|bytes| progress.watch(bytes)))
    };
    output::warn(
        &file,
        opened.as_ref().map_or_else(|error| messages(error).1, |opened| &located(opened).warnings),
    );
    Ok(opened?)
}

/// Opens an input for questions about its positions alone.
pub fn locate(loader: &Loader, path: &Path) -> Result<Located> {
    with_progress(path, |source| loader.locate(source), |located| located)
}

impl GraphArgs {
    pub fn load(&self) -> Result<Dataset> {
        self.load_with(|_| {})
    }

    /// Opens the graph with what the command changes in the options.
    pub fn load_with(&self, change: impl FnOnce(&mut Loader)) -> Result<Dataset> {
        let mut loader = self.loader();
        change(&mut loader);
        with_progress(&self.path, |source| loader.load(source), Dataset::located)
    }

    pub fn loader(&self) -> Loader {
        let options = Options::new()
            .with_layout(self.layout.unwrap_or_default())
            .with_stored_degrees(self.store_degrees)
            .with_distance_index(!self.no_distance_index);
        let is_given = self.layout.is_some() || self.store_degrees || self.no_distance_index;
        Loader {
            family: self.family,
            structure: is_given.then_some(options),
            skips_positions: true,
            ..self.input.loader()
        }
    }

    /// For commands that read their questions from standard input.
    pub fn leave_stdin(&self) -> Result<()> {
        ensure!(
            !paths::is_dash(&self.path),
            "standard input holds the queries, so GRAPH must be a file"
        );
        Ok(())
    }
}

#[derive(Debug, clap::Args)]
pub struct Pair {
    /// The first vertex
    #[arg(allow_negative_numbers = true)]
    pub u: String,
    /// The second vertex
    #[arg(allow_negative_numbers = true)]
    pub v: String,
}

impl Pair {
    pub fn find(&self, dataset: &Dataset) -> Result<(Vertex, Vertex)> {
        Ok((dataset.record_named(&self.u)?, dataset.record_named(&self.v)?))
    }
}
