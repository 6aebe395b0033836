//! The spans of an input with the rule for meeting applied, for many questions on circles or with a
//! minimum overlap.
//!
//! An input's own index holds its spans as they were read. There such a question finds records that
//! only touch or are too short, and sifting those out can take quadratic time. Here every span that is
//! found does meet.
//!
//! Each arc starts within the first turn of its circle and is shorter than one turn, so another arc
//! meets it only as it is, or moved by one turn either way. For example, on a circle of 24, 22..30
//! meets 5..9 moved to 29..33. Arcs that cover their circle meet everything, and are listed apart.

use std::ops::Range;
use std::sync::{Arc, OnceLock, PoisonError};

use tersegraph_graph::Vertex;
use tersegraph_graph::internal::sequence::invert;
use tersegraph_grid::Grid;
use tersegraph_model::place::Ruler;
use tersegraph_model::{Intervals, Span, bare_intervals, intervals_of};

use super::overlaps::Partner;
use super::{Counter, Index, Located, get_or_make};

pub(super) struct Stretched {
    ruler: Ruler,
    /// The length of each group's circle, in the ruler's unit.
    periods: Vec<Option<i128>>,
    /// A span for each record. Those that are too short or cover their circle lie where nothing asks.
    spans: Intervals,
    /// The group and the record of each arc that covers its circle, ascending.
    whole: Vec<(u32, Vertex)>,
    /// The length of the longest of `spans`.
    longest: i128,
    counter: OnceLock<Counter>,
    index: OnceLock<Index>,
    gaps: OnceLock<Gaps>,
}

/// The part of its circle that each arc leaves free. An arc meets another at both its ends just if that
/// part lies strictly inside the other.
struct Gaps {
    /// The group and the start of each, ascending; and likewise the ends.
    starts: Vec<(u32, i128)>,
    ends: Vec<(u32, i128)>,
    /// A point for each: the rank of its start, and that of its end.
    grid: Grid,
}

impl Gaps {
    fn new(arcs: &Intervals, periods: &[Option<i128>]) -> Self {
        let gap = |Span { group, start, end, .. }| {
            let period = (*periods.get(group as usize)?)?;
            let gap = on_first_turn(end..start + period, Some(period));
            Some(((group, gap.start), (group, gap.end)))
        };
        let mut gaps = Vec::from_iter(arcs.spans().filter_map(gap));
        gaps.sort_unstable();
        let mut by_end = Vec::from_iter(0..gaps.len() as u32);
        by_end.sort_unstable_by_key(|&rank| gaps[rank as usize].1);
        let ends = by_end.iter().map(|&rank| gaps[rank as usize].1).collect();
        Self {
            starts: gaps.iter().map(|gap| gap.0).collect(),
            ends,
            grid: Grid::new(&invert(&by_end)),
        }
    }

    /// How many of a group's lie strictly inside `range`.
    fn inside(&self, group: u32, range: Range<i128>) -> u32 {
        let first = self.starts.partition_point(|&start| start <= (group, range.start));
        let below = self.ends.partition_point(|&end| end < (group, range.end));
        self.grid.count_below(first..self.starts.len(), below as u32) as u32
    }
}

/// The same arc, starting within the first turn.
fn on_first_turn(span: Range<i128>, period: Option<i128>) -> Range<i128> {
    let shift = period
        .filter(|&period| !(0..period).contains(&span.start))
        .map_or(0, |period| span.start.div_euclid(period) * period);
    span.start - shift..span.end - shift
}

