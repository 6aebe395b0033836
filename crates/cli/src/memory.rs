//! Turns running out of memory into an error with status 2, where Rust would abort, and asks Linux
//! for huge pages under large blocks.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::io::Write;

/// The least size that is sure to hold a whole huge page of 2 MiB.
const LARGE_BYTES: usize = 4 << 20;

struct Reporting;

#[global_allocator]
static ALLOCATOR: Reporting = Reporting;

/// # Safety
/// The block must be what the system allocator has just returned.
#[inline]
unsafe fn checked(block: *mut u8, size: usize) -> *mut u8 {
    if block.is_null() {
        // Standard error is unbuffered, so this allocates nothing.
        let message = b"tersegraph: error: out of memory; sorted BED takes the least to build\n";
        let _ = std::io::stderr().write_all(message);
        std::process::exit(2);
    }
    if size >= LARGE_BYTES {
        // SAFETY: the system allocator is `malloc`.
        unsafe { ask_for_huge_pages(block) };
    }
    block
}

/// Sorting and the record map go all over their arrays, and would wait on the page tables.
///
/// # Safety
/// The block must be a live one from `malloc`.
#[cfg(target_os = "linux")]
#[cold]
unsafe fn ask_for_huge_pages(block: *mut u8) {
    // SAFETY: the advice changes no byte and no right of access, and nothing is lost if it fails.
    unsafe {
        // It must cover the block's whole mapping, which could else no longer grow in one piece.
        let before = block.addr() % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let length = before + libc::malloc_usable_size(block.cast());
        libc::madvise(block.wrapping_sub(before).cast(), length, libc::MADV_HUGEPAGE);
    }
}

#[cfg(not(target_os = "linux"))]
unsafe fn ask_for_huge_pages(_: *mut u8) {}

// SAFETY: every call goes to the system allocator unchanged, and none unwinds.
unsafe impl GlobalAlloc for Reporting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's contract is the system allocator's.
        unsafe { checked(System.alloc(layout), layout.size()) }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as above.
        unsafe { checked(System.alloc_zeroed(layout), layout.size()) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as above.
        unsafe { checked(System.realloc(block, layout, size), size) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as above.
        unsafe { System.dealloc(block, layout) }
    }
}
