//! One file for each command, or for a few that are much alike.

mod adjacent;
mod batch;
mod bfs;
mod build;
mod cliques;
mod completions;
mod degree;
mod depth;
mod distance;
mod draw;
mod edges;
mod explain;
mod find;
mod generate;
mod hamiltonian;
mod help;
mod info;
mod label_distance;
mod labels;
mod measures;
mod merge;
mod model;
mod neighbors;
mod optima;
mod overlap;
mod path;
mod query;
mod recognize;
mod rosters;

use anyhow::Result;
use clap::{CommandFactory, FromArgMatches};

use crate::args::{GraphArgs, ListArgs, PairArgs};
use crate::outcome::Outcome;

/// Graphs of intervals, arcs, rankings and subtrees in a few bits a vertex, queried without ever
/// listing the edges.
#[derive(Debug, clap::Parser)]
#[command(name = "tersegraph", version, max_term_width = 100, after_help = AFTER_HELP)]
pub struct Cli {
    #[command(subcommand)]
    command: Command,
}

const AFTER_HELP: &str = "\
Example:
  tersegraph generate reads 100000 > reads.bed
  tersegraph build reads.bed -o reads.tsg
  tersegraph distance reads.tsg 1 100000

`tersegraph COMMAND --help` gives the options of a command, and an example.
Exit status: 0 done, 1 the answer is \"there is none\", 2 an error.";

#[derive(Debug, clap::Subcommand)]
enum Command {
    /// Save a graph with its vertex names
    #[command(after_help = example("tersegraph build examples/talks.csv --name name -o talks.tsg"))]
    Build(build::Args),
    /// Show the family, the size and the space taken
    #[command(after_help = example("tersegraph info examples/talks.csv --json"))]
    Info(info::Args),
    /// Show how an input is read: each guess, and the lines skipped
    #[command(after_help = example("tersegraph explain examples/talks.csv"))]
    Explain(explain::Args),
    /// Print the number of neighbours of each vertex
    #[command(after_help = example("tersegraph degree examples/reads.bed --annotate"))]
    Degree(degree::Args),
    /// Print the neighbours of a vertex
    #[command(after_help = example("tersegraph neighbors examples/talks.csv Lunch --name name"))]
    Neighbors(neighbors::Args),
    /// Say whether an edge joins two vertices
    #[command(after_help = example("tersegraph adjacent examples/talks.csv 1 2"))]
    Adjacent(PairArgs),
    /// Print the number of edges between two vertices, or inf
    #[command(after_help = example("tersegraph distance examples/talks.csv Opening Closing --name name"))]
    Distance(PairArgs),
    /// Print a shortest path between two vertices
    #[command(after_help = example("tersegraph path examples/talks.csv Opening Closing --name name"))]
    Path(path::Args),
    /// Answer one query for each line of standard input
    #[command(after_help = example("echo distance 1 9 | tersegraph query examples/talks.csv"))]
    Query(query::Args),
    /// Print the connected component of each vertex
    #[command(after_help = example("tersegraph components examples/reads.bed"))]
    Components(ListArgs),
    /// Print the pairs of records, one from each of two files, that meet
    #[command(after_help = example("tersegraph overlap examples/reads.bed examples/variants.vcf --count"))]
    Overlap(overlap::Args),
    /// Print the records that meet a range
    #[command(after_help = example("tersegraph find examples/talks.csv 10:00..11:00 --name name"))]
    Find(find::Args),
    /// Print where each component starts and ends, and its number of records
    #[command(after_help = example("tersegraph merge examples/reads.bed --gap 1000"))]
    Merge(merge::Args),
    /// Print how many records, or how much weight, lie over each stretch
    #[command(after_help = example("tersegraph depth examples/stays.csv --group ward --peak"))]
    Depth(depth::Args),
    /// Colour the vertices with the fewest colours
    #[command(after_help = example("tersegraph color examples/talks.csv --annotate"))]
    Color(rosters::ColorArgs),
    /// Print the most, or the heaviest, intervals that fit in K classes
    #[command(after_help = example("tersegraph pack examples/stays.csv --capacity 2 --weight price --annotate"))]
    Pack(rosters::PackArgs),
    /// Print the arc that each arc's vehicle runs next, with the fewest vehicles
    #[command(after_help = example("tersegraph rotation examples/duties.csv --period 24h --name duty"))]
    Rotation(ListArgs),
    /// Print an order in which the later neighbours of each vertex form a clique
    #[command(after_help = example("tersegraph elimination-order examples/bags.td"))]
    EliminationOrder(ListArgs),
    /// Cover the vertices with the fewest cliques
    #[command(after_help = example("tersegraph clique-cover examples/talks.csv --name name"))]
    CliqueCover(ListArgs),
    /// Print a largest set of vertices that are all adjacent
    #[command(after_help = example("tersegraph clique examples/talks.csv --name name"))]
    Clique(optima::SetArgs),
    /// Print each maximal clique on one line
    #[command(after_help = example("tersegraph cliques examples/talks.csv --name name"))]
    Cliques(GraphArgs),
    /// Print a largest set of vertices with no edge among them
    #[command(after_help = example("tersegraph independent-set examples/shifts.csv --period 24h --name name"))]
    IndependentSet(optima::IndependentArgs),
    /// Print a smallest set of vertices that touches every edge
    #[command(after_help = example("tersegraph vertex-cover examples/bags.td"))]
    VertexCover(optima::SetArgs),
    /// Print a smallest set of vertices that has a neighbour of every other
    #[command(after_help = example("tersegraph dominating-set examples/shifts.csv --period 24h --name name"))]
    DominatingSet(ListArgs),
    /// Print network measures of each vertex, such as closeness and PageRank
    #[command(after_help = example("tersegraph measure examples/talks.csv closeness core --name name"))]
    Measure(measures::Args),
    /// Print the vertices whose removal splits their component
    #[command(after_help = example("tersegraph cut-vertices examples/talks.csv --name name"))]
    CutVertices(ListArgs),
    /// Print the edges whose removal splits their component
    #[command(after_help = example("tersegraph bridges examples/talks.csv --name name"))]
    Bridges(ListArgs),
    /// Print a path through every vertex of a bipartite permutation graph
    #[command(after_help = example("tersegraph hamiltonian examples/ladder.edges --cycle"))]
    Hamiltonian(hamiltonian::Args),
    /// Print vertex, parent and depth in breadth-first order
    #[command(after_help = example("tersegraph bfs examples/talks.csv Lunch --name name"))]
    Bfs(bfs::Args),
    /// Print every edge once
    #[command(after_help = example("tersegraph edges examples/rankings.csv --upper spring --lower autumn --to dot"))]
    Edges(edges::Args),
    /// Print a label for each vertex, from which distances can be found
    #[command(after_help = example("tersegraph labels examples/talks.csv --name name"))]
    Labels(labels::Args),
    /// Print the distance for each line of two labels on standard input
    #[command(after_help = example("tersegraph labels examples/talks.csv | cut -f2 | paste - - | tersegraph label-distance"))]
    LabelDistance(label_distance::Args),
    /// Say which families hold a graph, with a witness for each that does not
    #[command(after_help = example("tersegraph recognize examples/ladder.edges"))]
    Recognize(recognize::Args),
    /// Print a model of the graph, as a table or a tree of bags
    #[command(after_help = example("tersegraph model examples/ladder.edges"))]
    Model(GraphArgs),
    /// Draw the model as an SVG picture
    #[command(after_help = example("tersegraph draw examples/talks.csv --name name --clique -o talks.svg"))]
    Draw(draw::Args),
    /// Print a sample input: BED, or a bare permutation
    #[command(after_help = example("tersegraph generate reads 1000 --seed 7"))]
    Generate(generate::Args),
    /// Print a completion script for a shell
    #[command(after_help = example("tersegraph completions bash"))]
    Completions(completions::Args),
}

