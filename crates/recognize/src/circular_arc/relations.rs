//! How each two arcs lie, read from the neighbourhoods alone.
//!
//! A circular-arc graph with no twins and no universal vertex has a model in which one arc is
//! inside another whenever their neighbourhoods allow it, and two arcs cover the circle whenever
//! they allow that. So the relation of every pair is known before any model is.

use super::rows::{Rows, members};

/// The arc of a vertex, or the rest of the circle.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Arc {
    pub vertex: u32,
    pub complemented: bool,
}

impl Arc {
    pub fn of(vertex: u32) -> Self {
        Self { vertex, complemented: false }
    }

    pub fn complement(self) -> Self {
        Self { complemented: !self.complemented, ..self }
    }
}

/// How a first arc lies to a second.
///
/// Two arcs cut the circle into four parts, of which at most one is empty. Bit 1 says that the
/// empty part is outside the first arc and bit 0 that it is outside the second, so complementing
/// an arc flips its bit. Bit 2 says that no part is empty: the arcs *cross*.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Relation(u8);

impl Relation {
    pub const APART: Self = Self(0b00);
    pub const INSIDE: Self = Self(0b01);
    pub const AROUND: Self = Self(0b10);
    const COVER: Self = Self(0b11);

    pub fn meets(self) -> bool {
        self != Self::APART
    }

    /// Whether neither is inside the other.
    pub fn is_free(self) -> bool {
        self != Self::INSIDE && self != Self::AROUND
    }

    /// Whether they cross or cover the circle.
    pub fn overlaps(self) -> bool {
        self.0 >= Self::COVER.0
    }
}

/// The relation of every two vertices' arcs.
pub(super) struct Relations {
    len: usize,
    table: Vec<Relation>,
}

impl Relations {
    /// Takes the closed neighbourhoods of `n` vertices.
    pub fn new(closed: &Rows, n: usize) -> Self {
        // The vertices whose neighbourhood holds that of u: those next to all its neighbours.
        let mut around = Rows::zeros(n);
        for u in 0..n {
            around.intersect(u, closed, members(closed.row(u).iter().copied()));
        }
        // The vertices that are around every non-neighbour of u.
        let mut covering = Rows::zeros(n);
        for u in 0..n {
            let strangers = members(closed.row(u).iter().map(|word| !word));
            covering.intersect(u, &around, strangers.filter(|&w| w < n));
        }
        let relation = |u: usize, v: usize| {
            let fits =
                [!closed.get(u, v), around.get(u, v), around.get(v, u), covering.get(u, v), true];
            // The first that fits, without a branch that would be mispredicted.
            let fits = fits.iter().rfold(0u8, |all, &fits| all << 1 | u8::from(fits));
            Relation(fits.trailing_zeros() as u8)
        };
        let mut table = Vec::with_capacity(n * n);
        for u in 0..n {
            table.extend((0..n).map(|v| relation(u, v)));
        }
        Self { len: n, table }
    }

    /// The arc of each vertex, in order.
    pub fn arcs(&self) -> impl Iterator<Item = Arc> + use<> {
        (0..self.len as u32).map(Arc::of)
    }

    /// How `a` lies to `b`. An arc is inside itself, and apart from its complement.
    #[inline]
    pub fn between(&self, a: Arc, b: Arc) -> Relation {
        if a.vertex == b.vertex {
            return if a == b { Relation::INSIDE } else { Relation::APART };
        }
        let plain = self.table[a.vertex as usize * self.len + b.vertex as usize];
        Relation(plain.0 ^ (u8::from(a.complemented) << 1 | u8::from(b.complemented)))
    }

    /// How `a` lies to each of `arcs`.
    pub fn to_each(&self, a: Arc, arcs: &[Arc]) -> Vec<Relation> {
        arcs.iter().map(move |&b| self.between(a, b)).collect()
    }

    /// Of the arcs and their complements, one that meets the fewest. None lies inside it.
    pub fn anchor(&self) -> Option<Arc> {
        let candidates = self.arcs().zip(self.table.chunks(self.len)).flat_map(|(arc, row)| {
            // An arc misses one of v and its complement iff the empty part is on its own side.
            let count = |x, y| row.iter().filter(|&&r| r == x || r == y).count();
            let misses = count(Relation::APART, Relation::INSIDE);
            let complement_misses = 1 + count(Relation::AROUND, Relation::COVER);
            [(arc, misses), (arc.complement(), complement_misses)]
        });
        candidates.max_by_key(|&(_, misses)| misses).map(|(arc, _)| arc)
    }
}
