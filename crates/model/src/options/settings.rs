//! The options by name, for front ends and for messages.

use super::{Format, Options, Word, is_genomic};

/// One field of [`Options`], under the name that the command line gives it.
#[derive(Debug)]
pub struct Setting {
    /// The option's name without its dashes.
    pub name: &'static str,
    /// Whether it means anything for a format.
    pub applies_to: fn(Format) -> bool,
    field: fn(&mut Options) -> &mut dyn Field,
}

const fn setting(
    name: &'static str,
    applies_to: fn(Format) -> bool,
    field: fn(&mut Options) -> &mut dyn Field,
) -> Setting {
    Setting { name, applies_to, field }
}

/// Every option that says how an input is read.
pub const SETTINGS: &[Setting] = &[
    setting("format", |_| true, |o| &mut o.format),
    setting("start", is_table, |o| &mut o.start),
    setting("end", is_table, |o| &mut o.end),
    setting("date", is_table, |o| &mut o.date),
    setting("end-date", is_table, |o| &mut o.end_date),
    setting("duration", is_table, |o| &mut o.duration),
    setting("duration-unit", is_table, |o| &mut o.duration_unit),
    setting("point", is_table, |o| &mut o.point),
    setting("one-based", is_table, |o| &mut o.one_based),
    setting("hhmm", is_table, |o| &mut o.hhmm),
    setting("open-ends", is_table, |o| &mut o.open_ends),
    setting("either-order", has_rows, |o| &mut o.either_order),
    setting("descending", is_table, |o| &mut o.descending),
    setting("upper", is_table, |o| &mut o.upper),
    setting("lower", is_table, |o| &mut o.lower),
    setting("wrap", is_table, |o| &mut o.wrap),
    setting("text-keys", is_delimited, |o| &mut o.text_keys),
    setting("decimal", is_table, |o| &mut o.decimal),
    setting("date-order", is_table, |o| &mut o.date_order),
    setting("timezone", is_table, |o| &mut o.timezone),
    setting("closed", has_rows, |o| &mut o.closed),
    setting("period", has_rows, |o| &mut o.period),
    setting("group", has_rows, |o| &mut o.group),
    setting("where", has_rows, |o| &mut o.conditions),
    setting("name", |f| has_rows(f) || f == Format::Td, |o| &mut o.name),
    setting("weight", has_rows, |o| &mut o.weight),
    setting("annotate", |f| has_rows(f) || f == Format::Permutation, |o| &mut o.annotate),
    setting("header", |f| is_delimited(f) || f == Format::Bed, |o| &mut o.header),
    setting("comments", is_delimited, |o| &mut o.comments),
    setting("delimiter", is_delimited, |o| &mut o.delimiter),
    setting("encoding", |_| true, |o| &mut o.encoding),
];

fn is_table(format: Format) -> bool {
    format == Format::Table
}

fn has_rows(format: Format) -> bool {
    is_table(format) || is_genomic(format)
}

fn is_delimited(format: Format) -> bool {
    is_table(format) || format == Format::Edges
}

/// The first option given that `format` has no use for.
pub fn unused_by(options: &Options, format: Format) -> Option<&'static str> {
    let mut foreign = SETTINGS.iter().filter(|setting| !(setting.applies_to)(format));
    foreign.find_map(|setting| match (setting.name, setting.values(options).first()?.as_str()) {
        // These say what every other format does anyway.
        ("header", "false") | ("comments", "true") => None,
        ("comments", _) => Some("no-comments"),
        (name, _) => Some(name),
    })
}

impl Setting {
    /// The one with this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        SETTINGS.iter().find(|setting| setting.name == name)
    }

    /// What kind of value it has.
    pub fn takes(&self) -> Takes {
        (self.field)(&mut Options::default()).takes()
    }

    /// The words that it takes, if there are only a few.
    pub fn words(&self) -> Vec<&'static str> {
        (self.field)(&mut Options::default()).words()
    }

    /// Its values in `options`, as [`set`](Self::set) takes them; none if it is not given.
    pub fn values(&self, options: &Options) -> Vec<String> {
        (self.field)(&mut options.clone()).values()
    }

    /// Sets it, or adds a value if it takes several. The error says which values there are.
    pub fn set(&self, options: &mut Options, value: &str) -> Result<(), String> {
        (self.field)(options).set(value)
    }

    /// The arguments of the command line that give it its values in `options`.
    pub fn arguments(&self, options: &Options) -> Vec<String> {
        let name = self.name;
        let spell = |value: String| match (self.takes(), value.as_str()) {
            (Takes::Truth, "true") => vec![format!("--{name}")],
            (Takes::Truth, _) => vec![format!("--no-{name}")],
            _ if value.starts_with('-') => vec![format!("--{name}={value}")],
            _ => vec![format!("--{name}"), value],
        };
        self.values(options).into_iter().flat_map(spell).collect()
    }

    /// Takes it out of `options`.
    pub fn clear(&self, options: &mut Options) {
        (self.field)(options).clear();
    }
}

/// What an option's value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Takes {
    /// `true` or `false`. On the command line it has no value.
    Truth,
    /// One text.
    One,
    /// Any number of texts.
    Many,
}

/// The type of a field of [`Options`].
trait Field {
    fn takes(&self) -> Takes;
    fn words(&self) -> Vec<&'static str> {
        Vec::new()
    }
    fn values(&self) -> Vec<String>;
    fn set(&mut self, text: &str) -> Result<(), String>;
    fn clear(&mut self);
}

impl Field for bool {
    fn takes(&self) -> Takes {
        Takes::Truth
    }

    fn values(&self) -> Vec<String> {
        self.then_some(true).values()
    }

    fn set(&mut self, text: &str) -> Result<(), String> {
        Self::parse(text).map(|truth| *self = truth)
    }

    fn clear(&mut self) {
        *self = false;
    }
}

impl Field for Vec<String> {
    fn takes(&self) -> Takes {
        Takes::Many
    }

    fn values(&self) -> Vec<String> {
        self.clone()
    }

    fn set(&mut self, text: &str) -> Result<(), String> {
        self.push(text.into());
        Ok(())
    }

    fn clear(&mut self) {
        Self::clear(self);
    }
}

impl<T: Word> Field for Option<T> {
    fn takes(&self) -> Takes {
        T::TAKES
    }

    fn words(&self) -> Vec<&'static str> {
        T::choices().into_iter().map(|(word, _)| word).collect()
    }

    fn values(&self) -> Vec<String> {
        self.iter().map(T::spelled).collect()
    }

    fn set(&mut self, text: &str) -> Result<(), String> {
        T::parse(text).map(|value| *self = Some(value))
    }

    fn clear(&mut self) {
        *self = None;
    }
}