fn example(command: &str) -> String {
    format!("Example:\n  {command}")
}

impl Cli {
    /// The arguments of this process. It exits here for `--help`, and for a wrong one.
    pub fn of_process() -> Self {
        let matches = help::grouped(Self::command()).get_matches();
        Self::from_arg_matches(&matches).unwrap_or_else(|error| error.exit())
    }

    pub fn run(self) -> Result<Outcome> {
        match self.command {
            Command::Build(args) => build::run(&args)?,
            Command::Info(args) => info::run(&args)?,
            Command::Explain(args) => explain::run(&args)?,
            Command::Degree(args) => degree::run(&args)?,
            Command::Neighbors(args) => neighbors::run(&args)?,
            Command::Adjacent(args) => adjacent::run(&args)?,
            Command::Distance(args) => distance::run(&args)?,
            Command::Path(args) => return path::run(&args),
            Command::Query(args) => query::run(&args)?,
            Command::Components(args) => optima::run("components", &args)?,
            Command::Overlap(args) => overlap::run(&args)?,
            Command::Find(args) => find::run(&args)?,
            Command::Merge(args) => merge::run(&args)?,
            Command::Color(args) => rosters::color(&args)?,
            Command::Pack(args) => rosters::pack(&args)?,
            Command::Rotation(args) => rosters::rotation(&args)?,
            Command::EliminationOrder(args) => cliques::elimination_order(&args)?,
            Command::Depth(args) => depth::run(&args)?,
            Command::CliqueCover(args) => optima::run("clique_cover", &args)?,
            Command::Clique(args) => args.run("clique")?,
            Command::Cliques(args) => cliques::run(&args)?,
            Command::IndependentSet(args) => args.run()?,
            Command::VertexCover(args) => args.run("vertex_cover")?,
            Command::DominatingSet(args) => optima::run("dominating_set", &args)?,
            Command::Measure(args) => measures::measure(&args)?,
            Command::CutVertices(args) => optima::run("cut_vertices", &args)?,
            Command::Bridges(args) => measures::bridges(&args)?,
            Command::Hamiltonian(args) => return hamiltonian::run(&args),
            Command::Bfs(args) => bfs::run(&args)?,
            Command::Edges(args) => edges::run(&args)?,
            Command::Labels(args) => labels::run(&args)?,
            Command::LabelDistance(args) => label_distance::run(&args)?,
            Command::Recognize(args) => return recognize::run(&args),
            Command::Model(args) => model::run(&args)?,
            Command::Draw(args) => return draw::run(&args),
            Command::Generate(args) => generate::run(&args)?,
            Command::Completions(args) => completions::run(&args, Self::command())?,
        }
        Ok(Outcome::Done)
    }
}
