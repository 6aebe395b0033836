//! When records meet: `--pad`, `--gap` and `--min-overlap`.

use tersegraph_values::{Decimal, Kind, Length, Message, Result, flag, quote};

use crate::Axis;

/// The lengths that change when records meet, each written as `--period` is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Rule {
    /// Each end is later by this much.
    pub pad: Option<String>,
    /// Records meet if they are at most this far apart.
    pub gap: Option<String>,
    /// Records meet if they share at least this much.
    pub min_overlap: Option<String>,
}

/// A rule's lengths as numbers, or seconds.
pub(super) struct Lengths {
    pub pad: Option<Decimal>,
    pub gap: Option<Decimal>,
    pub min_overlap: Option<Decimal>,
}

impl Rule {
    /// Each option that is given, without its dashes, and its value.
    pub fn options(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let all = [("pad", &self.pad), ("gap", &self.gap), ("min-overlap", &self.min_overlap)];
        all.into_iter().filter_map(|(option, text)| Some((option, text.as_deref()?)))
    }

    /// The first of those options.
    pub fn first_option(&self) -> Option<&'static str> {
        self.options().next().map(|(option, _)| option)
    }

    pub(super) fn lengths_on(&self, axis: &Axis) -> Result<Lengths> {
        if self.gap.is_some() && self.min_overlap.is_some() {
            return Err(Message::new("{--gap} and {--min-overlap} contradict each other")
                .remedy("give one"));
        }
        let read = |option, text: &Option<String>| {
            text.as_deref().map(|text| length(option, text, axis)).transpose()
        };
        Ok(Lengths {
            pad: read("pad", &self.pad)?,
            gap: read("gap", &self.gap)?,
            min_overlap: read("min-overlap", &self.min_overlap)?,
        })
    }
}

impl Lengths {
    /// The most digits after the decimal mark.
    pub fn places(&self) -> u32 {
        let given = [self.pad, self.gap, self.min_overlap].into_iter().flatten();
        given.map(Decimal::places).max().unwrap_or(0)
    }
}

/// The length that `option` gives on `axis`. It is written as a period is, and may be zero.
fn length(option: &'static str, text: &str, axis: &Axis) -> Result<Decimal> {
    let text = text.trim();
    let has_commas = axis.style.comma && axis.kind == Some(Kind::Number);
    let plain = Decimal::parse(text, has_commas).or_else(|| Decimal::parse(text, !has_commas));
    let length = plain.map(Length::plain).or_else(|| Length::parse(text, false));
    let Some(length) = length.filter(|length| !length.amount.is_negative()) else {
        let fault = Message::new("is neither a number from 0 nor a duration such as 90m or 7d");
        return Err(fault.said_of(flag(option, quote(text))));
    };
    match axis.kind {
        _ if axis.is_unused() => Ok(length.amount),
        // Dates stay dates in a zone.
        Some(Kind::Zoned) if axis.ends.in_units => length.among(Kind::Date, option),
        kind => length.among(kind.unwrap_or(Kind::Number), option),
    }
}
