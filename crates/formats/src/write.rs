//! Graphs back to text, a vertex at a time.

use std::io::{self, BufWriter, Write};
use std::ops::Range;

use crate::graphs::edges::SIGNATURE;
use crate::graphs::graph6::BIAS;
use crate::{Model, Names, Options};

/// A text format for a graph's edges.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GraphFormat {
    /// Two vertices a line, set apart by a tab. Isolated vertices do not show.
    ///
    /// It reads back as the same edges: a name that would start a comment or a quoted field is in
    /// quotes, and if the first rows would pass for a header or another format, a comment above them
    /// says what they are.
    Tsv,
    /// DIMACS, with any names in comments.
    Dimacs,
    /// graph6, which has no names and takes n²/12 bytes.
    Graph6,
    /// Graphviz.
    Dot,
}

/// Writes every edge once, holding only one vertex's neighbours at a time.
///
/// `neighbors` appends the neighbours of a vertex in any order. Vertices are `0..vertex_count`; they
/// are written by name, or numbered from 1.
///
/// # Errors
///
/// If `out` fails.
///
/// # Panics
///
/// If `names` lacks a vertex.
pub fn write_graph(
    out: impl Write,
    format: GraphFormat,
    vertex_count: usize,
    edge_count: u64,
    names: Option<&Names>,
    neighbors: impl FnMut(u32, &mut Vec<u32>),
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(64 << 10, out);
    let out = &mut out;
    let vertices = 0..vertex_count as u32;
    match (format, names) {
        (GraphFormat::Graph6, _) => graph6(out, vertex_count, neighbors)?,
        (GraphFormat::Tsv, Some(names)) => named_tsv(out, names, edges(vertices, neighbors))?,
        (GraphFormat::Tsv, None) => numbered(out, ["", "\t", "\n"], edges(vertices, neighbors))?,
        (GraphFormat::Dimacs, _) => {
            if let Some(names) = names {
                vertices
                    .clone()
                    .try_for_each(|v| writeln!(out, "c vertex {} {}", v + 1, names.get(v)))?;
            }
            writeln!(out, "p edge {vertex_count} {edge_count}")?;
            numbered(out, ["e ", " ", "\n"], edges(vertices, neighbors))?;
        }
        (GraphFormat::Dot, _) => dot(out, names, vertices.clone(), edges(vertices, neighbors))?,
    }
    out.flush()
}

/// Every edge once, ascending.
fn edges(
    mut vertices: Range<u32>,
    mut neighbors: impl FnMut(u32, &mut Vec<u32>),
) -> impl Iterator<Item = (u32, u32)> {
    let mut u = 0;
    let mut list = Vec::new();
    // The places in the list of the neighbours after `u` that are still to come.
    let mut later = 0..0;
    std::iter::from_fn(move || {
        while later.is_empty() {
            u = vertices.next()?;
            list.clear();
            neighbors(u, &mut list);
            if !list.is_sorted() {
                list.retain(|&v| v > u);
                list.sort_unstable();
            }
            later = list.partition_point(|&v| v <= u)..list.len();
        }
        later.next().map(|at| (u, list[at]))
    })
}

/// A row is `before`, the first vertex, `between`, the second and `after`.
fn numbered(
    out: &mut impl Write,
    [before, between, after]: [&str; 3],
    mut edges: impl Iterator<Item = (u32, u32)>,
) -> io::Result<()> {
    let mut digits = itoa::Buffer::new();
    let mut row = Vec::new();
    let mut last: Option<(u32, u32)> = None;
    let mut second_at = 0;
    edges.try_for_each(|(u, v)| {
        // Neighbours are mostly consecutive, and their rows then differ in one digit.
        if last == Some((u, v - 1)) && (v + 1) % 10 != 0 {
            let last_digit = row.len() - after.len() - 1;
            row[last_digit] += 1;
        } else {
            if last.is_none_or(|(first, _)| first != u) {
                row.clear();
                row.extend(
                    [before, digits.format(u + 1), between].into_iter().flat_map(str::bytes),
                );
                second_at = row.len();
            }
            row.truncate(second_at);
            row.extend_from_slice(digits.format(v + 1).as_bytes());
            row.extend_from_slice(after.as_bytes());
        }
        last = Some((u, v));
        out.write_all(&row)
    })
}

