//! A whole file: the header, then the value and its sections under one checksum.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Cursor, Read, Seek, Write};
use std::path::Path;

use serde::{Serialize, de::DeserializeOwned};

use crate::header::Header;
use crate::internal::Sections;
use crate::target::Target;
use crate::{Error, atomic, payload};

/// Small enough to stay in the second-level cache between the read and its use.
const BUFFER_BYTES: usize = 64 << 10;

/// [`save`](crate::save), with sections.
pub fn save<T: Serialize + ?Sized>(
    path: &Path,
    value: &T,
    sections: &Sections,
) -> Result<(), Error> {
    match Target::of(path)? {
        Target::File(path) => atomic::replace(&path, |file| write(file, value, sections)),
        // The header comes first and is known last, and a stream cannot go back.
        Target::Stream(mut stream) => Ok(stream.write_all(&to_bytes(value, sections)?)?),
    }
}

/// [`to_bytes`](crate::to_bytes), with sections.
pub fn to_bytes<T: Serialize + ?Sized>(value: &T, sections: &Sections) -> Result<Vec<u8>, Error> {
    let mut bytes = Cursor::new(Vec::new());
    write(&mut bytes, value, sections)?;
    Ok(bytes.into_inner())
}

/// [`open`](crate::open), with sections.
pub fn open<T: DeserializeOwned>(path: &Path) -> Result<(T, Sections), Error> {
    let file = File::open(path)?;
    if file.metadata()?.is_file() { read(file) } else { from_reader(file) }
}

/// [`from_reader`](crate::from_reader), with sections.
pub fn from_reader<T: DeserializeOwned>(mut source: impl Read) -> Result<(T, Sections), Error> {
    let header = Header::read(&mut source)?;
    let mut bytes = header.to_bytes().to_vec();
    source.take(header.length.saturating_add(1)).read_to_end(&mut bytes)?;
    read(Cursor::new(&bytes[..]))
}

fn write<T: Serialize + ?Sized>(
    out: &mut (impl Write + Seek),
    value: &T,
    sections: &Sections,
) -> Result<(), Error> {
    out.write_all(&[0; Header::SIZE])?;
    let mut body = BufWriter::with_capacity(BUFFER_BYTES, Summed::new(out));
    payload::encode(&mut body, value)?;
    sections.write(&mut body)?;
    body.flush()?;
    let header = body.get_ref().header(sections.version());
    drop(body);
    out.rewind()?;
    Ok(out.write_all(&header.to_bytes())?)
}

/// Reads the payload twice, which is cheaper than faulting in the memory for a copy of it.
pub(crate) fn read<T: DeserializeOwned>(
    mut source: impl Read + Seek,
) -> Result<(T, Sections), Error> {
    let header = Header::read(&mut source)?;
    verify(&mut source, header)?;
    source.seek(io::SeekFrom::Start(Header::SIZE as u64))?;
    // Behind `dyn`, the value's decoder is compiled once for all sources.
    let source: &mut dyn Read = &mut source;
    let mut body = BufReader::with_capacity(BUFFER_BYTES, source.take(header.length));
    let value = payload::decode(&mut body, header.length)?;
    if header.version == 1 {
        payload::expect_end(&mut body)?;
    }
    Ok((value, Sections::read(&mut body)?))
}

/// Checks that the rest of `source` is the payload that `header` describes.
fn verify(source: &mut dyn Read, header: Header) -> Result<(), Error> {
    let mut sink = io::sink();
    let mut summed = Summed::new(&mut sink);
    let source = source.take(header.length.saturating_add(1));
    io::copy(&mut BufReader::with_capacity(BUFFER_BYTES, source), &mut summed)?;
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
