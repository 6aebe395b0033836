//! Spells the options in a message as Python's keywords.

use tersegraph::dataset::internal::words;
use tersegraph_model::options::{Setting, Takes};
use tersegraph_values::{Part, Term};

/// Advice that has another form in Python.
const TERMS: [(Term, &str); 15] = [
    (words::ADD_ORACLE, "use oracle_labels()"),
    (words::THEIR_ORACLE, "their oracle"),
    (words::ORACLE, "oracle_labels()"),
    (words::TRY_GREEDY, "independent_set() takes greedy=True"),
    (words::VIA_EDGES, "give its edges() to from_edges()"),
    (words::SAVE_POSITIONS, "save it again with them"),
    (words::NOT_KEPT, "only intervals and arcs have positions"),
    (words::VERIFY, "verify()"),
    (words::SAVE_INDEX, "to open it at once, save it again with keep_index=True"),
    (words::INDEPENDENT_SET, "independent_set()"),
    (words::COLOR, "coloring()"),
    (words::CLIQUE, "clique()"),
    (words::ROTATION, "rotation()"),
    (
        words::VIA_FRAME,
        "read it into a frame, as with pandas.read_parquet() or read_feather(), and give that to intervals()",
    ),
    (words::ARCS, "arcs()"),
];

pub fn in_python(part: &Part) -> String {
    match part {
        Part::Flag(name, value) => keyword(name, value.as_deref()),
        Part::Term(term) => {
            TERMS.iter().find(|(known, _)| known == term).map_or(term.0, |own| own.1).into()
        }
        Part::Text(_) | Part::Place(_) => part.to_string(),
    }
}

fn keyword(option: &str, value: Option<&str>) -> String {
    let positive = option.trim_start_matches("no-");
    let is_switch = matches!(option, "strict" | "approximate")
        || Setting::named(positive).is_some_and(|setting| setting.takes() == Takes::Truth);
    let name = positive.replace('-', "_");
    match value {
        None if is_switch => {
            format!("{name}={}", if positive == option { "True" } else { "False" })
        }
        None => format!("`{name}`"),
        Some(value) if value.starts_with(['"', '\'']) || value.parse::<f64>().is_ok() => {
            format!("{name}={value}")
        }
        Some(value) => format!("{name}=\"{value}\""),
    }
}
