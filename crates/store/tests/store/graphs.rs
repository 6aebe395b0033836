//! A saved graph opens as its own family and as no other.

use tersegraph_interval::{ByRecord, Graph, IntervalGraph, Layout, Options};
use tersegraph_permutation::PermutationGraph;
use tersegraph_store::{Error, SavedGraph, from_bytes, open_graph, save, save_graph, to_bytes};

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

/// The format version that `graph` is saved in. Opened and saved again, it gives the same bytes.
fn version<G: SavedGraph>(graph: &G) -> u8 {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.tsg");
    save_graph(&path, graph).unwrap();
    let bytes = std::fs::read(&path).unwrap();
    save_graph(&path, &open_graph::<G>(&path).unwrap()).unwrap();
    assert_eq!(std::fs::read(&path).unwrap(), bytes);
    bytes[8]
}

#[test]
fn only_the_cartesian_layout_needs_version_2() {
    for (layout, right) in [(Layout::Array, 1), (Layout::Grid, 1), (Layout::Cartesian, 2)] {
        let options = Options::new().with_layout(layout);
        let intervals = IntervalGraph::from_intervals([7..9, 0..2, 1..3], options).unwrap();
        assert_eq!(version(&ByRecord::from(intervals)), right);
        let permutation = PermutationGraph::from_permutation([1, 0, 2], options).unwrap();
        assert_eq!(version(&permutation), right);
        assert_eq!(version(&permutation.complement()), right);
    }
}

#[test]
fn the_options_byte_names_one_layout_or_is_refused() {
    for flags in 0..=u8::MAX {
        let layout = from_bytes(&to_bytes(&flags).unwrap()).ok().map(Options::layout);
        let layouts = [Layout::Array, Layout::Grid, Layout::Cartesian];
        assert_eq!(layout, layouts.get(usize::from(flags / 4)).copied(), "{flags}");
    }
}
