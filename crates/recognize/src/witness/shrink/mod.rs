//! Shrinks a non-member to a minimal one, using only the family's decision.
//!
//! Put the vertices in any order and bisect for the shortest prefix that is a non-member. Its last
//! vertex is needed, and what follows can go. Repeat with the needed vertices first. The order
//! decides only how soon this ends.

use super::paths;
use crate::adjacency::Adjacency;
use crate::{Family, NONE};

/// After this many searches the witness is taken to be large, and to have no path that settles it.
const FEW_SEARCHES: u32 = 32;

pub(super) struct Shrinker {
    family: Family,
    /// Always a non-member, or the complement of one if `complemented`.
    graph: Adjacency,
    complemented: bool,
    /// The vertex of the whole graph that each one of `graph` is.
    pub vertices: Vec<u32>,
    /// Removing any of the vertices `0..needed` leaves a member.
    needed: u32,
    searches: u32,
    #[cfg(test)]
    decisions: std::cell::Cell<usize>,
}

pub(super) fn minimal(graph: &Adjacency, family: Family) -> Shrinker {
    let mut shrinker = Shrinker {
        family,
        graph: graph.clone(),
        vertices: graph.vertices().collect(),
        complemented: false,
        needed: 0,
        searches: 0,
        #[cfg(test)]
        decisions: 0.into(),
    };
    shrinker.settle_one();
    let mut patience = 3;
    while !shrinker.is_minimal() {
        shrinker.prefer_near();
        shrinker.settle_one();
        shrinker.prefer_paths();
        // A good skeleton lacks only a few vertices, and once they are found all else goes.
        for _ in 0..patience {
            shrinker.settle_one();
        }
        patience *= 2;
    }
    shrinker
}

impl Shrinker {
    fn is_minimal(&self) -> bool {
        self.needed as usize == self.graph.len()
    }

    fn prefix_is_member(&self, len: u32) -> bool {
        #[cfg(test)]
        self.decisions.update(|count| count + 1);
        let prefix = self.graph.induced(&Vec::from_iter(0..len));
        self.family.holds(&if self.complemented { prefix.complement() } else { prefix })
    }

    /// The length of the shortest prefix that is a non-member.
    fn shortest_prefix(&mut self) -> u32 {
        let (mut low, mut high) = (self.needed, self.graph.len() as u32);
        self.searches += 1;
        let guesses = if self.searches <= FEW_SEARCHES {
            // Near the end it is usually the longest, and before that often the shortest.
            vec![high - 1, low]
        } else {
            // Doubling steps back from the end cost the logarithm of what they drop, so all
            // these searches together take O(n) decisions.
            (0..u32::BITS).map_while(|power| high.checked_sub(1 << power)).collect()
        };
        let mut guesses = guesses.into_iter();
        while low < high {
            let len = guesses.find(|len| (low..high).contains(len)).unwrap_or(low.midpoint(high));
            if self.prefix_is_member(len) {
                low = len + 1;
            } else {
                high = len;
            }
        }
        high
    }

    /// Finds one more needed vertex, and any that are like it, unless none is left.
    fn settle_one(&mut self) {
        if self.is_minimal() {
            return;
        }
        let len = self.shortest_prefix();
        let found = (len > self.needed).then(|| len - 1);
        self.reorder(found, len);
        if found.is_some() {
            let mut alike = paths::equivalent(&self.graph, self.needed);
            self.needed += 1;
            alike.retain(|&v| v >= self.needed);
            if !alike.is_empty() {
                self.reorder(alike.iter().copied(), len);
                self.needed += alike.len() as u32;
            }
        }
    }

    /// Orders by distance from the needed vertices, which confines a small witness to a ball.
    fn prefer_near(&mut self) {
        // These families have dense witnesses, whose paths are in the complement.
        if matches!(
            self.family,
            Family::Permutation | Family::CircularPermutation | Family::CircularArc
        ) && let Some(complement) = self.graph.sparser_complement()
        {
            self.graph = complement;
            // The complement of a permutation graph is one too, so it can be decided as it is.
            self.complemented ^= self.family != Family::Permutation;
        }
        let mut parent = vec![NONE; self.graph.len()];
        let by_distance = self.graph.search(0..self.needed, &mut parent, |_| true);
        self.reorder(by_distance, self.graph.len() as u32);
    }

    /// Puts the guessed paths first, and high degrees last: a hub hides the path that it is
    /// joined to until it is known to be needed.
    fn prefer_paths(&mut self) {
        let mut by_degree: Vec<u32> = self.graph.vertices().collect();
        by_degree.sort_by_key(|&v| self.graph.degree(v));
        let skeleton = paths::skeleton(&self.graph, self.needed);
        self.reorder(skeleton.into_iter().chain(by_degree), self.graph.len() as u32);
    }

    /// Keeps the vertices `0..len`, and moves `preferred` to just after the needed ones.
    fn reorder(&mut self, preferred: impl IntoIterator<Item = u32>, len: u32) {
        let mut placed = vec![false; len as usize];
        let order: Vec<u32> = (0..self.needed)
            .chain(preferred)
            .chain(self.needed..len)
            .filter(|&v| !std::mem::replace(&mut placed[v as usize], true))
            .collect();
        self.graph = self.graph.induced(&order);
        self.vertices = order.iter().map(|&v| self.vertices[v as usize]).collect();
    }
}

#[cfg(test)]
mod tests;
