//! Every leaf but the first of each subtree, found by vertex or by node.

use std::ops::Range;

use tersegraph_bits::internal::{Permutation, Rising};
use tersegraph_rmq::internal::Minima;

use crate::model::Model;

/// Entries scanned for each vertex that enters a range of nodes; the index takes 0.7 bits an entry.
const ENTERING_BLOCK: u32 = 32;
/// Entries scanned at each end of a range to find its first vertex; 0.2 bits an entry.
const LEAST_BLOCK: u32 = 128;
/// A range of up to this many entries is scanned faster than one slot's entry is looked up.
const SHORT: usize = 128;

/// The leaves of all subtrees, apart from each one's first.
///
/// Listed by vertex, these leaves are *slots*; listed by node, *entries*. Only the permutation from
/// entries to slots is stored, and where each vertex and each node begins.
#[derive(Clone, Debug)]
pub(crate) struct Leaves {
    vertex_starts: Rising,
    node_starts: Rising,
    slots: Permutation,
    /// Over the node of the leaf before each entry's, in the same subtree. A subtree that enters a
    /// range of nodes from the left has one entry there for which this is left of the range,
    /// however many leaves it has there.
    previous_leaf: Minima,
    least_slot: Minima,
}

tersegraph_bits::mappable!(Leaves { vertex_starts, node_starts, slots, previous_leaf, least_slot });

impl Leaves {
    pub fn new(model: &Model, node_count: u32) -> Self {
        // Shifted by one, so that filling each node's entries leaves its start behind.
        let mut node_starts = vec![0u32; node_count as usize + 2];
        model.others.iter().for_each(|&node| node_starts[node as usize + 2] += 1);
        for node in 2..node_starts.len() {
            node_starts[node] += node_starts[node - 1];
        }
        let mut slots = vec![0; model.others.len()];
        let mut previous_leaf = slots.clone();
        for v in model.vertices() {
            let mut previous = model.firsts[v as usize].node;
            for (slot, &node) in (model.starts[v as usize]..).zip(model.others(v)) {
                let entry = &mut node_starts[node as usize + 1];
                slots[*entry as usize] = slot;
                previous_leaf[*entry as usize] = std::mem::replace(&mut previous, node);
                *entry += 1;
            }
        }
        node_starts.pop();
        Self {
            vertex_starts: Rising::new(&model.starts),
            node_starts: Rising::new(&node_starts),
            slots: Permutation::new(&slots),
            previous_leaf: Minima::new(&previous_leaf, ENTERING_BLOCK as usize),
            least_slot: Minima::new(&slots, LEAST_BLOCK as usize),
        }
    }

    pub fn vertex_starts(&self) -> &Rising {
        &self.vertex_starts
    }

    /// The node of every slot.
    pub fn all_nodes(&self) -> Vec<u32> {
        let mut nodes = vec![0; self.slots.len()];
        let mut start = 0;
        for (node, end) in (0..).zip(self.node_starts.iter().skip(1)) {
            (start..end as u32).for_each(|entry| nodes[self.slots.get(entry) as usize] = node);
            start = end as u32;
        }
        nodes
    }

    #[inline]
    pub fn entries(&self, nodes: &Range<u32>) -> Range<u32> {
        let start = |node: u32| self.node_starts.get(node as usize) as u32;
        start(nodes.start)..start(nodes.end)
    }

    #[inline]
    pub fn owner(&self, entry: u32) -> u32 {
        self.slot_owner(self.slots.get(entry))
    }

    #[inline]
    pub fn slot_owner(&self, slot: u32) -> u32 {
        self.vertex_starts.range_holding(slot)
    }

    /// The slots of a run of vertices.
    #[inline]
    pub fn slots_of(&self, vertices: &Range<u32>) -> Range<u32> {
        let start = |v: u32| self.vertex_starts.get(v as usize) as u32;
        start(vertices.start)..start(vertices.end)
    }

