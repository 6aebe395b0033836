//! Floats and borrowed lists. `tersegraph-permutation` pins the other call shapes.

use tersegraph_bipartite_permutation::{
    BipartitePermutationGraph as Bipartite, BuildError, ByRecord, Graph, Options,
};

#[test]
fn borrowed_scores_give_edges_or_name_the_fault() {
    let mut scores = vec![(0.9, -0.0), (0.2, 0.5), (0.4, 0.0)];
    let graph = ByRecord::from(Bipartite::from_rankings(&scores, Options::new()).unwrap());
    assert_eq!(graph.degrees(), [1, 2, 1]);

    scores[2].1 = 0.25;
    let error = Bipartite::from_rankings(&scores, Options::new()).unwrap_err();
    assert_eq!(error, BuildError::NotBipartite { records: [0, 1, 2] });
    scores[2].1 = f64::NAN;
    let error = Bipartite::from_rankings(&scores, Options::new()).unwrap_err();
    assert_eq!(error, BuildError::NotANumber { record: 2 });
}
