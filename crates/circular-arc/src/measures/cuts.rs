//! The cut vertices and bridges of a ring, in O(n).

use tersegraph_graph::Vertex;

use super::ring::Ring;

impl Ring<'_> {
    /// The arc that begins earliest of those that cover start `v`.
    fn first_holder(&self, v: usize) -> Vertex {
        self.arc(self.holders[self.size() + v] as usize) as Vertex
    }
}

/// The arcs that alone cover two starts or more. Without one, the ring has two gaps.
pub(super) fn vertices(ring: &Ring<'_>) -> impl Iterator<Item = Vertex> + use<> {
    let mut alone_over = vec![0_u32; ring.size()];
    for v in (0..ring.size()).filter(|&v| ring.loads[v] == 1) {
        alone_over[ring.first_holder(v) as usize] += 1;
    }
    (0..).zip(alone_over).filter(|&(_, starts)| starts > 1).map(|(v, _)| v)
}

/// The bridges, perhaps twice. They are the edges of the arcs with one neighbour, and perhaps that of two
/// arcs which cover the ring and share no neighbour.
pub(super) fn bridges(ring: &Ring<'_>) -> impl Iterator<Item = [Vertex; 2]> {
    let size = ring.size();
    let leaves =
        (0..size).filter(|&v| ring.degrees[v] == 1).map(|v| [v as Vertex, ring.first_holder(v)]);
    let covering = (0..size).find_map(|u| {
        let farthest =
            Some(ring.frontier[ring.reach(u)]).filter(|&reach| reach as usize >= u + size)?;
        Some([u, ring.arc(ring.frontier.partition_point(|&reach| reach < farthest))])
    });
    let apart = covering.filter(|&[u, v]| (ring.degrees[u] + ring.degrees[v]) as usize == size);
    leaves.chain(apart.map(|ends| ends.map(|v| v as Vertex)))
}
