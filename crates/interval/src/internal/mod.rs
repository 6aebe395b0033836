//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

pub mod line;
mod traits;

use tersegraph_graph::{BuildError, Options};

use self::line::{Feed, Order};
use crate::IntervalGraph;
pub use crate::positioned::PositionedGraphExt;
pub use crate::positions::Positions;

/// [`IntervalGraph::from_sorted`] for a caller that holds the intervals as columns.
pub fn from_sorted_chunks<T: Ord>(
    feed: impl Feed<T>,
    options: Options,
) -> Result<IntervalGraph, BuildError> {
    Ok(IntervalGraph::of_lengths(line::fed_lengths(feed, Order::ByStart)?, options))
}
