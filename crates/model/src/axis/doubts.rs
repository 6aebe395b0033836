//! Positions that are read as they stand, but may have been meant in another way.
//!
//! Such a doubt often changes nothing: 20091230 sorts as a number just as it does as a date. So the
//! axis only keeps a [`Hint`], and the warning comes once a length or a second input makes it matter.

use tersegraph_values::{Kind, Message, spells_date, zone};

use super::Axis;
use crate::place::Rule;
use crate::{Span, SpanLog};

/// What all the records of a table or a data frame have in common.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Hint {
    /// Their date-times are midnights, which is how pandas holds dates.
    Midnights,
    /// They have no length.
    Points,
    /// Their numbers spell dates.
    Dates,
    /// Their numbers spell clock times.
    Clocks,
}

tersegraph_bits::mappable!(Hint = Midnights | Points | Dates | Clocks);

impl Hint {
    pub(crate) fn warning(self) -> Message {
        const NUMBERS: &str = "{--decimal point} says that they are numbers";
        match self {
            Self::Midnights => {
                Message::new("every time is a midnight and is read as an instant, so an end leaves out the rest of its day")
                    .remedy("for whole days give dates, or use {--pad 1d} in place of {--closed}")
            }
            Self::Points => Message::new("the records have no length, so each meets only those that hold it strictly inside")
                .remedy("{--point} reads a column of single positions"),
            Self::Dates => Message::new("the positions look like dates such as 20250314, but are measured as numbers")
                .remedy("{--date-order ymd} reads them as dates")
                .remedy(NUMBERS),
            Self::Clocks => Message::new("the positions look like times such as 0950, but are measured as numbers")
                .remedy("{--hhmm} reads them as clock times")
                .remedy(NUMBERS),
        }
    }
}

impl Axis {
    /// Each start and end in `log` as the input wrote it, but for those that are open.
    fn given<'a>(&'a self, log: &'a SpanLog) -> impl Iterator<Item = i128> + 'a {
        let ends = &self.ends;
        let of = |Span { start, end, .. }| {
            [
                (Some(start) != ends.always).then_some(start),
                (Some(end) != ends.never).then_some(end - ends.added),
            ]
        };
        log.iter().flat_map(of).flatten()
    }

    /// The hint that the spans alone give. Each test ends at the first span that fails it.
    pub(crate) fn hint_of(&self, log: &SpanLog) -> Option<Hint> {
        let zone = self.style.zone_of_instants();
        let is_midnight = |at| zone::is_midnight(zone, at);
        let are_times = matches!(self.kind, Some(Kind::DateTime | Kind::Zoned)) && self.places == 0;
        if log.len() == 0 || self.ends.in_units {
            None
        } else if are_times && self.given(log).all(is_midnight) {
            Some(Hint::Midnights)
        } else {
            log.iter().all(|span| span.start == span.end).then_some(Hint::Points)
        }
    }

    /// The hint for whole numbers that may be dates or clock times. `has_zero_first` says whether any
    /// was written as 0950 is. With `has_durations` the ends are sums, and tell nothing.
    pub(crate) fn hint_of_digits(
        &self,
        log: &SpanLog,
        has_zero_first: bool,
        has_durations: bool,
    ) -> Option<Hint> {
        /// So many different minutes are all below 60 by chance once in 30,000 times.
        const MANY_MINUTES: u32 = 20;
        let given = || {
            let starts = log.iter().map(|span| span.start).take_while(move |_| has_durations);
            starts.chain(self.given(log).take_while(move |_| !has_durations))
        };
        if self.kind != Some(Kind::Number) || self.places > 0 || self.ends.first.is_some() {
            return None;
        }
        // Databases write such as 99991231 for an end that has not come.
        if given().all(|at| spells_date(at) || at % 10_000_000 == 9_991_231) {
            return given().next().map(|_| Hint::Dates);
        }
        let (mut hours, mut minutes) = (0_u64, 0_u64);
        for at in given() {
            if !(0..=2400).contains(&at) || at % 100 >= 60 {
                return None;
            }
            (hours, minutes) = (hours | 1 << (at / 100), minutes | 1 << (at % 100));
        }
        ((has_zero_first && hours > 1)
            || (hours.count_ones() > 1 && minutes.count_ones() >= MANY_MINUTES))
            .then_some(Hint::Clocks)
    }
}

/// The warnings about an axis. It is a trait so that it is no part of the public [`Axis`].
pub trait AxisDoubts {
    /// A warning if both inputs wrap by UTC, but state different offsets. It is for inputs on circles.
    fn offsets_doubt(&self, other: &Self) -> Option<Message>;

    /// Whether the input's records include their ends.
    fn includes_ends(&self) -> bool;

    /// Whether this is the axis of a table or a data frame whose records include their ends.
    fn is_closed_table(&self) -> bool;

    /// A warning if the way that these positions were read may change who meets by `rule`, among
    /// themselves or with those of `other`.
    fn doubt(&self, other: Option<&Self>, rule: &Rule) -> Option<Message>;
}

impl AxisDoubts for Axis {
    fn offsets_doubt(&self, other: &Self) -> Option<Message> {
        let offset = |axis: &Self| axis.notation.offset.filter(|_| axis.kind == Some(Kind::Zoned));
        (offset(self)? != offset(other)?).then(|| {
            Message::new(
                "the inputs state different offsets, and {--period} wraps by the clock of UTC",
            )
            .remedy("{--timezone} names the clock to wrap by")
        })
    }

    fn includes_ends(&self) -> bool {
        self.ends.added > 0
    }

    fn is_closed_table(&self) -> bool {
        self.includes_ends() && self.ends.first.is_none()
    }

    fn doubt(&self, other: Option<&Self>, rule: &Rule) -> Option<Message> {
        let other = other.filter(|other| !other.is_unused());
        let is_closed = self.is_closed_table();
        let only_touches = !is_closed && *rule == Rule { gap: Some("0".into()), ..Rule::default() };
        let has_lengths = rule.first_option().is_some() && !only_touches;
        let is_finer = |other: &Self| other.hint != Some(Hint::Midnights) && !other.ends.in_units;
        let matters = |hint: &Hint| match hint {
            Hint::Midnights => is_closed && (has_lengths || other.is_some_and(is_finer)),
            Hint::Points => rule.pad.is_none() && rule.gap.is_none(),
            Hint::Dates | Hint::Clocks => has_lengths,
        };
        let is_beside_sequences = other.is_some_and(|other| other.ends.first.is_some());
        if is_closed && is_beside_sequences && !self.ends.in_units && !self.is_unused() {
            let doubt =
                Message::new("its closed positions are taken to count from 0, as those of BED do");
            return Some(doubt.remedy("if they count from 1, as in GFF and R, add {--one-based}"));
        }
        self.hint.filter(matters).map(Hint::warning)
    }
}
