//! Files to plain models, and graphs back to text.
//!
//! [`read`] takes any byte stream, unpacks and decodes it, guesses its [`Format`] and returns an
//! [`Input`]: the [`Model`] ([`Intervals`], [`Arcs`], [`Rankings`], [`Bags`] or an [`EdgeList`]) and
//! the [`Records`] that tie its entries to names, rows and line numbers. A [`Reader`] does the same
//! for files that hold many graphs, and [`Columns`] for records in memory.
//! [`write_graph`] goes the other way.
//!
//! Whatever the file's coordinates are (integers, decimals, dates, clock times; closed or
//! half-open), a model holds half-open integers that meet exactly when the records do. Records are
//! numbered from 0 in file order. This crate knows no graph structure.
//!
//! The feature `bam` adds a reader of BAM, which stands on noodles.
//!
//! ```
//! use tersegraph_formats::{Model, Options, read};
//!
//! let text = "Talk;Start;End\nOpening;9:00;9:30\nKeynote;9:15 AM;1:00 PM\n";
//! let input = read(text.as_bytes(), &Options::default())?;
//! let Model::Intervals(talks) = input.model else { unreachable!() };
//! let talks: Vec<_> = talks.ranges().collect();
//! assert!(talks[1].start < talks[0].end);
//! assert_eq!(input.records.line(1), Some(3));
//! # Ok::<(), tersegraph_formats::Error>(())
//! ```

mod columns;
mod error;
mod guess;
pub mod limits;
mod model;
mod options;
#[doc(hidden)]
pub mod place;
mod read;
mod text;
mod value;
mod write;

pub use columns::{Columns, Number};
pub use error::Error;
pub use model::{Arcs, Bags, EdgeList, Intervals, Model, Names, Ranked, Rankings, Records, Span};
pub use options::{DateOrder, DecimalMark, Descending, Format, Options};
pub use read::{Input, Reader, read};
#[doc(hidden)]
pub use read::{LeftOut, Rereading};
pub use value::Axis;
pub use write::{GraphFormat, write_graph};

/// The typed columns of a data frame. Shared with the Python package, and free to change.
#[doc(hidden)]
pub mod arrays {
    pub use crate::columns::{Array, Coded, Spans, Values, groups_of};
    pub use crate::text::is_sequence_header;
    pub use crate::value::{Amount, Quantity, Ticks};
}
