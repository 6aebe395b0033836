//! A plain graph may lie in several families, and the smallest does not answer every question.

use std::borrow::Cow;

use tersegraph_any::Family;
use tersegraph_formats::{Columns, Model};
use tersegraph_graph::Graph;

use crate::builder::Builder;
use crate::dataset::Dataset;
use crate::error::Result;

/// A question that bears on the family in which a plain graph is built.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "they are named for the methods of `Dataset`")]
pub enum Question {
    MaximalCliques,
    Labels,
    OracleLabels,
    Hamiltonian,
    DominatingSet,
}

impl Question {
    /// The family to look for, if one holds all the graphs that have an answer, or the usual ones.
    pub(crate) fn family(self) -> Option<Family> {
        match self {
            Self::MaximalCliques => Some(Family::Chordal),
            Self::Labels => Some(Family::Interval),
            Self::OracleLabels => Some(Family::Permutation),
            Self::Hamiltonian => Some(Family::BipartitePermutation),
            Self::DominatingSet => None,
        }
    }

    /// Without such a family, those to try last, since they have no answer.
    pub(crate) fn tried_last(self) -> &'static [Family] {
        match self {
            Self::DominatingSet => &[Family::Chordal, Family::CircularPermutation],
            _ => &[],
        }
    }

    fn is_answered_by(self, family: Family) -> bool {
        use Family::{BipartitePermutation, CircularArc, Interval, ProperInterval};
        match (self, family) {
            (Self::MaximalCliques | Self::Labels, Interval | ProperInterval)
            | (Self::Labels, CircularArc)
            | (Self::OracleLabels, BipartitePermutation) => true,
            (Self::DominatingSet, _) => !self.tried_last().contains(&family),
            _ => self.family() == Some(family),
        }
    }
}

impl Builder {
    /// Has a plain graph built in a family that answers `question`, unless a family is given.
    #[doc(hidden)]
    pub fn for_question(mut self, question: Question) -> Self {
        self.question = Some(question);
        self
    }
}

impl Dataset {
    /// Frees the kept model if it is a list of edges, and says whether it was.
    #[doc(hidden)]
    pub fn drop_edge_list(&mut self) -> bool {
        let is_plain = matches!(self.model(), Some(Model::Graph(_)));
        if is_plain {
            self.positions.drop_model();
        }
        is_plain
    }

    /// A graph that came as edges, in a family that answers `question`. That may list them again.
    #[doc(hidden)]
    pub fn rebuilt_for(&self, question: Question) -> Result<Cow<'_, Self>> {
        if question.is_answered_by(self.family()) {
            return Ok(Cow::Borrowed(self));
        }
        let edges = Columns::edges(self.vertex_count(), self.edges());
        let builder = Self::builder().for_question(question).numbering_from_0();
        builder.frame(edges, &self.origin).map(Cow::Owned)
    }
}
