//! The saved form of [`AnyGraph`]: a pair of a tag and the family's own form.
//!
//! Written by hand, because a derived enum's tags would shift with the features.

use std::fmt;

use serde::de::{Error, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::AnyGraph;

impl Serialize for AnyGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut pair = serializer.serialize_tuple(2)?;
        self.write(&mut pair)?;
        pair.end()
    }
}

struct Tagged;

impl<'de> Visitor<'de> for Tagged {
    type Value = AnyGraph;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a family's tag and its graph")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut pair: A) -> Result<AnyGraph, A::Error> {
        let tag = pair.next_element()?.ok_or_else(|| A::Error::invalid_length(0, &self))?;
        AnyGraph::read(tag, &mut pair)?.ok_or_else(|| A::Error::invalid_length(1, &self))
    }
}

impl<'de> Deserialize<'de> for AnyGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(2, Tagged)
    }
}
