//! Shared with the other tersegraph crates. Nothing here is promised: it may change in any release.

pub use crate::baseline::prefetch;
pub use crate::bit_vector::BitVectorExt;
pub use crate::block_packed::{BLOCK, BlockPackedBuilder};
pub use crate::buckets::Buckets;
pub use crate::buffer::Buffer;
pub use crate::cpu::Cpu;
pub use crate::elias_fano::{EliasFanoBuilder, EliasFanoExt};
pub use crate::endpoints::EndpointsExt;
pub use crate::endpoints_builder::EndpointsBuilderExt;
pub use crate::image::{ALIGNMENT, Image, ImageReader, LAYOUT, Mappable};
pub use crate::kernel::{GROUP, Job, Kernel, Rises};
pub use crate::packed::PackedExt;
pub use crate::permutation::Permutation;
pub use crate::rising::Rising;
#[cfg(feature = "serde")]
pub use crate::rising::SavedRising;
pub use crate::set::SetExt;
pub use crate::summary::summary;
pub use crate::tilted::Tilted;
pub use crate::word::{ones, span_mask, width_of};
