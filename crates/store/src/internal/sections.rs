//! The optional parts that follow the value in a file of version 2.

use std::collections::BTreeMap;
use std::io::{self, BufRead, BufReader, Read, Write};

use serde::{Serialize, de::DeserializeOwned};
use tersegraph_graph::Layout;

use crate::{Error, payload};

/// Four ASCII letters that say what a section holds.
type Name = [u8; 4];

/// Values that are saved after the main one, each under a name. A reader passes over those that it
/// does not ask for, so a new section leaves the main value's type as it is.
#[derive(Clone, Debug, Default)]
pub struct Sections {
    named: BTreeMap<Name, Vec<u8>>,
    /// Whether the main value itself is one that version 1 cannot hold.
    value_needs_version_2: bool,
}

impl Sections {
    /// No sections yet, to follow a graph with this layout.
    pub fn for_layout(layout: Layout) -> Self {
        let value_needs_version_2 = !matches!(layout, Layout::Array | Layout::Grid);
        Self { named: BTreeMap::new(), value_needs_version_2 }
    }

    /// Adds a section.
    pub fn insert<T: Serialize>(&mut self, name: Name, value: &T) -> Result<(), Error> {
        let mut bytes = Vec::new();
        payload::encode(&mut bytes, value)?;
        self.named.insert(name, bytes);
        Ok(())
    }

    /// Takes a section out, if it is there.
    pub fn take<T: DeserializeOwned>(&mut self, name: Name) -> Result<Option<T>, Error> {
        let decode = |bytes: Vec<u8>| {
            let mut rest = BufReader::new(&bytes[..]);
            let value = payload::decode(&mut rest, bytes.len() as u64)?;
            payload::expect_end(&mut rest).map(|()| value)
        };
        self.named.remove(&name).map(decode).transpose()
    }

    /// The file's format version: one with nothing new in it stays readable by the first release.
    pub(crate) fn version(&self) -> u32 {
        if self.value_needs_version_2 || !self.named.is_empty() { 2 } else { 1 }
    }

    pub(crate) fn write(&self, out: &mut impl Write) -> io::Result<()> {
        for (name, bytes) in &self.named {
            out.write_all(name)?;
            out.write_all(&(bytes.len() as u64).to_le_bytes())?;
            out.write_all(bytes)?;
        }
        Ok(())
    }

    /// Reads sections until `source` ends.
    pub(crate) fn read(source: &mut impl BufRead) -> Result<Self, Error> {
        let mut sections = Self::default();
        while !source.fill_buf()?.is_empty() {
            let head = exactly(source, 12)?;
            let (name, length) = head.split_first_chunk().expect("twelve bytes");
            let length = u64::from_le_bytes(length.try_into().expect("eight bytes"));
            if sections.named.insert(*name, exactly(source, length)?).is_some() {
                return Err(Error::Invalid("two sections have the same name".into()));
            }
        }
        Ok(sections)
    }
}

/// The next `length` bytes, with no room made for them before they have come.
fn exactly(source: &mut impl Read, length: u64) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    if source.take(length).read_to_end(&mut bytes)? as u64 != length {
        return Err(Error::Invalid("what follows the value is no whole section".into()));
    }
    Ok(bytes)
}
