//! Edge lists: two vertex names a line, then any columns.

mod header;
mod sample;

use tersegraph_model::{Model, Options, Output, RecordList, Records, Skip, edge_list};
use tersegraph_values::{Message, Result, integer, is_word, quote};

use header::EndNames;
pub(crate) use header::Header;
use sample::is_marked;
pub(crate) use sample::{SIGNATURE, Sample, shared_names};

use crate::text::{Delimiter, Lines, Row};

pub(crate) fn read(
    lines: &mut Lines<'_>,
    sample: &str,
    options: &Options,
    output: &mut Output<'_>,
) -> Result<(Model, Records)> {
    let sample = Sample::of(sample, options)?;
    let header = Header::find(&sample, options);
    let mut list = List::new(&sample, header.as_ref());
    let header_line = header.as_ref().map_or(0, |header| header.line);
    let guessed_tabs = sample.delimiter == Delimiter::TAB && options.delimiter.is_none();
    let Output { warnings, findings, .. } = output;
    findings.header_line = header.as_ref().map(|header| header.line);
    findings.columns = ["source", "target"]
        .into_iter()
        .zip(list.columns.map(|index| (index + 1).to_string()))
        .collect();
    findings.settled.header = Some(header.is_some());
    findings.settled.delimiter = sample.delimiter.as_option();
    let (mut row, mut header_text, mut repeated_line) = (Row::default(), None, None);
    while row.read(lines, sample.delimiter)? {
        let reason = if row.line == header_line {
            header_text = Some(row.text.clone());
            Some(Skip::Header)
        } else if header_text
            .as_ref()
            .is_some_and(|text: &String| text.eq_ignore_ascii_case(&row.text))
        {
            repeated_line.get_or_insert(row.line);
            Some(Skip::RepeatedHeader)
        } else if is_marked(&row.text, options)
            && (row.line < header_line || list.is_comment(&row, options))
        {
            Some(Skip::Comment)
        } else {
            (row.line < header_line).then_some(Skip::Title)
        };
        if let Some(reason) = reason {
            lines.skip(reason);
            continue;
        }
        if guessed_tabs && !row.text.contains('\t') {
            row.split(Delimiter::Spaces)?;
            // No one delimiter would read every row.
            findings.settled.delimiter = None;
        }
        list.push(&row)?;
    }

    warnings.extend(sample.row_labels.and_then(|labels| labels.warning(header_line)));
    match header {
        _ if options.header.is_some() || sample.signed => {}
        Some(Header { doubtful: true, .. }) => warnings.push(
            Message::about(header_line, "was taken for a header")
                .remedy("{--no-header} reads it as an edge"),
        ),
        Some(_) => warnings.extend(
            list.named_line().filter(|&line| Some(line) != list.records.line(0)).map(header_doubt),
        ),
        None => warnings.extend(list.header_warning()),
    }
    warnings.extend(repeated_line.filter(|_| options.header.is_none()).map(|line| {
        Message::about(line, "repeats the header, and was skipped")
            .remedy("{--header} says that this is meant")
    }));
    if !options.text_keys && !sample.signed {
        warnings.extend(list.spelling_warning());
    }
    warnings.extend(list.marked_line.map(|line| {
        Message::about(line, "may be an edge but was taken for a comment")
            .remedy("add {--comments} or {--no-comments}")
    }));
    warnings.extend(list.wide_line.map(|line| {
        let remedy =
            format!("if a name holds {:?}, put quotes around it", sample.delimiter.as_char());
        Message::about(line, "has more fields than the header").remedy(remedy)
    }));
    let graph = edge_list(list.records.len(), list.edges, warnings);
    Ok((Model::Graph(graph), list.records.0))
}

fn header_doubt(line: u64) -> Message {
    Message::about(line, "may be a header but was read as an edge")
        .remedy("add {--header} or {--no-header}")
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
    records: RecordList,
    marked_line: Option<u64>,
    wide_line: Option<u64>,
    /// The first edge whose ends are called as the columns of a header are, with its line.
    named_edge: Option<((u32, u32), u64)>,
}

impl List {
    fn new(sample: &Sample, header: Option<&Header>) -> Self {
        let labels = usize::from(sample.row_labels.is_some());
        // What follows two names with spaces between them cannot have shifted them.
        let bounded = header.filter(|_| !matches!(sample.delimiter.as_char(), ' ' | '\t'));
        Self {
            columns: header.map_or([0, 1], |header| header.columns).map(|column| column + labels),
            room: bounded.map_or(usize::MAX, |header| header.width + labels),
            usual_width: sample.rows.last().map(|row| row.width() + labels),
            edges: Vec::new(),
            records: RecordList::default(),
            marked_line: None,
            wide_line: None,
            named_edge: None,
        }
    }

    fn push(&mut self, row: &Row) -> Result<()> {
        let [u, v] = self.columns.map(|index| row.get(index));
        if u.is_empty() || v.is_empty() {
            let fault = Message::at(row.line, "an edge needs two vertices");
            return Err(fault.remedy("{--delimiter} says what sets them apart"));
        }
        if row.width() > self.room {
            self.wide_line.get_or_insert(row.line);
        }
        let edge = (self.records.intern(row.line, u)?, self.records.intern(row.line, v)?);
        if self.named_edge.is_none()
            && (self.edges.is_empty() || EndNames::starts_pair(u))
            && EndNames::is_likely(row)
        {
            self.named_edge = Some((edge, row.line));
        }
        self.edges.push(edge);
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

    fn header_warning(&self) -> Option<Message> {
        self.named_line().or_else(|| self.outlying_line()).map(header_doubt)
    }

    /// The line of an edge that is called as a header is. `node1 node2` is none if either has another edge.
    fn named_line(&self) -> Option<u64> {
        let ((u, v), line) = self.named_edge?;
        let is_pair = self.records.names().nth(u as usize).is_some_and(EndNames::starts_pair);
        let touches = |&(a, b): &(u32, u32)| {
            (a, b) != (u, v) && [a, b].iter().any(|end| [u, v].contains(end))
        };
        (is_pair || (self.edges.len() > 1 && !self.edges.iter().any(touches))).then_some(line)
    }

    /// The line of the first edge, if it joins two words that resemble no other name and have no other edge.
    fn outlying_line(&self) -> Option<u64> {
        let (&(0, 1), rest) = self.edges.split_first()? else { return None };
        let is_alone = rest.iter().all(|&(u, v)| u.min(v) > 1);
        let others_recur = self.records.len() - 2 < 2 * rest.len();
        let stem = |name: &str| name.trim_end_matches(|c: char| !c.is_alphabetic()).to_owned();
        let stands_out = |name: &str| {
            let own = stem(name);
            is_word(name) && name.len() > 1 && self.records.names().skip(2).all(|n| stem(n) != own)
        };
        let line = self.records.line(0)?;
        (is_alone && others_recur && self.records.names().take(2).all(stands_out)).then_some(line)
    }

    /// A warning if one number is spelled in two ways. pandas writes whole numbers as `2.0` once one
    /// of them is missing, and R writes 100000 as `1e+05`.
    fn spelling_warning(&self) -> Option<Message> {
        self.records.names().filter(|name| name.contains(['.', '+'])).find_map(|name| {
            let whole = integer(name)?.to_string();
            self.records.has_name(&whole).then(|| {
                Message::new(format!("{} and {} are two vertices", quote(&whole), quote(name)))
                    .remedy("write them alike, or say with {--text-keys} that this is meant")
            })
        })
    }
}