fn named_tsv(
    out: &mut impl Write,
    names: &Names,
    mut edges: impl Iterator<Item = (u32, u32)>,
) -> io::Result<()> {
    /// More rows than a reader guesses from.
    const TRIED_ROWS: usize = 1_000;
    let first_edges: Vec<_> = edges.by_ref().take(TRIED_ROWS).collect();
    let mut first_rows = Vec::new();
    first_edges.iter().try_for_each(|&edge| tsv_row(&mut first_rows, names, edge))?;
    if !first_edges.is_empty() && !reads_back(&first_rows, names, &first_edges) {
        writeln!(out, "{SIGNATURE}")?;
    }
    out.write_all(&first_rows)?;
    edges.try_for_each(|edge| tsv_row(out, names, edge))
}

/// Whether `rows`, with nothing said of them, are read as `edges`.
fn reads_back(rows: &[u8], names: &Names, edges: &[(u32, u32)]) -> bool {
    let Ok(mut input) = crate::read(rows, &Options::default()) else { return false };
    let (Model::Graph(graph), Some(found)) = (&input.model, input.records.take_names()) else {
        return false;
    };
    let is_found = |v| found.find(names.get(v)).is_some();
    graph.edges().len() == edges.len() && edges.iter().all(|&(u, v)| is_found(u) && is_found(v))
}

fn tsv_row(out: &mut impl Write, names: &Names, (u, v): (u32, u32)) -> io::Result<()> {
    let first = names.get(u);
    let would_be_skipped = first.starts_with(['#', '%']) || first.starts_with("```");
    for (name, quoted, after) in [(first, would_be_skipped, b"\t"), (names.get(v), false, b"\n")] {
        if quoted || name.starts_with('"') {
            write!(out, "\"{}\"", name.replace('"', "\"\""))?;
        } else {
            out.write_all(name.as_bytes())?;
        }
        out.write_all(after)?;
    }
    Ok(())
}

fn dot(
    out: &mut impl Write,
    names: Option<&Names>,
    mut vertices: Range<u32>,
    mut edges: impl Iterator<Item = (u32, u32)>,
) -> io::Result<()> {
    writeln!(out, "graph {{")?;
    let Some(names) = names else {
        vertices.try_for_each(|v| writeln!(out, "  {};", v + 1))?;
        numbered(out, ["  ", " -- ", ";\n"], edges)?;
        return writeln!(out, "}}");
    };
    for name in vertices.map(|v| names.get(v)).map(dot_escape) {
        write!(out, "  \"{name}\"")?;
        // Graphviz would show `&lt;` as `<`, and a name that starts with `%` as a number of its own.
        if name.contains('&') || name.starts_with('%') {
            write!(out, " [label=\"{}\"]", name.replace('&', "&amp;"))?;
        }
        writeln!(out, ";")?;
    }
    let id = |v| dot_escape(names.get(v));
    edges.try_for_each(|(u, v)| writeln!(out, "  \"{}\" -- \"{}\";", id(u), id(v)))?;
    writeln!(out, "}}")
}

fn dot_escape(name: &str) -> String {
    name.replace('\\', "\\\\").replace('"', "\\\"")
}

fn graph6(
    out: &mut impl Write,
    n: usize,
    mut neighbors: impl FnMut(u32, &mut Vec<u32>),
) -> io::Result<()> {
    let (marks, digits) = match n {
        0..=62 => ("", 1),
        63..=258_047 => ("~", 3),
        _ => ("~~", 6),
    };
    out.write_all(marks.as_bytes())?;
    for digit in (0..digits).rev() {
        out.write_all(&[(n as u64 >> (6 * digit) & 63) as u8 + BIAS])?;
    }
    // The bytes not yet written, and how many of their bits are in use.
    let (mut pending, mut used) = (Vec::new(), 0);
    let mut list = Vec::new();
    for v in 1..n {
        list.clear();
        neighbors(v as u32, &mut list);
        pending.resize((used + v).div_ceil(6), BIAS);
        for at in list.iter().map(|&u| u as usize).filter(|&u| u < v).map(|u| used + u) {
            pending[at / 6] = ((pending[at / 6] - BIAS) | 32 >> (at % 6)) + BIAS;
        }
        let full = (used + v) / 6;
        out.write_all(&pending[..full])?;
        pending.drain(..full);
        used = (used + v) % 6;
    }
    out.write_all(&pending)?;
    writeln!(out)
}
