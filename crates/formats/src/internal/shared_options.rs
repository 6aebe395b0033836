//! Options that serve two inputs, of which each takes those that fit it.

use tersegraph_model::options::{SETTINGS, Setting, is_genomic, unused_by};
use tersegraph_model::{Format, Options};
use tersegraph_values::{Message, Part, Phrase, flag, is_sequence_header, phrase};

use super::Parser;

/// An option that an input has no use for.
#[derive(Clone, Debug)]
pub struct LeftOut {
    /// The option, with any value.
    pub option: Part,
    /// Why it does not fit.
    pub cause: Phrase,
    /// Whether the format alone rules it out, so that nobody expects it to apply.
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

/// The options that fit an input of this format that begins with `sample`, and the others.
pub(super) fn fit(options: &Options, format: Format, sample: &str) -> (Options, Vec<LeftOut>) {
    let mut fitting = options.clone();
    let mut left_out = Vec::new();
    if is_genomic(format) {
        left_out.extend(unused_by(options, format).map(|option| LeftOut {
            option: Part::Flag(option, None),
            cause: format!("it does not apply to the format `{format}`").into(),
            is_evident: true,
        }));
        fitting = on_sequences(options, format);
    }
    if format == Format::Bam {
        return (fitting, left_out);
    }

    // Whether a column is there is found by reading the sample with it.
    let trial = |options: &Options| {
        let mut options = options.clone();
        (options.format, options.encoding) = (Some(format), None);
        Parser::new(sample.as_bytes(), &options, false)?.into_single_model(None).map(drop)
    };
    let tried = ["where", "group", "name"].map(|name| Setting::named(name).expect("it is one"));
    let mut kept = fitting.clone();
    tried.iter().for_each(|setting| setting.clear(&mut kept));
    if trial(&kept).is_err() {
        return (fitting, left_out);
    }
    for setting in tried {
        for value in setting.values(&fitting) {
            let mut more = kept.clone();
            setting.set(&mut more, &value).expect("it takes any text");
            match trial(&more) {
                Ok(()) => kept = more,
                Err(error) => left_out.push(LeftOut {
                    option: flag(setting.name, value),
                    cause: error.to_phrase(),
                    is_evident: false,
                }),
            }
        }
    }
    (kept, left_out)
}

/// `options` without those of tables.
fn on_sequences(options: &Options, format: Format) -> Options {
    let mut fitting = options.clone();
    let is_foreign = |setting: &&Setting| {
        !(setting.applies_to)(format) || ["format", "weight"].contains(&setting.name)
    };
    SETTINGS.iter().filter(is_foreign).for_each(|setting| setting.clear(&mut fitting));
    // The sequence is the group already, and a table's column of sequences is to match it.
    fitting.group.retain(|column| !is_sequence_header(column));
    fitting
}
