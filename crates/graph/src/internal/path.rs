//! Paths from next hops.

/// The path from `from` to `to` with both ends, lazily. `next_hop` gives `None` at `to`, and where
/// there is no path. It ends after `most` hops, where a damaged index would lead round and round.
pub fn by_hops<T: Copy + PartialEq>(
    from: T,
    to: T,
    most: usize,

    next_hop: impl Fn(T) -> Option<T>,
) -> Option<impl Iterator<Item = T>> {
    let second = next_hop(from);
    let rest = std::iter::successors(second, move |&at| next_hop(at)).take(most);
    (from == to || second.is_some()).then(|| std::iter::once(from).chain(rest))
}
