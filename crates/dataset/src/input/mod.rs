//! From a file, a stream or columns to a dataset.

pub(crate) mod explanation;
pub(crate) mod load;
mod load_saved;
pub(crate) mod naming;
pub(crate) mod recognition;
mod rereading;

pub(crate) mod source;
mod streaming;
