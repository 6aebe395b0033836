//! What the constructors take.

use std::ops::{Range, RangeInclusive};

use crate::internal::keys::{Keys, Record, Unambiguous};
use crate::internal::nan::FirstNan;

/// A constructor's input: records of the shape `R`, such as `Range<T>` or `(U, L)`.
///
/// | to give | pass |
/// |---|---|
/// | records by value | an array, a `Vec`, an iterator or any other `IntoIterator<Item = R>` |
/// | records that you keep | `&records`, for a slice, an array or a `Vec`; each is cloned |
/// | inclusive ranges | `&ranges` likewise, or any iterable inside [`Inclusive`] |
///
/// A coordinate is of any `Ord` type, or is an `f32` or an `f64`. Among floats, -0.0 equals 0.0,
/// the infinities are the least and the greatest, and a NaN is
/// [`BuildError::NotANumber`](crate::BuildError::NotANumber). With floats or inclusive ranges,
/// leave the constructor's type parameters to be inferred.
///
/// The trait is sealed.
///
/// ```
/// use tersegraph_interval::{Graph, IntervalGraph, Options};
///
/// let hours = vec![9.0..10.5, 10.25..11.0, 11.0..f64::INFINITY];
/// let (graph, _) = IntervalGraph::from_intervals(&hours, Options::new())?;
/// assert_eq!((graph.vertex_count(), graph.edge_count()), (hours.len(), 1));
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not hold records of the shape `{R}`",
    note = "pass an iterable of owned records, or a reference to a slice, an array or a `Vec`",
    note = "inclusive ranges go by reference, or as `Inclusive(ranges)`"
)]
pub trait Records<R>: Sealed<R> {}

#[diagnostic::do_not_recommend]
impl<R, S: Sealed<R>> Records<R> for S {}

/// Inclusive ranges as [`Records`]: `1..=3` meets `3..=5`, and one that ends before it starts is
/// an error.
///
/// ```
/// use tersegraph_interval::{Graph, Inclusive, IntervalGraph, Options};
///
/// let stays = [(1, 3), (3, 5), (6, 6)].into_iter().map(|(first, last)| first..=last);
/// let graph = IntervalGraph::from_sorted(Inclusive(stays), Options::new())?;
/// assert!(graph.adjacent(0, 1) && !graph.adjacent(1, 2));
/// # Ok::<(), tersegraph_interval::BuildError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Inclusive<I>(pub I);

/// The supertrait of [`Records`]. Other crates cannot name it, and so cannot implement either.
pub trait Sealed<R> {
    /// Yields the records with each coordinate replaced by its totally ordered key.
    #[doc(hidden)]
    fn read(self, nan: &mut FirstNan) -> impl Iterator<Item = R>;
}

impl<I: IntoIterator, R> Sealed<R> for I
where
    Keys: Record<I::Item, R, I>,
{
    fn read(self, nan: &mut FirstNan) -> impl Iterator<Item = R> {
        nan.watch(self.into_iter(), Keys::keyed)
    }
}

impl<I: IntoIterator<Item = RangeInclusive<X>>, X, K> Sealed<Range<K>> for Inclusive<I>
where
    Keys: Record<RangeInclusive<X>, Range<K>, Unambiguous>,
{
    fn read(self, nan: &mut FirstNan) -> impl Iterator<Item = Range<K>> {
        nan.watch(self.0.into_iter(), Keys::keyed)
    }
}
