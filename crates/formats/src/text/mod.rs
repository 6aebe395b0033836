//! Bytes to lines, lines to fields, and fields to tidy text.

mod decode;
mod delimiter;
mod digits;
mod gzip;
mod index;
mod lines;
mod row;
mod strings;

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

pub(crate) use delimiter::Delimiter;
pub(crate) use digits::digits;
pub(crate) use index::Index;
pub(crate) use lines::{Lines, SAMPLE_BYTES, is_sam_header};
pub(crate) use row::Row;
pub(crate) use strings::{Interner, Strings};

/// A name or group value in the form that is compared and printed: trimmed, accents composed,
/// no-break spaces plain, and control characters escaped so that it stays one field of one line.
pub(crate) fn tidy(text: &str) -> Cow<'_, str> {
    let text = trim(text);
    if text.bytes().all(|b| (b' '..=b'~').contains(&b)) {
        return text.into();
    }
    let mut out = String::with_capacity(text.len());
    for c in text.nfc() {
        match c {
            '\u{a0}' | '\u{202f}' => out.push(' '),
            c if c.is_control() => out.extend(c.escape_default()),
            c => out.push(c),
        }
    }
    out.into()
}

/// Drops the padding that editors and exports leave around a value.
#[inline]
pub(crate) fn trim(text: &str) -> &str {
    &text[trimmed(text, 0..text.len())]
}

/// The part of `text[range]` that [`trim`] leaves.
#[inline(always)]
fn trimmed(text: &str, range: Range<usize>) -> Range<usize> {
    let is_bare = |end: Option<&u8>| end.is_none_or(u8::is_ascii_graphic);
    let bytes = &text.as_bytes()[range.clone()];
    if is_bare(bytes.first()) && is_bare(bytes.last()) { range } else { unpadded(text, range) }
}

fn unpadded(text: &str, range: Range<usize>) -> Range<usize> {
    let is_padding = |c: char| c.is_whitespace() || matches!(c, '\0' | '\u{feff}' | '\u{200b}');
    let rest = text[range.clone()].trim_start_matches(is_padding);
    let start = range.end - rest.len();
    start..start + rest.trim_end_matches(is_padding).len()
}

/// A column name in the form that headers are matched in.
pub(crate) fn header_key(text: &str) -> String {
    let text = tidy(&text.split_whitespace().collect::<Vec<_>>().join(" ")).to_lowercase();
    match text.trim_start_matches(['#', ' ']) {
        "" => text,
        rest => rest.to_owned(),
    }
}

/// Whether a column of this name holds the sequence that a position is on.
pub fn is_sequence_header(name: &str) -> bool {
    const NAMES: &[&str] =
        &["chrom", "chr", "chromosome", "seqname", "seqnames", "seqid", "contig", "scaffold"];
    !name.is_empty() && NAMES.contains(&header_key(name).as_str())
}

/// The index of a column that is given as a number from 1.
pub(crate) fn column_number(column: &str) -> Option<usize> {
    column.trim().parse::<usize>().ok()?.checked_sub(1)
}

/// Whether a row's first field is such as `Total:` or `GRAND TOTAL (3)`.
#[inline]
pub(crate) fn is_total(label: &str) -> bool {
    may_be_total(label.as_bytes()) && spells_total(label)
}

/// Whether it starts as such a field does, which spares nearly all others a closer look.
#[inline]
pub(crate) fn may_be_total(label: &[u8]) -> bool {
    let [first, second, third, ..] = *label else { return false };
    let head = [first | 0x20, second | 0x20, third | 0x20];
    first == b'*' || matches!(&head, b"gra" | b"sub" | b"sum" | b"tot")
}

fn spells_total(label: &str) -> bool {
    const WORDS: &[&str] = &["total", "totals", "subtotal", "grand total", "sum"];
    let words = label.trim_start_matches('*').split(['(', ':', '*']).next().unwrap_or_default();
    WORDS.iter().any(|word| words.trim_end().eq_ignore_ascii_case(word))
}
