//! Arcs as the caller gives them.

use std::cmp::Ordering;

use tersegraph_graph::internal::keys::{Field, Keys, Record};
use tersegraph_graph::internal::nan::FloatFlags;

/// A half-open arc, from its start in the direction of rising positions.
///
/// The circle is all the values of `T` in order, so reduce positions modulo the period first. `T`
/// is a float or any ordered type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CircularArc<T> {
    start: T,
    /// `None` for the whole circle.
    end: Option<T>,
}

impl<T> CircularArc<T> {
    /// The arc from `start` to `end`. It wraps if `end < start`. If they are equal it has no
    /// length, and meets only arcs that hold it strictly inside.
    pub fn new(start: T, end: T) -> Self {
        Self { start, end: Some(end) }
    }

    /// An arc that covers the whole circle, and so meets every other.
    pub fn whole(start: T) -> Self {
        Self { start, end: None }
    }
}

impl<T: Ord> CircularArc<T> {
    fn has_length(&self) -> bool {
        self.end.as_ref() != Some(&self.start)
    }

    /// The order of vertices: by start, those with no length first.
    pub(crate) fn cmp_start(&self, other: &Self) -> Ordering {
        self.start.cmp(&other.start).then_with(|| self.has_length().cmp(&other.has_length()))
    }
}

impl<X, K> Field<CircularArc<X>, CircularArc<K>> for Keys
where
    Self: Field<X, K>,
{
    fn key(arc: CircularArc<X>, floats: &mut FloatFlags) -> CircularArc<K> {
        CircularArc {
            start: Self::key(arc.start, floats),
            end: arc.end.map(|end| Self::key(end, floats)),
        }
    }
}

impl<X, K, I> Record<CircularArc<X>, CircularArc<K>, I> for Keys
where
    Self: Field<CircularArc<X>, CircularArc<K>>,
{
    fn keyed(arc: CircularArc<X>, floats: &mut FloatFlags) -> CircularArc<K> {
        Self::key(arc, floats)
    }
}

/// How many following starts each of one circle's sorted arcs covers.
pub(crate) fn lengths<C, T: Ord>(arcs: &[(C, CircularArc<T>)]) -> impl Iterator<Item = u32> {
    arcs.iter().enumerate().map(|(v, (_, arc))| {
        let covered = |others: &[(C, CircularArc<T>)], end: &T| {
            others.partition_point(|(_, other)| other.start < *end)
        };
        let length = match &arc.end {
            None => arcs.len() - 1,
            Some(end) if *end < arc.start => arcs.len() - 1 - v + covered(&arcs[..v], end),
            Some(end) => covered(&arcs[v + 1..], end),
        };
        length as u32
    })
}
