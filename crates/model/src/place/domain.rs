//! A model of intervals or arcs, without its spans.

use std::ops::Range;
use std::sync::OnceLock;

use tersegraph_values::{Interner, Strings, debug_with, tidy};

use crate::{Arcs, Axis, Intervals, Model, SpanLog, Written, intervals_of, period_of};

/// Where records can lie: the axis, and the groups with their names and periods.
#[derive(Clone)]
pub struct Domain {
    pub(super) axis: Axis,
    pub(super) groups: Strings,
    /// The groups in the order of their names, once one has been looked for.
    by_name: OnceLock<Vec<u32>>,
    /// The groups by the hash of their names, once many have been looked for.
    by_hash: OnceLock<Interner>,
    /// `None` for intervals.
    periods: Option<Vec<Option<i128>>>,
}

impl Domain {
    /// The domain of `model`, if that is of intervals or arcs.
    pub fn of(model: &Model) -> Option<Self> {
        let Intervals { groups, axis, .. } = intervals_of(model)?;
        let numbers = 0..groups.len() as u32;
        let periods = matches!(model, Model::Arcs(_))
            .then(|| numbers.map(|group| period_of(model, group)).collect());
        Some(Self {
            axis: axis.clone(),
            groups: groups.clone(),
            by_name: OnceLock::new(),
            by_hash: OnceLock::new(),
            periods,
        })
    }

    /// The model again, given the group and the span of each record.
    pub fn model(&self, spans: impl Iterator<Item = (u32, Range<i128>)>) -> Model {
        let mut log = SpanLog::default();
        spans.for_each(|(group, span)| log.push(group, span.start, span.end));
        let intervals = Intervals { log, groups: self.groups.clone(), axis: self.axis.clone() };
        match &self.periods {
            Some(periods) => Model::Arcs(Arcs::wind(intervals, periods.clone())),
            None => Model::Intervals(intervals),
        }
    }

    /// What the positions stand for.
    pub fn axis(&self) -> &Axis {
        &self.axis
    }

    /// The number of groups.
    pub fn group_count(&self) -> usize {
        self.groups.len()
    }

    /// The values that make up a group, joined by tabs.
    pub fn group_name(&self, group: u32) -> &str {
        self.groups.get(group as usize)
    }

    /// The length of a group's circle, or `None` for a line.
    #[inline]
    pub fn period(&self, group: u32) -> Option<i128> {
        self.periods.as_ref()?[group as usize]
    }

    /// The start and the end of a span in a group, as the input would write them.
    #[inline]
    pub fn written(&self, group: u32, span: &Range<i128>) -> [Written<'_>; 2] {
        self.axis.written(span.start, span.end, self.period(group))
    }

    fn by_name(&self) -> &[u32] {
        self.by_name.get_or_init(|| {
            let mut groups: Vec<_> = (0..self.groups.len() as u32).collect();
            groups.sort_unstable_by_key(|&group| self.group_name(group));
            groups
        })
    }

    /// The groups whose names start with `prefix`, in the order of their names.
    fn groups_from<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = u32> + 'a {
        let first = self.by_name().partition_point(|&group| self.group_name(group) < prefix);
        let rest = self.by_name()[first..].iter().copied();
        rest.take_while(move |&group| self.group_name(group).starts_with(prefix))
    }

    /// The group with just this name.
    fn group_named(&self, name: &str) -> Option<u32> {
        self.groups_from(name).next().filter(|&group| self.group_name(group) == name)
    }

    /// The group with each of these `names`.
    pub fn groups_named(&self, names: &Strings) -> Vec<Option<u32>> {
        /// For fewer names, binary searches take less time than a hash table takes to fill.
        const MANY: usize = 1 << 10;
        if names.len() < MANY {
            return names.iter().map(|name| self.group_named(name)).collect();
        }
        self.by_hash.get_or_init(|| Interner::of_distinct(self.groups.clone())).find_all(names)
    }

    /// The groups that a user means by `text`: their first value, or all values joined by commas.
    pub(super) fn groups_called(&self, text: &str) -> Vec<u32> {
        let text = tidy(text);
        let whole = self.group_named(&text).or_else(|| self.group_named(&text.replace(',', "\t")));
        self.groups_from(&format!("{text}\t")).chain(whole).collect()
    }

    /// Bytes on the heap.
    pub fn heap_size(&self) -> usize {
        let periods = self.periods.as_deref().map_or(0, size_of_val);
        let by_name = self.groups.len() * size_of::<u32>();
        self.groups.heap_size()
            + by_name
            + periods
            + self.by_hash.get().map_or(0, Interner::heap_size)
    }
}

debug_with!(Domain, self => groups: self.groups.len());
