//! The saved form of [`AnyGraph`]: a pair of a tag and the family's own form. So is its image.
//!
//! Written by hand, because a derived enum's tags would shift with the features.

use std::fmt;

use serde::de::{Error, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use tersegraph_bits::internal::{Image, ImageReader, Mappable};
use tersegraph_graph::Layout;
use tersegraph_graph::internal::tag::Tag;

use crate::AnyGraph;

impl AnyGraph {
    /// The layout of the graph inside, which decides the format version of its file.
    #[doc(hidden)]
    pub fn layout(&self) -> Layout {
        each!(self, graph => tersegraph_graph::internal::tag::Tagged::layout(graph))
    }
}

macro_rules! tagged {
    ($($row:tt $feature:literal $variant:ident($graph:ty),)*) => {
        impl Serialize for AnyGraph {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                match *self {$(
                    #[cfg(feature = $feature)]
                    Self::$variant(ref graph) => (Tag::$variant as u8, graph).serialize(serializer),
                )*}
            }
        }

        impl Mappable for AnyGraph {
            fn write<'a>(&'a self, image: &mut Image<'a>) {
                match *self {$(
                    #[cfg(feature = $feature)]
                    Self::$variant(ref graph) => {
                        image.push_copy(&(Tag::$variant as u8));
                        image.push(graph);
                    }
                )*}
            }

            fn read(image: &mut ImageReader) -> Option<Self> {
                match Tag::from_byte(image.read()?)? {
                    $(#[cfg(feature = $feature)] Tag::$variant => image.read().map(Self::$variant),)*
                    _ => None,
                }
            }
        }

        /// Reads the graph that follows `tag`.
        fn read<'de, A: SeqAccess<'de>>(tag: Tag, pair: &mut A) -> Result<Option<AnyGraph>, A::Error> {
            match tag {$(
                #[cfg(feature = $feature)]
                Tag::$variant => Ok(pair.next_element()?.map(AnyGraph::$variant)),
                #[cfg(not(feature = $feature))]
                Tag::$variant => Err(Error::custom(concat!("the graph needs the feature `", $feature, "`"))),
            )*}
        }
    };
}

with_families!(tagged!());

struct Pair;

impl<'de> Visitor<'de> for Pair {
    type Value = AnyGraph;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a family's tag and its graph")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<AnyGraph, A::Error> {
        let byte = pair.next_element()?.ok_or_else(|| A::Error::invalid_length(0, &self))?;
        let tag = Tag::from_byte(byte)
            .ok_or_else(|| A::Error::custom("the graph is of an unknown family"))?;
        read(tag, &mut pair)?.ok_or_else(|| A::Error::invalid_length(1, &self))
    }
}

impl<'de> Deserialize<'de> for AnyGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(2, Pair)
    }
}
