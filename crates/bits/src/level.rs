//! The levels of instructions: which the processor has, and which the user allows.

use std::ffi::OsStr;

/// A set of instructions. A processor that can run one level can run those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    Portable,
    /// AVX2 where `pdep` is microcoded and slower than its portable twin.
    Avx2SlowDeposit,
    Avx2,
    Avx512,
}

impl Level {
    pub(crate) const ALL: [Self; 4] =
        [Self::Portable, Self::Avx2SlowDeposit, Self::Avx2, Self::Avx512];

    /// The highest level of the running processor.
    #[cfg(target_arch = "x86_64")]
    pub(crate) fn best() -> Self {
        use std::arch::is_x86_feature_detected as has;
        use std::arch::x86_64::__cpuid;
        if !(has!("avx2") && has!("popcnt") && has!("bmi1") && has!("bmi2") && has!("lzcnt")) {
            return Self::Portable;
        }
        if has!("avx512f")
            && has!("avx512bw")
            && has!("avx512vl")
            && has!("avx512vbmi")
            && has!("avx512vbmi2")
        {
            return Self::Avx512;
        }
        let slow = deposits_slowly(__cpuid(0).ebx.to_le_bytes(), __cpuid(1).eax);
        if slow { Self::Avx2SlowDeposit } else { Self::Avx2 }
    }

    #[cfg(not(target_arch = "x86_64"))]
    pub(crate) fn best() -> Self {
        Self::Portable
    }

    /// The value of `TERSEGRAPH_CPU` that stands for this level.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Portable => "portable",
            Self::Avx2SlowDeposit | Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
        }
    }

    /// The names of this level and of those below it, lowest first.
    pub(crate) fn names_up_to(self) -> Vec<&'static str> {
        let levels = Self::ALL.into_iter().filter(|&level| level <= self);
        let mut names: Vec<_> = levels.map(Self::name).collect();
        names.dedup();
        names
    }

    /// This level, or the one that `cap` names if that is lower.
    pub(crate) fn capped(self, cap: &OsStr) -> Self {
        if cap.is_empty() {
            return self;
        }
        let named = Self::ALL.into_iter().rfind(|level| cap == level.name());
        self.min(named.unwrap_or(Self::Portable))
    }
}

/// Whether `pdep` is microcoded: on AMD before Zen 3, and on Hygon, which derives from Zen 1.
/// `vendor` is the start of the name that `cpuid` gives.
#[cfg(any(test, target_arch = "x86_64"))]
fn deposits_slowly(vendor: [u8; 4], signature: u32) -> bool {
    const ZEN_3: u32 = 0x19;
    let family = (signature >> 8 & 0xf) + (signature >> 20 & 0xff);
    matches!(&vendor, b"Auth" | b"Hygo") && family < ZEN_3
}

#[cfg(test)]
mod tests {
    use super::Level::*;
    use super::*;

    #[test]
    fn a_cap_only_lowers_the_level() {
        for (best, cap, chosen) in [
            (Avx512, "", Avx512),
            (Avx512, "avx512", Avx512),
            (Avx512, "avx2", Avx2),
            (Avx512, "portable", Portable),
            (Avx512, "avx-2", Portable),
            (Avx2, "avx512", Avx2),
            (Avx2SlowDeposit, "avx2", Avx2SlowDeposit),
            (Portable, "avx2", Portable),
        ] {
            assert_eq!(best.capped(cap.as_ref()), chosen, "{best:?} under {cap:?}");
        }
    }

    #[test]
    fn each_name_is_listed_once() {
        assert_eq!(Portable.names_up_to(), ["portable"]);
        assert_eq!(Avx2SlowDeposit.names_up_to(), ["portable", "avx2"]);
        assert_eq!(Avx512.names_up_to(), ["portable", "avx2", "avx512"]);
    }

    #[test]
    fn early_zen_and_hygon_deposit_slowly() {
        assert!(deposits_slowly(*b"Auth", 0x0083_0f10), "Zen 2");
        assert!(deposits_slowly(*b"Hygo", 0x0090_0f01), "Dhyana");
        assert!(!deposits_slowly(*b"Auth", 0x00a0_0f11), "Zen 3");
        assert!(!deposits_slowly(*b"Genu", 0x0003_06c3), "Haswell");
    }
}
