//! The options that do not go together, in a table or in a data frame.

use tersegraph_values::{Message, Result};

use super::{Options, is_closed, wants_rankings};

/// Refuses the first pair of options that contradict each other, or one that lacks its partner.
pub fn refuse_clashes(options: &Options) -> Result<()> {
    let Options { start, end, date, end_date, duration, period, point, .. } = options;
    let of_intervals = [start, end, date, end_date, duration, period].iter().any(|o| o.is_some())
        || is_closed(options)
        || options.hhmm
        || options.open_ends
        || options.either_order;
    let cause = if wants_rankings(options) && of_intervals {
        "{--upper}, {--lower} and {--wrap} do not go with the options of intervals, such as {--start}, \
         {--end}, {--closed} or {--period}"
    } else if !wants_rankings(options) && (options.text_keys || options.descending.is_some()) {
        "{--text-keys} and {--descending} go with {--upper} and {--lower}"
    } else if duration.is_some() && (end.is_some() || end_date.is_some()) {
        "{--duration} stands in place of {--end} and {--end-date}"
    } else if point.is_some()
        && ([start, end, end_date, duration].iter().any(|o| o.is_some()) || options.open_ends)
    {
        "{--point} stands in place of {--start}, {--end}, {--duration} and {--open-ends}"
    } else if options.duration_unit.is_some() && duration.is_none() {
        "{--duration-unit} goes with {--duration}"
    } else if end_date.is_some() && date.is_none() {
        "{--end-date} goes with {--date}"
    } else if options.either_order && date.is_some() && end_date.is_none() {
        "with {--date} an end before its start is on the next day, so {--either-order} needs {--end-date}"
    } else if options.open_ends && period.is_some() {
        "{--open-ends} does not go with {--period}, as a circle has no end"
    } else {
        return Ok(());
    };
    Err(Message::new(cause))
}
