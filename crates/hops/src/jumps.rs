//! Long climbs in any forest whose parents precede their children.

use tersegraph_bits::{Bits, Packed, Set};

/// How far a climb may go.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// The least element that it may stand on. Its tree's root must be less.
    pub least: u32,
    /// The most steps that it may take.
    pub steps: u32,
}

/// Where a climb stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Climb {
    /// The element reached.
    pub last: u32,
    /// The parent of `last`.
    pub above: u32,
    /// The steps from the start to `last`.
    pub steps: u32,
}

impl Climb {
    /// Climbs from `from`, which must be within `limit`, to that limit, one `parent` at a time.
    #[inline]
    pub fn walk(from: u32, limit: Limit, parent: impl Fn(u32) -> u32) -> Self {
        Self::on(from, 0, &parent).finish(limit, &parent)
    }

    #[inline]
    fn on(last: u32, steps: u32, parent: &impl Fn(u32) -> u32) -> Self {
        Self { last, above: parent(last), steps }
    }

    #[inline]
    fn goes_on(self, limit: Limit) -> bool {
        (limit.least..self.last).contains(&self.above) && self.steps < limit.steps
    }

    #[inline]
    fn finish(mut self, limit: Limit, parent: &impl Fn(u32) -> u32) -> Self {
        while self.goes_on(limit) {
            self = Self::on(self.above, self.steps + 1, parent);
        }
        self
    }
}

/// Shortcuts up a forest whose parents precede their children. The caller keeps the forest itself.
///
/// It takes about `(2 lg(n / stride) + 14) / stride + 1/8` bits an element at most. A climb of any
/// length reads at most `2 * stride` parents, and takes O(log n) jumps.
///
/// One depth in every `stride` is chosen, and its elements that have children are *marks*. The
/// marks form a forest too, in which each has a parent and one *jump* to an ancestor `2^order - 1`
/// marks up. Invariant: if a mark's parent has a jump of the same order as the jump that follows
/// it, the mark's own jump spans both; otherwise it goes to the parent. Down a chain, the jumps
/// thus span 0, 1, 1, 3, 1, 1, 3, 7 marks, and taking each one that does not overshoot finds any
/// ancestor. The spans are the digits of skew-binary numbers.
///
/// ```
/// use tersegraph_hops::internal::{Jumps, Limit};
///
/// let parent = |x: u32| x.saturating_sub(2);
/// let jumps = Jumps::new(&Vec::from_iter((0..1000).map(parent)), 8);
/// let climb = jumps.climb(999, Limit { least: 100, steps: u32::MAX }, parent);
/// assert_eq!((climb.last, climb.steps), (101, 449));
/// ```
#[derive(Clone)]
pub struct Jumps {
    stride: u32,
    /// The arrays below name a mark by its rank here, so marks compare as their elements do.
    marks: Set,
    /// A topmost mark is its own parent, and has a jump of order zero to itself.
    parents: Packed,
    targets: Packed,
    orders: Packed,
}

tersegraph_bits::mappable!(Jumps { stride, marks, parents, targets, orders });
tersegraph_bits::impl_debug!(Jumps, self => self.marks.bound());

/// What a mark stores.
#[derive(Clone, Copy)]
struct Mark {
    parent: u32,
    target: u32,
    order: u32,
}

impl Mark {
    fn under(parent: u32, marks: &[Self]) -> Self {
        let first = marks[parent as usize];
        let second = marks[first.target as usize];
        if first.order == second.order {
            Self { parent, target: second.target, order: first.order + 1 }
        } else {
            Self { parent, target: parent, order: 1 }
        }
    }
}

/// The elements with children at the depths, `stride` apart, that have the fewest of them.
fn choose_marks(parents: &[u32], stride: u32) -> Vec<u32> {
    let mut phases = vec![0; parents.len()];
    let mut has_child = Bits::zeros(parents.len());
    for (x, &parent) in parents.iter().enumerate().filter(|&(x, &parent)| parent as usize != x) {
        let phase = phases[parent as usize] + 1;
        phases[x] = if phase == stride { 0 } else { phase };
        has_child.set(parent as usize);
    }
    let mut counts = vec![0u32; stride as usize];
    has_child.positions(true).for_each(|x| counts[phases[x] as usize] += 1);
    let rarest = (0..stride).min_by_key(|&phase| counts[phase as usize]);
    has_child.positions(true).filter(|&x| Some(phases[x]) == rarest).map(|x| x as u32).collect()
}

