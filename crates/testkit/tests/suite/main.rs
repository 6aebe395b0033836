//! The tests of the test kit: that its checks can fail, and fail helpfully.

mod damage;
mod faults;
mod shrinking;
