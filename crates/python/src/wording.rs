//! The library's messages name options as the command line spells them. Here they are keywords.

use tersegraph::Family;
use tersegraph::dataset::front::words::{DATE_ORDERS, DECIMAL_MARKS};
use tersegraph::formats::Format;

/// Advice that has another form in Python, and the options that take no value.
const PHRASES: &[(&str, &str)] = &[
    ("add --oracle FILE", "use oracle_labels()"),
    ("need --oracle FILE", "need their oracle"),
    ("--oracle is", "oracle_labels() is"),
    ("`independent-set` takes --greedy", "independent_set() takes greedy=True"),
    ("pipe `edges --to dimacs` into this command", "give its edges() to from_edges()"),
    ("build it again with --keep-positions", "save it again with them"),
    (
        "its positions were not kept; see `Builder::keep_positions`",
        "only intervals and arcs have positions",
    ),
    ("--closed", "closed=True"),
    ("--open-ends", "open_ends=True"),
    ("--either-order", "either_order=True"),
    ("--text-keys", "text_keys=True"),
    ("--annotate", "annotate=True"),
    ("--header", "header=True"),
    ("--no-header", "header=False"),
    ("--comments", "comments=True"),
    ("--no-comments", "comments=False"),
];

/// `message` with keywords for its options. What it quotes from the input stays as it is.
pub fn in_python(message: &str) -> String {
    let mut out = String::new();
    let mut rest = message;
    while let Some(first) = rest.chars().next() {
        let phrase = PHRASES.iter().find(|(phrase, _)| rest.starts_with(phrase));
        let starts_word = out.is_empty() || out.ends_with([' ', '(']);
        if let Some((phrase, keyword)) = phrase.filter(|_| starts_word) {
            out.push_str(keyword);
            rest = &rest[phrase.len()..];
        } else if let Some(option) = rest.strip_prefix("--").filter(|_| starts_word) {
            rest = push_keyword(&mut out, option);
        } else {
            let quoted = rest.strip_prefix('"').and_then(|inside| inside.find('"'));
            let (kept, after) = rest.split_at(quoted.map_or(first.len_utf8(), |length| length + 2));
            out.push_str(kept);
            rest = after;
        }
    }
    out
}

/// Writes the option that starts `text` with any value that follows it, and returns the rest.
fn push_keyword<'a>(out: &mut String, text: &'a str) -> &'a str {
    let name_end = text.find(|c: char| !c.is_ascii_lowercase() && c != '-').unwrap_or(text.len());
    let (name, rest) = text.split_at(name_end);
    let name = name.replace('-', "_");
    let after = rest.strip_prefix(' ').unwrap_or_default();
    let word = after.split([' ', ',', ';', ')']).next().unwrap_or_default();
    if after.starts_with(['"', '\'']) {
        *out += &format!("{name}=");
        return after;
    }
    if !is_value(word) {
        *out += &format!("`{name}`");
        return rest;
    }
    let quote = if word.parse::<f64>().is_ok() { "" } else { "\"" };
    *out += &format!("{name}={quote}{word}{quote}");
    &after[word.len()..]
}

fn is_value(word: &str) -> bool {
    word.starts_with(|c: char| c.is_ascii_digit())
        || word == "UTC"
        || word.parse::<Family>().is_ok()
        || Format::ALL.iter().any(|format| format.name() == word)
        || DATE_ORDERS.iter().any(|&(name, _)| name == word)
        || DECIMAL_MARKS.iter().any(|&(name, _)| name == word)
}
