//! Appending to a `Vec` with one check of its capacity.
//!
//! Unsafe because a vector store writes more slots than are kept, and zeroing them first would cost
//! as much as the scan.
#![allow(unsafe_code)]

use std::mem::MaybeUninit;

/// The slots of a list that lie beyond its values.
pub(super) trait Spare {
    /// The next `count` of them.
    fn spare(&mut self, count: usize) -> &mut [MaybeUninit<u32>];

    /// Takes the next `count` of them for values.
    ///
    /// # Safety
    /// They must have been written.
    unsafe fn keep(&mut self, count: usize);

    /// Appends the next `count` values of `next`.
    #[inline(always)]
    fn append_with(&mut self, count: usize, mut next: impl FnMut() -> u32) {
        for slot in self.spare(count) {
            slot.write(next());
        }
        // SAFETY: the loop wrote them all.
        unsafe { self.keep(count) }
    }

    /// Appends the first `count` of each eight values in `groups`. Writing all eight saves a loop
    /// of unknown length.
    #[inline(always)]
    fn append_prefixes(&mut self, groups: impl ExactSizeIterator<Item = ([u32; 8], usize)>) {
        let slots = self.spare(8 * groups.len());
        let mut kept = 0;
        for (values, count) in groups {
            slots[kept..kept + 8].write_copy_of_slice(&values);
            kept += count.min(8);
        }
        // SAFETY: each round wrote the slots that it added.
        unsafe { self.keep(kept) }
    }
}

impl Spare for Vec<u32> {
    #[inline(always)]
    fn spare(&mut self, count: usize) -> &mut [MaybeUninit<u32>] {
        self.reserve(count);
        &mut self.spare_capacity_mut()[..count]
    }

    #[inline(always)]
    unsafe fn keep(&mut self, count: usize) {
        // SAFETY: the caller wrote them.
        unsafe { self.set_len(self.len() + count) }
    }
}
