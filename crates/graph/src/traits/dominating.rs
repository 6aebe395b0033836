//! The least dominating set.

use crate::internal::VertexMapExt;
use crate::{ByRecord, Graph, Vertex, forward_methods};

/// A family in which a least dominating set can be found quickly.
pub trait Dominating: Graph {
    /// A smallest set that holds each vertex or a neighbour of it, ascending.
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
