//! The optional parts that follow the value in a file of version 2.

use std::collections::BTreeMap;
use std::fmt;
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

type Writer<'a> = dyn Fn(&mut dyn Write) -> io::Result<()> + 'a;

/// What is to be saved after the main value, each part under a name. A reader passes over those that it
/// does not ask for, so a new section leaves the main value's type as it is.
#[derive(Default)]
pub struct Sections<'a> {
    /// The length of each, and what writes it.
    named: BTreeMap<Name, (u64, Box<Writer<'a>>)>,
    /// What goes in the last section, for [`IndexedFile`](super::IndexedFile).
    pub index: Option<Image<'a>>,
    /// Whether the main value itself is one that version 1 cannot hold.
    value_needs_version_2: bool,
}

impl<'a> Sections<'a> {
    /// No sections yet, to follow a graph with this layout.
    pub fn for_layout(layout: Layout) -> Self {
        let value_needs_version_2 = !matches!(layout, Layout::Array | Layout::Grid);
        Self { value_needs_version_2, ..Self::default() }
    }

    /// Adds a section whose `length` bytes come from `write`, so that they need never be in memory.
    pub fn insert(
        &mut self,
        name: Name,
        length: u64,
        write: impl Fn(&mut dyn Write) -> io::Result<()> + 'a,
    ) {
        self.named.insert(name, (length, Box::new(write)));
    }

    /// The file's format version: one with nothing new in it stays readable by the first release.
    pub(crate) fn version(&self) -> u32 {
        let is_new = self.value_needs_version_2 || !self.named.is_empty() || self.index.is_some();
        if is_new { 2 } else { 1 }
    }

    /// Writes them all, the first at the offset `first` of the file.
    pub(crate) fn write(&self, out: &mut impl Write, first: u64) -> io::Result<()> {
        let mut offset = first;
        for (&name, (length, write)) in &self.named {
            write_head(out, name, *length)?;
            write(out)?;
            offset += HEAD_BYTES + length;
        }
        self.index.iter().try_for_each(|image| index::write(out, image, offset, first))
    }
}

impl fmt::Debug for Sections<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sections").field("named", &self.named.keys()).finish_non_exhaustive()
    }
}

pub(super) fn write_head(out: &mut impl Write, name: Name, length: u64) -> io::Result<()> {
    out.write_all(&name)?;
    out.write_all(&length.to_le_bytes())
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
