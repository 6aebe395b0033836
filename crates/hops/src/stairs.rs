//! A monotone map by the places where it rises.

use std::fmt;

use tersegraph_bits::{BLOCK, Cpu, Job, Kernel};

/// A monotone map in plain lists, to build from; a [`Staircase`](crate::Staircase) is the same map
/// in little space, to query.
///
/// It is collected from a sequence, and the map is that sequence's running maximum. A *stair* is a
/// range of elements with one value, and its *source* is the first of them. Each takes 64 bits.
///
/// ```
/// use tersegraph_hops::{MonotoneMap, Staircase, Stairs};
///
/// let stairs: Stairs = [2, 1, 3, 3].into_iter().collect();
/// assert_eq!(Staircase::new(&stairs).forward(1), 2);
/// ```
///
/// # Panics
/// Collecting panics if the running maximum is anywhere below its index, or not below the length.
#[derive(Clone, Default)]
pub struct Stairs {
    /// The source of each stair, beginning with zero.
    pub(crate) sources: Vec<u32>,
    /// The value of each stair.
    pub(crate) values: Vec<u32>,
    pub(crate) len: usize,
    /// The running maximum so far.
    highest: u32,
}

impl fmt::Debug for Stairs {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stairs")
            .field("len", &self.len)
            .field("stairs", &self.values.len())
            .finish_non_exhaustive()
    }
}

impl Stairs {
    /// Appends the first `count` of `elements`; the rest must be zero. Each is at least its own
    /// index, and in the end all lie below the length; nothing checks that.
    #[doc(hidden)]
    #[inline(always)]
    pub fn push_block(&mut self, kernel: impl Kernel, elements: &[u32; BLOCK], count: usize) {
        let rises =
            kernel.records(elements, &mut self.highest) | u64::from(self.len == 0 && count > 0);
        kernel.append_ones(rises, self.len as u32, &mut self.sources);
        for (half, elements) in elements.as_chunks().0.iter().enumerate() {
            kernel.append_chosen(elements, (rises >> (32 * half)) as u32, &mut self.values);
        }
        self.len += count;
    }

    /// Panics unless these are the stairs of a [`MonotoneMap`](crate::MonotoneMap).
    fn check(&self) {
        let Some(&last) = self.values.last() else { return };
        assert!((last as usize) < self.len, "the value {last} is out of range");
        // It is enough to compare each stair's value with its last element.
        let stairs = self.values.iter().zip(&self.sources[1..]);
        let keeps_up = stairs.fold(true, |all, (&value, &next)| all & (value >= next - 1));
        assert!(keeps_up && last as usize == self.len - 1, "the map falls below its index");
    }

    /// The fixed points: the values that the next stair begins just after.
    pub(crate) fn roots(&self) -> Vec<u32> {
        let ends = self.sources.iter().copied().skip(1).chain([self.len as u32]);
        self.values
            .iter()
            .zip(ends)
            .filter(|&(&value, end)| value < end)
            .map(|(&value, _)| value)
            .collect()
    }
}

impl FromIterator<u32> for Stairs {
    fn from_iter<I: IntoIterator<Item = u32>>(elements: I) -> Self {
        let stairs = Cpu::detect().run(Collect(elements.into_iter()));
        stairs.check();
        stairs
    }
}

struct Collect<I>(I);

impl<I: Iterator<Item = u32>> Job for Collect<I> {
    type Output = Stairs;

    #[inline(always)]
    fn run(mut self, kernel: impl Kernel) -> Stairs {
        let mut stairs = Stairs::default();
        loop {
            let mut block = [0; BLOCK];
            let count =
                block.iter_mut().zip(&mut self.0).map(|(slot, element)| *slot = element).count();
            stairs.push_block(kernel, &block, count);
            if count < BLOCK {
                return stairs;
            }
        }
    }
}
