//! From a model's integers to a unit that is shared, and the rule for meeting in that unit.
//!
//! Every rule comes down to moving each end, after which records meet if they overlap as half-open
//! intervals. With `a` and `b` two records, and one unit the least that two positions differ by:
//!
//! | rule | records meet if, both ways round | each end moves by |
//! |---|---|---|
//! | none | `a.start < b.end`, or `<=` if that end is closed | 0, or 1 |
//! | gap G | `a.start <= b.end + G` | G + 1 |
//! | overlap L | `a.start + L <= b.end`, and neither is shorter than L | 1 - L |
//!
//! A pad is added to each. So with an overlap of 5, 0..8 and 3..9 become 0..4 and 3..5, and meet.

use std::ops::Range;

use tersegraph_values::{Decimal, Kind, Message, Part, Result};

use super::Rule;
use crate::{Arcs, Axis, Model, Span, bare_intervals, intervals_of, period_of};

/// Where an open end lies: beyond any position, with room to add a few of them.
pub(super) const ENDLESS: i128 = 1 << 123;

/// Converts the spans of one input to the shared unit, and applies the rule to them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ruler {
    /// Shared units in one of the model's.
    pub(super) factor: i128,
    /// The model's position that is the shared 0: 1 in the formats that count from 1.
    pub(super) first: i128,
    /// 1 if an end is a point that the record includes, to which the model has added 1; else 0.
    pub(super) closing: i128,
    /// The model's stand-ins for an open start and an open end.
    always: Option<i128>,
    never: Option<i128>,
    pub(super) pad: i128,
    /// How far the rule moves an end, beside the pad.
    shift: i128,
    /// The minimum overlap, if there is one. A shorter record meets nothing.
    least: Option<i128>,
}

pub(super) fn too_many_digits() -> Message {
    Message::new("the positions and lengths together span more than 36 digits").remedy("round them")
}

impl Ruler {
    /// The ruler of one input.
    pub fn new(axis: &Axis, rule: &Rule) -> Result<Self> {
        Self::pair([axis, axis], rule).map(|[ruler, _]| ruler)
    }

    /// The rulers of two inputs, in one unit.
    pub fn pair(axes: [&Axis; 2], rule: &Rule) -> Result<[Self; 2]> {
        // An input without records is of no kind, and so goes with any.
        let [a, b] = [0, 1].map(|side| axes[if axes[side].is_unused() { 1 - side } else { side }]);
        check_kinds(a, b)?;
        let lengths = rule.lengths_on(a)?;
        rule.lengths_on(b)?;
        let places = a.places.max(b.places).max(lengths.places());
        let in_units = |length: Option<Decimal>| {
            length.map(|length| length.scaled(places).ok_or_else(too_many_digits)).transpose()
        };
        let pad = in_units(lengths.pad)?.unwrap_or(0);
        let (gap, least) = (in_units(lengths.gap)?, in_units(lengths.min_overlap)?);
        // A closed whole number stands for its whole unit, unless other positions fall within it.
        let whole_numbers = a.kind == Some(Kind::Number) && a.places.max(b.places) == 0;

        let ruler = |axis: &Axis, other: &Axis| -> Result<Self> {
            let factor = 10_i128.checked_pow(places - axis.places).ok_or_else(too_many_digits)?;
            let largest = Decimal::new(axis.largest.unwrap_or(0).max(1), 0);
            largest.scaled(places - axis.places).ok_or_else(too_many_digits)?;
            let ends = &axis.ends;
            let in_units = ends.in_units && !axis.is_of_points();
            let closing = i128::from(ends.added > 0 && !in_units && !whole_numbers);
            let shift = gap.map(|gap| gap + 1).or(least.map(|least| 1 - least)).unwrap_or(closing);
            let first = ends
                .first
                .unwrap_or((axis.is_of_points() && other.ends.first.is_some()).into())
                .into();
            Ok(Self {
                factor,
                first,
                closing,
                always: ends.always,
                never: ends.never,
                pad,
                shift,
                least,
            })
        };
        Ok([ruler(a, b)?, ruler(b, a)?])
    }

    /// A length of the model's, such as a period, in the shared unit.
    #[inline(always)]
    pub fn length(&self, length: i128) -> i128 {
        if self.factor == 1 { length } else { length * self.factor }
    }

    /// Where a record starts and ends, before any rule. On a circle of `period` shared units, one of
    /// that length covers it all.
    #[inline(always)]
    pub fn measure(&self, span: &Range<i128>, period: Option<i128>) -> Range<i128> {
        let shared = |position: i128| self.length(position - self.first);
        let start = if Some(span.start) == self.always { -ENDLESS } else { shared(span.start) };
        let end =
            if Some(span.end) == self.never { ENDLESS } else { shared(span.end - self.closing) };
        match period {
            Some(period) if end + self.length(self.closing) - start >= period => {
                start..start + period
            }
            _ => start..end,
        }
    }

