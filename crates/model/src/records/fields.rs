//! A column that an option names, in a row of any format, and the conditions of `--where` on it.

use std::borrow::Cow;

use tersegraph_values::{Message, Part, Result, flag, phrase, quote, tidy};

use crate::Options;

/// Where a format keeps what an option calls a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// In the field of this index.
    Field(usize),
    /// Under its name among the row's attributes or tags, if at all.
    Attribute,
}

/// A row of any format.
pub trait Fields {
    /// The number of fields.
    fn count(&self) -> usize;

    /// Whether it has a field at this index.
    fn has(&self, index: usize) -> bool {
        index < self.count()
    }

    /// The field at an index below the count.
    fn field(&self, index: usize) -> Cow<'_, str>;

    /// The values that the row lists under `name`.
    fn attribute(&self, _name: &str) -> Vec<Cow<'_, str>> {
        Vec::new()
    }

    /// The one value under `name`, if it is at hand more cheaply than as a list.
    fn only_value(&self, _name: &str) -> Option<Cow<'_, str>> {
        None
    }

    /// The row as `--annotate` prints it, and the character that appends a column to it.
    fn own_text(&self) -> (&str, char);

    /// Whether that text is exactly one line of the file, so that it can be read again from there.
    fn is_whole_line(&self) -> bool {
        false
    }
}

/// A column that an option names.
#[derive(Debug)]
pub(super) struct NamedColumn {
    pub option: &'static str,
    pub name: String,
    pub slot: Slot,
    /// Whether any row has had it.
    pub seen: bool,
    /// The first row that lists several values where one was asked for: its line, and the list.
    pub first_list: Option<(u64, String)>,
}

impl NamedColumn {
    #[inline]
    fn field<'a>(&mut self, index: usize, line: u64, row: &'a impl Fields) -> Result<Cow<'a, str>> {
        self.seen = true;
        if row.has(index) {
            return Ok(row.field(index));
        }
        let (has, needs) = (row.count(), index + 1);
        Err(Message::at(line, format!("the row has {has} column(s) but needs {needs}")))
    }

    fn values<'a>(&mut self, line: u64, row: &'a impl Fields) -> Result<Vec<Cow<'a, str>>> {
        if let Slot::Field(index) = self.slot {
            return Ok(vec![self.field(index, line, row)?]);
        }
        let values = row.attribute(&self.name);
        self.seen |= !values.is_empty();
        Ok(values)
    }

    /// The row's value, if it has one. Several are joined by commas.
    #[inline]
    pub fn value<'a>(&mut self, line: u64, row: &'a impl Fields) -> Result<Option<Cow<'a, str>>> {
        match self.slot {
            Slot::Field(index) => self.field(index, line, row).map(Some),
            Slot::Attribute if let Some(value) = row.only_value(&self.name) => {
                self.seen = true;
                Ok(Some(value))
            }
            Slot::Attribute => self.joined(line, row),
        }
    }

    /// The same, where a row must have one.
    pub fn required<'a>(&mut self, line: u64, row: &'a impl Fields) -> Result<Cow<'a, str>> {
        let lacking = |column: &Self| {
            phrase!(
                "the record has no {} for {}",
                quote(&column.name),
                Part::Flag(column.option, None)
            )
        };
        self.value(line, row)?.ok_or_else(|| Message::at(line, lacking(self)))
    }

    fn joined<'a>(&mut self, line: u64, row: &'a impl Fields) -> Result<Option<Cow<'a, str>>> {
        let mut values = self.values(line, row)?;
        if values.len() < 2 {
            return Ok(values.pop());
        }
        let list = values.join(",");
        self.first_list.get_or_insert_with(|| (line, list.clone()));
        Ok(Some(list.into()))
    }
}

/// All that `--where` says of one column.
#[derive(Debug)]
pub(super) struct Filter {
    pub column: NamedColumn,
    /// If there are any, a row must have one of them.
    pub wanted: Vec<String>,
    pub unwanted: Vec<String>,
}

impl Filter {
    pub fn passes(&mut self, line: u64, row: &impl Fields) -> Result<bool> {
        let values = self.column.values(line, row)?;
        let has = |asked: &String| match &values[..] {
            [value] => tidy(value) == *asked,
            _ => values.iter().any(|value| tidy(value) == *asked) || values.join(",") == *asked,
        };
        let is_wanted = self.wanted.is_empty() || self.wanted.iter().any(has);
        Ok(is_wanted && !self.unwanted.iter().any(has))
    }
}

/// One `--where`.
pub(super) struct Condition<'a> {
    pub column: &'a str,
    pub value: &'a str,
    pub equal: bool,
}

pub(super) fn conditions(options: &Options) -> impl Iterator<Item = Result<Condition<'_>>> {
    options.conditions.iter().map(|text| {
        let (left, value) = text.split_once('=').ok_or_else(|| {
            Message::new("is neither COL=VALUE nor COL!=VALUE").said_of(flag("where", quote(text)))
        })?;
        let column = left.strip_suffix('!').unwrap_or(left);
        Ok(Condition { column: column.trim(), value, equal: column.len() == left.len() })
    })
}