    /// The leaves of `v`, ascending.
    pub fn of(&self, v: u32) -> impl Iterator<Item = u32> + '_ {
        let slots = self.vertex_starts.range(v as usize);
        slots.map(|slot| self.node_starts.range_holding(self.slots.inverse(slot)))
    }

    /// Whether `v` has a leaf among `nodes`.
    #[inline]
    pub fn has_any(&self, v: u32, nodes: &Range<u32>) -> bool {
        let mut slots = self.vertex_starts.range(v as usize);
        let entries = self.entries(nodes);
        if entries.len() <= SHORT {
            return entries.into_iter().any(|entry| {
                self.slots.get(entry).wrapping_sub(slots.start) < slots.end - slots.start
            });
        }
        while !slots.is_empty() {
            let middle = slots.start.midpoint(slots.end);
            match self.slots.inverse(middle) {
                entry if entry < entries.start => slots.start = middle + 1,
                entry if entry >= entries.end => slots.end = middle,
                _ => return true,
            }
        }
        false
    }

    /// The first entry of `v` from `start` on.
    fn entry_from(&self, v: u32, start: u32) -> Option<u32> {
        let (mut slots, mut found) = (self.vertex_starts.range(v as usize), None);
        while !slots.is_empty() {
            let middle = slots.start.midpoint(slots.end);
            match self.slots.inverse(middle) {
                entry if entry < start => slots.start = middle + 1,
                entry => (slots.end, found) = (middle, Some(entry)),
            }
        }
        found
    }

    /// Offers `visit` each block of `entries` in which a subtree has its first leaf from `node` on.
    #[inline]
    fn find_block<T>(
        &self,
        entries: Range<u32>,
        node: u32,
        mut visit: impl FnMut(Range<u32>) -> Option<T>,
    ) -> Option<T> {
        let blocks = (entries.start / ENTERING_BLOCK) as usize
            ..entries.end.div_ceil(ENTERING_BLOCK) as usize;
        self.previous_leaf.find_below(blocks, node, |block| {
            let start = block as u32 * ENTERING_BLOCK;
            visit(start.max(entries.start)..(start + ENTERING_BLOCK).min(entries.end))
        })
    }

    /// Appends vertices below `bound` that have a leaf among `nodes`, by entry and perhaps
    /// repeatedly. Each whose first leaf is left of `nodes` is found, at its first entry there.
    pub fn append_entering(&self, nodes: &Range<u32>, bound: u32, out: &mut Vec<u32>) {
        let first = out.len();
        self.append_entering_slots(nodes, bound, out);
        out[first..].iter_mut().for_each(|slot| *slot = self.slot_owner(*slot));
    }

    /// The same, with a slot of each vertex in its place.
    pub fn append_entering_slots(&self, nodes: &Range<u32>, bound: u32, out: &mut Vec<u32>) {
        let bound = self.vertex_starts.get(bound as usize) as u32;
        self.find_block(self.entries(nodes), nodes.start, |entries| {
            // Which entries match is unpredictable, so all are written and the matches kept.
            let (mut found, mut count) = ([0; ENTERING_BLOCK as usize], 0);
            for entry in entries {
                let slot = self.slots.get(entry);
                found[count % found.len()] = slot;
                count += usize::from(slot < bound);
            }
            out.extend_from_slice(&found[..count]);
            None::<()>
        });
    }

    /// The `wanted` vertex whose first entry among `nodes` follows that of `after`. The first leaf
    /// of each wanted vertex must be left of `nodes`.
    pub fn next_entering(
        &self,
        nodes: &Range<u32>,
        after: Option<u32>,
        wanted: impl Fn(u32) -> bool,
    ) -> Option<u32> {
        let all = self.entries(nodes);
        let start = after.map_or(Some(all.start), |v| Some(self.entry_from(v, all.start)? + 1))?;
        self.find_block(start..all.end, nodes.start, |mut entries| {
            entries.find_map(|entry| {
                let owner = self.owner(entry);
                (wanted(owner) && self.entry_from(owner, all.start) == Some(entry)).then_some(owner)
            })
        })
    }

    /// The least vertex with a leaf among `nodes`.
    pub fn least_owner(&self, nodes: &Range<u32>) -> Option<u32> {
        let entries = self.entries(nodes);
        let scan = |entries: Range<u32>| {
            entries.fold(u32::MAX, |least, entry| least.min(self.slots.get(entry)))
        };
        let blocks = entries.start.div_ceil(LEAST_BLOCK)..entries.end / LEAST_BLOCK;
        let least = if blocks.is_empty() {
            scan(entries)
        } else {
            let ends = scan(entries.start..blocks.start * LEAST_BLOCK)
                .min(scan(blocks.end * LEAST_BLOCK..entries.end));
            ends.min(self.least_slot.min(blocks.start as usize..blocks.end as usize))
        };
        (least != u32::MAX).then(|| self.vertex_starts.range_holding(least))
    }

    pub fn heap_size(&self) -> usize {
        self.vertex_starts.heap_size()
            + self.node_starts.heap_size()
            + self.slots.heap_size()
            + self.previous_leaf.heap_size()
            + self.least_slot.heap_size()
    }
}
