//! What the command line and the Python package share, or need beyond the public interface. It is
//! free to change in any release.

mod facts;
mod frames;
mod measure;
mod question;
pub mod words;

pub use facts::Fact;
pub use measure::{Measure, Values};
pub use question::Question;
