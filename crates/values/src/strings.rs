//! Many strings in one allocation.

use std::hash::BuildHasher;

use hashbrown::{DefaultHashBuilder, HashTable, hash_table::Entry};

/// A list of strings that can only grow.
#[derive(Clone, Debug, Default)]
pub struct Strings {
    text: String,
    ends: Vec<usize>,
}

impl Strings {
    /// The `count` lines of `text`, each of which ends in a line feed. They stay in its memory.
    pub fn of_lines(text: String, count: usize) -> Self {
        let (mut bytes, mut ends) = (text.into_bytes(), Vec::with_capacity(count));
        for at in 0..bytes.len() {
            let kept = at - ends.len();
            match bytes[at] {
                b'\n' => ends.push(kept),
                byte => bytes[kept] = byte,
            }
        }
        bytes.truncate(bytes.len() - ends.len());
        Self { text: String::from_utf8(bytes).expect("only line feeds were taken out"), ends }
    }

    /// All the text, and where each string ends in it.
    pub fn into_parts(self) -> (String, Vec<usize>) {
        (self.text, self.ends)
    }

    /// Adds one at the end.
    #[inline]
    pub fn push(&mut self, string: &str) {
        self.text.push_str(string);
        self.ends.push(self.text.len());
    }

    /// Puts `earlier` before these, in place.
    pub fn prepend(&mut self, earlier: Self) {
        self.ends.iter_mut().for_each(|end| *end += earlier.text.len());
        self.ends.splice(..0, earlier.ends);
        self.text.insert_str(0, &earlier.text);
    }

    /// How many there are.
    #[inline]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.ends.is_empty()
    }

    /// The one at `index`. Panics if there is none.
    #[inline]
    pub fn get(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[start..self.ends[index]]
    }

    /// All of them, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }
}

impl<'a> FromIterator<&'a str> for Strings {
    fn from_iter<I: IntoIterator<Item = &'a str>>(strings: I) -> Self {
        let mut all = Self::default();
        strings.into_iter().for_each(|string| all.push(string));
        all
    }
}

/// Numbers distinct strings in order of first appearance.
#[derive(Clone, Debug, Default)]
pub struct Interner {
    strings: Strings,
    table: HashTable<u32>,
    hasher: DefaultHashBuilder,
}

impl Interner {
    /// Makes room for `count` strings of `bytes` in all.
    pub fn reserve(&mut self, count: usize, bytes: usize) {
        let Self { strings, table, hasher } = self;
        strings.text.reserve_exact(bytes);
        strings.ends.reserve_exact(count);
        table.reserve(count, |&id| hasher.hash_one(strings.get(id as usize)));
    }

    /// The string's number, and whether it is new.
    pub fn intern(&mut self, string: &str) -> (u32, bool) {
        if self.table.len() == self.table.capacity() {
            self.grow();
        }
        let Self { strings, table, hasher } = self;
        let same = |&id: &u32| strings.get(id as usize) == string;
        let rehash = |&id: &u32| hasher.hash_one(strings.get(id as usize));
        match table.entry(hasher.hash_one(string), same, rehash) {
            Entry::Occupied(entry) => (*entry.get(), false),
            Entry::Vacant(entry) => {
                let id = *entry.insert(strings.len() as u32).get();
                strings.push(string);
                (id, true)
            }
        }
    }

    /// Adds a string that may be there already, and that [`find`](Self::find) need not find.
    pub fn push_unindexed(&mut self, string: &str) {
        self.strings.push(string);
    }

    /// Rehashes the strings in their own order. The table's order would miss the cache for each.
    #[cold]
    fn grow(&mut self) {
        let Self { strings, table, hasher } = self;
        *table = HashTable::new();
        let rehash = |&id: &u32| hasher.hash_one(strings.get(id as usize));
        table.reserve(strings.len() + 1, rehash);
        for id in 0..strings.len() as u32 {
            table.insert_unique(rehash(&id), id, rehash);
        }
    }

    /// The string's number, if it has one.
    pub fn find(&self, string: &str) -> Option<u32> {
        let same = |&id: &u32| self.strings.get(id as usize) == string;
        self.table.find(self.hasher.hash_one(string), same).copied()
    }

    /// The strings by number.
    #[inline]
    pub fn strings(&self) -> &Strings {
        &self.strings
    }

    /// The same, without the hash table.
    pub fn into_strings(self) -> Strings {
        self.strings
    }
}
