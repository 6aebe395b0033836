//! `info`: the family, the size and the space taken.

use anyhow::Result;
use indicatif::{HumanBytes, HumanCount};
use tersegraph::{AnyGraph, Graph};

use crate::args::GraphArgs;
use crate::output;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// Print one JSON object, for scripts
    #[arg(long)]
    json: bool,
    /// Count the positions of a text input too, as `build --keep-positions` would keep them
    #[arg(long)]
    keep_positions: bool,
    #[command(flatten)]
    graph: GraphArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let dataset = args.graph.load_with(|builder| builder.keep_positions(args.keep_positions))?;
    let graph = dataset.graph().inner();
    let (vertices, edges) = (graph.vertex_count() as u64, graph.edge_count());
    let counts =
        [("vertices", vertices), ("edges", edges), ("components", graph.component_count() as u64)];
    let graph_bytes = graph.heap_size() as u64;
    let positions_bytes = dataset.positions_heap_size() as u64;
    let names_bytes = dataset.heap_size() as u64 - graph_bytes - positions_bytes;
    let particulars = match graph {
        AnyGraph::KProper(graph) => vec![("k", graph.k().to_string())],
        AnyGraph::Chordal(graph) => vec![
            ("largest_leaf_count", graph.largest_leaf_count().to_string()),
            ("mean_leaf_count", format!("{:.3}", graph.mean_leaf_count())),
        ],
        _ => Vec::new(),
    };
    if args.json {
        let numbers = counts.into_iter().chain([
            ("graph_bytes", graph_bytes),
            ("names_bytes", names_bytes),
            ("positions_bytes", positions_bytes),
        ]);
        let fields = numbers.map(|(key, number)| (key, number.to_string())).chain(particulars);
        let fields: String = fields.map(|(key, value)| format!(", \"{key}\": {value}")).collect();
        return output::print(format!("{{\"family\": \"{}\"{fields}}}\n", graph.family()));
    }

    let space = |bytes: u64| match vertices {
        0 => HumanBytes(bytes).to_string(),
        _ => format!(
            "{} ({:.1} bits a vertex)",
            HumanBytes(bytes),
            8.0 * bytes as f64 / vertices as f64
        ),
    };
    // A 32-bit offset for each vertex, and a 32-bit entry for each end of each edge.
    let lists = 4 * (vertices + 1) + 8 * edges;
    let mut rows = vec![("family", graph.family().to_string())];
    rows.extend(counts.map(|(key, count)| (key, HumanCount(count).to_string())));
    rows.extend(particulars);
    rows.extend([("graph", space(graph_bytes)), ("names", space(names_bytes))]);
    rows.extend((positions_bytes > 0).then(|| ("positions", space(positions_bytes))));
    rows.push(("as adjacency lists", space(lists)));
    output::lines(rows, |text, (key, value)| {
        text.extend(format!("{:20}{value}", key.replace('_', " ")).bytes())
    })
}
