//! Two rankings of the same records.

use std::sync::OnceLock;

use tersegraph_values::{Strings, debug_with};

use super::Model;

/// A record's place in two rankings. Ties have equal ranks, and all the ranks of a group are below
/// those of the next, so on lines the group needs no further care.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ranked {
    /// The group, numbered from 0 in order of first appearance.
    pub group: u32,
    /// The rank in the first ranking.
    pub upper: u32,
    /// The rank in the second ranking.
    pub lower: u32,
    /// The turns added to the lower position: -1, 0 or 1.
    pub turns: i8,
}

/// Two rankings of the same records.
#[derive(Clone)]
pub struct Rankings {
    /// A bare permutation gets these only if they are asked for, as they take four times its space.
    records: OnceLock<Vec<Ranked>>,
    /// The lower ranks of a bare permutation.
    permutation: Option<Vec<u32>>,
    groups: Strings,
    circular: bool,
}

/// The model of two rankings, from each record's group and ranks. They are circular if there are `turns`.
pub fn rankings_model(
    group_of: &[u32],
    [upper, lower]: [Vec<u32>; 2],
    turns: Option<&[i8]>,
    groups: Strings,
) -> Model {
    let ranked = |record: usize| Ranked {
        group: group_of[record],
        upper: upper[record],
        lower: lower[record],
        turns: turns.map_or(0, |turns| turns[record]),
    };
    let records = Vec::from_iter((0..upper.len()).map(ranked)).into();
    Model::Rankings(Rankings { records, permutation: None, groups, circular: turns.is_some() })
}

/// The model of records that come in the upper ranking's order, from their distinct `lower` ranks.
pub fn permutation_model(lower: Vec<u32>) -> Model {
    let (records, groups) = (OnceLock::new(), Strings::from_iter([""]));
    Model::Rankings(Rankings { records, permutation: Some(lower), groups, circular: false })
}

/// What [`permutation_model`] was given, if it made `rankings`.
pub fn bare_permutation(rankings: &Rankings) -> Option<&[u32]> {
    rankings.permutation.as_deref()
}

/// [`Rankings::records`] one at a time, which takes no more space.
pub fn ranked_records(rankings: &Rankings) -> impl ExactSizeIterator<Item = Ranked> + Clone {
    let len = bare_permutation(rankings).map_or_else(|| rankings.records().len(), <[u32]>::len);
    (0..len).map(|record| match bare_permutation(rankings) {
        Some(lower) => Ranked { group: 0, upper: record as u32, lower: lower[record], turns: 0 },
        None => rankings.records()[record],
    })
}

impl Rankings {
    /// The records in file order.
    pub fn records(&self) -> &[Ranked] {
        self.records.get_or_init(|| ranked_records(self).collect())
    }

    /// Whether the input gave turns.
    pub fn is_circular(&self) -> bool {
        self.circular
    }

    /// The values that make up a group, joined by tabs. Panics if no record is in that group.
    pub fn group_name(&self, group: u32) -> &str {
        self.groups.get(group as usize)
    }
}

debug_with!(Rankings, self => len: ranked_records(self).len(), groups: self.groups.len(), circular: self.circular);
