//! Internal to tersegraph: nothing here is promised, except what `tersegraph-formats` re-exports.
//!
//! This crate says what one cell of a file or a data frame means. A [`Style`] parses text into a
//! [`Value`]: an exact [`Decimal`], and the [`Kind`] that says whether it is a number, a date or a
//! time. One cell may be ambiguous, as `03/04/2025` is, so a [`Column`] reads all its [`Cell`]s in
//! both styles of a [`Dialect`] and keeps the one that fits. A [`Notation`] remembers how the cells
//! were written, so that answers can be written in the same way.
//!
//! Every error and warning on the way from a file to a graph is a [`Message`].

mod cell;
mod column;
mod compact;
mod debug;
mod digits;
mod float;
mod iso;
mod length;
mod message;
mod notation;
mod number;
mod phrase;
mod strings;
mod style;
mod text;
mod time;
mod value;
pub mod zone;

pub use cell::{Cell, Hole, Ticks};
pub use column::{Blame, Column};
pub use compact::{Digits, spells_date};
pub use digits::digits;
pub use length::Length;
pub use message::{Message, Place, Result, quote};
pub use notation::Notation;
pub use number::{Decimal, MAX_SCALED, integer};
pub use phrase::{Part, Phrase, Term, flag};
pub use strings::{Interner, Strings};
pub use style::{DateOrder, DecimalMark, Dialect, Fault, Style};
pub use text::{header_key, is_sequence_header, tidy, trim, trimmed};
pub use time::{
    DAY, NANOS, is_weekday, may_be_minutes, minutes_warning, stated_offset, stopwatch_warning,
};
pub use value::{Kind, Value, is_clock, is_date, is_missing, is_open, is_value, is_word};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
