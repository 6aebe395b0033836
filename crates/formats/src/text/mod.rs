//! Bytes to lines, and lines to fields.

#[cfg(feature = "rayon")]
mod bgzip;
mod decode;
mod delimiter;
mod gzip;
mod lines;
mod row;
mod row_labels;

pub use decode::VIA_FRAME;
pub(crate) use delimiter::Delimiter;

pub(crate) use lines::{Lines, SAMPLE_BYTES, is_sam_header};
pub(crate) use row::Row;
pub(crate) use row_labels::RowLabels;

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

/// A header for `count` columns, of which the first have these `names`.
pub(crate) fn made_header(names: &[&str], count: usize, delimiter: char) -> String {
    let name = |index: usize| {
        names.get(index).map_or_else(|| format!("column{}", index + 1), |&name| name.into())
    };
    (0..count).map(name).collect::<Vec<_>>().join(&delimiter.to_string())
}
