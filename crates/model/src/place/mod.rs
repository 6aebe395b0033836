//! Positions as quantities: to compare two inputs, apply a rule for meeting, and read a range.
//!
//! A model's integers mean something only on its own [`Axis`](crate::Axis). A [`Ruler`] turns them
//! into a unit that two inputs and a [`Rule`] share. A [`Domain`] is a model without its spans, for
//! whoever holds those in an index. A [`GroupLayout`] puts all groups on one line of 64-bit positions,
//! which is what the graphs take.

mod domain;
mod layout;
mod padding;
mod range;
mod rule;
mod ruler;
#[cfg(feature = "serde")]
mod saved;

pub use domain::Domain;
pub use layout::{GroupLayout, ShiftedLayout};
pub use padding::Padding;
pub use range::RangeText;
pub use rule::Rule;
pub use ruler::Ruler;
#[cfg(feature = "serde")]
pub use saved::{SavedAxis, SavedModel};
