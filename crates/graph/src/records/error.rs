//! Why records do not make a graph.

use crate::MAX_VERTICES;

/// Why records do not make a graph. Records are numbered from zero in the order given.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum BuildError {
    /// There are more than [`MAX_VERTICES`] records.
    #[error("there are more than {MAX_VERTICES} records")]
    TooManyRecords,
    /// An interval ends before it starts.
    #[error("record {record} ends before it starts")]
    EndBeforeStart {
        /// The interval.
        record: usize,
    },
    /// Input that must be sorted is not.
    #[error("record {record} is out of order")]
    Unsorted {
        /// The first record that belongs before its predecessor.
        record: usize,
    },
    /// Intervals that must be proper are not.
    #[error("record {outer} contains record {inner}, so the intervals are not proper")]
    Nested {
        /// The interval that starts first and ends last.
        outer: usize,
        /// The interval strictly inside it.
        inner: usize,
    },
    /// A bare permutation repeats a value.
    #[error("records {first} and {second} have the same value")]
    RepeatedValue {
        /// The earlier record.
        first: usize,
        /// The later record.
        second: usize,
    },
    /// A permutation graph that must be bipartite has a triangle.
    #[error("records {}, {} and {} all cross, so the graph is not bipartite", records[0], records[1], records[2])]
    NotBipartite {
        /// The triangle, ascending.
        records: [usize; 3],
    },
    /// Two chords of a circular diagram cross more than once.
    #[error("records {first} and {second} cross more than once")]
    CrossTwice {
        /// The earlier record.
        first: usize,
        /// The later record.
        second: usize,
    },
    /// A chord of a circular diagram makes other than -1, 0 or 1 turns.
    #[error("record {record} makes more than one turn")]
    TooManyTurns {
        /// The chord.
        record: usize,
    },
    /// A coordinate is a NaN, which has no place in any order.
    #[error("record {record} has a coordinate that is not a number")]
    NotANumber {
        /// The first record with one.
        record: usize,
    },
    /// The groups of a position index, laid end to end, do not fit in 64 bits.
    #[error("the groups together span more than 2^64 positions")]
    TooWide,
}
