//! Every shape of call that the constructors take.

use tersegraph_permutation::{BuildError, ByRecord, Graph, Options, PermutationGraph, VertexMap};

const OPTIONS: Options = Options::new();

fn edge_count(built: Result<(PermutationGraph, VertexMap), BuildError>) -> u64 {
    built.unwrap().0.edge_count()
}

#[test]
fn types_are_inferred_from_either_side() {
    fn generic<U: Ord + Send, L: Ord + Send>(pairs: impl IntoIterator<Item = (U, L)>) -> u64 {
        edge_count(PermutationGraph::from_rankings(pairs, OPTIONS))
    }
    assert_eq!(generic([(1, "b"), (2, "a")]), 1);
    assert_eq!(edge_count(PermutationGraph::from_rankings::<u8, &str>([], OPTIONS)), 0);
    let wide = PermutationGraph::from_rankings::<u64, _>([(1 << 40, 0), (0, 1)], OPTIONS);
    assert_eq!(edge_count(wide), 1);
    let mixed = [0.5, 0.25, 1.0].into_iter().enumerate();
    assert_eq!(edge_count(PermutationGraph::from_rankings(mixed, OPTIONS)), 1);
}

#[test]
fn borrowed_scores_are_adjacent_where_they_disagree() {
    let scores = [f32::INFINITY, 0.0, -2.5, -0.0, 1e-40];
    let pairs = scores.iter().flat_map(|&upper| scores.map(|lower| (upper, f64::from(lower))));
    let records: Vec<_> = pairs.collect();
    let graph = ByRecord::from(PermutationGraph::from_rankings(&records, OPTIONS).unwrap());
    for (a, u) in records.iter().zip(0..) {
        for (b, v) in records.iter().zip(0..) {
            let disagree = (a.0 < b.0 && a.1 > b.1) || (a.0 > b.0 && a.1 < b.1);
            assert_eq!(graph.adjacent(u, v), disagree, "{a:?} and {b:?}");
        }
    }
}

#[test]
fn a_nan_names_its_record() {
    for bad in [(f64::NAN, 0.0), (0.0, f64::NAN)] {
        let error = PermutationGraph::from_rankings([(1.0, 2.0), bad, bad], OPTIONS).unwrap_err();
        assert_eq!(error, BuildError::NotANumber { record: 1 });
    }
}

#[test]
fn debug_is_a_summary() {
    let graph = PermutationGraph::from_permutation((0..1000).rev(), OPTIONS).unwrap();
    let text = format!("{graph:?} {:?}", graph.oracle());
    assert!(text.starts_with("PermutationGraph { vertices: 1000, edges: 499500,"), "{text}");
    assert!(text.contains("Oracle { vertices: 1000,") && text.len() < 160, "{text}");
}
