//! Shared with the families that refine this one. Nothing here is promised: it may change in any
//! release.

pub mod diagram;
pub mod measures;
pub mod optima;
pub mod positions;
pub mod rankings;
pub mod shifts;
pub mod skeleton;
mod traits;
pub mod weighted;
