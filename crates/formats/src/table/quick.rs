//! The usual row of a table of whole numbers, read straight from its bytes.

use tersegraph_model::Options;
use tersegraph_values::digits;

use super::layout::TableLayout;
use crate::text::{Delimiter, Row, may_be_total};

/// What a field is read for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Use {
    Start,
    End,
    Group,
    Other,
}

/// The fields that a row must have to be read here. Each is printable ASCII, perhaps in quotes, and
/// the start and the end are bare digits.
pub(super) struct QuickParser {
    uses: Vec<Use>,
    delimiter: u8,
}

#[derive(Default)]
pub(super) struct QuickRow<'a> {
    /// Empty if there are no groups.
    pub group: &'a [u8],
    pub start: u64,
    pub end: u64,
}

impl QuickParser {
    /// The shape of a table with this first record. There is none if one field has two uses, or
    /// several fields make the group.
    pub fn of(layout: &TableLayout, first: &Row, options: &Options) -> Option<Self> {
        let Delimiter::Char(delimiter @ (b'\t' | b',' | b';' | b'|')) = layout.delimiter else {
            return None;
        };
        let group = match &options.group[..] {
            [] => None,
            [column] => Some((layout.column(column), Use::Group)),
            _ => return None,
        };
        let mut uses = vec![Use::Other; layout.header.as_ref().unwrap_or(first).field_count()];
        for (index, used) in layout.keys().into_iter().zip([Use::Start, Use::End]).chain(group) {
            *uses.get_mut(index).filter(|used| **used == Use::Other)? = used;
        }
        Some(Self { uses, delimiter })
    }

    /// The row that `bytes` begin with, and the bytes from its line end on.
    #[inline(always)]
    pub fn row<'a>(&self, mut bytes: &'a [u8]) -> Option<(QuickRow<'a>, &'a [u8])> {
        // Comments, rules and rows of totals all show in how they start.
        let label = bytes.strip_prefix(b"\"").unwrap_or(bytes);
        if !label.first()?.is_ascii_alphanumeric() || may_be_total(label) {
            return None;
        }
        let mut row = QuickRow::default();
        for (index, used) in self.uses.iter().enumerate() {
            if index > 0 {
                bytes = bytes.strip_prefix(&[self.delimiter])?;
            }
            match used {
                Use::Start => (row.start, bytes) = digits(bytes)?,
                Use::End => (row.end, bytes) = digits(bytes)?,
                Use::Group => (row.group, bytes) = self.field(bytes)?,
                Use::Other => (_, bytes) = self.field(bytes)?,
            }
        }
        (matches!(bytes.first()?, b'\n' | b'\r') && row.start <= row.end).then_some((row, bytes))
    }

    /// A field without its quotes, and the bytes after it.
    #[inline(always)]
    fn field<'a>(&self, bytes: &'a [u8]) -> Option<(&'a [u8], &'a [u8])> {
        let is_odd = |byte: u8| byte == b'"' || !(b' '..=b'~').contains(&byte);
        let Some(inside) = bytes.strip_prefix(b"\"") else {
            let end = bytes.iter().position(|&byte| byte == self.delimiter || is_odd(byte))?;
            return Some(bytes.split_at(end));
        };
        let (field, rest) = inside.split_at(inside.iter().position(|&byte| is_odd(byte))?);
        Some((field, rest.strip_prefix(b"\"")?))
    }
}
