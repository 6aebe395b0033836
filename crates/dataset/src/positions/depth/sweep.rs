//! From sorted starts and ends to the stretches of one load.

use std::ops::{AddAssign, Range, SubAssign};

/// A load as the sweep adds it up.
pub(super) trait Sum: Clone + Default + Ord + AddAssign + SubAssign {}

impl<T: Clone + Default + Ord + AddAssign + SubAssign> Sum for T {}

/// The starts and the ends of spans that are not empty, each ascending. A `P` tells the span's weight.
pub(super) struct Events<P> {
    pub starts: Vec<(u64, P)>,
    pub ends: Vec<(u64, P)>,
    /// Whether there is a gap between a span that ends at a position and one that starts there.
    pub has_gaps: bool,
}

impl<P: Copy> Events<P> {
    /// Hands each longest stretch of one load above 0 to `visit`, in order, until that fails.
    #[inline]
    pub fn sweep<T: Sum, E>(
        &self,
        weight: impl Fn(P) -> T,
        mut visit: impl FnMut(Range<u64>, T) -> Result<(), E>,
    ) -> Result<(), E> {
        let (mut started, mut ended) = (0, 0);
        let mut load = T::default();
        // Where the current stretch began, and its load.
        let mut open = (0, T::default());
        let mut change = |at: u64, load: &T| {
            if *load == open.1 {
                return Ok(());
            }
            let (from, past) = std::mem::replace(&mut open, (at, load.clone()));
            if from < at && past != T::default() { visit(from..at, past) } else { Ok(()) }
        };
        while let Some(&(end, _)) = self.ends.get(ended) {
            let at = self.starts.get(started).map_or(end, |&(start, _)| start.min(end));
            while let Some(&(_, span)) = self.ends.get(ended).filter(|end| end.0 == at) {
                load -= weight(span);
                ended += 1;
            }
            if self.has_gaps {
                change(at, &load)?;
            }
            while let Some(&(_, span)) = self.starts.get(started).filter(|start| start.0 == at) {
                load += weight(span);
                started += 1;
            }
            change(at, &load)?;
        }
        Ok(())
    }
}
