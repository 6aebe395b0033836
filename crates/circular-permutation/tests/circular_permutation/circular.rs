//! The circular permutation graph against crossings counted in the unrolled diagram.

use tersegraph_circular_permutation::{BuildError, CircularPermutationGraph, Graph, Options};
use tersegraph_testkit::arbitrary::Chords;
use tersegraph_testkit::chords::{Chord, crossings, random_ring};
use tersegraph_testkit::conformance::{check_graph, check_out_of_range, check_perfect};
use tersegraph_testkit::{
    CARTESIAN, Explicit, LAYOUT_OPTIONS, Rng, Workload, bits_per_vertex, for_models, models,
};

fn check(chords: &[Chord]) {
    for options in &LAYOUT_OPTIONS[..2] {
        match CircularPermutationGraph::from_rings(chords.iter().copied(), *options) {
            Ok((graph, map)) => {
                assert!(
                    chords.iter().all(|a| chords.iter().all(|b| crossings(a, b) <= 1)),
                    "{chords:?}"
                );
                check_perfect(
                    &graph,
                    &Explicit::of_records(chords, &map, |a, b| crossings(a, b) == 1),
                );
                assert!(graph.vertices().all(|v| graph.turns(v) == chords[map.record(v)].3));
            }
            Err(BuildError::CrossTwice { first, second }) => {
                assert!(crossings(&chords[first], &chords[second]) > 1)
            }
            Err(other) => panic!("{other}"),
        }
    }
}

fn ring(lower: &[u32], turns: &[i8]) -> Vec<Chord> {
    (0..lower.len()).map(|v| (0, v as u32, lower[v], turns[v])).collect()
}

#[test]
fn every_small_diagram_builds_or_names_a_double_crossing() {
    for n in 0..=5 {
        for lower in models::permutations(n) {
            models::sequences(&[-1, 0, 1], n).for_each(|turns| check(&ring(&lower, &turns)));
        }
    }
}

#[test]
fn ties_are_no_crossings() {
    let choices: Vec<Chord> = (0..12).map(|i| (0, i % 2, i / 2 % 2, (i / 4) as i8 - 1)).collect();
    models::sequences(&choices, 3).for_each(|chords| check(&chords));
}

#[test]
fn random_rings() {
    for_models(150, |Chords(chords)| {
        assert!(CircularPermutationGraph::from_rings(chords.clone(), Options::new()).is_ok());
        check(chords);
    });
}

/// Lanes of nearly as many chords as each other, a fraction of a turn apart, settle most slowly.
#[test]
fn lanes_of_nearly_equal_length() {
    let period = 1 << 20;
    for lanes in [2, 3, 5] {
        let lane = |lane: u32| {
            let count = 60 + lane;
            (0..count).map(move |i| {
                let upper = i * period / count + lane;
                let end = upper + lane * period / lanes;
                (0, upper, end % period, (end / period) as i8)
            })
        };
        let chords: Vec<Chord> = (0..lanes).flat_map(lane).collect();
        assert!(CircularPermutationGraph::from_rings(&chords, Options::new()).is_ok());
        check(&chords);
    }
}

#[test]
fn neighbours_in_distant_blocks_of_the_cartesian_layout() {
    let n = 2000;
    // The lower circle is turned by a third, so that many chords pass the cut.
    let lower = models::workload_permutation(Workload::Displaced, n as usize);
    let turned = (0..).zip(lower).map(|(v, y)| (0, v, (y + n / 3) % n, i8::from(y + n / 3 >= n)));
    for chords in [turned.collect(), random_ring(&mut Rng::with_seed(1), 0, 600, 200)] {
        let (graph, map) = CircularPermutationGraph::from_rings(chords.clone(), CARTESIAN).unwrap();
        check_graph(&graph, &Explicit::of_records(&chords, &map, |a, b| crossings(a, b) == 1));
    }
}

#[test]
fn cases_that_the_paper_gets_wrong() {
    let build = |lower: &[u32], turns: &[i8]| {
        CircularPermutationGraph::from_rings(ring(lower, turns), Options::new())
    };
    assert_eq!(
        build(&[1, 0], &[1, -1]).unwrap_err(),
        BuildError::CrossTwice { first: 0, second: 1 }
    );
    assert!(build(&[0, 1], &[0, 1]).unwrap().0.neighbors(0).eq([1]));
    for turns in [[-1, 0, -1], [1, 0, 1]] {
        assert_eq!(build(&[0, 1, 2], &turns).map(|(graph, _)| graph.distance(0, 2)), Ok(Some(2)));
    }
}

#[test]
fn misuse_is_refused() {
    let error = CircularPermutationGraph::from_chords([(1, 1, 0), (0, 0, i8::MIN)], Options::new())
        .unwrap_err();
    assert_eq!(error, BuildError::TooManyTurns { record: 1 });
    check_out_of_range(
        &CircularPermutationGraph::from_chords([(0, 0, 0)], Options::new()).unwrap().0,
    );
}

#[test]
fn space_at_a_million() {
    let n = 1_000_000;
    let mut cases =
        Vec::from([3, 64, n].map(|spread| random_ring(&mut Rng::with_seed(1), 0, n, spread)));
    cases.push(ring(&models::workload_permutation(Workload::Shuffled, n), &vec![0; n]));
    for chords in cases {
        let [bits, cartesian] = [Options::new(), CARTESIAN].map(|options| {
            bits_per_vertex(
                &CircularPermutationGraph::from_rings(chords.clone(), options).unwrap().0,
            )
        });
        assert!(bits <= 20.0 + 20.0, "{bits}");
        assert!(bits < cartesian && cartesian <= bits + 1.4, "{cartesian}");
    }
}

#[cfg(feature = "serde")]
#[test]
fn damaged_forms_are_refused_or_sound() {
    let mut rng = Rng::with_seed(1);
    let chords = [random_ring(&mut rng, 0, 9, 4), random_ring(&mut rng, 1, 5, 4)].concat();
    let (graph, _) = CircularPermutationGraph::from_rings(chords, Options::new()).unwrap();
    let damage = tersegraph_testkit::saved::check_saved(&graph, check_perfect);
    damage.assert_refused_for(&["the chords are no proper circular diagram"]);
}
