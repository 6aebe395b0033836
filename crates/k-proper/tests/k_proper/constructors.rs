//! Sorted input, floats and inclusive ranges. `tersegraph-interval` pins the other call shapes.

use std::ops::Range;

use tersegraph_k_proper::{BuildError, ByRecord, Graph, KProperGraph, Nesting, Options};

const OPTIONS: Options = Options::new();

#[test]
fn every_small_sorted_model_has_its_edges_and_its_k() {
    let all: Vec<_> = (0..4).flat_map(|start| (start..4).map(move |end| start..end)).collect();
    let contains = |a: &Range<u8>, b: &Range<u8>| a.start < b.start && b.end < a.end;
    for subset in 0..1 << all.len() {
        let chosen = (0..all.len()).filter(|i| subset >> i & 1 == 1);
        let model: Vec<_> = chosen.map(|i| all[i].clone()).collect();
        let graph = KProperGraph::from_sorted(&model, Nesting::Proper, OPTIONS).unwrap();
        let mut k = 0;
        for (a, u) in model.iter().zip(0..) {
            k = k.max(model.iter().filter(|b| contains(b, a)).count());
            for (b, v) in model.iter().zip(0..) {
                let meet = u != v && a.start < b.end && b.start < a.end;
                assert_eq!(graph.adjacent(u, v), meet, "{model:?}");
            }
        }
        assert_eq!(graph.k(), k, "{model:?}");
    }
}

#[test]
fn inclusive_floats_nest_and_touch() {
    let stays = vec![3.0..=5.0, 0.5..=3.0, 1.0..=1.0, 2.0..=2.5];
    let built = KProperGraph::from_intervals(&stays, Nesting::Improper, OPTIONS).unwrap();
    let graph = ByRecord::from(built);
    assert_eq!((graph.inner().k(), graph.degrees()), (2, vec![1, 3, 1, 1]));
    let (empty, _) = KProperGraph::from_intervals::<u32>([], Nesting::Proper, OPTIONS).unwrap();
    assert_eq!(empty.vertex_count(), 0);
}

#[test]
fn bad_sorted_input_names_its_record() {
    let error = |second| KProperGraph::from_sorted([1.0..5.0, second], Nesting::Proper, OPTIONS);
    assert_eq!(error(0.0..6.0).err(), Some(BuildError::Unsorted { record: 1 }));
    assert_eq!(error(1.0..4.0).err(), Some(BuildError::Unsorted { record: 1 }));
    assert_eq!(error(3.0..2.0).err(), Some(BuildError::EndBeforeStart { record: 1 }));
    assert_eq!(error(2.0..f64::NAN).err(), Some(BuildError::NotANumber { record: 1 }));
}
