//! The model that a structure implies, as text that reads back to the same graph.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use tersegraph_any::internal::Inner;
use tersegraph_chordal::ChordalGraph;
use tersegraph_circular_arc::CircularArcGraph;
use tersegraph_circular_permutation::CircularPermutationGraph;
use tersegraph_graph::internal::VertexMapExt;
use tersegraph_graph::{Graph, IntervalOrder, Perfect, Vertex};

use crate::dataset::Dataset;

/// Writes a model of the graph, with the records in their order and by their names: a table of
/// intervals, arcs or rankings whose positions are ranks, or a PACE tree of bags.
///
/// It returns the options with which the command line reads that back as the same graph.
///
/// # Errors
/// If `out` fails.
pub fn export_model(dataset: &Dataset, out: impl Write) -> io::Result<String> {
    let mut writer = ModelWriter { dataset, out: BufWriter::with_capacity(64 << 10, out) };
    let options = match Inner::of(dataset.graph.inner()) {
        Inner::Interval(graph) => writer.intervals(graph),
        Inner::ProperInterval(graph) => writer.intervals(graph),
        Inner::KProper(graph) => writer.intervals(graph),
        Inner::CircularArc(graph) => writer.arcs(graph),
        Inner::Permutation(graph) => writer.rankings(|v| graph.lower_position(v)),
        Inner::BipartitePermutation(graph) => writer.rankings(|v| graph.lower_position(v)),
        Inner::CircularPermutation(graph) => writer.chords(graph),
        Inner::Chordal(graph) => writer.bags(graph),
    }?;
    writer.out.flush()?;
    Ok(options)
}

/// Each method writes one kind of model, and returns the options for reading it.
struct ModelWriter<'a, W: Write> {
    dataset: &'a Dataset,
    out: BufWriter<W>,
}

impl<W: Write> ModelWriter<'_, W> {
    /// A row for each record, with its name and the `cells` of its vertex.
    fn table<T: Display, const N: usize>(
        &mut self,
        header: [&str; N],
        cells: impl Fn(Vertex) -> [T; N],
        options: &str,
    ) -> io::Result<String> {
        writeln!(self.out, "name\t{}", header.join("\t"))?;
        for record in self.dataset.vertices() {
            // Any other first character might make the row a comment or a rule.
            match self.dataset.name(record) {
                name if name.starts_with(char::is_alphanumeric) => write!(self.out, "{name}")?,
                name => write!(self.out, "\"{}\"", name.replace('"', "\"\""))?,
            }
            for cell in cells(self.dataset.graph.map().vertex(record as usize)) {
                write!(self.out, "\t{cell}")?;
            }
            writeln!(self.out)?;
        }
        Ok(format!("--format table --name name{options}"))
    }

    fn intervals(&mut self, graph: &impl IntervalOrder) -> io::Result<String> {
        self.table(["start", "end"], |v| [v, graph.reach(v) + 1], "")
    }

    fn rankings(&mut self, lower: impl Fn(Vertex) -> u32) -> io::Result<String> {
        self.table(["upper", "lower"], |v| [v + 1, lower(v) + 1], " --upper upper --lower lower")
    }

    /// One period serves all circles, so the smaller ones end in a stretch where no arc starts.
    fn arcs(&mut self, graph: &CircularArcGraph) -> io::Result<String> {
        let period = graph.vertices().map(|v| graph.circle(v).len()).max().unwrap_or(1);
        let cells = |v| {
            let circle = graph.circle(v);
            let start = (v - circle.start) as usize;
            let end = match graph.starts_covered(v) + 1 {
                covered if covered == circle.len() => start + period,
                covered if start + covered > circle.len() => start + covered - circle.len(),
                covered => start + covered,
            };
            [start, end, circle.start as usize + 1]
        };
        self.table(["start", "end", "circle"], cells, &format!(" --period {period} --group circle"))
    }

    fn chords(&mut self, graph: &CircularPermutationGraph) -> io::Result<String> {
        let from_1 = |position: u32| i64::from(position) + 1;
        let cells = |v| {
            let lower = graph.lower_position(v);
            [from_1(v), from_1(lower), graph.turns(v).into(), from_1(graph.ring(v).start)]
        };
        let options = " --upper upper --lower lower --wrap turns --group ring";
        self.table(["upper", "lower", "turns", "ring"], cells, options)
    }

    fn bags(&mut self, graph: &ChordalGraph) -> io::Result<String> {
        let nodes = 0..graph.node_count() as u32;
        let names = self.dataset.names();
        if let Some(names) = names {
            for record in self.dataset.vertices() {
                writeln!(self.out, "c vertex {} {}", record + 1, names.get(record))?;
            }
        }
        let largest = graph.maximum_clique().len();
        writeln!(self.out, "s td {} {largest} {}", nodes.len(), graph.vertex_count())?;
        for node in nodes.clone() {
            write!(self.out, "b {}", node + 1)?;
            for record in self.dataset.graph.map().set_by_record(graph.bag(node)) {
                write!(self.out, " {}", record + 1)?;
            }
            writeln!(self.out)?;
        }
        for (parent, node) in nodes.filter_map(|node| Some((graph.parent(node)?, node))) {
            writeln!(self.out, "{} {}", parent + 1, node + 1)?;
        }
        Ok(if names.is_some() { "--format td --name name" } else { "--format td" }.into())
    }
}
