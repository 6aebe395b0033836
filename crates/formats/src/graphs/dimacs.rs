//! DIMACS and PACE graphs: a line `p KIND VERTICES EDGES`, then an edge a line, which DIMACS
//! starts with `e`. The helpers serve tree decompositions and Matrix Market too.

use tersegraph_model::{Model, RecordList, Records, Skip, edge_list};
use tersegraph_values::{Message, Result, quote};

use crate::limits::{MAX_RECORDS, MAX_UNMENTIONED_VERTICES};
use crate::text::Lines;

pub(super) fn is_comment(text: &str) -> bool {
    let text = text.trim_start();
    text.is_empty() || text.starts_with(['c', '#', '%'])
}

/// Moves to the next line that is neither a comment nor blank, and says whether there is one.
pub(super) fn advance_past_comments(lines: &mut Lines<'_>) -> Result<bool> {
    while lines.advance()? {
        if !is_comment(lines.text()) {
            return Ok(true);
        }
        lines.skip_remark();
    }
    Ok(false)
}

/// Reads a size in a header.
pub(super) fn size(word: Option<&str>, what: &str, line: u64) -> Result<u64> {
    let word =
        word.ok_or_else(|| Message::at(line, format!("the header lacks the number of {what}")))?;
    word.parse().map_err(|_| {
        Message::at(line, format!("{} is not a possible number of {what}", quote(word)))
    })
}

/// Reads the number of vertices or bags in a header.
pub(super) fn count(word: Option<&str>, what: &str, line: u64) -> Result<usize> {
    within_limit(size(word, what, line)?, what, line)
}

fn within_limit(size: u64, what: &str, line: u64) -> Result<usize> {
    usize::try_from(size).ok().filter(|&size| size <= MAX_RECORDS).ok_or_else(|| {
        Message::at(line, format!("{size} {what} are more than the limit of {MAX_RECORDS}"))
    })
}

/// Reads an id in `1..=count` and returns it counted from 0.
pub(super) fn id(word: Option<&str>, what: &str, count: usize, line: u64) -> Result<u32> {
    let word = word.ok_or_else(|| Message::at(line, format!("the line lacks a {what}")))?;
    match word.parse::<u32>() {
        Ok(id) if (1..=count).contains(&(id as usize)) => Ok(id - 1),
        _ => Err(Message::at(
            line,
            format!("{what} {} is out of range: the header declares 1 to {count}", quote(word)),
        )),
    }
}

/// Refuses a number of vertices that the body of the file is far too short for.
pub(super) fn check_declared(vertices: usize, mentions: usize, line: u64) -> Result<()> {
    if vertices.saturating_sub(mentions) <= MAX_UNMENTIONED_VERTICES {
        return Ok(());
    }
    Err(Message::at(
        line,
        format!(
            "the header declares {vertices} vertices but the file mentions at most {mentions}; \
         the limit is {MAX_UNMENTIONED_VERTICES} more than it mentions"
        ),
    ))
}

/// The `p` line.
#[derive(Clone, Copy)]
struct Header {
    vertices: usize,
    edges: u64,
    /// Whether an order of the vertices, one a line, comes before the edges.
    ordered: bool,
    line: u64,
}

impl Header {
    /// Reads the words after the `p`.
    fn read<'a>(mut words: impl Iterator<Item = &'a str>, line: u64) -> Result<Self> {
        let kind = words.next().unwrap_or_default();
        if matches!(kind, "cnf" | "wcnf" | "sat" | "hs") {
            return Err(Message::at(line, format!("`p {kind}` does not describe a graph")));
        }
        let mut vertices = count(words.next(), "vertices", line)?;
        // PACE 2024 counts the two sides of a bipartite graph, and may end with its cutwidth.
        if kind == "ocr" {
            vertices = within_limit(
                vertices as u64 + count(words.next(), "vertices", line)? as u64,
                "vertices",
                line,
            )?;
        }
        let edges = size(words.next(), "edges", line)?;
        Ok(Self { vertices, edges, ordered: kind == "ocr" && words.next().is_some(), line })
    }
}

pub(crate) fn read(lines: &mut Lines<'_>, warnings: &mut Vec<Message>) -> Result<(Model, Records)> {
    let no_header = || {
        let cause =
            "a line such as `p edge VERTICES EDGES` or `p tw VERTICES EDGES` must come first";
        Message::new(cause).remedy("for a bare edge list use {--format edges}")
    };
    let mut header: Option<Header> = None;
    let (mut edges, mut tagged) = (Vec::new(), false);
    while advance_past_comments(lines)? {
        let line = lines.number();
        let text = lines.text();
        let mut words = text.split_whitespace().peekable();
        match (words.next_if(|word| word.starts_with(char::is_alphabetic)), header) {
            (Some("p"), None) => {
                header = Some(Header::read(words, line)?);
                lines.skip(Skip::Header);
            }
            (_, None) => return Err(no_header().placed(line, None)),
            (Some("p"), Some(_)) => {
                return Err(Message::at(line, "a second `p` line; a file holds one graph"));
            }
            // Weights, geometry, parameters and an appended solution say nothing of adjacency.
            (Some("n" | "d" | "v" | "x" | "s" | "b" | "l"), _) => lines.skip(Skip::OtherData),
            (None, Some(Header { ordered: true, .. })) if words.clone().count() == 1 => {
                lines.skip(Skip::OtherData)
            }
            (tag @ (None | Some("e" | "a")), Some(Header { vertices, .. })) => {
                let mut end = || id(words.next(), "vertex", vertices, line);
                edges.push((end()?, end()?));
                tagged |= tag.is_some();
                if tag.is_none() && words.next().is_some() {
                    return Err(Message::at(line, "an edge is two vertices and nothing more"));
                }
            }
            (Some(other), _) => {
                return Err(Message::at(
                    line,
                    format!("a line cannot start with {}", quote(other)),
                ));
            }
        }
    }
    let Header { vertices, edges: declared, line, .. } = header.ok_or_else(no_header)?;
    let listed = edges.len() as u64;
    let mismatch = format!("the header declares {declared} edges but the file lists {listed}");
    // Some published DIMACS files count each edge in both directions.
    if listed < declared && !(tagged && listed * 2 == declared) {
        return Err(Message::at(line, mismatch + "; it may be cut short"));
    }
    check_declared(vertices, 2 * edges.len(), line)?;
    let graph = edge_list(vertices, edges, warnings);
    if listed != declared && graph.edges().len() as u64 != declared {
        warnings.push(Message::new(mismatch));
    }
    Ok((Model::Graph(graph), RecordList::declared(vertices).0))
}
