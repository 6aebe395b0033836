//! The clique, the clique cover and the dominating set of arcs, against searches.

use tersegraph_circular_arc::{
    ByRecord, CircularArc, CircularArcGraph, CliqueOptima, Graph, Options,
};
use tersegraph_testkit::arbitrary::Arcs;
use tersegraph_testkit::conformance::{check_clique_optima, check_dominating};
use tersegraph_testkit::models::{self, TestArc};
use tersegraph_testkit::{Explicit, LAYOUT_OPTIONS, Rng, for_models, for_models_below, for_seeds};

fn build(arcs: &[TestArc]) -> ByRecord<CircularArcGraph> {
    let options = LAYOUT_OPTIONS[arcs.len() % LAYOUT_OPTIONS.len()];
    let circles = arcs.iter().map(|arc| match arc.end() {
        Some(end) => (arc.circle, CircularArc::new(arc.start, end)),
        None => (arc.circle, CircularArc::whole(arc.start)),
    });
    CircularArcGraph::from_circles(circles, options).unwrap().into()
}

/// Kuhn's search for a way to match `v` to one of `others` that it does not meet.
fn can_match(
    v: u32,
    others: &[u32],
    mates: &mut [Option<u32>],
    seen: &mut [bool],
    right: &Explicit,
) -> bool {
    (0..others.len()).any(|i| {
        let found = !right.adjacent(v, others[i])
            && !std::mem::replace(&mut seen[i], true)
            && mates[i].is_none_or(|mate| can_match(mate, others, mates, seen, right));
        if found {
            mates[i] = Some(v);
        }
        found
    })
}

/// Gavril's method. The other arcs of a clique all hold an end of its shortest one, and those that
/// hold either end are a clique, so a matching finds the best choice.
fn clique_number(graph: &CircularArcGraph, right: &Explicit) -> usize {
    let with_shortest = |v: u32| {
        let size = graph.circle(v).len() as u32;
        let holds =
            |u: u32, start: u32| (start + size - u) % size <= graph.starts_covered(u) as u32;
        let last = v + graph.starts_covered(v) as u32;
        let (at_start, at_end): (Vec<_>, Vec<_>) =
            graph.circle(v).filter(|&u| holds(u, v) || holds(u, last)).partition(|&u| holds(u, v));
        let mut mates = vec![None; at_end.len()];
        let is_matched =
            |u: &&u32| can_match(**u, &at_end, &mut mates, &mut vec![false; at_end.len()], right);
        at_start.len() + at_end.len() - at_start.iter().filter(is_matched).count()
    };
    graph.vertices().map(with_shortest).max().unwrap_or(0)
}

fn check(arcs: &[TestArc]) {
    let graph = build(arcs);
    let right = Explicit::by_record(arcs, TestArc::meets);
    let by_vertex = Explicit::of_records(arcs, graph.map(), TestArc::meets);
    check_clique_optima(&&graph, &right, clique_number(graph.inner(), &by_vertex));
    check_dominating(&&graph, &right);
    crate::rosters::check(arcs, &graph, &by_vertex);
}

#[test]
fn every_small_model() {
    for n in 0..=6 {
        let lengths = Vec::from_iter(0..n);
        for lengths in models::sequences(&lengths, n as usize) {
            let arc = |(length, v): (u32, u32)| TestArc {
                circle: 0,
                period: 2 * n,
                start: 2 * v,
                length: 2 * length + 1,
            };
            check(&Vec::from_iter(lengths.into_iter().zip(0..).map(arc)));
        }
    }
}

#[test]
fn ties_empty_arcs_and_whole_circles() {
    let choices: Vec<_> =
        (0..12).map(|i| TestArc { circle: 0, period: 3, start: i / 4, length: i % 4 }).collect();
    (1..=4).flat_map(|len| models::sequences(&choices, len)).for_each(|arcs| check(&arcs));
}

#[test]
fn random_models() {
    for_models_below(19, 1500, |Arcs(arcs)| check(arcs));
    for_models_below(150, 60, |Arcs(arcs)| check(arcs));
}

fn check_long_arcs(seed: u64, n: usize) {
    let mut rng = Rng::with_seed(seed);
    let lengths = [0..1001, 300..500, 390..400, 0..600, 100..350][rng.usize(..5)].clone();
    let circles = rng.u32(1..3);
    let arc = |_| TestArc {
        circle: rng.u32(..circles),
        period: 1000,
        start: rng.u32(..1000),
        length: rng.u32(lengths.clone()),
    };
    check(&Vec::from_iter((0..n).map(arc)));
}

#[test]
fn long_arcs_whose_cliques_share_no_point() {
    for_seeds(1500, |seed| check_long_arcs(seed, 7 + seed as usize % 10));
    for_models(20, |&seed: &u64| check_long_arcs(seed, 100 + seed as usize % 200));
}

#[test]
fn a_clique_can_exceed_every_load() {
    let shifts = [(0, 9), (8, 17), (16, 1)].map(|(from, to)| CircularArc::new(from, to));
    let (graph, _) = CircularArcGraph::from_arcs(shifts, Options::new()).unwrap();
    assert_eq!(graph.maximum_clique(), [0, 1, 2]);
    assert_eq!(graph.minimum_clique_cover().class_count(), 1);
}
