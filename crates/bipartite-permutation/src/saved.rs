//! The saved form.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use tersegraph_bits::Bits;
use tersegraph_graph::MAX_VERTICES;
use tersegraph_graph::internal::tag::{Tag, Tagged};

use crate::{BipartitePermutationGraph, Options, VertexMap, sides};

#[derive(Serialize, Deserialize)]
struct Saved {
    options: Options,
    /// A one for each vertex that lies above all before it.
    upper: Bits,
    /// A one for the lower position of each of those.
    lower: Bits,
}

impl Tagged for BipartitePermutationGraph {
    const TAG: Tag = Tag::BipartitePermutation;
}

impl Serialize for BipartitePermutationGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let options = Options::new().with_distance_index(self.hops.is_some());
        Saved { options, upper: self.sides.upper.to_bits(), lower: self.sides.lower.to_bits() }
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for BipartitePermutationGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { options, upper, lower } = Saved::deserialize(deserializer)?;
        let shape = |bits: &Bits| (bits.len(), bits.positions(true).count());
        let open = || {
            Self::new(&sides::decode(&upper, &lower), &VertexMap::identity(upper.len()), options)
                .ok()
        };
        let graph =
            (upper.len() <= MAX_VERTICES && shape(&upper) == shape(&lower)).then(open).flatten();
        graph
            .filter(|graph| graph.sides.upper.to_bits() == upper)
            .ok_or_else(|| D::Error::custom("the two rankings do not match"))
    }
}
