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

mod genomic;
mod graphs;
mod guess;
#[doc(hidden)]
pub mod internal;
pub mod limits;
mod reader;
mod table;
mod text;
mod write;

pub use reader::{Reader, read};
pub use tersegraph_columns::{Columns, Number};
pub use tersegraph_model::{
    Arcs, Axis, Bags, Descending, DurationUnit, EdgeList, Error, Format, Input, Intervals, Model,
    Names, Options, Ranked, Rankings, Records, Span,
};
pub use tersegraph_values::{DateOrder, DecimalMark};
pub use write::{GraphFormat, write_graph};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
