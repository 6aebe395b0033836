//! Options that serve two inputs, of which each takes those that fit it.
//!
//! What fits is decided by the format and by the columns that the input declares, never by whether
//! its rows can be read.

use tersegraph_model::options::{SETTINGS, Setting, Takes, is_genomic, unused_by};
use tersegraph_model::{Format, Options, Recorder};
use tersegraph_values::{
    Message, Part, Phrase, Result, flag, header_key, is_sequence_header, phrase, quote,
};

use crate::genomic::declared;
use crate::table;
use crate::text::Lines;

/// An option that an input has no use for.
#[derive(Clone, Debug)]
pub struct LeftOut {
    /// The option, with its value if it may have several.
    pub option: Part,
    /// Why it does not fit.
    pub cause: Phrase,
    /// Whether nobody would expect it to apply.
    is_evident: bool,
}

impl LeftOut {
    /// A warning, if the input might have been expected to take the option.
    pub fn warning(&self) -> Option<Message> {
        let Self { option, cause, is_evident } = self;
        (!is_evident).then(|| {
            Message::new(phrase!(
                "{} is left to the other input: {}",
                option.clone(),
                cause.clone()
            ))
        })
    }
}

fn setting(name: &str) -> &'static Setting {
    Setting::named(name.trim_start_matches("no-")).expect("it is an option")
}

/// The `shared` options without those that an input's `own` replace.
pub(super) fn not_replaced(shared: &Options, own: &Options) -> Options {
    const REPLACES: [(&str, &[&str]); 4] = [
        ("point", &["start", "end", "duration", "duration-unit", "end-date", "open-ends"]),
        ("start", &["point"]),
        ("end", &["point", "duration", "duration-unit"]),
        ("duration", &["point", "end", "end-date"]),
    ];
    let mut rest = shared.clone();
    for given in SETTINGS
        .iter()
        .filter(|setting| setting.takes() != Takes::Many && !setting.values(own).is_empty())
    {
        let others =
            REPLACES.iter().filter(|(name, _)| *name == given.name).flat_map(|(_, others)| *others);
        others
            .map(|name| setting(name))
            .chain([given])
            .for_each(|setting| setting.clear(&mut rest));
    }
    // Two values for one column would keep the rows of either.
    let column = |condition: &str| condition.split_once('=').map(|(column, _)| header_key(column));
    rest.conditions.retain(|shared| own.conditions.iter().all(|own| column(own) != column(shared)));
    rest
}

/// `options` with an input's `own` added.
pub(super) fn with_own(mut options: Options, own: &Options) -> Options {
    for setting in SETTINGS {
        for value in setting.values(own) {
            setting.set(&mut options, &value).expect("it is a value of this option");
        }
    }
    options
}

/// Takes out of the `shared` options those that do not fit an input, and says why. Its `own` options
/// help to find its header.
pub(super) fn leave_out(
    shared: &mut Options,
    own: &Options,
    format: Format,
    lines: &mut Lines<'_>,
    sample: &str,
) -> Result<Vec<LeftOut>> {
    let all = with_own(shared.clone(), own);
    let mut left_out = Vec::new();
    if is_genomic(format) {
        while let Some(name) = unused_by(shared, format) {
            let cause = format!("it does not apply to the format `{format}`").into();
            left_out.push(LeftOut { option: Part::Flag(name, None), cause, is_evident: true });
            setting(name).clear(shared);
        }
        // The sequence is the group already, and a table's column of sequences is to match it.
        shared.group.retain(|column| !is_sequence_header(column));
        left_out.extend(lacking_columns(shared, |name| {
            declared::lack(lines, sample, format, &all, name)
        })?);
    } else if format == Format::Table {
        let Options { start, end, duration, point, date, end_date, .. } = &all;
        let keys =
            [start, end, duration, point, date, end_date].into_iter().filter_map(Option::as_deref);
        let others = Recorder::columns(&all)?.into_iter().map(|(_, column)| column);
        let has = table::has_column(
            sample,
            &Vec::from_iter(keys.chain(others).chain(["start", "end"])),
            &all,
        );
        left_out.extend(lacking_keys(shared, &all, &has));
        left_out.extend(lacking_columns(shared, |name| Ok((!has(name)).then(|| no_column(name))))?);
    }
    Ok(left_out)
}

fn no_column(name: &str) -> Message {
    Message::new(format!("there is no column {}", quote(name)))
}

/// Takes out each column of positions that a table lacks, if the table has another to stand in for it.
fn lacking_keys(shared: &mut Options, all: &Options, has: &impl Fn(&str) -> bool) -> Vec<LeftOut> {
    let has_given = |column: &Option<String>| column.as_deref().is_some_and(has);
    let has_start = has("start") || has_given(&all.start) || has_given(&all.point);
    let has_end = has("end") || [&all.end, &all.duration, &all.point].into_iter().any(has_given);
    let mut left_out = Vec::new();
    // Each option, whether the table can do without it, and whether that is evident.
    for (name, is_spare, is_evident) in [
        ("start", has_start, true),
        ("end", has_end, true),
        ("duration", has_end, true),
        ("point", has_start && has_end, true),
        ("date", true, false),
        ("end-date", true, false),
    ] {
        if let Some(column) =
            setting(name).values(shared).pop().filter(|column| is_spare && !has(column))
        {
            setting(name).clear(shared);
            left_out.push(LeftOut {
                option: Part::Flag(name, None),
                cause: no_column(&column).to_phrase(),
                is_evident,
            });
            if name == "duration" {
                shared.duration_unit = None;
            }
        }
    }
    left_out
}

/// Takes out each `--where`, `--group` and `--name` for whose column `lack` gives a cause.
fn lacking_columns(
    shared: &mut Options,
    mut lack: impl FnMut(&str) -> Result<Option<Message>>,
) -> Result<Vec<LeftOut>> {
    let mut left_out = Vec::new();
    for setting in ["where", "group", "name"].map(setting) {
        let values = setting.values(shared);
        setting.clear(shared);
        for value in values {
            let mut alone = Options::default();
            setting.set(&mut alone, &value).expect("it takes any text");
            match lack(Recorder::columns(&alone)?[0].1)? {
                Some(cause) => left_out.push(LeftOut {
                    option: flag(setting.name, value),
                    cause: cause.to_phrase(),
                    is_evident: false,
                }),
                None => setting.set(shared, &value).expect("it takes any text"),
            }
        }
    }
    Ok(left_out)
}
