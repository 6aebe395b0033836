//! Datasets through the public interface.

mod columns;
mod counts;
mod dataset;
mod depth;
mod in_place;
mod meeting;
mod peaks;
mod unsorted;
