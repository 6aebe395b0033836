//! The optional parts that follow the value in a file of version 2.

use std::collections::BTreeMap;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use tersegraph_bits::internal::Image;
use tersegraph_graph::Layout;

use super::index;
use crate::Error;

/// Four ASCII letters that say what a section holds.
pub type Name = [u8; 4];

/// The bytes of a name and a length.
pub(super) const HEAD_BYTES: u64 = 12;

/// What is to be saved after the main value, each part under a name. A reader passes over those that it
/// does not ask for, so a new section leaves the main value's type as it is.
#[derive(Debug, Default)]
pub struct Sections<'a> {
    /// Each is in two pieces, so that a long one need not be copied.
    named: BTreeMap<Name, [Vec<u8>; 2]>,
    /// What goes in the last section, for [`IndexedFile`](super::IndexedFile).
    pub index: Option<Image<'a>>,
    /// Whether the main value itself is one that version 1 cannot hold.
    value_needs_version_2: bool,
}

impl Sections<'_> {
    /// No sections yet, to follow a graph with this layout.
    pub fn for_layout(layout: Layout) -> Self {
        let value_needs_version_2 = !matches!(layout, Layout::Array | Layout::Grid);
        Self { value_needs_version_2, ..Self::default() }
    }

    /// Adds a section that holds one piece and then the other.
    pub fn insert(&mut self, name: Name, pieces: [Vec<u8>; 2]) {
        self.named.insert(name, pieces);
    }

    /// The file's format version: one with nothing new in it stays readable by the first release.
    pub(crate) fn version(&self) -> u32 {
        let is_new = self.value_needs_version_2 || !self.named.is_empty() || self.index.is_some();
        if is_new { 2 } else { 1 }
    }

    /// Writes them all, the first at the offset `first` of the file.
    pub(crate) fn write(&self, out: &mut impl Write, first: u64) -> io::Result<()> {
        let mut offset = first;
        for (&name, pieces) in &self.named {
            offset += write_section(out, name, pieces.iter().map(Vec::as_slice))?;
        }
        self.index.iter().try_for_each(|image| index::write(out, image, offset, first))
    }
}

/// Writes a section, and returns the bytes that it takes in all.
pub(super) fn write_section<'a>(
    out: &mut impl Write,
    name: Name,
    mut pieces: impl Iterator<Item = &'a [u8]> + Clone,
) -> io::Result<u64> {
    let length: u64 = pieces.clone().map(|piece| piece.len() as u64).sum();
    out.write_all(&name)?;
    out.write_all(&length.to_le_bytes())?;
    pieces.try_for_each(|piece| out.write_all(piece))?;
    Ok(HEAD_BYTES + length)
}

/// Where the contents of each section lie, of those that fill the range `rest` of a file.
pub(super) fn locate(
    file: &mut (impl Read + Seek),
    mut rest: Range<u64>,
) -> Result<BTreeMap<Name, Range<u64>>, Error> {
    let cut_short = || Error::Invalid("what follows the value is no whole section".into());
    let mut found = BTreeMap::new();
    while !rest.is_empty() {
        let room = (rest.end - rest.start).checked_sub(HEAD_BYTES).ok_or_else(cut_short)?;
        let (mut name, mut length) = (Name::default(), [0; 8]);
        file.seek(SeekFrom::Start(rest.start))?;
        file.read_exact(&mut name)?;
        file.read_exact(&mut length)?;
        let length = Some(u64::from_le_bytes(length)).filter(|&length| length <= room);
        let start = rest.start + HEAD_BYTES;
        rest.start = start + length.ok_or_else(cut_short)?;
        if found.insert(name, start..rest.start).is_some() {
            return Err(Error::Invalid("two sections have the same name".into()));
        }
    }
    Ok(found)
}
