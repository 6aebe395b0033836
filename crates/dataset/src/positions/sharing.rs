//! What two measured records have in common, on a line or on a circle that neither outgrows.

use std::ops::Range;

/// How much of their lengths two records must have in common.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub fraction: f64,
    pub of_both: bool,
}

fn length(range: &Range<i128>) -> i128 {
    range.end - range.start
}

/// The copies of `b` that `a` may overlap on a circle: the last to start by `a`, and the next.
fn nearest_copies(a: &Range<i128>, b: &Range<i128>, period: i128) -> [Range<i128>; 2] {
    let start = a.start - (a.start - b.start).rem_euclid(period);
    [start, start + period].map(|start| start..start + length(b))
}

/// Whether two half-open intervals overlap, or two arcs on a circle of length `period`.
pub(super) fn overlap(a: &Range<i128>, b: &Range<i128>, period: Option<i128>) -> bool {
    let on_line = |b: &Range<i128>| a.start < b.end && b.start < a.end;
    match period {
        None => on_line(b),
        Some(period) => {
            length(a).max(length(b)) == period || nearest_copies(a, b, period).iter().any(on_line)
        }
    }
}

impl Share {
    pub fn holds(self, a: &Range<i128>, b: &Range<i128>, period: Option<i128>) -> bool {
        let common = |b: &Range<i128>| (a.end.min(b.end) - a.start.max(b.start)).max(0);
        let shared = match period {
            None => common(b),
            Some(period) => nearest_copies(a, b, period).iter().map(common).sum(),
        };
        // Dividing rounds as reading the fraction did, so 3 of 30 is 0.1; multiplying does not.
        let suffices = |of: i128| of == 0 || shared as f64 / of as f64 >= self.fraction;
        suffices(length(a)) && (!self.of_both || suffices(length(b)))
    }
}
