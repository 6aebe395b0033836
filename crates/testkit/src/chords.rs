//! Chords between two circles: the models of circular permutation graphs.

use crate::Rng;
use crate::models::{cross, permutations, sequences};

/// Ring, upper key, lower key and turns.
pub type Chord = (u32, u32, u32, i8);

/// How often two chords cross, counted in the unrolled diagram.
pub fn crossings(a: &Chord, b: &Chord) -> usize {
    let on_line =
        |&(_, upper, lower, turns): &Chord, shift: i8| ((shift, upper), (shift + turns, lower));
    let same_ring = a.0 == b.0;
    (-3..=3).filter(|&shift| same_ring && cross(&on_line(a, 0), &on_line(b, shift))).count()
}

/// Every ring of up to five chords, those that cross twice among them.
pub fn small_rings() -> impl Iterator<Item = Vec<Chord>> {
    (0..=5).flat_map(permutations).flat_map(|lower| {
        let ring =
            |turns: Vec<i8>| (0..lower.len()).map(|v| (0, v as u32, lower[v], turns[v])).collect();
        Vec::from_iter(sequences(&[-1, 0, 1], lower.len()).map(ring))
    })
}

/// A ring in which no two chords cross twice: each lower end is its upper one moved by a turn of
/// the ring and some noise.
pub fn random_ring(rng: &mut Rng, ring: u32, n: usize, spread: usize) -> Vec<Chord> {
    let period = 16 * n.max(1);
    let spread = period.min(16 * spread);
    let offset = rng.usize(..=2 * period - spread);
    let chord = |v| {
        let end = 16 * v + offset + rng.usize(..spread);
        (ring, v as u32, (end % period) as u32, (end / period) as i8 - 1)
    };
    (0..n).map(chord).collect()
}
