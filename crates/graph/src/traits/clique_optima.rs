//! Maximum clique and minimum clique cover, for a family that cannot be coloured optimally.

use crate::internal::VertexMapExt;
use crate::{ByRecord, Graph, Partition, Vertex, forward_methods};

/// A family that is not [`Perfect`](crate::Perfect), and yet has these two of its methods.
///
/// A colouring may need more classes than the clique has vertices, and the cover more than an
/// independent set has. No family has both traits, so a call is never ambiguous.
pub trait CliqueOptima: Graph {
    /// A largest set of vertices that are all adjacent, ascending.
    fn maximum_clique(&self) -> Vec<Vertex>;

    /// A minimum clique cover: the fewest classes that are all cliques.
    fn minimum_clique_cover(&self) -> Partition;
}

impl<G: CliqueOptima + ?Sized> CliqueOptima for &G {
    forward_methods! { self => **self;
        maximum_clique() -> Vec<Vertex>;
        minimum_clique_cover() -> Partition;
    }
}

impl<G: CliqueOptima> CliqueOptima for ByRecord<G> {
    fn maximum_clique(&self) -> Vec<Vertex> {
        self.map().set_by_record(self.inner().maximum_clique())
    }

    fn minimum_clique_cover(&self) -> Partition {
        self.map().partition_by_record(self.inner().minimum_clique_cover())
    }
}
