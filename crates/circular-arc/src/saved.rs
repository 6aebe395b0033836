//! The saved form, which is the same for every layout.

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tersegraph_bits::BlockPacked;
use tersegraph_graph::internal::bounds;
use tersegraph_graph::internal::tag::{Tag, Tagged};
use tersegraph_rmq::internal::ReachesExt;

use crate::points::Points;
use crate::{CircularArcGraph, Layout, Options};

#[derive(Serialize, Deserialize)]
struct Saved {
    options: Options,
    /// The number of arcs on each circle.
    circles: BlockPacked,
    /// How many following starts each arc covers.
    lengths: BlockPacked,
}

impl Tagged for CircularArcGraph {
    const TAG: Tag = Tag::CircularArc;

    fn layout(&self) -> Layout {
        match &self.points {
            Points::Array { reaches, .. } if reaches.is_cartesian() => Layout::Cartesian,
            Points::Array { .. } => Layout::Array,
            Points::Grid { .. } => Layout::Grid,
        }
    }
}

impl Serialize for CircularArcGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let saved = Saved {
            options: Options::new()
                .with_layout(self.layout())
                .with_distance_index(self.unrolled.hops.has_index()),
            circles: bounds::ranges(&self.circles).map(|circle| circle.len() as u32).collect(),
            lengths: self
                .points
                .reaches()
                .into_iter()
                .zip(0..)
                .map(|(reach, v)| reach - v)
                .collect(),
        };
        saved.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for CircularArcGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { options, circles, lengths } = Saved::deserialize(deserializer)?;
        let circles = bounds::from_sizes(circles.iter(), lengths.len());
        let circles =
            circles.ok_or_else(|| D::Error::custom("the circles do not hold the arcs"))?;
        if bounds::ranges(&circles)
            .any(|circle| circle.clone().any(|v| lengths.get(v) as usize >= circle.len()))
        {
            return Err(D::Error::custom("an arc is longer than its circle"));
        }
        Ok(Self::new(circles, lengths, options))
    }
}
