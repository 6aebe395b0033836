//! GFF3 and GTF: nine columns, closed positions from 1, and perhaps FASTA at the end.

use std::collections::HashMap;

use tersegraph_model::{EndRule, Model, Options, Output, Records, Skip};
use tersegraph_values::{Message, Result, integer, quote, tidy};

use super::row::{is_remark, position, unescape};
use super::{Locus, Schema, Track, attributes};
use crate::text::Lines;

pub(super) const SCHEMA: Schema = Schema {
    title: "GFF",
    columns: &["seqid", "source", "type", "start", "end", "score", "strand", "phase", "attributes"],
    roles: ["seqid", "start", "end"],
    // GFF2 lets the last column be left out.
    least: ATTRIBUTES,
    attributes: Some(|fields, name| attributes::values(fields[ATTRIBUTES], name)),
    escaped: true,
    end_rule: EndRule::Closed,
};

const ATTRIBUTES: usize = 8;

/// Whether a row has the shape of a feature.
pub(crate) fn fits(fields: &[&str]) -> bool {
    let [_, _, kind, start, end, _, "+" | "-" | "." | "?", "." | "0" | "1" | "2", ..] = *fields
    else {
        return false;
    };
    integer(kind).is_none() && integer(start).and(integer(end)).is_some()
}

pub(crate) fn read(
    lines: &mut Lines<'_>,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    let mut track = Track::new(&SCHEMA, options, output, |name| SCHEMA.find(name))?;
    let mut circles = Circles::default();
    let mut in_fasta = false;
    while lines.advance()? {
        let line = lines.number();
        let text = lines.text();
        in_fasta |= text.starts_with('>') || text.starts_with("##FASTA");
        // Files joined with `cat` have features after a FASTA section.
        if in_fasta && (text.starts_with('>') || text.matches('\t').count() + 1 < SCHEMA.least) {
            lines.skip(Skip::OtherData);
            continue;
        }
        in_fasta = false;
        if is_remark(text) {
            circles.note_directive(text);
            lines.skip_remark();
            continue;
        }
        let mut row = SCHEMA.row(text, line)?;
        let attributes = row.fields[ATTRIBUTES..].join(" ");
        row.fields.truncate(ATTRIBUTES);
        row.fields.push(&attributes);
        let sequence = &unescape(row.fields[0]);
        let start = position(row.fields[3], "start", line)?;
        let end = position(row.fields[4], "end", line)?;
        if is_circular(&attributes) {
            circles.mark(sequence, (start == 1 && end > 0).then_some(end), line)?;
        }
        circles.note_end(sequence, end, line);
        track.push(line, Some(Locus { sequence, start, end }), &row)?;
    }
    output.warnings.extend(circles.overrun_warning().filter(|_| options.period.is_none()));
    let lengths = circles.lengths()?;
    track.finish(output, |group| lengths.get(group.split('\t').next()?).copied())
}

fn is_circular(attributes: &str) -> bool {
    // The search spares nearly every row the splitting of its attributes.
    (attributes.contains("ircular") || attributes.contains("IRCULAR"))
        && attributes::values(attributes, "Is_circular")
            .iter()
            .any(|v| v.eq_ignore_ascii_case("true"))
}

/// The sequences marked circular, and what the file says of their lengths.
#[derive(Default)]
struct Circles {
    /// The length that the marked feature gives, if it spans its sequence, and its line.
    marked: HashMap<String, (Option<i128>, u64)>,
    regions: HashMap<String, i128>,
    /// The first line of each sequence that ends past its region.
    overruns: HashMap<String, u64>,
}

impl Circles {
    fn note_directive(&mut self, text: &str) {
        if let ["##sequence-region", name, _, end] =
            text.split_whitespace().take(5).collect::<Vec<_>>()[..]
            && let Some(end) = integer(end).filter(|&end| end > 0)
        {
            self.regions.insert(tidy(&unescape(name)).into_owned(), end);
        }
    }

    fn note_end(&mut self, sequence: &str, end: i128, line: u64) {
        let sequence = tidy(sequence);
        if self.regions.get(&*sequence).is_some_and(|&length| end > length) {
            self.overruns.entry(sequence.into_owned()).or_insert(line);
        }
    }

    fn overrun_warning(&self) -> Option<Message> {
        let on_lines = self.overruns.iter().filter(|(name, _)| !self.marked.contains_key(*name));
        let (name, line) = on_lines.min_by_key(|&(_, line)| line)?;
        let remedy =
            "if that is a circle, mark it Is_circular=true or give its length with {--period}";
        Some(
            Message::about(*line, format!("ends past the ##sequence-region of {}", quote(name)))
                .remedy(remedy),
        )
    }

    fn mark(&mut self, sequence: &str, length: Option<i128>, line: u64) -> Result<()> {
        let known = self.marked.entry(tidy(sequence).into_owned()).or_insert((length, line));
        match (*known, length) {
            ((Some(old), first), Some(new)) if old != new => Err(Message::at(
                line,
                format!(
                    "the circle {} is {new} long here, but {old} on line {first}",
                    quote(sequence)
                ),
            )),
            ((None, _), Some(_)) => {
                *known = (length, line);
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn lengths(self) -> Result<HashMap<String, i128>> {
        let mut marked: Vec<_> = self.marked.into_iter().collect();
        marked.sort_unstable_by_key(|(_, (_, line))| *line);
        let with_length =
            |(name, (length, line)): (String, (Option<i128>, u64))| {
                let length = length.or(self.regions.get(&name).copied()).ok_or_else(|| {
                Message::at(line, format!(
                    "{} is circular, but its length is not stated; start this feature at 1, \
                     or add a ##sequence-region line", quote(&name)
                ))
            })?;
                Ok((name, length))
            };
        marked.into_iter().map(with_length).collect()
    }
}
