//! A dataset in a `.tsg` file: the graph, the record map and the names, then any positions and any index.

mod index;
mod open;
mod positions;
mod save;

pub(crate) use open::open;
pub(crate) use positions::EncodedPositions;
pub use save::{Keep, save_as, to_bytes_as};
