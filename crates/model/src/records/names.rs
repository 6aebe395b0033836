//! Unique names for records.

use tersegraph_values::{Strings, debug_with, tidy};

use super::NameTable;

/// The names of records `0..len`: distinct, not empty, and free of control characters.
///
/// With the `serde` feature they are saved as one string, each name followed by a line feed.
#[derive(Clone)]
pub struct Names(NameTable);

tersegraph_bits::mappable!(Names { 0 });

impl Names {
    pub(crate) fn new(names: Strings) -> Self {
        Self(names.into())
    }

    /// The number of names.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether there is no name.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The name of a record. Panics if the record is out of range.
    #[inline]
    pub fn get(&self, record: u32) -> &str {
        self.0.get(record as usize)
    }

    /// The record with this name. Surrounding spaces and the way accents are encoded do not matter.
    pub fn find(&self, name: &str) -> Option<u32> {
        self.0.find(name).or_else(|| self.0.find(&tidy(name)))
    }

    /// The bytes held on the heap.
    pub fn heap_size(&self) -> usize {
        self.0.heap_size()
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Names {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text: String = self.0.iter().flat_map(|name| [name, "\n"]).collect();
        serializer.serialize_str(&text)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Names {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        SavedNames::deserialize(deserializer)?.decode().map_err(serde::de::Error::custom)
    }
}

/// [`Names`] as they are saved, not yet checked.
#[cfg(feature = "serde")]
#[derive(Debug, serde::Deserialize)]
#[serde(transparent)]
pub struct SavedNames(String);

#[cfg(feature = "serde")]
impl SavedNames {
    /// The number of names.
    pub fn count(&self) -> usize {
        memchr::memchr_iter(b'\n', self.0.as_bytes()).count()
    }

    /// The names, in the memory of their text; or why they cannot be names.
    pub fn decode(self) -> Result<Names, &'static str> {
        const UNFIT: &str = "a name is empty, repeated or holds a control character";
        let (count, Self(text)) = (self.count(), self);
        if count > crate::MAX_RECORDS || count * 2 > text.len() {
            return Err("there are too many names, or empty ones");
        }
        if !text.is_empty() && !text.ends_with('\n') {
            return Err("the last name is cut short");
        }
        let names = Strings::of_lines(text, count);
        if names.iter().any(|name| name.is_empty() || name.contains(char::is_control)) {
            return Err(UNFIT);
        }
        NameTable::of_distinct(names).map(Names).ok_or(UNFIT)
    }
}

debug_with!(Names, self => len: self.len());
