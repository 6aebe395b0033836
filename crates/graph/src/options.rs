//! Choices between space and time.

/// How an interval, circular-arc, permutation or circular permutation graph stores its points. A
/// family that lacks the layout asked for takes the array.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// A packed array: the fastest neighbours and distances.
    #[default]
    Array,
    /// A wavelet grid: every query in O(log n), the degree too, with nothing stored for it.
    /// For circular-arc and permutation graphs.
    Grid,
    /// The array under a Fischer-Heun index: neighbours in O(1 + degree) in the worst case, in the
    /// same order. It takes a bit or two more a vertex, and is slower unless the graph is large and
    /// neighbours lie far apart in the numbering.
    Cartesian,
}

/// Choices between space and time. None changes an answer's value, and a family ignores those
/// that it has no use for.
///
/// ```
/// use tersegraph_graph::{Layout, Options};
///
/// let smallest = Options::new().with_layout(Layout::Grid).with_distance_index(false);
/// assert!(!smallest.distance_index());
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    distance_index: bool,
    stored_degrees: bool,
    layout: Layout,
}

impl Default for Options {
    fn default() -> Self {
        Self::new()
    }
}

impl Options {
    /// The array layout with a distance index and no stored degrees.
    pub const fn new() -> Self {
        Self { distance_index: true, stored_degrees: false, layout: Layout::Array }
    }

    /// Without the index, a distance takes time in proportion to its value.
    #[must_use]
    pub const fn with_distance_index(mut self, keep: bool) -> Self {
        self.distance_index = keep;
        self
    }

    /// Stored degrees make the degree constant-time in families that otherwise count neighbours.
    #[must_use]
    pub const fn with_stored_degrees(mut self, keep: bool) -> Self {
        self.stored_degrees = keep;
        self
    }

    /// Picks the layout.
    #[must_use]
    pub const fn with_layout(mut self, layout: Layout) -> Self {
        self.layout = layout;
        self
    }

    /// Whether the distance index is kept.
    pub const fn distance_index(self) -> bool {
        self.distance_index
    }

    /// Whether degrees are stored.
    pub const fn stored_degrees(self) -> bool {
        self.stored_degrees
    }

    /// The layout.
    pub const fn layout(self) -> Layout {
        self.layout
    }
}

/// Saved as one byte of flags.
#[cfg(feature = "serde")]
mod saved {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    use super::{Layout, Options};

    const DISTANCE_INDEX: u8 = 1;
    const STORED_DEGREES: u8 = 2;
    const GRID: u8 = 4;
    const CARTESIAN: u8 = 8;

    impl Serialize for Options {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            let layout = match self.layout {
                Layout::Array => 0,
                Layout::Grid => GRID,
                Layout::Cartesian => CARTESIAN,
            };
            let index = if self.distance_index { DISTANCE_INDEX } else { 0 };
            let degrees = if self.stored_degrees { STORED_DEGREES } else { 0 };
            serializer.serialize_u8(index | degrees | layout)
        }
    }

    impl<'de> Deserialize<'de> for Options {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            let flags = u8::deserialize(deserializer)?;
            let layout = match flags & !(DISTANCE_INDEX | STORED_DEGREES) {
                0 => Layout::Array,
                GRID => Layout::Grid,
                CARTESIAN => Layout::Cartesian,
                _ => return Err(D::Error::custom("unknown graph options")),
            };
            Ok(Self {
                distance_index: flags & DISTANCE_INDEX != 0,
                stored_degrees: flags & STORED_DEGREES != 0,
                layout,
            })
        }
    }
}
