//! `query`: many questions to one dataset.

use anyhow::{Result, bail};
use tersegraph::dataset::internal::DatasetExt;
use tersegraph::{Dataset, Graph, Vertex};

use super::batch;
use crate::args::GraphArgs;
use crate::output::{push_distance, push_number};
use crate::records;

#[derive(Debug, clap::Args)]
#[command(before_help = format!("A line is {QUERIES}, with tabs between names that hold spaces."))]
pub struct Args {
    #[command(flatten)]
    graph: GraphArgs,
}

const QUERIES: &str =
    "`degree V`, `neighbors V`, `adjacent U V`, `distance U V`, `path U V` or `find RANGE`";

/// Room for most lists of neighbours, since growing one takes the allocator's lock.
const USUAL_DEGREE: usize = 250;

pub fn run(args: &Args) -> Result<()> {
    args.graph.leave_stdin()?;
    // The positions are indexed at the first `find`.
    let dataset = args
        .graph
        .load_with(|loader| (loader.keep_model, loader.defers_checksum) = (true, true))?;
    batch::answer_lines(|line, text| answer(&dataset, line, text))
}

fn answer(dataset: &Dataset, line: &str, text: &mut Vec<u8>) -> Result<()> {
    let (query, rest) = line.split_once([' ', '\t']).unwrap_or((line, ""));
    let rest = rest.trim();
    match query {
        "degree" => push_number(text, dataset.degree(dataset.record_named(rest)?) as u64),
        "neighbors" => {
            let mut neighbors = Vec::with_capacity(USUAL_DEGREE);
            dataset.append_neighbors(dataset.record_named(rest)?, &mut neighbors);
            neighbors.sort_unstable();
            records::push_names(dataset.naming(), text, neighbors);
        }
        "adjacent" => {
            let (u, v) = pair(dataset, rest)?;
            text.extend_from_slice(if dataset.adjacent(u, v) { b"true" } else { b"false" });
        }
        "distance" => {
            let (u, v) = pair(dataset, rest)?;
            push_distance(text, dataset.distance(u, v));
        }
        "path" => {
            let (u, v) = pair(dataset, rest)?;
            let path = dataset.shortest_path(u, v).into_iter().flatten();
            records::push_names(dataset.naming(), text, path);
        }
        "find" => records::push_names(dataset.naming(), text, dataset.find(rest)?),
        _ => {
            bail!("{:?} is no query; a line is {QUERIES}", &query[..query.floor_char_boundary(60)])
        }
    }
    Ok(())
}

fn pair(dataset: &Dataset, words: &str) -> Result<(Vertex, Vertex)> {
    let mark = if words.contains('\t') { '\t' } else { ' ' };
    match words.split_once(mark).map(|(u, v)| (u.trim(), v.trim())) {
        Some((u, v)) if !v.contains(mark) => {
            Ok((dataset.record_named(u)?, dataset.record_named(v)?))
        }
        _ => bail!(
            "the query takes two vertices, with a tab between them if their names hold spaces"
        ),
    }
}
