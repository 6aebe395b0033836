//! A column that an option names, in a row of any format, and the conditions of `--where` on it.

use std::borrow::Cow;

use crate::Options;
use crate::error::{Error, Result, quote};
use crate::text::tidy;

/// Where a format keeps what an option calls a column.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    /// In the field of this index.
    Field(usize),
    /// Under its name among the row's attributes or tags, if at all.
    Attribute,
}

/// A row of any format.
pub(super) trait Fields {
    /// The number of fields.
    fn count(&self) -> usize;

    /// The field at an index below the count.
    fn field(&self, index: usize) -> Cow<'_, str>;

    /// The values that the row lists under `name`.
    fn attribute(&self, _name: &str) -> Vec<Cow<'_, str>> {
        Vec::new()
    }

    /// The row as `--annotate` prints it, and the character that appends a column to it.
    fn own_text(&self) -> (&str, char);

    /// Whether that text is just the row's line.
    fn is_whole_line(&self) -> bool {
        false
    }
}

/// A column that an option names.
pub(super) struct Chosen {
    pub option: &'static str,
    pub name: String,
    pub place: Place,
    /// Whether any row has had it.
    pub seen: bool,
    /// The first row that lists several values where one was asked for: its line, and the list.
    pub first_list: Option<(u64, String)>,
}

impl Chosen {
    #[inline]
    fn field<'a>(&mut self, index: usize, line: u64, row: &'a impl Fields) -> Result<Cow<'a, str>> {
        self.seen = true;
        if index < row.count() {
            return Ok(row.field(index));
        }
        let (has, needs) = (row.count(), index + 1);
        Err(Error::at(line, format!("the row has {has} column(s) but needs {needs}")))
    }

    fn values<'a>(&mut self, line: u64, row: &'a impl Fields) -> Result<Vec<Cow<'a, str>>> {
        if let Place::Field(index) = self.place {
            return Ok(vec![self.field(index, line, row)?]);
        }
        let values = row.attribute(&self.name);
        self.seen |= !values.is_empty();
        Ok(values)
    }

    /// The row's values as one, if it has any.
    #[inline]
    pub fn value<'a>(&mut self, line: u64, row: &'a impl Fields) -> Result<Option<Cow<'a, str>>> {
        match self.place {
            Place::Field(index) => self.field(index, line, row).map(Some),
            Place::Attribute => self.joined(line, row),
        }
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
pub(super) struct Filter {
    pub column: Chosen,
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
            Error::new(format!("--where {} is neither COL=VALUE nor COL!=VALUE", quote(text)))
        })?;
        let column = left.strip_suffix('!').unwrap_or(left);
        Ok(Condition { column: column.trim(), value, equal: column.len() == left.len() })
    })
}
