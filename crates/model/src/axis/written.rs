//! A position as its file would write it.

use std::fmt;

use tersegraph_values::Kind;

use super::{Amount, Axis};

/// A start or an end, shown as its file would write it. One that is open is `-inf` or `inf`.
#[derive(Clone, Copy, Debug)]
pub struct Written<'a> {
    axis: &'a Axis,
    /// Or the word for an open one.
    position: Result<i128, &'static str>,
}

impl Axis {
    /// The start and the end of a span of the model. On a circle it may run past the period.
    #[inline]
    pub(crate) fn written(&self, start: i128, end: i128, period: Option<i128>) -> [Written<'_>; 2] {
        let mut first = start + self.notation.first_turn;
        let mut last = end + self.notation.first_turn - self.ends.added;
        if let Some(period) = period {
            let is_dated = !matches!(self.kind, Some(Kind::Number | Kind::Clock));
            if self.ends.first == Some(1) {
                // There is no position 0, and a feature crosses the origin with an end past the length.
                let turn = if start == 0 { period } else { 0 };
                first += turn;
                last += turn;
            } else if last + self.ends.added > period && end - start < period && !is_dated {
                last -= period;
            }
        }
        let first = if Some(start) == self.ends.always { Err("-inf") } else { Ok(first) };
        let last = if Some(end) == self.ends.never { Err("inf") } else { Ok(last) };
        [first, last].map(|position| Written { axis: self, position })
    }

    /// The whole part of an absolute position, and its fraction as text that starts with `mark`.
    fn split_fraction(&self, size: u128, mark: char) -> (u128, String) {
        let (whole, rest) = match 10_u128.checked_pow(self.places) {
            Some(unit) => (size / unit, size % unit),
            None => (0, size),
        };
        let digits = rest.to_string();
        let zeros = "0".repeat((self.places as usize).saturating_sub(digits.len()));
        let fraction = format!("{mark}{zeros}{}", digits.trim_end_matches('0'));
        (whole, if rest == 0 { String::new() } else { fraction })
    }
}

impl Written<'_> {
    /// The position, unless it is open.
    pub fn amount(&self) -> Option<Amount> {
        Some(Amount { digits: self.position.ok()?, places: self.axis.places })
    }

    /// The position, if it is written as a plain integer and fits.
    #[inline]
    pub fn integer(&self) -> Option<i64> {
        let is_whole = self.axis.kind == Some(Kind::Number) && self.axis.places == 0;
        self.position.ok().filter(|_| is_whole)?.try_into().ok()
    }
}

impl fmt::Display for Written<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let axis = self.axis;
        let position = match self.position {
            Ok(position) => position,
            Err(open) => return f.write_str(open),
        };
        if let Some(kind) = axis.kind.filter(|&kind| kind != Kind::Number) {
            let unit = 10_i128.checked_pow(axis.places).unwrap_or(i128::MAX);
            let (_, fraction) = axis.split_fraction(position.rem_euclid(unit).unsigned_abs(), '.');
            let time = (position.div_euclid(unit), fraction.as_str());
            return axis.notation.write(f, (kind, &axis.style), time, axis.ends.in_units);
        }
        let mark = if axis.style.comma { ',' } else { '.' };
        let (whole, fraction) = axis.split_fraction(position.unsigned_abs(), mark);
        write!(f, "{}{whole}{fraction}", if position < 0 { "-" } else { "" })
    }
}
