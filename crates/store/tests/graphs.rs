//! A saved graph opens as its own family and as no other.

use tersegraph_interval::{ByRecord, Graph, IntervalGraph, Options};
use tersegraph_permutation::PermutationGraph;
use tersegraph_store::{Error, open_graph, save, save_graph};

#[test]
fn another_family_is_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.tsg");
    // These shifts are also valid lengths, of an interval graph with other edges.
    let graph = PermutationGraph::from_permutation([1, 0, 2, 3], Options::new()).unwrap();
    save_graph(&path, &graph).unwrap();
    assert!(open_graph::<PermutationGraph>(&path).unwrap().edges().eq([(0, 1)]));
    assert!(open_graph::<ByRecord<PermutationGraph>>(&path).unwrap().edges().eq([(0, 1)]));
    let message = open_graph::<IntervalGraph>(&path).unwrap_err().to_string();
    assert!(message.contains("the family is permutation, not interval"), "{message}");

    save(&path, &graph).unwrap();
    assert!(matches!(open_graph::<IntervalGraph>(&path), Err(Error::Invalid(_))));
}

#[test]
fn a_record_map_is_never_dropped() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.tsg");
    let built = IntervalGraph::from_intervals([7..9, 0..2, 1..3], Options::new()).unwrap();
    save_graph(&path, &ByRecord::from(built)).unwrap();
    assert!(open_graph::<ByRecord<IntervalGraph>>(&path).unwrap().edges().eq([(1, 2)]));
    assert!(matches!(open_graph::<IntervalGraph>(&path), Err(Error::HasRecordMap)));
}
