//! VCF: a variant covers REF from POS on, and further where a symbolic allele says so.

use std::borrow::Cow;

use tersegraph_model::{EndRule, Model, Options, Output, Records};
use tersegraph_values::{Message, Result, integer, quote};

use super::row::{position, unescape};
use super::{Locus, Schema, read_rows};
use crate::text::Lines;

pub(super) const SCHEMA: Schema = Schema {
    title: "VCF",
    columns: &["chrom", "pos", "id", "ref", "alt", "qual", "filter", "info", "format"],
    roles: ["chrom", "pos", "ref"],
    least: 8,
    attributes: Some(info_values),
    escaped: false,
    end_rule: EndRule::Computed,
};

const INFO: usize = 7;
const FORMAT: usize = 8;

/// Whether a row has the shape of a variant.
pub(crate) fn fits(fields: &[&str]) -> bool {
    let [_, pos, _, reference, alt, quality, _, _, ..] = *fields else {
        return false;
    };
    let is_quality = quality == "." || quality.parse::<f64>().is_ok();
    integer(pos).is_some() && is_bases(reference) && integer(alt).is_none() && is_quality
}

/// Whether a row is a variant even with no header to say so. If its ID is a number it may be BED,
/// so the other columns must all be as a variant's are.
pub(crate) fn fits_nothing_else(fields: &[&str]) -> bool {
    let [_, pos, id, reference, alt, _, filter, info, ..] = *fields else {
        return false;
    };
    let is_unlike_bed = |(start, end): (i128, i128)| {
        !(0..=reference.len() as i128).contains(&(end - start))
            && reference.bytes().all(|base| b"ACGTN".contains(&base))
            && alt != "."
            && integer(filter).is_none()
            && (info == "." || info.contains('='))
    };
    fits(fields) && integer(pos).zip(integer(id)).is_none_or(is_unlike_bed)
}

/// Some references hold IUPAC codes beside the five letters of the specification.
fn is_bases(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|b| b"ACGTNURYSWKMBDHV".contains(&b.to_ascii_uppercase()))
}

pub(crate) fn read(
    lines: &mut Lines<'_>,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    let (mut endless_line, mut ignored_end_line) = (None, None);
    let is_header = |text: &str| text.trim_start_matches([' ', '"']).starts_with('#');
    let read = read_rows(lines, &SCHEMA, options, output, is_header, |fields, line| {
        let start = position(fields[1], "POS", line)?;
        if !is_bases(fields[3]) {
            return Err(Message::at(
                line,
                format!("REF {} is not a run of bases", quote(fields[3])),
            ));
        }
        let mut end = start + fields[3].len() as i128;
        let variant = Variant::new(fields, start, line)?;
        for (index, allele) in fields[4].split(',').enumerate() {
            match variant.last_base(index, allele)? {
                Some(last) => end = end.max(last + 1),
                None if kind(allele) == Allele::Span => endless_line = endless_line.or(Some(line)),
                None => {}
            }
        }
        if variant.end.is_none()
            && let Some((last, kind)) = stated_end(fields[INFO]).filter(|&(last, _)| last >= end)
        {
            match kind {
                Some(Allele::Span) if fields[4].split(',').all(is_bases) => end = last + 1,
                Some(Allele::Local) => {}
                _ if fields[4].split(',').all(is_bases) => {
                    ignored_end_line = ignored_end_line.or(Some(line))
                }
                _ => {}
            }
        }
        Ok(Some(Locus { sequence: fields[0], start, end }))
    })?;
    output.warnings.extend(endless_line.map(|line| {
        Message::about(
            line,
            "has a symbolic allele with neither END nor SVLEN, so it covers REF alone",
        )
    }));
    output.warnings.extend(ignored_end_line.map(|line| {
        Message::about(
            line,
            "has an END past its REF, but no symbolic allele or SVTYPE, so it covers REF alone",
        )
    }));
    Ok(read)
}

/// The END in a row's INFO, and how far its SVTYPE says that it reaches.
fn stated_end(text: &str) -> Option<(i128, Option<Allele>)> {
    // Few rows have an END, and this search spares the others the splitting of their INFO.
    memchr::memchr_iter(b'N', text.as_bytes()).find(|&at| text[at..].starts_with("ND="))?;
    let end = info(text, "END")?.parse::<u64>().ok()?;
    Some((end.into(), info(text, "SVTYPE").map(|name| kind(&format!("<{name}>")))))
}

