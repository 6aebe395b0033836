//! The saved form.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use tersegraph_bits::internal::EndpointsExt;
use tersegraph_bits::{Bits, Endpoints, Packed};
use tersegraph_graph::MAX_VERTICES;
use tersegraph_graph::internal::tag::{Tag, Tagged};
use tersegraph_interval::internal::line::Line;

use crate::classes::Classes;
use crate::{KProperGraph, Nesting, Options};

#[derive(Serialize, Deserialize)]
struct Saved {
    options: Options,
    improper: bool,
    k: u32,
    /// A one for each start and a zero for each end.
    endpoints: Bits,
    /// The class of each start, in order. A class's ends come in the order of its starts.
    start_classes: Packed,
    /// The class of each end, in order.
    end_classes: Packed,
}

impl Tagged for KProperGraph {
    const TAG: Tag = Tag::KProper;
}

impl Serialize for KProperGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Self { line: classes, nesting, k } = self;
        let saved = Saved {
            options: classes.common().options(),
            improper: *nesting == Nesting::Improper,
            k: *k,
            endpoints: classes.common().endpoints.to_bits(),
            start_classes: Packed::new(&classes.starts.to_vec()),
            end_classes: Packed::new(&classes.ends.to_vec()),
        };
        saved.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for KProperGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { options, improper, k, endpoints, start_classes, end_classes } =
            Saved::deserialize(deserializer)?;
        let [starts, ends] =
            [start_classes, end_classes].map(|classes| Vec::from_iter(classes.iter()));
        if k as usize >= starts.len().max(1) || starts.iter().any(|&class| class > k) {
            return Err(D::Error::custom("k does not fit the classes"));
        }
        let balanced = endpoints.len() <= 2 * MAX_VERTICES && Endpoints::is_balanced(&endpoints);
        let classes = balanced
            .then(|| Classes::new(Endpoints::from_balanced(endpoints), &starts, &ends, options))
            .flatten();
        let classes =
            classes.ok_or_else(|| D::Error::custom("the starts and ends do not pair up"))?;
        let nesting = if improper { Nesting::Improper } else { Nesting::Proper };
        Ok(Self { line: classes, nesting, k })
    }
}
