//! The words that a user writes for a choice, and advice that each front end words in its own way.

use tersegraph_formats::GraphFormat;
pub use tersegraph_formats::internal::VIA_FRAME;
use tersegraph_graph::Layout;
use tersegraph_values::Term;

/// For `--layout`.
pub const LAYOUTS: [(&str, Layout); 3] =
    [("array", Layout::Array), ("grid", Layout::Grid), ("cartesian", Layout::Cartesian)];

/// For `edges --to`.
pub const GRAPH_FORMATS: [(&str, GraphFormat); 4] = [
    ("tsv", GraphFormat::Tsv),
    ("dimacs", GraphFormat::Dimacs),
    ("graph6", GraphFormat::Graph6),
    ("dot", GraphFormat::Dot),
];

/// The remedy where a permutation graph is asked for labels that stand alone.
pub const ADD_ORACLE: Term = Term("add --oracle FILE");
/// What the labels of a permutation graph need.
pub const THEIR_ORACLE: Term = Term("--oracle FILE");
/// The way to ask for labels with an oracle.
pub const ORACLE: Term = Term("--oracle");
/// The remedy where a family has no exact optimum by weight.
pub const TRY_GREEDY: Term = Term("`independent-set` takes --greedy");
/// The way to look for a model of another family.
pub const VIA_EDGES: Term = Term("pipe `edges --to dimacs` into this command");
/// The remedy where a saved graph lacks positions.
pub const SAVE_POSITIONS: Term = Term("build it again with --keep-positions");
/// Why a dataset that was built here lacks positions.
pub const NOT_KEPT: Term = Term("its positions were not kept; see `Builder::keep_positions`");
/// The way to check a saved graph.
pub const VERIFY: Term = Term("`info --verify`");
/// The remedy where a saved index is of no use.
pub const SAVE_INDEX: Term = Term("to open it at once, `build` it again with --keep-index");
/// The question for one class.
pub const INDEPENDENT_SET: Term = Term("`independent-set`");
/// The question for the fewest classes.
pub const COLOR: Term = Term("`color`");
/// The question for the most records that all meet.
pub const CLIQUE: Term = Term("`clique`");
/// The question for the fewest vehicles.
pub const ROTATION: Term = Term("`rotation`");
/// The way to read intervals as arcs.
pub const ARCS: Term = Term("--period");
