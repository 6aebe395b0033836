//! `Debug` for types that hold too much to print.

/// Implements `Debug` with a few named values: `debug_with!(Bags, self => bags: self.bags.len())`.
#[macro_export]
macro_rules! debug_with {
    ($type:ident $(<$life:lifetime>)?, $self:ident => $($name:ident: $value:expr),*) => {
        impl std::fmt::Debug for $type $(<$life>)? {
            fn fmt(&$self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                f.debug_struct(stringify!($type))$(.field(stringify!($name), &$value))*.finish_non_exhaustive()
            }
        }
    };
}
