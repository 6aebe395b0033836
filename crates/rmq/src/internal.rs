//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

pub use crate::diagonal::DiagonalExt;
pub use crate::max_tree::MaxTreeExt;
pub use crate::minima::Minima;
pub use crate::reaches::ReachesExt;
pub use crate::sliced::Sliced;
