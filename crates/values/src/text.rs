//! Names and headers in the form in which they are compared.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;

/// A name or group value in the form that is compared and printed: trimmed, accents composed,
/// no-break spaces plain, and control characters escaped so that it stays one field of one line.
#[inline]
pub fn tidy(text: &str) -> Cow<'_, str> {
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
pub fn trim(text: &str) -> &str {
    &text[trimmed(text, 0..text.len())]
}

/// The part of `text[range]` that [`trim`] leaves.
#[inline(always)]
pub fn trimmed(text: &str, range: Range<usize>) -> Range<usize> {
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
pub fn header_key(text: &str) -> String {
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
