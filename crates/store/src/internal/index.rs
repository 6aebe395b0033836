//! The section that holds a graph as it lies in memory. `docs/file-format.md` gives its bytes.
//!
//! The value before it has no length of its own, so the section is the last, and ends in the offset of
//! the first. A reader can thus find every section without decoding anything.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Write};
use std::ops::Range;
use std::sync::OnceLock;

use tersegraph_bits::internal::{ALIGNMENT, Buffer, Image, ImageReader, LAYOUT};

use super::envelope;
use super::sections::{self, HEAD_BYTES, Name};
use crate::header::Header;
use crate::{Error, payload};

pub(super) const NAME: Name = *b"INDX";

/// The last bytes of a file with an index.
const END: [u8; 8] = *b"\x89INDEX\r\n";

/// What an index must start with to be of use here. The arrays are in the writer's own byte order and
/// word size, so both are part of it.
fn mark() -> [u8; 8] {
    (u64::from(usize::BITS) << 32 | u64::from(LAYOUT)).to_ne_bytes()
}

/// Writes the section at `offset` of a file whose first section is at `first`.
pub(super) fn write(
    out: &mut impl Write,
    image: &Image<'_>,
    offset: u64,
    first: u64,
) -> io::Result<()> {
    let mut head = mark().to_vec();
    head.extend(payload::to_vec(&image.fields()));
    head.extend(crc32fast::hash(&head).to_le_bytes());
    let start = (offset + HEAD_BYTES) as usize;
    head.resize((start + head.len()).next_multiple_of(ALIGNMENT) - start, 0);
    let first = first.to_le_bytes();
    let mut pieces = [&head[..]].into_iter().chain(image.array_bytes()).chain([&first[..], &END]);
    sections::write_head(out, NAME, pieces.clone().map(|piece| piece.len() as u64).sum())?;
    pieces.try_for_each(|piece| out.write_all(piece))
}

/// A whole file in memory, with an index of today's layout. Only the headers have been checked.
#[derive(Debug)]
pub struct IndexedFile {
    bytes: Buffer<u8>,
    sections: BTreeMap<Name, Range<u64>>,
    image: ImageReader,
    is_whole: OnceLock<bool>,
}

impl IndexedFile {
    /// `None` if the file has no such index, or is broken in a way that reading its model will show.
    pub fn open(bytes: &Buffer<u8>) -> Result<Option<Self>, Error> {
        let Some(Parts { sections, fields, arrays }) = Parts::of(bytes)? else { return Ok(None) };
        let image = ImageReader::new(fields, bytes.part(arrays).expect("they lie in the file"));
        Ok(Some(Self { bytes: bytes.clone(), sections, image, is_whole: OnceLock::new() }))
    }

    /// All its bytes.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The contents of a section, if it is there.
    pub fn section(&self, name: Name) -> Option<Buffer<u8>> {
        self.bytes.part(to_usize(self.sections.get(&name)?))
    }

    /// What `read` makes of the index. It is an error if that is nothing.
    pub fn read<T>(&self, read: impl FnOnce(&mut ImageReader) -> Option<T>) -> Result<T, Error> {
        read(&mut self.image.clone()).ok_or_else(|| fault_of(&self.bytes))
    }

    /// Whether the file is large enough for the index of so many vertices. That bounds what a forged one
    /// can make a caller allocate.
    pub fn can_hold(&self, vertices: usize) -> bool {
        vertices / 8 <= self.bytes.len()
    }

    /// Checks the checksum of the whole file. Only the first call reads it.
    pub fn check_sum(&self) -> Result<(), Error> {
        let is_whole = self.is_whole.get_or_init(|| envelope::check_sum(&self.bytes).is_ok());
        is_whole.then_some(()).ok_or(Error::Damaged)
    }
}

/// Checks that any index of today's layout in `file` starts with `image`, which was made from its model.
pub fn check_index(file: &[u8], image: &Image<'_>) -> Result<(), Error> {
    let Some(Parts { fields, arrays, .. }) = Parts::of(file)? else { return Ok(()) };
    image.is_start_of(&fields, &file[arrays]).then_some(()).ok_or_else(|| fault_of(file))
}

/// What the headers of a file with an index say.
struct Parts {
    sections: BTreeMap<Name, Range<u64>>,
    fields: Vec<u64>,
    arrays: Range<usize>,
}

impl Parts {
    fn of(file: &[u8]) -> Result<Option<Self>, Error> {
        let Some(sections) = find_sections(file) else { return Ok(None) };
        let index = sections.get(&NAME).map(to_usize);
        let Some(index) = index.filter(|index| file[index.clone()].starts_with(&mark())) else {
            return Ok(None);
        };
        let (fields, arrays) = split_index(file, index).ok_or_else(|| fault_of(file))?;
        Ok(Some(Self { sections, fields, arrays }))
    }
}

fn to_usize(range: &Range<u64>) -> Range<usize> {
    range.start as usize..range.end as usize
}

fn find_sections(bytes: &[u8]) -> Option<BTreeMap<Name, Range<u64>>> {
    let first = u64::from_le_bytes(*bytes.strip_suffix(&END)?.last_chunk()?);
    let header = Header::read(&mut &bytes[..]).ok()?;
    (header.version > 1 && header.length == (bytes.len() - Header::SIZE) as u64).then_some(())?;
    sections::locate(&mut Cursor::new(bytes), first..bytes.len() as u64).ok()
}

/// The fields of an index, if they pass their own checksum, and where its arrays lie.
fn split_index(bytes: &[u8], index: Range<usize>) -> Option<(Vec<u64>, Range<usize>)> {
    let ((_mark, fields), rest) = payload::split::<(u64, _)>(&bytes[index.clone()]).ok()?;
    let summed = index.start..index.end - rest.len();
    let sum = crc32fast::hash(&bytes[summed.clone()]).to_le_bytes();
    rest.starts_with(&sum).then_some(())?;
    let arrays = (summed.end + sum.len()).next_multiple_of(ALIGNMENT)..index.end;
    (arrays.start <= arrays.end).then_some((fields, arrays))
}

/// The error for a file whose index is not as it should be.
fn fault_of(bytes: &[u8]) -> Error {
    let forged = || Error::Invalid("the index is not that of the model".into());
    envelope::check_sum(bytes).err().unwrap_or_else(forged)
}
