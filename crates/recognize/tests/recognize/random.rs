//! Random members, which must be found, and near misses, whose answers must be proved.

use tersegraph_recognize::Family;
use tersegraph_testkit::arbitrary::{
    BipartiteRankings, Intervals, Model, PlainGraph, ProperIntervals, Rankings, Subtrees,
};
use tersegraph_testkit::for_models_below;

use crate::check::{decide, shuffled_edges};

/// The checks try every pair.
const RECORDS: usize = 70;

fn members_are_found<M: Model>(family: Family) {
    for_models_below(RECORDS, 300, |model: &M| {
        let graph = model.graph();
        assert!(decide(graph.vertex_count(), &shuffled_edges(&graph), family));
    });
}

#[test]
fn intervals() {
    members_are_found::<Intervals>(Family::Interval);
    members_are_found::<ProperIntervals>(Family::ProperInterval);
}

#[test]
fn rankings() {
    members_are_found::<Rankings>(Family::Permutation);
    members_are_found::<BipartiteRankings>(Family::BipartitePermutation);
}

#[test]
fn subtrees() {
    members_are_found::<Subtrees>(Family::Chordal);
}

#[test]
fn near_misses_and_uniform_graphs() {
    for_models_below(RECORDS, 1500, |PlainGraph { vertex_count, edges }| {
        for &family in Family::ALL {
            decide(*vertex_count, edges, family);
        }
    });
}
