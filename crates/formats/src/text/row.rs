//! Delimited rows with quoted fields.
//!
//! The `csv` crate is not used because it lets an unclosed quote swallow the rest of the file
//! without a word, and knows neither runs of spaces nor a quote that follows `, `.

use std::ops::Range;

use tersegraph_model::Skip;
use tersegraph_values::{Message, Result, trim, trimmed};

use super::Lines;
use super::delimiter::{Delimiter, declared_delimiter, position};
use crate::limits::{MAX_COLUMNS, MAX_ROW_LINES};

/// The longest row that may run over several lines.
const MAX_MULTILINE_BYTES: usize = 1 << 20;

/// One row: its text, and its fields unquoted and trimmed.
#[derive(Clone, Debug, Default)]
pub(crate) struct Row {
    pub text: String,
    fields: Vec<Field>,
    /// The fields that held doubled quotes, and so are no part of the text.
    unescaped: String,
    /// The line on which it starts.
    pub line: u64,
    width: usize,
}

#[derive(Clone, Debug, Default)]
struct Field {
    range: Range<usize>,
    /// Whether the range is of [`Row::unescaped`], not of the text.
    is_unescaped: bool,
}

impl Row {
    /// Reads the next row that holds anything; false at the end.
    pub fn read(&mut self, lines: &mut Lines<'_>, delimiter: Delimiter) -> Result<bool> {
        while lines.advance()? {
            self.line = lines.number();
            self.text.clear();
            self.text.push_str(lines.text());
            if is_ornament(&self.text)
                || (self.line == 1 && declared_delimiter(&self.text).is_some())
            {
                lines.skip(Skip::Decoration);
                continue;
            }
            self.clear_fields();
            let mut from = 0;
            while let Some(open_field) = self.split_from(from, delimiter)? {
                self.extend_to_quote(lines)?;
                from = open_field;
            }
            if self.width > 0 {
                return Ok(true);
            }
            let has_fields = self.field_count() > 1 && delimiter.as_char() != ' ';
            lines.skip(if has_fields { Skip::EmptyFields } else { Skip::Blank });
        }
        Ok(false)
    }

    /// The first rows of `sample`, as far as they can be read.
    pub fn all(sample: &str, delimiter: Delimiter) -> Vec<Self> {
        const MOST: usize = 100_000;
        let (mut lines, mut row, mut rows) = (Lines::of_text(sample), Self::default(), Vec::new());
        while rows.len() < MOST && row.read(&mut lines, delimiter).unwrap_or(false) {
            rows.push(row.clone());
        }
        rows
    }

    /// The field at `index`, empty past the row's end.
    #[inline(always)]
    pub fn get(&self, index: usize) -> &str {
        let Some(Field { range, is_unescaped }) = self.fields.get(index) else { return "" };
        &(if *is_unescaped { &self.unescaped } else { &self.text })[range.clone()]
    }

    pub fn fields(&self) -> impl Iterator<Item = &str> {
        (0..self.field_count()).map(|index| self.get(index))
    }

    pub fn field_count(&self) -> usize {
        self.fields.len()
    }

    /// The number of fields up to the last one that is not empty.
    pub fn width(&self) -> usize {
        self.width
    }

    /// Adds an empty field before the first.
    pub fn shift_right(&mut self) {
        self.fields.insert(0, Field::default());
        self.width += 1;
    }

    /// Drops the first field.
    pub fn shift_left(&mut self) {
        self.fields.drain(..self.fields.len().min(1));
        self.width = self.width.saturating_sub(1);
    }

    fn clear_fields(&mut self) {
        self.fields.clear();
        self.unescaped.clear();
        self.width = 0;
    }

