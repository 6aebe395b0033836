//! A model's graph, written as shuffled edges, is recognised and gives the same edges back.

use tersegraph_bipartite_permutation::BipartitePermutationGraph;
use tersegraph_chordal::{ChordalGraph, Graph, Options, VertexMap};
use tersegraph_circular_arc::{CircularArc, CircularArcGraph};
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_interval::IntervalGraph;
use tersegraph_permutation::PermutationGraph;
use tersegraph_proper_interval::ProperIntervalGraph;
use tersegraph_recognize::Recognizer;
use tersegraph_testkit::arbitrary::{
    Arcs, BipartitePermutation, Chords, Intervals, Model, Permutation, ProperIntervals, Subtrees,
};
use tersegraph_testkit::{Explicit, Rng, bits_per_vertex, for_models};

use crate::check::{Edges, shuffled_edges};

const OPTIONS: Options = Options::new();

fn round_trip<M: Model, G: Graph>(rebuild: fn(&Recognizer) -> (G, VertexMap)) {
    round_trip_of(M::graph, rebuild);
}

fn round_trip_of<M: Model, G: Graph>(
    graph_of: fn(&M) -> Explicit,
    rebuild: fn(&Recognizer) -> (G, VertexMap),
) {
    for_models(150, |model: &M| {
        let graph = graph_of(model);
        let edges = shuffled_edges(&graph);
        let rng = &mut Rng::with_seed(edges.len() as u64);
        let either_way = |&(u, v): &(u32, u32)| if rng.bool() { (u, v) } else { (v, u) };
        let mut given: Edges = edges.iter().map(either_way).collect();
        rng.shuffle(&mut given);

        let (rebuilt, map) = rebuild(&Recognizer::new(graph.vertex_count(), given).unwrap());
        assert_eq!(rebuilt.vertex_count(), graph.vertex_count());
        let back = rebuilt.edges().map(|(u, v)| (map.record(u) as u32, map.record(v) as u32));
        let mut back: Edges = back.map(|(u, v)| (u.min(v), u.max(v))).collect();
        back.sort_unstable();
        assert_eq!(back, edges);
    });
}

#[test]
fn interval() {
    round_trip::<Intervals, _>(|plain| {
        IntervalGraph::from_intervals(plain.interval().unwrap(), OPTIONS).unwrap()
    });
}

#[test]
fn proper_interval() {
    round_trip::<ProperIntervals, _>(|plain| {
        ProperIntervalGraph::from_intervals(plain.proper_interval().unwrap(), OPTIONS).unwrap()
    });
}

#[test]
fn permutation() {
    round_trip::<Permutation, _>(|plain| {
        PermutationGraph::from_rankings(plain.permutation().unwrap(), OPTIONS).unwrap()
    });
}

#[test]
fn bipartite_permutation() {
    round_trip::<BipartitePermutation, _>(|plain| {
        let rankings = plain.bipartite_permutation().unwrap();
        BipartitePermutationGraph::from_rankings(rankings, OPTIONS).unwrap()
    });
}

#[test]
fn chordal() {
    round_trip::<Subtrees, _>(|plain| {
        let tree = plain.chordal().unwrap();
        ChordalGraph::from_bags(plain.vertex_count(), tree.edges(), tree.bags(), OPTIONS).unwrap()
    });
}

#[test]
fn the_clique_tree_of_nested_intervals_has_few_leaves() {
    let mut rng = Rng::with_seed(1);
    let heavy_tailed = |_| {
        let start = rng.u64(..1_000_000);
        start..start + (20.0 / (1.0 - rng.f64()).powf(1.2)) as u64
    };
    let line = IntervalGraph::from_intervals((0..10_000).map(heavy_tailed), OPTIONS).unwrap();
    let line = tersegraph_interval::ByRecord::from(line);
    let edges = line.edges();
    let tree = Recognizer::new(10_000, edges).unwrap().chordal().unwrap();
    let (graph, _) = ChordalGraph::from_bags(10_000, tree.edges(), tree.bags(), OPTIONS).unwrap();
    assert!(bits_per_vertex(&graph) <= 24.0, "{}", bits_per_vertex(&graph));
}

#[test]
fn circular_arc() {
    let on_one_circle = |Arcs(arcs): &Arcs| {
        let first: Vec<_> = arcs.iter().copied().filter(|a| a.circle == arcs[0].circle).collect();
        Explicit::by_record(&first, |a, b| a.meets(b))
    };
    round_trip_of(on_one_circle, |plain| {
        let arcs = plain.circular_arc().unwrap().unwrap();
        let arcs = arcs.into_iter().map(|(start, end)| CircularArc::new(start, end));
        CircularArcGraph::from_arcs(arcs, OPTIONS).unwrap()
    });
}

#[test]
fn circular_permutation() {
    let on_one_ring = |Chords(chords): &Chords| {
        Chords(chords.iter().copied().filter(|chord| chord.0 == chords[0].0).collect()).graph()
    };
    round_trip_of(on_one_ring, |plain| {
        let chords = plain.circular_permutation().unwrap().unwrap();
        CircularPermutationGraph::from_chords(chords, OPTIONS).unwrap()
    });
}
