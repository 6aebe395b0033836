//! The saved form: the model alone. Every index is rebuilt, so none can disagree with it.

use std::borrow::Cow;

use serde::de::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tersegraph_bits::BlockPacked;
use tersegraph_graph::internal::tag::{Tag, Tagged};
use tersegraph_rmq::internal::ReachesExt;

use crate::internal::line::Line;
use crate::spans::Spans;
use crate::{IntervalGraph, Layout, Options};

#[derive(Serialize, Deserialize)]
struct Saved<'a> {
    options: Options,
    /// `reach(v) - v` for each vertex.
    lengths: Cow<'a, BlockPacked>,
}

impl Tagged for IntervalGraph {
    const TAG: Tag = Tag::Interval;

    fn layout(&self) -> Layout {
        if self.line.reaches.is_cartesian() { Layout::Cartesian } else { Layout::Array }
    }
}

impl Serialize for IntervalGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Saved {
            options: self.line.common().options().with_layout(self.layout()),
            lengths: Cow::Borrowed(self.line.reaches.lengths()),
        }
        .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for IntervalGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { options, lengths } = Saved::deserialize(deserializer)?;
        let spans = Spans::new(lengths.into_owned(), options);
        let line =
            spans.ok_or_else(|| D::Error::custom("an interval reaches past the last vertex"))?;
        Ok(Self { line })
    }
}
