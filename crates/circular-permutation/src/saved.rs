//! The saved form.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tersegraph_bits::BlockPacked;
use tersegraph_graph::internal::bounds;
use tersegraph_graph::internal::tag::{Tag, Tagged};
use tersegraph_permutation::internal::shifts;
use tersegraph_rmq::internal::DiagonalExt;

use crate::{CircularPermutationGraph, Graph, Layout, Options};

#[derive(Serialize, Deserialize)]
struct Saved {
    options: Options,
    /// The number of chords on each ring.
    rings: BlockPacked,
    /// Each lower position less its vertex, as 0, -1, 1, -2, ... numbered from zero.
    shifts: BlockPacked,
    /// Each chord's turns, plus one.
    turns: BlockPacked,
}

impl Tagged for CircularPermutationGraph {
    const TAG: Tag = Tag::CircularPermutation;

    fn layout(&self) -> Layout {
        if self.ends.is_cartesian() { Layout::Cartesian } else { Layout::Array }
    }
}

impl Serialize for CircularPermutationGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let saved = Saved {
            options: Options::new()
                .with_layout(self.layout())
                .with_stored_degrees(self.degrees.is_some())
                .with_distance_index(self.skeleton.has_index()),
            rings: bounds::ranges(&self.rings).map(|ring| ring.len() as u32).collect(),
            shifts: shifts::pack(self.vertices().map(|v| self.lower_position(v))),
            turns: self.vertices().map(|v| (self.turns(v) + 1) as u32).collect(),
        };
        saved.serialize(serializer)
    }
}

impl Saved {
    fn open(&self) -> Option<CircularPermutationGraph> {
        let lower = shifts::unpack(&self.shifts)?;
        let rings = bounds::from_sizes(self.rings.iter(), lower.len())?;
        let turns: Vec<i8> = self
            .turns
            .iter()
            .map(|turns| (turns <= 2).then(|| turns as i8 - 1))
            .collect::<Option<_>>()?;
        let closed = bounds::ranges(&rings)
            .all(|ring| lower[ring.clone()].iter().all(|&y| ring.contains(&(y as usize))));
        (closed && turns.len() == lower.len())
            .then(|| CircularPermutationGraph::new(rings, &lower, &turns, self.options).ok())?
    }
}

impl<'de> Deserialize<'de> for CircularPermutationGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Saved::deserialize(deserializer)?
            .open()
            .ok_or_else(|| D::Error::custom("the chords are no proper circular diagram"))
    }
}
