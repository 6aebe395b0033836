//! Balanced parentheses with searches by depth.

use tersegraph_bits::{BitVector, Bits};

use crate::MaxTree;
use crate::internal::MaxTreeExt;
use crate::sparse_table::SparseTable;

/// Parentheses under one stored minimum: 13% more space, and at most 32 table steps to scan.
const SPAN: usize = 256;

/// By byte: the change in depth across it, and the least depth before any of its bits.
static BYTES: [(i8, i8); 256] = {
    let mut table = [(0, 0); 256];
    let mut at = 0;
    while at < 8 * 256 {
        let (depth, least) = table[at / 8];
        let step = if (at / 8) >> (at % 8) & 1 == 1 { 1 } else { -1 };
        table[at / 8] = (depth + step, if depth < least { depth } else { least });
        at += 1;
    }
    table
};

/// An ordered forest as balanced parentheses, with its nodes numbered in preorder.
///
/// It takes about 2.5 bits a node. The shallowest node of a range takes constant time. The other
/// queries take O(log n), and constant time between nodes that lie close together.
///
/// It stands in for the tree of vers-vecs, which cannot find the shallowest node of a range.
#[derive(Clone)]
pub(crate) struct Parens {
    bits: BitVector,
    /// The complement of the least depth before any position of each span.
    least: MaxTree,
    /// Over the values of `least`.
    table: SparseTable,
}

tersegraph_bits::mappable!(Parens { bits, least, table });

impl Parens {
    /// Indexes a balanced string in which a one opens a node.
    pub(crate) fn new(bits: Bits) -> Self {
        let mut parens =
            Self { bits: bits.into(), least: MaxTree::new(&[]), table: SparseTable::new(&[]) };
        let len = parens.bits.len();
        let spans: Vec<u32> = (0..=len)
            .step_by(SPAN)
            .map(|first| !(parens.scan_least(first, (len + 1).min(first + SPAN)) as u32))
            .collect();
        parens.least = MaxTree::new(&spans);
        parens.table = SparseTable::new(&spans);
        parens
    }

    /// The number of nodes open before `position`.
    fn depth(&self, position: usize) -> i64 {
        2 * self.bits.rank1(position) as i64 - position as i64
    }

    fn step(&self, position: usize) -> i64 {
        2 * (self.bits.words()[position / 64] >> (position % 64) & 1) as i64 - 1
    }

    fn byte(&self, position: usize) -> (i64, i64) {
        let (change, least) =
            BYTES[usize::from((self.bits.words()[position / 64] >> (position % 64)) as u8)];
        (change.into(), least.into())
    }

    fn scan_least(&self, mut at: usize, end: usize) -> i64 {
        let (mut depth, mut least) = (self.depth(at), i64::MAX);
        while at < end {
            let whole = at.is_multiple_of(8) && at + 8 <= end;
            let (change, dip) = if whole { self.byte(at) } else { (self.step(at), 0) };
            least = least.min(depth + dip);
            depth += change;
            at += if whole { 8 } else { 1 };
        }
        least
    }

    /// The first position from `at` to the end of its span with a depth of at most `target`.
    fn scan_forward(&self, mut at: usize, target: i64) -> Option<usize> {
        let (mut depth, end) = (self.depth(at), (at / SPAN + 1) * SPAN);
        while depth > target && at < end {
            let skip =
                at.is_multiple_of(8).then(|| self.byte(at)).filter(|(_, dip)| depth + dip > target);
            depth += skip.map_or_else(|| self.step(at), |(change, _)| change);
            at += if skip.is_some() { 8 } else { 1 };
        }
        (depth <= target).then_some(at)
    }

    /// The last position from `at` back to the start of its span with a depth of at most `target`.
    fn scan_backward(&self, mut at: usize, target: i64) -> Option<usize> {
        let (mut depth, first) = (self.depth(at), at / SPAN * SPAN);
        while depth > target && at > first {
            let skip = at
                .is_multiple_of(8)
                .then(|| self.byte(at - 8))
                .filter(|(change, dip)| depth - change + dip > target);
            at -= if skip.is_some() { 8 } else { 1 };
            depth -= skip.map_or_else(|| self.step(at), |(change, _)| change);
        }
        (depth <= target).then_some(at)
    }

