//! Intervals whose lengths are learnt after their turn to be packed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use tersegraph_bits::BlockPacked;
use tersegraph_bits::internal::{BLOCK, BlockPackedBuilder, Cpu, Job, Kernel};

use super::window::Window;

/// The intervals that ended beyond the last start of their window.
pub(super) struct Overhangs<T> {
    /// The end and the vertex of those that overhang still, the least end on top.
    waiting: BinaryHeap<Reverse<(T, u32)>>,
    /// The vertex and the length of the others.
    resolved: Vec<(u32, u32)>,
}

impl<T: Ord> Overhangs<T> {
    pub fn new() -> Self {
        Self { waiting: BinaryHeap::new(), resolved: Vec::new() }
    }

    pub fn add(&mut self, v: u32, end: T) {
        self.waiting.push(Reverse((end, v)));
    }

    /// Finds the lengths of those that end within `window`. Each overhung the window before, so
    /// it holds every start that has left this one.
    pub fn resolve(&mut self, window: &Window<T>) {
        while self.waiting.peek().is_some_and(|Reverse((end, _))| !window.is_overhung_by(end))
            && let Some(Reverse((end, v))) = self.waiting.pop()
        {
            let reach = window.first + window.starts.partition_point(|start| *start < end) - 1;
            self.resolved.push((v, reach as u32 - v));
        }
    }

    /// Writes the lengths found over their placeholders in `lengths`.
    pub fn patch(mut self, lengths: BlockPacked) -> BlockPacked {
        if self.resolved.is_empty() {
            return lengths;
        }
        self.resolved.sort_unstable();
        Cpu::detect().run(Repack { old: &lengths, patches: &self.resolved })
    }
}

/// Packs an array again with some values replaced, since they may need wider blocks.
struct Repack<'a> {
    old: &'a BlockPacked,
    /// Sorted pairs of an index and its value.
    patches: &'a [(u32, u32)],
}

impl Job for Repack<'_> {
    type Output = BlockPacked;

    #[inline(always)]
    fn run(self, kernel: impl Kernel) -> BlockPacked {
        let mut new = BlockPackedBuilder::default();
        let mut patches = self.patches.iter().peekable();
        for block in 0..self.old.block_count() {
            let mut values = kernel.unpack(self.old, block);
            let in_block = |patch: &&(u32, u32)| patch.0 as usize / BLOCK == block;
            while let Some(&(index, value)) = patches.next_if(in_block) {
                values[index as usize % BLOCK] = value;
            }
            new.push(&values[..BLOCK.min(self.old.len() - block * BLOCK)]);
        }
        new.finish()
    }
}
