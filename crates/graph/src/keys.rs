//! From the caller's coordinates to keys, which have a total order.
//!
//! The conversions are implemented on [`Keys`], with both the given type and the key as
//! parameters. The compiler can then infer either from the other: the key from the argument in an
//! ordinary call, and the argument's type from the key in `from_intervals::<u32>([], ..)`.

use std::ops::{Range, RangeInclusive};
use std::slice;

/// The holder of the conversions.
#[derive(Debug)]
pub struct Keys;

/// The key of a float: an integer in the same order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Float(i64);

/// A field `X` of a record has the key `K`.
pub trait Field<X, K> {
    /// The key. A NaN sets `nan`, and gets an arbitrary one.
    fn key(field: X, nan: &mut bool) -> K;
}

impl<T: Ord> Field<T, T> for Keys {
    #[inline(always)]
    fn key(field: T, _: &mut bool) -> T {
        field
    }
}

impl Field<f64, Float> for Keys {
    #[inline]
    fn key(field: f64, nan: &mut bool) -> Float {
        *nan |= field.is_nan();
        // Magnitudes are in the order of their bits, and both zeros have magnitude 0.
        let magnitude = field.abs().to_bits().cast_signed();
        Float(if field < 0.0 { -magnitude } else { magnitude })
    }
}

impl Field<f32, Float> for Keys {
    #[inline]
    fn key(field: f32, nan: &mut bool) -> Float {
        Self::key(f64::from(field), nan)
    }
}

/// An item `X` of the iterable `I` becomes `R` when each of its fields is replaced by its key.
///
/// For any `I` and any shape of `R`, only one shape of `X` may apply. Callers rely on that to infer
/// the target of `talks.map(Into::into)`. So references and inclusive ranges are accepted only
/// from iterables that could never have held plain ranges.
pub trait Record<X, R, I> {
    /// The record of keys. A NaN in any field sets `nan`.
    fn keyed(record: X, nan: &mut bool) -> R;
}

/// Stands for the iterable once it is known to be a borrowed list, or [`Inclusive`](crate::Inclusive).
#[derive(Debug)]
pub struct Unambiguous;

impl<X, K, I> Record<Range<X>, Range<K>, I> for Keys
where
    Self: Field<X, K>,
{
    #[inline(always)]
    fn keyed(range: Range<X>, nan: &mut bool) -> Range<K> {
        Self::key(range.start, nan)..Self::key(range.end, nan)
    }
}

/// An inclusive range ends just after any range that starts at its end.
impl<X, K> Record<RangeInclusive<X>, Range<(K, bool)>, Unambiguous> for Keys
where
    Self: Field<X, K>,
{
    #[inline]
    fn keyed(range: RangeInclusive<X>, nan: &mut bool) -> Range<(K, bool)> {
        let (start, end) = range.into_inner();
        (Self::key(start, nan), false)..(Self::key(end, nan), true)
    }
}

impl<X, Y, U, L, I> Record<(X, Y), (U, L), I> for Keys
where
    Self: Field<X, U> + Field<Y, L>,
{
    fn keyed((first, second): (X, Y), nan: &mut bool) -> (U, L) {
        (Self::key(first, nan), Self::key(second, nan))
    }
}

impl<X, Y, U, L, I> Record<(X, Y, i8), (U, L, i8), I> for Keys
where
    Self: Field<X, U> + Field<Y, L>,
{
    fn keyed((upper, lower, turns): (X, Y, i8), nan: &mut bool) -> (U, L, i8) {
        (Self::key(upper, nan), Self::key(lower, nan), turns)
    }
}

impl<R, X, Y, U, L, I> Record<(R, X, Y, i8), (R, U, L, i8), I> for Keys
where
    Self: Field<X, U> + Field<Y, L>,
{
    fn keyed((ring, upper, lower, turns): (R, X, Y, i8), nan: &mut bool) -> (R, U, L, i8) {
        (ring, Self::key(upper, nan), Self::key(lower, nan), turns)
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
            fn keyed(record: &X, nan: &mut bool) -> R {
                <Self as Record<X, R, Unambiguous>>::keyed(record.clone(), nan)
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