    /// The node that opens at the last position up to `at` with a depth of at most `target`.
    fn open_before(&self, at: usize, target: i64) -> Option<usize> {
        let threshold = !u32::try_from(target).ok()?;
        let position = self.scan_backward(at, target).or_else(|| {
            let span = self.least.previous_at_least(at / SPAN, threshold)?;
            self.scan_backward((span + 1) * SPAN - 1, target)
        })?;
        Some(self.bits.rank1(position))
    }

    /// The least depth at the positions from `first` to `last`, and the last of them that lies in
    /// a span where they attain it.
    fn least_depth(&self, first: usize, last: usize) -> (i64, usize) {
        let inner = first / SPAN + 1..last / SPAN;
        if inner.start > inner.end {
            return (self.scan_least(first, last + 1), last);
        }
        let head = (self.scan_least(first, inner.start * SPAN), inner.start * SPAN - 1);
        let tail = (self.scan_least(inner.end * SPAN, last + 1), last);
        let spans = self.least.values();
        let whole = |span: usize| (i64::from(!spans[span]), (span + 1) * SPAN - 1);
        let middle = self.table.argmax(spans, inner).map_or(head, whole);
        [middle, head]
            .into_iter()
            .fold(tail, |best, part| if part.0 < best.0 { part } else { best })
    }

    /// The parent of `node`, unless it is a root.
    pub(crate) fn parent(&self, node: usize) -> Option<usize> {
        let open = self.bits.select1(node);
        self.open_before(open, self.depth(open) - 1)
    }

    /// One past the last descendant of `node`.
    pub(crate) fn subtree_end(&self, node: usize) -> usize {
        let open = self.bits.select1(node);
        let target = self.depth(open);
        let past = self.scan_forward(open + 1, target).or_else(|| {
            let span = self.least.next_at_least((open + 1) / SPAN + 1, !(target as u32))?;
            self.scan_forward(span * SPAN, target)
        });
        node + (past.expect("the parentheses are balanced") - open) / 2
    }

    /// The last of the shallowest nodes from `first` to `last`.
    pub(crate) fn shallowest(&self, first: usize, last: usize) -> usize {
        let (depth, from) = self.least_depth(self.bits.select1(first), self.bits.select1(last));
        self.bits.rank1(self.scan_backward(from, depth).expect("the span attains the depth"))
    }

    /// Bytes on the heap.
    pub(crate) fn heap_size(&self) -> usize {
        self.bits.heap_size() + self.least.heap_size() + self.table.heap_size()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn parentheses_navigate_deep_and_flat_forests() {
        let mut rng = fastrand::Rng::with_seed(8);
        for (len, closing) in [(1, 0.5), (128, 0.0), (6000, 0.1), (6000, 0.5), (6000, 0.9)] {
            let (mut bits, mut open, mut parents, mut ends) =
                (Bits::default(), vec![], vec![], vec![len; len]);
            let mut depths = vec![];
            for node in 0..len {
                while let Some(closed) = open.pop_if(|_| rng.f64() < closing) {
                    ends[closed] = node;
                    bits.push(false);
                }
                depths.push(open.len());
                parents.push(open.last().copied());
                open.push(node);
                bits.push(true);
            }
            open.iter().for_each(|_| bits.push(false));
            let tree = Parens::new(bits);
            for node in 0..len {
                assert_eq!(
                    (tree.parent(node), tree.subtree_end(node)),
                    (parents[node], ends[node])
                );
                let last = rng.usize(node..len.min(node + if node % 8 == 0 { len } else { 900 }));
                assert_eq!(
                    Some(tree.shallowest(node, last)),
                    (node..=last).rev().min_by_key(|&x| depths[x])
                );
            }
        }
    }
}
