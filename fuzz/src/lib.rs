//! What the fuzz targets do with their bytes.

mod mapped;
mod saved;
mod text;

pub use mapped::mapped;
pub use saved::load;
pub use text::read;
