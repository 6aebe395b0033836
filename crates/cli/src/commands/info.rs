//! `info`: the family, the size and the space taken.

use anyhow::Result;
use indicatif::{HumanBytes, HumanCount};
use tersegraph::Graph;
use tersegraph::dataset::internal::{Fact, facts};

use crate::args::GraphArgs;
use crate::output;
use crate::progress::Progress;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Print one JSON object, for scripts
    #[arg(long)]
    json: bool,
    /// Count the positions of a text input too, as `build --keep-positions` would keep them
    #[arg(long)]
    keep_positions: bool,
    /// Check all of a saved graph: its checksum, its model, and that any index is the model's
    #[arg(long)]
    verify: bool,
    #[command(flatten)]
    graph: GraphArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let dataset = args.graph.load_with(|loader| {
        (loader.keep_positions, loader.skips_positions) = (args.keep_positions, false);
        loader.defers_checksum = true;
    })?;
    if args.verify {
        let _progress = Progress::spinner("verifying");
        dataset.verify()?;
    }
    let facts = facts(&dataset)?;
    if args.json {
        let fields: String =
            facts.iter().map(|(key, fact)| format!(", \"{key}\": {fact}")).collect();
        return output::print(format!("{{\"family\": \"{}\"{fields}}}\n", dataset.family()));
    }

    let vertices = dataset.vertex_count() as u64;
    let space = |bytes: u64| match vertices {
        0 => HumanBytes(bytes).to_string(),
        _ => format!(
            "{} ({:.1} bits a vertex)",
            HumanBytes(bytes),
            8.0 * bytes as f64 / vertices as f64
        ),
    };
    let mut rows = vec![("family", dataset.family().to_string())];
    let mut parts = Vec::new();
    for (key, fact) in facts {
        match fact {
            Fact::Count(count) => rows.push((key, HumanCount(count).to_string())),
            Fact::Bytes(0) if key == "positions_bytes" => {}
            Fact::Bytes(bytes) => parts.push((key.trim_end_matches("_bytes"), space(bytes))),
            Fact::Parameter(_) | Fact::Mean(_) => rows.push((key, fact.to_string())),
        }
    }
    rows.append(&mut parts);
    // A 32-bit offset for each vertex, and a 32-bit entry for each end of each edge.
    rows.push(("as adjacency lists", space(4 * (vertices + 1) + 8 * dataset.edge_count())));
    output::lines(rows, |text, (key, value)| {
        text.extend(format!("{:20}{value}", key.replace('_', " ")).bytes())
    })
}
