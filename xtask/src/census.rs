//! Recognises every graph of up to eight vertices, and compares the counts with the known ones.

use std::process::{Command, Stdio};

use tersegraph_formats::{Format, Model, Options, Reader};
use tersegraph_recognize::{Family, Recognizer};

use crate::{Result, shell};

/// The number of members with 1 to 8 vertices, up to isomorphism, and its source: a sequence in
/// the OEIS, or a count of the graphs of all models.
const KNOWN: [(Family, [usize; 8], &str); 6] = [
    (Family::Chordal, [1, 2, 4, 10, 27, 94, 393, 2119], "A048193"),
    (Family::Interval, [1, 2, 4, 10, 27, 92, 369, 1807], "A005975"),
    (Family::ProperInterval, [1, 2, 4, 9, 21, 55, 151, 447], "A005217"),
    (Family::Permutation, [1, 2, 4, 11, 33, 142, 776, 5699], "A123448"),
    (Family::CircularArc, [1, 2, 4, 11, 32, 129, 647, 4397], "the enumeration of models"),
    (Family::CircularPermutation, [1, 2, 4, 11, 33, 144, 815, 6451], "the enumeration of models"),
];

type Edges = Vec<(u32, u32)>;

pub fn run() -> Result {
    let graphs: Vec<Vec<Edges>> = (1..=8).map(all_graphs).collect::<Result<_>>()?;
    let count = |family| {
        (1..).zip(&graphs).map(|(n, graphs)| members(family, n, graphs)).collect::<Result<Vec<_>>>()
    };
    for (family, known, source) in KNOWN {
        let counts = count(family)?;
        println!("{family}: {counts:?}");
        if counts != known {
            return Err(format!("{source} has {known:?}").into());
        }
    }
    println!("{}: {:?}", Family::BipartitePermutation, count(Family::BipartitePermutation)?);
    Ok(())
}

/// One graph of each isomorphism class on `n` vertices.
fn all_graphs(n: usize) -> Result<Vec<Edges>> {
    // Debian puts a prefix on nauty's programs.
    let exists =
        |name: &&str| Command::new(name).arg("-help").stdout(Stdio::null()).status().is_ok();
    let geng = ["nauty-geng", "geng"]
        .into_iter()
        .find(exists)
        .ok_or("the census needs `geng` from nauty")?;
    let text = shell::output(Command::new(geng).args(["-q", &n.to_string()]))?;
    let mut options = Options::default();
    options.format = Some(Format::Graph6);
    Reader::new(text.as_bytes(), &options)?
        .map(|input| match input?.model {
            Model::Graph(graph) => Ok(graph.edges().to_vec()),
            _ => Err("geng wrote something other than a graph".into()),
        })
        .collect()
}

/// Counts the members among `graphs`, and checks the witness of each of the others.
fn members(family: Family, n: u32, graphs: &[Edges]) -> Result<usize> {
    let mut count = 0;
    for edges in graphs {
        let graph = induced(edges, &Vec::from_iter(0..n));
        let (member, witness) = (graph.is(family), graph.witness(family));
        let two_colorable = || {
            (0..1 << n).any(|side: u32| edges.iter().all(|(u, v)| (side >> u ^ side >> v) & 1 == 1))
        };
        if family == Family::BipartitePermutation
            && member != (graph.is(Family::Permutation) && two_colorable())
        {
            return Err(format!("{family}: the wrong answer for {edges:?}").into());
        }
        if witness.as_ref().map_or(!member, |witness| member || !is_minimal(family, edges, witness))
        {
            return Err(format!("{family}: {witness:?} is the wrong witness for {edges:?}").into());
        }
        count += usize::from(member);
    }
    Ok(count)
}

/// The decisions used here are the ones that the counts vouch for.
fn is_minimal(family: Family, edges: &Edges, witness: &[u32]) -> bool {
    let without = |i: usize| induced(edges, &[&witness[..i], &witness[i + 1..]].concat());
    let joins_next = |i: usize| {
        induced(edges, &[witness[i], witness[(i + 1) % witness.len()]]).edge_count() == 1
    };
    !induced(edges, witness).is(family)
        && (0..witness.len())
            .all(|i| without(i).is(family) && (family != Family::Chordal || joins_next(i)))
}

fn induced(edges: &Edges, kept: &[u32]) -> Recognizer {
    let place = |v: u32| kept.iter().position(|&other| other == v).map(|place| place as u32);
    let edges = edges.iter().filter_map(|&(u, v)| place(u).zip(place(v)));
    Recognizer::new(kept.len(), edges).expect("every place is in range")
}
