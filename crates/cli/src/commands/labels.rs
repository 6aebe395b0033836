//! `labels`: a distance label for each vertex.

use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use tersegraph::dataset::internal::{DatasetExt, Question};
use tersegraph::{Dataset, store};

use crate::args::ListArgs;
use crate::{paths, records};

#[derive(Debug, clap::Args)]
pub struct Args {
    /// For a permutation graph: the file to write the part that its labels share to
    #[arg(long, value_name = "FILE")]
    oracle: Option<PathBuf>,
    #[command(flatten)]
    list: ListArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let Some(path) = &args.oracle else {
        let dataset = args.list.load_with(|loader| loader.question = Some(Question::Labels))?;
        return print(&args.list, &dataset, dataset.labels()?);
    };
    ensure!(!paths::is_dash(path), "standard output takes the labels, so --oracle must be a file");
    paths::check_distinct(&args.list.graph.path, path)?;
    let dataset = args.list.load_with(|loader| loader.question = Some(Question::OracleLabels))?;
    let (oracle, labels) = dataset.oracle_labels()?;
    store::save(path, &oracle).with_context(|| format!("cannot write {}", path.display()))?;
    print(&args.list, &dataset, labels)
}

fn print(list: &ListArgs, dataset: &Dataset, labels: impl Iterator<Item = Vec<u8>>) -> Result<()> {
    list.print_header(dataset, &["label"])?;
    records::each(dataset.naming(), (0..).zip(labels), |text, label| {
        records::push_delimiter(dataset.naming(), text);
        let start = text.len();
        text.resize(start + 2 * label.len(), 0);
        hex::encode_to_slice(label, &mut text[start..]).expect("each byte has two digits");
    })
}
