//! A plain graph may lie in several families, and the smallest does not answer every question.

use std::borrow::Cow;

use tersegraph_any::Family;
use tersegraph_any::internal::Capability;
use tersegraph_columns::Columns;
use tersegraph_graph::Graph;
use tersegraph_model::Model;

use super::Loader;
use crate::dataset::Dataset;
use crate::error::Result;

/// A question that bears on the family in which a plain graph is built.
#[derive(Clone, Copy, Debug)]
pub enum Question {
    /// [`Dataset::maximal_cliques`] or [`Dataset::perfect_elimination_order`].
    MaximalCliques,
    /// [`Dataset::labels`].
    Labels,
    /// [`Dataset::oracle_labels`].
    OracleLabels,
    /// [`Dataset::hamiltonian_path`] or its cycle.
    Hamiltonian,
    /// [`Dataset::minimum_dominating_set`].
    DominatingSet,
    /// [`Dataset::maximum_packing`] or its like by weight.
    Packing,
    /// [`Dataset::rotation`].
    Rotation,
}

impl Question {
    /// The family to look for. Without one, those that have an answer are tried first.
    pub(crate) fn family(self) -> Option<Family> {
        match self {
            Self::MaximalCliques => Some(Family::Chordal),
            Self::Labels | Self::Packing => Some(Family::Interval),
            Self::Rotation => Some(Family::CircularArc),
            Self::OracleLabels => Some(Family::Permutation),
            Self::Hamiltonian => Some(Family::BipartitePermutation),
            Self::DominatingSet => None,
        }
    }

    pub(crate) fn is_answered_by(self, family: Family) -> bool {
        use Family::{BipartitePermutation, CircularArc, Interval, Permutation, ProperInterval};
        match self {
            Self::MaximalCliques => Capability::Cliques.is_in(family),
            Self::Labels => matches!(family, Interval | ProperInterval | CircularArc),
            Self::OracleLabels => matches!(family, Permutation | BipartitePermutation),
            Self::Hamiltonian => family == BipartitePermutation,
            Self::DominatingSet => Capability::Dominating.is_in(family),
            Self::Packing => Capability::Packing.is_in(family),
            Self::Rotation => family == CircularArc,
        }
    }
}

/// Frees the kept model if it is a list of edges, and says whether it was.
pub fn drop_edge_list(dataset: &mut Dataset) -> bool {
    let model = &mut dataset.located.model;
    matches!(model.get(), Some(Model::Graph(_))) && model.take().is_some()
}

/// A graph that came as edges, in a family that answers `question`. That may list them again.
pub fn rebuilt_for(dataset: &Dataset, question: Question) -> Result<Cow<'_, Dataset>> {
    if question.is_answered_by(dataset.family()) {
        return Ok(Cow::Borrowed(dataset));
    }
    let edges = Columns::edges(dataset.vertex_count(), dataset.edges());
    let loader = Loader { question: Some(question), numbers_from_0: true, ..Loader::default() };
    loader.build(loader.read_frame(edges.into(), &dataset.located.origin)?).map(Cow::Owned)
}
