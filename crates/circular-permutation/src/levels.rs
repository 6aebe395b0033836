//! The levels of a search, in time proportional to the component.
//!
//! Unroll the ring into an endless permutation. A *corner* is an upper position with a lower one, and starts
//! as the root's own. In each step it moves outwards, in each ranking as far as any chord leads that has its
//! other end within the corner. The chords whose ends it passes are then at most one level farther out. One
//! corner goes each way, and the first level is the root's neighbours.

use std::ops::Range;

use tersegraph_graph::internal::bounds;
use tersegraph_graph::internal::farness::Levels;
use tersegraph_graph::{Graph, Vertex};

use crate::CircularPermutationGraph;

/// The two rankings of every ring, upper and lower. Each is indexed like the vertices.
pub(crate) struct Corners<'a> {
    graph: &'a CircularPermutationGraph,
    rankings: [Vec<End>; 2],
}

/// The end of a chord. Other positions are unrolled, and count from its ring's first.
#[derive(Clone, Copy, Default)]
struct End {
    chord: Vertex,
    /// The least other end of the chords from here on, and the greatest of those up to here.
    farthest: [i64; 2],
}

impl<'a> Corners<'a> {
    pub fn of(graph: &'a CircularPermutationGraph) -> Self {
        let ends = graph.ends.to_vec();
        let mut rankings = [(); 2].map(|()| vec![End::default(); ends.len()]);
        for ring in bounds::ranges(&graph.rings) {
            let size = ring.len() as i64;
            for (v, x) in ring.clone().zip(0..) {
                let y = i64::from(ends[v]) - ring.start as i64;
                let end = |other| End { chord: v as Vertex, farthest: [other; 2] };
                rankings[0][v] = end(y);
                rankings[1][ring.start + (y % size) as usize] = end(x - y / size * size);
            }
            rankings.iter_mut().for_each(|ranking| spread(&mut ranking[ring.clone()]));
        }
        Self { graph, rankings }
    }
}

/// Turns the other end of each chord of one ring into the extremes on each side, over all turns.
fn spread(ends: &mut [End]) {
    let size = ends.len() as i64;
    let mut least = ends.iter().map(|end| end.farthest[0] + size).fold(i64::MAX, i64::min);
    for end in ends.iter_mut().rev() {
        least = least.min(end.farthest[0]);
        end.farthest[0] = least;
    }
    let mut greatest = ends.iter().map(|end| end.farthest[1] - size).fold(i64::MIN, i64::max);
    for end in ends {
        greatest = greatest.max(end.farthest[1]);
        end.farthest[1] = greatest;
    }
}

/// The ends at the unrolled `positions` of a ring, each once.
fn at(ring: &[End], positions: Range<i64>) -> impl Iterator<Item = &End> {
    let (before, from_start) =
        ring.split_at(positions.start.rem_euclid(ring.len() as i64) as usize);
    from_start.iter().chain(before).take((positions.end - positions.start) as usize)
}

impl Levels for Corners<'_> {
    /// The last root that found each vertex, and room for the neighbours.
    type Scratch = (Vec<Vertex>, Vec<Vertex>);

    fn scratch(&self) -> Self::Scratch {
        (vec![Vertex::MAX; self.graph.vertex_count()], Vec::new())
    }

    fn search(
        &self,
        (found_by, neighbors): &mut Self::Scratch,
        root: Vertex,
        sizes: &mut Vec<u32>,
    ) {
        let chord = self.graph.chord(root);
        let rankings = self.rankings.each_ref().map(|ranking| &ranking[chord.ring.clone()]);
        let (first, size) = (chord.ring.start as i64, chord.ring.len() as i64);
        neighbors.clear();
        self.graph.append_neighbors(root, neighbors);
        neighbors.iter().chain([&root]).for_each(|&v| found_by[v as usize] = root);
        let mut found = neighbors.len() as u32;
        let mut corners = [[i64::from(root) - first, i64::from(chord.end) - first]; 2];
        while found > 0 {
            sizes.push(std::mem::take(&mut found));
            for (side, corner) in corners.iter_mut().enumerate() {
                let from = *corner;
                *corner = [1, 0].map(|other| {
                    let within = from[other].rem_euclid(size);
                    rankings[other][within as usize].farthest[side] + from[other] - within
                });
                for (ranking, (from, to)) in rankings.into_iter().zip(from.into_iter().zip(*corner))
                {
                    at(ranking, if side == 0 { to..from } else { from + 1..to + 1 }).for_each(
                        |end| {
                            found += u32::from(
                                std::mem::replace(&mut found_by[end.chord as usize], root) != root,
                            );
                        },
                    );
                }
            }
        }
    }

    fn steps_per_vertex(&self) -> f64 {
        4.0
    }
}
