//! Pictures, read back from their SVG and measured.

mod bags;
mod chords;
mod drawing;
mod intervals;
mod text;