impl Located {
    /// The stretched spans, on the circles of `partners`. They are kept for the next batch of questions.
    pub(super) fn stretched(&self, ruler: Ruler, partners: &[Option<Partner>]) -> Arc<Stretched> {
        let kept = || self.stretched.lock().unwrap_or_else(PoisonError::into_inner);
        let partners = || partners.iter().flatten();
        let fits = |known: &Arc<Stretched>| {
            known.ruler == ruler
                && partners().all(|partner| known.periods[partner.group as usize] == partner.period)
        };
        if let Some(known) = kept().clone().filter(fits) {
            return known;
        }
        let domain = self.domain().expect("an input that is asked has positions");
        // A later batch may bring other groups, most likely on circles of the same length.
        let usual = partners().next().and_then(|partner| partner.period);
        let own = |group| domain.period(group).map(|period| ruler.length(period));
        let mut periods =
            Vec::from_iter((0..domain.group_count() as u32).map(|group| own(group).or(usual)));
        partners().for_each(|partner| periods[partner.group as usize] = partner.period);
        let model = self.spans().expect("an input that is asked has positions");
        let made = Arc::new(Stretched::new(
            intervals_of(&model).expect("it has a domain"),
            ruler,
            periods,
        ));
        kept().insert(made).clone()
    }
}

impl Stretched {
    fn new(intervals: &Intervals, ruler: Ruler, periods: Vec<Option<i128>>) -> Self {
        let (mut whole, mut longest) = (Vec::new(), 0);
        let stretch = |(Span { group, start, end, .. }, record)| {
            let period = periods[group as usize];
            let span = ruler.stretch(&(start..end), period)?;
            if period == Some(span.end - span.start) {
                whole.push((group, record));
                return None;
            }
            longest = longest.max(span.end - span.start);
            Some((group, on_first_turn(span, period)))
        };
        let spans = bare_intervals(periods.len() as u32, intervals.spans().zip(0..).map(stretch));
        whole.sort_unstable();
        Self {
            ruler,
            periods,
            spans,
            whole,
            longest,
            counter: OnceLock::new(),
            index: OnceLock::new(),
            gaps: OnceLock::new(),
        }
    }

    pub fn counter(&self) -> &Counter {
        get_or_make(&self.counter, || Counter::new(&self.spans))
    }

    pub fn index(&self) -> &Index {
        get_or_make(&self.index, || Index::of_bare(&self.spans))
    }

    /// The ranges in which the spans lie that meet a `stretched` record.
    #[inline]
    pub fn windows(stretched: Range<i128>, period: Option<i128>) -> [Option<Range<i128>>; 3] {
        let Range { start, end } = on_first_turn(stretched, period);
        match period {
            None => [Some(start..end), None, None],
            Some(period) if end - start == period => [Some(-1..2 * period), None, None],
            Some(period) => [0, -period, period].map(|shift| Some(start + shift..end + shift)),
        }
    }

    /// The arcs of a group that cover their circle.
    #[inline]
    pub fn whole(&self, group: u32) -> impl ExactSizeIterator<Item = Vertex> {
        let [first, end] =
            [group, group + 1].map(|group| self.whole.partition_point(|&(own, _)| own < group));
        self.whole[first..end].iter().map(|&(_, record)| record)
    }

    /// How many spans lie in two windows of a `stretched` record, because they meet it at both its ends.
    #[inline]
    pub fn meeting_twice(
        &self,
        Partner { group, period }: Partner,
        stretched: &Range<i128>,
    ) -> u32 {
        let length = stretched.end - stretched.start;
        let Some(period) =
            period.filter(|&period| length < period && length + self.longest > period)
        else {
            return 0;
        };
        let gaps = get_or_make(&self.gaps, || Gaps::new(&self.spans, &self.periods));
        let Range { start, end } = on_first_turn(stretched.clone(), Some(period));
        gaps.inside(group, start..end) + gaps.inside(group, start - period..end - period)
    }

    /// Appends the records that meet a `stretched` one, in any order and perhaps twice.
    pub fn append(&self, partner: Partner, stretched: Range<i128>, out: &mut Vec<Vertex>) {
        let lookup = self.index().with(None);
        for window in Self::windows(stretched, partner.period).into_iter().flatten() {
            lookup.append(partner.group, window, out);
        }
        out.extend(self.whole(partner.group));
    }
}