impl Jumps {
    /// Prepares for the forest with these `parents`, in which a root is its own parent.
    ///
    /// # Panics
    /// If `stride` is zero, or a parent follows its child.
    pub fn new(parents: &[u32], stride: u32) -> Self {
        assert!(stride > 0, "the stride must be positive");
        assert!((0..).zip(parents).all(|(x, &parent)| parent <= x), "a parent follows its child");
        let elements = choose_marks(parents, stride);
        let mut marks: Vec<Mark> = Vec::with_capacity(elements.len());
        // The nearest mark at or above each element.
        let mut nearest: Vec<Option<u32>> = vec![None; parents.len()];
        for (x, &parent) in parents.iter().enumerate() {
            nearest[x] = nearest[parent as usize];
            if elements.get(marks.len()) == Some(&(x as u32)) {
                let own = marks.len() as u32;
                marks.push(match nearest[x].replace(own) {
                    Some(above) => Mark::under(above, &marks),
                    None => Mark { parent: own, target: own, order: 0 },
                });
            }
        }
        Self {
            stride,
            marks: Set::new(parents.len(), &elements),
            parents: marks.iter().map(|mark| mark.parent).collect(),
            targets: marks.iter().map(|mark| mark.target).collect(),
            orders: marks.iter().map(|mark| mark.order).collect(),
        }
    }

    /// The answer of [`Climb::walk`], by jumps. `parent` must be the map that this was built for.
    #[inline]
    pub fn climb(&self, from: u32, limit: Limit, parent: impl Fn(u32) -> u32) -> Climb {
        let mut climb = Climb::on(from, 0, &parent);
        while climb.goes_on(limit) {
            let (next, steps) = (climb.above, climb.steps + 1);
            let rank = self.marks.rank(next as usize);
            if self.marks.rank(next as usize + 1) > rank {
                let (mark, steps) = self.highest_mark(rank, steps, limit);
                let last = if mark == rank { next } else { self.marks.select(mark) as u32 };
                return Climb::on(last, steps, &parent).finish(limit, &parent);
            }
            climb = Climb::on(next, steps, &parent);
        }
        climb
    }

    /// The highest mark within `limit` for a climb that took `steps` to `mark`, and its steps there.
    fn highest_mark(&self, mut mark: usize, mut steps: u32, limit: Limit) -> (usize, u32) {
        let least = self.marks.rank(limit.least as usize);
        loop {
            let parent = self.parents.get(mark) as usize;
            if parent >= mark || parent < least || limit.steps - steps < self.stride {
                return (mark, steps);
            }
            let target = self.targets.get(mark) as usize;
            let span = ((1 << self.orders.get(mark)) - 1) * self.stride;
            let fits = (least..mark).contains(&target) && span <= limit.steps - steps;
            mark = if fits { target } else { parent };
            steps += if fits { span } else { self.stride };
        }
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        let arrays = [&self.parents, &self.targets, &self.orders];
        self.marks.heap_size() + arrays.into_iter().map(Packed::heap_size).sum::<usize>()
    }
}

#[cfg(test)]
mod tests {
    use std::cell::Cell;

    use super::*;

    #[test]
    fn a_climb_ends_where_the_list_of_ancestors_does_and_reads_few_parents() {
        let mut rng = fastrand::Rng::with_seed(1);
        for (len, reach) in [(2, 1), (40, 1), (40, 3), (3000, 1), (3000, 4), (3000, 200)] {
            let choose = |x: u32| match rng.u32(..1000) {
                0 => x,
                _ => x.saturating_sub(rng.u32(1..=reach)),
            };
            let parents = Vec::from_iter((0..len).map(choose));
            let parent = |x: u32| parents[x as usize];
            for stride in [1, 2, 3, 16] {
                let jumps = Jumps::new(&parents, stride);
                assert!(jumps.marks.len() <= (len / stride) as usize);
                for from in (0..len).filter(|&x| parent(x) != x) {
                    let up = |&x: &u32| Some(parent(x)).filter(|&above| above != x);
                    let chain = Vec::from_iter(std::iter::successors(Some(from), up));
                    let least = rng.u32(chain[chain.len() - 1] + 1..=from);
                    let most = if rng.bool() { u32::MAX } else { rng.u32(..chain.len() as u32) };
                    let steps = (chain.partition_point(|&x| x >= least) - 1).min(most as usize);
                    let right =
                        Climb { last: chain[steps], above: chain[steps + 1], steps: steps as u32 };

                    let limit = Limit { least, steps: most };
                    let reads = Cell::new(0);
                    let counted = |x| {
                        reads.set(reads.get() + 1);
                        parent(x)
                    };
                    assert_eq!(jumps.climb(from, limit, counted), right);
                    assert!(reads.get() <= 2 * stride);
                    assert_eq!(Climb::walk(from, limit, parent), right);
                }
            }
        }
    }
}
