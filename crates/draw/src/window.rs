//! The part of a model that `--range` asks for.

use tersegraph_formats::Axis;
use tersegraph_model::place::RangeText;

use crate::error::{Error, Result};

#[derive(Default)]
pub struct Window {
    /// The first value of a group's name, or all of them.
    group: Option<String>,
    pub ends: Option<(i128, i128)>,
}

impl Window {
    /// Reads `FROM..TO`, `GROUP:FROM..TO` or `GROUP`, with `-` for `..` if the user likes.
    pub fn parse(range: Option<&str>, axis: &Axis) -> Result<Self> {
        let Some(range) = range else { return Ok(Self::default()) };
        let parts = RangeText::split(range, |text| axis.position(text));
        let (group, ends) = parts
            .map(|parts| (parts.group, Some(parts.ends.into())))
            .or((!range.contains("..")).then_some((Some(range), None)))
            .filter(|(_, ends): &(_, Option<(i128, i128)>)| {
                ends.is_none_or(|(from, to)| from <= to)
            })
            .ok_or_else(|| Error::Range(range.to_owned()))?;
        Ok(Self { group: group.map(str::to_owned), ends })
    }

    pub fn is_everything(&self) -> bool {
        self.group.is_none() && self.ends.is_none()
    }

    pub fn shows_group(&self, name: &str) -> bool {
        let is_wanted = |wanted: &str| {
            name.split('\t').next() == Some(wanted) || name.split('\t').eq(wanted.split(','))
        };
        self.group.as_deref().is_none_or(is_wanted)
    }

    /// Whether any of the half-open `start..end` is in view, or the point if it has no length.
    pub fn shows(&self, start: i128, end: i128) -> bool {
        self.ends.is_none_or(|(from, to)| start <= to && from < end.max(start + 1))
    }
}
