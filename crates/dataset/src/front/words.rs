//! The words that a user writes for the value of an option.

use tersegraph_formats::{DateOrder, DecimalMark, Descending, GraphFormat};
use tersegraph_graph::Layout;

/// For `--layout`.
pub const LAYOUTS: [(&str, Layout); 3] =
    [("array", Layout::Array), ("grid", Layout::Grid), ("cartesian", Layout::Cartesian)];

/// For `--date-order`.
pub const DATE_ORDERS: [(&str, DateOrder); 3] =
    [("dmy", DateOrder::Dmy), ("mdy", DateOrder::Mdy), ("ymd", DateOrder::Ymd)];

/// For `--decimal`.
pub const DECIMAL_MARKS: [(&str, DecimalMark); 2] =
    [("point", DecimalMark::Point), ("comma", DecimalMark::Comma)];

/// For `--descending`.
pub const DESCENDING: [(&str, Descending); 3] =
    [("upper", Descending::Upper), ("lower", Descending::Lower), ("both", Descending::Both)];

/// For `edges --to`.
pub const GRAPH_FORMATS: [(&str, GraphFormat); 4] = [
    ("tsv", GraphFormat::Tsv),
    ("dimacs", GraphFormat::Dimacs),
    ("graph6", GraphFormat::Graph6),
    ("dot", GraphFormat::Dot),
];

/// The character that `--delimiter` names.
pub fn delimiter(text: &str) -> Result<u8, &'static str> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        b"space" => Ok(b' '),
        &[byte] => Ok(byte),
        _ => Err("give one ASCII character, tab or space"),
    }
}
