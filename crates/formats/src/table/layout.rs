//! Finds a table's delimiter, its header and the columns asked for.

use std::cmp::Reverse;

use tersegraph_model::Options;
use tersegraph_model::options::wants_rankings;
use tersegraph_values::{Length, Message, Result, is_open, is_value, is_word, quote, trim};

use super::names::{self, matches};
use crate::text::{Delimiter, Row, RowLabels, column_number};

/// How many rows that hold the names asked for are weighed as the header. A title may hold them too.
const HEADER_CANDIDATES: usize = 3;

/// What follows `Start` and `End` in the names of columns whose values may hold a space.
const SECOND_WORDS: &[&str] = &["time", "date", "datetime", "timestamp", "day", "at", "on"];

pub(super) struct TableLayout {
    pub delimiter: Delimiter,
    /// With an empty name for a column of row labels that it leaves out.
    pub header: Option<Row>,
    pub row_labels: Option<RowLabels>,
    /// The columns asked for. The first two are the keys: positions or rankings.
    wanted: Vec<String>,
    /// The index of each.
    columns: Vec<usize>,
    /// Whether the second key is a length.
    has_durations: bool,
}

impl TableLayout {
    pub fn find(sample: &str, wanted: &[&str], options: &Options) -> Result<Self> {
        let given = Delimiter::given(options.delimiter, sample)?;
        let mut delimiters = given.map_or(Delimiter::GUESSES.to_vec(), |given| vec![given]);
        let mut best: Option<(_, Self)> = None;
        for delimiter in delimiters.clone() {
            let rows = Row::all(sample, delimiter);
            for layout in Self::candidates(&rows, delimiter, wanted, options) {
                if given.is_none() && layout.tears_fields(&rows) {
                    delimiters.retain(|&other| other != delimiter);
                    continue;
                }
                let score = layout.score(&rows);
                if best.as_ref().is_none_or(|(best, _)| score > *best) {
                    best = Some((score, layout));
                }
            }
        }
        let Some((_, layout)) = best else {
            return Err(names::explain(sample, &delimiters, wanted));
        };
        layout.check(&Row::all(sample, layout.delimiter), wanted, options)?;
        Ok(layout)
    }

    /// The layout under `header`, if that has the columns. `numbered` finds those given by number.
    fn with_header(
        mut header: Row,
        rows: &[Row],
        delimiter: Delimiter,
        wanted: &[&str],
        numbered: impl Fn(&str) -> Option<usize>,
        has_durations: bool,
    ) -> Option<Self> {
        let find = |header: &Row| -> Option<Vec<_>> {
            let column =
                |name: &&str| numbered(name).or_else(|| matches(header, name).first().copied());
            wanted.iter().map(column).collect()
        };
        find(&header)?;
        let line = header.line;
        let body = rows.iter().filter(|row| row.line > line && !row.text.starts_with('#'));
        let row_labels = RowLabels::left_out_of(&header, body, delimiter);
        if row_labels.is_some() {
            header.shift_right();
        }
        let (columns, wanted) = (find(&header)?, owned(wanted));
        Some(Self { delimiter, header: Some(header), row_labels, wanted, columns, has_durations })
    }

    fn candidates(
        rows: &[Row],
        delimiter: Delimiter,
        wanted: &[&str],
        options: &Options,
    ) -> Vec<Self> {
        let has_durations = options.duration.is_some();
        // A number past the last column is a name, such as a year.
        let widest = rows.iter().map(|row| row.field_count()).max().unwrap_or(0);
        let numbered = |name: &str| column_number(name).filter(|&index| index < widest);
        if let Some(columns) = wanted.iter().map(|name| numbered(name)).collect::<Option<Vec<_>>>()
        {
            let keys = |row: &Row, test: fn(&str) -> bool| {
                columns[..2].iter().filter(|&&i| test(row.get(i))).count()
            };
            let mut plain = rows.iter().filter(|row| !row.text.starts_with('#'));
            let header = match options.header {
                Some(true) => plain.find(|row| keys(row, |key| !key.is_empty()) == 2),
                Some(false) => None,
                None => plain
                    .take_while(|row| keys(row, is_value) == 0)
                    .find(|row| keys(row, is_word) == 2),
            };
            let headed = header.and_then(|row| {
                Self::with_header(row.clone(), rows, delimiter, wanted, numbered, has_durations)
            });
            let bare = || Self {
                delimiter,
                header: None,
                row_labels: None,
                wanted: owned(wanted),
                columns,
                has_durations,
            };
            return vec![headed.unwrap_or_else(bare)];
        }
        let as_header = |row: &Row| {
            // The `#` that marks a header is no column of it.
            let mut row = row.clone();
            if row.get(0) == "#" && row.text.starts_with("# ") && delimiter.as_char() == ' ' {
                row.text.remove(0);
                row.split(delimiter).ok()?;
            }
            Self::with_header(row, rows, delimiter, wanted, numbered, has_durations)
        };
        let mut found: Vec<Self> = Vec::new();
        for (at, row) in rows.iter().enumerate().filter(|_| options.header != Some(false)) {
            let Some(layout) = as_header(row) else { continue };
            // A header with a record below it is no title, and a later one must not hide that record.
            let follows_records = found.last().is_some_and(|earlier| {
                let mut between = rows[..at].iter().filter(|row| row.line > earlier.header_line());
                !row.text.starts_with('#') && between.any(|row| earlier.may_be_record(row, options))
            });
            if follows_records || found.len() == HEADER_CANDIDATES {
                break;
            }
            found.push(layout);
        }
        found
    }

