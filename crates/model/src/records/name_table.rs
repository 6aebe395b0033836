//! Names by number, and numbers by name, in arrays that can be mapped.

use std::hash::{BuildHasher, RandomState};
use std::sync::OnceLock;

use tersegraph_bits::internal::{Buffer, Image, ImageReader, Mappable, prefetch, width_of};
use tersegraph_values::Strings;
use twox_hash::XxHash3_64;

/// Names that are hashed before any is filed, so that their cache misses overlap.
const AT_A_TIME: usize = 32;

/// The seed in a file, which must not depend on the run that wrote it. In memory the seed is random, so
/// that no input can be made to collide.
const SAVED_SEED: u64 = 0;

/// A list of names that no longer grows. Its hash table is made when a name is first looked for.
#[derive(Clone)]
pub(crate) struct NameTable {
    text: Text,
    ends: Buffer<usize>,
    slots: OnceLock<Slots>,
}

#[derive(Clone)]
enum Text {
    Checked(Box<str>),
    /// Each name is checked for UTF-8 as it is read, since opening must not read them all.
    Mapped(Buffer<u8>),
}

/// A hash table with linear probing, at most three quarters full. A slot is 0 if it is free. Otherwise its
/// low bits are a name's number plus 1, and the rest are part of its hash, which spares most comparisons.
#[derive(Clone)]
struct Slots {
    slots: Buffer<u32>,
    seed: u64,
}

impl From<Strings> for NameTable {
    fn from(strings: Strings) -> Self {
        let (text, ends) = strings.into_parts();
        Self { text: Text::Checked(text.into()), ends: ends.into(), slots: OnceLock::new() }
    }
}

impl NameTable {
    /// The table of `strings`, unless two are the same.
    #[cfg(feature = "serde")]
    pub fn of_distinct(strings: Strings) -> Option<Self> {
        let table = Self::from(strings);
        let (slots, are_distinct) = table.hash_all(random_seed());
        are_distinct.then_some(Self { slots: slots.into(), ..table })
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    /// The name with this number. Panics if there is none.
    #[inline]
    pub fn get(&self, number: usize) -> &str {
        let range = number.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[number];
        match &self.text {
            Text::Checked(text) => &text[range],
            Text::Mapped(bytes) => str::from_utf8(&bytes[range]).expect("a name is UTF-8"),
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len()).map(|number| self.get(number))
    }

    /// The first number with this name.
    pub fn find(&self, name: &str) -> Option<u32> {
        let Slots { slots, seed } = self.slots.get_or_init(|| self.hash_all(random_seed()).0);
        self.probe(slots, name, hash(*seed, name)).ok()
    }

    /// The number of `name`, or else the free slot where it belongs.
    #[inline]
    fn probe(&self, slots: &[u32], name: &str, hash: u64) -> Result<u32, usize> {
        let (mask, mut at) = (self.number_mask(), home(hash, slots.len()));
        // A forged table may have no free slot.
        for _ in 0..slots.len() {
            let Some(number) = (slots[at] & mask).checked_sub(1) else { break };
            if (slots[at] ^ hash as u32) & !mask == 0 && self.get(number as usize) == name {
                return Ok(number);
            }
            at = if at + 1 < slots.len() { at + 1 } else { 0 };
        }
        Err(at)
    }

    #[inline]
    fn number_mask(&self) -> u32 {
        !(u64::MAX << width_of(self.len() as u32)) as u32
    }

    fn slot_count(&self) -> usize {
        self.len() + self.len() / 3 + 1
    }

    /// The hash table, and whether all the names differ.
    fn hash_all(&self, seed: u64) -> (Slots, bool) {
        let (mut slots, mut are_distinct) = (vec![0; self.slot_count()], true);
        let mut hashes = Vec::with_capacity(AT_A_TIME);
        for first in (0..self.len()).step_by(AT_A_TIME) {
            let numbers = first..self.len().min(first + AT_A_TIME);
            hashes.extend(numbers.clone().map(|number| hash(seed, self.get(number))));
            hashes.iter().for_each(|&hash| prefetch(&slots, home(hash, slots.len())));
            for (number, hash) in numbers.zip(hashes.drain(..)) {
                match self.probe(&slots, self.get(number), hash) {
                    Ok(_) => are_distinct = false,
                    Err(free) => {
                        slots[free] = hash as u32 & !self.number_mask() | (number as u32 + 1)
                    }
                }
            }
        }
        (Slots { slots: slots.into(), seed }, are_distinct)
    }

    fn bytes(&self) -> &[u8] {
        match &self.text {
            Text::Checked(text) => text.as_bytes(),
            Text::Mapped(bytes) => bytes,
        }
    }

    /// Its bytes with the hash table, whether or not that has been made.
    pub fn heap_size(&self) -> usize {
        self.bytes().len() + size_of_val(&*self.ends) + self.slot_count() * size_of::<u32>()
    }
}

fn random_seed() -> u64 {
    RandomState::new().hash_one(0)
}

#[inline]
fn hash(seed: u64, name: &str) -> u64 {
    XxHash3_64::oneshot_with_seed(seed, name.as_bytes())
}

/// The first slot to try. It depends on the high bits, and the slot keeps some of the low ones.
#[inline]
fn home(hash: u64, slots: usize) -> usize {
    ((u128::from(hash) * slots as u128) >> 64) as usize
}

impl Mappable for NameTable {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        image.push_array(self.bytes());
        image.push(&self.ends);
        image.push_copy(&self.hash_all(SAVED_SEED).0.slots);
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        let (text, ends) = (Text::Mapped(image.read()?), image.read()?);
        Some(Self { text, ends, slots: Slots { slots: image.read()?, seed: SAVED_SEED }.into() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_name_is_found_at_its_first_number_and_no_other_is() {
        for len in (0..70).chain([255, 256, 5000]) {
            let names = Vec::from_iter((0..len).chain(0..len / 2).map(|n| format!("é{n}")));
            let table = NameTable::from(Strings::from_iter(names.iter().map(String::as_str)));
            assert!(table.iter().eq(&names));
            assert_eq!(table.hash_all(1).1, len < 2);
            for number in 0..len + 40 {
                assert_eq!(table.find(&format!("é{number}")), (number < len).then_some(number));
            }
        }
    }
}
