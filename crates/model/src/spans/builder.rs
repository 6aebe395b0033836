//! Gathers intervals of any format into a model.

use tersegraph_values::Result;

use super::period::whole_period;
use crate::{Arcs, Axis, Bundle, Groups, Intervals, Model, Options, Span, SpanLog};

/// What the end of a record is, in a format on named sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EndRule {
    /// Positions count from 0, and the end is the one after the last, unless `--closed` is given.
    HalfOpen,
    /// Positions count from 1, and the end is the last.
    Closed,
    /// Positions count from 1, and the reader works out the one after the last.
    Computed,
}

/// Takes each record's start and end as integers, and makes intervals or arcs of them.
#[derive(Debug)]
pub struct ModelBuilder {
    pub(super) log: SpanLog,
    pub(super) axis: Axis,
    /// The first record whose start and end are the same date, if one is known.
    pub(super) same_day: Option<usize>,
    /// What is added to each end to make it half-open.
    step: i128,
    period: Option<i128>,
    either_order: bool,
}

impl ModelBuilder {
    pub(super) fn new(axis: Axis, period: Option<i128>, either_order: bool) -> Self {
        Self {
            log: SpanLog::default(),
            same_day: None,
            step: axis.ends.added,
            axis,
            period,
            either_order,
        }
    }

    /// The builder of a format on named sequences. It is an error if a period is not a whole number.
    pub fn on_sequences(rule: EndRule, options: &Options) -> Result<Self> {
        let mut axis = Axis::integers();
        axis.ends.in_units = true;
        axis.ends.first = Some((rule != EndRule::HalfOpen).into());
        axis.ends.added = (rule != EndRule::HalfOpen || options.closed).into();
        let builder = Self::new(axis, whole_period(options)?, options.either_order);
        Ok(if rule == EndRule::Computed { Self { step: 0, ..builder } } else { builder })
    }

    /// A position is a number, or seconds, times ten to this power.
    pub fn places(&self) -> u32 {
        self.axis.places
    }

    /// Adds a record; false if it ends before it starts and there is no circle to wrap around.
    #[inline(always)]
    #[must_use]
    pub fn push(&mut self, group: u32, mut start: i128, mut end: i128) -> bool {
        if end < start {
            match self.period {
                _ if self.either_order => (start, end) = (end, start),
                Some(period) => end = start + (end - start).rem_euclid(period),
                None => return false,
            }
        }
        self.log.push(group, start, end + self.step);
        true
    }

    /// Adds a full bundle of records at once. If it returns false, none was added, and they must go
    /// through [`push`](Self::push).
    #[must_use]
    pub fn push_bundle(&mut self, bundle: &mut Bundle) -> bool {
        let step = |(end, start): (&mut i64, &i64)| {
            let stepped = i64::try_from(i128::from(*end) + self.step).ok();
            stepped.filter(|_| *start <= *end).map(|stepped| *end = stepped).is_some()
        };
        (self.step == 0 || bundle.ends.iter_mut().zip(&bundle.starts).all(step))
            && self.log.push_bundle(bundle)
    }

    /// Makes room for `total` records like those so far.
    pub fn reserve(&mut self, total: usize) {
        self.log.reserve(total);
    }

    /// Takes out the records so far.
    pub fn take(&mut self) -> Self {
        Self { log: std::mem::take(&mut self.log), axis: self.axis.clone(), ..*self }
    }

    /// The model. `circle` takes the name of a group, and gives any period of its own.
    pub fn finish(mut self, groups: Groups, circle: impl Fn(&str) -> Option<i128>) -> Model {
        let (groups, numbers) = groups.finish();
        if let Some(numbers) = numbers {
            self.log = self.log.map(|span| Span { group: numbers[span.group as usize], ..span });
        }
        let period = |name| circle(name).or(self.period);
        let circular = self.period.is_some() || groups.iter().any(|name| circle(name).is_some());
        let periods = circular.then(|| groups.iter().map(period).collect());
        self.axis.largest = self.log.largest();
        let intervals = Intervals { log: self.log, groups, axis: self.axis };
        match periods {
            Some(periods) => Model::Arcs(Arcs::wind(intervals, periods)),
            None => Model::Intervals(intervals),
        }
    }
}
