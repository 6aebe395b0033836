//! An iterator of whichever family, without a box.

/// Declares the enum, whose type parameters are named after its variants.
macro_rules! one_of {
    ($($row:tt $feature:literal $variant:ident($graph:ty),)*) => {
        pub(crate) enum OneOf<$($variant),*> {
            $($variant($variant),)*
        }

        impl<T, $($variant: Iterator<Item = T>),*> Iterator for OneOf<$($variant),*> {
            type Item = T;

            #[inline]
            fn next(&mut self) -> Option<T> {
                match self {
                    $(Self::$variant(items) => items.next(),)*
                }
            }

            fn size_hint(&self) -> (usize, Option<usize>) {
                match self {
                    $(Self::$variant(items) => items.size_hint(),)*
                }
            }

            #[inline]
            fn fold<B, F: FnMut(B, T) -> B>(self, init: B, combine: F) -> B {
                match self {
                    $(Self::$variant(items) => items.fold(init, combine),)*
                }
            }
        }
    };
}

with_families!(one_of!());