    /// The line after which the records start.
    pub fn header_line(&self) -> u64 {
        self.header.as_ref().map_or(0, |header| header.line)
    }

    /// The indexes of the two keys.
    pub fn keys(&self) -> [usize; 2] {
        [self.columns[0], self.columns[1]]
    }

    /// The index of a column that was asked for.
    pub fn column(&self, name: &str) -> usize {
        let asked = self.wanted.iter().position(|wanted| wanted == name);
        self.columns[asked.expect("every option's column is asked for")]
    }

    /// A column's name, or else its number.
    pub fn title(&self, index: usize) -> String {
        let name = self.header.as_ref().map(|header| header.get(index));
        name.filter(|name| !name.is_empty()).map_or_else(|| (index + 1).to_string(), String::from)
    }

    /// A column as messages call it: by its name in quotes, or else its number.
    pub fn name(&self, index: usize) -> String {
        let name = self.header.as_ref().map(|header| header.get(index));
        name.filter(|name| !name.is_empty()).map_or_else(|| (index + 1).to_string(), quote)
    }

    /// Whether splitting on spaces would cut up fields that something else sets apart.
    fn tears_fields(&self, rows: &[Row]) -> bool {
        if self.delimiter.as_char() != ' ' {
            return false;
        }
        // `Start Time` and `End Time` are two columns, not four.
        let halved = self.header.as_ref().is_some_and(|header| {
            let word_after =
                |key: usize| header.get(key + 1).trim_matches(|c: char| !c.is_alphabetic());
            let [first, second] = self.keys().map(word_after);
            self.delimiter == Delimiter::Spaces
                && SECOND_WORDS.iter().any(|word| first.eq_ignore_ascii_case(word))
                && first.eq_ignore_ascii_case(second)
        });
        let body =
            rows.iter().filter(|row| row.line > self.header_line() && !row.text.starts_with('#'));
        let table: Vec<_> = self.header.iter().chain(body).collect();
        let is_even = |count: fn(&Row) -> usize| {
            table.windows(2).all(|pair| count(pair[0]) == count(pair[1]))
        };
        // Only where runs of tabs align the columns do they count as spaces.
        let aligned = is_even(Row::width) && !is_even(|row| row.text.matches('\t').count());
        halved || (table.iter().all(|row| trim(&row.text).contains('\t')) && !aligned)
    }

    /// Refuses a row whose fields may have slipped into other columns.
    pub fn check_field_count(&self, row: &mut Row) -> Result<()> {
        let Some(header) = &self.header else {
            return Ok(());
        };
        let (has, room) = (row.width(), header.field_count());
        let fits = match self.delimiter {
            Delimiter::Char(_) => has <= room,
            _ if has == header.width() => true,
            Delimiter::Spaces => row.split(Delimiter::Gaps)? && row.width() == header.width(),
            Delimiter::Gaps => false,
        };
        if fits {
            return Ok(());
        }
        let (width, delimiter) = (header.width(), self.delimiter.as_char());
        let advice = format!("put quotes around a value that holds {delimiter:?}");
        Err(Message::at(
            row.line,
            format!("the row has {has} fields but the header {width}; {advice}"),
        ))
    }

