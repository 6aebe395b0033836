//! Checks an answer against the definitions, by trying every pair.

use std::collections::BTreeSet;
use std::ops::Range;

use tersegraph_recognize::{CliqueTree, Family, Recognizer};
use tersegraph_testkit::models::TestArc;
use tersegraph_testkit::{Explicit, Rng, chords, models};

use crate::definition::{is_bipartite, is_member};

pub type Edges = Vec<(u32, u32)>;

pub fn edges_where(n: usize, mut adjacent: impl FnMut(usize, usize) -> bool) -> Edges {
    let pairs = (0..n).flat_map(|u| (u + 1..n).map(move |v| (u, v)));
    pairs.filter(|&(u, v)| adjacent(u, v)).map(|(u, v)| (u as u32, v as u32)).collect()
}

pub fn induced(edges: &Edges, kept: &[u32]) -> Edges {
    let has = |u: u32, v: u32| edges.binary_search(&(u.min(v), u.max(v))).is_ok();
    edges_where(kept.len(), |i, j| has(kept[i], kept[j]))
}

/// The edges of `graph` under other numbers for its vertices.
pub fn shuffled_edges(graph: &Explicit) -> Edges {
    let mut order = Vec::from_iter(graph.vertices());
    Rng::with_seed(order.len() as u64).shuffle(&mut order);
    edges_where(order.len(), |i, j| graph.adjacent(order[i], order[j]))
}

/// Decides `family` and checks the model or the witness. `edges` is as `edges_where` gives it.
pub fn decide(n: usize, edges: &Edges, family: Family) -> bool {
    let graph = Recognizer::new(n, edges.iter().copied()).unwrap();
    let member = graph.is(family);
    assert_eq!(model_edges(&graph, family).as_ref(), member.then_some(edges), "{family}");
    // Its model is two rankings, which prove only that it is a permutation graph.
    assert!(!member || family != Family::BipartitePermutation || is_bipartite(n, edges));
    let witness = graph.witness(family);
    assert_eq!(witness.is_none(), member);
    if let Some(witness) = witness {
        assert_eq!(BTreeSet::from_iter(&witness).len(), witness.len(), "{witness:?} repeats");
        let holds = |kept: &[u32]| is_member(kept.len(), &induced(edges, kept), family);
        assert!(!holds(&witness), "{family}: {witness:?} in {edges:?}");
        for i in 0..witness.len() {
            assert!(
                holds(&[&witness[..i], &witness[i + 1..]].concat()),
                "{family}: {witness:?} in {edges:?}"
            );
        }
        if family == Family::Chordal {
            let k = witness.len();
            assert_eq!(
                induced(edges, &witness),
                edges_where(k, |i, j| j - i == 1 || j - i == k - 1)
            );
        }
    }
    member
}

fn model_edges(graph: &Recognizer, family: Family) -> Option<Edges> {
    let n = graph.vertex_count();
    let overlaps = |m: Vec<Range<u32>>| edges_where(n, |u, v| models::overlap(&m[u], &m[v]));
    let crossings = |m: Vec<(u32, u32)>| edges_where(n, |u, v| models::cross(&m[u], &m[v]));
    Some(match family {
        Family::Interval => overlaps(graph.interval()?),
        Family::ProperInterval => {
            let m = graph.proper_interval()?;
            assert_eq!(
                edges_where(n, |u, v| (m[u].start < m[v].start) != (m[u].end < m[v].end)),
                []
            );
            overlaps(m)
        }
        Family::Permutation => crossings(graph.permutation()?),
        Family::BipartitePermutation => crossings(graph.bipartite_permutation()?),
        Family::Chordal => shared_bags(n, &graph.chordal()?),
        Family::CircularArc => {
            let arc = |(start, end): (u32, u32)| {
                assert!(start != end && start.max(end) < 2 * n as u32);
                TestArc::between(start, end, 2 * n as u32)
            };
            let m: Vec<_> = graph.circular_arc().unwrap()?.into_iter().map(arc).collect();
            edges_where(n, |u, v| m[u].meets(&m[v]))
        }
        Family::CircularPermutation => {
            let m = graph.circular_permutation().unwrap()?;
            let chord = |v: usize| (0, m[v].0, m[v].1, m[v].2);
            edges_where(n, |u, v| {
                let crossings = chords::crossings(&chord(u), &chord(v));
                assert!(crossings <= 1);
                crossings == 1
            })
        }
        _ => panic!("no check for {family}"),
    })
}

fn shared_bags(n: usize, tree: &CliqueTree) -> Edges {
    let bags: Vec<BTreeSet<u32>> = tree.bags().map(|bag| bag.iter().copied().collect()).collect();
    let mut has_parent = vec![false; bags.len()];
    let mut links = vec![0; n];
    for (parent, child) in tree.edges() {
        assert!(parent < child && !std::mem::replace(&mut has_parent[child as usize], true));
        let (a, b) = (&bags[parent as usize], &bags[child as usize]);
        assert!(!a.is_subset(b) && !b.is_subset(a), "a bag is not maximal");
        a.intersection(b).for_each(|&v| links[v as usize] += 1);
    }
    for (v, links) in (0..).zip(links) {
        assert_eq!(bags.iter().filter(|bag| bag.contains(&v)).count(), links + 1);
    }
    edges_where(n, |u, v| {
        bags.iter().any(|bag| bag.contains(&(u as u32)) && bag.contains(&(v as u32)))
    })
}
