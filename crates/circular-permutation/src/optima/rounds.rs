//! A maximum independent set of one ring, with a cover by as many cliques to prove it.
//!
//! Patience sorting deals the unrolled chords onto *piles*, a turn in each *round*. A chord goes on
//! the first pile whose *top* is higher, so each pile falls and is a clique. The chord's *support*
//! is the top of the pile before, which it does not cross.
//!
//! Suppose that a round leaves the tops as it found them, a turn higher and some piles further on.
//! Then so would every later round, and the piles that differ by a multiple of that *advance* hold
//! the same chords: that many cliques cover the ring. Following supports goes back a pile at each
//! step and keeps the order within piles. So it ends in a cycle that goes round once, with a chord
//! from each clique, which is an independent set.
//!
//! The rounds always come to that. A round is a product with one matrix in the max-plus algebra.
//! The matrix is irreducible, and by the argument above each of its critical components has a cycle
//! of one turn, so by the cyclicity theorem its powers end up with period one. That may take long
//! where two sets are nearly as large as each other. So whenever the supports show a larger set,
//! the deal starts again from that set alone.
//!
//! With the heights 1 0 2, the deal starts from chord 0 alone. The supports of the first round have
//! the cycle 2 → 1 → 2. A round from that set advances two piles, one of chords 0 and 1 and one of
//! chord 2, and leaves the tops as they were.

use tersegraph_graph::Vertex;

/// Where the rounds end.
pub(super) struct Settled {
    /// The independent set, ascending. It has as many chords as a round advances piles.
    pub set: Vec<Vertex>,
    /// The pile of each chord in the last round.
    piles: Vec<u32>,
}

impl Settled {
    /// The clique of each chord.
    pub fn cliques(&self) -> impl Iterator<Item = u32> {
        self.piles.iter().map(|pile| pile % self.set.len() as u32)
    }
}

/// Deals until the set and the cover prove each other. The least of `heights` must be zero.
pub(super) fn settle(heights: &[u32]) -> Settled {
    let mut set = vec![0];
    let mut tops = Tops::of_set(&set, heights);
    let mut round = Round { piles: vec![0; heights.len()], supports: vec![0; heights.len()] };
    loop {
        let before = tops.clone();
        round.deal(heights, &mut tops);
        let advance = tops.turn(heights.len() as u32);
        let larger = round.set_larger_than(set.len(), &before.chords, heights);
        let has_grown = larger.is_some();
        set = larger.unwrap_or(set);
        if tops.levels == before.levels && set.len() == advance {
            return Settled { set, piles: round.piles };
        }
        if has_grown {
            tops = Tops::of_set(&set, heights);
        }
    }
}

/// The tops of the piles that the next round can read.
///
/// A *level* is a height plus the ring's size, so that the turn before has room below. Invariant:
/// levels rise, and between rounds just the first is below the ring's size, and so below any chord.
#[derive(Clone)]
struct Tops {
    levels: Vec<u32>,
    chords: Vec<Vertex>,
}

impl Tops {
    /// As if earlier rounds had dealt only the ascending independent `set`.
    fn of_set(set: &[Vertex], heights: &[u32]) -> Self {
        let size = heights.len() as u32;
        let lowered_by = |drop: u32| {
            set.iter().filter_map(move |&v| Some((heights[v as usize].checked_sub(drop)?, v)))
        };
        let (levels, chords) = lowered_by(size).chain(lowered_by(0)).unzip();
        let mut tops = Self { levels, chords };
        tops.drop_buried(size);
        tops
    }

    /// Gets ready for the next round, and returns how many piles it has no use for.
    fn turn(&mut self, size: u32) -> usize {
        let dropped = self.drop_buried(2 * size);
        self.levels.iter_mut().for_each(|level| *level -= size);
        dropped
    }

    /// Drops all but the last of the piles below `floor`, and returns how many.
    fn drop_buried(&mut self, floor: u32) -> usize {
        let buried = self.levels.partition_point(|&level| level < floor) - 1;
        self.levels.drain(..buried);
        self.chords.drain(..buried);
        buried
    }

    /// Puts `chord` on its pile, and returns that.
    #[inline]
    fn put(&mut self, chord: Vertex, level: u32) -> usize {
        /// Where chords cross only those nearby, they go on one of the last so many piles.
        const RECENT: usize = 32;
        let recent = self.levels.len().saturating_sub(RECENT);
        let from = if self.levels[recent] < level { recent } else { 0 };
        let pile = from + self.levels[from..].partition_point(|&top| top < level);
        if pile == self.levels.len() {
            self.levels.push(level);
            self.chords.push(chord);
        } else {
            self.levels[pile] = level;
            self.chords[pile] = chord;
        }
        pile
    }
}

/// What a round did with each chord.
struct Round {
    piles: Vec<u32>,
    supports: Vec<Vertex>,
}

impl Round {
    fn deal(&mut self, heights: &[u32], tops: &mut Tops) {
        for (v, height) in heights.iter().enumerate() {
            let pile = tops.put(v as Vertex, height + heights.len() as u32);
            self.piles[v] = pile as u32;
            self.supports[v] = tops.chords[pile - 1];
        }
    }

    /// The largest independent set among the cycles of supports, if it beats `len`. Every cycle
    /// passes through one of the `old_tops`, with which the round began.
    fn set_larger_than(
        &self,
        mut len: usize,
        old_tops: &[Vertex],
        heights: &[u32],
    ) -> Option<Vec<Vertex>> {
        let mut is_seen = vec![false; heights.len()];
        let mut walk = Vec::new();
        let mut largest = None;
        for &top in old_tops {
            let mut at = top;
            walk.clear();
            while !std::mem::replace(&mut is_seen[at as usize], true) {
                walk.push(at);
                at = self.supports[at as usize];
            }
            let cycle = walk.iter().position(|&v| v == at).map_or(&[][..], |from| &walk[from..]);
            if cycle.len() > len {
                let mut set = cycle.to_vec();
                set.sort();
                if is_independent(&set, heights) {
                    len = set.len();
                    largest = Some(set);
                }
            }
        }
        largest
    }
}

/// Whether the heights of the ascending `set` rise, and go on rising into the next turn.
fn is_independent(set: &[Vertex], heights: &[u32]) -> bool {
    let next_turn = heights[set[0] as usize] + heights.len() as u32;
    set.iter().map(|&v| heights[v as usize]).chain([next_turn]).is_sorted()
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_worked_example() {
        let settled = super::settle(&[1, 0, 2]);
        assert_eq!(settled.set, [1, 2]);
        assert!(settled.cliques().eq([1, 1, 0]));
    }
}
