//! The semi-distributed form: a label for each vertex, and a small shared part.

use std::fmt;

use tersegraph_bits::internal::width_of;
use tersegraph_graph::Vertex;

use crate::internal::skeleton::{Point, Skeleton};

/// A label's first byte. The schemes of `tersegraph-labels` take 1 to 3.
const SCHEME: u8 = 4;

/// Why labels give no answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OracleError {
    /// The bytes do not begin as an oracle's label does.
    #[error("the label is not of the permutation oracle's scheme")]
    OtherScheme,
    /// The bytes have the wrong length, or stray bits.
    #[error("the label is malformed: its bits do not fit its width")]
    Malformed,
    /// The label cannot come from the oracle's graph.
    #[error("the label does not belong to this oracle's graph")]
    OtherGraph,
}

/// What an [`Oracle`] needs to know of a vertex: its positions in both rankings, in `2 ceil(lg n)`
/// bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct OracleLabel {
    point: Point,
    width: u8,
}

impl OracleLabel {
    pub(crate) fn new(point: Point, vertex_count: usize) -> Self {
        Self { point, width: width_of(vertex_count.saturating_sub(1) as u32) as u8 }
    }

    /// The vertex that this labels.
    pub fn vertex(self) -> Vertex {
        self.point.x
    }

    /// The label's length in bits, without the two leading bytes of [`to_bytes`](Self::to_bytes).
    pub fn bit_len(self) -> usize {
        2 * usize::from(self.width)
    }

    /// A byte for the scheme, one for the width, and then the bits, lowest first.
    pub fn to_bytes(self) -> Vec<u8> {
        let bits = u64::from(self.point.y) << self.width | u64::from(self.point.x);
        [&[SCHEME, self.width], &bits.to_le_bytes()[..self.bit_len().div_ceil(8)]].concat()
    }

    /// Reads what [`to_bytes`](Self::to_bytes) wrote.
    ///
    /// # Errors
    /// If the bytes are of another scheme, or do not fit their width.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, OracleError> {
        let [SCHEME, rest @ ..] = bytes else { return Err(OracleError::OtherScheme) };
        let &[width @ ..32, ref payload @ ..] = rest else { return Err(OracleError::Malformed) };
        let bits = payload.iter().rfold(0, |bits, &byte| bits << 8 | u64::from(byte));
        if payload.len() != usize::from(width).div_ceil(4) || bits >> (2 * width) != 0 {
            return Err(OracleError::Malformed);
        }
        Ok(Self {
            point: Point { x: (bits & ((1 << width) - 1)) as u32, y: (bits >> width) as u32 },
            width,
        })
    }
}

/// The shared index that gives a permutation graph's adjacency, distances and paths from the
/// [`OracleLabel`]s of the two ends.
///
/// It takes O(n) bits and holds no permutation. Each answer or hop takes O(1).
///
/// Every method is an error if a label cannot come from this oracle's graph.
///
/// From section 7 of Tsakalidis, Wild and Zamaraev, "Succinct Permutation Graphs".
///
/// ```
/// use tersegraph_permutation::{Options, PermutationGraph};
///
/// let graph = PermutationGraph::from_permutation([1, 3, 0, 2], Options::new())?;
/// let (oracle, first, last) = (graph.oracle(), graph.oracle_label(0), graph.oracle_label(3));
/// drop(graph);
/// assert_eq!(oracle.distance(first, last)?, Some(3));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Oracle(Skeleton);

impl Oracle {
    pub(crate) fn new(lower: &[u32]) -> Self {
        Self(Skeleton::of_permutation(lower, true))
    }

    fn label(&self, point: Point) -> OracleLabel {
        OracleLabel::new(point, self.0.peaks.xs.bound())
    }

