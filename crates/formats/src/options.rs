//! What the caller can say about an input.

use std::fmt;

/// A kind of text input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// BED: half-open intervals on named sequences.
    Bed,
    /// GFF3 or GTF: closed intervals on named sequences, some of them circles.
    Gff,
    /// CSV, TSV and the like, holding intervals, arcs or two rankings.
    Table,
    /// Bare numbers, the i-th being the lower position of vertex i.
    Permutation,
    /// A PACE tree decomposition.
    Td,
    /// Two vertex names a line.
    Edges,
    /// A DIMACS graph.
    Dimacs,
    /// A PACE graph.
    Gr,
    /// graph6, one graph a line.
    Graph6,
    /// VCF: the reference bases that each variant covers.
    Vcf,
    /// SAM: the span of each mapped alignment on its reference.
    Sam,
    /// BAM, read as SAM is. Without the feature `bam` it is refused.
    Bam,
    /// PAF: the span of each mapping on its target.
    Paf,
    /// A Picard interval list: closed intervals on named sequences.
    IntervalList,
    /// A square Matrix Market matrix, whose entries are edges.
    MatrixMarket,
    /// sparse6, one graph a line.
    Sparse6,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Bed,
        Self::Gff,
        Self::Table,
        Self::Permutation,
        Self::Td,
        Self::Edges,
        Self::Dimacs,
        Self::Gr,
        Self::Graph6,
        Self::Vcf,
        Self::Sam,
        Self::Bam,
        Self::Paf,
        Self::IntervalList,
        Self::MatrixMarket,
        Self::Sparse6,
    ];

    /// The format's name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Bed => "bed",
            Self::Gff => "gff",
            Self::Table => "table",
            Self::Permutation => "permutation",
            Self::Td => "td",
            Self::Edges => "edges",
            Self::Dimacs => "dimacs",
            Self::Gr => "gr",
            Self::Graph6 => "graph6",
            Self::Vcf => "vcf",
            Self::Sam => "sam",
            Self::Bam => "bam",
            Self::Paf => "paf",
            Self::IntervalList => "interval-list",
            Self::MatrixMarket => "mtx",
            Self::Sparse6 => "sparse6",
        }
    }

    /// Whether its records are intervals on named sequences.
    pub(crate) fn is_genomic(self) -> bool {
        use Format::{Bam, Bed, Gff, IntervalList, Paf, Sam, Vcf};
        matches!(self, Bed | Gff | Vcf | Sam | Bam | Paf | IntervalList)
    }

    /// Whether each line is a graph of its own.
    pub(crate) fn holds_many(self) -> bool {
        matches!(self, Self::Graph6 | Self::Sparse6)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl Descending {
    /// Whether the options make this one ranking descend.
    pub(crate) fn is_among(self, options: &Options) -> bool {
        options.descending.is_some_and(|given| given == self || given == Self::Both)
    }
}

/// How to read a date such as 03/04/25.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DateOrder {
    /// Day, month, year.
    Dmy,
    /// Month, day, year.
    Mdy,
    /// Year, month, day.
    Ymd,
}

/// The character before a number's fraction. The other one may group thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// Which of two rankings put their greatest key first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Descending {
    /// The first ranking.
    Upper,
    /// The second ranking.
    Lower,
    /// Both.
    Both,
}

