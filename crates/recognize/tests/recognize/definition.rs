//! Membership by the classical characterisations, which share nothing with the recognizer.

use tersegraph_recognize::Family;
use tersegraph_testkit::Explicit;

use crate::check::{Edges, edges_where};

fn explicit(n: usize, edges: &Edges) -> Explicit {
    Explicit::new(n, |u, v| edges.binary_search(&(u as u32, v as u32)).is_ok())
}

/// Whether the graph is in `family`. It is slow, and meant for witnesses.
pub fn is_member(n: usize, edges: &Edges, family: Family) -> bool {
    let graph = &explicit(n, edges);
    match family {
        Family::Chordal => is_chordal(graph),
        Family::Interval => is_chordal(graph) && !has_asteroidal_triple(graph),
        Family::ProperInterval => !has_claw(graph) && is_member(n, edges, Family::Interval),
        Family::Permutation => {
            let complement = Explicit::new(n, |u, v| !graph.adjacent(u as u32, v as u32));
            has_transitive_orientation(graph) && has_transitive_orientation(&complement)
        }
        Family::BipartitePermutation => is_bipartite(n, edges) && !has_asteroidal_triple(graph),
        Family::CircularArc => has_circular_order(graph, &mut Vec::new()),
        Family::CircularPermutation => {
            // Rotem and Urrutia's theorem, which holds at any vertex.
            let near = |v: usize| v != 0 && graph.adjacent(0, v as u32);
            let switched =
                edges_where(n, |u, v| graph.adjacent(u as u32, v as u32) != (near(u) != near(v)));
            has_transitive_orientation(graph) && is_member(n, &switched, Family::Permutation)
        }
        _ => panic!("no definition of {family}"),
    }
}

/// Whether no edge joins two vertices at the same depth of a search.
pub fn is_bipartite(n: usize, edges: &Edges) -> bool {
    let graph = explicit(n, edges);
    let mut depths = vec![None; n];
    for root in graph.vertices() {
        if depths[root as usize].is_none() {
            for visit in graph.bfs(root, |v| v) {
                depths[visit.vertex() as usize] = Some(visit.depth());
            }
        }
    }
    edges.iter().all(|&(u, v)| depths[u as usize] != depths[v as usize])
}

/// Whether `order` extends to an order of the arcs' starts, by trying all. Tucker's condition is
/// that of two neighbours, one is adjacent to everything on the way round to the other.
fn has_circular_order(graph: &Explicit, order: &mut Vec<u32>) -> bool {
    let rest: Vec<u32> = graph.vertices().filter(|v| !order.contains(v)).collect();
    let sees = |u: u32, others: &[u32]| others.iter().all(|&w| graph.adjacent(u, w));
    let wraps_to = |j: usize, i: usize| {
        [&order[j + 1..], &rest, &order[..i]].iter().all(|part| sees(order[j], part))
    };
    let fits = |i: usize| {
        let placed = |j: usize| {
            !graph.adjacent(order[i], order[j])
                || sees(order[i], &order[i + 1..j])
                || wraps_to(j, i)
        };
        let to_come = |&v: &u32| !graph.adjacent(order[i], v) || sees(v, &order[..i]);
        (i + 1..order.len()).all(placed)
            && (sees(order[i], &order[i + 1..]) || rest.iter().all(to_come))
    };
    if !(0..order.len()).all(fits) {
        return false;
    }
    // The circle may be turned, so the first vertex is not a choice.
    let choices = if order.is_empty() { 1 } else { rest.len() };
    rest.is_empty()
        || rest[..choices].iter().any(|&v| {
            order.push(v);
            let found = has_circular_order(graph, order);
            order.pop();
            found
        })
}

/// Whether deleting vertices whose neighbours form a clique leaves nothing.
fn is_chordal(graph: &Explicit) -> bool {
    let mut left: Vec<u32> = graph.vertices().collect();
    let is_simplicial = |v: u32, left: &[u32]| {
        let around = || graph.neighbors(v).iter().filter(|u| left.contains(u));
        around().all(|&a| around().all(|&b| a == b || graph.adjacent(a, b)))
    };
    while let Some(at) = left.iter().position(|&v| is_simplicial(v, &left)) {
        left.remove(at);
    }
    left.is_empty()
}

fn triples(vertices: &[u32]) -> impl Iterator<Item = [u32; 3]> {
    let pairs = (0..vertices.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
    pairs.flat_map(move |(i, j)| (0..j).map(move |k| [i, j, k].map(|at| vertices[at])))
}

fn has_claw(graph: &Explicit) -> bool {
    let apart = |[a, b, c]: [u32; 3]| {
        !graph.adjacent(a, b) && !graph.adjacent(b, c) && !graph.adjacent(a, c)
    };
    graph.vertices().any(|v| triples(graph.neighbors(v)).any(apart))
}

/// Whether, of some three vertices, each two are joined by a path that keeps away from the third.
fn has_asteroidal_triple(graph: &Explicit) -> bool {
    let pieces: Vec<_> = graph.vertices().map(|v| pieces_away_from(graph, v)).collect();
    let joined = |a: u32, b: u32, avoided: u32| {
        let pieces = &pieces[avoided as usize];
        pieces[a as usize].is_some() && pieces[a as usize] == pieces[b as usize]
    };
    triples(&Vec::from_iter(graph.vertices()))
        .any(|[a, b, c]| joined(a, b, c) && joined(b, c, a) && joined(a, c, b))
}

/// The component of each vertex once `avoided` and its neighbours are gone.
fn pieces_away_from(graph: &Explicit, avoided: u32) -> Vec<Option<u32>> {
    let mut pieces = vec![None; graph.vertex_count()];
    let mut stack = vec![];
    for root in graph.vertices() {
        stack.push(root);
        while let Some(v) = stack.pop() {
            if v != avoided && !graph.adjacent(v, avoided) && pieces[v as usize].is_none() {
                pieces[v as usize] = Some(root);
                stack.extend(graph.neighbors(v));
            }
        }
    }
    pieces
}

/// Directing `a` to `b` forces `a` to each of its neighbours that misses `b`, and likewise at `b`.
/// There is a transitive orientation unless some edge forces its own reverse.
fn has_transitive_orientation(graph: &Explicit) -> bool {
    let mut forced_by = vec![vec![None; graph.vertex_count()]; graph.vertex_count()];
    let edges = graph.edges();
    let mut stack = vec![];
    for &edge in &edges {
        stack.push(edge);
        while let Some((a, b)) = stack.pop() {
            if forced_by[a as usize][b as usize].is_none() {
                forced_by[a as usize][b as usize] = Some(edge);
                let missing = |v, other| {
                    graph.neighbors(v).iter().filter(move |&&c| !graph.adjacent(c, other))
                };
                stack.extend(missing(a, b).map(|&c| (a, c)));
                stack.extend(missing(b, a).map(|&c| (c, b)));
            }
        }
    }
    let forcer = |a: u32, b: u32| forced_by[a as usize][b as usize];
    edges.iter().all(|&(u, v)| forcer(u, v) != forcer(v, u))
}
