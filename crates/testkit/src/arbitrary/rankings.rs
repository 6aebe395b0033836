//! Two orders of the same records, on lines and on circles.

use tersegraph_graph::internal::sorting::ranks;

use super::{Arbitrary, Axis, Gen, Model, fewer, rng_and_size, smaller};
use crate::chords::{self, Chord};
use crate::{Explicit, Rng, models};

/// The lower position of each vertex: a permutation of `0..n`.
#[derive(Clone, Debug)]
pub struct Permutation(pub Vec<u32>);

/// A permutation of `0..n` in which no three values fall.
#[derive(Clone, Debug)]
pub struct BipartitePermutation(pub Vec<u32>);

/// Two keys for each record, unsorted and with ties.
#[derive(Clone, Debug)]
pub struct Rankings(pub Vec<(u32, u32)>);

/// [`Rankings`] in which no three records all cross.
#[derive(Clone, Debug)]
pub struct BipartiteRankings(pub Vec<(u32, u32)>);

/// Unsorted chords on one ring or several, of which no two cross twice.
#[derive(Clone, Debug)]
pub struct Chords(pub Vec<Chord>);

fn any_permutation(rng: &mut Rng, n: usize) -> Vec<u32> {
    match rng.u32(..4) {
        0 => models::random_nested_permutation(rng, n),
        _ => models::random_permutation(rng, n),
    }
}

fn any_bipartite_permutation(rng: &mut Rng, n: usize) -> Vec<u32> {
    let spread = [2, 5, 12, 300][rng.usize(..4)];
    models::random_bipartite_permutation(rng, n, spread)
}

/// The points of a permutation, shuffled. Rounding them makes ties, which only removes crossings.
fn as_rankings(rng: &mut Rng, lower: &[u32]) -> Vec<(u32, u32)> {
    let step = [1, 1, 2, 3][rng.usize(..4)];
    let mut records: Vec<_> = (0..).zip(lower).map(|(x, y)| (x / step, y / step)).collect();
    rng.shuffle(&mut records);
    records
}

fn renumbered(records: &[(u32, u32)]) -> Vec<(u32, u32)> {
    let upper = Axis::new(records.iter().map(|record| record.0));
    let lower = Axis::new(records.iter().map(|record| record.1));
    records.iter().map(|&(x, y)| (upper.rank(x), lower.rank(y))).collect()
}

impl Arbitrary for Permutation {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        Self(any_permutation(&mut rng, n))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        Box::new(fewer(self.0.clone()).map(ranks).map(Self))
    }
}

impl Model for Permutation {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, |earlier, later| earlier > later)
    }
}

impl Arbitrary for BipartitePermutation {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        Self(any_bipartite_permutation(&mut rng, n))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        Box::new(fewer(self.0.clone()).map(ranks).map(Self))
    }
}

impl Model for BipartitePermutation {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, |earlier, later| earlier > later)
    }
}

impl Arbitrary for Rankings {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        let lower = any_permutation(&mut rng, n);
        Self(as_rankings(&mut rng, &lower))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        smaller(&self.0, renumbered(&self.0), Self)
    }
}

impl Model for Rankings {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, models::cross)
    }
}

impl Arbitrary for BipartiteRankings {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, n) = rng_and_size(source);
        let lower = any_bipartite_permutation(&mut rng, n);
        Self(as_rankings(&mut rng, &lower))
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        smaller(&self.0, renumbered(&self.0), Self)
    }
}

impl Model for BipartiteRankings {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, models::cross)
    }
}

impl Arbitrary for Chords {
    fn arbitrary(source: &mut Gen) -> Self {
        let (mut rng, mut left) = rng_and_size(source);
        let mut all = vec![];
        for ring in (0..[1, 1, 3][rng.usize(..3)]).rev() {
            let n = if ring == 0 { left } else { rng.usize(..=left) };
            let spread = [2, 4, 7, 12, 1000][rng.usize(..5)];
            all.extend(chords::random_ring(&mut rng, ring, n, spread));
            left -= n;
        }
        rng.shuffle(&mut all);
        Self(all)
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let rings = Axis::new(self.0.iter().map(|chord| chord.0));
        let keys: Vec<_> = self.0.iter().map(|&(_, upper, lower, _)| (upper, lower)).collect();
        let renumber = |(&(ring, _, _, turns), (upper, lower)): (&Chord, (u32, u32))| {
            (rings.rank(ring), upper, lower, turns)
        };
        smaller(&self.0, self.0.iter().zip(renumbered(&keys)).map(renumber).collect(), Self)
    }
}

impl Model for Chords {
    fn graph(&self) -> Explicit {
        Explicit::by_record(&self.0, |a, b| chords::crossings(a, b) == 1)
    }
}
