//! The workloads' random numbers.

/// SplitMix64, kept here so that no dependency's update changes what a seed gives.
#[derive(Clone)]
pub(super) struct Random(pub u64);

impl Random {
    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn unit(&mut self) -> f64 {
        ((self.word() >> 12) as f64 + 0.5) / (1_u64 << 52) as f64
    }

    pub fn normal(&mut self) -> f64 {
        (-2.0 * self.unit().ln()).sqrt() * (std::f64::consts::TAU * self.unit()).cos()
    }

    /// A whole number from 1, geometric with this `mean`.
    pub fn geometric(&mut self, mean: f64) -> u64 {
        1 + (self.unit().ln() / (1.0 - 1.0 / mean).ln()) as u64
    }
}