/// The key of INFO that a line of the header declares.
pub(super) fn declared_key(line: &str) -> Option<&str> {
    line.strip_prefix("##INFO=<ID=")?.split([',', '>']).next()
}

/// How far an allele reaches along the reference.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Allele {
    /// As far as REF: bases, an insertion or a breakend. The END of a translocation is elsewhere.
    Local,
    /// To END, or else SVLEN bases past POS: `<DEL>`, `<DUP>`, `<INV>`, `<CNV>` and their subtypes.
    Span,
    /// To END, or else for the longest LEN of a sample: a block of reference calls.
    Block,
    /// To END if there is one.
    Other,
}

fn kind(allele: &str) -> Allele {
    match allele.strip_prefix('<').and_then(|symbol| symbol.split([':', '>']).next()) {
        None if allele == "." => Allele::Block,
        None | Some("INS" | "BND" | "TRA" | "CTX") => Allele::Local,
        Some("DEL" | "DUP" | "INV" | "CNV") => Allele::Span,
        Some("*" | "NON_REF") => Allele::Block,
        Some(_) => Allele::Other,
    }
}

/// What a row says of where its alleles end.
struct Variant<'a> {
    start: i128,
    line: u64,
    /// END, if an allele goes by it.
    end: Option<i128>,
    /// SVLEN, for each allele.
    lengths: Vec<&'a str>,
    /// The longest LEN of a sample.
    block_length: Option<i128>,
}

impl<'a> Variant<'a> {
    fn new(fields: &[&'a str], start: i128, line: u64) -> Result<Self> {
        let symbolic = fields[4].split(',').any(|allele| kind(allele) != Allele::Local);
        let given = |key| symbolic.then(|| info(fields[INFO], key)).flatten().filter(|&v| v != ".");
        let keys = fields.get(FORMAT).filter(|_| symbolic);
        let block_length = keys.and_then(|keys| {
            let index = keys.split(':').position(|key| key == "LEN")?;
            let length = |sample: &str| sample.split(':').nth(index)?.parse::<u32>().ok();
            fields[FORMAT + 1..]
                .iter()
                .flat_map(|field| field.split(['\t', ' ']))
                .filter_map(length)
                .max()
                .map(i128::from)
        });
        let lengths = given("SVLEN").map(|list| list.split(',').collect()).unwrap_or_default();
        let end = given("END").map(|end| position(end, "END", line)).transpose()?;
        if let Some(end) = end.filter(|&end| end < start) {
            return Err(Message::at(line, format!("END {end} is before POS {start}")));
        }
        Ok(Self { start, line, end, lengths, block_length })
    }

    /// The last position that the allele of this index covers, if the row says more than REF does.
    fn last_base(&self, index: usize, allele: &str) -> Result<Option<i128>> {
        let Self { start, line, .. } = *self;
        match (kind(allele), self.end) {
            (Allele::Local, _) | (Allele::Other, None) => Ok(None),
            (_, Some(end)) => Ok(Some(end)),
            (Allele::Block, None) => Ok(self.block_length.map(|length| start + length - 1)),
            (Allele::Span, None) => {
                let length = self.lengths.get(index).filter(|&&length| length != ".");
                let length =
                    length.map(|text| position(text.trim_start_matches('-'), "SVLEN", line));
                Ok(length.transpose()?.map(|length| start + length))
            }
        }
    }
}

/// The value of a key of INFO; `true` for a flag.
fn info<'a>(info: &'a str, key: &str) -> Option<&'a str> {
    let pairs = info.split(';').map(|pair| pair.split_once('=').unwrap_or((pair, "true")));
    pairs.filter(|(name, _)| name.trim().eq_ignore_ascii_case(key)).map(|(_, value)| value).next()
}

fn info_values<'a>(fields: &[&'a str], key: &str) -> Vec<Cow<'a, str>> {
    info(fields[INFO], key).into_iter().flat_map(|list| list.split(',')).map(unescape).collect()
}
