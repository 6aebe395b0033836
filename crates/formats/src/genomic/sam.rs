//! SAM: a mapped alignment covers the reference bases that its CIGAR consumes.

use std::borrow::Cow;

use tersegraph_model::{EndRule, Model, Options, Output, Records};
use tersegraph_values::{Message, Result, quote};

use super::row::{position, tag};
use super::{Locus, Schema, read_rows};
use crate::text::Lines;

pub(super) const SCHEMA: Schema = Schema {
    title: "SAM",
    columns: &[
        "qname", "flag", "rname", "pos", "mapq", "cigar", "rnext", "pnext", "tlen", "seq", "qual",
    ],
    roles: ["rname", "pos", "cigar"],
    least: 11,
    attributes: Some(attribute),
    escaped: false,
    end_rule: EndRule::Computed,
};

const UNMAPPED: u16 = 0x4;
const REVERSED: u16 = 0x10;

/// Whether a row has the shape of an alignment.
pub(crate) fn fits(fields: &[&str]) -> bool {
    let [_, flag, _, pos, quality, cigar, _, _, _, _, _, ..] = *fields else {
        return false;
    };
    [flag, pos, quality].iter().all(|number| number.parse::<u64>().is_ok())
        && reference_length(cigar).is_some()
}

pub(crate) fn read(
    lines: &mut Lines<'_>,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    read_rows(lines, &SCHEMA, options, output, |text| text.starts_with('@'), locate)
}

fn locate<'a>(fields: &[&'a str], line: u64) -> Result<Option<Locus<'a>>> {
    let fault = |index: usize, column: &str, what: &str| {
        Message::at(line, format!("{column} {} is not {what}", quote(fields[index])))
    };
    let flags: u16 = fields[1].parse().map_err(|_| fault(1, "FLAG", "a number below 65536"))?;
    let (sequence, start) = (fields[2], position(fields[3], "POS", line)?);
    // samtools takes an alignment without a CIGAR for unmapped, whatever its flags say.
    if flags & UNMAPPED != 0 || sequence == "*" || start == 0 || fields[5] == "*" {
        return Ok(None);
    }
    let length = reference_length(fields[5]).ok_or_else(|| fault(5, "CIGAR", "such as 50M2I8M"))?;
    Ok(Some(Locus { sequence, start, end: start + i128::from(length) }))
}

fn reference_length(cigar: &str) -> Option<u64> {
    if cigar == "*" {
        return Some(0);
    }
    let mut total = 0_u64;
    for operation in cigar.split_inclusive(|c: char| !c.is_ascii_digit()) {
        let (count, kind) = operation.split_at_checked(operation.len() - 1)?;
        let count: u64 = count.parse().ok()?;
        match kind {
            "M" | "D" | "N" | "=" | "X" => total = total.checked_add(count)?,
            "I" | "S" | "H" | "P" => {}
            _ => return None,
        }
    }
    (!cigar.is_empty()).then_some(total)
}

/// Whether this is what BED would call a read's `name` or `strand`.
pub(super) fn is_derived(name: &str) -> bool {
    name.eq_ignore_ascii_case("strand") || name.eq_ignore_ascii_case("name")
}

/// A tag, or one of those two.
fn attribute<'a>(fields: &[&'a str], name: &str) -> Vec<Cow<'a, str>> {
    if name.eq_ignore_ascii_case("strand") {
        let reversed = fields[1].parse::<u16>().is_ok_and(|flags| flags & REVERSED != 0);
        return vec![if reversed { "-" } else { "+" }.into()];
    }
    if name.eq_ignore_ascii_case("name") {
        return vec![fields[0].into()];
    }
    tag(&fields[SCHEMA.least..], name)
}
