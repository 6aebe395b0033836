//! The usual row of a table of whole numbers, read straight from its bytes.

use super::layout::Layout;
use crate::Options;
use crate::text::{Delimiter, Row, digits, may_be_total};

/// What a field is read for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Start,
    End,
    Group,
    Other,
}

/// The fields that a row must have to be read here. Each is printable ASCII, perhaps in quotes, and
/// the start and the end are bare digits.
pub(super) struct Shape {
    roles: Vec<Role>,
    delimiter: u8,
}

#[derive(Default)]
pub(super) struct QuickRow<'a> {
    /// Empty if there are no groups.
    pub group: &'a [u8],
    pub start: u64,
    pub end: u64,
}

impl Shape {
    /// That of a table with this first record, unless a field has two roles or two make the group.
    pub fn of(layout: &Layout, first: &Row, options: &Options) -> Option<Self> {
        let Delimiter::Char(delimiter @ (b'\t' | b',' | b';' | b'|')) = layout.delimiter else {
            return None;
        };
        let group = match &options.group[..] {
            [] => None,
            [column] => Some((layout.column(column), Role::Group)),
            _ => return None,
        };
        let mut roles = vec![Role::Other; layout.header.as_ref().unwrap_or(first).field_count()];
        for (index, role) in layout.keys().into_iter().zip([Role::Start, Role::End]).chain(group) {
            *roles.get_mut(index).filter(|role| **role == Role::Other)? = role;
        }
        Some(Self { roles, delimiter })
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
        for (index, role) in self.roles.iter().enumerate() {
            if index > 0 {
                bytes = bytes.strip_prefix(&[self.delimiter])?;
            }
            match role {
                Role::Start => (row.start, bytes) = digits(bytes)?,
                Role::End => (row.end, bytes) = digits(bytes)?,
                Role::Group => (row.group, bytes) = self.field(bytes)?,
                Role::Other => (_, bytes) = self.field(bytes)?,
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