    /// Appends lines up to the one that closes the open field.
    fn extend_to_quote(&mut self, lines: &mut Lines<'_>) -> Result<()> {
        while lines.advance()? {
            if lines.number() - self.line > MAX_ROW_LINES || self.text.len() >= MAX_MULTILINE_BYTES
            {
                let cause = format!(
                    "a field opens with a quote (\") that is never closed within the limit of \
                     {MAX_ROW_LINES} lines and {} MiB",
                    MAX_MULTILINE_BYTES >> 20
                );
                return Err(Message::at(self.line, cause));
            }
            lines.skip(Skip::Continuation);
            let more = lines.text();
            self.text.extend(["\n", more]);
            if closing_quote(more).is_some() {
                return Ok(());
            }
        }
        Err(self.unclosed())
    }

    fn unclosed(&self) -> Message {
        Message::at(self.line, "a field opens with a quote (\") that is never closed")
    }

    /// Splits the text into fields; false if it ends inside quotes.
    pub fn split(&mut self, delimiter: Delimiter) -> Result<bool> {
        self.clear_fields();
        Ok(self.split_from(0, delimiter)?.is_none())
    }

    /// Adds the fields that start at byte `from`. If the text ends inside quotes, returns where that
    /// field starts, so that no field is split twice.
    fn split_from(&mut self, mut from: usize, delimiter: Delimiter) -> Result<Option<usize>> {
        loop {
            if self.fields.len() == MAX_COLUMNS {
                let cause = format!("the row has more than the limit of {MAX_COLUMNS} columns");
                return Err(Message::at(self.line, cause));
            }
            from += delimiter.padding(&self.text[from..]);
            let mut quoted = None;
            if let Some(inside) = self.text[from..].strip_prefix('"') {
                if let Some(close) = closing_quote(inside) {
                    let (field, after) = (&inside[..close], &inside[close + 1..]);
                    if trim(&after[..delimiter.find(after).unwrap_or(after.len())]).is_empty() {
                        quoted = Some(from + 1..from + 1 + close);
                        from += close + 2;
                    } else if field.contains('\n') {
                        return Err(self.unclosed());
                    }
                } else if !self.text.starts_with('#') {
                    return Ok(Some(from));
                }
            }
            let end = delimiter.find(&self.text[from..]).map(|length| from + length);
            match quoted {
                Some(inside) => self.push_quoted(inside),
                None => self.push(trimmed(&self.text, from..end.unwrap_or(self.text.len())), false),
            }
            match end {
                Some(end) => from = end + 1,
                None => return Ok(None),
            }
        }
    }

    fn push_quoted(&mut self, inside: Range<usize>) {
        let inside = trimmed(&self.text, inside);
        let field = &self.text[inside.clone()];
        if position(field.as_bytes(), b'"').is_none() {
            return self.push(inside, false);
        }
        let start = self.unescaped.len();
        self.unescaped.push_str(&field.replace("\"\"", "\""));
        self.push(start..self.unescaped.len(), true);
    }

    #[inline(always)]
    fn push(&mut self, range: Range<usize>, is_unescaped: bool) {
        if !range.is_empty() {
            self.width = self.fields.len() + 1;
        }
        self.fields.push(Field { range, is_unescaped });
    }
}

/// Whether a line only dresses a table: a code fence, a rule of psql or Markdown, or `(2 rows)`.
fn is_ornament(line: &str) -> bool {
    let line = line.trim_ascii();
    match line.as_bytes().first() {
        Some(b'`') => line.starts_with("```"),
        Some(b'(') => line[1..].split_once(' ').is_some_and(|(count, rest)| {
            count.parse::<u64>().is_ok() && matches!(rest, "row)" | "rows)" | "rows affected)")
        }),
        Some(b'-' | b'+' | b'=' | b'|' | b':') => {
            line.bytes().all(|byte| b"-+=|: ".contains(&byte))
                && ["---", "===", "-+-", "-|", ":-", "-:"].iter().any(|run| line.contains(run))
        }
        _ => false,
    }
}

/// The first quote that is not doubled.
fn closing_quote(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at += position(&text.as_bytes()[at..], b'"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        at += 2;
    }
}
