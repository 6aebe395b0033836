//! The approximate colouring and the rotation, against their definitions. `optima` brings the models.

use std::collections::BTreeMap;

use tersegraph_circular_arc::{
    ByRecord, CircularArc, CircularArcGraph, CliqueOptima, Graph, Options,
};
use tersegraph_testkit::conformance::check_lowest;
use tersegraph_testkit::models::TestArc;
use tersegraph_testkit::{Explicit, Rng, fewest};

/// `right` is the graph by vertex.
pub fn check(arcs: &[TestArc], graph: &ByRecord<CircularArcGraph>, right: &Explicit) {
    let by_vertex = Vec::from_iter(graph.vertices().map(|v| arcs[graph.map().record(v)]));
    check_coloring(graph.inner(), right);
    check_rotation(graph.inner(), &by_vertex);
}

fn check_coloring(graph: &CircularArcGraph, right: &Explicit) {
    let colors = graph.approximate_coloring();
    check_lowest(&Vec::from_iter(colors.as_slice().iter().copied().map(Some)), right);
    let (count, bound) = (colors.class_count(), graph.coloring_bound());
    assert!(graph.maximum_clique().len() <= bound && bound <= count, "{right:?}");
    assert!(count < 2 * bound || count == 0, "{right:?}");
    if bound < count && right.vertex_count() <= 12 {
        assert!(bound <= fewest::colors(right), "{right:?}");
    }
}

fn check_rotation(graph: &CircularArcGraph, arcs: &[TestArc]) {
    let successors = graph.rotation();
    let mut sorted = successors.clone();
    sorted.sort_unstable();
    assert!(sorted.into_iter().eq(graph.vertices()), "{arcs:?}");
    if arcs.iter().any(|arc| arc.length == 0) {
        return;
    }
    // For each circle: the time that all vehicles take for the roster, and the peak load.
    let mut circles = BTreeMap::new();
    for (arc, next) in arcs.iter().zip(successors) {
        let (next, period, length) = (arcs[next as usize], arc.period, arc.length.min(arc.period));
        assert_eq!(arc.circle, next.circle);
        let holds = |other: &&TestArc| {
            other.circle == arc.circle && (arc.start + period - other.start) % period < other.length
        };
        let (time, peak) = circles.entry((arc.circle, period)).or_insert((0, 0));
        *time += length + (next.start + 2 * period - arc.start - length) % period;
        *peak = arcs.iter().filter(holds).count().max(*peak);
    }
    assert!(
        circles.iter().all(|(&(_, period), &(time, peak))| time == period * peak as u32),
        "{arcs:?}"
    );
    assert_eq!(graph.vehicle_count(), circles.values().map(|&(_, peak)| peak).sum::<usize>());
}

#[test]
fn short_duties_get_the_fewest_colours_and_long_ones_come_near_the_bound() {
    let mut rng = Rng::with_seed(1);
    for (lengths, slack) in [(20..180, 1.02), (510..511, 1.05)] {
        let mut duty =
            |start: u32| CircularArc::new(start, (start + rng.u32(lengths.clone())) % 1440);
        let duties = Vec::from_iter((0..2000).map(|index| duty(index * 7919 % 1440)));
        let (graph, _) = CircularArcGraph::from_arcs(duties, Options::new()).unwrap();
        let (count, bound) = (graph.approximate_coloring().class_count(), graph.coloring_bound());
        assert!(count as f64 <= slack * bound as f64, "{count} colours, and a bound of {bound}");
    }
}
