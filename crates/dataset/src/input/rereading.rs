//! A file that is read twice, and must say the same both times.
//!
//! The first reading notes a checksum for each block. The second checks a block before it hands out
//! any of it, so nothing that has changed is ever taken for a row.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek, SeekFrom};
use std::sync::Arc;

use crc32fast::Hasher;

const BLOCK_BYTES: u64 = 64 << 10;

/// An open file, and how it was when it was opened.
#[derive(Clone, Debug)]
pub(crate) struct OpenFile {
    pub handle: Arc<File>,
    pub size: u64,
    /// Where the reading starts, which is past 0 only in a descriptor that was handed down.
    pub offset: u64,
}

/// Passes bytes on, and notes their checksums.
pub(crate) struct FirstReading<R> {
    bytes: R,
    length: u64,
    /// The checksums of the full blocks so far.
    sums: Vec<u32>,
    last_block: Hasher,
}

impl<R> FirstReading<R> {
    pub fn new(bytes: R) -> Self {
        Self { bytes, length: 0, sums: Vec::new(), last_block: Hasher::new() }
    }

    /// Ends the reading. `file` is where the bytes came from.
    pub fn finish(mut self, file: OpenFile) -> ChecksummedFile {
        self.sums.push(self.last_block.finalize());
        ChecksummedFile { file, length: self.length, sums: self.sums }
    }
}

impl<R: Read> Read for FirstReading<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let room = buffer.len().min((BLOCK_BYTES - self.length % BLOCK_BYTES) as usize);
        let count = self.bytes.read(&mut buffer[..room])?;
        self.last_block.update(&buffer[..count]);
        self.length += count as u64;
        if count > 0 && self.length.is_multiple_of(BLOCK_BYTES) {
            self.sums.push(std::mem::take(&mut self.last_block).finalize());
        }
        Ok(count)
    }
}

/// A file that has been read once, with the checksum of each block.
#[derive(Clone, Debug)]
pub(crate) struct ChecksummedFile {
    file: OpenFile,
    length: u64,
    sums: Vec<u32>,
}

impl ChecksummedFile {
    /// The same bytes again, or else an error. There can be one such reading at a time.
    pub fn again(&self) -> io::Result<impl Read + '_> {
        let mut handle = &*self.file.handle;
        if handle.metadata()?.len() != self.file.size {
            return Err(changed());
        }
        handle.seek(SeekFrom::Start(self.file.offset))?;
        // What is appended from here on, such as the answers themselves, is no part of the input.
        let bytes = handle.take(self.length);
        Ok(SecondReading { bytes, sums: self.sums.iter(), block: Cursor::default() })
    }
}

struct SecondReading<'a> {
    bytes: io::Take<&'a File>,
    /// The checksums of the blocks to come.
    sums: std::slice::Iter<'a, u32>,
    block: Cursor<Vec<u8>>,
}

impl Read for SecondReading<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.block.position() == self.block.get_ref().len() as u64 {
            let block = self.block.get_mut();
            block.resize(self.bytes.limit().min(BLOCK_BYTES) as usize, 0);
            match self.bytes.read_exact(block) {
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => return Err(changed()),
                read => read?,
            }
            if !block.is_empty() && self.sums.next() != Some(&crc32fast::hash(block)) {
                return Err(changed());
            }
            self.block.set_position(0);
        }
        self.block.read(buffer)
    }
}

fn changed() -> io::Error {
    io::Error::other(
        "the file changed while it was in use, and --annotate reads it twice; \
         run this again, or give the file on standard input",
    )
}
