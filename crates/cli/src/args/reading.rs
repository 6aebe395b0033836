//! The options that say how a text input is read. Each is a [`Setting`] with a line of help.

use clap::builder::{PossibleValuesParser, ValueParser};
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command};
use tersegraph::formats::Options;
use tersegraph_model::options::{Setting, Takes};

/// An option's name, what the help calls its value, and its help. `no-X` sets X to false.
type Row = (&'static str, &'static str, &'static str);

#[rustfmt::skip]
const INPUT: &[Row] = &[
    ("format", "FORMAT", "The input's format [default: guessed from its name and content]"),
    ("name", "COL", "Name vertices by this column (a header name or a number from 1) instead of numbering them"),
    ("start", "COL", "The column of starts [default: start]"),
    ("end", "COL", "The column of ends [default: end]"),
    ("date", "COL", "The column of the day that clock times are on; an end before its start is on the next day"),
    ("end-date", "COL", "The column of the day that clock-time ends are on"),
    ("duration", "COL", "The column of lengths, in place of ends: a number (seconds, beside times), 1:30, 90m, PT1H30M"),
    ("duration-unit", "UNIT", "The unit of a bare number in --duration"),
    ("point", "COL", "The column of each record's one position; it meets what `find` would find there"),
    ("open-ends", "", "A record whose end is empty, NA or NULL never ends; likewise for a missing start"),
    ("either-order", "", "Take the lesser of a record's two positions for its start"),
    ("closed", "", "Count the end as part of a record, so that touching records meet"),
    ("one-based", "", "A table's whole numbers count from 1 and include both ends, as in GFF and R"),
    ("group", "COL", "Let only records that agree in this column meet; may be repeated"),
    ("where", "COL=VALUE", "Keep only the records with this value, or with COL!=VALUE the others; may be repeated"),
    ("period", "P", "Make arcs on a circle of this length: a number, or a duration such as 24h or 7d"),
    ("upper", "COL", "The column of the first of two rankings"),
    ("lower", "COL", "The column of the second of two rankings"),
    ("descending", "RANKING", "Put the greatest key of this ranking first"),
    ("wrap", "COL", "Make the rankings circular: the column of turns (-1, 0, 1) added to the lower position"),
];

#[rustfmt::skip]
const NOTATION: &[Row] = &[
    ("header", "", "The first row is a header"),
    ("no-header", "", "The first row is a record"),
    ("comments", "", "Every line that starts with # is a comment"),
    ("no-comments", "", "No line is a comment"),
    ("delimiter", "CHAR", "The character between fields, or tab or space"),
    ("decimal", "MARK", "The decimal mark"),
    ("date-order", "ORDER", "How to read a date such as 03/04/25; ymd also makes 20250314 a date"),
    ("hhmm", "", "Whole numbers are clock times, so 0950 is 9:50"),
    ("timezone", "ZONE", "The zone of times that state none: UTC, +02:00, Europe/Paris"),
    ("encoding", "NAME", "The text encoding, such as windows-1251 or shift_jis"),
    ("text-keys", "", "Take rankings and vertex names as text even where they look like numbers"),
];

/// `None` if the user gave none of them.
#[derive(Clone, Debug)]
pub struct Reading(pub Option<Options>);

fn setting(name: &str) -> &'static Setting {
    Setting::named(name.trim_start_matches("no-")).expect("every row names a setting")
}

fn argument(&(name, value_name, help): &Row) -> Arg {
    let setting = setting(name);
    let argument = Arg::new(name).long(name).help(help);
    let check = |text: &str| setting.set(&mut Options::default(), text).map(|()| text.to_owned());
    let parser: ValueParser = match setting.words() {
        words if words.is_empty() => check.into(),
        words => PossibleValuesParser::new(words).into(),
    };
    let valued = argument.clone().value_name(value_name).value_parser(parser);
    match setting.takes() {
        Takes::Truth => {
            argument.action(ArgAction::SetTrue).conflicts_with_all(name.strip_prefix("no-"))
        }
        Takes::One => valued.allow_hyphen_values(name == "timezone"),
        Takes::Many => valued.action(ArgAction::Append),
    }
}

/// Checks the `OPTION[=VALUE]` of `-A` or `-B`, and gives its setting's name and its value.
pub fn own_option(text: &str) -> Result<(&'static str, String), String> {
    let (name, value) =
        text.split_once('=').map_or((text, None), |(name, value)| (name, Some(value)));
    let row = INPUT.iter().chain(NOTATION).find(|row| row.0 == name.trim_start_matches("--"));
    let &(name, value_name, _) = row
        .ok_or_else(|| format!("{name:?} is no option for reading, such as start=COL or closed"))?;
    let value = match (setting(name).takes(), value) {
        (Takes::Truth, None) => (!name.starts_with("no-")).to_string(),
        (Takes::Truth, Some(_)) => return Err(format!("{name} takes no value")),
        (_, value) => {
            value.ok_or_else(|| format!("it needs a value, as in {name}={value_name}"))?.into()
        }
    };
    setting(name).set(&mut Options::default(), &value)?;
    Ok((name, value))
}

/// The options that [`own_option`] has checked.
pub fn own_options(given: &[(&str, String)]) -> Options {
    let mut options = Options::default();
    for (name, value) in given {
        setting(name).set(&mut options, value).expect("it has been checked");
    }
    options
}

impl clap::Args for Reading {
    fn augment_args(command: Command) -> Command {
        let command = command.next_help_heading("Input").args(INPUT.iter().map(argument));
        command
            .next_help_heading("Notation, where the file leaves it open")
            .args(NOTATION.iter().map(argument))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Reading {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut options = None;
        let is_given = |row: &&Row| matches.value_source(row.0) == Some(ValueSource::CommandLine);
        for &(name, ..) in INPUT.iter().chain(NOTATION).filter(is_given) {
            for value in matches.get_raw(name).into_iter().flatten() {
                let value =
                    if name.starts_with("no-") { "false".into() } else { value.to_string_lossy() };
                setting(name)
                    .set(options.get_or_insert_default(), &value)
                    .expect("clap has checked it");
            }
        }
        Ok(Self(options))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|reading| *self = reading)
    }
}
