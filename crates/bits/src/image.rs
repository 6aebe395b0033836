//! A structure just as it lies in memory, so that a file of it can be queried in place.
//!
//! An *image* has two parts. The *fields* are a word for each number, variant and length, in the order
//! in which a structure lists them. The *arrays* follow in the same order, each at a multiple of
//! [`ALIGNMENT`]. `Packed::new(&[5, 0, 7])` has the fields 16, 3 and 3 (its array's bytes, its length and
//! its width) and one array of two words.
//!
//! Reading goes through the fields alone, and checks only that each array is in bounds. So a structure
//! that was read may break any invariant, and no `unsafe` code may rely on one.

use std::borrow::Cow;
use std::sync::Arc;

use bytemuck::Pod;

use crate::internal::{Buffer, Cpu};

/// The number of today's layout. Raise it whenever any structure gets another image, or gives the same
/// image another meaning: a file with another number is rebuilt from its model.
pub const LAYOUT: u32 = 1;

/// A cache line, so that a node or a line of bits takes one.
pub const ALIGNMENT: usize = 64;

/// The most structures in a list. Each list is of the layers of a tree, and some searches recurse on them.
const MAX_LAYERS: usize = 64;

/// A structure that has an image. [`mappable!`](crate::mappable) implements it.
pub trait Mappable: Sized {
    /// Adds its fields and arrays to `image`.
    fn write<'a>(&'a self, image: &mut Image<'a>);

    /// The structure that comes next in `image`, unless that is cut short.
    fn read(image: &mut ImageReader) -> Option<Self>;
}

/// An image to be saved. It borrows the arrays.
#[derive(Default)]
pub struct Image<'a> {
    fields: Vec<u64>,
    arrays: Vec<Cow<'a, [u8]>>,
}

impl<'a> Image<'a> {
    /// Adds a structure.
    pub fn push(&mut self, value: &'a impl Mappable) {
        value.write(self);
    }

    /// Adds a structure or the lack of one, to be read as an `Option`.
    pub fn push_option(&mut self, value: Option<&'a impl Mappable>) {
        self.fields.push(value.is_some().into());
        value.into_iter().for_each(|value| self.push(value));
    }

    /// Adds one that will not last as long as the image.
    pub fn push_copy(&mut self, value: &impl Mappable) {
        let mut part = Image::default();
        part.push(value);
        self.fields.append(&mut part.fields);
        self.arrays.extend(part.arrays.into_iter().map(|array| array.into_owned().into()));
    }

    /// Adds an array, to be read as a [`Buffer`].
    pub fn push_array<T: Pod>(&mut self, values: &'a [T]) {
        self.fields.push(size_of_val(values) as u64);
        self.arrays.push(bytemuck::cast_slice(values).into());
    }

    /// The fields.
    pub fn fields(&self) -> &[u64] {
        &self.fields
    }

    /// The bytes that follow the fields: each array, and then the zeros that align the next.
    pub fn array_bytes(&self) -> impl Iterator<Item = &[u8]> + Clone {
        let padding = |len: usize| &[0; ALIGNMENT][..len.next_multiple_of(ALIGNMENT) - len];
        self.arrays.iter().flat_map(move |array| [array, padding(array.len())])
    }

    /// Whether the image with these `fields` and `arrays` starts with this one.
    pub fn is_start_of(&self, fields: &[u64], arrays: &[u8]) -> bool {
        fields.starts_with(&self.fields)
            && self.array_bytes().try_fold(arrays, <[u8]>::strip_prefix).is_some()
    }
}

/// What is left of an image that is being read.
#[derive(Clone)]
pub struct ImageReader {
    fields: std::vec::IntoIter<u64>,
    arrays: Buffer<u8>,
    next_array: usize,
}

impl ImageReader {
    /// Starts on what [`Image::fields`] and [`Image::array_bytes`] gave.
    pub fn new(fields: Vec<u64>, arrays: Buffer<u8>) -> Self {
        Self { fields: fields.into_iter(), arrays, next_array: 0 }
    }

    /// The next structure.
    pub fn read<T: Mappable>(&mut self) -> Option<T> {
        T::read(self)
    }
}

impl std::fmt::Debug for Image<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Image").field("fields", &self.fields).finish_non_exhaustive()
    }
}

impl std::fmt::Debug for ImageReader {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("ImageReader").field("fields", &self.fields).finish_non_exhaustive()
    }
}

