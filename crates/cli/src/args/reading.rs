//! The options that say how a text input is read.

use tersegraph::dataset::front::words::{DATE_ORDERS, DECIMAL_MARKS, DESCENDING, delimiter};
use tersegraph::formats::{DateOrder, DecimalMark, Descending, Format, Options};

use super::choice::one_of;

#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Input")]
pub struct Reading {
    /// The input's format [default: guessed from its name and content]
    #[arg(long, value_parser = one_of(Format::ALL.iter().map(|&format| (format.name(), format))))]
    format: Option<Format>,
    /// Name vertices by this column (a header name or a number from 1) instead of numbering them
    #[arg(long, value_name = "COL")]
    pub name: Option<String>,
    /// The column of starts [default: start]
    #[arg(long, value_name = "COL")]
    start: Option<String>,
    /// The column of ends [default: end]
    #[arg(long, value_name = "COL")]
    end: Option<String>,
    /// The column of the day that clock times are on; an end before its start is on the next day
    #[arg(long, value_name = "COL")]
    date: Option<String>,
    /// The column of the day that clock-time ends are on
    #[arg(long, value_name = "COL")]
    end_date: Option<String>,
    /// The column of lengths, in place of ends: a number (seconds, beside times), 1:30, 90m, PT1H30M
    #[arg(long, value_name = "COL")]
    duration: Option<String>,
    /// Let an empty, NA or NULL end never come, and such a start have always been
    #[arg(long)]
    open_ends: bool,
    /// Take the lesser of a record's two positions for its start
    #[arg(long)]
    either_order: bool,
    /// Count the end as part of a record, so that touching records meet
    #[arg(long)]
    closed: bool,
    /// Let only records that agree in this column meet; may be repeated
    #[arg(long, value_name = "COL")]
    group: Vec<String>,
    /// Keep only the records with this value, or with COL!=VALUE the others; may be repeated
    #[arg(long = "where", value_name = "COL=VALUE")]
    conditions: Vec<String>,
    /// Make arcs on a circle of this length: a number, or a duration such as 24h or 7d
    #[arg(long, value_name = "P")]
    period: Option<String>,
    /// The column of the first of two rankings
    #[arg(long, value_name = "COL")]
    upper: Option<String>,
    /// The column of the second of two rankings
    #[arg(long, value_name = "COL")]
    lower: Option<String>,
    /// Put the greatest key of this ranking first
    #[arg(long, value_name = "RANKING", value_parser = one_of(DESCENDING))]
    descending: Option<Descending>,
    /// Make the rankings circular: the column of turns (-1, 0, 1) added to the lower position
    #[arg(long, value_name = "COL")]
    wrap: Option<String>,
    #[command(flatten)]
    notation: Notation,
}

#[derive(Clone, Debug, Default, PartialEq, clap::Args)]
#[command(next_help_heading = "Notation, where the file leaves it open")]
struct Notation {
    /// The first row is a header
    #[arg(long, conflicts_with = "no_header")]
    header: bool,
    /// The first row is a record
    #[arg(long)]
    no_header: bool,
    /// Every line that starts with # is a comment
    #[arg(long, conflicts_with = "no_comments")]
    comments: bool,
    /// No line is a comment
    #[arg(long)]
    no_comments: bool,
    /// The character between fields, or tab or space
    #[arg(long, value_name = "CHAR", value_parser = delimiter)]
    delimiter: Option<u8>,
    /// The decimal mark
    #[arg(long, value_name = "MARK", value_parser = one_of(DECIMAL_MARKS))]
    decimal: Option<DecimalMark>,
    /// How to read a date such as 03/04/25
    #[arg(long, value_name = "ORDER", value_parser = one_of(DATE_ORDERS))]
    date_order: Option<DateOrder>,
    /// The zone of times that state none: UTC, +02:00, Europe/Paris
    #[arg(long, value_name = "ZONE", allow_hyphen_values = true)]
    timezone: Option<String>,
    /// The text encoding, such as windows-1251 or shift_jis
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Take rankings and vertex names as text even where they look like numbers
    #[arg(long)]
    text_keys: bool,
}

impl Reading {
    pub fn options(&self) -> Options {
        let notation = self.notation.clone();
        let either = |yes: bool, no: bool| (yes || no).then_some(yes);
        let mut options = Options::default();
        options.format = self.format;
        options.name = self.name.clone();
        options.start = self.start.clone();
        options.end = self.end.clone();
        options.date = self.date.clone();
        options.end_date = self.end_date.clone();
        options.duration = self.duration.clone();
        options.open_ends = self.open_ends;
        options.either_order = self.either_order;
        options.closed = self.closed;
        options.group = self.group.clone();
        options.conditions = self.conditions.clone();
        options.period = self.period.clone();
        options.upper = self.upper.clone();
        options.lower = self.lower.clone();
        options.descending = self.descending;
        options.wrap = self.wrap.clone();
        options.header = either(notation.header, notation.no_header);
        options.comments = either(notation.comments, notation.no_comments);
        options.delimiter = notation.delimiter;
        options.decimal = notation.decimal;
        options.date_order = notation.date_order;
        options.timezone = notation.timezone;
        options.encoding = notation.encoding;
        options.text_keys = notation.text_keys;
        options
    }
}
