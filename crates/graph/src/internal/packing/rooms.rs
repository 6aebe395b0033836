//! The classes that are in use as a sweep passes over the starts of intervals.

const NONE: u32 = u32::MAX;

/// Rooms that are each booked up to some start, or free. They are numbered from 0 again whenever all
/// are free, so each component uses the lowest.
pub(super) struct Rooms {
    /// For each start, the rooms that are booked up to it, as a list linked through `next`.
    ending: Vec<u32>,
    next: Vec<u32>,
    free: Vec<u32>,
}

impl Rooms {
    pub fn new(starts: usize) -> Self {
        Self { ending: vec![NONE; starts], next: Vec::new(), free: Vec::new() }
    }

    #[inline]
    pub fn booked_count(&self) -> usize {
        self.next.len() - self.free.len()
    }

    /// Books a free room up to `reach`, or else a new one.
    #[inline]
    pub fn book(&mut self, reach: usize) -> u32 {
        let room = self.free.pop().unwrap_or_else(|| {
            self.next.push(NONE);
            self.next.len() as u32 - 1
        });
        self.next[room as usize] = std::mem::replace(&mut self.ending[reach], room);
        room
    }

    /// Frees one room that is booked up to `reach`, which `book` then gives out first.
    #[inline]
    pub fn cancel(&mut self, reach: usize) -> u32 {
        let room = self.ending[reach];
        self.ending[reach] = self.next[room as usize];
        self.free.push(room);
        room
    }

    #[inline]
    pub fn any_ends_at(&self, reach: usize) -> bool {
        self.ending[reach] != NONE
    }

    /// Frees the rooms that are booked up to `start`.
    #[inline]
    pub fn pass(&mut self, start: usize) {
        while self.any_ends_at(start) {
            self.cancel(start);
        }
        if self.booked_count() == 0 {
            self.next.clear();
            self.free.clear();
        }
    }
}
