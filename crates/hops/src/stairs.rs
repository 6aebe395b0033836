//! A monotone map by the places where it rises.

use std::fmt;

use tersegraph_bits::internal::{BLOCK, Cpu, Job, Kernel, span_mask};

/// The most elements of a *small* tree. Walking one takes no more moves than a query of the index.
pub const SMALL_TREE: usize = BLOCK;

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
    /// A bit for each element, set for the fixed points.
    pub(crate) roots: Vec<u64>,
    pub(crate) len: usize,
    /// The running maximum so far.
    highest: u32,
    /// If small trees are left out, the tree whose root is still to come.
    open_tree: Option<OpenTree>,
}

/// Where a tree begins.
#[derive(Clone, Copy, Default)]
struct OpenTree {
    element: usize,
    stair: usize,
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
    #[inline(always)]
    fn push_stairs(&mut self, kernel: impl Kernel, elements: &[u32; BLOCK], rises: u64) {
        kernel.append_ones(rises, self.len as u32, &mut self.sources);
        for (half, elements) in elements.as_chunks().0.iter().enumerate() {
            kernel.append_chosen(elements, (rises >> (32 * half)) as u32, &mut self.values);
        }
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
}

impl FromIterator<u32> for Stairs {
    fn from_iter<I: IntoIterator<Item = u32>>(elements: I) -> Self {
        let stairs = Self::default().filled(elements.into_iter());
        stairs.check();
        stairs
    }
}

struct Fill<I>(Stairs, I);

impl<I: Iterator<Item = u32>> Job for Fill<I> {
    type Output = Stairs;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> Stairs {
        let Self(mut stairs, mut elements) = self;
        loop {
            let mut block = [0; BLOCK];
            let slots = block.iter_mut().zip(&mut elements);
            let count = slots.map(|(slot, element)| *slot = element).count();
            stairs.push_block(kernel, &block, count);
            if count < BLOCK {
                return stairs;
            }
        }
    }
}

/// What the other tersegraph crates need of [`Stairs`] beyond its public methods.
pub trait StairsExt {
    /// No elements yet. Only their roots will be kept of the trees of up to [`SMALL_TREE`] elements,
    /// which in a sparse graph are nearly all. [`Hops`](crate::Hops) walks those.
    fn without_small_trees() -> Self;

    /// These stairs, of no elements yet, with all of `elements`; nothing checks them.
    fn filled(self, elements: impl Iterator<Item = u32>) -> Self;

    /// Appends the first `count` of `elements`; the rest must be zero. Each is at least its own
    /// index, and in the end all lie below the length; nothing checks that.
    fn push_block(&mut self, kernel: impl Kernel, elements: &[u32; BLOCK], count: usize);
}

impl StairsExt for Stairs {
    fn without_small_trees() -> Self {
        Self { open_tree: Some(OpenTree::default()), ..Self::default() }
    }

    fn filled(self, elements: impl Iterator<Item = u32>) -> Self {
        Cpu::detect().run(Fill(self, elements))
    }

    #[inline(always)]
    fn push_block(&mut self, kernel: impl Kernel, elements: &[u32; BLOCK], count: usize) {
        let maximum = kernel.rises(elements, self.len as u32, &mut self.highest);
        let roots = maximum.fixed & span_mask(0, 0..count);
        let mut rises = maximum.places | u64::from(self.len == 0 && count > 0);
        if let Some(open) = self.open_tree.filter(|_| roots != 0) {
            // The open tree ends at the first root, and the trees between two roots are small.
            let closed = roots.trailing_zeros() as usize + 1;
            if self.len + closed - open.element > SMALL_TREE {
                self.push_stairs(kernel, elements, rises & span_mask(0, 0..closed));
            } else {
                self.sources.truncate(open.stair);
                self.values.truncate(open.stair);
            }
            let opened = BLOCK - roots.leading_zeros() as usize;
            self.open_tree =
                Some(OpenTree { element: self.len + opened, stair: self.values.len() });
            rises &= span_mask(0, opened..BLOCK);
        }
        self.push_stairs(kernel, elements, rises);
        self.roots.push(roots);
        self.len += count;
    }
}
