//! Saves a graph, or any serde value, in a file that is either whole or refused.
//!
//! [`save_graph`] and [`open_graph`] are the way to keep a graph. The file names its family, so
//! opening it as another is an error, and the command line reads it too.
//!
//! ```
//! use tersegraph_interval::{ByRecord, Graph, IntervalGraph, Options};
//! use tersegraph_permutation::PermutationGraph;
//! use tersegraph_store::{open_graph, save_graph};
//!
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("talks.tsg");
//! let talks = ByRecord::from(IntervalGraph::from_intervals([5..9, 0..2, 1..6], Options::new())?);
//! save_graph(&path, &talks)?;
//!
//! let talks: ByRecord<IntervalGraph> = open_graph(&path)?;
//! assert_eq!(talks.distance(0, 1), Some(2));
//! assert!(open_graph::<ByRecord<PermutationGraph>>(&path).is_err());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Opening rebuilds the graph's indexes. [`save_graph_with_index`] stores them too, and
//! [`open_graph_bytes`] then opens the file at once and queries it in place.
//!
//! [`save`] and [`open`] take any serde value, as do [`to_bytes`] and [`from_bytes`] in memory and
//! [`from_reader`] on a stream. Such a file does not name its type: open it as the type that it was
//! saved from, since another may decode without an error and mean something else.
//!
//! A file is a 24-byte header (magic, version, length, CRC-32) and a bincode payload with
//! fixed-width little-endian integers. The checksum is verified before anything is decoded, and no
//! length in the file makes room for more bytes than the file holds. Whether the decoded structure
//! makes sense is for the type's own `Deserialize` to check.

mod atomic;
mod graph;
mod header;
#[doc(hidden)]
pub mod internal;
mod mapped;
mod payload;
mod target;

use std::io::{self, Read};
use std::path::Path;

use serde::{Serialize, de::DeserializeOwned};

pub use atomic::write_atomically;
pub use graph::{SavedGraph, open_graph, save_graph};
use internal::{Sections, envelope};
pub use mapped::{open_graph_bytes, save_graph_with_index, verify_graph};

/// The first bytes of every saved file. As in PNG, they show up a transfer in text mode.
pub const MAGIC: [u8; 8] = *b"\x89TSG\r\n\x1a\n";

/// The newest format version. A file is written as version 1 unless it holds more than the value,
/// such as a graph's positions or its index, which the functions here pass over, or [`save_graph`] is given a
/// graph in the Cartesian layout.
pub const VERSION: u32 = 2;

/// Why a value could not be saved or opened.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file system or the stream failed.
    #[error(transparent)]
    Io(#[from] io::Error),
    /// The file does not start with [`MAGIC`].
    #[error("this is not a file saved by tersegraph, or its first bytes are damaged")]
    NotSaved,
    /// The file has this format version, which is above [`VERSION`].
    #[error(
        "the file has format version {0}, newer than the version {VERSION} that this program reads; upgrade tersegraph"
    )]
    Newer(u32),
    /// The file ends early.
    #[error("the file is cut short; copy or build it again")]
    Truncated,
    /// The bytes are not those that were saved.
    #[error("the file is damaged: it fails its checksum; copy or build it again")]
    Damaged,
    /// The bytes are as saved, but they are not a value of the type; or the value cannot be encoded.
    #[error("the contents are not valid: {0}")]
    Invalid(String),
    /// The graph's vertices are not its records, and it was opened without the map between them.
    #[error("the graph was saved with a record map; open it as a `ByRecord`")]
    HasRecordMap,
}

/// Saves `value` at `path`. On failure, or if the process is killed, a file already there stays whole.
///
/// # Errors
///
/// If the file cannot be written in full, or the value refuses to be serialised.
pub fn save<T: Serialize + ?Sized>(path: impl AsRef<Path>, value: &T) -> Result<(), Error> {
    envelope::save(path.as_ref(), value, &Sections::default())
}

/// The bytes that [`save`] would write.
///
/// # Errors
///
/// If the value refuses to be serialised.
pub fn to_bytes<T: Serialize + ?Sized>(value: &T) -> Result<Vec<u8>, Error> {
    envelope::to_bytes(value, &Sections::default())
}

/// Opens the file at `path`, without holding its bytes in memory beside the value.
///
/// # Errors
///
/// If the file cannot be read, or is not a whole, valid `T` of a known version.
pub fn open<T: DeserializeOwned>(path: impl AsRef<Path>) -> Result<T, Error> {
    envelope::open(path.as_ref(), None).map(|(value, _)| value)
}

/// Opens saved bytes.
///
/// # Errors
///
/// If they are not a whole, valid `T` of a known version.
pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Error> {
    envelope::from_bytes(bytes, None).map(|(value, _)| value)
}

/// Opens a stream that holds one saved value and nothing after it.
///
/// # Errors
///
/// If the stream fails, or is not a whole, valid `T` of a known version.
pub fn from_reader<T: DeserializeOwned>(source: impl Read) -> Result<T, Error> {
    from_bytes(&envelope::take(source)?)
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
