//! A graph without the vertices that need no arc of their own, in O(n + m) expected time.

use std::borrow::Cow;

use crate::NONE;
use crate::adjacency::Adjacency;

/// One of each set of *twins*, which have the same closed neighbourhood, and no universal vertex.
pub(crate) struct Merged<'a> {
    graph: Cow<'a, Adjacency>,
    /// The vertex of the whole graph that each one here is.
    kept: Vec<u32>,
    /// The vertex here that stands for each of the whole graph; `NONE` for a universal one.
    places: Vec<u32>,
}

impl<'a> Merged<'a> {
    pub fn of(whole: &'a Adjacency) -> Self {
        let sum = |v| whole.neighbors(v).iter().fold(mix(v), |sum, &u| sum.wrapping_add(mix(u)));
        let hashes = Vec::from_iter(whole.vertices().map(sum));
        let (mut kept, mut places) = (Vec::new(), vec![NONE; whole.len()]);
        let mut next_to = places.clone();
        for v in whole.vertices().filter(|&v| whole.degree(v) as usize + 1 < whole.len()) {
            if places[v as usize] != NONE {
                continue;
            }
            let neighbors = whole.neighbors(v);
            neighbors.iter().chain([&v]).for_each(|&u| next_to[u as usize] = v);
            let is_twin = |&&u: &&u32| {
                hashes[u as usize] == hashes[v as usize]
                    && whole.degree(u) == whole.degree(v)
                    && whole.neighbors(u).iter().all(|&w| next_to[w as usize] == v)
            };
            for &u in neighbors.iter().filter(is_twin).chain([&v]) {
                places[u as usize] = kept.len() as u32;
            }
            kept.push(v);
        }
        let is_whole = kept.len() == whole.len();
        let graph = if is_whole { Cow::Borrowed(whole) } else { Cow::Owned(whole.induced(&kept)) };
        Self { graph, kept, places }
    }

    pub fn graph(&self) -> &Adjacency {
        &self.graph
    }

    /// The number that vertex `v` has in the whole graph.
    pub fn original(&self, v: u32) -> u32 {
        self.kept[v as usize]
    }

    /// A value for each vertex of the whole graph, from one for each vertex here.
    pub fn spread<T: Copy>(&self, values: &[T], universal: T) -> Vec<T> {
        self.places.iter().map(|&place| *values.get(place as usize).unwrap_or(&universal)).collect()
    }
}

fn mix(v: u32) -> u32 {
    let spread = u64::from(v + 1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    ((spread ^ spread >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9) >> 32) as u32
}
