//! The header that BED should not have and often does, and the row labels that come with it.

use tersegraph_model::{Options, Slot};
use tersegraph_values::{Message, Result, header_key, integer, is_sequence_header, is_word};

use super::SCHEMA;
use crate::genomic::row::{is_remark, split};
use crate::limits::MAX_COLUMNS;
use crate::text::{Delimiter, Row, RowLabels, column_number};

/// Whether a line is a header that only BED would have.
pub(crate) fn is_own_header(line: &str) -> bool {
    match split(line.trim_start_matches(['#', ' ']), 3).0[..] {
        [sequence, start, end, ..] => {
            is_sequence_header(sequence) && start.to_lowercase().contains("start") && is_word(end)
        }
        _ => false,
    }
}

/// Whether the second and third of `fields` are called as a start and an end are. Any two words would
/// let a first row of garbage pass for a header.
fn names_ends(fields: &[&str]) -> bool {
    let named = |index: usize, words: &[&str]| {
        let field = fields.get(index).filter(|field| is_word(field));
        field.is_some_and(|field| words.iter().any(|word| field.to_lowercase().contains(word)))
    };
    named(1, &["start", "beg", "from", "left", "pos", "v2"])
        && named(2, &["end", "stop", "to", "right", "pos", "v3"])
}

/// The columns of narrowPeak; broadPeak lacks the last. gappedPeak has the values after BED's twelve.
const PEAK_COLUMNS: &[&str] = &[
    "chrom",
    "chromStart",
    "chromEnd",
    "name",
    "score",
    "strand",
    "signalValue",
    "pValue",
    "qValue",
    "peak",
];

#[derive(Default)]
pub(in crate::genomic) struct Header {
    /// Its text, even if it is a comment.
    pub text: Option<String>,
    /// Whether that text leaves out the column of row labels.
    pub lacks_label_title: bool,
    /// The names that the file's extension implies.
    pub standard_titles: &'static [&'static str],
    /// The number of fields in the first line that is no comment.
    width: usize,
    /// Its line, or 0 if there is none or it is a comment.
    pub line: u64,
    pub row_labels: Option<RowLabels>,
    /// The name of each field of a row.
    names: Vec<String>,
}

impl Header {
    pub fn find(sample: &str, options: &Options) -> Self {
        let name = options.file_name.as_deref().unwrap_or_default().to_lowercase();
        let has_peaks = name.contains(".narrowpeak") || name.contains(".broadpeak");
        let mut header = Self {
            standard_titles: if has_peaks { PEAK_COLUMNS } else { SCHEMA.columns },
            ..Self::default()
        };
        for (text, line) in sample.lines().zip(1..) {
            let fields = split(text, 3).0;
            let keys = || fields.iter().map(|field| header_key(field)).collect();
            if is_remark(text) {
                if names_ends(&fields) {
                    (header.names, header.text) = (keys(), Some(text.into()));
                }
                continue;
            }
            header.width = fields.len();
            // pandas numbers the columns of a file that it read without names.
            let is_numbered = text.starts_with("\t0\t1\t2");
            let names_labels =
                fields.len() > 3 && is_sequence_header(fields[1]) && names_ends(&fields[1..]);
            if !options.header.unwrap_or(is_numbered || names_labels || names_ends(&fields)) {
                break;
            }
            let mut names: Vec<_> = keys();
            let labels = if names_labels {
                Some(RowLabels::Plain)
            } else {
                unnamed_labels(sample, text, line)
            };
            if labels.is_some() && !names_labels {
                names.insert(0, String::new());
            }
            let lacks_label_title =
                labels.is_some() && !names_labels && !text.starts_with(['\t', '"']);
            return Self {
                line,
                row_labels: labels,
                names,
                text: Some(text.into()),
                lacks_label_title,
                ..header
            };
        }
        header
    }

    /// Where the column that an option names is. A number counts the row labels too.
    pub fn place(&self, name: &str) -> Result<Slot> {
        let key = header_key(name);
        let own = column_number(name).or_else(|| self.names.iter().position(|known| *known == key));
        // The first six are BED's own. In gappedPeak, of 15 columns, the rest come six places later.
        let of_peaks = PEAK_COLUMNS
            .iter()
            .position(|known| known.eq_ignore_ascii_case(&key))
            .filter(|&index| index > 5);
        let implied = match key.as_str() {
            // That of bedGraph.
            "value" | "datavalue" if self.width <= 4 => Some(3),
            _ => of_peaks.map(|index| if self.width == 15 { index + 6 } else { index }),
        };
        let known = own.or(implied).filter(|index| index + 1 < MAX_COLUMNS);
        match known.map_or_else(|| SCHEMA.find(name), |index| Ok(Slot::Field(index)))? {
            Slot::Field(index) if own.is_none() && self.row_labels.is_some() => {
                Ok(Slot::Field(index + 1))
            }
            place => Ok(place),
        }
    }

    pub fn warning(&self, sample: &str) -> Option<Message> {
        if let Some(labels) = self.row_labels {
            return labels.warning(self.line);
        }
        let rows: Vec<_> = sample.lines().filter(|line| !is_remark(line)).collect();
        let is_counted = |(row, number): (&&str, i128)| {
            let fields = split(row, 3).0;
            fields.len() > 3 && integer(fields[0]) == Some(number) && integer(fields[3]).is_some()
        };
        (rows.len() > 1 && rows.iter().zip(0..).all(is_counted)).then(|| {
            Message::new("the first column counts the rows but was read as their sequence")
                .remedy("if it is an index, add {--format table} {--group 2} {--start 3} {--end 4}")
        })
    }
}

/// The row labels under a header whose first field is empty or left out.
fn unnamed_labels(sample: &str, header: &str, line: u64) -> Option<RowLabels> {
    let delimiter = if header.contains('\t') { Delimiter::TAB } else { Delimiter::Spaces };
    let rows = Row::all(sample, delimiter);
    let header = rows.iter().find(|row| row.line == line)?;
    let body = rows.iter().filter(|row| row.line > line && !is_remark(&row.text));
    if header.get(0).is_empty() {
        return body.clone().all(|row| !row.get(0).is_empty()).then_some(RowLabels::Plain);
    }
    let is_span = |row: &Row, at| {
        integer(row.get(at)).zip(integer(row.get(at + 1))).is_some_and(|(start, end)| start <= end)
    };
    let labels = RowLabels::left_out_of(header, body.clone(), delimiter)?;
    let on_names = body.clone().all(|row| integer(row.get(1)).is_none());
    body.clone().all(|row| is_span(row, 2)).then_some(if on_names {
        RowLabels::Plain
    } else {
        labels
    })
}
