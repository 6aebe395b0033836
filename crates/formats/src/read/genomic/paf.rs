//! PAF: a mapping covers a half-open span of its target, whatever its strand.

use super::row::{position, tag};
use super::{Ends, Locus, Schema, read_rows};
use crate::error::{Error, Result, quote};
use crate::read::outlet::Outlet;
use crate::text::Lines;
use crate::{Model, Options, Records};

const SCHEMA: Schema = Schema {
    title: "PAF",
    columns: &[
        "qname", "qlen", "qstart", "qend", "strand", "tname", "tlen", "tstart", "tend", "nmatch",
        "alen", "mapq",
    ],
    least: 12,
    attributes: Some(|fields, name| tag(&fields[SCHEMA.least..], name)),
    escaped: false,
    ends: Ends::Open,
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

pub(in crate::read) fn read(
    lines: &mut Lines<'_>,
    options: &Options,
    outlet: &mut Outlet<'_>,
) -> Result<(Model, Records)> {
    read_rows(lines, &SCHEMA, options, outlet, |_| false, locate)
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
        (strand, _) => Err(Error::at(line, format!("the strand {} is not + or -", quote(strand)))),
    }
}
