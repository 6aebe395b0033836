//! The words that a user writes for the value of an option.

use tersegraph_values::{DateOrder, DecimalMark};

use super::{Descending, DurationUnit, Format, Takes};

/// A value that a user gives as one word.
pub trait Word: PartialEq + Sized {
    /// Whether it is a truth value.
    const TAKES: Takes = Takes::One;

    /// Each value with its word, if there are only a few.
    fn choices() -> Vec<(&'static str, Self)> {
        Vec::new()
    }

    /// The value of a word. The error says which words there are.
    fn parse(word: &str) -> Result<Self, String> {
        let words: Vec<_> = Self::choices().iter().map(|&(word, _)| word).collect();
        let chosen = Self::choices().into_iter().find(|&(known, _)| known == word);
        chosen
            .map(|(_, value)| value)
            .ok_or_else(|| format!("{word:?} is none of {}", words.join(", ")))
    }

    /// The word for it.
    fn spelled(&self) -> String {
        let chosen = Self::choices().into_iter().find(|(_, value)| value == self);
        chosen.expect("every value has a word").0.into()
    }
}

impl Word for String {
    fn parse(word: &str) -> Result<Self, String> {
        Ok(word.into())
    }

    fn spelled(&self) -> String {
        self.clone()
    }
}

/// A delimiter.
impl Word for u8 {
    fn parse(word: &str) -> Result<Self, String> {
        match word.as_bytes() {
            b"tab" | b"\\t" => Ok(b'\t'),
            b"space" => Ok(b' '),
            &[byte] => Ok(byte),
            _ => Err("give one ASCII character, tab or space".into()),
        }
    }

    fn spelled(&self) -> String {
        match *self {
            b'\t' => "tab".into(),
            b' ' => "space".into(),
            byte => char::from(byte).into(),
        }
    }
}

impl Word for bool {
    const TAKES: Takes = Takes::Truth;

    fn choices() -> Vec<(&'static str, Self)> {
        vec![("true", true), ("false", false)]
    }
}

impl Word for Format {
    fn choices() -> Vec<(&'static str, Self)> {
        Self::ALL.iter().map(|&format| (format.name(), format)).collect()
    }
}

impl Word for DateOrder {
    fn choices() -> Vec<(&'static str, Self)> {
        vec![("dmy", Self::Dmy), ("mdy", Self::Mdy), ("ymd", Self::Ymd)]
    }
}

impl Word for DecimalMark {
    fn choices() -> Vec<(&'static str, Self)> {
        vec![("point", Self::Point), ("comma", Self::Comma)]
    }
}

impl Word for Descending {
    fn choices() -> Vec<(&'static str, Self)> {
        vec![("upper", Self::Upper), ("lower", Self::Lower), ("both", Self::Both)]
    }
}

impl Word for DurationUnit {
    fn choices() -> Vec<(&'static str, Self)> {
        vec![("s", Self::Seconds), ("m", Self::Minutes), ("h", Self::Hours), ("d", Self::Days)]
    }
}
