//! A whole file: the header, then the value and its sections under one checksum.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Cursor, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::Path;

use serde::{Serialize, de::DeserializeOwned};

use super::{Name, Sections, index, sections};
use crate::header::Header;
use crate::target::Target;
use crate::{Error, atomic, payload};

/// Small enough to stay in the second-level cache between the read and its use.
const BUFFER_BYTES: usize = 64 << 10;

/// [`save`](crate::save), with sections.
pub fn save<T: Serialize + ?Sized>(
    path: &Path,
    value: &T,
    sections: &Sections<'_>,
) -> Result<(), Error> {
    match Target::of(path)? {
        Target::File(path) => atomic::replace(&path, |file| write(file, value, sections)),
        // The header comes first and is known last, and a stream cannot go back.
        Target::Stream(mut stream) => Ok(stream.write_all(&to_bytes(value, sections)?)?),
    }
}

/// [`to_bytes`](crate::to_bytes), with sections.
pub fn to_bytes<T: Serialize + ?Sized>(
    value: &T,
    sections: &Sections<'_>,
) -> Result<Vec<u8>, Error> {
    let mut bytes = Cursor::new(Vec::new());
    write(&mut bytes, value, sections)?;
    Ok(bytes.into_inner())
}

/// What a file holds after its value.
#[derive(Debug)]
pub struct Rest {
    /// The contents of the section that was asked for, if it is there.
    pub section: Option<Vec<u8>>,
    /// Whether there is an index, of any layout.
    pub has_index: bool,
}

/// [`open`](crate::open), with any section that is `wanted`.
pub fn open<T: DeserializeOwned>(path: &Path, wanted: Option<Name>) -> Result<(T, Rest), Error> {
    let file = File::open(path)?;
    if file.metadata()?.is_file() { read(file, wanted) } else { from_bytes(&take(file)?, wanted) }
}

/// [`from_bytes`](crate::from_bytes), with any section that is `wanted`.
pub fn from_bytes<T: DeserializeOwned>(
    bytes: &[u8],
    wanted: Option<Name>,
) -> Result<(T, Rest), Error> {
    read(Cursor::new(bytes), wanted)
}

/// The bytes of the file in a stream, and one more if any follow it.
pub fn take(mut source: impl Read) -> Result<Vec<u8>, Error> {
    let header = Header::read(&mut source)?;
    let mut bytes = header.to_bytes().to_vec();
    source.take(header.length.saturating_add(1)).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn write<T: Serialize + ?Sized>(
    out: &mut (impl Write + Seek),
    value: &T,
    sections: &Sections<'_>,
) -> Result<(), Error> {
    out.write_all(&[0; Header::SIZE])?;
    let mut body = BufWriter::with_capacity(BUFFER_BYTES, Summed::new(out));
    payload::encode(&mut body, value)?;
    let written = body.get_ref().length + body.buffer().len() as u64;
    sections.write(&mut body, Header::SIZE as u64 + written)?;
    body.flush()?;
    let header = body.get_ref().header(sections.version());
    drop(body);
    out.rewind()?;
    Ok(out.write_all(&header.to_bytes())?)
}

/// Reads the payload twice, which is cheaper than faulting in the memory for a copy of it.
fn read<T: DeserializeOwned>(
    mut source: impl Read + Seek,
    wanted: Option<Name>,
) -> Result<(T, Rest), Error> {
    let header = Header::read(&mut source)?;
    let mut body = BufReader::with_capacity(BUFFER_BYTES, &mut source);
    verify(&mut body, header)?;
    source.seek(SeekFrom::Start(Header::SIZE as u64))?;
    // Behind `dyn`, the value's decoder is compiled once for all sources.
    let body: &mut dyn Read = &mut source;
    let mut body = BufReader::with_capacity(BUFFER_BYTES, body.take(header.length));
    let value = payload::decode(&mut body, header.length)?;
    let left = body.get_ref().limit() + body.buffer().len() as u64;
    if header.version == 1 && left > 0 {
        return Err(Error::Invalid("bytes are left over after the value".into()));
    }
    let end = Header::SIZE as u64 + header.length;
    let sections = sections::locate(&mut source, end - left..end)?;
    let contents = |range: &Range<u64>| {
        let mut bytes = vec![0; (range.end - range.start) as usize];
        source.seek(SeekFrom::Start(range.start))?;
        source.read_exact(&mut bytes).map(|()| bytes)
    };
    let section = wanted.and_then(|name| sections.get(&name)).map(contents).transpose()?;
    Ok((value, Rest { section, has_index: sections.contains_key(&index::NAME) }))
}

/// Checks the length and the checksum of a file in memory.
pub fn check_sum(mut file: &[u8]) -> Result<(), Error> {
    let header = Header::read(&mut file)?;
    verify(&mut file, header)
}

/// Checks that the rest of `source` is the payload that `header` describes.
fn verify(source: &mut dyn BufRead, header: Header) -> Result<(), Error> {
    let mut sink = io::sink();
    let mut summed = Summed::new(&mut sink);
    let mut source = source.take(header.length.saturating_add(1));
    while let bytes @ [_, ..] = source.fill_buf()? {
        let count = summed.write(bytes)?;
        source.consume(count);
    }
    match summed.header(header.version) {
        found if found == header => Ok(()),
        found if found.length < header.length => Err(Error::Truncated),
        _ => Err(Error::Damaged),
    }
}

/// Counts and sums what passes through.
struct Summed<'a> {
    inner: &'a mut dyn Write,
    length: u64,
    sum: crc32fast::Hasher,
}

impl<'a> Summed<'a> {
    fn new(inner: &'a mut dyn Write) -> Self {
        Self { inner, length: 0, sum: crc32fast::Hasher::new() }
    }

    fn header(&self, version: u32) -> Header {
        Header { version, length: self.length, checksum: self.sum.clone().finalize() }
    }
}

impl Write for Summed<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let count = self.inner.write(bytes)?;
        self.length += count as u64;
        self.sum.update(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
