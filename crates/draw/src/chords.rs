//! Permutation diagrams: a chord for each record between two lines, or between two circles.

use crate::captions::Captions;
use crate::svg::{INK, MARGIN, MUTED, Point, Svg, WIDTH, fitted, polar, text_width};

const HEIGHT: f64 = 260.0;
const RADII: (f64, f64) = (250.0, 110.0);
/// The longest name shown, and the least distance between two.
const NAME_WIDTH: f64 = 110.0;
const NAME_PITCH: f64 = 13.0;
/// The straight pieces in a spiral of one turn.
const PIECES: f64 = 72.0;

#[derive(Clone, Copy)]
pub struct Chord {
    pub record: u32,
    pub upper: u32,
    pub lower: u32,
    pub turns: i8,
}

/// Where the chords end on one side, as fractions of its length. Tied chords share a place.
fn places(chords: &[Chord], side: fn(&Chord) -> u32) -> Vec<f64> {
    let mut keys: Vec<_> = chords.iter().map(side).collect();
    keys.sort_unstable();
    keys.dedup();
    let place =
        |chord| (keys.partition_point(|&key| key < side(chord)) as f64 + 0.5) / keys.len() as f64;
    chords.iter().map(place).collect()
}

/// The names at each place, those of tied chords joined.
fn names(chords: &[Chord], places: &[f64], captions: &Captions<'_>) -> Vec<(f64, String)> {
    let mut named: Vec<_> = places
        .iter()
        .zip(chords)
        .map(|(&place, chord)| (place, captions.name(chord.record)))
        .collect();
    named.sort_by(|a, b| a.0.total_cmp(&b.0));
    let join = |tied: &[(f64, String)]| {
        let names: Vec<_> = tied.iter().map(|(_, name)| name.as_str()).collect();
        Some((tied[0].0, fitted(&names.join(", "), NAME_WIDTH)?))
    };
    named.chunk_by(|a, b| a.0 == b.0).filter_map(join).collect()
}

/// Draws each chord along `course`, the highlighted ones on top.
fn strokes(
    svg: &mut Svg,
    chords: &[Chord],
    captions: &Captions<'_>,
    course: impl Fn(usize) -> Vec<Point>,
) {
    let width = if chords.len() <= 100 { 1.4 } else { 0.5 };
    for (highlighted, width) in [(false, width), (true, 2.0 * width)] {
        for (index, chord) in chords.iter().enumerate() {
            if captions.is_highlighted(chord.record) == highlighted {
                svg.line(
                    course(index),
                    captions.paint(chord.record).stroke,
                    width,
                    &captions.name(chord.record),
                );
            }
        }
    }
}

pub fn between_lines(svg: &mut Svg, chords: &[Chord], captions: &Captions<'_>) {
    let length = WIDTH - 2.0 * MARGIN;
    let pitch = length / chords.len() as f64;
    let sides = [places(chords, |chord| chord.upper), places(chords, |chord| chord.lower)];
    let names = sides.each_ref().map(|places| {
        if pitch >= NAME_PITCH { names(chords, places, captions) } else { Vec::new() }
    });
    let widest = names.iter().flatten().map(|(_, name)| text_width(name)).fold(0.0, f64::max);
    let level = widest + 4.0 <= pitch;
    let top = svg.bottom + if level { 24.0 } else { widest + 10.0 };
    let (x, y) = (|place: f64| MARGIN + place * length, [top, top + HEIGHT]);
    for (side, outwards) in [(0, -1.0), (1, 1.0)] {
        svg.line([(x(0.0), y[side]), (x(1.0), y[side])], MUTED, 1.0, "");
        for (place, name) in &names[side] {
            if level {
                svg.text((x(*place), y[side] + 12.0 * outwards), "middle", INK, name);
            } else {
                svg.slanted_text((x(*place), y[side] + 6.0 * outwards), 90.0 * outwards, INK, name);
            }
        }
    }
    strokes(svg, chords, captions, |index| {
        [0, 1].map(|side| (x(sides[side][index]), y[side])).to_vec()
    });
    svg.bottom = y[1] + (top - svg.bottom) + 8.0;
}

pub fn between_circles(svg: &mut Svg, chords: &[Chord], captions: &Captions<'_>) {
    let (upper, lower) = (places(chords, |chord| chord.upper), places(chords, |chord| chord.lower));
    let roomy = std::f64::consts::TAU * RADII.0 / chords.len() as f64 >= NAME_PITCH;
    let names = if roomy { names(chords, &upper, captions) } else { Vec::new() };
    let reach = RADII.0 + 12.0 + names.iter().map(|(_, name)| text_width(name)).fold(0.0, f64::max);
    let center = (WIDTH / 2.0, svg.bottom + reach);
    svg.circle(center, RADII.0, MUTED);
    svg.circle(center, RADII.1, MUTED);
    for (place, name) in &names {
        svg.slanted_text(polar(center, RADII.0 + 6.0, *place), place * 360.0 - 90.0, INK, name);
    }
    strokes(svg, chords, captions, |index| {
        let sweep = lower[index] + f64::from(chords[index].turns) - upper[index];
        let pieces = (sweep.abs() * PIECES) as u32 + 8;
        let along = |part: f64| {
            polar(center, RADII.0 + (RADII.1 - RADII.0) * part, upper[index] + sweep * part)
        };
        (0..=pieces).map(|piece| along(f64::from(piece) / f64::from(pieces))).collect()
    });
    svg.bottom = center.1 + reach + 8.0;
}
