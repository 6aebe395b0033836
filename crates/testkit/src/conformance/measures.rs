//! The methods of [`Measures`].

use tersegraph_graph::{Measures, Vertex};

use crate::Explicit;

/// Checks [`Measures`] against the definitions, in O(n m log n).
pub fn check_measures(graph: &impl Measures, right: &Explicit) {
    check_distances(graph, right);
    assert_close(&graph.betweenness(), &betweenness(right), 1e-9);
    check_triangles(graph, right);
    assert_eq!(graph.core_numbers(), core_numbers(right), "cores of {right:?}");
    check_cuts(graph, right);
}

#[track_caller]
pub(super) fn assert_close(found: &[f64], right: &[f64], tolerance: f64) {
    assert_eq!(found.len(), right.len());
    for (v, (found, right)) in found.iter().zip(right).enumerate() {
        assert!((found - right).abs() <= tolerance * right, "{v} has {found}, not {right}");
    }
}

fn check_distances(graph: &impl Measures, right: &Explicit) {
    let to_others = |v| right.distances(v).into_iter().flatten().filter(|&d| d > 0).collect();
    let rows: Vec<Vec<u32>> = right.vertices().map(to_others).collect();
    let farthest = Vec::from_iter(rows.iter().map(|row| row.iter().copied().fold(0, u32::max)));
    assert_eq!(graph.eccentricities(), farthest, "eccentricities of {right:?}");
    assert_eq!(graph.diameter(), farthest.iter().copied().fold(0, u32::max));
    let radius = farthest.iter().copied().min().unwrap_or(0);
    assert_eq!(graph.radius(), radius);
    assert!(right.vertices().filter(|&v| farthest[v as usize] == radius).eq(graph.center()));

    let sums = Vec::from_iter(rows.iter().map(|row| u64::from(row.iter().sum::<u32>())));
    assert_eq!(graph.distance_sums(), sums, "sums of distances of {right:?}");
    let closeness = |(row, &sum): (&Vec<u32>, &u64)| match row.len() as f64 {
        0.0 => 0.0,
        reached => (reached / sum as f64) * (reached / (rows.len() - 1) as f64),
    };
    assert_close(&graph.closeness(), &Vec::from_iter(rows.iter().zip(&sums).map(closeness)), 1e-14);
    let harmonic = rows.iter().map(|row| row.iter().map(|&d| 1.0 / f64::from(d)).sum());
    assert_close(&graph.harmonic_centrality(), &Vec::from_iter(harmonic), 1e-10);
}

/// By Brandes's recurrence, as a share of the ordered pairs of other vertices.
fn betweenness(right: &Explicit) -> Vec<f64> {
    let n = right.vertex_count();
    let mut sums = vec![0.0; n];
    for root in right.vertices() {
        let distances = right.distances(root);
        let mut order = Vec::from_iter((0..n).filter(|&v| distances[v].is_some()));
        order.sort_by_key(|&v| distances[v]);
        let distances = &distances;
        let parents = |v: usize| {
            let neighbors = right.neighbors(v as Vertex).iter().map(|&u| u as usize);
            neighbors.filter(move |&u| distances[u] < distances[v])
        };
        let (mut paths, mut through) = (vec![1.0_f64; n], vec![0.0; n]);
        order[1..].iter().for_each(|&v| paths[v] = parents(v).map(|u| paths[u]).sum());
        for &v in order[1..].iter().rev() {
            parents(v).for_each(|u| through[u] += paths[u] / paths[v] * (1.0 + through[v]));
            sums[v] += through[v];
        }
    }
    let pairs = (n.max(3) - 1) * (n.max(3) - 2);
    sums.into_iter().map(|sum| sum / pairs as f64).collect()
}

fn check_triangles(graph: &impl Measures, right: &Explicit) {
    let mut triangles = vec![0; right.vertex_count()];
    let mut total = 0;
    for (u, v) in right.edges() {
        for &w in right.neighbors(v).iter().filter(|&&w| v < w && right.adjacent(u, w)) {
            [u, v, w].into_iter().for_each(|corner| triangles[corner as usize] += 1);
            total += 1;
        }
    }
    assert_eq!(graph.triangles(), triangles, "triangles of {right:?}");
    assert_eq!(graph.triangle_count(), total);
    let share = |v: Vertex| {
        let pairs: usize = (0..right.neighbors(v).len()).sum();
        triangles[v as usize] as f64 / pairs.max(1) as f64
    };
    assert_close(&graph.clustering(), &Vec::from_iter(right.vertices().map(share)), 1e-14);
}

fn core_numbers(right: &Explicit) -> Vec<u32> {
    let mut degrees = Vec::from_iter(right.vertices().map(|v| right.neighbors(v).len() as u32));
    let mut cores = vec![0; degrees.len()];
    let mut remaining = Vec::from_iter(0..degrees.len());
    let mut core = 0;
    while let Some(v) = remaining.iter().copied().min_by_key(|&v| degrees[v]) {
        core = degrees[v].max(core);
        cores[v] = core;
        remaining.retain(|&u| u != v);
        right.neighbors(v as Vertex).iter().for_each(|&u| degrees[u as usize] -= 1);
    }
    cores
}

/// Which vertices can be reached from `root` by the steps that are `open`.
fn reached(right: &Explicit, root: Vertex, open: impl Fn(Vertex, Vertex) -> bool) -> Vec<bool> {
    let mut seen = vec![false; right.vertex_count()];
    let mut stack = vec![root];
    seen[root as usize] = true;
    while let Some(u) = stack.pop() {
        for &v in right.neighbors(u) {
            if !seen[v as usize] && open(u, v) {
                seen[v as usize] = true;
                stack.push(v);
            }
        }
    }
    seen
}

fn check_cuts(graph: &impl Measures, right: &Explicit) {
    let mut cuts = Vec::new();
    let mut bridges = Vec::new();
    for v in right.vertices() {
        let neighbors = right.neighbors(v);
        let Some(&first) = neighbors.first() else { continue };
        let seen = reached(right, first, |_, to| to != v);
        let is_cut = neighbors.iter().any(|&u| !seen[u as usize]);
        if is_cut {
            cuts.push(v);
        }
        // A bridge is the only edge at its end, or else that end is a cut vertex.
        if is_cut || neighbors.len() == 1 {
            let is_bridge = |u| !reached(right, v, |from, to| (from, to) != (v, u))[u as usize];
            bridges.extend(neighbors.iter().filter(|&&u| v < u && is_bridge(u)).map(|&u| (v, u)));
        }
    }
    assert_eq!(graph.cut_vertices(), cuts, "cut vertices of {right:?}");
    assert_eq!(graph.bridges(), bridges, "bridges of {right:?}");
}
