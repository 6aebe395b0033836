//! The fields of a line, as all the formats on sequences split and read them.

use std::borrow::Cow;

use percent_encoding::percent_decode_str;
use tersegraph_model::Fields;
use tersegraph_values::{Message, Result, integer, quote, trim};

use super::Schema;
use crate::limits::MAX_COLUMNS;

pub(super) struct Row<'a> {
    pub schema: &'static Schema,
    pub text: &'a str,
    pub fields: Vec<&'a str>,
    pub delimiter: char,
}

impl Fields for Row<'_> {
    fn count(&self) -> usize {
        self.fields.len()
    }

    fn field(&self, index: usize) -> Cow<'_, str> {
        if self.schema.escaped { unescape(self.fields[index]) } else { self.fields[index].into() }
    }

    fn attribute(&self, name: &str) -> Vec<Cow<'_, str>> {
        self.schema.attributes.map(|values| values(&self.fields, name)).unwrap_or_default()
    }

    /// Tabs at the end stand for empty columns, and stay.
    fn own_text(&self) -> (&str, char) {
        (if self.delimiter == '\t' { self.text } else { self.text.trim_end() }, self.delimiter)
    }

    fn is_whole_line(&self) -> bool {
        self.own_text().0.len() == self.text.len()
    }
}

/// Whether a line is blank, a comment or meant for a genome browser.
pub(crate) fn is_remark(line: &str) -> bool {
    let mut words = line.split_whitespace();
    match words.next() {
        None => true,
        // A sequence may be called `track` too.
        Some("track" | "browser") => {
            words.next().and_then(integer).is_none() && line.matches('\t').count() < 7
        }
        Some(word) => word.starts_with('#'),
    }
}

/// Splits on tabs if that gives `least` fields before any empty ones at the end, and on any white
/// space if not. Past the limit on columns, the last field holds all the rest.
pub(crate) fn split(line: &str, least: usize) -> (Vec<&str>, char) {
    let fields: Vec<_> = line.trim_start().splitn(MAX_COLUMNS, '\t').map(bare).collect();
    if fields.iter().skip(least - 1).any(|field| !field.is_empty()) {
        return (fields, '\t');
    }
    (words(line), ' ')
}

pub(super) fn words(line: &str) -> Vec<&str> {
    let mut words: Vec<_> = line.split_whitespace().map(bare).take(MAX_COLUMNS).collect();
    if let Some(last) = words.get_mut(MAX_COLUMNS - 1) {
        *last = &line[last.as_ptr().addr() - line.as_ptr().addr()..];
    }
    words
}

/// A field without the quotes that R and spreadsheets put around it.
pub(super) fn bare(field: &str) -> &str {
    let field = trim(field);
    field.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(field)
}

/// Reads a position on a sequence.
pub(super) fn position(text: &str, what: &str, line: u64) -> Result<i128> {
    let cause = match integer(text) {
        Some(_) if text.ends_with(".000") => "may hold a decimal mark or a thousands separator",
        Some(_) if text.contains(' ') => "may be one number or two columns",
        Some(at) if u64::try_from(at).is_ok() => return Ok(at),
        Some(..0) => "is negative",
        Some(_) => "does not fit in 64 bits",
        None => "is not a whole number",
    };
    let remedy = "for other kinds of position use {--format table} with {--start} and {--end}";
    Err(Message::at(line, format!("the {what} {} {cause}", quote(text))).remedy(remedy))
}

pub(super) fn unescape(text: &str) -> Cow<'_, str> {
    percent_decode_str(text).decode_utf8().unwrap_or(text.into())
}

/// The value of a tag of SAM or PAF, such as `NM:i:3`.
pub(super) fn tag<'a>(tags: &[&'a str], name: &str) -> Vec<Cow<'a, str>> {
    let value = |tag: &'a str| Some(tag.strip_prefix(name)?.strip_prefix(':')?.split_once(':')?.1);
    tags.iter()
        .flat_map(|field| field.split('\t'))
        .find_map(value)
        .map(Cow::from)
        .into_iter()
        .collect()
}