    /// The record with the rule applied: two of these overlap exactly when their records meet. `None`
    /// if it is shorter than the minimum overlap.
    #[inline(always)]
    pub fn stretch(&self, span: &Range<i128>, period: Option<i128>) -> Option<Range<i128>> {
        let Range { start, end } = self.measure(span, period);
        let period = period.unwrap_or(i128::MAX);
        let length = period.min(end + self.pad - start);
        if self.least.is_some_and(|least| length < least) {
            return None;
        }
        Some(start..start + if length == period { period } else { period.min(length + self.shift) })
    }

    /// The range to ask this model's index about, to find the spans whose [`stretch`](Self::stretch)
    /// overlaps `range` on a line. It may find more, unless the ruler [is exact](Self::is_exact).
    #[inline(always)]
    pub fn window(&self, range: Range<i128>) -> Range<i128> {
        let floor = |at: i128| if self.factor == 1 { at } else { at.div_euclid(self.factor) };
        let start = floor(range.start - self.pad - self.shift) + self.closing + self.first;
        let end = floor(range.end + self.factor - 1) + self.first;
        let start = self.never.map_or(start, |never| start.min(never - 1));
        let end = self.always.map_or(end, |always| end.max(always + 1));
        // With a minimum overlap the start may pass the end; then ask about the point `end`.
        start.min(end)..end
    }

    /// The amounts to add to the start and the end of a record of `asking` to get its window here.
    /// `None` if more than an addition is needed.
    pub fn window_moves(&self, asking: &Self) -> Option<[i128; 2]> {
        let only_moves = |ruler: &Self| {
            ruler.factor == 1 && ruler.always.or(ruler.never).or(ruler.least).is_none()
        };
        let window = self.window(asking.stretch(&(0..asking.closing), None)?);
        (only_moves(self) && only_moves(asking))
            .then_some([window.start, window.end - asking.closing])
    }

    /// How far to widen a [`window`](Self::window) on a circle. A span that covers the whole circle
    /// is not shortened by a minimum overlap, and would otherwise be missed.
    pub fn circle_margin(&self) -> i128 {
        self.factor + self.least.unwrap_or(0)
    }

    /// Whether a [`window`](Self::window) finds exactly the spans that meet, and no others.
    pub fn is_exact(&self) -> bool {
        self.least.is_none()
    }
}

fn check_kinds(a: &Axis, b: &Axis) -> Result<()> {
    let (Some(one), Some(other)) = (a.kind, b.kind) else { return Err(too_many_digits()) };
    if a.has_doubtful_scale || b.has_doubtful_scale {
        return Err(Message::new("the positions may hold a decimal mark or a thousands separator")
            .remedy("add {--decimal point} or {--decimal comma}"));
    }
    if one.name() != other.name() {
        let (one, other) = (one.name(), other.name());
        return Err(Message::new(format!(
            "positions of different kinds cannot meet: {one}s and {other}s"
        )));
    }
    if (one == Kind::Zoned) != (other == Kind::Zoned) {
        if [a, b].iter().any(|axis| axis.style.wall_clock && axis.style.zone.is_some()) {
            return Err(Message::new("one input wraps by the local clock and the other does not")
                .remedy("give both the same {--period} and {--timezone}"));
        }
        return Err(Message::new(
            "positions of different kinds cannot meet: times with and without a zone",
        )
        .remedy("say which zone the latter are in, as in {--timezone UTC}"));
    }
    Ok(())
}

impl Rule {
    /// A model in which records overlap exactly when those of `model` meet by this rule. Its positions
    /// serve only to build a graph.
    pub fn stretch(&self, model: &Model) -> Result<Model> {
        let Some(intervals) = intervals_of(model) else {
            let option = Part::Flag(self.first_option().unwrap_or("pad"), None);
            return Err(Message::new("applies only to intervals and arcs").said_of(option));
        };
        let ruler = Ruler::new(&intervals.axis, self)?;
        let period = |group| period_of(model, group).map(|period| ruler.length(period));
        let apart = intervals.groups.len() as u32;
        let stretch = |span: Span| {
            Some((span.group, ruler.stretch(&(span.start..span.end), period(span.group))?))
        };
        let stretched = bare_intervals(apart, intervals.spans().map(stretch));
        Ok(match model {
            Model::Arcs(_) => {
                Model::Arcs(Arcs::wind(stretched, (0..apart).map(period).chain([None]).collect()))
            }
            _ => Model::Intervals(stretched),
        })
    }
}
