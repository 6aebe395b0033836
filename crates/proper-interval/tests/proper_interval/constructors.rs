//! Floats, inclusive ranges and borrowed lists. `tersegraph-interval` pins the other call shapes.

use tersegraph_proper_interval::{
    BuildError, ByRecord, Graph, Inclusive, Options, ProperIntervalGraph as Proper,
};

const OPTIONS: Options = Options::new();

#[test]
fn each_kind_of_input_gives_its_edges() {
    let edges = |graph: Proper| Vec::from_iter(graph.edges());
    assert_eq!(edges(Proper::from_sorted::<u32>([], OPTIONS).unwrap()), []);
    assert_eq!(
        edges(Proper::from_sorted([0.0..1.5, 1.0..2.0, 2.0..3.0], OPTIONS).unwrap()),
        [(0, 1)]
    );
    let stays = Inclusive([1..=3, 3..=5, 6..=6]);
    assert_eq!(edges(Proper::from_sorted(stays, OPTIONS).unwrap()), [(0, 1)]);

    let stays = vec![6.0..=6.0, 3.0..=5.0, 1.0..=3.0_f32];
    let graph = ByRecord::from(Proper::from_intervals(&stays, OPTIONS).unwrap());
    assert_eq!(Vec::from_iter(graph.edges()), [(1, 2)]);
}

#[test]
fn errors_name_their_records() {
    let error = Proper::from_intervals([1.0..2.0, 0.5..f64::INFINITY], OPTIONS).unwrap_err();
    assert_eq!(error, BuildError::Nested { outer: 1, inner: 0 });
    let error = Proper::from_sorted([1.0..2.0, f64::NAN..3.0], OPTIONS).unwrap_err();
    assert_eq!(error, BuildError::NotANumber { record: 1 });
}
