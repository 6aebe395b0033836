//! PAF: a mapping covers a half-open span of its target, whatever its strand.

use tersegraph_model::{EndRule, Model, Options, Output, Records};
use tersegraph_values::{Message, Result, quote};

use super::row::{position, tag};
use super::{Locus, Schema, read_rows};
use crate::text::Lines;

pub(super) const SCHEMA: Schema = Schema {
    title: "PAF",
    columns: &[
        "qname", "qlen", "qstart", "qend", "strand", "tname", "tlen", "tstart", "tend", "nmatch",
        "alen", "mapq",
    ],
    roles: ["tname", "tstart", "tend"],
    least: 12,
    attributes: Some(|fields, name| tag(&fields[SCHEMA.least..], name)),
    escaped: false,
    end_rule: EndRule::HalfOpen,
};

/// Whether a row has the shape of a mapping.
pub(crate) fn fits(fields: &[&str]) -> bool {
    let number = |index: usize| fields[index].parse::<u64>().ok();
    fields.len() >= SCHEMA.least
        && matches!(fields[4], "+" | "-" | "*")
        && [1, 2, 3, 6, 7, 8, 9, 10].into_iter().all(|index| number(index).is_some())
        // In BED the second column is below the third.
        && [2, 3, 1].map(number).is_sorted()
}

pub(crate) fn read(
    lines: &mut Lines<'_>,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    read_rows(lines, &SCHEMA, options, output, |_| false, locate)
}

fn locate<'a>(fields: &[&'a str], line: u64) -> Result<Option<Locus<'a>>> {
    match (fields[4], fields[5]) {
        // minimap2 writes these for a query with no hit.
        ("*", _) | (_, "*") => Ok(None),
        ("+" | "-", sequence) => Ok(Some(Locus {
            sequence,
            start: position(fields[7], "target start", line)?,
            end: position(fields[8], "target end", line)?,
        })),
        (strand, _) => {
            Err(Message::at(line, format!("the strand {} is not + or -", quote(strand))))
        }
    }
}