    /// Whether both of the row's keys are numbers, dates, times or durations.
    pub fn has_values(&self, row: &Row) -> bool {
        let [first, second] = self.keys().map(|index| row.get(index));
        is_value(first)
            && (is_value(second) || (self.has_durations && Length::parse(second, false).is_some()))
    }

    /// Whether the row would be read as a record, if it lay below the header.
    pub fn may_be_record(&self, row: &Row, options: &Options) -> bool {
        let keys = self.keys().map(|index| row.get(index));
        let is_full =
            self.header.as_ref().is_none_or(|header| row.field_count() == header.field_count());
        let is_end = |key: &&str| is_value(key) || (options.open_ends && is_open(key));
        let is_ranked = wants_rankings(options) && keys.iter().all(|key| !key.is_empty());
        let has_ends = keys.iter().all(is_end) && keys.iter().any(|key| !key.is_empty());
        !row.text.starts_with('#') && (self.has_values(row) || (is_full && (is_ranked || has_ends)))
    }

    /// Whether the row is the header again. It is an error if it has the same names in other columns.
    #[inline]
    pub fn repeats_header(&self, row: &Row) -> Result<bool> {
        let Some(header) = &self.header else { return Ok(false) };
        // A title starts with a digit only in the rare header whose columns are years or the like.
        let starts_with_digit =
            |row: &Row| row.get(self.columns[0]).as_bytes().first().is_some_and(u8::is_ascii_digit);
        if starts_with_digit(row) && !starts_with_digit(header) {
            return Ok(false);
        }
        self.compare_with_header(row, header)
    }

    fn compare_with_header(&self, row: &Row, header: &Row) -> Result<bool> {
        let is_called = |field: &str, title: &str| {
            field.trim_start_matches('#').eq_ignore_ascii_case(title.trim_start_matches('#'))
        };
        let titles = || self.columns.iter().map(|&index| (index, header.get(index)));
        if row.text == header.text
            || titles().all(|(index, title)| is_called(row.get(index), title))
        {
            return Ok(true);
        }
        let is_shuffled = header.width() == row.width()
            && header.fields().all(|title| row.fields().any(|field| field == title));
        if is_shuffled && !self.has_values(row) {
            let fault = Message::at(
                row.line,
                "this is the header again, with its columns in another order",
            );
            return Err(fault.remedy("give the joined files the same columns"));
        }
        Ok(false)
    }

    /// How well the rows fit: many with values, then few that are too short, then few others.
    fn score(&self, rows: &[Row]) -> (usize, Reverse<usize>, Reverse<usize>) {
        let body = rows.iter().filter(|row| row.line > self.header_line());
        let short = |row: &&Row| self.columns.iter().any(|&index| index >= row.field_count());
        let good = body.clone().filter(|row| self.has_values(row)).count();
        (good, Reverse(body.clone().filter(short).count()), Reverse(body.count()))
    }

    /// Refuses a header that would hide records or that leaves a column in doubt.
    fn check(&self, rows: &[Row], wanted: &[&str], options: &Options) -> Result<()> {
        let Some(header) = &self.header else {
            return Ok(());
        };
        let (above, below) = rows.split_at(rows.partition_point(|row| row.line < header.line));
        if let Some(row) =
            above.iter().find(|row| !row.text.starts_with('#') && self.has_values(row))
        {
            let cause = format!(
                "this looks like a record, but the header is below it, on line {}",
                header.line
            );
            return Err(Message::at(row.line, cause + "; move the header up or remove the row"));
        }
        let by_number = |(name, index): (&&str, &usize)| column_number(name) == Some(*index);
        let words = |row: &Row| self.columns[..2].iter().all(|&index| is_word(row.get(index)));
        if wants_rankings(options)
            && options.header.is_none()
            && wanted.iter().zip(&self.columns).all(by_number)
            && below.get(1).is_some_and(words)
        {
            let doubt = Message::at(header.line, "this row may be a header or a record");
            return Err(doubt.remedy("add {--header} or {--no-header}"));
        }
        for (name, _) in wanted.iter().zip(&self.columns).filter(|&pair| !by_number(pair)) {
            if let [first, second, ..] = matches(header, name)[..] {
                let (name, first, second) = (quote(name), first + 1, second + 1);
                let cause =
                    format!("columns {first} and {second} are both called {name}; give its number");
                return Err(Message::at(header.line, cause));
            }
        }
        Ok(())
    }
}

fn owned(names: &[&str]) -> Vec<String> {
    names.iter().map(|&name| name.into()).collect()
}
