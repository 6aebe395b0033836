//! Options that serve two inputs, of which each takes those that fit it.

use crate::text::is_sequence_header;
use crate::{Format, Options};

/// An option that an input has no use for.
#[derive(Clone, Debug)]
pub struct LeftOut {
    /// As the command line spells it, with any value.
    pub option: String,
    /// Why it does not fit.
    pub cause: String,
    /// Whether the format alone rules it out, so that nobody expects it to apply.
    is_evident: bool,
}

impl LeftOut {
    /// A warning, if the input might have been expected to take the option.
    pub fn warning(&self) -> Option<String> {
        let Self { option, cause, is_evident } = self;
        (!is_evident).then(|| format!("{option} is left to the other input: {cause}"))
    }
}

/// The options that fit an input of this format that begins with `sample`, and the others.
pub(super) fn fit(options: &Options, format: Format, sample: &str) -> (Options, Vec<LeftOut>) {
    let mut fitting = options.clone();
    let mut left_out = Vec::new();
    if format.is_genomic() {
        left_out.extend(options.unused_by(format).map(|option| LeftOut {
            option: option.into(),
            cause: format!("it does not apply to the format `{format}`"),
            is_evident: true,
        }));
        fitting = on_sequences(options, format);
    }
    if format == Format::Bam {
        return (fitting, left_out);
    }

    // Whether a column is there is found by reading the sample with it.
    let trial = |options: &Options| {
        let options = Options { format: Some(format), encoding: None, ..options.clone() };
        super::read(sample.as_bytes(), &options).map(drop)
    };
    let mut kept =
        Options { conditions: Vec::new(), group: Vec::new(), name: None, ..fitting.clone() };
    if trial(&kept).is_err() {
        return (fitting, left_out);
    }
    let mut attempt = |option: &str, value: &String, add: fn(&mut Options, String)| {
        let mut more = kept.clone();
        add(&mut more, value.clone());
        match trial(&more) {
            Ok(()) => kept = more,
            Err(error) => left_out.push(LeftOut {
                option: format!("{option} {value}"),
                cause: error.to_string(),
                is_evident: false,
            }),
        }
    };
    for condition in &fitting.conditions {
        attempt("--where", condition, |options, value| options.conditions.push(value));
    }
    for column in &fitting.group {
        attempt("--group", column, |options, value| options.group.push(value));
    }
    if let Some(column) = &fitting.name {
        attempt("--name", column, |options, value| options.name = Some(value));
    }
    (kept, left_out)
}

/// `options` without those of tables.
fn on_sequences(options: &Options, format: Format) -> Options {
    // The sequence is the group already, and a table's column of sequences is to match it.
    let group =
        options.group.iter().filter(|column| !is_sequence_header(column)).cloned().collect();
    Options {
        file_name: options.file_name.clone(),
        either_order: options.either_order,
        closed: options.closed,
        period: options.period.clone(),
        conditions: options.conditions.clone(),
        name: options.name.clone(),
        annotate: options.annotate,
        rereads: options.rereads,
        encoding: options.encoding.clone(),
        group,
        header: options.header.filter(|_| format == Format::Bed),
        ..Options::default()
    }
}
