use super::*;

type Edges = Vec<(u32, u32)>;

const CIRCULAR: [Family; 2] = [Family::CircularArc, Family::CircularPermutation];

/// A path on `0..len` and further vertices, each joined to a range of it and to other extras.
fn decorated_path(len: u32, extras: &[(std::ops::Range<u32>, &[u32])]) -> (u32, Edges) {
    let mut edges: Edges = (1..len).map(|v| (v - 1, v)).collect();
    for (extra, (range, others)) in (len..).zip(extras) {
        edges.extend(range.clone().map(|v| (extra, v)));
        edges.extend(others.iter().map(|other| (extra, len + other)));
    }
    (len + extras.len() as u32, edges)
}

/// Graphs outside a family, whose every witness takes the whole path. `len` is even.
fn obstructions(len: u32) -> Vec<(Family, (u32, Edges))> {
    let mut cycle = decorated_path(len, &[]);
    cycle.1.push((0, len - 1));
    let net = decorated_path(len, &[(1..len - 1, &[]), (0..0, &[0])]);
    let tent = decorated_path(len, &[(0..len - 1, &[]), (1..len, &[0]), (0..0, &[0, 1])]);
    let fan = decorated_path(len, &[(1..len - 1, &[])]);
    vec![
        (Family::Permutation, cycle.clone()),
        (Family::BipartitePermutation, cycle),
        (Family::Interval, net.clone()),
        (Family::Permutation, net),
        (Family::Interval, tent.clone()),
        (Family::Permutation, tent),
        (Family::Permutation, fan),
    ]
}

/// Replaces each vertex by `copies` twins, which adds no new large witness.
fn thicken((n, edges): &(u32, Edges), copies: u32, joined: bool) -> (u32, Edges) {
    let pairs = || (0..copies).flat_map(|i| (0..copies).map(move |j| (i, j)));
    let loops = (0..*n).filter(|_| joined).map(|v| (v, v));
    let all = edges.iter().copied().chain(loops);
    let thick = all.flat_map(|(u, v)| pairs().map(move |(i, j)| (u * copies + i, v * copies + j)));
    (n * copies, thick.filter(|(u, v)| u != v).collect())
}

fn shuffled((n, edges): &(u32, Edges), seed: u64) -> Adjacency {
    let mut names: Vec<u32> = (0..*n).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut names);
    let edges = edges.iter().map(|&(u, v)| (names[u as usize], names[v as usize]));
    Adjacency::clustered(*n as usize, edges.collect()).0
}

fn assert_minimal(graph: &Adjacency, family: Family, witness: &[u32]) {
    assert!(!family.holds(&graph.induced(witness)));
    for i in 0..witness.len() {
        let rest = [&witness[..i], &witness[i + 1..]].concat();
        assert!(family.holds(&graph.induced(&rest)), "{family}: vertex {i} is spare");
    }
}

fn assert_shrinks(graph: &Adjacency, families: &[Family]) {
    for &family in families.iter().filter(|family| !family.holds(graph)) {
        assert_minimal(graph, family, &minimal(graph, family).vertices);
    }
}

#[test]
fn a_large_witness_takes_far_fewer_decisions_than_it_has_vertices() {
    for (case, (family, graph)) in obstructions(3000).into_iter().enumerate() {
        for copies in [1, 3] {
            let thick = thicken(&graph, copies, family != Family::BipartitePermutation);
            let found = minimal(&shuffled(&thick, case as u64), family);
            assert!((3000..=3003).contains(&found.vertices.len()), "case {case}");
            let decisions = found.decisions.get();
            assert!(decisions < 400, "case {case} x {copies}: {decisions}");
        }
    }
}

#[test]
fn a_long_ring_of_overlapping_arcs_is_thinned_in_few_decisions() {
    let n = 6000;
    let edges = (0..n).flat_map(|v| (1..=4).map(move |step| (v, (v + step) % n)));
    let found = minimal(&shuffled(&(n, edges.collect()), 1), Family::Interval);
    assert!(found.vertices.len() >= n as usize / 4);
    assert!(found.decisions.get() < 400, "{}", found.decisions.get());
}

#[test]
fn the_complement_of_a_large_witness_takes_few_decisions() {
    let n = 400;
    let edges = (0..n).flat_map(|u| (u + 2..n).map(move |v| (u, v)));
    let edges = edges.filter(|&edge| edge != (0, n - 1)).collect();
    let graph = shuffled(&(n, edges), 1);
    for family in [Family::Permutation].into_iter().chain(CIRCULAR) {
        let found = minimal(&graph, family);
        assert_eq!(found.vertices.len(), n as usize);
        assert!(found.decisions.get() < 40, "{family}: {}", found.decisions.get());
    }
}

#[test]
fn a_large_witness_with_no_path_takes_about_a_decision_a_vertex() {
    // The complement of a sun with one more vertex on its clique, and each vertex doubled.
    let rays = 50;
    let clique = (0..rays).flat_map(|v| (0..v).chain([2 * rays]).map(move |u| (u, v)));
    let tips = (0..rays).flat_map(|v| [(v, rays + v), ((v + 1) % rays, rays + v)]);
    let doubled = thicken(&(2 * rays + 1, clique.chain(tips).collect()), 2, false);
    let graph = shuffled(&doubled, 1).complement();
    let found = minimal(&graph, Family::CircularArc);
    assert_eq!(found.vertices.len(), 2 * rays as usize + 1);
    assert_minimal(&graph, Family::CircularArc, &found.vertices);
    assert!(found.decisions.get() < 2 * graph.len(), "{}", found.decisions.get());
}

#[test]
fn settling_a_path_at_once_keeps_the_witness_minimal() {
    let mut rng = fastrand::Rng::with_seed(7);
    for seed in 0..40 {
        for (_, (mut n, mut edges)) in obstructions(2 * rng.u32(10..30)) {
            // Tails, and near-twins of random vertices.
            for _ in 0..rng.u32(0..4) {
                let v = rng.u32(0..n);
                if rng.bool() {
                    let tail = rng.u32(1..25);
                    edges.push((v, n));
                    edges.extend((n + 1..n + tail).map(|u| (u - 1, u)));
                    n += tail;
                } else {
                    let ends = edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]);
                    let copied = ends.filter(|&(a, _)| a == v && rng.u32(0..8) > 0);
                    let copied: Edges = copied.map(|(_, b)| (n, b)).collect();
                    edges.extend(copied);
                    n += 1;
                }
            }
            let graph = shuffled(&(n, edges), seed);
            assert_shrinks(&graph, Family::ALL);
            if seed % 4 == 0 {
                assert_shrinks(&graph, &CIRCULAR);
                assert_shrinks(&graph.complement(), &CIRCULAR);
            }
        }
    }
}