    fn points(&self, a: OracleLabel, b: OracleLabel) -> Result<(Point, Point), OracleError> {
        let fits =
            |label: OracleLabel| label == self.label(label.point) && self.0.allows(label.point);
        let (a_point, b_point) = (a.point, b.point);
        let sound = fits(a) && fits(b) && (a_point.x == b_point.x) == (a_point.y == b_point.y);
        sound.then_some((a_point, b_point)).ok_or(OracleError::OtherGraph)
    }

    /// Whether an edge joins the two.
    pub fn adjacent(&self, a: OracleLabel, b: OracleLabel) -> Result<bool, OracleError> {
        self.points(a, b).map(|(a, b)| a.crosses(b))
    }

    /// Their distance, or `None` between components.
    pub fn distance(&self, a: OracleLabel, b: OracleLabel) -> Result<Option<u32>, OracleError> {
        self.points(a, b).map(|(a, b)| self.0.distance(a, b))
    }

    /// The label after `a` on a shortest path to `b`; `None` if they are equal or there is no path.
    pub fn next_hop(
        &self,
        a: OracleLabel,
        b: OracleLabel,
    ) -> Result<Option<OracleLabel>, OracleError> {
        self.points(a, b).map(|(a, b)| self.0.next_hop(a, b).map(|hop| self.label(hop)))
    }

    /// The labels along a shortest path with both ends, lazily; `None` between components.
    pub fn shortest_path(
        &self,
        a: OracleLabel,
        b: OracleLabel,
    ) -> Result<Option<impl Iterator<Item = OracleLabel> + Send + '_>, OracleError> {
        self.points(a, b).map(|(a, b)| {
            Some(self.0.path(a, b, self.0.peaks.xs.bound())?.map(|point| self.label(point)))
        })
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        self.0.heap_size()
    }
}

impl fmt::Debug for Oracle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Oracle")
            .field("vertices", &self.0.peaks.xs.bound())
            .field("heap_bytes", &self.heap_size())
            .finish_non_exhaustive()
    }
}

#[cfg(feature = "serde")]
mod saved {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
    use tersegraph_bits::{Bits, Set};
    use tersegraph_graph::MAX_VERTICES;
    use tersegraph_graph::internal::sequence;

    use super::Oracle;

    /// The upper and the lower positions of the points above all before them, and of those below
    /// all after them.
    #[derive(Serialize, Deserialize, PartialEq)]
    struct Saved {
        peaks: [Bits; 2],
        troughs: [Bits; 2],
    }

    impl Saved {
        fn of(Oracle(skeleton): &Oracle) -> Self {
            let bits = |set: &Set| {
                let mut bits = Bits::zeros(set.bound());
                set.iter().for_each(|member| bits.set(member));
                bits
            };
            let [peaks, troughs] = [&skeleton.peaks, &skeleton.troughs]
                .map(|chain| [bits(&chain.xs), bits(&chain.ys)]);
            Self { peaks, troughs }
        }

        /// If any permutation has these extreme points, so does the one whose other points rise.
        fn open(&self) -> Option<Oracle> {
            let len = self.peaks[0].len();
            if len > MAX_VERTICES
                || self.peaks.iter().chain(&self.troughs).any(|bits| bits.len() != len)
            {
                return None;
            }
            let others = [0, 1].map(|line| {
                (0..len)
                    .map(|at| !self.peaks[line].get(at) && !self.troughs[line].get(at))
                    .collect()
            });
            let mut lower = vec![u32::MAX; len];
            for [xs, ys] in [&self.peaks, &self.troughs, &others] {
                xs.positions(true).zip(ys.positions(true)).for_each(|(x, y)| lower[x] = y as u32);
            }
            sequence::try_invert(&lower)?;
            Some(Oracle::new(&lower)).filter(|oracle| Self::of(oracle) == *self)
        }
    }

    impl Serialize for Oracle {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            Saved::of(self).serialize(serializer)
        }
    }

    impl<'de> Deserialize<'de> for Oracle {
        fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
            Saved::deserialize(deserializer)?
                .open()
                .ok_or_else(|| D::Error::custom("no permutation has these extreme points"))
        }
    }
}
