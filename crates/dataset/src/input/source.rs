//! A file or a stream, and whether it is text or saved.

use std::fs::File;
use std::io::{self, Cursor, Read, Seek};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::de::DeserializeOwned;
use tersegraph_bits::internal::Buffer;
use tersegraph_store as store;
use tersegraph_store::internal::{IndexedFile, Name, envelope};
use tersegraph_values::{Message, debug_with};

use super::rereading::OpenFile;
use crate::error::{Error, ErrorKind, Result};

/// An input that is open and not yet read. A front end uses it to show progress.
pub struct Source<'a> {
    /// What messages call it.
    name: String,
    /// The last part of its path, whose extension may identify the format.
    pub(crate) file_name: Option<String>,
    pub(crate) bytes: Box<dyn Read + 'a>,
    /// `None` unless it is a plain file.
    file: Option<(PathBuf, OpenFile)>,
    /// All of a saved graph, if its index is to be read in place.
    memory: Option<Buffer<u8>>,
    saved: bool,
}

fn unreadable(name: &str, cause: io::Error) -> Error {
    Error::new(ErrorKind::Io(cause.kind()), Message::new(format!("cannot read {name}: {cause}")))
}

/// A saved file that is cut short or damaged in its first bytes must not pass for text.
fn resembles_magic(head: &[u8]) -> bool {
    let agreeing = head.iter().zip(store::MAGIC).filter(|&(&byte, magic)| byte == magic).count();
    (agreeing > 0 && agreeing == head.len()) || agreeing + 1 == store::MAGIC.len()
}

impl<'a> Source<'a> {
    /// Opens the file at `path`.
    pub fn file(path: &Path) -> Result<Self> {
        let name = path.display().to_string();
        let file = File::open(path).map_err(|cause| unreadable(&name, cause))?;
        let about = file.metadata().map_err(|cause| unreadable(&name, cause))?;
        let handle = Arc::new(file);
        let offset = (&*handle).stream_position().unwrap_or(0);
        let mut source = Self::stream(&name, Arc::clone(&handle))?;
        source.file_name = path.file_name().map(|name| name.to_string_lossy().into_owned());
        source.file = about
            .is_file()
            .then(|| (path.to_owned(), OpenFile { handle, size: about.len(), offset }));
        source.saved |= path.extension().is_some_and(|end| end.eq_ignore_ascii_case("tsg"));
        Ok(source)
    }

    /// Takes a stream that messages are to call `name`.
    pub fn stream(name: &str, mut bytes: impl Read + 'a) -> Result<Self> {
        let mut head = Vec::new();
        let read = bytes.by_ref().take(store::MAGIC.len() as u64).read_to_end(&mut head);
        read.map_err(|cause| unreadable(name, cause))?;
        Ok(Self {
            name: name.to_owned(),
            file_name: None,
            saved: resembles_magic(&head),
            bytes: Box::new(Cursor::new(head).chain(bytes)),
            file: None,
            memory: None,
        })
    }

    /// Takes bytes in memory. If they are a saved graph with an index, it is read in place.
    pub fn owned(name: &str, owner: impl AsRef<[u8]> + Send + Sync + 'static) -> Result<Self> {
        let bytes = Buffer::from_owner(owner);
        Ok(Self { memory: Some(bytes.clone()), ..Self::stream(name, Cursor::new(bytes))? })
    }

    /// Has the index of a saved graph read in place. A plain file is mapped by `map`, and is read as usual
    /// if that fails. A stream is read now, and its checksum checked.
    pub fn in_place<M: AsRef<[u8]> + Send + Sync + 'static>(
        mut self,
        map: impl FnOnce(&File) -> io::Result<M>,
    ) -> Result<Self> {
        self.memory = match &self.file {
            _ if !self.saved => None,
            Some((_, file)) => map(&file.handle).ok().map(Buffer::from_owner),
            None => {
                let bytes = envelope::take(&mut self.bytes);
                let bytes = bytes.and_then(|bytes| envelope::check_sum(&bytes).map(|()| bytes));
                let bytes = bytes.map_err(|error| Error::from_store(error).within(&self.name))?;
                Some(Buffer::from_owner(bytes))
            }
        };
        Ok(self)
    }

    /// Whether it has an index that will be read in place.
    pub fn has_index(&self) -> bool {
        self.memory.as_ref().is_some_and(|bytes| matches!(IndexedFile::open(bytes), Ok(Some(_))))
    }

    pub(crate) fn memory(&self) -> Option<&Buffer<u8>> {
        self.memory.as_ref()
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Whether it is a saved file, not text.
    pub fn is_saved(&self) -> bool {
        self.saved
    }

    /// Its size in bytes, if it is a plain file.
    pub fn size(&self) -> Option<u64> {
        self.file.as_ref().map(|(_, file)| file.size)
    }

    /// The file, if it can be read twice. One of size 0, as in `/proc`, may change at each reading.
    pub(crate) fn lasting_file(&self) -> Option<OpenFile> {
        self.file.as_ref().map(|(_, file)| file.clone()).filter(|file| file.size > 0)
    }

    /// Has text read through the reader that `wrap` makes, which is dropped once the text is read.
    pub fn through<R: Read + 'a>(self, wrap: impl FnOnce(Box<dyn Read + 'a>) -> R) -> Self {
        Self { bytes: Box::new(wrap(self.bytes)), ..self }
    }

    /// The saved value that it holds.
    pub fn load<T: DeserializeOwned>(self) -> Result<T> {
        self.load_with(None).map(|(value, _)| value)
    }

    /// The same, with any section that is `wanted`.
    pub(crate) fn load_with<T: DeserializeOwned>(
        self,
        wanted: Option<Name>,
    ) -> Result<(T, envelope::Rest)> {
        // The pages of a mapped file would count as the process's own, so a file is read instead.
        let value = match (self.file, self.memory) {
            (Some((path, _)), _) => envelope::open(&path, wanted),
            (None, Some(bytes)) => envelope::from_bytes(&bytes, wanted),
            (None, None) => {
                envelope::take(self.bytes).and_then(|bytes| envelope::from_bytes(&bytes, wanted))
            }
        };
        value.map_err(|error| Error::from_store(error).within(self.name))
    }
}

debug_with!(Source<'_>, self => name: self.name);
