//! Putting intervals in the order of their vertices.

use std::ops::Range;

use tersegraph_graph::internal::nan::FirstNan;
use tersegraph_graph::internal::sorting;
use tersegraph_graph::{BuildError, Records, VertexMap};

/// What orders intervals with equal starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    /// Only that empty ones come first.
    ByStart,
    /// Their ends. [`lengths`](super::lengths) then also requires that no end falls, as in a
    /// proper model.
    ByEnd,
}

/// The intervals in `order`, and the map to their numbers.
pub fn sort<T: Ord + Send>(
    intervals: impl Records<Range<T>>,
    order: Order,
) -> Result<(Vec<Range<T>>, VertexMap), BuildError> {
    let mut nan = FirstNan::default();
    let mut backwards = None;
    let checked = intervals.read(&mut nan).enumerate().map_while(|(record, interval)| {
        backwards = (interval.end < interval.start).then_some(record);
        backwards.is_none().then_some(interval)
    });
    let break_tie = |a: &Range<T>, b: &Range<T>| match order {
        Order::ByStart => b.is_empty().cmp(&a.is_empty()),
        Order::ByEnd => a.end.cmp(&b.end),
    };
    let sorted = sorting::sort_breaking_ties(checked, |a, b| a.start.cmp(&b.start), break_tie);
    nan.check()?;
    backwards.map_or(sorted, |record| Err(BuildError::EndBeforeStart { record }))
}
