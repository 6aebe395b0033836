//! Internal to tersegraph: nothing here is promised, except what `tersegraph-formats` re-exports.
//!
//! This crate holds the plain [`Model`]s, and all that a file and a data frame share on their way to
//! one. A reader checks its [`Options`] and hands each row to a [`Recorder`], which decides whether it
//! is a record and keeps its group, name and weight. [`SpanReader`] turns the record's cells into a
//! half-open span of integers, and a [`ModelBuilder`] gathers the spans. The result is [`Parsed`].
//!
//! The model's [`Axis`] says what its integers stand for. [`place`] uses that to compare two inputs
//! and to apply a rule for meeting.

mod axis;
mod findings;
mod input;
mod models;
pub mod options;
mod output;
pub mod place;
mod ranking;
mod records;
mod spans;

pub use axis::{Amount, Axis, AxisDoubts, AxisFacts, Quantity, Written};
pub use findings::{Findings, Skip};
pub use input::{Error, Input, Parsed};
pub use models::{
    Arcs, BUNDLE, Bags, Bundle, EdgeList, Intervals, Model, Ranked, Rankings, Span, SpanLog,
    bags_model, bare_intervals, bare_permutation, edge_list, group_names, intervals_of, period_of,
    permutation_model, ranked_records, rankings_model,
};
pub use options::{Descending, DurationUnit, Format, Options};
pub use output::{BatchSink, Output};
pub use ranking::{Ranker, ranks};
#[cfg(feature = "serde")]
pub use records::SavedNames;
pub use records::{Fields, Groups, Names, RecordList, Recorder, Records, Slot, Ungrouped};
pub use spans::{
    EndRule, ModelBuilder, ParsedRows, Role, SpanCells, SpanReader, StreamingColumn, period,
};

/// The most records, vertices or bags in one input.
pub const MAX_RECORDS: usize = 1_400_000_000;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
