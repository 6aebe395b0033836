//! Text in which options and rows are kept as data, so that each front end can spell them.

use std::fmt;

use crate::Place;

/// Words for the command line that another front end replaces as a whole. It knows them by the
/// constant that holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Term(pub &'static str);

/// One piece of a [`Phrase`]. `Display` spells it as the command line does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Part {
    /// The same for every front end.
    Text(String),
    /// An option's name without its dashes, and any value. The value may be in quotes.
    Flag(&'static str, Option<String>),
    /// A line or a row of the input.
    Place(Place),
    /// See [`Term`].
    Term(Term),
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Flag(name, None) => write!(f, "--{name}"),
            Self::Flag(name, Some(value)) => write!(f, "--{name} {value}"),
            Self::Place(place) => place.fmt(f),
            Self::Term(term) => f.write_str(term.0),
        }
    }
}

/// Part of a sentence.
///
/// A string literal becomes one as a template, in which `{--closed}` and `{--period 24h}` are
/// options. A `String` is plain text, so nothing that comes from the input is taken for an option.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Phrase(pub(crate) Vec<Part>);

/// A [`Phrase`] from a template, with an argument for each `{}`.
///
/// ```
/// use tersegraph_values::{flag, phrase};
///
/// let remedy = phrase!("add {--closed} or {}", flag("gap", 0));
/// assert_eq!(remedy.to_string(), "add --closed or --gap 0");
/// ```
#[macro_export]
macro_rules! phrase {
    ($template:literal $(, $argument:expr)* $(,)?) => {
        $crate::Phrase::fill($template, [$($crate::Phrase::from($argument)),*])
    };
}

/// An option with a value that is known only at run time.
pub fn flag(name: &'static str, value: impl fmt::Display) -> Part {
    Part::Flag(name, Some(value.to_string()))
}

impl Phrase {
    /// What [`phrase!`] calls. Panics if the template has more `{}` than there are arguments.
    pub fn fill(mut template: &'static str, arguments: impl IntoIterator<Item = Self>) -> Self {
        let mut arguments = arguments.into_iter();
        let mut parts = Vec::new();
        while let Some((text, rest)) = template.split_once('{') {
            let (hole, rest) = rest.split_once('}').expect("a template closes its braces");
            parts.push(Part::Text(text.into()));
            match hole.strip_prefix("--") {
                Some(option) => parts.push(match option.split_once(' ') {
                    Some((name, value)) => flag(name, value),
                    None => Part::Flag(option, None),
                }),
                None => parts.extend(arguments.next().expect("an argument for each {}").0),
            }
            template = rest;
        }
        parts.push(Part::Text(template.into()));
        Self(parts)
    }

    /// The pieces, in order.
    pub fn parts(&self) -> &[Part] {
        &self.0
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|part| part.fmt(f))
    }
}

macro_rules! into_phrase {
    ($($type:ty => $part:expr;)*) => {$(
        impl From<$type> for Phrase {
            fn from(value: $type) -> Self {
                Self(vec![$part(value)])
            }
        }
    )*};
}

into_phrase! {
    Part => std::convert::identity;
    String => Part::Text;
    Place => Part::Place;
    Term => Part::Term;
}

impl From<&'static str> for Phrase {
    fn from(template: &'static str) -> Self {
        Self::fill(template, [])
    }
}
