//! Gathers intervals of any format into a model.

use super::groups::Groups;
use crate::model::{Bundle, SpanLog};
use crate::{Arcs, Axis, Intervals, Model, Span};

pub(crate) struct Collector {
    log: SpanLog,
    /// What makes an end an open one.
    step: i128,
    period: Option<i128>,
}

impl Collector {
    pub fn new(step: i128, period: Option<i128>) -> Self {
        Self { log: SpanLog::default(), step, period }
    }

    /// Half-open spans on lines, which are gathered already.
    pub fn of(log: SpanLog) -> Self {
        Self { log, step: 0, period: None }
    }

    /// Adds a record; false if it ends before it starts and there is no circle to wrap around.
    #[inline(always)]
    #[must_use]
    pub fn push(&mut self, group: u32, start: i128, mut end: i128) -> bool {
        if end < start {
            let Some(period) = self.period else {
                return false;
            };
            end = start + (end - start).rem_euclid(period);
        }
        self.log.push(group, start, end + self.step);
        true
    }

    /// Adds a bundle of records if the log takes them at once, and else none.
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
    pub fn expect(&mut self, total: usize) {
        self.log.expect(total);
    }

    /// Takes out the records so far.
    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Self::new(self.step, self.period))
    }

    /// `circle` gives the period of a group, by its name, that has one of its own.
    pub fn finish(
        mut self,
        groups: Groups,
        mut axis: Axis,
        circle: impl Fn(&str) -> Option<i128>,
    ) -> Model {
        let (groups, numbers) = groups.finish();
        if let Some(numbers) = numbers {
            self.log = self.log.map(|span| Span { group: numbers[span.group as usize], ..span });
        }
        let period = |name| circle(name).or(self.period);
        let circular = self.period.is_some() || groups.iter().any(|name| circle(name).is_some());
        let periods = circular.then(|| groups.iter().map(period).collect());
        axis.largest = self.log.largest();
        let intervals = Intervals { log: self.log, groups, axis };
        match periods {
            Some(periods) => Model::Arcs(Arcs::wind(intervals, periods)),
            None => Model::Intervals(intervals),
        }
    }
}
