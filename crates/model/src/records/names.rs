//! Unique names for records.

use tersegraph_values::{Interner, debug_with, tidy};

/// The names of records `0..len`: distinct, not empty, and free of control characters.
///
/// With the `serde` feature they are saved as one string, each name followed by a line feed.
#[derive(Clone)]
pub struct Names(Interner);

impl Names {
    pub(crate) fn new(mut names: Interner) -> Self {
        names.shrink_to_fit();
        Self(names)
    }

    /// The number of names.
    pub fn len(&self) -> usize {
        self.0.strings().len()
    }

    /// Whether there is no name.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The name of a record. Panics if the record is out of range.
    pub fn get(&self, record: u32) -> &str {
        self.0.strings().get(record as usize)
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
        let text: String = self.0.strings().iter().flat_map(|name| [name, "\n"]).collect();
        serializer.serialize_str(&text)
    }
}

#[cfg(feature = "serde")]
impl<'de> serde::Deserialize<'de> for Names {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let invalid = |cause| Err(serde::de::Error::custom(cause));
        let text = String::deserialize(deserializer)?;
        let count = text.bytes().filter(|&byte| byte == b'\n').count();
        if count > crate::MAX_RECORDS || count * 2 > text.len() {
            return invalid("there are too many names, or empty ones");
        }
        if !text.is_empty() && !text.ends_with('\n') {
            return invalid("the last name is cut short");
        }
        let mut names = Interner::default();
        names.reserve(count, text.len() - count);
        for name in text.split_terminator('\n') {
            if name.is_empty() || name.contains(char::is_control) || !names.intern(name).1 {
                return invalid("a name is empty, repeated or holds a control character");
            }
        }
        Ok(Self::new(names))
    }
}

debug_with!(Names, self => len: self.len());
