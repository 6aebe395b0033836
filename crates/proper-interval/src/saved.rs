//! The saved form.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use tersegraph_bits::{Bits, Endpoints};
use tersegraph_graph::MAX_VERTICES;
use tersegraph_graph::internal::tag::{Tag, Tagged};
use tersegraph_interval::internal::line::Line;

use crate::proper::Proper;
use crate::{Options, ProperIntervalGraph};

#[derive(Serialize, Deserialize)]
struct Saved {
    options: Options,
    /// A one for each start and a zero for each end.
    endpoints: Bits,
}

impl Tagged for ProperIntervalGraph {
    const TAG: Tag = Tag::ProperInterval;
}

impl Serialize for ProperIntervalGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let common = self.line.common();
        Saved { options: common.options(), endpoints: common.endpoints.to_bits() }
            .serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for ProperIntervalGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Saved { options, endpoints } = Saved::deserialize(deserializer)?;
        if endpoints.len() > 2 * MAX_VERTICES || !Endpoints::is_balanced(&endpoints) {
            return Err(D::Error::custom("the starts and ends do not pair up"));
        }
        Ok(Self { line: Proper::new(endpoints, options) })
    }
}
