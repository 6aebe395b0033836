//! An array on the heap, or inside bytes that something else owns.
//!
//! Unsafe because both kinds are read through one pointer, so that no query branches on the kind.
#![allow(unsafe_code)]

use std::fmt;
use std::ops::{Deref, Range};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::ptr::NonNull;
use std::sync::Arc;

use bytemuck::Pod;

/// The second box keeps the pointer to it one word long.
type Owner = Arc<Box<dyn AsRef<[u8]> + Send + Sync>>;

/// A slice of plain values that is either its own, as in a `Box`, or part of some shared bytes, such as
/// a mapped file. A clone copies the first kind and shares the second.
pub struct Buffer<T: Pod> {
    /// It came from a `Box` if there is no owner, and otherwise points into the owner's bytes.
    values: NonNull<[T]>,
    owner: Option<Owner>,
}

// SAFETY: the values are plain data that change only through `&mut self`, and the owner is both.
unsafe impl<T: Pod + Send + Sync> Send for Buffer<T> {}
// SAFETY: as above.
unsafe impl<T: Pod + Sync> Sync for Buffer<T> {}

// Nothing is asked of the owner after its bytes have been borrowed.
impl<T: Pod> UnwindSafe for Buffer<T> {}
impl<T: Pod> RefUnwindSafe for Buffer<T> {}

impl Buffer<u8> {
    /// All the bytes of `owner`, which is dropped with the last buffer that shares them.
    pub fn from_owner(owner: impl AsRef<[u8]> + Send + Sync + 'static) -> Self {
        let owner: Owner = Arc::new(Box::new(owner));
        // The owner never moves again and is never borrowed mutably, so this borrow lasts as it does.
        Self { values: NonNull::from((**owner).as_ref()), owner: Some(owner) }
    }

    /// The values in a `range` of the bytes, if that is in bounds and holds a whole number of them.
    /// They are copied unless the bytes are shared and aligned.
    pub fn part<T: Pod>(&self, range: Range<usize>) -> Option<Buffer<T>> {
        let bytes = self.get(range).filter(|bytes| bytes.len().is_multiple_of(size_of::<T>()))?;
        Some(match (bytemuck::try_cast_slice(bytes), &self.owner) {
            (Ok(values), Some(owner)) => {
                Buffer { values: NonNull::from(values), owner: Some(owner.clone()) }
            }
            _ => bytemuck::pod_collect_to_vec(bytes).into(),
        })
    }
}

impl<T: Pod> Buffer<T> {
    /// The values, to be changed. Shared ones are copied first.
    #[inline]
    pub fn to_mut(&mut self) -> &mut [T] {
        if self.owner.is_some() {
            *self = self.to_vec().into();
        }
        // SAFETY: with no owner the values are those of a box, which only this buffer holds.
        unsafe { self.values.as_mut() }
    }
}

impl<T: Pod> Deref for Buffer<T> {
    type Target = [T];

    #[inline(always)]
    fn deref(&self) -> &[T] {
        // SAFETY: the box or the owner lives as long as this buffer.
        unsafe { self.values.as_ref() }
    }
}

impl<T: Pod> AsRef<[T]> for Buffer<T> {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T: Pod> Drop for Buffer<T> {
    fn drop(&mut self) {
        if self.owner.is_none() {
            // SAFETY: the pointer came from `Box::leak`, and no other buffer has it.
            drop(unsafe { Box::from_raw(self.values.as_ptr()) });
        }
    }
}

impl<T: Pod> Clone for Buffer<T> {
    fn clone(&self) -> Self {
        match &self.owner {
            Some(owner) => Self { values: self.values, owner: Some(owner.clone()) },
            None => self.to_vec().into(),
        }
    }
}

impl<T: Pod> From<Vec<T>> for Buffer<T> {
    fn from(values: Vec<T>) -> Self {
        Self { values: NonNull::from(Box::leak(values.into_boxed_slice())), owner: None }
    }
}

impl<T: Pod> FromIterator<T> for Buffer<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Vec::from_iter(values).into()
    }
}

impl<T: Pod + PartialEq> PartialEq for Buffer<T> {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl<T: Pod + Eq> Eq for Buffer<T> {}

impl<T: Pod> fmt::Debug for Buffer<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Buffer").field("len", &self.len()).finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Words that pass for bytes, and count who holds them.
    struct Words(Arc<Vec<u64>>);

    impl AsRef<[u8]> for Words {
        fn as_ref(&self) -> &[u8] {
            bytemuck::cast_slice(&self.0)
        }
    }

    #[test]
    fn an_aligned_part_is_shared_and_keeps_its_owner() {
        let words = Arc::new(vec![1, 2, 3]);
        let part = Buffer::from_owner(Words(words.clone())).part::<u64>(8..24).unwrap();
        let mut copy = part.clone();
        assert_eq!((part.as_ptr(), copy.as_ptr()), (&raw const words[1], &raw const words[1]));
        copy.to_mut()[0] = 7;
        assert_eq!((&*part, &*copy, Arc::strong_count(&words)), (&[2, 3][..], &[7, 3][..], 2));
        drop(part);
        assert_eq!(Arc::strong_count(&words), 1);
    }

    #[test]
    fn any_other_part_is_copied_or_refused() {
        let bytes = Buffer::from_owner(Words(Arc::new(vec![u64::MAX; 2])));
        assert_eq!(*bytes.part::<u32>(1..9).unwrap(), [u32::MAX; 2]);
        assert!(bytes.part::<u32>(0..6).is_none() && bytes.part::<u32>(12..20).is_none());
    }
}