/// Implements [`Mappable`] from a list of all the fields of a struct, or all the variants of an enum:
/// `mappable!(Packed { words, len, width })` or `mappable!(Index = Lists(lists) | Tree { root, nodes })`.
#[doc(hidden)]
#[macro_export]
macro_rules! mappable {
    ($type:ident { $($field:tt),* $(,)? }) => {
        impl $crate::internal::Mappable for $type {
            fn write<'a>(&'a self, image: &mut $crate::internal::Image<'a>) {
                $(image.push(&self.$field);)*
            }

            fn read(image: &mut $crate::internal::ImageReader) -> Option<Self> {
                Some(Self { $($field: image.read()?),* })
            }
        }
    };
    ($type:ident = $($variant:ident $(($only:ident))? $({ $($field:ident),* })?)|+) => {
        const _: () = {
            enum Number { $($variant),+ }

            impl $crate::internal::Mappable for $type {
                fn write<'a>(&'a self, image: &mut $crate::internal::Image<'a>) {
                    match self {$(
                        Self::$variant $(($only))? $({ $($field),* })? => {
                            image.push_copy(&(Number::$variant as u8));
                            $(image.push($only);)?
                            $($(image.push($field);)*)?
                        }
                    )+}
                }

                fn read(image: &mut $crate::internal::ImageReader) -> Option<Self> {
                    match image.read::<u8>()? {
                        $(number if number == Number::$variant as u8 => {
                            $(let $only = image.read()?;)?
                            Some(Self::$variant $(($only))? $({ $($field: image.read()?),* })?)
                        })+
                        _ => None,
                    }
                }
            }
        };
    };
}

macro_rules! unsigned_fields {
    ($($type:ty),*) => {$(
        impl Mappable for $type {
            fn write<'a>(&'a self, image: &mut Image<'a>) {
                image.fields.push(*self as u64);
            }

            fn read(image: &mut ImageReader) -> Option<Self> {
                image.fields.next()?.try_into().ok()
            }
        }
    )*};
}

unsigned_fields!(u8, u32, u64, usize);

impl Mappable for i64 {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        image.fields.push(self.cast_unsigned());
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        image.fields.next().map(u64::cast_signed)
    }
}

impl Mappable for i128 {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        image.push_copy(&((self >> 64) as i64, *self as u64));
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        let (high, low): (i64, u64) = image.read()?;
        Some(Self::from(high) << 64 | Self::from(low))
    }
}

impl<T: Pod> Mappable for Buffer<T> {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        image.push_array(self);
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        let start = image.next_array;
        let end = start.checked_add(image.read()?)?;
        image.next_array = end.checked_next_multiple_of(ALIGNMENT)?;
        image.arrays.part(start..end)
    }
}

/// The reader's own processor decides, never the file.
impl Mappable for Cpu {
    fn write<'a>(&'a self, _: &mut Image<'a>) {}

    fn read(_: &mut ImageReader) -> Option<Self> {
        Some(Self::detect())
    }
}

impl<T: Mappable> Mappable for Option<T> {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        image.push_option(self.as_ref());
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        if image.fields.next()? == 0 { Some(None) } else { image.read().map(Some) }
    }
}

impl<A: Mappable, B: Mappable> Mappable for (A, B) {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        image.push(&self.0);
        image.push(&self.1);
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        Some((image.read()?, image.read()?))
    }
}

impl<T: Mappable> Mappable for [T; 2] {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        self.iter().for_each(|value| image.push(value));
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        Some([image.read()?, image.read()?])
    }
}

impl<T: Mappable> Mappable for Box<[T]> {
    fn write<'a>(&'a self, image: &mut Image<'a>) {
        image.push_copy(&self.len());
        self.iter().for_each(|layer| image.push(layer));
    }

    fn read(image: &mut ImageReader) -> Option<Self> {
        let count = image.read().filter(|&count| count <= MAX_LAYERS)?;
        (0..count).map(|_| image.read()).collect()
    }
}

macro_rules! pointers {
    ($($pointer:ident),*) => {$(
        impl<T: Mappable> Mappable for $pointer<T> {
            fn write<'a>(&'a self, image: &mut Image<'a>) {
                image.push(&**self);
            }

            fn read(image: &mut ImageReader) -> Option<Self> {
                image.read().map(Self::new)
            }
        }
    )*};
}

pointers!(Box, Arc);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Packed;

    #[test]
    fn the_worked_example_comes_back_unless_it_is_cut_short() {
        let packed = Packed::new(&[5, 0, 7]);
        let mut image = Image::default();
        image.push(&packed);
        assert_eq!(image.fields(), [16, 3, 3]);
        let bytes = Vec::from_iter(image.array_bytes()).concat();
        let reader = |fields: usize, len: usize| {
            ImageReader::new(image.fields[..fields].into(), bytes[..len].to_vec().into())
        };
        assert!(
            image.is_start_of(&[16, 3, 3, 9], &bytes) && !image.is_start_of(&[16, 3, 4], &bytes)
        );
        assert_eq!(reader(3, ALIGNMENT).read(), Some(packed.clone()));
        assert_eq!([reader(2, ALIGNMENT).read(), reader(3, 15).read()], [None::<Packed>, None]);
    }
}
