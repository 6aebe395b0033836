//! What `tersegraph-dataset` needs beyond the public interface. Nothing here is promised.

mod parser;
mod rereading;
mod shared_options;

pub use crate::text::VIA_FRAME;
pub use parser::Parser;
pub use rereading::Rereading;
pub use shared_options::LeftOut;
