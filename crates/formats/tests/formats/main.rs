//! The readers and writers through the public interface.

mod alignments;
mod common;
mod doubts;
mod foreign;
mod genomic;
mod graphs;
mod long_tables;
mod schedules;
mod tables;
