//! Picard's interval lists: a SAM header, then closed intervals from 1.

use tersegraph_model::{EndRule, Model, Options, Output, Records};
use tersegraph_values::{Result, integer};

use super::row::position;
use super::{Locus, Schema, read_rows};
use crate::text::Lines;

pub(super) const SCHEMA: Schema = Schema {
    title: "an interval list",
    columns: &["sequence", "start", "end", "strand", "name"],
    roles: ["sequence", "start", "end"],
    least: 3,
    attributes: None,
    escaped: false,
    end_rule: EndRule::Computed,
};

/// Whether a row has the shape of an interval.
pub(crate) fn fits(fields: &[&str]) -> bool {
    matches!(*fields, [_, start, end, "+" | "-", ..] if integer(start).and(integer(end)).is_some())
}

pub(crate) fn read(
    lines: &mut Lines<'_>,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    read_rows(
        lines,
        &SCHEMA,
        options,
        output,
        |text| text.starts_with(['@', '#']),
        |fields, line| {
            let mut ends = [position(fields[1], "start", line)?, position(fields[2], "end", line)?];
            if options.either_order {
                ends.sort_unstable();
            }
            let [start, last] = ends;
            // An end just before its start is how Picard writes an interval of no length.
            if last + 1 < start && options.period.is_none() {
                return Err(super::backwards(line, start, last));
            }
            Ok(Some(Locus { sequence: fields[0], start, end: last + 1 }))
        },
    )
}
