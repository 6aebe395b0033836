//! Numbers of shortest paths. They can grow exponentially with the distance, far beyond a float's range.

use std::ops::{Add, Mul};

/// What paths are counted in: a number that is not negative.
pub trait Count: Copy + Default + From<f64> + Add<Output = Self> + Mul<Output = Self> {
    /// One over it.
    #[must_use]
    fn recip(self) -> Self;

    /// The nearest float.
    fn to_f64(self) -> f64;

    /// Whether it is still far from the least number that its type holds.
    fn is_safe(self) -> bool;
}

impl Count for f64 {
    #[inline(always)]
    fn recip(self) -> Self {
        self.recip()
    }

    #[inline(always)]
    fn to_f64(self) -> f64 {
        self
    }

    #[inline(always)]
    fn is_safe(self) -> bool {
        self > 1e-270
    }
}

/// 2^256.
const STEP: f64 = f64::from_bits((1023 + 256) << 52);

/// A float with a wider exponent: `value * STEP^scale`, where a value that is not 0 is from 1 to `STEP`.
#[derive(Clone, Copy, Debug)]
pub struct Huge {
    value: f64,
    scale: i32,
}

impl Huge {
    /// `value` may lie up to one step outside its range.
    #[inline(always)]
    fn new(value: f64, scale: i32) -> Self {
        match value {
            1.0..STEP => Self { value, scale },
            STEP.. => Self { value: value / STEP, scale: scale + 1 },
            0.0 => Self::default(),
            _ => Self { value: value * STEP, scale: scale - 1 },
        }
    }
}

/// Zero, whose scale is below all others.
impl Default for Huge {
    fn default() -> Self {
        Self { value: 0.0, scale: i32::MIN / 4 }
    }
}

/// For a value within one step of 1, or 0.
impl From<f64> for Huge {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self::new(value, 0)
    }
}

impl Add for Huge {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (high, low) = if self.scale >= other.scale { (self, other) } else { (other, self) };
        match high.scale - low.scale {
            0 => Self::new(high.value + low.value, high.scale),
            1 => Self::new(high.value + low.value / STEP, high.scale),
            _ => high,
        }
    }
}

impl Mul for Huge {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::new(self.value * other.value, self.scale + other.scale)
    }
}

impl Count for Huge {
    #[inline(always)]
    fn recip(self) -> Self {
        Self::new(self.value.recip(), -self.scale)
    }

    #[inline(always)]
    fn to_f64(self) -> f64 {
        self.value * STEP.powi(self.scale.clamp(-8, 8))
    }

    fn is_safe(self) -> bool {
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_and_ratios_hold_far_beyond_a_float() {
        let (mut power, mut before) = (Huge::from(1.0), Huge::default());
        for _ in 0..5000 {
            (power, before) = (power + power + power, power);
            assert!(((power * before.recip()).to_f64() - 3.0).abs() < 1e-14);
        }
        assert_eq!([power.to_f64(), power.recip().to_f64()], [f64::INFINITY, 0.0]);
        assert_eq!((before * Huge::default() + Huge::from(0.5)).to_f64(), 0.5);
    }
}
