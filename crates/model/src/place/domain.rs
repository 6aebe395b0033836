//! A model of intervals or arcs, without its spans.

use std::ops::Range;
use std::sync::OnceLock;

use tersegraph_bits::internal::Buffer;
use tersegraph_values::{Strings, debug_with, tidy};

use crate::records::NameTable;
use crate::{Arcs, Axis, Intervals, Model, SpanLog, Written, intervals_of, period_of};

/// Where records can lie: the axis, and the groups with their names and periods.
#[derive(Clone)]
pub struct Domain {
    pub(super) axis: Axis,
    pub(super) groups: NameTable,
    /// The groups in the order of their names, once one has been looked for.
    pub(super) by_name: OnceLock<Buffer<u32>>,
    /// The length of each group's circle, or 0 for a line; `None` for intervals.
    pub(super) periods: Option<Buffer<i128>>,
}

impl Domain {
    /// The domain of `model`, if that is of intervals or arcs.
    pub fn of(model: &Model) -> Option<Self> {
        let Intervals { groups, axis, .. } = intervals_of(model)?;
        let numbers = 0..groups.len() as u32;
        let periods = matches!(model, Model::Arcs(_))
            .then(|| numbers.map(|group| period_of(model, group).unwrap_or(0)).collect());
        Some(Self {
            axis: axis.clone(),
            groups: groups.clone().into(),
            by_name: OnceLock::new(),
            periods,
        })
    }

    /// The model again, given the group and the span of each record.
    pub fn model(&self, spans: impl Iterator<Item = (u32, Range<i128>)>) -> Model {
        let mut log = SpanLog::default();
        spans.for_each(|(group, span)| log.push(group, span.start, span.end));
        let intervals =
            Intervals { log, groups: self.groups.iter().collect(), axis: self.axis.clone() };
        if self.periods.is_none() {
            return Model::Intervals(intervals);
        }
        let periods = (0..self.group_count() as u32).map(|group| self.period(group));
        Model::Arcs(Arcs::wind(intervals, periods.collect()))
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

    /// The same, or `None` if the input has no groups.
    #[inline]
    pub fn group_label(&self, group: u32) -> Option<&str> {
        Some(self.group_name(group)).filter(|name| self.group_count() > 1 || !name.is_empty())
    }

    /// The length of a group's circle, or `None` for a line.
    #[inline]
    pub fn period(&self, group: u32) -> Option<i128> {
        Some(self.periods.as_ref()?[group as usize]).filter(|&period| period > 0)
    }

    /// The start and the end of a span in a group, as the input would write them.
    #[inline]
    pub fn written(&self, group: u32, span: &Range<i128>) -> [Written<'_>; 2] {
        self.axis.written(span.start, span.end, self.period(group))
    }

    pub(super) fn by_name(&self) -> &[u32] {
        self.by_name.get_or_init(|| {
            let mut groups: Vec<_> = (0..self.groups.len() as u32).collect();
            groups.sort_unstable_by_key(|&group| self.group_name(group));
            groups.into()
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
        names.iter().map(|name| self.groups.find(name)).collect()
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
        self.groups.heap_size() + by_name + periods
    }
}

debug_with!(Domain, self => groups: self.groups.len());
