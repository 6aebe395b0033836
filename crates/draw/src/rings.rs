//! Arcs in rings around a circle.

use tersegraph_formats::Axis;

use crate::captions::Captions;
use crate::lanes::{Bar, pack};
use crate::svg::{INK, MUTED, Point, RULE, Svg, WIDTH, fitted, polar};

const INNER_RADIUS: f64 = 130.0;
/// The most that all rings together take, and the most that one takes.
const DEPTH: f64 = 230.0;
const PITCH: f64 = 28.0;
/// Rings any closer have no room for names.
const NAMED_PITCH: f64 = 17.0;

/// Draws `bars`, which start below `period` and may run past it.
pub fn draw(svg: &mut Svg, bars: Vec<Bar>, period: i128, axis: &Axis, captions: &Captions<'_>) {
    let (wrapping, plain): (Vec<_>, _) = bars.into_iter().partition(|bar| bar.span.end > period);
    let mut rings = pack(plain);
    for bar in wrapping {
        let clear = |other: &Bar| {
            bar.span.end - period <= other.span.start && other.span.end <= bar.span.start
        };
        match rings.iter_mut().find(|ring| ring.iter().all(clear)) {
            Some(ring) => ring.push(bar),
            None => rings.push(vec![bar]),
        }
    }
    let pitch = (DEPTH / rings.len() as f64).min(PITCH);
    let outer = INNER_RADIUS + pitch * rings.len() as f64;
    let center = (WIDTH / 2.0, svg.bottom + outer + 30.0);
    let turns = |at: i128| at as f64 / period as f64;

    svg.circle(center, INNER_RADIUS - 6.0, RULE);
    for (at, label) in axis.ticks(0..=period - 1, 12) {
        svg.line(
            [INNER_RADIUS - 6.0, outer + 4.0].map(|radius| polar(center, radius, turns(at))),
            RULE,
            1.0,
            "",
        );
        let at = polar(center, outer + 14.0, turns(at));
        let anchor = match at.0 - center.0 {
            ..-20.0 => "end",
            20.0.. => "start",
            _ => "middle",
        };
        svg.text(at, anchor, MUTED, &label);
    }
    for (ring, bars) in rings.iter().enumerate() {
        let (inside, depth) = (INNER_RADIUS + pitch * ring as f64, pitch * 0.8);
        let middle = inside + depth / 2.0;
        let pixel = 1.0 / (std::f64::consts::TAU * middle);
        for bar in bars {
            let from = turns(bar.span.start) + pixel;
            let to = (turns(bar.span.end) - pixel).max(from + pixel);
            let name = captions.name(bar.record);
            let outline = format!(
                "M{} L{} Z",
                arc(center, inside + depth, from, to),
                arc(center, inside, to, from)
            );
            svg.shape(&outline, captions.paint(bar.record), &name);
            // A straight label leaves its ring once it is longer than this chord.
            let chord = 2.0 * (middle * depth * 0.8).sqrt();
            if let Some(name) = fitted(&name, ((to - from) / pixel - 4.0).min(chord))
                .filter(|_| pitch >= NAMED_PITCH)
            {
                let at = ((from + to) / 2.0).fract();
                let degrees = at * 360.0 + if (0.25..0.75).contains(&at) { 180.0 } else { 0.0 };
                let (x, y) = polar(center, middle - 1.5, at);
                svg.element(format_args!(r#"<g transform="rotate({degrees:.1} {x:.1} {y:.1})">"#));
                svg.text((x, y), "middle", INK, &name);
                svg.element(format_args!("</g>"));
            }
        }
    }
    svg.bottom = center.1 + outer + 36.0;
}

/// Path data along a circle, in thirds, since SVG cannot place an arc whose ends nearly meet.
fn arc(center: Point, radius: f64, from: f64, to: f64) -> String {
    let point = |third: u8| {
        let (x, y) = polar(center, radius, from + (to - from) * f64::from(third) / 3.0);
        format!("{x:.1} {y:.1}")
    };
    let clockwise = u8::from(from < to);
    (1..=3).fold(point(0), |data, third| {
        format!("{data} A{radius:.1} {radius:.1} 0 0 {clockwise} {}", point(third))
    })
}
