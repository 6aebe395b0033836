//! What the index asks of a map.

/// A map `f` on `0..len` that never falls, with `f(x) >= x`.
///
/// The numbers `0..len` are its *elements*. Each method may panic on one that is out of range.
pub trait MonotoneMap {
    /// `f(x)`.
    fn forward(&self, x: usize) -> usize;
    /// The least `x` with `f(x) >= target`.
    fn backward(&self, target: usize) -> usize;

    /// The least `k` with `f^k(from) >= target`, by taking every step.
    ///
    /// # Panics
    /// If there is none.
    #[inline(never)]
    fn walk(&self, mut from: usize, target: usize) -> u32 {
        let mut steps = 0;
        while from < target {
            let next = self.forward(from);
            assert!(next > from, "the map stops short of the target");
            from = next;
            steps += 1;
        }
        steps
    }
}
