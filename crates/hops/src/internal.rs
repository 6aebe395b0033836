//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

pub use crate::jumps::{Climb, Jumps, Limit};
pub use crate::staircase::StaircaseExt;
pub use crate::stairs::{SMALL_TREE, StairsExt};
