//! The models that structures imply. Positions are the ranks of the starts.

use std::collections::HashSet;

use tersegraph_dataset::Dataset;
use tersegraph_dataset::internal::Inner;
use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::{Graph, IntervalOrder, Vertex};

use crate::chords::Chord;
use crate::error::Result;
use crate::lanes::Bar;
use crate::sheet::Sheet;

pub fn draw(sheet: &mut Sheet<'_>, dataset: &Dataset) -> Result<()> {
    let map = dataset.graph().map();
    let record = |v| map.record(v) as u32;
    let vertices = dataset.vertices();
    let line = |sheet: &mut Sheet<'_>, reach: &dyn Fn(Vertex) -> Vertex| {
        let bar = |v| Bar { record: record(v), span: i128::from(v) + 1..i128::from(reach(v)) + 2 };
        sheet.bars(vertices.clone().map(|v| (0, bar(v))), |_| None, |_| "")
    };
    let chord = |v, lower, turns| Chord { record: record(v), upper: v, lower, turns };
    let diagram = |sheet: &mut Sheet<'_>, lower: &dyn Fn(Vertex) -> u32| {
        sheet.chords(vertices.clone().map(|v| (0, chord(v, lower(v), 0))), false, |_| "")
    };
    match Inner::of(dataset.graph().inner()) {
        Inner::Interval(graph) => line(sheet, &|v| graph.reach(v)),
        Inner::ProperInterval(graph) => line(sheet, &|v| graph.reach(v)),
        Inner::KProper(graph) => line(sheet, &|v| graph.reach(v)),
        Inner::Permutation(graph) => diagram(sheet, &|v| graph.lower_position(v)),
        Inner::BipartitePermutation(graph) => diagram(sheet, &|v| graph.lower_position(v)),
        Inner::CircularArc(graph) => {
            // A circle goes by its first vertex.
            let bars = vertices.map(|v| {
                let first = graph.circle(v).start;
                let start = i128::from(v - first);
                (
                    first,
                    Bar {
                        record: record(v),
                        span: start..start + graph.starts_covered(v) as i128 + 1,
                    },
                )
            });
            let length = |first| graph.circle(first).len() as i128;
            let wrapping = bars.clone().filter(|(first, bar)| bar.span.end > length(*first));
            let closed: HashSet<_> = wrapping.map(|(first, _)| first).collect();
            sheet.bars(bars, |first| closed.contains(&first).then(|| length(first)), |_| "")
        }
        Inner::CircularPermutation(graph) => {
            let chords = vertices
                .map(|v| (graph.ring(v).start, chord(v, graph.lower_position(v), graph.turns(v))));
            sheet.chords(chords, true, |_| "")
        }
        Inner::Chordal(graph) => {
            let bag = |node| map.set_by_record(graph.bag(node));
            let edges =
                (0..graph.node_count() as u32).filter_map(|node| Some((graph.parent(node)?, node)));
            sheet.bags(graph.node_count(), bag, edges)
        }
    }
}
