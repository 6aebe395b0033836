//! Intervals in lanes along a line.

use std::ops::Range;

use tersegraph_formats::Axis;
use tersegraph_graph::{Options, Perfect};
use tersegraph_interval::IntervalGraph;

use crate::captions::Captions;
use crate::svg::{INK, MARGIN, MUTED, RULE, Svg, WIDTH, fitted, text_width};

/// Past this many lanes, bars are drawn thin and without their names.
const NAMED_LANES: usize = 40;

#[derive(Clone)]
pub struct Bar {
    pub record: u32,
    pub span: Range<i128>,
}

/// The bars in each of the fewest lanes, which are the classes of a minimum colouring.
pub fn pack(bars: Vec<Bar>) -> Vec<Vec<Bar>> {
    let spans = bars.iter().map(|bar| bar.span.clone());
    let built = IntervalGraph::from_intervals(spans, Options::new());
    let (graph, map) = built.expect("bars are few, and none ends before it starts");
    // The graph's own colours are numbered from left to right, which puts the first bar on top.
    let colors = graph.minimum_coloring();
    let mut lanes = vec![Vec::new(); colors.class_count()];
    for (index, bar) in bars.into_iter().enumerate() {
        lanes[colors.class_of(map.vertex(index)) as usize].push(bar);
    }
    lanes
}

/// Draws `bars` between `ends`, or between their own.
pub fn draw(
    svg: &mut Svg,
    bars: Vec<Bar>,
    ends: Option<(i128, i128)>,
    axis: &Axis,
    captions: &Captions<'_>,
) {
    let first = bars.iter().map(|bar| bar.span.start).min().unwrap_or(0);
    let (from, to) =
        ends.unwrap_or((first, bars.iter().map(|bar| bar.span.end).max().unwrap_or(0)));
    let scale = (WIDTH - 2.0 * MARGIN) / (to - from).max(1) as f64;
    let x = |at: i128| MARGIN + (at.clamp(from, to) - from) as f64 * scale;
    let lanes = pack(bars);
    let named = lanes.len() <= NAMED_LANES;
    let (pitch, height) = if named { (30.0, 24.0) } else { (7.0, 4.0) };
    let (top, bottom) = (svg.bottom + 6.0, svg.bottom + 6.0 + pitch * lanes.len() as f64);

    let widest =
        axis.ticks(from..=to, 12).iter().map(|(_, label)| text_width(label)).fold(0.0, f64::max);
    for (at, label) in axis.ticks(from..=to, (WIDTH / (widest + 40.0)) as usize) {
        svg.line([(x(at), top - 6.0), (x(at), bottom + 2.0)], RULE, 1.0, "");
        let half = text_width(&label) / 2.0;
        svg.text((x(at).max(half).min(WIDTH - half), bottom + 12.0), "middle", MUTED, &label);
    }
    for (lane, bars) in lanes.iter().enumerate() {
        let y = top + pitch * lane as f64;
        for &Bar { record, ref span } in bars {
            // A gap on each side shows that bars which touch do not overlap.
            let (left, width) = (x(span.start) + 1.0, (x(span.end) - x(span.start) - 2.0).max(1.0));
            let name = captions.name(record);
            svg.rectangle((left, y), (width, height), captions.paint(record), &name);
            if let Some(name) = fitted(&name, width - 4.0).filter(|_| named) {
                svg.text((left + width / 2.0, y + height / 2.0), "middle", INK, &name);
            }
        }
    }
    svg.bottom = bottom + 30.0;
}
