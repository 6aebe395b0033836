//! What petgraph sees of a graph.
//!
//! Every family implements petgraph's visit traits, so its searches, `dijkstra` and `Dot` run on a
//! reference to the graph. A node's id and weight are its [`Vertex`]; an edge weighs 1.

use ::petgraph::visit::{EdgeRef, NodeRef};

use crate::Vertex;

/// A reference to a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node(Vertex);

impl From<Vertex> for Node {
    fn from(v: Vertex) -> Self {
        Self(v)
    }
}

impl NodeRef for Node {
    type NodeId = Vertex;
    type Weight = Vertex;

    fn id(&self) -> Vertex {
        self.0
    }

    fn weight(&self) -> &Vertex {
        &self.0
    }
}

/// A reference to an edge. Its id is its two ends, the lesser first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge(Vertex, Vertex);

impl From<(Vertex, Vertex)> for Edge {
    fn from((source, target): (Vertex, Vertex)) -> Self {
        Self(source, target)
    }
}

impl EdgeRef for Edge {
    type NodeId = Vertex;
    type EdgeId = (Vertex, Vertex);
    type Weight = u32;

    fn source(&self) -> Vertex {
        self.0
    }

    fn target(&self) -> Vertex {
        self.1
    }

    fn weight(&self) -> &u32 {
        &1
    }

    fn id(&self) -> (Vertex, Vertex) {
        (self.0.min(self.1), self.0.max(self.1))
    }
}

/// Implements petgraph's visit traits for a [`Graph`](crate::Graph). A macro, because the orphan
/// rule forbids a blanket implementation. A wrapper names its parameter: `Wrapper<G>, G`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_petgraph {
    ($graph:ty $(, $inner:ident)?) => {
        const _: () = {
            use $crate::internal::petgraph::{Direction, Undirected, graph::UnGraph, visit};
            use $crate::petgraph::{Edge, Node};
            use $crate::{Graph, Vertex};

            type Items<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

            impl<$($inner: Graph)?> visit::GraphBase for $graph {
                type NodeId = Vertex;
                type EdgeId = (Vertex, Vertex);
            }

            impl<$($inner: Graph)?> visit::GraphProp for $graph {
                type EdgeType = Undirected;
            }

            impl<$($inner: Graph)?> visit::Data for $graph {
                type NodeWeight = Vertex;
                type EdgeWeight = u32;
            }

            impl<$($inner: Graph)?> visit::NodeCount for $graph {
                fn node_count(&self) -> usize {
                    self.vertex_count()
                }
            }

            impl<$($inner: Graph)?> visit::EdgeCount for $graph {
                fn edge_count(&self) -> usize {
                    usize::try_from(Graph::edge_count(self)).unwrap_or(usize::MAX)
                }
            }

            impl<$($inner: Graph)?> visit::NodeIndexable for $graph {
                fn node_bound(&self) -> usize {
                    self.vertex_count()
                }

                fn to_index(&self, v: Vertex) -> usize {
                    v as usize
                }

                fn from_index(&self, index: usize) -> Vertex {
                    index as Vertex
                }
            }

            impl<$($inner: Graph)?> visit::NodeCompactIndexable for $graph {}

            impl<$($inner: Graph)?> visit::Visitable for $graph {
                type Map = <UnGraph<(), ()> as visit::Visitable>::Map;

                fn visit_map(&self) -> Self::Map {
                    Self::Map::with_capacity(self.vertex_count())
                }

                fn reset_map(&self, map: &mut Self::Map) {
                    map.clear();
                    map.grow(self.vertex_count());
                }
            }

            impl<$($inner: Graph)?> visit::GetAdjacencyMatrix for $graph {
                type AdjMatrix = ();

                fn adjacency_matrix(&self) {}

                fn is_adjacent(&self, (): &(), u: Vertex, v: Vertex) -> bool {
                    self.adjacent(u, v)
                }
            }

            impl<$($inner: Graph)?> visit::IntoNodeIdentifiers for &$graph {
                type NodeIdentifiers = std::ops::Range<Vertex>;

                fn node_identifiers(self) -> Self::NodeIdentifiers {
                    self.vertices()
                }
            }

            impl<'a, $($inner: Graph)?> visit::IntoNodeReferences for &'a $graph {
                type NodeRef = Node;
                type NodeReferences = Items<'a, Node>;

                fn node_references(self) -> Self::NodeReferences {
                    Box::new(self.vertices().map(Node::from))
                }
            }

            impl<'a, $($inner: Graph)?> visit::IntoNeighbors for &'a $graph {
                type Neighbors = Items<'a, Vertex>;

                fn neighbors(self, v: Vertex) -> Self::Neighbors {
                    Box::new(Graph::neighbors(self, v))
                }
            }

            impl<'a, $($inner: Graph)?> visit::IntoNeighborsDirected for &'a $graph {
                type NeighborsDirected = Items<'a, Vertex>;

                fn neighbors_directed(self, v: Vertex, _: Direction) -> Self::NeighborsDirected {
                    Box::new(Graph::neighbors(self, v))
                }
            }

            impl<'a, $($inner: Graph)?> visit::IntoEdgeReferences for &'a $graph {
                type EdgeRef = Edge;
                type EdgeReferences = Items<'a, Edge>;

                fn edge_references(self) -> Self::EdgeReferences {
                    Box::new(Graph::edges(self).map(Edge::from))
                }
            }

            impl<'a, $($inner: Graph)?> visit::IntoEdges for &'a $graph {
                type Edges = Items<'a, Edge>;

                fn edges(self, v: Vertex) -> Self::Edges {
                    visit::IntoEdgesDirected::edges_directed(self, v, Direction::Outgoing)
                }
            }

            impl<'a, $($inner: Graph)?> visit::IntoEdgesDirected for &'a $graph {
                type EdgesDirected = Items<'a, Edge>;

                fn edges_directed(self, v: Vertex, direction: Direction) -> Self::EdgesDirected {
                    let ends =
                        move |u| if direction == Direction::Outgoing { (v, u) } else { (u, v) };
                    Box::new(Graph::neighbors(self, v).map(ends).map(Edge::from))
                }
            }
        };
    };
}
