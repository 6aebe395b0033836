//! From an edge list to a geometric model, or to a proof that there is none.
//!
//! A [`Recognizer`] holds a plain graph. It has one method for each [`Family`], which returns a
//! model that the family's crate builds from, indexed by the caller's vertices and already checked
//! against the edges. Where there is no model, [`Recognizer::witness`] names the vertices of a
//! minimal induced subgraph outside the family.
//!
//! ```
//! use tersegraph_recognize::{Family, Recognizer};
//!
//! // A claw: vertex 0 is joined to three others.
//! let claw = Recognizer::new(4, [(0, 1), (0, 2), (0, 3)])?;
//!
//! let spans = claw.interval().expect("a claw is an interval graph");
//! assert!(spans[0].start < spans[2].end && spans[2].start < spans[0].end);
//!
//! assert_eq!(claw.proper_interval(), None);
//! assert_eq!(claw.witness(Family::ProperInterval), Some(vec![0, 1, 2, 3]));
//! # Ok::<(), tersegraph_recognize::Error>(())
//! ```
//!
//! With n vertices and m edges, a decision takes O(n + m) words, and O(n + m) time for chordal
//! graphs and O((n + m) log n) for the others. The methods are those of Tarjan and Yannakakis
//! (maximum cardinality search) and of McConnell and Spinrad (ordered vertex partitioning).
//! The exception is a circular-arc test where the quick method finds no arcs: it takes O(n^3 / 64) time
//! and O(n^2) words, and so has [a limit](Recognizer::CIRCULAR_ARC_LIMIT).

mod adjacency;
mod chordal;
mod circular_arc;
mod circular_permutation;
mod family;
mod interval;
mod lists;
mod orient;
mod permutation;
mod recognizer;
mod witness;

pub use chordal::CliqueTree;
pub use family::Family;
pub use recognizer::{Error, Recognizer};

/// Marks an empty slot in an array of vertices or positions.
const NONE: u32 = u32::MAX;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
