//! The usual row of BED, read straight from its bytes.

use tersegraph_values::digits;

use crate::text::may_be_total;

/// A row that starts with a plain name and two plain numbers, set apart by tabs.
pub(super) struct QuickRow<'a> {
    /// Its sequence, unless that is the one of the row before.
    pub sequence: Option<&'a [u8]>,
    pub start: u64,
    pub end: u64,
}

/// The row that `bytes` begin with, and the bytes after its end. `prefix` is the sequence of the row
/// before, and a tab.
#[inline(always)]
pub(super) fn quick_row<'a>(bytes: &'a [u8], prefix: &[u8]) -> Option<(QuickRow<'a>, &'a [u8])> {
    let (head, rest) = bytes.split_at_checked(prefix.len())?;
    // A name is too short to repay a call of `memcmp`.
    let (sequence, rest) = if head.iter().zip(prefix).all(|(a, b)| a == b) {
        (None, rest)
    } else {
        let name = plain_name(bytes)?;
        (Some(name), &bytes[name.len() + 1..])
    };
    let (start, rest) = digits(rest)?;
    let (end, rest) = digits(rest.strip_prefix(b"\t")?)?;
    Some((QuickRow { sequence, start, end }, rest))
}

/// The field before the first tab, if there is nothing to strip from it or to say about it.
#[inline(never)]
fn plain_name(bytes: &[u8]) -> Option<&[u8]> {
    let (name, rest) = bytes.split_at(bytes.iter().position(|byte| !byte.is_ascii_graphic())?);
    let is_plain = rest[0] == b'\t' && !matches!(name.first()?, b'#' | b'"');
    (is_plain && !may_be_total(name)).then_some(name)
}
