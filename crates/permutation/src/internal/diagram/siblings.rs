//! Ordering vertices by priority in linear time.

use tersegraph_graph::Vertex;

/// Up to this many, each key's place is found by counting the smaller ones, in vector registers.
const FEW: usize = 48;
/// From this many on, a radix sort's tables cost less than the keys. Below it, the logarithm of a
/// comparison sort is a constant.
const MANY: usize = 1024;

/// Orders vertices by priority, and by number where that ties.
#[inline(always)]
pub(crate) fn key(v: Vertex, priority: impl Fn(Vertex) -> u32) -> u64 {
    u64::from(priority(v)) << 32 | u64::from(v)
}

/// Lists of children, one after another. A whole level is gathered before any list is sorted, so
/// that no step waits for the stores of the one before.
#[derive(Default)]
pub(crate) struct Siblings {
    pub vertices: Vec<Vertex>,
    /// Where each list ends, and its parent.
    lists: Vec<(usize, Vertex)>,
    keys: Vec<u64>,
}

impl Siblings {
    /// Makes the vertices added since the last list the children of `parent`.
    #[inline(always)]
    pub(crate) fn close(&mut self, parent: Vertex) {
        self.lists.push((self.vertices.len(), parent));
    }

    /// Empties the lists into `out` as `wrap(child, parent)`, each in the order of [`key`].
    #[inline(always)]
    pub(crate) fn drain_sorted<T: Copy>(
        &mut self,
        priority: impl Fn(Vertex) -> u32,
        wrap: impl Fn(Vertex, Vertex) -> T,
        out: &mut Vec<T>,
    ) {
        let Self { vertices, lists, keys } = self;
        let (base, mut start) = (out.len(), 0);
        if keys.len() < vertices.len() + FEW {
            keys.resize(vertices.len() + FEW, 0);
        }
        keys.iter_mut().zip(vertices.iter()).for_each(|(slot, &v)| *slot = key(v, &priority));
        out.resize(base + vertices.len(), wrap(0, 0));
        for &(end, parent) in lists.iter() {
            let (keys, slots) = (&mut keys[start..], &mut out[base + start..base + end]);
            let wrap = |key: u64| wrap(key as Vertex, parent);
            match slots.len() {
                ..=16 => place::<16, T>(keys, wrap, slots),
                17..=FEW => place::<FEW, T>(keys, wrap, slots),
                len => {
                    if len < MANY {
                        keys[..len].sort_unstable()
                    } else {
                        radix_sort(&mut keys[..len])
                    }
                    slots.iter_mut().zip(keys).for_each(|(slot, key)| *slot = wrap(*key));
                }
            }
            start = end;
        }
        vertices.clear();
        lists.clear();
    }
}

/// Sorts as many of the first `N` keys as there are slots by counting, for each, the smaller ones.
#[inline(always)]
fn place<const N: usize, T>(keys: &[u64], wrap: impl Fn(u64) -> T, slots: &mut [T]) {
    let (lanes, keys, mut places) = (&keys[..N], &keys[..slots.len()], [0_u64; N]);
    for &other in keys {
        for lane in 0..N {
            places[lane] += u64::from(other < lanes[lane]);
        }
    }
    for (&place, &key) in places.iter().zip(keys) {
        slots[place as usize] = wrap(key);
    }
}

fn radix_sort(keys: &mut [u64]) {
    let mut scratch = vec![0; keys.len()];
    // The passes are even in number, so the last one writes to `keys`.
    let (mut from, mut to) = (keys, scratch.as_mut_slice());
    for shift in (0..64).step_by(8) {
        let digit = |key: u64| usize::from((key >> shift) as u8);
        let mut places = [0; 257];
        from.iter().for_each(|&key| places[digit(key) + 1] += 1);
        (1..places.len()).for_each(|digit| places[digit] += places[digit - 1]);
        for &key in from.iter() {
            to[places[digit(key)]] = key;
            places[digit(key)] += 1;
        }
        std::mem::swap(&mut from, &mut to);
    }
}
