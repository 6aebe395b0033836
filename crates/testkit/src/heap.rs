//! An allocator that counts, to check `heap_size` against.
//!
//! Unsafe because every allocator is; each call goes to the system's unchanged.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    static LIVE: Cell<usize> = const { Cell::new(0) };
    /// The most that has been live. It is signed, since a thread may free what another allocated.
    static PEAK: Cell<isize> = const { Cell::new(0) };
}

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn count(added: usize, removed: usize) {
    LIVE.set(LIVE.get().wrapping_add(added).wrapping_sub(removed));
    PEAK.set(PEAK.get().max(LIVE.get().cast_signed()));
}

// SAFETY: every method passes its arguments, and so its caller's promises, on to `System`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count(layout.size(), 0);
        // SAFETY: see above.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        count(0, layout.size());
        // SAFETY: see above.
        unsafe { System.dealloc(pointer, layout) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        count(layout.size(), 0);
        // SAFETY: see above.
        unsafe { System.alloc_zeroed(layout) }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size, layout.size());
        // SAFETY: see above.
        unsafe { System.realloc(pointer, layout, size) }
    }
}

/// The heap bytes that the value from `make` holds, if this thread allocated them.
pub fn held_by<T>(make: impl FnOnce() -> T) -> usize {
    let value = make();
    let before = LIVE.get();
    drop(value);
    before.wrapping_sub(LIVE.get())
}

/// The most heap bytes that this thread holds for `work` at one time, its answer included.
pub fn peak_of<T>(work: impl FnOnce() -> T) -> usize {
    let before = LIVE.get().cast_signed();
    PEAK.set(before);
    std::hint::black_box(work());
    PEAK.get().abs_diff(before)
}
