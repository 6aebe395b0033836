//! Every family through `AnyGraph`.

#[cfg(all(feature = "petgraph", feature = "serde"))]
mod any;
#[cfg(feature = "petgraph")]
mod by_record;
mod choices;
#[cfg(feature = "serde")]
mod mapped;
mod measures;
