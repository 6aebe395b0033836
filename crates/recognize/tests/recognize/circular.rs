//! The circular families: members of every shape, near misses, and the limit.

use tersegraph_recognize::{Error, Family, Recognizer};
use tersegraph_testkit::models::TestArc;
use tersegraph_testkit::{Explicit, Rng, chords, for_seeds};

use crate::check::{Edges, decide, edges_where, shuffled_edges};

const BOTH: [Family; 2] = [Family::CircularArc, Family::CircularPermutation];

/// Arcs with lengths in a random band, on a circle that may be small enough to give many twins.
fn random_arc_graph(rng: &mut Rng, n: usize) -> Explicit {
    let period = rng.u32(4..8 * n as u32 + 5);
    let longest = rng.u32(1..period);
    let shortest = if rng.bool() { 1 } else { rng.u32(1..=longest) };
    let arc = |_| {
        let length = rng.u32(shortest..=longest);
        TestArc { circle: 0, period, start: rng.u32(..period), length }
    };
    Explicit::by_record(&Vec::from_iter((0..n).map(arc)), TestArc::meets)
}

fn random_chord_graph(rng: &mut Rng, n: usize) -> Explicit {
    let spread = rng.usize(1..=n);
    Explicit::by_record(&chords::random_ring(rng, 0, n, spread), |a, b| {
        chords::crossings(a, b) == 1
    })
}

/// A member of each family of [`BOTH`].
fn members(rng: &mut Rng, n: usize) -> [(Family, Explicit); 2] {
    [(BOTH[0], random_arc_graph(rng, n)), (BOTH[1], random_chord_graph(rng, n))]
}

fn cycle(vertices: std::ops::Range<u32>) -> impl Iterator<Item = (u32, u32)> {
    let closing = (vertices.start, vertices.end - 1);
    vertices.skip(1).map(|v| (v - 1, v)).chain([closing])
}

#[test]
fn members_are_found() {
    for_seeds(3000, |seed| {
        let rng = &mut Rng::with_seed(seed);
        let most = if rng.u32(..20) == 0 { 200 } else { 40 };
        let n = rng.usize(1..most);
        for (family, graph) in members(rng, n) {
            assert!(decide(n, &shuffled_edges(&graph), family), "{family}");
        }
    });
}

#[test]
fn near_misses_get_a_model_or_a_witness_that_brute_force_confirms() {
    for_seeds(2000, |seed| {
        let rng = &mut Rng::with_seed(seed);
        let n = rng.usize(7..30);
        for (family, graph) in members(rng, n) {
            let edges = shuffled_edges(&graph);
            let flipped =
                Vec::from_iter((0..rng.u32(1..4)).map(|_| (rng.usize(..n), rng.usize(..n))));
            let had = |u, v| edges.binary_search(&(u as u32, v as u32)).is_ok();
            let is_flipped = |u, v| flipped.contains(&(u, v)) || flipped.contains(&(v, u));
            decide(n, &edges_where(n, |u, v| had(u, v) != is_flipped(u, v)), family);
        }
    });
}

#[test]
fn two_rings_are_not_one() {
    let mut edges: Edges = cycle(0..6).chain(cycle(6..12)).collect();
    edges.sort_unstable();
    assert!(BOTH.iter().all(|&family| !decide(12, &edges, family)));
}

#[test]
fn a_long_cycle_is_a_circular_permutation_graph_if_even_and_alone() {
    let n = 100_000;
    let witness = |vertices: u32, len: u32| {
        let graph = Recognizer::new(vertices as usize, cycle(0..len)).unwrap();
        graph.witness(Family::CircularPermutation).map(|witness| witness.len() as u32)
    };
    assert_eq!(witness(n, n), None);
    assert_eq!(witness(n + 1, n + 1), Some(n + 1));
    assert_eq!(witness(n + 1, n), Some(n + 1));
}

#[test]
fn beyond_the_limit_only_the_quick_method_decides() {
    let limit = Recognizer::CIRCULAR_ARC_LIMIT;
    let ring_and_point = |n: usize| Recognizer::new(n, cycle(1..n as u32)).unwrap();
    assert!(!ring_and_point(limit).is(Family::CircularArc));

    let error = ring_and_point(limit + 1).circular_arc().unwrap_err();
    assert_eq!(error, Error::TooLargeForCircularArc { vertex_count: limit + 1 });
    assert!(error.to_string().contains(&format!("at most {limit} vertices")));
    assert_eq!(ring_and_point(limit + 1).try_witness(Family::CircularArc), Err(error));

    for closes in [0, 1] {
        let edges = (1..30_000 + closes).map(|v| (v - 1, v % 30_000));
        let long = Recognizer::new(30_000, edges).unwrap();
        assert_eq!(long.circular_arc().unwrap().unwrap().len(), 30_000);
        assert_eq!(long.try_witness(Family::CircularArc), Ok(None));
    }
}

/// The graph of the pairs below `n` that `meet`.
fn graph_of(n: u32, meet: impl Fn(u32, u32) -> bool) -> Recognizer {
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    Recognizer::new(n as usize, pairs.filter(|&(u, v)| meet(u, v))).unwrap()
}

fn assert_arcs_give(n: u32, meet: impl Fn(u32, u32) -> bool) {
    let arcs = graph_of(n, &meet).circular_arc().unwrap().unwrap();
    let holds =
        |(start, end): (u32, u32), at: u32| at.wrapping_sub(start) < end.wrapping_sub(start);
    for (u, v) in (0..n).flat_map(|v| (0..v).map(move |u| (u, v))) {
        let (a, b) = (arcs[u as usize], arcs[v as usize]);
        assert_eq!(holds(a, b.0) || holds(b, a.0), meet(u, v), "{u} and {v}");
    }
}

#[test]
fn arcs_of_which_no_three_cover_the_circle_have_no_limit() {
    let mut rng = tersegraph_testkit::Rng::with_seed(3);
    for longest in [400, 3000, 9999] {
        let arcs = Vec::from_iter((0..1200).map(|_| (rng.u32(..30_000), rng.u32(1..longest))));
        let holds = |(start, len): (u32, u32), at: u32| (at + 30_000 - start) % 30_000 < len;
        assert_arcs_give(1200, |u, v| {
            let (a, b) = (arcs[u as usize], arcs[v as usize]);
            holds(a, b.0) || holds(b, a.0)
        });
    }
}

#[test]
fn twins_count_once_towards_the_limit() {
    // Each of six shifts misses only the opposite one, so three cover the day. The seventh kind meets all.
    assert_arcs_give(1000, |u, v| (u % 7).max(v % 7) == 6 || (u % 7).abs_diff(v % 7) != 3);
    // Two kinds against three are no arcs.
    let two_by_three = graph_of(1000, |u, v| u % 5 == v % 5 || (u % 5 < 2) != (v % 5 < 2));
    let witness = two_by_three.witness(Family::CircularArc).unwrap();
    let mut kinds = Vec::from_iter(witness.iter().map(|v| v % 5));
    kinds.sort_unstable();
    assert_eq!(kinds, [0, 1, 2, 3, 4]);
}
