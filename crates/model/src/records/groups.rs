//! Numbers the combinations of values in which records must agree to meet.
//!
//! A hash table of millions of names would miss the cache at every row, so only the first groups go
//! in one. A later name gets a provisional number, a *draft*, each time that it comes up. One sort at
//! the end finds the drafts that are the same group.

use std::hash::BuildHasher;

use hashbrown::DefaultHashBuilder;

use tersegraph_values::{Interner, Strings, tidy};

/// How many groups go in the hash table, and so get their final number at once.
const LOOKED_UP: usize = 1 << 16;

/// The groups seen so far, numbered in order of first appearance.
#[derive(Debug, Default)]
pub struct Groups {
    first: Interner,
    /// The name of each draft. Their numbers follow those of `first`.
    drafts: Strings,
    /// Scratch space for joining a row's values.
    key: String,
    /// A direct-mapped cache from short values, as they were written, to their numbers.
    recent: Vec<Option<(Short, u32)>>,
    /// The last sequence that came with one more value, and the numbers of its first few short values.
    pairs: (String, Vec<(Short, u32)>),
}

impl Groups {
    /// The number of a group, or a draft of it.
    pub fn number<S: AsRef<str>>(&mut self, values: impl IntoIterator<Item = S>) -> u32 {
        let mut key = std::mem::take(&mut self.key);
        key.clear();
        for value in values {
            // Tidy text holds no tab, so two combinations cannot run together.
            key.push_str(&tidy(value.as_ref()));
            key.push('\t');
        }
        key.pop();
        let (number, _) = self.intern(&key);
        self.key = key;
        number
    }

    /// [`number`](Self::number) for a single value, which is UTF-8.
    #[inline(always)]
    pub fn number_of(&mut self, value: &[u8]) -> u32 {
        let short = Short::of(value);
        match short.and_then(|short| *self.recent.get(short.slot())?) {
            Some((known, number)) if Some(known) == short => number,
            _ => self.look_up(value),
        }
    }

    /// [`number`](Self::number) for a sequence and one more value, such as a strand.
    #[inline]
    pub fn number_of_pair(&mut self, sequence: &str, value: &str) -> u32 {
        const FEW: usize = 8;
        let short = Short::of(value.as_bytes());
        if self.pairs.0 != sequence {
            sequence.clone_into(&mut self.pairs.0);
            self.pairs.1.clear();
        } else if let Some(&(_, number)) =
            self.pairs.1.iter().find(|&&(known, _)| Some(known) == short)
        {
            return number;
        }
        let number = self.number([sequence, value]);
        if let Some(short) = short.filter(|_| self.pairs.1.len() < FEW) {
            self.pairs.1.push((short, number));
        }
        number
    }

    fn look_up(&mut self, value: &[u8]) -> u32 {
        let (number, is_new) = self.intern(&tidy(str::from_utf8(value).expect("it is UTF-8")));
        if let Some(short) = Short::of(value).filter(|_| !is_new) {
            self.recent.resize(Short::SLOTS, None);
            self.recent[short.slot()] = Some((short, number));
        }
        number
    }

    /// The number for a name, and whether it is new.
    fn intern(&mut self, name: &str) -> (u32, bool) {
        if self.first.strings().len() < LOOKED_UP {
            return self.first.intern(name);
        }
        if let Some(number) = self.first.find(name) {
            return (number, false);
        }
        let last = self.drafts.len().checked_sub(1);
        let is_new = last.is_none_or(|last| self.drafts.get(last) != name);
        if is_new {
            self.drafts.push(name);
        }
        ((LOOKED_UP + self.drafts.len() - 1) as u32, is_new)
    }

    /// The name for a number or a draft.
    pub fn name(&self, number: u32) -> &str {
        match (number as usize).checked_sub(LOOKED_UP) {
            None => self.first.strings().get(number as usize),
            Some(draft) => self.drafts.get(draft),
        }
    }

    /// The names of the groups, and the final number of each draft. That is `None` if no number changes.
    pub fn finish(self) -> (Strings, Option<Vec<u32>>) {
        let Self { first, mut drafts, .. } = self;
        let mut repeats = repeats(&drafts).into_iter().peekable();
        let mut names = first.into_strings();
        if repeats.peek().is_none() {
            drafts.prepend(names);
            return (drafts, None);
        }
        let mut groups: Vec<_> = (0..LOOKED_UP as u32).collect();
        for (name, draft) in drafts.iter().zip(0..) {
            match repeats.next_if(|&(later, _)| later == draft) {
                Some((_, earliest)) => groups.push(groups[LOOKED_UP + earliest as usize]),
                None => {
                    groups.push(names.len() as u32);
                    names.push(name);
                }
            }
        }
        (names, Some(groups))
    }

    /// As [`finish`](Self::finish), and replaces each of `numbers` by its group.
    pub fn renumber(self, numbers: &mut [u32]) -> Strings {
        let (names, groups) = self.finish();
        if let Some(groups) = groups {
            numbers.iter_mut().for_each(|number| *number = groups[*number as usize]);
        }
        names
    }
}

/// The index of each name that has come before, ascending, with the index where it came first.
fn repeats(names: &Strings) -> Vec<(u32, u32)> {
    let hasher = DefaultHashBuilder::default();
    let hash_and_index = |(name, index): (&str, u64)| hasher.hash_one(name) << 32 | index;
    let mut keys: Vec<_> = names.iter().zip(0..).map(hash_and_index).collect();
    keys.sort_unstable();

    let mut repeats = Vec::new();
    let mut distinct: Vec<u32> = Vec::new();
    for alike in keys.chunk_by(|a, b| a >> 32 == b >> 32).filter(|alike| alike.len() > 1) {
        distinct.clear();
        for index in alike.iter().map(|&key| key as u32) {
            let name = names.get(index as usize);
            match distinct.iter().find(|&&other| names.get(other as usize) == name) {
                Some(&earliest) => repeats.push((index, earliest)),
                None => distinct.push(index),
            }
        }
    }
    repeats.sort_unstable_by_key(|&(index, _)| index);
    repeats
}

/// A value of at most eight bytes, which can be compared at once.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Short {
    word: u64,
    len: u8,
}

impl Short {
    /// Enough for the sequences of a genome seldom to share one.
    const SLOTS: usize = 1 << 10;

    #[inline(always)]
    fn of(bytes: &[u8]) -> Option<Self> {
        let word = match (bytes.first_chunk(), bytes.last_chunk()) {
            _ if bytes.len() > 8 => return None,
            (Some(&head), Some(&tail)) => {
                u64::from(u32::from_le_bytes(head)) << 32 | u64::from(u32::from_le_bytes(tail))
            }
            _ => bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
        };
        Some(Self { word, len: bytes.len() as u8 })
    }

    #[inline(always)]
    fn slot(self) -> usize {
        (self.word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - Self::SLOTS.ilog2())) as usize
    }
}
