//! Giving arcs to vehicles: the same ones on every turn, or in rotation.

use tersegraph_graph::internal::colors;
use tersegraph_graph::{Partition, Vertex};

use crate::{CircularArcGraph, sweeps};

/// Think of the arcs as duties that repeat each day. A colouring gives each vehicle the same duties every
/// day. A rotation lets them differ from day to day, and may need fewer vehicles.
///
/// ```
/// use tersegraph_circular_arc::{CircularArc, CircularArcGraph, Options};
///
/// let duties = [(0, 9), (8, 17), (16, 1)].map(|(from, to)| CircularArc::new(from, to));
/// let (graph, map) = CircularArcGraph::from_arcs(duties, Options::new())?;
/// assert_eq!((graph.approximate_coloring().class_count(), graph.coloring_bound()), (3, 3));
///
/// assert_eq!(graph.vehicle_count(), 2);
/// let after_the_first = graph.rotation()[map.vertex(0) as usize];
/// assert_eq!(map.record(after_the_first), 2);
/// # Ok::<(), tersegraph_circular_arc::BuildError>(())
/// ```
impl CircularArcGraph {
    /// A proper colouring with fewer than twice the fewest colours, in O(n log n). It is a minimum one on a
    /// circle that has a gap. Each component uses the lowest colours.
    pub fn approximate_coloring(&self) -> Partition {
        colors::lowest_in_each(self, sweeps::coloring(&self.circles, &self.points.reaches()))
    }

    /// A lower bound on the colours of any proper colouring: the size of a maximum clique, or if that is
    /// more, a circle's arcs divided by the size of its maximum independent set. It costs at most what
    /// those two do.
    pub fn coloring_bound(&self) -> usize {
        sweeps::coloring_bound(&self.circles, &self.points.reaches())
    }

    /// For each arc, the one that its vehicle runs next, in a roster with the fewest vehicles. It takes O(n).
    ///
    /// This is a permutation. A cycle of it that goes k times round is run by k vehicles, one turn apart.
    pub fn rotation(&self) -> Vec<Vertex> {
        sweeps::rotation(&self.circles, &self.points.reaches())
    }

    /// The vehicles of [`rotation`](Self::rotation): the most arcs over one point, added up over the circles.
    pub fn vehicle_count(&self) -> usize {
        sweeps::vehicle_count(&self.circles, &self.points.reaches())
    }
}
