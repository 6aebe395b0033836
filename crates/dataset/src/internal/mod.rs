//! What the command line and the Python package need beyond the public interface. Nothing here is
//! promised.
//!
//! A [`Loader`] is a [`Builder`](crate::Builder) with its fields open. It reads a [`Source`] into a
//! dataset, or into [`Located`] records where no graph is needed. Errors and warnings are still
//! `Message`s here, so that each front end can spell their options.

mod facts;
mod question;
mod tables;
pub mod words;

pub use facts::{Fact, edge_count, facts};
pub use question::{Question, drop_edge_list, rebuilt_for};
pub use tables::{Answer, Measure, Optimum, Values};
pub use tersegraph_any::internal::Inner;
pub use tersegraph_graph::internal::work;

use crate::Dataset;
pub use crate::answers::export_model::export_model;
pub use crate::error::{damage, messages, strict_error};
pub use crate::input::load::Loader;
pub use crate::input::naming::{Naming, Rows};
pub use crate::input::recognition::Recognition;

pub use crate::input::source::Source;
pub use crate::positions::{Depth, DepthRow, Load, Located, overlap_warnings, written};
pub use crate::saved::{Keep, save_as, to_bytes_as};

/// The parts of a dataset that the front ends read.
pub trait DatasetExt {
    /// Its records, with their origin, their warnings and any positions.
    fn located(&self) -> &Located;

    /// What its records are called.
    #[inline]
    fn naming(&self) -> &Naming {
        &self.located().naming
    }
}

impl DatasetExt for Dataset {
    #[inline]
    fn located(&self) -> &Located {
        &self.located
    }
}
