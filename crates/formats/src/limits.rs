//! The sizes past which an input is refused.

pub use tersegraph_model::MAX_RECORDS;

/// The longest line or BAM record, in bytes. A graph6 line of this length has 28,000 vertices.
pub const MAX_LINE_BYTES: usize = 64 << 20;

/// The most columns in a row of a table or an edge list.
pub const MAX_COLUMNS: usize = 100_000;

/// The most lines that one row may run over inside quotes.
pub const MAX_ROW_LINES: u64 = 1_000;

/// The most empty fields that are added to the text of a row that is shorter than its header.
pub const MAX_PADDING: usize = 1_000;

/// How many vertices a header may declare beyond those that the lines below it could mention. Each
/// costs memory that no byte of the file pays for.
pub const MAX_UNMENTIONED_VERTICES: usize = 2_000_000;
