//! Random models are valid, repeat, cross blocks, and shrink to tiny ones.

use std::cell::RefCell;

use tersegraph_graph::internal::sequence::try_invert;
use tersegraph_testkit::arbitrary::{
    Arcs, BipartitePermutation, BipartiteRankings, Chords, Intervals, Model, Permutation,
    PlainGraph, ProperIntervals, Rankings, Subtrees,
};
use tersegraph_testkit::chords::crossings;
use tersegraph_testkit::models::{MOST_RECORDS, are_proper};
use tersegraph_testkit::{Explicit, for_models, for_models_below, panic_of, smallest_failure};

/// A planted fault: code that goes wrong on any two vertices at distance two.
fn fails_at_distance_two<M: Model>(model: &M) {
    let graph = model.graph();
    assert!(graph.vertices().all(|v| !graph.distances(v).contains(&Some(2))), "planted");
}

fn has_no_triangle(model: &impl Model) -> bool {
    let graph = model.graph();
    let share_a_neighbor = |(u, v)| graph.neighbors(u).iter().any(|&w| graph.adjacent(v, w));
    !graph.edges().into_iter().any(share_a_neighbor)
}

fn graphs<M: Model>(cases: u64) -> Vec<Explicit> {
    let graphs = RefCell::new(vec![]);
    for_models(cases, |model: &M| graphs.borrow_mut().push(model.graph()));
    graphs.into_inner()
}

/// Checks one kind of model, and returns what the planted fault shrinks to.
fn check<M: Model>(is_valid: impl Fn(&M) -> bool) -> M {
    let drawn = graphs::<M>(30);
    assert!(drawn[..5] == graphs::<M>(5), "runs differ");
    assert!(drawn.iter().any(|graph| graph.vertex_count() > 128), "no model has three blocks");
    assert!(drawn.iter().any(|graph| graph.vertex_count() < 12), "no model is small");
    for_models_below(16, 40, |model: &M| {
        assert!(is_valid(model));
        model.shrink().for_each(|smaller| assert!(is_valid(&smaller), "{smaller:?}"));
    });
    let smallest: M = smallest_failure(MOST_RECORDS, 30, fails_at_distance_two).unwrap().model;
    assert_eq!(smallest.graph().vertex_count(), 3, "{smallest:?}");
    smallest
}

#[test]
fn intervals() {
    let Intervals(any) = check(|Intervals(all)| all.iter().all(|x| x.start <= x.end));
    let ProperIntervals(proper) = check(|ProperIntervals(all)| are_proper(all));
    assert!(any.iter().chain(&proper).all(|x| x.end < 6), "{any:?} {proper:?}");
}

#[test]
fn arcs() {
    let Arcs(arcs) = check(|Arcs(all)| all.iter().all(|arc| arc.start < arc.period));
    assert!(arcs.iter().all(|arc| arc.circle == 0 && arc.period <= 6), "{arcs:?}");
}

#[test]
fn permutations() {
    check(|Permutation(lower)| try_invert(lower).is_some());
    check(|model: &BipartitePermutation| try_invert(&model.0).is_some() && has_no_triangle(model));
}

#[test]
fn rankings() {
    let Rankings(any) = check(|Rankings(all)| all.iter().all(|&(x, y)| x.max(y) < 16));
    let BipartiteRankings(bipartite) = check(has_no_triangle);
    assert!(any.iter().chain(&bipartite).all(|&(x, y)| x.max(y) < 3), "{any:?} {bipartite:?}");
}

#[test]
fn chords() {
    let Chords(chords) =
        check(|Chords(all)| all.iter().all(|a| all.iter().all(|b| crossings(a, b) <= 1)));
    assert!(chords.iter().all(|&(ring, x, y, _)| ring == 0 && x.max(y) < 3), "{chords:?}");
}

#[test]
fn subtrees() {
    let smallest = check(|model: &Subtrees| {
        let in_tree = |&node: &u32| (node as usize) < model.node_count();
        model.tree_edges().all(|(parent, node)| parent < node)
            && model.spans.iter().all(|span| !span.is_empty() && span.iter().all(in_tree))
    });
    assert_eq!((smallest.node_count(), smallest.spans.concat().len()), (2, 4), "{smallest:?}");
}

#[test]
fn plain_graphs() {
    check(|plain: &PlainGraph| plain.edges == plain.graph().edges());
}

#[test]
fn a_failure_shows_the_small_model_and_its_own_panic() {
    let report = panic_of(|| for_models(30, fails_at_distance_two::<Permutation>)).unwrap();
    let paths = ["Permutation([1, 2, 0])", "Permutation([2, 0, 1])"];
    assert!(paths.iter().any(|path| report.contains(path)), "{report}");
    assert!(report.ends_with("planted"), "{report}");
}
