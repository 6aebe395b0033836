//! The saved form, which is the same for every layout.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tersegraph_bits::BlockPacked;
use tersegraph_graph::internal::tag::{Tag, Tagged};

use crate::internal::shifts;

use crate::{Layout, Options, PermutationGraph};

#[derive(Serialize, Deserialize)]
struct Saved {
    options: Options,
    /// `y(v) - v` for each vertex, as 0, -1, 1, -2, ... numbered from zero.
    shifts: BlockPacked,
}

impl Tagged for PermutationGraph {
    const TAG: Tag = Tag::Permutation;

    fn layout(&self) -> Layout {
        self.options().layout()
    }
}

impl Serialize for PermutationGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Saved { options: self.options(), shifts: shifts::pack(self.lower_positions()) }
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for PermutationGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { options, shifts } = Saved::deserialize(deserializer)?;
        let lower = shifts::unpack(&shifts)
            .ok_or_else(|| D::Error::custom("the lower positions are no permutation"))?;
        Ok(Self::new(&lower, options))
    }
}
