//! BED: a sequence, a start and an end, then any columns, set apart by tabs or spaces.

mod header;
mod quick;

use tersegraph_model::{EndRule, Model, Options, Output, Records, Skip};
use tersegraph_values::{Message, Result, integer};

pub(super) use header::Header;
pub(crate) use header::is_own_header;
use quick::quick_row;

use super::row::{Row, bare, is_remark, position, split, words};
use super::{Locus, Schema, Track};
use crate::text::{Lines, is_total};

pub(super) const SCHEMA: Schema = Schema {
    title: "BED",
    columns: &[
        "chrom",
        "chromStart",
        "chromEnd",
        "name",
        "score",
        "strand",
        "thickStart",
        "thickEnd",
        "itemRgb",
        "blockCount",
        "blockSizes",
        "blockStarts",
    ],
    roles: ["chrom", "chromStart", "chromEnd"],
    least: 3,
    attributes: None,
    escaped: false,
    end_rule: EndRule::HalfOpen,
};

/// Splits a row of BED, in which any run of spaces and tabs may set fields apart. Single tabs are
/// tried first, as only they let a field be empty or hold a space.
fn split_row(line: &str) -> (Vec<&str>, char) {
    let placed = |fields: &[&str]| {
        fields.get(1..3).is_some_and(|ends| ends.iter().all(|end| integer(end).is_some()))
    };
    let (fields, delimiter) = split(line, 3);
    // In `chr1 100 200<tab>5<tab>7` the first tab comes after the end.
    if fields.first().is_some_and(|first| first.contains(' ') && placed(&words(first))) {
        return (words(line), delimiter);
    }
    // One empty field there is likelier a missing position than padding, and skipping it would
    // read the name or the score as the end.
    let missing = fields.iter().take(4).filter(|field| field.is_empty()).count() == 1;
    if placed(&fields) || missing {
        return (fields, delimiter);
    }
    (Some(words(line)).filter(|words| placed(words)).unwrap_or(fields), delimiter)
}

/// Splits a row that starts with a row label.
fn split_labelled(line: &str) -> (Vec<&str>, char) {
    let line = line.trim_start();
    let (label, rest) =
        line.split_once('\t').or_else(|| line.split_once(' ')).unwrap_or((line, ""));
    let (mut fields, delimiter) = split_row(rest);
    fields.insert(0, bare(label));
    (fields, delimiter)
}

fn set_prefix(prefix: &mut Vec<u8>, sequence: &[u8]) {
    prefix.clear();
    prefix.extend_from_slice(sequence);
    prefix.push(b'\t');
}

pub(crate) fn read(
    lines: &mut Lines<'_>,
    sample: &str,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    let header = Header::find(sample, options);
    let labels = usize::from(header.row_labels.is_some());
    let mut track = Track::new(&SCHEMA, options, output, |name| header.place(name))?;
    track.titles = header.standard_titles;
    output.findings.header = header
        .text
        .clone()
        .map(|text| if header.lacks_label_title { format!("\t{text}") } else { text });
    output.findings.header_line = Some(header.line).filter(|&line| line > 0);
    output.findings.settled.header = Some(header.line > 0);
    let plain = track.recorder.is_plain() && labels == 0;
    // The last row's sequence with the tab after it.
    let mut prefix = Vec::new();
    let mut totals_line = None;
    loop {
        track.send_if_full(output)?;
        let line = lines.number() + 1;
        if !prefix.is_empty()
            && let Some(row) = lines.advance_by(|bytes| quick_row(bytes, &prefix))
        {
            if let Some(sequence) = row.sequence {
                track.turn_to(sequence);
                set_prefix(&mut prefix, sequence);
            }
            track.push_next(line, row.start.into(), row.end.into())?;
            if options.annotate {
                // The other columns are to be printed, so their encoding matters.
                lines.utf8();
            }
            continue;
        }
        if !lines.advance()? {
            break;
        }
        let text = lines.text();
        if line == header.line
            || is_remark(text)
            || (header.line > 0 && header.text.as_deref() == Some(text))
        {
            let reason = match line == header.line {
                true => Skip::Header,
                false if is_remark(text) => Skip::remark(text),
                false => Skip::RepeatedHeader,
            };
            lines.skip(reason);
            continue;
        }
        let (fields, delimiter) = if labels == 0 { split_row(text) } else { split_labelled(text) };
        let [sequence, start, end, ..] = fields[labels..] else {
            let (has, needs) = (fields.len(), labels + SCHEMA.least);
            let fault = Message::at(line, format!("the row has {has} column(s) but needs {needs}"));
            let is_csv = text.contains([',', ';']);
            return Err(if is_csv { fault.remedy("for CSV use {--format table}") } else { fault });
        };
        let (start, end) = (position(start, "start", line)?, position(end, "end", line)?);
        let row = Row { schema: &SCHEMA, text, fields, delimiter };
        let kept = track.recorder.records.len();
        track.push(line, Some(Locus { sequence, start, end }), &row)?;
        if is_total(sequence) && track.recorder.records.len() > kept {
            totals_line = Some(line);
        }
        prefix.clear();
        // A name that needs its quotes, such as `#1` or an empty one, means something else without them.
        if plain && !sequence.is_empty() && text.starts_with(sequence) {
            set_prefix(&mut prefix, sequence.as_bytes());
        }
    }
    output.warnings.extend(header.warning(sample));
    output.warnings.extend(totals_line.map(|line| {
        Message::about(line, "looks like a row of totals but was read as a record")
            .remedy("{--where} leaves it out")
    }));
    track.finish(output, |_| None)
}
