//! From the caller's coordinates to keys, which have a total order.
//!
//! The conversions are implemented on [`Keys`], with both the given type and the key as
//! parameters. The compiler can then infer either from the other: the key from the argument in an
//! ordinary call, and the argument's type from the key in `from_intervals::<u32>([], ..)`.

use std::ops::{Range, RangeInclusive};
use std::slice;

use crate::internal::nan::FloatFlags;

/// The type on which [`Field`] and [`Record`] are implemented.
#[derive(Debug)]
pub struct Keys;

/// The key of a float: an integer in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Float(i64);

/// Converts one coordinate of type `X` to its key `K`.
pub trait Field<X, K> {
    /// The key. A float is noted in `floats`, and a NaN gets an arbitrary key.
    fn key(field: X, floats: &mut FloatFlags) -> K;
}

impl<T: Ord> Field<T, T> for Keys {
    #[inline(always)]
    fn key(field: T, _: &mut FloatFlags) -> T {
        field
    }
}

impl Field<f64, Float> for Keys {
    #[inline]
    fn key(field: f64, floats: &mut FloatFlags) -> Float {
        floats.note(field);
        // Magnitudes are in the order of their bits, and both zeros have magnitude 0.
        let magnitude = field.abs().to_bits().cast_signed();
        Float(if field < 0.0 { -magnitude } else { magnitude })
    }
}

impl Field<f32, Float> for Keys {
    #[inline]
    fn key(field: f32, floats: &mut FloatFlags) -> Float {
        Self::key(f64::from(field), floats)
    }
}

/// Converts an item `X` of the iterable `I` to a record `R`, by replacing each coordinate by its
/// key.
///
/// For any `I` and any shape of `R`, only one shape of `X` may apply. Callers rely on that to infer
/// the target of `talks.map(Into::into)`. So references and inclusive ranges are accepted only
/// from iterables that could never have held plain ranges.
pub trait Record<X, R, I> {
    /// The record of keys. Each float in it is noted in `floats`.
    fn keyed(record: X, floats: &mut FloatFlags) -> R;
}

/// Takes the place of `I` in [`Record`] when the input is a borrowed list or an
/// [`Inclusive`](crate::Inclusive): the two cases in which inclusive ranges cannot confuse
/// inference.
#[derive(Debug)]
pub struct Unambiguous;

impl<X, K, I> Record<Range<X>, Range<K>, I> for Keys
where
    Self: Field<X, K>,
{
    #[inline(always)]
    fn keyed(range: Range<X>, floats: &mut FloatFlags) -> Range<K> {
        Self::key(range.start, floats)..Self::key(range.end, floats)
    }
}

/// `a..=b` becomes `(a, false)..(b, true)`, so that it overlaps a range that starts at `b`.
impl<X, K> Record<RangeInclusive<X>, Range<(K, bool)>, Unambiguous> for Keys
where
    Self: Field<X, K>,
{
    #[inline]
    fn keyed(range: RangeInclusive<X>, floats: &mut FloatFlags) -> Range<(K, bool)> {
        let (start, end) = range.into_inner();
        (Self::key(start, floats), false)..(Self::key(end, floats), true)
    }
}

impl<X, Y, U, L, I> Record<(X, Y), (U, L), I> for Keys
where
    Self: Field<X, U> + Field<Y, L>,
{
    fn keyed((first, second): (X, Y), floats: &mut FloatFlags) -> (U, L) {
        (Self::key(first, floats), Self::key(second, floats))
    }
}

impl<X, Y, U, L, I> Record<(X, Y, i8), (U, L, i8), I> for Keys
where
    Self: Field<X, U> + Field<Y, L>,
{
    fn keyed((upper, lower, turns): (X, Y, i8), floats: &mut FloatFlags) -> (U, L, i8) {
        (Self::key(upper, floats), Self::key(lower, floats), turns)
    }
}

impl<R, X, Y, U, L, I> Record<(R, X, Y, i8), (R, U, L, i8), I> for Keys
where
    Self: Field<X, U> + Field<Y, L>,
{
    fn keyed((ring, upper, lower, turns): (R, X, Y, i8), floats: &mut FloatFlags) -> (R, U, L, i8) {
        (ring, Self::key(upper, floats), Self::key(lower, floats), turns)
    }
}

/// The items of a borrowed list are cloned.
macro_rules! borrowed {
    ($($list:ty $(where const $len:ident)?;)*) => {$(
        impl<X: Clone, R $(, const $len: usize)?> Record<&X, R, $list> for Keys
        where
            Self: Record<X, R, Unambiguous>,
        {
            #[inline(always)]
            fn keyed(record: &X, floats: &mut FloatFlags) -> R {
                <Self as Record<X, R, Unambiguous>>::keyed(record.clone(), floats)
            }
        }
    )*};
}

borrowed! {
    &[X];
    &[X; N] where const N;
    &Vec<X>;
    slice::Iter<'_, X>;
}
