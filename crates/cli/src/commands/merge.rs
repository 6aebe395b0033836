//! `merge`: where each component begins and ends.

use std::io::Write;

use anyhow::Result;
use tersegraph::dataset::Extent;
use tersegraph::dataset::internal::{Loader, Located};

use crate::args::{self, GraphArgs, HeaderArg};
use crate::output;

#[derive(Debug, clap::Args)]
pub struct Args {
    #[command(flatten)]
    header: HeaderArg,

    #[command(flatten)]
    graph: GraphArgs,
}

pub fn run(Args { header, graph }: &Args) -> Result<()> {
    let input = args::locate(&Loader { defers_names: true, ..graph.loader() }, &graph.path)?;
    let titles = group_titles(&input)?;
    header.print(
        &[],
        &Vec::from_iter(titles.iter().map(String::as_str).chain(["start", "end", "records"])),
    )?;
    input.merge(|extents| output::lines(&*extents, push_extent))
}

/// The columns that make up a group. A saved graph has forgotten their names.
fn group_titles(input: &Located) -> Result<Vec<String>> {
    let domain = input.domain()?;
    let known =
        input.findings.columns.iter().filter(|(role, _)| matches!(*role, "sequence" | "group"));
    let numbered = (1..).map(|n| if n == 1 { "group".into() } else { format!("group_{n}") });
    let count = match domain.group_count() {
        0 => known.clone().count(),
        1 if domain.group_name(0).is_empty() => 0,
        _ => domain.group_name(0).split('\t').count(),
    };
    Ok(known.map(|(_, title)| title.clone()).chain(numbered).take(count).collect())
}

fn push_extent(text: &mut Vec<u8>, extent: &Extent) {
    if let Some(group) = extent.group() {
        text.extend_from_slice(group.as_bytes());
        text.push(b'\t');
    }
    match extent.integer_ends() {
        // The formatter would take longer than all the rest.
        Some(ends) if ends[0] >= 0 && ends[1] >= 0 => ends.into_iter().for_each(|at| {
            output::push_number(text, at as u64);
            text.push(b'\t');
        }),
        _ => {
            let [start, end] = extent.ends();
            write!(text, "{start}\t{end}\t").expect("a vector takes any bytes");
        }
    }
    output::push_number(text, extent.record_count() as u64);
}
