//! Instructions that every x86-64 has, so that they need no choice at run time.
#![allow(unsafe_code)]

/// Asks for the cache line of `items[index]`; an index out of range is harmless.
#[inline(always)]
pub fn prefetch<T>(items: &[T], index: usize) {
    let address = items.as_ptr().wrapping_add(index);
    #[cfg(target_arch = "x86_64")]
    // SAFETY: SSE is part of x86-64, and a prefetch never faults.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// A mask of the bytes that are at least `threshold`.
#[inline(always)]
pub(crate) fn bytes_at_least(bytes: &[u8; 16], threshold: u8) -> u64 {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: SSE2 is part of x86-64, and the load reads the whole array.
    unsafe {
        use std::arch::x86_64::*;
        let bytes = _mm_loadu_si128(bytes.as_ptr().cast());
        let raised = _mm_max_epu8(bytes, _mm_set1_epi8(threshold as i8));
        u64::from(_mm_movemask_epi8(_mm_cmpeq_epi8(bytes, raised)) as u16)
    }
    #[cfg(not(target_arch = "x86_64"))]
    bytes_at_least_portable(bytes, threshold)
}

#[cfg(any(test, not(target_arch = "x86_64")))]
fn bytes_at_least_portable(bytes: &[u8; 16], threshold: u8) -> u64 {
    bytes.iter().rfold(0, |mask, &byte| mask << 1 | u64::from(byte >= threshold))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_twins_mark_the_bytes_at_or_above_the_threshold() {
        let bytes = std::array::from_fn(|i| (i * 85) as u8);
        for threshold in 0..=255 {
            let right: u64 = (0..16).filter(|&i| bytes[i] >= threshold).map(|i| 1 << i).sum();
            assert_eq!(bytes_at_least(&bytes, threshold), right);
            assert_eq!(bytes_at_least_portable(&bytes, threshold), right);
        }
    }
}
