//! Positions as quantities: to compare two inputs, stretch records, read a range and write a span.
//!
//! Shared with `tersegraph-dataset`. Not part of the public interface: it may change in any release.
//!
//! A model's integers mean something only on its own [`Axis`](crate::Axis). A [`Ruler`] turns them
//! into a unit that two inputs and a [`Rule`] share. A [`Frame`] is a model without its spans, for
//! whoever holds those in another form.

mod frame;
mod range;
mod rule;
mod ruler;
#[cfg(feature = "serde")]
mod saved;

pub use crate::model::{BUNDLE, Bundle};
pub use frame::Frame;
pub use range::RangeText;
pub use rule::Rule;
pub use ruler::Ruler;
#[cfg(feature = "serde")]
pub use saved::SavedModel;
