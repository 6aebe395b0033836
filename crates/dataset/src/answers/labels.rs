//! Distance labels by record, as bytes.

use std::borrow::Cow;

use tersegraph_any::internal::Inner;
use tersegraph_graph::{Graph, Options, Vertex};
use tersegraph_labels::Label;
use tersegraph_labels::internal::Labeller;
use tersegraph_permutation::{Oracle, OracleLabel, PermutationGraph};
use tersegraph_values::{Message, phrase};

use crate::dataset::Dataset;
use crate::error::{Error, Result};
use crate::internal::words::{ADD_ORACLE, ORACLE, THEIR_ORACLE};

impl Dataset {
    /// A label for each record in order. [`label_distance`] takes any two, and needs no graph.
    ///
    /// # Errors
    /// Unless the graph is of intervals or arcs.
    pub fn labels(&self) -> Result<impl Iterator<Item = Vec<u8>> + '_> {
        let labels = match Inner::of(self.graph.inner()) {
            Inner::Interval(graph) => Labeller::proper(graph),
            Inner::ProperInterval(graph) => Labeller::proper(graph),
            Inner::KProper(graph) => Labeller::proper(graph),
            Inner::CircularArc(graph) => Labeller::circular_arc(graph),
            Inner::Permutation(_) | Inner::BipartitePermutation(_) => {
                return Err(self.unable(phrase!("whose labels need a shared part; {}", ADD_ORACLE)));
            }
            Inner::CircularPermutation(_) | Inner::Chordal(_) => {
                return Err(self.unable("for which distance labels are not supported"));
            }
        };
        Ok(self.vertices_by_record().map(move |v| labels.get(v).to_bytes()))
    }

    /// The part that the labels of a permutation graph share, and a label for each record in order.
    ///
    /// # Errors
    /// Unless the family is permutation or bipartite-permutation.
    pub fn oracle_labels(&self) -> Result<(Oracle, impl Iterator<Item = Vec<u8>> + '_)> {
        let graph = match Inner::of(self.graph.inner()) {
            Inner::Permutation(graph) => Cow::Borrowed(graph),
            Inner::BipartitePermutation(graph) => {
                let lower = graph.vertices().map(|v| graph.lower_position(v));
                let general = PermutationGraph::from_permutation(lower, Options::new());
                Cow::Owned(general.map_err(Error::plain)?)
            }
            Inner::Interval(_)
            | Inner::ProperInterval(_)
            | Inner::KProper(_)
            | Inner::CircularArc(_)
            | Inner::CircularPermutation(_)
            | Inner::Chordal(_) => {
                return Err(self.unable(phrase!("but {} is only for permutation graphs", ORACLE)));
            }
        };
        let oracle = graph.oracle();
        Ok((oracle, self.vertices_by_record().map(move |v| graph.oracle_label(v).to_bytes())))
    }

    fn vertices_by_record(&self) -> impl Iterator<Item = Vertex> + '_ {
        (0..self.vertex_count()).map(|record| self.graph.map().vertex(record))
    }
}

/// The distance between two records of one graph, from their labels; `None` between components.
/// Those of [`Dataset::oracle_labels`] need their `oracle`.
///
/// # Errors
/// If the bytes are no labels, the two are of different schemes, or the oracle does not fit them.
pub fn label_distance(a: &[u8], b: &[u8], oracle: Option<&Oracle>) -> Result<Option<u32>> {
    match oracle {
        Some(oracle) => {
            let label = |bytes| OracleLabel::from_bytes(bytes).map_err(Error::plain);
            oracle.distance(label(a)?, label(b)?).map_err(Error::plain)
        }
        None if OracleLabel::from_bytes(a).is_ok() => {
            Err(Message::new(phrase!("the labels of a permutation graph need {}", THEIR_ORACLE))
                .into())
        }
        None => {
            let label = |bytes| Label::from_bytes(bytes).map_err(Error::plain);
            label(a)?.distance(&label(b)?).map_err(Error::plain)
        }
    }
}
