//! All the labels of a graph.

use std::fmt;

use tersegraph_bits::Bits;

use tersegraph_circular_arc::CircularArcGraph;
use tersegraph_graph::internal::vertex;
use tersegraph_graph::{IntervalOrder, Vertex};

use crate::labeller::{Labeller, width_for};
use crate::layers::Place;
use crate::{Label, Scheme, codec};

/// The distance labels of all the vertices of a graph, packed to the bit.
///
/// They take `2L`, `3L + 3` or `6L + 12` bits a vertex by [`Scheme`], with `L = ceil(lg n)`.
/// Building takes O(n) queries, and a look-up constant time.
///
/// After Gavoille and Paul, "Optimal Distance Labeling for Interval and Circular-Arc Graphs",
/// whose interval labels take `5L + 3` bits.
///
/// ```
/// use tersegraph_interval::{IntervalGraph, Options};
///
/// let graph = IntervalGraph::from_sorted([0..9, 1..2, 4..5, 10..11], Options::new())?;
/// let labels = tersegraph_labels::Labels::interval(&graph);
/// assert_eq!(labels.get(1).distance(&labels.get(2)), Ok(Some(2)));
/// assert_eq!(labels.get(0).distance(&labels.get(3)), Ok(None));
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Labels {
    scheme: Scheme,
    width: u8,
    len: usize,
    bits: Bits,
}

impl Labels {
    /// The labels of any interval graph.
    pub fn interval(graph: &impl IntervalOrder) -> Self {
        Self::of(&Labeller::interval(graph))
    }

    /// The shorter labels of [`Scheme::Proper`] if the graph is connected and no interval is
    /// nested, and otherwise those of [`interval`](Self::interval).
    pub fn proper(graph: &impl IntervalOrder) -> Self {
        Self::of(&Labeller::proper(graph))
    }

    /// The labels of a circular-arc graph, from each circle unrolled twice.
    pub fn circular_arc(graph: &CircularArcGraph) -> Self {
        Self::of(&Labeller::circular_arc(graph))
    }

    fn of(labeller: &Labeller) -> Self {
        Self::pack(labeller.scheme, (0..labeller.len).map(|v| labeller.places(v)))
    }

    fn pack(scheme: Scheme, places: impl ExactSizeIterator<Item = [Place; 2]>) -> Self {
        let (len, width) = (places.len(), width_for(places.len()));
        let mut bits = Bits::with_capacity(len * scheme.bit_len(width));
        places.for_each(|places| codec::write(scheme, width, &places, &mut bits));
        Self { scheme, width, len, bits }
    }

    /// The number of labels.
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no labels.
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The label of `v`.
    ///
    /// # Panics
    /// If `v` is out of range.
    #[inline(always)]
    pub fn get(&self, v: Vertex) -> Label {
        let at = vertex::index(v, self.len) * self.scheme.bit_len(self.width);
        let places = codec::read(self.scheme, self.width, &self.bits, at);
        Label { scheme: self.scheme, width: self.width, places }
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.bits.heap_size()
    }
}

impl fmt::Debug for Labels {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Labels")
            .field("scheme", &self.scheme)
            .field("len", &self.len)
            .field("heap_bytes", &self.heap_size())
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "serde")]
mod saved {
    use std::borrow::Cow;

    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
    use tersegraph_graph::MAX_VERTICES;

    use super::{Bits, Labels, Scheme, width_for};

    #[derive(Serialize, Deserialize)]
    struct Saved<'a> {
        scheme: u8,
        len: u32,
        /// The labels one after another, filled up with zeros.
        words: Cow<'a, [u64]>,
    }

    impl Serialize for Labels {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            Saved {
                scheme: self.scheme.tag(),
                len: self.len as u32,
                words: self.bits.words().into(),
            }
            .serialize(serializer)
        }
    }

    impl Saved<'_> {
        fn open(&self) -> Option<Labels> {
            let (scheme, len) = (Scheme::from_tag(self.scheme)?, self.len as usize);
            let width = width_for(len);
            let bit_len = len.checked_mul(scheme.bit_len(width))?;
            if len > MAX_VERTICES || bit_len.div_ceil(64) != self.words.len() {
                return None;
            }
            let given =
                Labels { scheme, width, len, bits: Bits::from_words(self.words.to_vec(), bit_len) };
            let repacked = Labels::pack(scheme, (0..self.len).map(|v| given.get(v).places));
            (repacked.bits.words() == &*self.words).then_some(repacked)
        }
    }

    impl<'de> Deserialize<'de> for Labels {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Saved::deserialize(deserializer)?
                .open()
                .ok_or_else(|| D::Error::custom("the labels are malformed"))
        }
    }
}
