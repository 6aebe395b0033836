//! The minimum dominating set.

use crate::internal::VertexMapExt;
use crate::{ByRecord, Graph, Vertex, forward_methods};

/// A family in which a minimum dominating set can be found quickly.
pub trait Dominating: Graph {
    /// A smallest set that contains each vertex or one of its neighbours, ascending.
    fn minimum_dominating_set(&self) -> Vec<Vertex>;
}

impl<G: Dominating + ?Sized> Dominating for &G {
    forward_methods!(self => **self; minimum_dominating_set() -> Vec<Vertex>;);
}

impl<G: Dominating> Dominating for ByRecord<G> {
    fn minimum_dominating_set(&self) -> Vec<Vertex> {
        self.map().set_by_record(self.inner().minimum_dominating_set())
    }
}
