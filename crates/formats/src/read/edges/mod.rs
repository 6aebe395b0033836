//! Edge lists: two vertex names a line, then any columns.

mod header;
mod sample;

use header::EndNames;
pub(crate) use header::Header;
use sample::is_marked;
pub(crate) use sample::{SIGNATURE, Sample, shared_names};

use crate::error::{Error, Result, quote};
use crate::text::{Delimiter, Lines, Row};
use crate::value::{integer, is_word};
use crate::{EdgeList, Model, Options, Records};

pub(super) fn read(
    lines: &mut Lines<'_>,
    sample: &str,
    options: &Options,
    warnings: &mut Vec<String>,
) -> Result<(Model, Records)> {
    let sample = Sample::of(sample, options)?;
    let header = Header::find(&sample, options);
    let mut list = List::new(&sample, header.as_ref());
    let header_line = header.as_ref().map_or(0, |header| header.line);
    let guessed_tabs = sample.delimiter == Delimiter::TAB && options.delimiter.is_none();
    let mut row = Row::default();
    while row.read(lines, sample.delimiter)? {
        if row.line <= header_line
            || (is_marked(&row.text, options) && list.is_comment(&row, options))
        {
            continue;
        }
        if guessed_tabs && !row.text.contains('\t') {
            row.split(Delimiter::Spaces)?;
        }
        list.push(&row)?;
    }

    warnings.extend(sample.index.and_then(|index| index.warning(header_line)));
    match header {
        _ if options.header.is_some() || sample.signed => {}
        Some(Header { doubtful: true, .. }) => warnings.push(format!(
            "line {header_line} was taken for a header; --no-header reads it as an edge"
        )),
        Some(_) => {}
        None => warnings.extend(list.header_warning()),
    }
    if !options.text_keys && !sample.signed {
        warnings.extend(list.spelling_warning());
    }
    warnings.extend(list.marked_line.map(|line| {
        format!("line {line} may be an edge but was taken for a comment; add --comments or --no-comments")
    }));
    warnings.extend(list.wide_line.map(|line| {
        format!(
            "line {line} has more fields than the header; if a name holds {:?}, put quotes around it",
            sample.delimiter.as_char()
        )
    }));
    let graph = EdgeList::new(list.records.len(), list.edges, warnings);
    Ok((Model::Graph(graph), list.records))
}

/// The edges so far, and the first line of each kind that leaves a doubt.
struct List {
    /// The fields that hold the two ends.
    columns: [usize; 2],
    /// The most fields in a row, as the header has it.
    room: usize,
    /// The fields of a usual row, if there is one.
    usual_width: Option<usize>,
    edges: Vec<(u32, u32)>,
    records: Records,
    marked_line: Option<u64>,
    wide_line: Option<u64>,
}

impl List {
    fn new(sample: &Sample, header: Option<&Header>) -> Self {
        let labels = usize::from(sample.index.is_some());
        // What follows two names with spaces between them cannot have shifted them.
        let bounded = header.filter(|_| !matches!(sample.delimiter.as_char(), ' ' | '\t'));
        Self {
            columns: header.map_or([0, 1], |header| header.columns).map(|column| column + labels),
            room: bounded.map_or(usize::MAX, |header| header.width + labels),
            usual_width: sample.rows.last().map(|row| row.width() + labels),
            edges: Vec::new(),
            records: Records::default(),
            marked_line: None,
            wide_line: None,
        }
    }

    fn push(&mut self, row: &Row) -> Result<()> {
        let [u, v] = self.columns.map(|index| row.get(index));
        if u.is_empty() || v.is_empty() {
            let cause = "an edge needs two vertices; --delimiter says what sets them apart";
            return Err(Error::at(row.line, cause));
        }
        if row.width() > self.room {
            self.wide_line.get_or_insert(row.line);
        }
        self.edges.push((self.records.intern(row.line, u)?, self.records.intern(row.line, v)?));
        Ok(())
    }

    /// Whether a row that starts with `#` or `%` is a comment. `#rust,bob` is none once `#rust` is a
    /// vertex, and until then leaves a doubt.
    fn is_comment(&mut self, row: &Row, options: &Options) -> bool {
        let name = row.get(0).trim_start_matches(['#', '%']);
        let is_edge_shaped = self.usual_width.map_or(row.width() > 1, |width| row.width() == width)
            && name.starts_with(|c: char| !c.is_whitespace());
        if options.comments == Some(true) || !is_edge_shaped {
            return true;
        }
        if self.records.has_name(row.get(0)) {
            return false;
        }
        if !(self.edges.is_empty() && EndNames::of(row).is_some()) {
            self.marked_line.get_or_insert(row.line);
        }
        true
    }

    /// Doubts a first edge between two words that are like no other vertex and meet no other.
    fn header_warning(&self) -> Option<String> {
        let (&(0, 1), rest) = self.edges.split_first()? else { return None };
        let is_alone = rest.iter().all(|&(u, v)| u.min(v) > 1);
        let others_recur = self.records.len() - 2 < 2 * rest.len();
        let stem = |name: &str| name.trim_end_matches(|c: char| !c.is_alphabetic()).to_owned();
        let stands_out = |name: &str| {
            let own = stem(name);
            is_word(name) && name.len() > 1 && self.records.names().skip(2).all(|n| stem(n) != own)
        };
        let line = self.records.line(0)?;
        (is_alone && others_recur && self.records.names().take(2).all(stands_out)).then(|| {
            format!(
                "line {line} may be a header but was read as an edge; add --header or --no-header"
            )
        })
    }

    /// pandas writes a column of whole numbers as `2.0` once one of them is missing.
    fn spelling_warning(&self) -> Option<String> {
        self.records.names().filter(|name| name.ends_with('0')).find_map(|name| {
            let whole = name.trim_end_matches('0').strip_suffix('.')?;
            (integer(whole).is_some() && self.records.has_name(whole)).then(|| {
                format!(
                    "{} and {} are two vertices; write them alike, or say with --text-keys that \
                     this is meant",
                    quote(whole),
                    quote(name)
                )
            })
        })
    }
}