/// How to read an input. The default guesses all that the file settles.
///
/// A column is a header name, in any letter case, or a number from 1. An option that means nothing
/// for the input's format is an error.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The format, if it is not to be guessed.
    pub format: Option<Format>,
    /// The file's name, whose extension helps the guess.
    pub file_name: Option<String>,
    /// The column of starts; `start` if not given.
    pub start: Option<String>,
    /// The column of ends; `end` if not given.
    pub end: Option<String>,
    /// The column of the day that clock-time starts and ends are on. Without `end_date`, an end
    /// before its start is on the next day.
    pub date: Option<String>,
    /// The column of the day that clock-time ends are on.
    pub end_date: Option<String>,
    /// The column of lengths, in place of ends: numbers (seconds beside times, days beside dates),
    /// `1:30`, `90m` or `PT1H30M`.
    pub duration: Option<String>,
    /// Whether a missing end never comes, and a missing start has always been.
    pub open_ends: bool,
    /// Whether the lesser of a record's two positions is its start.
    pub either_order: bool,
    /// Whether a record includes its end.
    pub closed: bool,
    /// Makes arcs on a circle of this length: a number, or a duration such as `24h`.
    pub period: Option<String>,
    /// The column of the first ranking.
    pub upper: Option<String>,
    /// The column of the second ranking.
    pub lower: Option<String>,
    /// The column of turns (-1, 0 or 1) that makes two rankings circular.
    pub wrap: Option<String>,
    /// The rankings that put their greatest key first.
    pub descending: Option<Descending>,
    /// Whether rankings are sorted as text even where they look like numbers, and an edge list's
    /// `2` and `2.0` are meant to differ.
    pub text_keys: bool,
    /// Columns in which records must agree to meet.
    pub group: Vec<String>,
    /// What a record must meet to be kept, each written as for `--where`: `COL=VALUE` or
    /// `COL!=VALUE`. Of the values that one column is to equal, any will do.
    pub conditions: Vec<String>,
    /// The column of unique names.
    pub name: Option<String>,
    /// The column of weights, which are numbers and not negative.
    pub weight: Option<String>,
    /// Whether [`Records::row`](crate::Records::row) is wanted, at the price of holding the text.
    pub annotate: bool,
    /// Whether the rows that are just their lines are left to a [`Rereading`](crate::Rereading).
    #[doc(hidden)]
    pub rereads: bool,
    /// Whether a table or edge list starts with a header.
    pub header: Option<bool>,
    /// Whether the lines of a table or edge list that start with `#` are comments.
    pub comments: Option<bool>,
    /// The ASCII character between fields; a space stands for any run of spaces and tabs.
    pub delimiter: Option<u8>,
    /// The decimal mark.
    pub decimal: Option<DecimalMark>,
    /// The order of day, month and year.
    pub date_order: Option<DateOrder>,
    /// The zone of times that state none: `UTC`, `+02:00` or `Europe/Paris`.
    pub timezone: Option<String>,
    /// The text encoding, such as `windows-1251`, `shift_jis` or `cp932`.
    pub encoding: Option<String>,
}

impl Options {
    pub(crate) fn wants_rankings(&self) -> bool {
        self.upper.is_some() || self.lower.is_some() || self.wrap.is_some()
    }

    /// Whether an option names a column that only a table has.
    pub(crate) fn wants_table(&self) -> bool {
        let columns = [&self.start, &self.end, &self.date, &self.end_date, &self.duration];
        columns.iter().any(|column| column.is_some()) || self.wants_rankings()
    }

    /// The first option given that `format` has no use for.
    pub(crate) fn unused_by(&self, format: Format) -> Option<&'static str> {
        let table = format == Format::Table;
        let rows = table || format.is_genomic();
        let delimited = table || format == Format::Edges;
        [
            ("--start", self.start.is_some(), table),
            ("--end", self.end.is_some(), table),
            ("--date", self.date.is_some(), table),
            ("--end-date", self.end_date.is_some(), table),
            ("--duration", self.duration.is_some(), table),
            ("--open-ends", self.open_ends, table),
            ("--either-order", self.either_order, rows),
            ("--descending", self.descending.is_some(), table),
            ("--upper", self.upper.is_some(), table),
            ("--lower", self.lower.is_some(), table),
            ("--wrap", self.wrap.is_some(), table),
            ("--text-keys", self.text_keys, delimited),
            ("--decimal", self.decimal.is_some(), table),
            ("--date-order", self.date_order.is_some(), table),
            ("--timezone", self.timezone.is_some(), table),
            ("--closed", self.closed, rows),
            ("--period", self.period.is_some(), rows),
            ("--group", !self.group.is_empty(), rows),
            ("--where", !self.conditions.is_empty(), rows),
            ("--name", self.name.is_some(), rows || format == Format::Td),
            ("--weight", self.weight.is_some(), rows),
            ("--annotate", self.annotate, rows || format == Format::Permutation),
            ("--header", self.header == Some(true), delimited || format == Format::Bed),
            ("--no-comments", self.comments == Some(false), delimited),
            ("--delimiter", self.delimiter.is_some(), delimited),
        ]
        .into_iter()
        .find_map(|(option, given, used)| (given && !used).then_some(option))
    }
}
