//! What a reader found out about an input, beside its model.

use crate::Options;

/// Why a line is no record.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Skip {
    /// It lies above the header.
    Title,
    /// It names the columns, or declares what the file holds.
    Header,
    /// It is the header again, as in files that were joined.
    RepeatedHeader,
    /// It is a comment, or a line for a genome browser.
    Comment,
    /// It holds nothing but white space.
    Blank,
    /// It holds nothing but delimiters.
    EmptyFields,
    /// It is a rule, a code fence, a footer such as `(2 rows)`, or Excel's `sep=`.
    Decoration,
    /// It continues a quoted field of the line before.
    Continuation,
    /// `--where` leaves it out.
    Filtered,
    /// It is an alignment that lies nowhere.
    Unmapped,
    /// It holds what says nothing of the graph: FASTA in GFF, weights in DIMACS, a matrix's zero.
    OtherData,
}

impl Skip {
    /// The reason for a line that is a comment or blank.
    pub fn remark(text: &str) -> Self {
        if text.trim().is_empty() { Self::Blank } else { Self::Comment }
    }

    /// What `explain` calls it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Title => "title",
            Self::Header => "header",
            Self::RepeatedHeader => "repeated_header",
            Self::Comment => "comment",
            Self::Blank => "blank",
            Self::EmptyFields => "empty_fields",
            Self::Decoration => "decoration",
            Self::Continuation => "continuation",
            Self::Filtered => "where",
            Self::Unmapped => "unmapped",
            Self::OtherData => "other_data",
        }
    }
}

/// How an input was read.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    /// The options that were given, with each guess added that an option can state.
    pub settled: Options,
    /// The number of lines that were skipped for each reason.
    pub skipped: std::collections::BTreeMap<Skip, u64>,
    /// The number of lines that give an edge, a bag or a graph, in the formats of those.
    pub data_lines: Option<u64>,
    /// The line that names the columns, if one does.
    pub header_line: Option<u64>,
    /// The names of the columns as a row: the input's header, or else one that is made for it.
    pub header: Option<String>,
    /// Each role, such as `start` or `group`, with the column that plays it.
    pub columns: Vec<(&'static str, String)>,
}

impl Findings {
    /// Counts `lines` more as skipped.
    pub fn skip(&mut self, reason: Skip, lines: u64) {
        if lines > 0 {
            *self.skipped.entry(reason).or_default() += lines;
        }
    }
}
