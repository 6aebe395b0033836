//! What the caller can say about an input: the [`Options`], the table of their names, and which of
//! them clash.

mod clashes;
mod format;
mod settings;
mod word;

use tersegraph_values::{DateOrder, DecimalMark, Dialect, Digits, Result};

pub use clashes::refuse_clashes;
pub use format::{Format, is_genomic};
pub use settings::{SETTINGS, Setting, Takes, unused_by};
pub use word::Word;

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

/// The unit of a duration that is a bare number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DurationUnit {
    /// Seconds.
    Seconds,
    /// Minutes.
    Minutes,
    /// Hours.
    Hours,
    /// Days.
    Days,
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
    /// The unit of the bare numbers in that column.
    pub duration_unit: Option<DurationUnit>,
    /// The column of each record's one position, in place of a start and an end.
    pub point: Option<String>,
    /// Whether a table's whole numbers count from 1 and include both ends, as in GFF and R.
    pub one_based: bool,
    /// Whether whole numbers are clock times, so that 0950 is 9:50.
    pub hhmm: bool,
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

    /// Whether a table or edge list starts with a header.
    pub header: Option<bool>,
    /// Whether the lines of a table or edge list that start with `#` are comments.
    pub comments: Option<bool>,
    /// The ASCII character between fields; a space stands for any run of spaces and tabs.
    pub delimiter: Option<u8>,
    /// The decimal mark.
    pub decimal: Option<DecimalMark>,
    /// The order of day, month and year. With the year first, 20250314 is a date too.
    pub date_order: Option<DateOrder>,
    /// The zone of times that state none: `UTC`, `+02:00` or `Europe/Paris`.
    pub timezone: Option<String>,
    /// The text encoding, such as `windows-1251`, `shift_jis` or `cp932`.
    pub encoding: Option<String>,
}

/// Whether the options ask for two rankings, and not for intervals.
pub fn wants_rankings(options: &Options) -> bool {
    options.upper.is_some() || options.lower.is_some() || options.wrap.is_some()
}

/// Whether an option names a column that only a table has.
pub fn wants_table(options: &Options) -> bool {
    let Options { start, end, date, end_date, duration, point, .. } = options;
    [start, end, date, end_date, duration, point].iter().any(|column| column.is_some())
        || wants_rankings(options)
}

/// Whether the options say that a table's records include their ends.
pub fn is_closed(options: &Options) -> bool {
    options.closed || options.one_based || options.point.is_some()
}

/// What a whole number among the positions stands for.
pub fn digits(options: &Options) -> Digits {
    match options.date_order {
        _ if options.hhmm => Digits::Clock,
        Some(DateOrder::Ymd) => Digits::Date,
        _ => Digits::Number,
    }
}

/// The ways to read cells that the options leave open, in a file that has `semicolons` or not.
pub(crate) fn dialect(options: &Options, semicolons: bool) -> Result<Dialect> {
    let Options { decimal, date_order, timezone, period, duration, .. } = options;
    let dialect = Dialect::new(*decimal, *date_order, timezone.as_deref(), period.is_some())?;
    Ok(Dialect { semicolons, has_lengths: period.is_some() || duration.is_some(), ..dialect })
}
