//! Datasets through the public interface.

mod columns;
mod counts;
mod dataset;
mod meeting;
mod unsorted;
