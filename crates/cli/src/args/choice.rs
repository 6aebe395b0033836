//! Arguments that are one of a few words.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use tersegraph::Family;

/// A parser for a fixed set of words, which help and completions then list.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    choices: impl IntoIterator<Item = (&'static str, T)>,
) -> impl TypedValueParser<Value = T> {
    let choices: Vec<_> = choices.into_iter().collect();
    PossibleValuesParser::new(choices.iter().map(|&(name, _)| name)).try_map(move |word| {
        let chosen = choices.iter().find(|&&(name, _)| name == word);
        chosen.map(|&(_, value)| value).ok_or("unknown value")
    })
}

pub fn family() -> impl TypedValueParser<Value = Family> {
    one_of(Family::ALL.iter().map(|&family| (family.name(), family)))
}
