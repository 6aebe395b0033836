//! Matrix Market: a square matrix, each of whose entries other than zero is an edge.

use tersegraph_model::{Model, RecordList, Records, Skip, edge_list};
use tersegraph_values::{Message, Result, quote};

use super::dimacs::{check_declared, count, id, size};
use crate::text::Lines;

/// Whether a line starts as the first line of the format does. Some collections write one `%`.
pub(crate) fn is_banner(line: &str) -> bool {
    let word = line.strip_prefix('%').and_then(|rest| rest.trim_start_matches('%').get(..12));
    word.is_some_and(|word| word.eq_ignore_ascii_case("MatrixMarket"))
}

/// What the banner says of the entries.
struct Banner {
    /// Whether every entry is listed, column by column and without its place.
    dense: bool,
    /// How many numbers make a value.
    numbers: usize,
    /// How far below the diagonal each column starts, if only the lower triangle is listed.
    triangle: Option<usize>,
}

impl Banner {
    fn read(lines: &mut Lines<'_>) -> Result<Self> {
        const EXPECTED: &str = "a Matrix Market file starts with a line such as \
            `%%MatrixMarket matrix coordinate pattern symmetric`";
        while lines.advance()? && !is_banner(lines.text()) && is_comment(lines.text()) {
            lines.skip_remark();
        }
        lines.skip(Skip::Header);
        let (line, text) = (lines.number().max(1), lines.text().to_ascii_lowercase());
        let unknown = || Message::at(line, EXPECTED);
        let words: Vec<_> = text.split_whitespace().take(5).collect();
        let [_, "matrix", layout @ ("coordinate" | "array"), field, symmetry] = words[..] else {
            return Err(unknown());
        };
        let numbers = match field {
            "pattern" if layout == "coordinate" => 0,
            "real" | "double" | "integer" | "unsigned-integer" => 1,
            "complex" => 2,
            _ => return Err(unknown()),
        };
        let triangle = match symmetry {
            "general" => None,
            "symmetric" | "hermitian" => Some(0),
            "skew-symmetric" => Some(1),
            _ => return Err(unknown()),
        };
        Ok(Self { dense: layout == "array", numbers, triangle })
    }

    /// The number of vertices and of entries that the line of sizes declares.
    fn sizes(&self, text: &str, line: u64) -> Result<(usize, u64)> {
        let mut words = text.split_whitespace();
        let rows = count(words.next(), "rows", line)?;
        let columns = count(words.next(), "columns", line)?;
        if rows != columns {
            let cause = format!("the matrix is {rows} by {columns}, but that of a graph is square");
            return Err(Message::at(line, cause));
        }
        let n = rows as u64;
        let entries = match (self.dense, self.triangle) {
            (false, _) => size(words.next(), "entries", line)?,
            (true, None) => n * n,
            (true, Some(below)) => n * (n + 1) / 2 - n * below as u64,
        };
        Ok((rows, entries))
    }

    /// The row and column of each entry of a dense matrix.
    fn places(&self, n: usize) -> impl Iterator<Item = (u32, u32)> {
        (0..n).flat_map(move |column| {
            let first = self.triangle.map_or(0, |below| column + below);
            (first..n).map(move |row| (row as u32, column as u32))
        })
    }

    /// Whether the value that `words` start with is zero.
    fn is_zero<'a>(&self, mut words: impl Iterator<Item = &'a str>, line: u64) -> Result<bool> {
        let mut zero = self.numbers > 0;
        for _ in 0..self.numbers {
            let word =
                words.next().ok_or_else(|| Message::at(line, "the entry lacks its value"))?;
            // Fortran writes `1.5D+00`.
            let digits = word.split(['e', 'E', 'd', 'D']).next().unwrap_or_default();
            let value = digits.parse::<f64>();
            zero &= value
                .map_err(|_| Message::at(line, format!("{} is not a number", quote(word))))?
                == 0.0;
        }
        Ok(zero)
    }
}

fn is_comment(text: &str) -> bool {
    text.trim().is_empty() || text.trim_start().starts_with(['%', '#'])
}

/// Moves to the next line that is no comment; false at the end.
fn advance(lines: &mut Lines<'_>) -> Result<bool> {
    while lines.advance()? {
        if !is_comment(lines.text()) {
            return Ok(true);
        }
        lines.skip_remark();
    }
    Ok(false)
}

pub(crate) fn read(lines: &mut Lines<'_>, warnings: &mut Vec<Message>) -> Result<(Model, Records)> {
    let banner = Banner::read(lines)?;
    if !advance(lines)? {
        return Err(Message::new("the file ends before the size of the matrix"));
    }
    let size_line = lines.number();
    lines.skip(Skip::Header);
    let (vertices, declared) = banner.sizes(lines.text(), size_line)?;
    let mut places = banner.places(vertices);
    let (mut edges, mut listed) = (Vec::new(), 0_u64);
    while advance(lines)? {
        let line = lines.number();
        listed += 1;
        if listed > declared {
            return Err(Message::at(
                line,
                format!("line {size_line} declares only {declared} entries"),
            ));
        }
        let mut words = lines.text().split_whitespace();
        let mut end = |what| id(words.next(), what, vertices, line);
        let place = if banner.dense { places.next() } else { Some((end("row")?, end("column")?)) };
        if banner.is_zero(words, line)? {
            lines.skip(Skip::OtherData);
        } else {
            edges.extend(place);
        }
    }
    if listed < declared {
        let cause = format!(
            "{declared} entries are declared but {listed} listed; the file may be cut short"
        );
        return Err(Message::at(size_line, cause));
    }
    check_declared(vertices, 2 * listed as usize, size_line)?;
    let zeros = listed - edges.len() as u64;
    if zeros > 0 && !banner.dense {
        warnings.push(Message::new(format!("{zeros} listed value(s) are zero, and so no edge")));
    }
    let graph = edge_list(vertices, without_mirrors(edges), warnings);
    Ok((Model::Graph(graph), RecordList::declared(vertices).0))
}

/// An edge that a matrix lists on both sides of its diagonal is no repeat to warn of.
fn without_mirrors(mut entries: Vec<(u32, u32)>) -> Vec<(u32, u32)> {
    entries.sort_unstable_by_key(|&(u, v)| (u.min(v), u.max(v), u));
    entries.dedup_by(|&mut (u, v), earlier| u != v && (v, u) == *earlier);
    entries
}
