//! From the stretches of all groups on one line to those of each group: joined round a circle, or only its peak.

use std::ops::Range;

use tersegraph_model::place::{Domain, GroupLayout};

use super::sweep::Sum;
use super::{DepthRow, Load};

pub(super) struct Collector<'a, T, F> {
    domain: &'a Domain,
    layout: &'a GroupLayout,
    only_peaks: bool,
    to_load: F,
    group: u32,
    period: Option<i128>,
    /// The stretches of the current group that are not yet final: all on a circle, or the peak so far on a line.
    held: Vec<(Range<i128>, T)>,
    /// Those that are final.
    pub done: Vec<DepthRow>,
}

impl<'a, T: Sum, F: Fn(&T) -> Load> Collector<'a, T, F> {
    pub fn new(domain: &'a Domain, layout: &'a GroupLayout, only_peaks: bool, to_load: F) -> Self {
        let (held, done) = (Vec::new(), Vec::new());
        Self { domain, layout, only_peaks, to_load, group: u32::MAX, period: None, held, done }
    }

    #[inline(always)]
    pub fn add(&mut self, placed: Range<u64>, load: T) {
        let (group, narrow) = self.layout.split(placed);
        if group != self.group {
            self.close_group();
            (self.group, self.period) = (group, self.domain.period(group));
        }
        let span = self.layout.widen(narrow);
        if self.period.is_some() {
            self.held.push((span, load));
        } else if !self.only_peaks {
            self.done.push(DepthRow { group, span, load: (self.to_load)(&load) });
        } else if self.held.last().is_none_or(|peak| peak.1 < load) {
            self.held.clear();
            self.held.push((span, load));
        }
    }

    pub fn close_group(&mut self) {
        let mut held = &mut self.held[..];
        if let (Some(period), [first, .., last]) = (self.period, &mut *held)
            && first.0.start + period == last.0.end
            && first.1 == last.1
        {
            last.0.end = first.0.end + period;
            held = &mut held[1..];
        }
        let row = |(span, load): &(Range<i128>, T)| DepthRow {
            group: self.group,
            span: span.clone(),
            load: (self.to_load)(load),
        };
        if self.only_peaks {
            self.done.extend(held.iter().rev().max_by_key(|(_, load)| load).map(row));
        } else {
            self.done.extend(held.iter().map(row));
        }
        self.held.clear();
    }
}
