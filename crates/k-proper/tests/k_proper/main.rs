//! The k-proper and k-improper graphs through the public interface.

mod constructors;
mod k_proper;
