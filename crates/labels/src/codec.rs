//! Labels to bits and back. Fields go lowest bit first.
//!
//! With width `L`, a proper label is the depth and the rank in `L` bits each. An interval label in
//! a component of at most `2^s` vertices is `L - s` zeros and a one, the component's number in
//! `L - s + 1` bits, the depth, the rank and the reach's rank in `s` bits each, whether the reach
//! lies deeper, and zeros up to `3L + 3` bits. An arc's label is two of those at width `L + 1`.

use tersegraph_bits::Bits;

use crate::layers::Place;
use crate::scheme::Scheme;

/// The widest label: that of `MAX_VERTICES`.
pub(crate) const MAX_WIDTH: u8 = 31;

pub(crate) fn write(scheme: Scheme, width: u8, places: &[Place; 2], out: &mut Bits) {
    let [first, second] = places;
    let width = u32::from(width);
    match scheme {
        Scheme::Proper => [first.depth, first.post]
            .into_iter()
            .for_each(|field| out.push_field(field.into(), width)),
        Scheme::Interval => write_place(first, width, out),
        Scheme::CircularArc => {
            [first, second].into_iter().for_each(|place| write_place(place, width + 1, out))
        }
    }
}

fn write_place(place: &Place, width: u32, out: &mut Bits) {
    let size = u32::from(place.size_width);
    let spare = width - size;
    out.push_field(1 << spare, spare + 1);
    out.push_field(place.component.into(), spare + 1);
    [place.depth, place.post, place.reach_post]
        .into_iter()
        .for_each(|field| out.push_field(field.into(), size));
    out.push_field(place.reach_deeper.into(), spare + 1);
}

/// The places of the label at bit `at`. Bits that no label has give places that [`write`] does not
/// turn back into them.
#[inline(always)]
pub(crate) fn read(scheme: Scheme, width: u8, bits: &Bits, at: usize) -> [Place; 2] {
    let wide = u32::from(width);
    let mut places = [Place::default(); 2];
    match scheme {
        Scheme::Proper => {
            let both = bits.field(at, 2 * wide);
            (places[0].depth, places[0].post) =
                ((both & ((1 << wide) - 1)) as u32, (both >> wide) as u32);
        }
        Scheme::Interval => places[0] = read_place(wide, bits, at),
        Scheme::CircularArc => {
            places = [
                read_place(wide + 1, bits, at),
                read_place(wide + 1, bits, at + 3 * usize::from(width) + 6),
            ];
        }
    }
    places
}

#[inline(always)]
fn read_place(width: u32, bits: &Bits, at: usize) -> Place {
    let field = |bits: u64, count: u32| (bits & ((1 << count) - 1)) as u32;
    // Two reads that do not wait for each other; a place has at most 99 bits.
    let (low, high) = (bits.field(at, 63), bits.field(at + 63, 63));
    let spare = (low | 1 << width).trailing_zeros();
    let size = width - spare;
    let from = |at: u32| ((u128::from(high) << 63 | u128::from(low)) >> at) as u64;
    let (front, back) = (from(2 * spare + 2), from(2 * width + 2));
    Place {
        size_width: size as u8,
        component: field(from(spare + 1), spare + 1),
        depth: field(front, size),
        post: field(front >> size, size),
        reach_post: field(back, size),
        reach_deeper: back >> size & 1 == 1,
    }
}
