//! nauty's graph6 and sparse6: a graph a line, six bits to a printable byte. A file may mix them.

use tersegraph_model::{EdgeList, Model, RecordList, Records, edge_list};
use tersegraph_values::{Message, Result};

use crate::limits::{MAX_RECORDS, MAX_UNMENTIONED_VERTICES};
use crate::text::Lines;

/// The byte that stands for six zero bits.
pub(crate) const BIAS: u8 = b'?';

/// Why a line is no graph.
type Decoded<T> = std::result::Result<T, String>;

/// Reads the graphs of a file, one at a time.
#[derive(Default)]
pub(crate) struct Graphs {
    /// The vertices that the lines so far declare and are too short to mention.
    unmentioned: usize,
}

impl Graphs {
    pub fn read(
        &mut self,
        lines: &mut Lines<'_>,
        warnings: &mut Vec<Message>,
    ) -> Result<Option<(Model, Records)>> {
        while lines.advance()? {
            let line = lines.number();
            let text = lines.text().trim();
            let text = text.trim_start_matches(">>graph6<<").trim_start_matches(">>sparse6<<");
            if text.is_empty() || text.starts_with('#') {
                lines.skip_remark();
                continue;
            }
            let graph = match text.strip_prefix(':') {
                Some(text) => self.sparse(text, warnings),
                None => dense(text),
            };
            let graph = graph.map_err(|cause| Message::at(line, cause))?;
            let records = RecordList::declared(graph.vertex_count()).0;
            return Ok(Some((Model::Graph(graph), records)));
        }
        Ok(None)
    }

    /// After the number of vertices come steps, each of one bit and a vertex `x`. The bit moves the
    /// current vertex on by one. An `x` past the current vertex becomes it, and any other is joined
    /// to it. The padding leaves the graph or fills no step.
    fn sparse(&mut self, text: &str, warnings: &mut Vec<Message>) -> Decoded<EdgeList> {
        /// Enough that no file of small graphs, however empty, comes near the limit.
        const VERTICES_PER_BYTE: u64 = 64;
        let (vertices, bytes) = split_size(text)?;
        let unmentioned = vertices.saturating_sub(VERTICES_PER_BYTE * text.len() as u64);
        if unmentioned > (MAX_UNMENTIONED_VERTICES - self.unmentioned) as u64 {
            return Err(format!(
                "the graph declares {vertices} vertices; the limit is {MAX_UNMENTIONED_VERTICES} \
                 more than a file is long enough to mention"
            ));
        }
        if vertices > MAX_RECORDS as u64 {
            return Err(format!("{vertices} vertices are more than the limit of {MAX_RECORDS}"));
        }
        self.unmentioned += unmentioned as usize;
        let step_bits = 1 + (u64::BITS - vertices.saturating_sub(1).leading_zeros()) as usize;
        let (mut edges, mut current) = (Vec::new(), 0);
        for at in (0..bytes.len() * 6 / step_bits).map(|step| step * step_bits) {
            current += u64::from(bit(bytes, at));
            let x = (at + 1..at + step_bits).fold(0, |x, at| x << 1 | u64::from(bit(bytes, at)));
            if x > current {
                current = x;
            } else if current < vertices {
                edges.push((x as u32, current as u32));
            }
        }
        Ok(edge_list(vertices as usize, edges, warnings))
    }
}

/// After the number of vertices comes the upper triangle of the adjacency matrix, column by column.
fn dense(text: &str) -> Decoded<EdgeList> {
    let (vertices, matrix) = check(text)?;
    let pairs = (1..vertices as u32).flat_map(|v| (0..v).map(move |u| (u, v)));
    let edges =
        pairs.enumerate().filter_map(|(at, pair)| bit(matrix, at).then_some(pair)).collect();
    Ok(edge_list(vertices, edges, &mut Vec::new()))
}

fn bit(bytes: &[u8], at: usize) -> bool {
    (bytes[at / 6] - BIAS) >> (5 - at % 6) & 1 == 1
}

/// The number of vertices, and the bytes after it.
fn split_size(text: &str) -> Decoded<(u64, &[u8])> {
    if let Some(c) = text.chars().find(|c| !('?'..='~').contains(c)) {
        return Err(format!("{c:?} cannot occur in graph6 or sparse6"));
    }
    let parts = match text.as_bytes() {
        [b'~', b'~', rest @ ..] => rest.split_at_checked(6),
        [b'~', rest @ ..] => rest.split_at_checked(3),
        bytes => bytes.split_at_checked(1),
    };
    let (size, rest) = parts.ok_or("the line ends inside the number of vertices")?;
    Ok((size.iter().fold(0, |n, byte| n << 6 | u64::from(byte - BIAS)), rest))
}

/// The number of vertices and the matrix of a well-formed line of graph6.
pub(crate) fn check(text: &str) -> Decoded<(usize, &[u8])> {
    if text.starts_with(';') {
        return Err("this is incremental sparse6; nauty's `copyg -s` converts it".into());
    }
    if text.starts_with('&') || text.starts_with(">>digraph6<<") {
        return Err("this is digraph6; nauty's `underlyingg` drops the directions".into());
    }
    let (vertices, matrix) = split_size(text)?;
    let bits = u128::from(vertices) * u128::from(vertices.saturating_sub(1)) / 2;
    let (needs, has) = (bits.div_ceil(6), matrix.len());
    if needs != has as u128 {
        return Err(format!(
            "a graph on {vertices} vertices takes {needs} more characters, not {has}"
        ));
    }
    let padding = (1 << (needs * 6 - bits)) - 1;
    if matrix.last().is_some_and(|last| (last - BIAS) & padding != 0) {
        return Err("the bits that pad the last character are not zero".into());
    }
    Ok((vertices as usize, matrix))
}
